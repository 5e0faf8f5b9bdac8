"""The operation `partial`: a search that ends as soon as it wants more text than the subject has."""

import threading
from functools import cached_property

from regexam.reference_engine import tree
from regexam.reference_engine.backtrack.machine import Machine
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.operations.hopeless import is_hopeless
from regexam.reference_engine.operations.partial_steps import Hunger, step_makers
from regexam.reference_engine.pcre import program_of
from regexam.reference_engine.pcre.utf8 import as_asked
from regexam.reference_engine.program import Details, Method, Outcome, Program, Spans, Tracer
from regexam.reference_engine.tree import Control, Node, Place

_CONSUMING = (tree.Literal, tree.OneOf, tree.NotNewline, tree.LineBreak, tree.Segment, tree.CodeUnit)


class _Stops(threading.local):
    """Where one search stopped, and where else it could have: each is the length of the text still open."""

    def clear(self, *, passes_doubts: bool) -> None:
        self.passes_doubts = passes_doubts
        self.taken: int | None = None
        self.passed: set[int] = set()


class Partial:
    """The second search stays right: a stop clears the choices, and so nothing before it is remembered."""

    def __init__(self, search: Program, dialect: Dialect) -> None:
        self.pattern = search.pattern
        self._tells_start = dialect.on("partial-match-tells-its-start")
        self._stops = _Stops()
        self._search = program_of(self.pattern, step_makers(self._stops_at))

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        if "endanchored" in self.pattern.flags:
            raise UnsupportedError("a partial search cannot be anchored at the end")
        self._stops.clear(passes_doubts=False)
        spans, points, _ = self._search.search(subject, start, budget=budget, trace=trace, method=method)
        return Outcome(spans, points, self._details(spans, self._stops.taken, subject, start))

    def readings(self, subject: str, start: int, first_attempt: int, budget: int | None) -> list[Outcome]:
        """What a search gives if it stops at any one doubtful place, or at none. Raises LimitError."""
        stops = self._stops
        stops.clear(passes_doubts=True)
        # The second search would not come to a doubtful place again in a later attempt.
        spans, points, _ = self._search.search(subject, first_attempt, budget=budget, method=Method.PLAIN)
        endings = [(spans, stops.taken), *((None, rest) for rest in stops.passed)]
        return [Outcome(each, points, self._details(each, rest, subject, start)) for each, rest in endings]

    def _details(self, spans: Spans | None, rest: int | None, subject: str, start: int) -> Details:
        if rest is None:
            return Details((spans,) if spans else ())
        # pcre2/partial.span, glib/partial.no-span
        return Details(partial=(len(subject) - rest if self._tells_start else start, len(subject)))

    def _stops_at(self, machine: Machine, hunger: Hunger) -> bool:
        doubts, stops = [hunger.doubt], hunger.stops
        if hunger.needs_character and machine.attempt == len(machine.subject):
            if (empty := self._empty_partial) is None:
                return False
            doubts.append(empty.doubt)
            stops &= empty.stops
        if any(isinstance(node, tree.ScanSubstring) for node, _, _ in machine.open_frames()):
            # pcre2/partial.in-vain
            doubts.append("partial-in-vain")
            stops &= machine.end == len(machine.subject)
        if self._is_hopeless(machine):
            # pcre2/partial.start-optimisations
            doubts.append("hopeless-attempt")
        for doubt in filter(None, doubts):
            machine.leave_open(doubt)
        rest = len(as_asked(machine.subject[machine.attempt :], self.pattern))
        if stops and not (any(doubts) and self._stops.passes_doubts):
            self._stops.taken = rest
            return True
        self._stops.passed.add(rest)
        return False

    def _is_hopeless(self, machine: Machine) -> bool:
        if (key := (is_hopeless, machine.attempt)) not in machine.scratch:
            machine.scratch[key] = is_hopeless(self.pattern, machine)
        return bool(machine.scratch[key])

    @cached_property
    def _empty_partial(self) -> Hunger | None:
        """Whether an attempt that has inspected no character is a partial match."""
        root = self.pattern.root
        nodes = list(tree.walk(root))
        behinds = [node for node in nodes if isinstance(node, tree.Behind)]
        # pcre2/partial.lookbehind, pcre2/partial.empty-pattern
        if any(any(node.lengths) for node in behinds) or _is_empty(root, if_in_doubt=False):
            return Hunger()
        # pcre2/partial.cautious
        if _is_empty(root, if_in_doubt=True) or any(map(_counts_as_lookbehind, nodes)):
            return Hunger(doubt="empty-partial")
        return Hunger(doubt="empty-partial", stops=False) if behinds or any(map(_is_accept, nodes)) else None


def _counts_as_lookbehind(node: Node) -> bool:
    if isinstance(node, tree.Anchor):
        return node.place is Place.SUBJECT_START
    return isinstance(node, tree.WordBoundary)


def _is_accept(node: Node) -> bool:
    return isinstance(node, tree.Verb) and node.control is Control.ACCEPT


def _is_empty(node: Node, *, if_in_doubt: bool) -> bool:
    """Whether it can match the empty string. That is in doubt where it depends on more than its shape."""

    def is_empty(inner: Node) -> bool:
        return _is_empty(inner, if_in_doubt=if_in_doubt)

    match node:
        case tree.Sequence():
            for item in node.items:
                if _is_accept(item):
                    return if_in_doubt
                if not is_empty(item):
                    return False
            return True
        case tree.Alternation():
            return any(map(is_empty, node.branches))
        case tree.Repeat():
            return node.minimum == 0 or is_empty(node.body)
        case tree.Conditional():
            return if_in_doubt and (is_empty(node.yes) or is_empty(node.no))
        case tree.Group() | tree.Capture() | tree.Atomic() | tree.Filter() | tree.FoldedText():
            return is_empty(node.body)
        case tree.Empty() | tree.Keep():
            return True
    return if_in_doubt and not isinstance(node, _CONSUMING)
