"""Expands a grammar's symbols into pattern text, and computes its terminals."""

import string
from collections.abc import Callable, Mapping, Sequence
from math import floor

from regexam.fuzz.dice import Roll, between, chance, pick
from regexam.fuzz.grammar.alphabets import (
    any_character,
    character_of_any_category,
    edge_code,
    nearest_character,
    odd_character,
)
from regexam.fuzz.grammar.notation import Grammar, Once, Part, Production, Same, Several
from regexam.reference_engine.flags import Mode

# Picks one of a symbol's productions; a closing one if the second argument is true.
Chooser = Callable[[str, bool], Production]

# Inside brackets there is less room, or a pattern would spend it all on its first group.
_NESTED = "branches"
_COST_OF_NESTING = 3
_NAMES = ("n", "m", "x1", "_y", "Name")
_SMALL_COUNTS = (1, 2, 0, 2, 1, 3, 0, 2, 4, 5)
_COUNT_EDGES = (15, 16, 17, 31, 32, 33, 63, 64, 65)
_HUGE_COUNTS = (100, 127, 128, 129, 255, 256, 257)
_RANGE_WIDTHS = (1, 2, 2, 5, 25, 0, 0x20, 0x80, 0x100, 0x10000)


class Writer:
    """Writes one pattern, or one fragment for a pattern that has `groups` and `names` already.

    Once it has written `room` parts it finishes as soon as it can. A symbol in `forced` is
    expanded in that way the first time that it is met.
    """

    def __init__(
        self,
        grammar: Grammar,
        choose: Chooser,
        roll: Roll,
        alphabet: str,
        mode: Mode,
        room: int,
        *,
        groups: int = 0,
        names: Sequence[str] = (),
        forced: Mapping[str, tuple[Part, ...]] | None = None,
    ) -> None:
        self._grammar = grammar
        self._choose = choose
        self._roll = roll
        self._alphabet = alphabet
        self._mode = mode
        self._room = room
        self._groups = groups
        self._names = list(names)
        self._forced = dict(forced or {})
        self._written: list[str] = []
        self._same: dict[str, str] = {}
        # A reference may point forwards, so these places are filled in last.
        self._number_places: list[int] = []
        self._name_places: list[int] = []
        self._wants_group = False
        self._front = 0
        self._minimum = 1
        self._range_end = alphabet[0]

    def write(self, symbol: str) -> str:
        self._expand(symbol)
        written = self._written
        end = len(written)
        # What refers to a group gets one, mostly in front.
        while (self._name_places and not self._names) or self._wants_group:
            self._room, self._wants_group = len(written) + 3, False
            self._expand("named" if self._name_places else "capture")
            self._expand(_NESTED)
            self._expand("close")
        for place in self._number_places:
            written[place] = str(between(self._roll, 1, max(self._groups, 1)))
        for place in self._name_places:
            written[place] = pick(self._roll, self._names)
        at = end if len(written) > end and chance(self._roll, 0.25) else self._front
        return "".join(written[:at] + written[end:] + written[at:end])

    def _expand(self, symbol: str) -> None:
        written = self._written
        if symbol in TERMINALS:
            written.append(TERMINALS[symbol](self))
            return
        if symbol in self._forced:
            parts = self._forced.pop(symbol)
        else:
            parts = self._choose(symbol, len(written) >= self._room).parts
        cost = _COST_OF_NESTING if symbol == _NESTED else 0
        self._room -= cost
        for part in parts:
            if type(part) is str:
                written.append(part)
            elif type(part) is Once:
                self._expand(part.symbol)
            elif type(part) is Several:
                for _ in range(between(self._roll, part.least, part.most)):
                    self._expand(part.symbol)
            elif type(part) is Same:
                self._expand_same(part.symbol)
        self._room += cost

    def _expand_same(self, symbol: str) -> None:
        if symbol in self._same:
            self._written.append(self._same[symbol])
        else:
            start = len(self._written)
            self._expand(symbol)
            self._same[symbol] = "".join(self._written[start:])

    def _raw_char(self) -> str:
        return pick(self._roll, self._alphabet)

    def _char(self) -> str:
        char = self._alphabet[floor(self._roll() * len(self._alphabet))]
        return "\\" + char if char in self._grammar.specials else char

    def _in_class(self, char: str) -> str:
        return "\\" + char if char in self._grammar.class_specials else char

    def _far_char(self) -> str:
        draw = odd_character if chance(self._roll, 0.3) else any_character
        return draw(self._roll, self._mode)

    def _edge_char(self) -> str:
        return nearest_character(edge_code(self._roll, self._mode), self._mode)

    def _start_edge_range(self) -> str:
        """The first character of a range that has a boundary at one end, or at both."""
        if chance(self._roll, 0.5):
            return self._start_range(self._edge_char())
        # Narrow ranges are likelier: an engine may take milliseconds to fold the case of a wide one.
        _, first, self._range_end = min(self._edge_range(), self._edge_range())
        return first

    def _edge_range(self) -> tuple[int, str, str]:
        first, last = sorted((self._edge_char(), self._edge_char()))
        return ord(last) - ord(first), first, last

    def _code(self, ceiling: int) -> int:
        code = ord(self._raw_char())
        return code if code <= ceiling else ord("a")

    def _encoded(self) -> str:
        data = self._raw_char().encode("latin-1" if self._mode == "bytes" else "utf-8")
        return "".join(f"\\x{byte:02X}" for byte in data)

    def _start_range(self, char: str) -> str:
        """The first character of a range that ends at `char` or holds it."""
        if chance(self._roll, 0.5):
            other = self._raw_char()
        else:
            width = pick(self._roll, _RANGE_WIDTHS)
            other = nearest_character(ord(char) + (-width if chance(self._roll, 0.3) else width), self._mode)
        self._range_end = max(char, other)
        return min(char, other)

    def _start_bounds(self, minimum: int) -> str:
        self._minimum = minimum
        return str(minimum)

    def _big_count(self) -> int:
        kind = self._roll()
        if kind < 0.6:
            return between(self._roll, 6, 20 if kind < 0.4 else 70)
        return pick(self._roll, _COUNT_EDGES if kind < 0.95 else _HUGE_COUNTS)

    def _maximum(self) -> str:
        minimum, self._minimum = self._minimum, 1
        return str(minimum + pick(self._roll, (1, 1, 2, 0, 3)))

    def _numbered(self) -> str:
        self._groups += 1
        return ""

    def _new_name(self) -> str:
        self._groups += 1
        count = len(self._names)
        if count and chance(self._roll, 0.15):
            return pick(self._roll, self._names)
        self._names.append(_NAMES[count] if count < len(_NAMES) else f"g{count}")
        return self._names[-1]

    def _reserve(self, places: list[int]) -> str:
        places.append(len(self._written))
        return ""

    def _number(self) -> str:
        return self._reserve(self._number_places) if chance(self._roll, 0.15) else self._earlier()

    def _earlier(self) -> str:
        self._wants_group |= not self._groups
        return str(between(self._roll, 1, max(self._groups, 1)))

    def _mark_front(self) -> str:
        self._front = len(self._written)
        return ""


TERMINALS: dict[str, Callable[[Writer], str]] = {
    # A character of the alphabet: escaped for a pattern, for a class, or not at all; or as a code.
    "char": Writer._char,
    "class-char": lambda writer: writer._in_class(writer._raw_char()),
    "raw-char": Writer._raw_char,
    "hex": lambda writer: f"{ord(writer._raw_char()):x}",
    "hex2": lambda writer: f"{writer._code(0xFF):02x}",
    "hex4": lambda writer: f"{writer._code(0xFFFF):04X}",
    "octal": lambda writer: f"{ord(writer._raw_char()):o}",
    "octal3": lambda writer: f"{writer._code(0xFF):03o}",
    "encoded": Writer._encoded,
    # Characters from outside the alphabet.
    "far-char": lambda writer: writer._in_class(writer._far_char()),
    "ascii-letter": lambda writer: pick(writer._roll, "n" + string.ascii_letters),
    "ascii-punctuation": lambda writer: pick(writer._roll, string.punctuation),
    "category-char": lambda writer: writer._in_class(character_of_any_category(writer._roll, writer._mode)),
    "ascii-edge": lambda writer: pick(writer._roll, "aAzZ@[`{ ~\x1f\x7f"),
    # At a boundary between tables or encodings. The two codes may be out of range.
    "edge-char": lambda writer: writer._in_class(writer._edge_char()),
    "edge-hex": lambda writer: f"{edge_code(writer._roll, writer._mode):x}",
    "edge-octal": lambda writer: f"{edge_code(writer._roll, writer._mode):o}",
    # The ends of a range, in order.
    "edge-low": lambda writer: writer._in_class(writer._start_edge_range()),
    "low": lambda writer: writer._in_class(writer._start_range(writer._raw_char())),
    "far-low": lambda writer: writer._in_class(writer._start_range(writer._far_char())),
    "low-hex": lambda writer: f"{ord(writer._start_range(writer._raw_char())):x}",
    "high": lambda writer: writer._in_class(writer._range_end),
    "high-hex": lambda writer: f"{ord(writer._range_end):x}",
    # The bounds of a count, in order.
    "min": lambda writer: writer._start_bounds(pick(writer._roll, _SMALL_COUNTS)),
    "big-min": lambda writer: writer._start_bounds(writer._big_count()),
    "max": Writer._maximum,
    "big-max": lambda writer: str(writer._big_count()),
    # These two follow the bracket that opens a capturing group.
    "numbered": Writer._numbered,
    "new-name": Writer._new_name,
    # Any group's number or name; the distance back to a group; the number of the latest one.
    "number": Writer._number,
    "name": lambda writer: writer._reserve(writer._name_places),
    "back": Writer._earlier,
    "last": lambda writer: str(writer._groups),
    # No group may be put before this place.
    "front": Writer._mark_front,
}
