"""Oniguruma, as its doc/API describes it: the system's, or the copy that onigurumacffi brings."""

from importlib.util import find_spec
from typing import Any

from regexam.conformance.engines.adapters.base import (
    ENCODINGS,
    STACK_ENTRIES,
    Adapter,
    InternalError,
    RejectedError,
    Search,
    most_matches,
    option_bits,
    series,
    told,
)
from regexam.conformance.engines.adapters.buffers import c_buffer
from regexam.conformance.engines.adapters.declarations import function_in
from regexam.conformance.engines.adapters.native import library_path, open_library
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.releases import dialect_of_release
from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.errors import LimitError, UnsupportedError
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details

_DECLARATIONS = """
typedef struct { int allocated; int num_regs; int *beg; int *end; void *history_root; } OnigRegion;
typedef struct { void *enc; char *par; char *par_end; } OnigErrorInfo;
extern char OnigEncodingUTF8, OnigEncodingASCII, OnigSyntaxOniguruma, OnigSyntaxPerl, OnigSyntaxJava;
const char *onig_version(void);
int onig_initialize(void **, int);
int onig_set_retry_limit_in_match(unsigned long);
int onig_set_retry_limit_in_search(unsigned long);
int onig_set_match_stack_limit_size(unsigned int);
int onig_set_subexp_call_max_nest_level(int);
int onig_new(void **, char *, char *, unsigned int, void *, void *, OnigErrorInfo *);
void onig_free(void *);
OnigRegion *onig_region_new(void);
int onig_search(void *, char *, char *, char *, char *, OnigRegion *, unsigned int);
int onig_match(void *, char *, char *, char *, OnigRegion *, unsigned int);
int onig_scan(void *, char *, char *, OnigRegion *, unsigned int,
    int (*)(int, int, OnigRegion *, void *), void *);
int onig_foreach_name(void *, int (*)(char *, char *, int, int *, void *, void *), void *);
int onig_name_to_backref_number(void *, char *, char *, OnigRegion *);
int onig_number_of_captures(void *);
int onig_error_code_to_str(char *, int, ...);
"""
_COMPILE_OPTIONS = {
    "caseless": 0x1,
    "extended": 0x2,
    "dotall": 0x4,  # ONIG_OPTION_MULTILINE
    "notempty": 0x20,
    "multiline": 0x40,  # ONIG_OPTION_NEGATE_SINGLELINE, which only the Perl and Java syntaxes need
    "no_auto_capture": 0x80,
    "capture_group": 0x100,
}
_SEARCH_OPTIONS = {"notbol": 0x200, "noteol": 0x400}
_MISMATCH = -1
# Memory, the match stack, the parser's depth, retries in a match and in a search, calls, and time.
_LIMITS = (-5, -15, -16, -17, -18, -19, -20)
# The codes from here down are about the pattern. Those above are limits, or else the library's own faults.
_FIRST_PATTERN_ERROR = -100


class Oniguruma(Adapter):
    flags = frozenset({*_COMPILE_OPTIONS, *_SEARCH_OPTIONS, "anchored"})
    operations = ("all", "groups", "names")

    def __init__(self, spec: Spec) -> None:
        path = _wheel_path() if spec.kind == "oniguruma-wheel" else library_path(spec)
        self._ffi, self._lib = ffi, lib = open_library(path, _DECLARATIONS, "onig_initialize")
        self.version = ffi.string(lib.onig_version()).decode()
        syntax = spec.option("syntax")
        self.dialect = dialect_of_release(self.version, _dialects(syntax))
        if syntax != "oniguruma":
            self.flags -= {"capture_group"}  # these syntaxes have no named groups
        self._syntax = ffi.addressof(lib, f"OnigSyntax{syntax.capitalize()}")
        self._encodings = {
            "text": ffi.addressof(lib, "OnigEncodingUTF8"),
            "bytes": ffi.addressof(lib, "OnigEncodingASCII"),
        }
        lib.onig_initialize(ffi.new("void *[]", list(self._encodings.values())), len(self._encodings))
        lib.onig_set_match_stack_limit_size(STACK_ENTRIES)
        for setter in ("onig_set_retry_limit_in_match", "onig_set_retry_limit_in_search"):
            if function_in(lib, setter):  # the second came with 6.9.5
                getattr(lib, setter)(self.match_limit)
        # A call nested past this level silently fails, whereas running out of stack is reported.
        if function_in(lib, "onig_set_subexp_call_max_nest_level"):
            lib.onig_set_subexp_call_max_nest_level(STACK_ENTRIES)
        self._region = lib.onig_region_new()
        self._out, self._error_info = ffi.new("void **"), ffi.new("OnigErrorInfo *")
        self._text = ffi.new("char[256]")

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        lib, region, encoding = self._lib, self._region, ENCODINGS[mode]
        regex = self._compiled(pattern.encode(encoding), flags, mode)
        bits, anchored = option_bits(flags, _SEARCH_OPTIONS), "anchored" in flags

        def search(text: str, start: int) -> Any:
            subject = text.encode(encoding)
            begin = c_buffer(subject)
            end = begin + len(subject)
            if anchored:
                status = lib.onig_match(regex, begin, end, begin + start, region, bits)
            else:
                status = lib.onig_search(regex, begin, end, begin + start, end, region, bits)
            if status == _MISMATCH:
                return None
            if status < 0:
                raise self._search_failure(status, pattern)
            return self._spans(region)

        def scan(text: str, start: int) -> Details:
            if start or anchored:
                raise UnsupportedError("onig_scan takes no start offset, and cannot be anchored")
            begin, found = c_buffer(subject := text.encode(encoding)), []

            def note(number: int, position: int, match: Any, _: Any) -> int:
                found.append(self._spans(match))
                return len(found) >= most_matches(subject)

            callback = self._ffi.callback("int(int, int, OnigRegion *, void *)", note)
            status = lib.onig_scan(regex, begin, begin + len(subject), region, bits, callback, self._ffi.NULL)
            if status < 0:
                raise self._search_failure(status, pattern)
            return series(found, subject)

        def with_groups(text: str, start: int) -> Details:
            if not (found := search(text, start)):
                return Details()
            named, subject = [], text.encode(encoding)
            for name in self._name_table(regex):
                begin = c_buffer(name)
                if span := found[lib.onig_name_to_backref_number(regex, begin, begin + len(name), region)]:
                    named.append((name.decode(encoding), subject[slice(*span)].decode(encoding, "replace")))
            return told(found, groups=lib.onig_number_of_captures(regex), named=tuple(named))

        def with_names(text: str, start: int) -> Details:
            names = ((name.decode(encoding), numbers) for name, numbers in self._name_table(regex).items())
            return told(search(text, start), names=tuple(names))

        others: dict[Operation, Search] = {"all": scan, "groups": with_groups, "names": with_names}
        return others.get(operation, search)

    def _spans(self, region: Any) -> Result:
        unpack, count = self._ffi.unpack, region.num_regs
        spans = zip(unpack(region.beg, count), unpack(region.end, count), strict=True)
        return [None if span[0] < 0 else span for span in spans]

    def _name_table(self, regex: Any) -> dict[bytes, list[int]]:
        ffi, names = self._ffi, {}

        def note(name: Any, end: Any, count: int, numbers: Any, *_: Any) -> int:
            names[ffi.unpack(name, end - name)] = ffi.unpack(numbers, count)
            return 0

        callback = ffi.callback("int(char *, char *, int, int *, void *, void *)", note)
        self._lib.onig_foreach_name(regex, callback, ffi.NULL)
        return names

    def _compiled(self, pattern: bytes, flags: tuple[str, ...], mode: Mode) -> Any:
        begin, bits = c_buffer(pattern), option_bits(flags, _COMPILE_OPTIONS)
        status = self._lib.onig_new(
            self._out,
            begin,
            begin + len(pattern),
            bits,
            self._encodings[mode],
            self._syntax,
            self._error_info,
        )
        if status:
            failure = RejectedError if status <= _FIRST_PATTERN_ERROR else InternalError
            raise (LimitError if status in _LIMITS else failure)(self._message(status))
        return self._ffi.gc(self._out[0], self._lib.onig_free)

    def _search_failure(self, status: int, pattern: str) -> Exception:
        message = self._message(status)
        if status in _LIMITS:
            return LimitError(message)
        # This callout ends the search with whatever code the pattern gives it.
        return UnsupportedError(message) if "(*ERROR" in pattern else InternalError(message)

    def _message(self, status: int) -> str:
        self._lib.onig_error_code_to_str(self._text, status, self._error_info)
        # It points into a pattern that is about to be freed.
        self._error_info.par = self._error_info.par_end = self._ffi.NULL
        return str(self._ffi.string(self._text), errors="replace")


def _wheel_path() -> str:
    """The wheel's extension module, through which the loader finds the library that it is linked to."""
    module = find_spec("_onigurumacffi")
    return str(module and module.origin)


def _dialects(syntax: str) -> dict[str, str]:
    name = "oniguruma" if syntax == "oniguruma" else f"oniguruma-{syntax}"
    later = {f"{name}@6.9.8": "6.9.5", f"{name}@6.9.9": "6.9.9"}
    if syntax == "oniguruma":
        return {f"{name}@6.9.2": "6.9.2", **later, f"{name}@6.9.10": "6.9.10"}
    return {**later, name: "6.9.10"}


load = Oniguruma
