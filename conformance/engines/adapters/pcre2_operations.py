"""What PCRE2 tells beyond one search, as pcre2api(3) describes it."""

import sys
from collections.abc import Callable, Iterator
from typing import Any

from regexam.conformance.engines.adapters import pcre2_options as options
from regexam.conformance.engines.adapters.base import InternalError, Search, series, told
from regexam.conformance.engines.adapters.pcre_series import Searcher, demo_loop, stepper
from regexam.reference_engine.flags import Operation
from regexam.reference_engine.program import Details

_INFO_ALLOPTIONS, _INFO_CAPTURECOUNT, _INFO_NAMECOUNT, _INFO_NAMEENTRYSIZE = 0, 4, 17, 18
_INFO_NAMETABLE, _INFO_NEWLINE = 19, 20
_NEWLINES_WITH_CRLF = (3, 4, 5)
_ERROR_UNSET = -55


class Pcre2Operations:
    """`search` takes a subject, a start offset and further option bits, and leaves its result in `data`."""

    def __init__(
        self, ffi: Any, lib: Any, code: Any, data: Any, codec: str, search: Callable[..., Any]
    ) -> None:
        self._ffi, self._lib, self._code, self._data = ffi, lib, code, data
        self._codec, self._search = codec, search
        self._unit_bytes = len("a".encode(codec))

    @property
    def by_name(self) -> dict[Operation, Search]:
        return {"all": self._all, "mark": self._mark, "groups": self._groups, "names": self._names}

    def _all(self, text: str, start: int) -> Details:
        if self._lib.pcre2_next_match:  # since 10.47
            return series(self._next_matches(text, start), text.encode())
        subject = text.encode(self._codec)
        searcher = Searcher(
            lambda offset, bits: self._search(text, offset, bits),
            options.MATCH_OPTIONS["notempty_atstart"],
            options.COMPILE_OPTIONS["anchored"],
        )
        is_utf = bool(self._info(_INFO_ALLOPTIONS) & options.UTF)
        step = stepper(subject, self._codec, is_utf, self._info(_INFO_NEWLINE) in _NEWLINES_WITH_CRLF)
        return series(demo_loop(searcher, start, len(subject) // self._unit_bytes, step), subject)

    def _next_matches(self, text: str, start: int) -> Iterator[Any]:
        offset, bits = self._ffi.new("size_t *", start), self._ffi.new("uint32_t *")
        while match := self._search(text, offset[0], bits[0]):
            yield match
            if not self._lib.pcre2_next_match(self._data, offset, bits):
                return

    def _mark(self, text: str, start: int) -> Details:
        match = self._search(text, start)
        if not (mark := self._lib.pcre2_get_mark(self._data)):
            return told(match)
        # The code unit before the name holds its length.
        length = int.from_bytes(self._ffi.buffer(mark - self._unit_bytes, self._unit_bytes), sys.byteorder)
        return told(match, mark=self._text_at(mark, length))

    def _groups(self, text: str, start: int) -> Details:
        if not (match := self._search(text, start)):
            return Details()
        fetched = ((name, self._fetched(name)) for name in self._name_table())
        named = tuple(pair for pair in fetched if pair[1] is not None)
        return told(match, groups=self._info(_INFO_CAPTURECOUNT), named=named)

    def _names(self, text: str, start: int) -> Details:
        return told(self._search(text, start), names=tuple(self._name_table().items()))

    def _fetched(self, name: str) -> str | None:
        found, length = self._ffi.new("char **"), self._ffi.new("size_t *")
        status = self._lib.pcre2_substring_get_byname(
            self._data, f"{name}\0".encode(self._codec), found, length
        )
        if status == _ERROR_UNSET:
            return None
        if status:
            raise InternalError(f"fetching a group by its name gives error {status}")
        return self._text_at(self._ffi.gc(found[0], self._lib.pcre2_substring_free), length[0])

    def _name_table(self) -> dict[str, list[int]]:
        table, size = self._ffi.new("char **"), self._info(_INFO_NAMEENTRYSIZE) * self._unit_bytes
        self._lib.pcre2_pattern_info(self._code, _INFO_NAMETABLE, table)
        # A group's number takes two bytes, the higher first, or one wider code unit.
        number_bytes = max(self._unit_bytes, 2)
        names: dict[str, list[int]] = {}
        for index in range(self._info(_INFO_NAMECOUNT)):
            entry = self._ffi.unpack(table[0] + index * size, size)
            number = int.from_bytes(entry[:number_bytes], "big" if self._unit_bytes == 1 else sys.byteorder)
            name = entry[number_bytes:].decode(self._codec, "replace").partition("\0")[0]
            names.setdefault(name, []).append(number)
        return names

    def _text_at(self, pointer: Any, units: int) -> str:
        return str(self._ffi.unpack(pointer, units * self._unit_bytes), self._codec, "replace")

    def _info(self, what: int) -> int:
        value = self._ffi.new("uint32_t *")
        self._lib.pcre2_pattern_info(self._code, what, value)
        return int(value[0])
