"""Many plain searches at a glance, for a fuzzer that wants to know only whether an engine agrees.

It runs the same steps, but begins no attempt that would fail on its first character before doing anything.
It gives no open points. No verdict rests on it: where an engine differs, `search` is asked.
"""

from collections.abc import Iterable

from regexam.reference_engine import tree
from regexam.reference_engine.backtrack.builder import Builder
from regexam.reference_engine.backtrack.characters import Membership, one_character_test
from regexam.reference_engine.backtrack.machine import Machine, Registers, Step
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.program import Spans

# Exact types, since a family's own kinds of node may match in other ways.
_BRACKETS = (tree.Group, tree.Capture, tree.Atomic)
_CHARACTERS = (tree.Literal, tree.OneOf, tree.NotNewline)


def glance(
    builder: Builder, steps: tuple[Step, Step], subjects: Iterable[tuple[str, int]], budget: int
) -> list[Spans | None]:
    """For each subject and start, up to the first on which the search gives up."""
    first, retry = steps
    if first is retry and (tests := _first_tests(builder, builder.pattern.root)):
        first = retry = _at_next_hopeful_place(tests[0] if len(tests) == 1 else _Either(tests), first)
    registers: Registers = (None,) * builder.register_count
    found = []
    try:
        for subject, start in subjects:
            machine = Machine(subject, start, registers, budget)
            machine.run(first, retry)
            found.append(machine.result)
    except LimitError:
        pass
    return found


def _first_tests(builder: Builder, node: tree.Node) -> list[Membership]:
    """If every way through the node begins by taking one character, the tests that do so."""
    if type(node) in _CHARACTERS:
        return [] if (test := one_character_test(builder, node)) is None else [test]
    is_needed = type(node) is tree.Repeat and node.minimum > 0
    if is_needed or type(node) in _BRACKETS or (type(node) is tree.Sequence and node.items):
        return _first_tests(builder, node.children()[0])
    if type(node) is tree.Alternation:
        branches = [_first_tests(builder, branch) for branch in node.branches]
        return [test for tests in branches for test in tests] if all(branches) else []
    return []


class _Either(dict[str, bool]):
    def __init__(self, tests: list[Membership]) -> None:
        self._tests = tests

    def __missing__(self, char: str) -> bool:
        answer = self[char] = True in [test[char] for test in self._tests]
        return answer


def _at_next_hopeful_place(accepts: dict[str, bool], attempt: Step) -> Step:
    def step(machine: Machine) -> Step | None:
        subject, position, end = machine.subject, machine.position, machine.end
        while position < end:
            if accepts[subject[position]]:
                machine.position = position
                return attempt(machine)
            position += 1
        return None

    return step
