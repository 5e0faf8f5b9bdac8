"""What the parser knows as it goes: its place in the text, the options in force and the groups so far."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CasePartners
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.oniguruma.nodes import Recall, SetAtLevel
from regexam.reference_engine.scanner import Scanner
from regexam.reference_engine.tree import (
    Alternation,
    Call,
    Capture,
    Group,
    GroupIsSet,
    Literal,
    Look,
    Node,
    Span,
)
from regexam.reference_engine.unicode import Database, database

GroupReference = Recall | GroupIsSet | SetAtLevel


class Reader(Scanner):
    def __init__(self, text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> None:
        super().__init__(text)
        self.dialect = dialect
        self.is_unicode = mode == "text"
        # Those in force here. They are named as flags are; options.py has the rest.
        self.options = flags
        self.depth = 0
        self.absent_depth = 0

        # Until `number_groups` has run, every pair of capturing brackets has a number.
        self.captures: list[Capture] = []
        self.names: dict[str, tuple[int, ...]] = {}
        self.references: list[GroupReference] = []
        self.calls: list[tuple[Call, str | None]] = []
        self.first_use_of_number: int | None = None

        # What the passes after parsing must look at.
        self.option_groups: set[Node] = set()
        # Where the branches of a condition or an absent operator begin.
        self.branch_lists: set[int] = set()
        self.whole_options: list[tuple[Node, frozenset[str]]] = []
        self.lookbehinds: dict[Look, None] = {}  # An ordered set.
        self.foldable: set[Literal] = set()
        self.callouts: set[Node] = set()
        self.tags: set[str] = set()
        self.tags_used: dict[str, int] = {}

    @cached_property
    def unicode(self) -> Database:
        return database(self.dialect.choice("unicode-version"))

    @property
    def folds_unicode(self) -> bool:
        return self.is_unicode and "caseless" in self.options and "ascii_case" not in self.options

    @property
    def case_partners(self) -> CasePartners | None:
        if "caseless" not in self.options:
            return None
        return self._unicode_partners if self.folds_unicode else ascii.case_partners

    def _unicode_partners(self, char: str) -> str:
        """Those with the same full folding, which simple folding does not always join."""
        others = self.unicode.multi_folds.get(self.unicode.full_fold(char))
        return char + others.replace(char, "") if others else self.unicode.case_partners(char)

    def literal(self, char: str, span: Span) -> Literal:
        partners = self.case_partners
        node = Literal(span, partners(char) if partners else char)
        if partners and self.folds_unicode:
            self.foldable.add(node)
        return node

    def span_from(self, start: int) -> Span:
        return (start, self.position)

    def lacks(self, letter: str) -> bool:
        """Whether a backslash before this letter gives just the letter, in this syntax."""
        return letter in "CHKMNORXYghkouvy" and letter in self.dialect.strings("escapes-without-meaning")

    def is_plain_group(self, node: Node) -> bool:
        return isinstance(node, Group) and node not in self.option_groups

    def without_brackets(self, node: Node) -> Node:
        """(?:x) is x itself, to every rule that asks what kind of thing x is."""
        while isinstance(node, Group) and node not in self.option_groups:
            node = node.body
        return node

    @contextmanager
    def nested(self) -> Iterator[None]:
        """One level deeper. Options set inside end with it."""
        if self.depth == MAX_NESTING:
            self.fail("nested-too-deeply", f"pattern is nested more than {MAX_NESTING} deep")
        outer = self.options
        self.depth += 1
        yield
        self.depth -= 1
        self.options = outer


# Parses alternatives up to a closing bracket or the end, and consumes neither.
BranchParser = Callable[[Reader], list[Node]]


def either(branches: list[Node]) -> Node:
    if len(branches) == 1:
        return branches[0]
    return Alternation((branches[0].span[0], branches[-1].span[1]), tuple(branches))
