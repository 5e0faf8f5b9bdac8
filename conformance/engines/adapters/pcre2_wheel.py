"""The PCRE2 inside PyPI's `pcre2`. It exports no C symbol, so this uses the module's low-level layer."""

import re
from functools import partial

from pcre2 import _cy as binding

from regexam.conformance.engines.adapters import pcre2_options as options
from regexam.conformance.engines.adapters.base import (
    ENCODINGS,
    MATCH_LIMIT,
    Adapter,
    Search,
    option_bits,
    series,
)
from regexam.conformance.engines.adapters.pcre_errors import compile_failure, jit_failure, search_failure
from regexam.conformance.engines.adapters.pcre_series import Searcher, next_match_loop
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.releases import dialect_of_release
from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.flags import NEWLINE_FLAGS, Mode, Operation
from regexam.reference_engine.program import Details

_ALT_BSUX, _NEVER_BACKSLASH_C = 0x2, 0x100000
# The module gives no access to contexts, so their settings lead the pattern. As with a context,
# the pattern's own settings win, because they come later.
_LIMITS = f"(*LIMIT_MATCH={MATCH_LIMIT})(*LIMIT_HEAP={options.HEAP_LIMIT_KIB})"
_SETTINGS = {flag: f"(*{flag.removeprefix('newline_').upper()})" for flag in (*NEWLINE_FLAGS, "bsr_anycrlf")}
_REFUSES_JIT = re.compile(r"(\(\*[A-Z0-9_=]+\))*\(\*NO_JIT\)")


class Pcre2Wheel(Adapter):
    flags = options.FLAGS
    # The module hands on no mark, no partial match, and only one of the groups that share a name.
    operations = ("all",)

    def __init__(self, spec: Spec) -> None:
        self.version = binding.__libpcre2_version__
        self.dialect = dialect_of_release(self.version, options.DIALECTS)
        self._optimiser_bits = options.optimiser_bits(spec)
        self._jit = spec.is_on("jit")
        self._context = binding.create_match_context()

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        code = self._compiled(pattern, flags, mode)
        groups = range(binding.pattern_capture_count(code) + 1)
        match, span_of = binding.match, binding.match_substring_span_bynumber
        bits, encoding, context = option_bits(flags, options.MATCH_OPTIONS), ENCODINGS[mode], self._context

        def search(text: str, start: int, more_bits: int = 0) -> Result:
            subject = text.encode(encoding)
            try:
                data = match(code, subject, len(subject), start, context, bits | more_bits)[0]
            # ValueError is the module's way to pass on an error code that has no message.
            except (binding.LibraryError, ValueError) as error:
                raise search_failure(str(error)) from None
            if data is None:
                return None
            return [None if (span := span_of(data, subject, group))[0] < 0 else span for group in groups]

        def search_all(text: str, start: int) -> Details:
            searcher = Searcher(partial(search, text), options.MATCH_OPTIONS["notempty_atstart"], 0)
            return series(next_match_loop(searcher, start), text)

        return search_all if operation == "all" else search

    def _compiled(self, pattern: str, flags: tuple[str, ...], mode: Mode) -> object:
        lead = _LIMITS + "".join([_SETTINGS.get(flag, "") for flag in flags])
        bits = option_bits(flags, options.COMPILE_OPTIONS) | self._optimiser_bits
        if mode == "text":
            bits |= options.UTF
        imposed_by_module = _ALT_BSUX | _NEVER_BACKSLASH_C | options.UCP
        try:
            code = binding.compile((lead + pattern).encode(ENCODINGS[mode]), bits, imposed_by_module & ~bits)
        except binding.PatternError as error:
            raise compile_failure(error.msg.partition("; ")[2], max(0, error.pos - len(lead))) from None
        if self._jit:
            if _REFUSES_JIT.match(pattern):
                raise UnsupportedError("the pattern turns off the JIT")
            try:
                binding.jit_compile(code)
            except binding.LibraryError as error:
                raise jit_failure(str(error)) from None
        return code


load = Pcre2Wheel
