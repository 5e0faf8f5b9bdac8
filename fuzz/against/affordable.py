"""Keeps from two builds the subjects that would stall them both. One such costs as much as 3,000 others."""

from regexam.conformance.oracle import Ruling, rule_on_subject
from regexam.conformance.questions import HardRequest, NoResult, Request, Subject
from regexam.fuzz.strategies import Trial
from regexam.fuzz.triage.divergence import BUDGET
from regexam.reference_engine import tree
from regexam.reference_engine.program import Method

# Even an exponential search of so few characters is soon over.
_ALWAYS_AFFORDABLE = 7
_FEW_ITERATIONS = 3
_LIMIT = NoResult("limit")


def affordable(trial: Trial) -> Request:
    """Its request, without the long subjects if the reference's plain search gives up on one of them."""
    request, program = trial
    if ")" not in request.pattern or isinstance(program, Ruling) or isinstance(request, HardRequest):
        return request
    long = [subject for subject in request.subjects if len(subject.text) > _ALWAYS_AFFORDABLE]
    if not long or not any(map(_multiplies_choices, tree.walk(program.pattern.root))):
        return request
    if all(rule_on_subject(program, each, BUDGET, Method.PLAIN).answer != _LIMIT for each in long):
        return request
    short = tuple(each for each in request.subjects if each not in long)
    return request._replace(subjects=short or (Subject(""),))


def _multiplies_choices(node: tree.Node) -> bool:
    if isinstance(node, tree.Repeat) and (node.maximum is None or node.maximum > _FEW_ITERATIONS):
        return any(isinstance(inner, (tree.Repeat, tree.Alternation)) for inner in tree.walk(node.body))
    return isinstance(node, tree.Call)
