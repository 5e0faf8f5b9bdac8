"""What the libraries with POSIX's regcomp interface have in common."""

import locale
from abc import abstractmethod
from typing import Any

from regexam.conformance.engines.adapters.base import (
    Adapter,
    InternalError,
    RejectedError,
    Search,
    option_bits,
    told,
)
from regexam.conformance.engines.adapters.native import library_path, open_library
from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.errors import LimitError, UnsupportedError
from regexam.reference_engine.flags import Mode, Operation

# glibc and TRE give these the same values.
_EXTENDED = 1
_COMPILE_OPTIONS = {"caseless": 2, "multiline": 4}
_SEARCH_OPTIONS = {"notbol": 1, "noteol": 2}
NOMATCH = 1
_OUT_OF_ROOM = 12  # REG_ESPACE
_LOCALES = {"text": "C.UTF-8", "bytes": "C"}


class Regcomp(Adapter):
    """`declarations` define regex_t, and regerror and regfree with `prefix` before their names."""

    flags = frozenset({*_COMPILE_OPTIONS, *_SEARCH_OPTIONS})
    operations = ("groups",)

    def __init__(self, spec: Spec, declarations: str, prefix: str) -> None:
        self.ffi, self.lib = open_library(library_path(spec), declarations, f"{prefix}regfree")
        self.dialect = f"{spec.kind}-{spec.option('syntax')}"
        self._syntax_bits = _EXTENDED if spec.option("syntax") == "ere" else 0
        self._regerror = getattr(self.lib, f"{prefix}regerror")
        self._regfree = getattr(self.lib, f"{prefix}regfree")
        self._mode: Mode | None = None

    @abstractmethod
    def regcomp(self, regex: Any, pattern: str, mode: Mode, bits: int) -> int: ...

    @abstractmethod
    def searcher(self, regex: Any, mode: Mode, bits: int) -> Search: ...

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        self._use_locale_for(mode)
        regex = self.ffi.new("regex_t *")
        if status := self.regcomp(
            regex, pattern, mode, self._syntax_bits | option_bits(flags, _COMPILE_OPTIONS)
        ):
            raise (LimitError if status == _OUT_OF_ROOM else RejectedError)(self.message(status, regex))
        search = self.searcher(self.ffi.gc(regex, self._regfree), mode, option_bits(flags, _SEARCH_OPTIONS))
        if operation == "groups":
            return lambda text, start: told(search(text, start), groups=regex.re_nsub)
        return search

    def search_failure(self, status: int, regex: Any) -> Exception:
        return (LimitError if status == _OUT_OF_ROOM else InternalError)(self.message(status, regex))

    def message(self, status: int, regex: Any) -> str:
        text = self.ffi.new("char[256]")
        self._regerror(status, regex, text, len(text))
        return str(self.ffi.string(text), errors="replace")

    def _use_locale_for(self, mode: Mode) -> None:
        """The locale decides what a character is. Collation stays that of "C": by code point."""
        if mode != self._mode:
            try:
                locale.setlocale(locale.LC_CTYPE, _LOCALES[mode])
            except locale.Error:
                raise UnsupportedError(f"{mode} mode needs the locale {_LOCALES[mode]}") from None
            self._mode = mode
