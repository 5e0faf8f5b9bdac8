r"""The cursor. \Q, \E and layout can stand almost anywhere, even within an escape, so it passes over them."""

from abc import ABC
from collections.abc import Container
from string import ascii_letters
from typing import NoReturn

from regexam.reference_engine.descent import Descent
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.tree import Span

# What `look` gives for a quoted character, which is never syntax.
QUOTED = "quoted"
# java/flags.comments-white-space
_WHITE_SPACE = frozenset(" \t\n\v\f\r")
# java/line-terminators.kinds
_TERMINATORS = "\n\r\x85\u2028\u2029"
# After one of these open points, the rest of the pattern may have been misread.
_DOUBTFUL_SYNTAX = ("layout-in-token", "missing-operand")


class Reader(Descent, ABC):
    def __init__(self, text: str, dialect: Dialect, flags: frozenset[str], groups_in_all: int | None) -> None:
        super().__init__(text, dialect, flags)
        # java/flags.unicode-classes-imply-case
        if "ucp" in flags:
            self.options |= {"unicode_case"}
        # None on the first reading.
        self.groups_in_all = groups_in_all
        self.highest_reference = 0
        # The end of the last character that was read. `position` may have passed ignored text since.
        self.read_to = 0
        self._last_gap = -1
        self._quote_marks: set[int] = set()
        self._quoted: set[int] = set()
        self._find_quotes()

    def _find_quotes(self) -> None:
        """Quoting comes first, even in a class or a comment (java/quoting.quote, java/quoting.unclosed)."""
        text = self.text
        at = text.find("\\") if "\\Q" in text else -1
        while at >= 0:
            if text.startswith("\\Q", at):
                end = text.find("\\E", at + 2)
                end = len(text) if end < 0 else end
                self._quote_marks |= {at, end} - {len(text)}
                self._quoted.update(range(at + 2, end))
                at = end
            at = text.find("\\", at + 2)

    @property
    def terminators(self) -> str:
        # java/flags.unix-lines
        return "\n" if "newline_lf" in self.options else _TERMINATORS

    @property
    def is_quoted(self) -> bool:
        return self.position in self._quoted

    def look(self, *, past_layout: bool = True) -> str:
        """Moves to the next character that counts, and returns it, or QUOTED, or "" at the end."""
        while True:
            start = self.position
            char = self.text[start : start + 1]
            if start in self._quote_marks:
                self.position += 2
                if self.text[start + 1] == "Q":
                    self.note("quoting", start, self.position)
            elif start in self._quoted:
                return char if char in ascii_letters else QUOTED
            elif not (past_layout and "extended" in self.options and self._skip_layout(char)):
                return char

    def _skip_layout(self, char: str) -> bool:
        start = self.position
        if char in _WHITE_SPACE:
            self.take_run(_WHITE_SPACE)
            self.note("white-space", start, self.position)
        elif char == "#":
            # java/flags.comments-to-line-end
            terminators = self.terminators
            while self.peek() not in terminators:
                self.position += 1
            self.position += self.peek() in _WHITE_SPACE
            self.note("line-comment", start, self.position)
        return self.position > start

    def next(self) -> str:
        """Consumes the character that `look` moved to."""
        if self.position > self.read_to:
            self._last_gap = self.read_to
        char = super().next()
        self.read_to = self.position
        return char

    def accept(self, char: str) -> bool:
        return self.look() == char and bool(self.next())

    def accept_run(self, allowed: Container[str], limit: int = -1) -> str:
        run: list[str] = []
        while len(run) != limit and self.look() in allowed:
            run.append(self.next())
        return "".join(run)

    def touches(self, *wanted: str) -> bool:
        """Whether one of these comes next with no layout before it, as within a few tokens it must."""
        if self.look(past_layout=False) in wanted:
            return True
        if self.look() in wanted:
            self.leave_open("layout-in-token")
        return False

    def is_split(self, start: int) -> bool:
        """Whether ignored text lies within what has been read since `start`."""
        return self._last_gap > start

    def since(self, start: int) -> Span:
        return (start, self.read_to)

    def note(self, code: str, start: int, end: int = 0) -> None:
        self.notes[code, start] = end or max(self.read_to, start)

    def fail(
        self, code: str, message: str, position: int | None = None, open_point: str | None = None
    ) -> NoReturn:
        doubt = next((point for point in self.open_points if point in _DOUBTFUL_SYNTAX), open_point)
        super().fail(code, message, position, doubt)
