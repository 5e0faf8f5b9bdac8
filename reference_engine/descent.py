"""What small recursive-descent parsers share: branches, groups, and options that last to a group's end."""

from abc import ABC, abstractmethod

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.scanner import Scanner
from regexam.reference_engine.tree import Alternation, Capture, Node, Pattern, Sequence, Span
from regexam.reference_engine.unicode import Database, database

Bounds = tuple[int, int | None]
SIGN_BOUNDS: dict[str, Bounds] = {"*": (0, None), "+": (1, None), "?": (0, 1)}


class Descent(Scanner, ABC):
    def __init__(self, text: str, dialect: Dialect, flags: frozenset[str]) -> None:
        super().__init__(text)
        self.dialect = dialect
        self.flags = flags
        # The question's flags, as changed by the settings met so far.
        self.options = flags
        self.depth = 0
        self.group_count = 0
        self.names: dict[str, tuple[int, ...]] = {}

    @abstractmethod
    def items(self) -> list[Node]:
        """Reads a branch, and stops at the end of the text or before a | or a )."""

    @property
    def unicode(self) -> Database:
        return database(self.dialect.choice("unicode-version"))

    def since(self, start: int) -> Span:
        return (start, self.position)

    def pattern(self) -> Pattern:
        root = self._branches()
        if not self.at_end():
            self.fail("unmatched-closer", "unmatched closing parenthesis")
        return Pattern(
            self.text,
            root,
            self.group_count,
            self.flags,
            self.names,
            open_points=self.open_points,
            notes=self.notes,
        )

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            self.fail("nested-too-deeply", f"the pattern is nested more than {MAX_NESTING} deep")

    def group_body(self, outer_options: frozenset[str] | None = None) -> Node:
        """Reads through the closing parenthesis, and then puts back the options of before the group."""
        restored = self.options if outer_options is None else outer_options
        self.descend()
        body = self._branches()
        if not self.next():
            self.fail("unclosed-group", "missing closing parenthesis")
        self.options = restored
        self.depth -= 1
        return body

    def capture(self, start: int, name: str | None = None) -> Capture:
        """After its opener, reads a group. It has its number and its name while it is still open."""
        number = self.group_count = self.group_count + 1
        if name is not None:
            self.names[name] = (*self.names.get(name, ()), number)
        body = self.group_body()
        return Capture(self.since(start), body, number)

    def _branches(self) -> Node:
        branches: list[Node] = []
        while True:
            start = self.position
            items = self.items()
            branches.append(items[0] if len(items) == 1 else Sequence((start, self.position), tuple(items)))
            if not self.sees("|"):
                break
            self.next()
            self.note("alternation", self.position - 1)
        if len(branches) == 1:
            return branches[0]
        return Alternation((branches[0].span[0], branches[-1].span[1]), tuple(branches))
