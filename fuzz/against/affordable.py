"""Keeps from two builds the subjects that would stall them both. One such costs as much as 3,000 others."""

import re
from collections.abc import Sequence

from regexam.conformance.oracle import Ruling, glance_at, rule_on_subject
from regexam.conformance.questions import HardRequest, NoResult, Request, Subject
from regexam.fuzz.strategies import Trial
from regexam.fuzz.triage.divergence import BUDGET
from regexam.reference_engine import tree
from regexam.reference_engine.program import Method, Program

# Even an exponential search of so few characters is soon over.
_SHORT = 12
_STEPS_FOR_A_SHORT_ONE = 500
_FEW_ITERATIONS = 3
# A group that calls itself for ever mostly does so on any subject, and a JIT then fills its whole stack.
_TRIED_FOR_RECURSION = 3
# A repeated group or a call, in any family's spelling. It spares most patterns a walk through their trees.
_SIGN_OF_RISK = re.compile(r"\)[^\w(]*[*+{]|\(\?[-+&RP\d]|\\g")
_LIMIT = NoResult("limit")


def affordable(trial: Trial) -> Request:
    """Its request. If the reference's plain search gives up, only short and easy subjects stay."""
    request, program = trial
    is_exempt = isinstance(request, HardRequest) or not _SIGN_OF_RISK.search(request.pattern)
    if is_exempt or isinstance(program, Ruling):
        return request
    if not (risky := _risky(program, request)) or _answers(program, request, risky, BUDGET):
        return request
    short = (each for each in request.subjects if len(each.text) <= _SHORT)
    kept = tuple(each for each in short if _answers(program, request, [each], _STEPS_FOR_A_SHORT_ONE))
    return request._replace(subjects=kept or (Subject(""),))


def _risky(program: Program, request: Request) -> list[Subject]:
    long = [subject for subject in request.subjects if len(subject.text) > _SHORT]
    nodes = list(tree.walk(program.pattern.root))
    if any(isinstance(node, tree.Call) for node in nodes):
        return [*request.subjects[:_TRIED_FOR_RECURSION], *long]
    return long if long and any(map(_multiplies_choices, nodes)) else []


def _multiplies_choices(node: tree.Node) -> bool:
    if isinstance(node, tree.Repeat) and (node.maximum is None or node.maximum > _FEW_ITERATIONS):
        return any(isinstance(inner, (tree.Repeat, tree.Alternation)) for inner in tree.walk(node.body))
    return False


def _answers(program: Program, request: Request, subjects: Sequence[Subject], budget: int) -> bool:
    if (found := glance_at(request._replace(subjects=tuple(subjects)), program, budget)) is not None:
        return len(found) == len(subjects)
    return all(rule_on_subject(program, each, budget, Method.PLAIN).answer != _LIMIT for each in subjects)
