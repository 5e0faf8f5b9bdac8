"""What every matcher offers: one leftmost search."""

from collections.abc import Callable
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple, Protocol

from msgspec import Struct

# An adapter needs only the answers, and the tree is slow to import.
if TYPE_CHECKING:
    from regexam.reference_engine.tree import Pattern

Span = tuple[int, int]
Spans = tuple[Span | None, ...]


class Details(Struct, frozen=True, omit_defaults=True):
    """What an operation tells beyond one match. `named` and `names` are sorted by name."""

    matches: tuple[Spans, ...] = ()
    partial: Span | None = None
    mark: str | None = None
    # How many groups there are beside group 0.
    groups: int | None = None
    # The text that each name fetches. A name that fetches none is left out.
    named: tuple[tuple[str, str], ...] = ()
    names: tuple[tuple[str, tuple[int, ...]], ...] = ()


class Outcome(NamedTuple):
    """`spans` has an entry for every group, or is None for no match.

    With `open_points`, the document would also let an engine answer otherwise. For an operation other
    than a search, `details` has the whole answer.
    """

    spans: Spans | None
    open_points: tuple[str, ...] = ()
    details: Details | None = None


NO_MATCH = Outcome(None)


class TraceEvent(NamedTuple):
    """One step of a search: what was done, for which part of the pattern, where in the subject."""

    action: str
    pattern_span: Span
    position: int


Tracer = Callable[[TraceEvent], None]


class Method(Enum):
    """How a backtracking matcher searches. All give the same outcome, if they give one."""

    PLAIN = auto()
    # Each failed state is explored once. Steps are slower, and far fewer where repeats are nested.
    REMEMBERING = auto()
    # The same, but it gives up once it has counted more work than any plain backtracker does in a moment.
    REMEMBERING_IF_MODEST = auto()
    # REMEMBERING only if PLAIN runs out, and then with a whole budget of its own.
    BOTH = auto()


class Program(Protocol):
    pattern: "Pattern"

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        """Raises LimitError if no search ends within `budget` steps; see `default_budget`.

        Raises UnsupportedError if a span of the answer cannot be given in code points.
        """


def default_budget(subject: str) -> int:
    """Enough for a linear pass over any subject, and about half a second besides."""
    return 1_500_000 + 100 * len(subject)
