"""The step for a caseless class in which one character stands for several."""

from __future__ import annotations

from regexam.reference_engine.backtrack import STEP_MAKERS as SHARED
from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.oniguruma.nodes import FoldingClass
from regexam.reference_engine.tree import OneOf


def _folding_class(builder: Builder, node: FoldingClass, then: Step) -> Step:
    unicode = node.unicode
    assert unicode is not None
    one_member = SHARED[OneOf](builder, node, then)

    def folding_class(machine: Machine) -> Step:
        # One character is tried first, then two, then three
        # (oniguruma-later/case-folding.class-multi-folding).
        for length in (3, 2):
            end = machine.position + length
            folded = "".join(map(unicode.full_fold, machine.subject[machine.position : end]))
            members = (
                unicode.multi_folds.get(folded, "") if len(folded) == length and end <= machine.end else ""
            )
            if any(char in node.members for char in members):
                machine.choices.append((then, end, machine.registers, machine.frames, machine.end))
        return one_member

    return folding_class


STEP_MAKERS: StepMakers = {FoldingClass: _folding_class}
