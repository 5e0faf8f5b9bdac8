"""The backtracking steps for this family's own nodes."""

from __future__ import annotations

from regexam.reference_engine import backtrack
from regexam.reference_engine.backtrack import relevance
from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.groups import first_of
from regexam.reference_engine.backtrack.machine import Step, fail
from regexam.reference_engine.backtrack.repeats import repeat
from regexam.reference_engine.backtrack.search import BacktrackingProgram
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.java.nodes import (
    ClusterBoundary,
    DivisibleLineBreak,
    LineAnchor,
    MarkedWordBoundary,
    MissingReference,
    RepeatOfAtomic,
)
from regexam.reference_engine.program import Program
from regexam.reference_engine.tree import Atomic, Literal, Pattern, Repeat


def build(pattern: Pattern, dialect: Dialect) -> Program:
    return BacktrackingProgram(pattern, _STEP_MAKERS, relevance=_RELEVANCE)


def _position(builder: Builder, node: LineAnchor | MarkedWordBoundary | ClusterBoundary, then: Step) -> Step:
    holds = node.holds
    return lambda machine: then if holds(machine.subject, machine.position) else None


def _line_break(builder: Builder, node: DivisibleLineBreak, then: Step) -> Step:
    def one_of(spellings: str, then: Step) -> Step:
        return builder.makers[Literal](builder, Literal(node.span, spellings), then)

    # java/line-terminators.line-break-gives-back
    return first_of([one_of("\r", one_of("\n", then)), one_of(node.singles, then)])


def _repeat_of_atomic(builder: Builder, node: RepeatOfAtomic, then: Step) -> Step:
    # java/quantifiers.possessive-iterations
    body = Atomic(node.body.span, node.body)
    loop = Repeat(node.span, body, node.minimum, node.maximum, node.greed, node.empty_iteration_ends)
    return repeat(builder, loop, then)


_OWN_MAKERS: StepMakers = {
    LineAnchor: _position,
    MarkedWordBoundary: _position,
    ClusterBoundary: _position,
    DivisibleLineBreak: _line_break,
    MissingReference: lambda builder, node, then: fail,
    RepeatOfAtomic: _repeat_of_atomic,
}
_STEP_MAKERS: StepMakers = {**backtrack.STEP_MAKERS, **_OWN_MAKERS}
_RELEVANCE = relevance.RELEVANCE._replace(
    forks=(*relevance.RELEVANCE.forks, DivisibleLineBreak),
    reads={**relevance.RELEVANCE.reads, **dict.fromkeys(_OWN_MAKERS, relevance.reads_nothing)},
)
