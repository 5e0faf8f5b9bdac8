"""PCRE2's 8-bit library, as pcre2api(3) describes it."""

from regexam.conformance.engines.adapters import pcre2_options as options
from regexam.conformance.engines.adapters.base import (
    ENCODINGS,
    MATCH_LIMIT,
    Adapter,
    Search,
    option_bits,
)
from regexam.conformance.engines.adapters.native import JIT_STACK_BYTES, library_path, open_library, paired
from regexam.conformance.engines.adapters.pcre_errors import compile_failure, jit_failure, search_failure
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.spec import Spec
from regexam.conformance.errors import EngineError
from regexam.reference_engine.flags import Mode

# The offsets are declared signed, which turns PCRE2_UNSET into -1.
_DECLARATIONS = """
int pcre2_config_8(uint32_t, void *);
int pcre2_get_error_message_8(int, char *, size_t);
void *pcre2_compile_context_create_8(void *);
int pcre2_set_newline_8(void *, uint32_t);
int pcre2_set_bsr_8(void *, uint32_t);
void *pcre2_compile_8(const char *, size_t, uint32_t, int *, size_t *, void *);
void pcre2_code_free_8(void *);
int pcre2_pattern_info_8(void *, uint32_t, void *);
int pcre2_jit_compile_8(void *, uint32_t);
void *pcre2_jit_stack_create_8(size_t, size_t, void *);
void pcre2_jit_stack_assign_8(void *, void *, void *);
void *pcre2_match_context_create_8(void *);
int pcre2_set_match_limit_8(void *, uint32_t);
int pcre2_set_heap_limit_8(void *, uint32_t);
void *pcre2_match_data_create_from_pattern_8(void *, void *);
void pcre2_match_data_free_8(void *);
ssize_t *pcre2_get_ovector_pointer_8(void *);
int pcre2_match_8(void *, const char *, size_t, size_t, uint32_t, void *, void *);
"""
_CONFIG_JIT, _CONFIG_VERSION = 1, 11
_INFO_JITSIZE = 10
_JIT_COMPLETE = 1
_ERROR_NOMATCH = -1
_NEWLINES = {"newline_cr": 1, "newline_lf": 2, "newline_crlf": 3, "newline_any": 4, "newline_anycrlf": 5}
_BSR_UNICODE, _BSR_ANYCRLF = 1, 2


class Pcre2(Adapter):
    flags = options.FLAGS

    def __init__(self, spec: Spec) -> None:
        self._ffi, self._lib = ffi, lib = open_library(library_path(spec), _DECLARATIONS, "pcre2_compile_8")
        self._text = ffi.new("char[256]")
        self._error, self._size = ffi.new("int *"), ffi.new("size_t *")
        lib.pcre2_config_8(_CONFIG_VERSION, self._text)
        self.version = ffi.string(self._text).decode().split()[0]
        self.dialect = options.nearest_dialect(self.version)
        self._optimiser_bits = options.optimiser_bits(spec)
        self._compile_context = lib.pcre2_compile_context_create_8(ffi.NULL)
        self._match_context = lib.pcre2_match_context_create_8(ffi.NULL)
        lib.pcre2_set_match_limit_8(self._match_context, MATCH_LIMIT)
        if hasattr(lib, "pcre2_set_heap_limit_8"):  # since 10.30
            lib.pcre2_set_heap_limit_8(self._match_context, options.HEAP_LIMIT_KIB)
        self._jit = spec.is_on("jit")
        if self._jit:
            has_jit = ffi.new("uint32_t *")
            lib.pcre2_config_8(_CONFIG_JIT, has_jit)
            if not has_jit[0]:
                raise EngineError("this PCRE2 was built without the JIT")
            stack = lib.pcre2_jit_stack_create_8(32 * 1024, JIT_STACK_BYTES, ffi.NULL)
            lib.pcre2_jit_stack_assign_8(self._match_context, ffi.NULL, stack)

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode) -> Search:
        ffi, lib, encoding = self._ffi, self._lib, ENCODINGS[mode]
        code = self._compiled(pattern.encode(encoding), flags, mode)
        data = ffi.gc(lib.pcre2_match_data_create_from_pattern_8(code, ffi.NULL), lib.pcre2_match_data_free_8)
        offsets = lib.pcre2_get_ovector_pointer_8(data)
        match, unpack, context = lib.pcre2_match_8, ffi.unpack, self._match_context
        bits = option_bits(flags, options.MATCH_OPTIONS)

        def search(text: str, start: int) -> Result:
            subject = text.encode(encoding)
            count = match(code, subject, len(subject), start, bits, data, context)
            if count == _ERROR_NOMATCH:
                return None
            if count < 0:
                raise search_failure(self._message(count))
            return paired(unpack(offsets, 2 * count))

        return search

    def _compiled(self, pattern: bytes, flags: tuple[str, ...], mode: Mode) -> object:
        lib, context = self._lib, self._compile_context
        lib.pcre2_set_newline_8(context, option_bits(flags, _NEWLINES) or _NEWLINES["newline_lf"])
        lib.pcre2_set_bsr_8(context, _BSR_ANYCRLF if "bsr_anycrlf" in flags else _BSR_UNICODE)
        bits = option_bits(flags, options.COMPILE_OPTIONS) | self._optimiser_bits
        if mode == "text":
            bits |= options.UTF
        code = lib.pcre2_compile_8(pattern, len(pattern), bits, self._error, self._size, context)
        if not code:
            raise compile_failure(self._message(self._error[0]), f"at offset {self._size[0]}")
        code = self._ffi.gc(code, lib.pcre2_code_free_8)
        if self._jit:
            status = lib.pcre2_jit_compile_8(code, _JIT_COMPLETE)
            lib.pcre2_pattern_info_8(code, _INFO_JITSIZE, self._size)
            if not self._size[0]:
                raise jit_failure(self._message(status) if status else "")
        return code

    def _message(self, code: int) -> str:
        if self._lib.pcre2_get_error_message_8(code, self._text, len(self._text)) < 0:
            return f"unknown error code {code}"
        return str(self._ffi.string(self._text), errors="replace")


load = Pcre2
