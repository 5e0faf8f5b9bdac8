"""The tree that every parser produces.

Options and rules are already applied: a caseless letter is a set of letters, and `^` is the one
anchor that it means there. So a matcher never looks at the pattern's spelling. Each node keeps
its span in the pattern text, which lets the fuzzer edit a pattern as a tree without a printer.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from regexam.reference_engine.charset import CasePartners, CharSet
from regexam.reference_engine.program import Span as Span

# What a parser has met: by a feature's code and where it starts, where it ends.
Notes = dict[tuple[str, int], int]


class Use(NamedTuple):
    """A feature's code, and its own text: for a group that is the opener, and for a repeat the quantifier.

    A feature that is a matter of shape, such as a repeat of a repeat, has its whole node's span.
    """

    code: str
    span: Span


@dataclass(slots=True, eq=False)
class Node:
    span: Span

    def children(self) -> tuple["Node", ...]:
        return ()


@dataclass(slots=True, eq=False)
class Enclosing(Node):
    """A node round one body. The body's span leaves out the brackets or the quantifier."""

    body: Node

    def children(self) -> tuple[Node, ...]:
        return (self.body,)


@dataclass(slots=True, eq=False)
class Sequence(Node):
    items: tuple[Node, ...]

    def children(self) -> tuple[Node, ...]:
        return self.items


@dataclass(slots=True, eq=False)
class Alternation(Node):
    branches: tuple[Node, ...]

    def children(self) -> tuple[Node, ...]:
        return self.branches


@dataclass(slots=True, eq=False)
class Empty(Node):
    """Text that matches nothing and always succeeds, such as an option setting or a callout."""


@dataclass(slots=True, eq=False)
class Fail(Node):
    """Never matches. `name` is that of (*FAIL:NAME)."""

    name: str = ""


@dataclass(slots=True, eq=False)
class Literal(Node):
    """One character. `spellings` holds it first, then its case partners if case is ignored."""

    spellings: str


@dataclass(slots=True, eq=False)
class OneOf(Node):
    """One character of a set. For a bracketed class, `member_spans` locates each member."""

    members: CharSet
    member_spans: tuple[Span, ...] = ()


@dataclass(slots=True, eq=False)
class OneOfStrings(OneOf):
    """A set that also holds `strings` of other lengths than one. `fold` is given if case is ignored."""

    strings: frozenset[str] = frozenset()
    fold: Callable[[str], str] | None = None


@dataclass(slots=True, eq=False)
class FoldedText(Enclosing):
    """The caseless literals of `body`, where one character may stand for several, as ß does for ss.

    `joins` holds each (offset, length) of `folded` that a single character may match.
    """

    folded: str
    joins: frozenset[tuple[int, int]]
    fold: Callable[[str], str]


@dataclass(slots=True, eq=False)
class NotNewline(Node):
    """One character at which no newline begins, under the pattern's newline convention."""


@dataclass(slots=True, eq=False)
class LineBreak(Node):
    r"""\R: CR LF as a unit, or one of `singles`."""

    singles: str


@dataclass(slots=True, eq=False)
class Segment(Node):
    r"""\X. `end_from(subject, position)` is where the segment that starts there ends, or None."""

    end_from: Callable[[str, int], int | None]


@dataclass(slots=True, eq=False)
class CodeUnit(Node):
    r"""\C in text mode: one byte of the subject's UTF-8."""


class Place(Enum):
    SUBJECT_START = auto()
    SUBJECT_END = auto()
    SUBJECT_END_OR_FINAL_NEWLINE = auto()
    SEARCH_START = auto()
    # Unlike those above, these heed notbol and noteol.
    FIRST_LINE_START = auto()
    LINE_START = auto()
    LINE_START_EVEN_AT_END = auto()
    LAST_LINE_END = auto()
    LAST_LINE_END_OR_FINAL_NEWLINE = auto()
    LINE_END = auto()


@dataclass(slots=True, eq=False)
class Anchor(Node):
    place: Place


class Edge(Enum):
    EITHER = auto()
    NEITHER = auto()
    START = auto()
    END = auto()


@dataclass(slots=True, eq=False)
class WordBoundary(Node):
    word: CharSet
    edge: Edge


@dataclass(slots=True, eq=False)
class Keep(Node):
    r"""\K: the reported match starts here."""


@dataclass(slots=True, eq=False)
class Group(Enclosing):
    """Brackets that only group."""


@dataclass(slots=True, eq=False)
class Capture(Enclosing):
    number: int


@dataclass(slots=True, eq=False)
class Atomic(Enclosing):
    """Keeps the body's first way of matching and forgets the others."""


class Greed(Enum):
    GREEDY = auto()
    LAZY = auto()
    POSSESSIVE = auto()


@dataclass(slots=True, eq=False)
class Repeat(Enclosing):
    minimum: int
    maximum: int | None
    greed: Greed = Greed.GREEDY
    # A value of the rule empty-iteration-ends.
    empty_iteration_ends: str = "unlimited-loop"
    # The group that becomes unset if there is no iteration.
    unsets: int | None = None


@dataclass(slots=True, eq=False)
class Look(Enclosing):
    """An assertion about what follows. In a lookbehind, each branch of the body is a `Behind`."""

    negated: bool = False
    atomic: bool = True
    # Whether (*COMMIT), (*PRUNE) and (*SKIP) only make the body fail, as in any negated assertion.
    confines_verbs: bool = False
    confines_then: bool = True


@dataclass(slots=True, eq=False)
class Behind(Enclosing):
    """Steps back by each of `lengths` in turn, and matches the body from there up to here."""

    lengths: range = range(0)


@dataclass(slots=True, eq=False)
class Backwards(Behind):
    """Matches the body from here leftwards, last item first. It has no `lengths`."""


@dataclass(slots=True, eq=False)
class Backreference(Node):
    """The text of the first of `groups` that is set. `partners` is given if case is ignored."""

    groups: tuple[int, ...]
    partners: CasePartners | None = None
    # Given if the two texts are compared by their full case folding, and so may differ in length.
    fold: Callable[[str], str] | None = field(default=None, kw_only=True)


@dataclass(slots=True, eq=False)
class Call(Node):
    """Runs a group (0 is the whole pattern) and keeps only the captures in `returned`."""

    group: int
    returned: tuple[int, ...] = ()
    # Whether backtracking into the call can only move on to the group's next branch.
    atomic_branches: bool = False


@dataclass(slots=True, eq=False)
class GroupIsSet(Node):
    """A condition: one of `groups` has captured."""

    groups: tuple[int, ...]


@dataclass(slots=True, eq=False)
class InCall(Node):
    """A condition: the innermost call is to one of `groups`, or to any group if there are none."""

    groups: tuple[int, ...]


@dataclass(slots=True, eq=False)
class Conditional(Node):
    """`yes` follows if `test` matches, and otherwise `no`. The test is never re-entered."""

    test: Node
    yes: Node
    no: Node

    def children(self) -> tuple[Node, ...]:
        return (self.test, self.yes, self.no)


class Control(Enum):
    ACCEPT = auto()
    COMMIT = auto()
    MARK = auto()
    PRUNE = auto()
    SKIP = auto()
    THEN = auto()


@dataclass(slots=True, eq=False)
class Verb(Node):
    control: Control
    name: str = ""
    # Whether it makes only the innermost atomic group or assertion fail, whatever calls are open.
    stays_in_atomic: bool = False
    # Whether the manual leaves the engine free to pass over any attempt that is bound to fail.
    may_be_passed_over: bool = False


@dataclass(slots=True, eq=False)
class Filter(Enclosing):
    """Matches as the body does, where `allows` the matched text (script runs)."""

    allows: Callable[[str], bool]


@dataclass(slots=True, eq=False)
class ScanSubstring(Enclosing):
    """Asserts that the body matches at the start of the first of `groups` that is set, within it."""

    groups: tuple[int, ...] = ()


@dataclass(slots=True, eq=False)
class Pattern:
    """A parsed pattern. `flags` are the question's, with any that the pattern's own text turns on."""

    text: str
    root: Node
    group_count: int
    flags: frozenset[str]
    names: dict[str, tuple[int, ...]] = field(default_factory=dict)
    # What counts as a newline, longest first.
    newlines: tuple[str, ...] = ("\n",)
    # Whether the search may pass from before a CR LF to after it, without trying between the two.
    skips_inside_crlf: bool = False
    uses_then: bool = False
    # The codes of the points on which the pattern relies, and that its document leaves to the engine.
    open_points: tuple[str, ...] = ()
    # Points that are open only for a subject with one of some characters.
    open_characters: tuple[tuple[str, Callable[[str], bool]], ...] = ()
    notes: Notes = field(default_factory=dict)
    _uses: tuple[Use, ...] | None = field(default=None, init=False, repr=False)

    @property
    def uses(self) -> tuple[Use, ...]:
        """Each construct and open point, in the order of the text."""
        if self._uses is None:
            self._uses = uses_of(self.text, self.notes, self.root)
        return self._uses

    @property
    def features(self) -> frozenset[str]:
        return frozenset(use.code for use in self.uses)


def uses_of(text: str, notes: Notes, root: Node | None) -> tuple[Use, ...]:
    # Imported late: it reads this module, and most runs never ask.
    from regexam.reference_engine.features.uses import all_uses

    return all_uses(text, notes, root)


def branches_of(node: Node) -> tuple[Node, ...]:
    return node.branches if isinstance(node, Alternation) else (node,)


def walk(root: Node) -> Iterator[Node]:
    """Every node, parents first and left to right."""
    pending = [root]
    while pending:
        node = pending.pop()
        yield node
        pending += node.children()[::-1]
