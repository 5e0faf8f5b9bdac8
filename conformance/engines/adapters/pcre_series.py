"""PCRE has no global search of its own, but its manuals prescribe a loop. These are those loops."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple


class Searcher(NamedTuple):
    """`find` takes a start offset and further option bits, and gives a match or None."""

    find: Callable[[int, int], Any]
    not_empty_at_start: int
    anchored: int


def demo_loop(searcher: Searcher, start: int, length: int, step: Callable[[int], int]) -> Iterator[Any]:
    """As in pcredemo, and pcre2demo up to 10.46. `step` passes a character, or CR LF if that is a newline."""
    bits = 0
    while start <= length:
        if match := searcher.find(start, bits):
            yield match
            first, end = match[0]
            if first > end:
                return
            bits = searcher.not_empty_at_start | searcher.anchored if first == end else 0
            # \K in a lookbehind can give a match that is not empty, and yet gets no further.
            start = step(start) if first < end <= start else end
        elif bits:
            start, bits = step(start), 0
        else:
            return


def next_match_loop(searcher: Searcher, start: int) -> Iterator[Any]:
    """What pcre2api says of pcre2_next_match, for a binding that does not offer that function."""
    bits = 0
    while match := searcher.find(start, bits):
        yield match
        first, start = match[0]
        bits = searcher.not_empty_at_start if first == start else 0


def stepper(subject: bytes, codec: str, is_utf: bool, crlf_is_newline: bool) -> Callable[[int], int]:
    """Offsets count the code units of `codec`."""
    size, crlf = len("a".encode(codec)), "\r\n".encode(codec)

    def step(offset: int) -> int:
        rest = subject[offset * size : offset * size + 8]
        if crlf_is_newline and rest.startswith(crlf):
            return offset + 2
        character = rest.decode("utf-8" if size == 1 else codec, "ignore")[:1] if is_utf else ""
        return offset + max(len(character.encode("utf-8" if size == 1 else codec)) // size, 1)

    return step
