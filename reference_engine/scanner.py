"""A cursor over pattern text, for the parsers."""

from typing import NoReturn

from regexam.reference_engine.errors import GapError, PatternError
from regexam.reference_engine.tree import Notes

DIGITS = frozenset("0123456789")
OCTAL_DIGITS = frozenset("01234567")
HEX_DIGITS = frozenset("0123456789abcdefABCDEF")
# What an extended mode commonly ignores, or takes for the start of a comment.
LAYOUT = frozenset(" \t\n\v\f\r#")
# Larger than any count or code point that a dialect allows.
HUGE = 10**18
_MOST_DIGITS = 20
# In place of the end of a construct that is still being read.
_UNFINISHED = -1


class Scanner:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self.notes: Notes = {}
        self.open_points: tuple[str, ...] = ()

    def note(self, code: str, start: int, end: int = 0) -> None:
        """The text from `start` to here, or to `end`, is the construct with this code in features/."""
        self.notes[code, start] = end or self.position

    def begin(self, code: str, start: int) -> None:
        """Notes a construct in case an error stops it. Otherwise `note` must follow."""
        self.notes[code, start] = _UNFINISHED

    def leave_open(self, point: str) -> None:
        if point not in self.open_points:
            self.open_points += (point,)
            self.note(point, self.position)

    def at_end(self) -> bool:
        return self.position >= len(self.text)

    def peek(self, ahead: int = 0) -> str:
        """The next character, or "" at the end."""
        index = self.position + ahead
        return self.text[index : index + 1]

    def next(self) -> str:
        """Consumes and returns the next character, or returns "" at the end."""
        char = self.text[self.position : self.position + 1]
        self.position += len(char)
        return char

    def sees(self, prefix: str | tuple[str, ...]) -> bool:
        return self.text.startswith(prefix, self.position)

    def take(self, prefix: str) -> bool:
        """Consumes `prefix` if it comes next."""
        if self.text.startswith(prefix, self.position):
            self.position += len(prefix)
            return True
        return False

    def expect(self, prefix: str, code: str, message: str) -> None:
        if not self.take(prefix):
            self.fail(code, message)

    def take_run(self, allowed: frozenset[str], limit: int = HUGE) -> str:
        """Consumes up to `limit` characters of `allowed`."""
        start = end = self.position
        stop = min(len(self.text), start + limit)
        while end < stop and self.text[end] in allowed:
            end += 1
        self.position = end
        return self.text[start:end]

    def take_until(self, terminator: str, code: str, message: str) -> str:
        """Consumes through `terminator` and returns what came before it."""
        end = self.text.find(terminator, self.position)
        if end < 0:
            self.fail(code, message, len(self.text))
        taken = self.text[self.position : end]
        self.position = end + len(terminator)
        return taken

    def take_decimal(self) -> int | None:
        digits = self.take_run(DIGITS)
        return decimal(digits) if digits else None

    def fail(
        self, code: str, message: str, position: int | None = None, open_point: str | None = None
    ) -> NoReturn:
        position = self.position if position is None else position
        raise PatternError(message, position, open_point, code, self.text, self._notes_so_far())

    def give_up(self, gap: str, what: str) -> NoReturn:
        """Stops at syntax that an engine may accept. So `open_point` is set, though a gap is none."""
        message = f"the reference does not model {what}"
        raise GapError(message, self.position, message, gap, self.text, self._notes_so_far())

    def _notes_so_far(self) -> Notes:
        return {
            (code, start): min(max(self.position, start + 2), len(self.text)) if end == _UNFINISHED else end
            for (code, start), end in self.notes.items()
        }


def decimal(digits: str, cap: int = HUGE) -> int:
    """The value of a run of ASCII digits, capped because int() refuses very long ones."""
    significant = digits.lstrip("0")
    return cap if len(significant) > _MOST_DIGITS else min(int(significant or "0"), cap)


def hexadecimal(digits: str) -> int:
    return int(digits or "0", 16)


def octal(digits: str) -> int:
    return int(digits or "0", 8)


def lookaround_code(behind: bool, negated: bool) -> str:
    return f"{'negative' if negated else 'positive'}-{'lookbehind' if behind else 'lookahead'}"
