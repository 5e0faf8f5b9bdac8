"""A cursor over pattern text, for the parsers."""

from typing import NoReturn

from regexam.reference_engine.errors import PatternError

DIGITS = frozenset("0123456789")
OCTAL_DIGITS = frozenset("01234567")
HEX_DIGITS = frozenset("0123456789abcdefABCDEF")
# Larger than any count or code point that a dialect allows.
HUGE = 10**18


class Scanner:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0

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

    def expect(self, prefix: str, message: str) -> None:
        if not self.take(prefix):
            self.fail(message)

    def take_run(self, allowed: frozenset[str], limit: int = HUGE) -> str:
        """Consumes up to `limit` characters of `allowed`."""
        start = end = self.position
        stop = min(len(self.text), start + limit)
        while end < stop and self.text[end] in allowed:
            end += 1
        self.position = end
        return self.text[start:end]

    def take_until(self, terminator: str, message: str) -> str:
        """Consumes through `terminator` and returns what came before it."""
        end = self.text.find(terminator, self.position)
        if end < 0:
            self.fail(message, len(self.text))
        taken = self.text[self.position : end]
        self.position = end + len(terminator)
        return taken

    def take_decimal(self) -> int | None:
        digits = self.take_run(DIGITS)
        return decimal(digits) if digits else None

    def fail(self, message: str, position: int | None = None, open_point: str | None = None) -> NoReturn:
        raise PatternError(message, self.position if position is None else position, open_point)


def decimal(digits: str) -> int:
    """The value of a run of digits, capped because int() refuses very long ones."""
    significant = digits.lstrip("0")
    return HUGE if len(significant) > 18 else int(significant or "0")
