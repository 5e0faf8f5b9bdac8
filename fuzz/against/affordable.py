"""Keeps from two builds the subjects that would stall them both. One such costs as much as 3,000 others."""

import re
from collections.abc import Sequence
from itertools import takewhile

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
_CHARACTERS = (tree.Literal, tree.OneOf, tree.NotNewline)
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


def _risky(program: Program, request: Request) -> Sequence[Subject]:
    root = program.pattern.root
    nodes = list(tree.walk(root))
    has_calls = any(isinstance(node, tree.Call) for node in nodes)
    # A group may call itself for ever on any subject, and a JIT then fills its whole stack.
    if has_calls and any(
        _leads_to_call(node) for node in nodes if node is root or type(node) is tree.Capture
    ):
        return request.subjects
    long = [subject for subject in request.subjects if len(subject.text) > _SHORT]
    return long if long and (has_calls or any(map(_multiplies_choices, nodes))) else []


def _leads_to_call(node: tree.Node) -> bool:
    """False only if a character comes before each of its calls."""
    children = node.children()
    if isinstance(node, tree.Sequence):
        children = tuple(takewhile(lambda item: not isinstance(item, _CHARACTERS), children))
    return isinstance(node, tree.Call) or any(map(_leads_to_call, children))


def _multiplies_choices(node: tree.Node) -> bool:
    if isinstance(node, tree.Repeat) and (node.maximum is None or node.maximum > _FEW_ITERATIONS):
        return any(isinstance(inner, (tree.Repeat, tree.Alternation)) for inner in tree.walk(node.body))
    return False


def _answers(program: Program, request: Request, subjects: Sequence[Subject], budget: int) -> bool:
    if (found := glance_at(request._replace(subjects=tuple(subjects)), program, budget)) is not None:
        return len(found) == len(subjects)
    return all(rule_on_subject(program, each, budget, Method.PLAIN).answer != _LIMIT for each in subjects)
