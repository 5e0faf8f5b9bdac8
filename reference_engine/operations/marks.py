"""The operation `mark`: a search whose verbs also record their names."""

import threading
from collections.abc import Collection
from typing import NamedTuple

from regexam.reference_engine import tree
from regexam.reference_engine.backtrack import STEP_MAKERS
from regexam.reference_engine.backtrack.builder import Builder
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.backtrack.relevance import RELEVANCE, UNKNOWABLE, Fact
from regexam.reference_engine.backtrack.search import finish_match
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.pcre import program_of
from regexam.reference_engine.pcre.utf8 import as_asked
from regexam.reference_engine.program import Details, Method, Outcome, Program, Tracer
from regexam.reference_engine.tree import Control, Node, Pattern, Place

_ANCHORING = (Place.SUBJECT_START, Place.SEARCH_START, Place.FIRST_LINE_START)


def _name_of(node: Node) -> str:
    # pcre2/marks.any-verb, pcre2/marks.skip-only-looks
    if isinstance(node, tree.Fail) or (isinstance(node, tree.Verb) and node.control is not Control.SKIP):
        return node.name
    return ""


class _Name(NamedTuple):
    text: str
    # Only a condition keeps what a negative assertion has set.
    is_from_negative_assertion: bool


class _Seen(threading.local):
    """The names that one search has met. A second search meets them again, and so ends with the same."""

    def clear(self) -> None:
        self.on_path: _Name | None = None
        self.last: str | None = None
        self.last_in_first_attempt: str | None = None


class Marks:
    def __init__(self, search: Program, dialect: Dialect) -> None:
        self.pattern = pattern = search.pattern
        self.names = {as_asked(name, pattern) for name in map(_name_of, tree.walk(pattern.root)) if name}
        self._seen = _Seen()
        self._search = search
        self._failure_has_mark = self._doubts_abandoned = False
        if self.names:
            self._failure_has_mark = dialect.on("failure-has-mark")
            self._doubts_abandoned = "abandoned-mark" in dialect.doubts
            verbs = (tree.Verb, tree.Fail)
            makers = {**STEP_MAKERS, **dict.fromkeys(verbs, self._recording)}
            relevance = RELEVANCE._replace(reads={**RELEVANCE.reads, **dict.fromkeys(verbs, _reads)})
            self._search = program_of(pattern, makers, self._finish, relevance)

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        seen = self._seen
        seen.clear()
        spans, points, _ = self._search.search(subject, start, budget=budget, trace=trace, method=method)
        if spans:
            # pcre2/verbs.mark-is-reported, perl/marks.match
            mark, is_doubtful = seen.on_path or (None, False)
            points += ("mark-in-negative-condition",) if is_doubtful else ()
            points += ("abandoned-mark",) if self._doubts_abandoned and seen.last != mark else ()
        else:
            # pcre2/marks.failure, php/marks.only-on-match
            mark = seen.last if self._failure_has_mark else None
            points += ("mark-of-failure",) if mark and self._may_be_passed_over(seen) else ()
        details = Details((spans,) if spans else (), mark=mark and as_asked(mark, self.pattern))
        return Outcome(spans, points, details)

    def _may_be_passed_over(self, seen: _Seen) -> bool:
        """pcre2/marks.start-optimisations"""
        if "no_start_optimize" not in self.pattern.flags:
            return True
        return seen.last != seen.last_in_first_attempt and _may_be_anchored(self.pattern.root)

    def _recording(self, builder: Builder, node: Node, then: Step) -> Step:
        step = STEP_MAKERS[type(node)](builder, node, then)
        if not (name := _name_of(node)):
            return step
        seen, register = self._seen, builder.register(Marks)

        def record(machine: Machine) -> Step | None:
            # Backtracking restores a register, and the end of an assertion or a call keeps it
            # (pcre2/marks.abandoned, pcre2/marks.assertions, pcre2/marks.calls).
            is_negated = any(
                isinstance(each, tree.Look) and each.negated for each, _, _ in machine.open_frames()
            )
            machine.set_register(register, _Name(name, is_negated))
            seen.last = name
            if machine.attempt == machine.start:
                seen.last_in_first_attempt = name
            return step(machine)

        return record

    def _finish(self, pattern: Pattern, trace: Tracer | None) -> Step:
        finish, seen = finish_match(pattern, trace), self._seen

        def finish_with_mark(machine: Machine) -> Step | None:
            seen.on_path = next((held for held in machine.registers if isinstance(held, _Name)), None)
            return finish(machine)

        return finish_with_mark


def _reads(builder: Builder, node: Node) -> Collection[Fact]:
    # A name outlives the failure of its path, so every way to it must be explored again.
    return (UNKNOWABLE,) if _name_of(node) else RELEVANCE.reads[type(node)](builder, node)


def _may_be_anchored(node: Node) -> bool:
    """Whether every branch may begin with an anchor or .*, which pcre2api lets PCRE2 try only once."""
    match node:
        case tree.Anchor():
            return node.place in _ANCHORING
        case tree.Alternation():
            return all(map(_may_be_anchored, node.branches))
        case tree.Sequence():
            # The manual does not say which of these count as significant.
            for item in node.items:
                if _may_be_anchored(item):
                    return True
                if isinstance(item, tree.Literal | tree.OneOf | tree.NotNewline):
                    break
        case tree.Repeat() if isinstance(node.body, tree.OneOf):
            return node.minimum == 0 and node.maximum is None and "\n" in node.body.members
        case tree.Enclosing() | tree.Conditional():
            return any(map(_may_be_anchored, node.children()))
    return False
