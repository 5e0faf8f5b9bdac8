"""PCRE 8, as pcreapi(3) describes it."""

import resource
from functools import partial
from typing import Any

from regexam.conformance.engines.adapters.base import (
    ENCODINGS,
    JIT_STACK_BYTES,
    MAIN_STACK_BYTES,
    Adapter,
    Search,
    option_bits,
    series,
    told,
)
from regexam.conformance.engines.adapters.buffers import c_buffer
from regexam.conformance.engines.adapters.native import (
    c_string,
    library_path,
    open_library,
    paired,
)
from regexam.conformance.engines.adapters.pcre_errors import compile_failure, search_failure
from regexam.conformance.engines.adapters.pcre_series import Searcher, demo_loop, stepper
from regexam.conformance.engines.spec import Spec
from regexam.conformance.errors import EngineError
from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details

_DECLARATIONS = """
typedef struct {
    unsigned long flags; void *study_data; unsigned long match_limit; void *callout_data;
    void *tables; unsigned long match_limit_recursion; char **mark; void *executable_jit;
} pcre_extra;
extern void (*pcre_free)(void *);
const char *pcre_version(void);
int pcre_config(int, void *);
void *pcre_compile(const char *, int, const char **, int *, void *);
pcre_extra *pcre_study(void *, int, const char **);
void pcre_free_study(pcre_extra *);
int pcre_fullinfo(void *, pcre_extra *, int, void *);
void *pcre_jit_stack_alloc(int, int);
void pcre_assign_jit_stack(pcre_extra *, void *, void *);
int pcre_exec(void *, pcre_extra *, const char *, int, int, int, int *, int);
int pcre_get_named_substring(void *, const char *, int *, int, const char *, const char **);
void pcre_free_substring(const char *);
"""
_COMPILE_OPTIONS = {
    "caseless": 0x1,
    "multiline": 0x2,
    "dotall": 0x4,
    "extended": 0x8,
    "anchored": 0x10,
    "dollar_endonly": 0x20,
    "extra": 0x40,
    "ungreedy": 0x200,
    "no_auto_capture": 0x1000,
    "dupnames": 0x80000,
    "newline_cr": 0x100000,
    "newline_lf": 0x200000,
    "newline_crlf": 0x300000,
    "newline_any": 0x400000,
    "newline_anycrlf": 0x500000,
    "bsr_anycrlf": 0x800000,
    "ucp": 0x20000000,
}
_MATCH_OPTIONS = {"notbol": 0x80, "noteol": 0x100, "notempty": 0x400, "notempty_atstart": 0x10000000}
_NO_OPTIMISATION = {"auto_possess": 0x20000, "start_optimize": 0x4000000}
_UTF8 = 0x800
_STUDY_JIT_COMPILE, _STUDY_EXTRA_NEEDED = 0x1, 0x8
_EXTRA_MATCH_LIMIT, _EXTRA_MATCH_LIMIT_RECURSION, _EXTRA_MARK = 0x2, 0x10, 0x20
_CONFIG_UTF8, _CONFIG_UNICODE_PROPERTIES, _CONFIG_JIT = 0, 6, 9
_INFO_CAPTURECOUNT, _INFO_JIT = 2, 16
_INFO_OPTIONS, _INFO_NAMEENTRYSIZE, _INFO_NAMECOUNT, _INFO_NAMETABLE = 0, 7, 8, 9
_NEWLINE_BITS, _FIRST_NEWLINE_WITH_CRLF = 0x700000, 0x300000
_ERROR_NOMATCH = -1
_ERRORS = {
    -6: "out of memory",
    -8: "match limit exceeded",
    -10: "the subject is not UTF-8",
    -11: "the start offset is inside a UTF-8 character",
    -21: "recursion limit exceeded",
    -26: "recursion loop",
    -27: "JIT stack limit reached",
}


class Pcre1(Adapter):
    dialect = "pcre1"
    flags = frozenset({*_COMPILE_OPTIONS, *_MATCH_OPTIONS})
    operations = ("all", "mark", "groups", "names")

    def __init__(self, spec: Spec) -> None:
        self._ffi, self._lib = ffi, lib = open_library(library_path(spec), _DECLARATIONS, "pcre_free_study")
        self.version = ffi.string(lib.pcre_version()).decode().split()[0]
        self._message, self._number = ffi.new("const char **"), ffi.new("int *")
        self._optimiser_bits = sum(bit for key, bit in _NO_OPTIMISATION.items() if spec.turns_off(key))
        # pcrestack(3): the matcher recurses on the machine's stack, and this call gives a frame's size.
        frame_bytes = -lib.pcre_exec(ffi.NULL, ffi.NULL, ffi.NULL, -999, -999, 0, ffi.NULL, 0)
        self._recursion_limit = _enlarged_stack() * 3 // 4 // max(frame_bytes, 400)
        # UTF-8 without the tables of properties would quietly fold only ASCII letters.
        if not (self._is_built_with(_CONFIG_UTF8) and self._is_built_with(_CONFIG_UNICODE_PROPERTIES)):
            self.modes, self.flags = ("bytes",), self.flags - {"ucp"}
        self._jit_stack = None
        if spec.is_on("jit"):
            if not self._is_built_with(_CONFIG_JIT):
                raise EngineError("this PCRE was built without the JIT")
            self._jit_stack = lib.pcre_jit_stack_alloc(32 * 1024, JIT_STACK_BYTES)

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        ffi, lib, encoding = self._ffi, self._lib, ENCODINGS[mode]
        bits = option_bits(flags, _COMPILE_OPTIONS) | self._optimiser_bits | (_UTF8 if mode == "text" else 0)
        code = lib.pcre_compile(c_string(pattern, mode), bits, self._message, self._number, ffi.NULL)
        if not code:
            raise compile_failure(ffi.string(self._message[0]).decode(), self._number[0])
        code = ffi.gc(code, lib.pcre_free)
        extra = self._studied(code)
        # Two thirds hold the offsets, and the rest is the matcher's workspace.
        size = 3 * (self._info(code, extra, _INFO_CAPTURECOUNT) + 1)
        offsets = ffi.new("int[]", size)
        match, unpack, match_bits = lib.pcre_exec, ffi.unpack, option_bits(flags, _MATCH_OPTIONS)

        def search(text: str, start: int, more_bits: int = 0) -> Any:
            subject = text.encode(encoding)
            count = match(
                code, extra, c_buffer(subject), len(subject), start, match_bits | more_bits, offsets, size
            )
            if count == _ERROR_NOMATCH:
                return None
            if count < 0:
                raise search_failure(_ERRORS.get(count, f"error {count}"))
            return paired(unpack(offsets, 2 * (count or size // 3)))

        def search_all(text: str, start: int) -> Details:
            subject, in_force = text.encode(encoding), ffi.new("unsigned long *")
            lib.pcre_fullinfo(code, extra, _INFO_OPTIONS, in_force)
            has_crlf = in_force[0] & _NEWLINE_BITS >= _FIRST_NEWLINE_WITH_CRLF
            step = stepper(subject, encoding, bool(in_force[0] & _UTF8), has_crlf)
            retry_bits = _MATCH_OPTIONS["notempty_atstart"], _COMPILE_OPTIONS["anchored"]
            return series(
                demo_loop(Searcher(partial(search, text), *retry_bits), start, len(subject), step), subject
            )

        def with_mark(text: str, start: int) -> Details:
            extra.mark = mark = ffi.new("char **")
            extra.flags |= _EXTRA_MARK
            found = search(text, start)
            # The byte before the name holds its length.
            return told(
                found, mark=str(unpack(mark[0], ord(mark[0][-1])), encoding, "replace") if mark[0] else None
            )

        def with_groups(text: str, start: int) -> Details:
            if not (found := search(text, start)):
                return Details()
            named, subject, out = [], text.encode(encoding), ffi.new("const char **")
            for name, numbers in self._name_table(code, encoding).items():
                length = lib.pcre_get_named_substring(
                    code, subject, offsets, len(found), name.encode(encoding), out
                )
                fetched = (
                    str(unpack(ffi.gc(out[0], lib.pcre_free_substring), length), encoding, "replace")
                    if length >= 0
                    else None
                )
                # It gives an unset group as empty text, and only the offsets tell them apart.
                if fetched or (fetched == "" and any(found[n] for n in numbers if n < len(found))):
                    named.append((name, fetched))
            return told(found, groups=size // 3 - 1, named=tuple(named))

        def with_names(text: str, start: int) -> Details:
            return told(search(text, start), names=tuple(self._name_table(code, encoding).items()))

        others: dict[Operation, Search] = {
            "all": search_all,
            "mark": with_mark,
            "groups": with_groups,
            "names": with_names,
        }
        return others.get(operation, search)

    def _name_table(self, code: object, encoding: str) -> dict[str, list[int]]:
        ffi, names = self._ffi, dict[str, list[int]]()
        table, size = ffi.new("char **"), self._info(code, ffi.NULL, _INFO_NAMEENTRYSIZE)
        self._lib.pcre_fullinfo(code, ffi.NULL, _INFO_NAMETABLE, table)
        for index in range(self._info(code, ffi.NULL, _INFO_NAMECOUNT)):
            entry = ffi.unpack(table[0] + index * size, size)
            name = entry[2:].partition(b"\0")[0].decode(encoding, "replace")
            names.setdefault(name, []).append(int.from_bytes(entry[:2], "big"))
        return names

    def _studied(self, code: object) -> Any:
        ffi, lib = self._ffi, self._lib
        bits = _STUDY_EXTRA_NEEDED | (_STUDY_JIT_COMPILE if self._jit_stack else 0)
        extra = lib.pcre_study(code, bits, self._message)
        if not extra:
            raise search_failure(ffi.string(self._message[0]).decode())
        extra = ffi.gc(extra, lib.pcre_free_study)
        extra.flags |= _EXTRA_MATCH_LIMIT | _EXTRA_MATCH_LIMIT_RECURSION
        extra.match_limit, extra.match_limit_recursion = self.match_limit, self._recursion_limit
        if self._jit_stack:
            if not self._info(code, extra, _INFO_JIT):
                raise UnsupportedError("the JIT does not compile this pattern")
            lib.pcre_assign_jit_stack(extra, ffi.NULL, self._jit_stack)
        return extra

    def _is_built_with(self, feature: int) -> bool:
        return not self._lib.pcre_config(feature, self._number) and bool(self._number[0])

    def _info(self, code: object, extra: object, what: int) -> int:
        self._lib.pcre_fullinfo(code, extra, what, self._number)
        return int(self._number[0])


def _enlarged_stack() -> int:
    current, most = resource.getrlimit(resource.RLIMIT_STACK)
    try:
        resource.setrlimit(resource.RLIMIT_STACK, (MAIN_STACK_BYTES, most))
    except ValueError:
        return current
    return MAIN_STACK_BYTES


load = Pcre1
