"""PCRE2's 8-, 16- and 32-bit libraries, as pcre2api(3) describes them."""

import re
from types import SimpleNamespace
from typing import Any

from regexam.conformance.engines.adapters import pcre2_options as options
from regexam.conformance.engines.adapters.base import JIT_STACK_BYTES, Adapter, Search, option_bits
from regexam.conformance.engines.adapters.buffers import c_argument
from regexam.conformance.engines.adapters.declarations import function_in
from regexam.conformance.engines.adapters.native import (
    library_path,
    open_library,
    paired,
    require_function,
)
from regexam.conformance.engines.adapters.pcre2_operations import Pcre2Operations
from regexam.conformance.engines.adapters.pcre2_widths import WIDTHS
from regexam.conformance.engines.adapters.pcre_errors import compile_failure, jit_failure, search_failure
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.releases import dialect_of_release
from regexam.conformance.engines.spec import Spec
from regexam.conformance.errors import EngineError
from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details

# In a library each name ends with the width, as in pcre2_match_16.
# The offsets are declared signed, which turns PCRE2_UNSET into -1.
_DECLARATIONS = """
int pcre2_config(uint32_t, void *);
int pcre2_get_error_message(int, void *, size_t);
void *pcre2_compile_context_create(void *);
int pcre2_set_newline(void *, uint32_t);
int pcre2_set_bsr(void *, uint32_t);
void *pcre2_compile(const char *, size_t, uint32_t, int *, size_t *, void *);
void pcre2_code_free(void *);
int pcre2_pattern_info(void *, uint32_t, void *);
int pcre2_jit_compile(void *, uint32_t);
void *pcre2_jit_stack_create(size_t, size_t, void *);
void pcre2_jit_stack_assign(void *, void *, void *);
void *pcre2_match_context_create(void *);
int pcre2_set_match_limit(void *, uint32_t);
int pcre2_set_heap_limit(void *, uint32_t);
void *pcre2_match_data_create_from_pattern(void *, void *);
void pcre2_match_data_free(void *);
ssize_t *pcre2_get_ovector_pointer(void *);
int pcre2_match(void *, const char *, size_t, size_t, uint32_t, void *, void *);
int pcre2_next_match(void *, size_t *, uint32_t *);
char *pcre2_get_mark(void *);
int pcre2_substring_get_byname(void *, const char *, char **, size_t *);
void pcre2_substring_free(char *);
"""
_FUNCTION = re.compile(r"pcre2_\w+")
_MESSAGE_UNITS = 256
_CONFIG_JIT, _CONFIG_UNICODE, _CONFIG_VERSION = 1, 9, 11
_INFO_JITSIZE = 10
_JIT_COMPLETE, _JIT_PARTIAL_HARD = 1, 4
_PARTIAL_HARD = 0x20
_ERROR_NOMATCH, _ERROR_PARTIAL = -1, -2
_NEWLINES = {"newline_cr": 1, "newline_lf": 2, "newline_crlf": 3, "newline_any": 4, "newline_anycrlf": 5}
_BSR_UNICODE, _BSR_ANYCRLF = 1, 2


class Pcre2(Adapter):
    flags = options.FLAGS
    operations = ("all", "partial", "mark", "groups", "names")

    def __init__(self, spec: Spec) -> None:
        self._width = WIDTHS[spec.option("width")]
        self.offsets = self._width.offsets
        self._ffi, self._lib = ffi, lib = _functions(library_path(spec), self._width.bits)
        self._text = ffi.new(f"uint{self._width.bits}_t[]", _MESSAGE_UNITS)
        self._error, self._size = ffi.new("int *"), ffi.new("size_t *")
        lib.pcre2_config(_CONFIG_VERSION, self._text)
        self.version = self._written_text().split()[0]
        self.dialect = dialect_of_release(self.version, options.DIALECTS)
        self._has_unicode = self._is_built_with(_CONFIG_UNICODE)
        if not self._has_unicode:
            self.modes, self.flags = ("bytes",), self.flags - {"ucp"}
        self._optimiser_bits = options.optimiser_bits(spec)
        self._compile_context = lib.pcre2_compile_context_create(ffi.NULL)
        self._match_context = lib.pcre2_match_context_create(ffi.NULL)
        lib.pcre2_set_match_limit(self._match_context, self.match_limit)
        if lib.pcre2_set_heap_limit:  # since 10.30
            lib.pcre2_set_heap_limit(self._match_context, options.HEAP_LIMIT_KIB)
        self._jit = spec.is_on("jit")
        if self._jit:
            if not self._is_built_with(_CONFIG_JIT):
                raise EngineError("this PCRE2 was built without the JIT")
            stack = lib.pcre2_jit_stack_create(32 * 1024, JIT_STACK_BYTES, ffi.NULL)
            lib.pcre2_jit_stack_assign(self._match_context, ffi.NULL, stack)

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        ffi, lib, width = self._ffi, self._lib, self._width
        encoding, unit_bytes = width.encoding(mode), width.bits // 8
        width.require_same_pattern(pattern, mode)
        if not self._has_unicode and "\x85" in pattern and _may_be_extended(pattern, flags):
            raise UnsupportedError("without Unicode, extended mode does not take 0x85 for white space")
        needs_ascii = width.needs_ascii_subjects(pattern, mode)
        is_partial = operation == "partial"
        code = self._compiled(pattern.encode(encoding), flags, mode, is_partial)
        if is_partial and "endanchored" in flags:
            raise UnsupportedError("PCRE2 refuses a partial search that is anchored at the end")
        data = ffi.gc(lib.pcre2_match_data_create_from_pattern(code, ffi.NULL), lib.pcre2_match_data_free)
        offsets = lib.pcre2_get_ovector_pointer(data)
        match, unpack, context = lib.pcre2_match, ffi.unpack, self._match_context
        bits = option_bits(flags, options.MATCH_OPTIONS) | (_PARTIAL_HARD if is_partial else 0)
        subject = None

        def search(text: str, start: int, more_bits: int = 0) -> Result | Details:
            # The match data points into the subject, so that must outlive the search.
            nonlocal subject
            if needs_ascii and not text.isascii():
                raise width.unsupported(r"\C on a subject that is not ASCII")
            subject = c_argument(encoded := text.encode(encoding))
            count = match(code, subject, len(encoded) // unit_bytes, start, bits | more_bits, data, context)
            if count == _ERROR_NOMATCH:
                return None
            if count == 1:
                return ((offsets[0], offsets[1]),)
            if count == _ERROR_PARTIAL and is_partial:
                return Details(partial=(offsets[0], offsets[1]))
            if count < 0:
                raise search_failure(self._message(count))
            return paired(unpack(offsets, 2 * count))

        if operation == "search" or is_partial:
            return search
        return Pcre2Operations(ffi, lib, code, data, encoding, search).by_name[operation]

    def _compiled(self, pattern: bytes, flags: tuple[str, ...], mode: Mode, is_partial: bool) -> object:
        lib, context = self._lib, self._compile_context
        lib.pcre2_set_newline(context, option_bits(flags, _NEWLINES) or _NEWLINES["newline_lf"])
        lib.pcre2_set_bsr(context, _BSR_ANYCRLF if "bsr_anycrlf" in flags else _BSR_UNICODE)
        bits = option_bits(flags, options.COMPILE_OPTIONS) | self._optimiser_bits
        if mode == "text":
            bits |= options.UTF
        length = len(pattern) * 8 // self._width.bits
        code = lib.pcre2_compile(c_argument(pattern), length, bits, self._error, self._size, context)
        if not code:
            raise compile_failure(self._message(self._error[0]), self._size[0])
        code = self._ffi.gc(code, lib.pcre2_code_free)
        if self._jit:
            status = lib.pcre2_jit_compile(code, _JIT_PARTIAL_HARD if is_partial else _JIT_COMPLETE)
            lib.pcre2_pattern_info(code, _INFO_JITSIZE, self._size)
            if not self._size[0]:
                raise jit_failure(self._message(status) if status else "")
        return code

    def _is_built_with(self, feature: int) -> bool:
        answer = self._ffi.new("uint32_t *")
        self._lib.pcre2_config(feature, answer)
        return bool(answer[0])

    def _message(self, code: int) -> str:
        if self._lib.pcre2_get_error_message(code, self._text, len(self._text)) < 0:
            return f"unknown error code {code}"
        return self._written_text()

    def _written_text(self) -> str:
        return str(self._ffi.buffer(self._text), self._width.codec, "replace").partition("\0")[0]


def _may_be_extended(pattern: str, flags: tuple[str, ...]) -> bool:
    return "extended" in flags or "extended_more" in flags or bool(re.search(r"\(\?[\w^]*x", pattern))


def _functions(path: str, bits: int) -> tuple[Any, Any]:
    """The FFI, and the functions of one width under their plain names."""
    declarations = _FUNCTION.sub(rf"\g<0>_{bits}", _DECLARATIONS)
    declarations += "".join(f"void pcre2_config_{each}(void);" for each in WIDTHS if each != str(bits))
    ffi, library = open_library(path, declarations)
    present = [each for each in WIDTHS if function_in(library, f"pcre2_config_{each}")]
    if present and str(bits) not in present:
        raise EngineError(f"this is PCRE2's {present[0]}-bit library, so it needs width={present[0]}")
    require_function(library, path, f"pcre2_compile_{bits}")
    functions = {name: function_in(library, f"{name}_{bits}") for name in _FUNCTION.findall(_DECLARATIONS)}
    # The library is unloaded once nothing refers to it.
    return ffi, SimpleNamespace(library=library, **functions)


load = Pcre2
