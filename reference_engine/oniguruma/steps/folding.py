"""Steps for caseless text in which one character stands for several."""

from __future__ import annotations

from regexam.reference_engine.backtrack import STEP_MAKERS as SHARED
from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.oniguruma.nodes import FoldedText, FoldingClass
from regexam.reference_engine.tree import OneOf


def _folded_text(builder: Builder, node: FoldedText, then: Step) -> Step:
    def folded_text(machine: Machine) -> Step | None:
        offset = 0
        while offset < len(node.folded):
            if machine.position >= machine.end:
                return None
            # oniguruma-later/case-folding.one-to-many, oniguruma-later/case-folding.many-to-one
            fold = node.unicode.full_fold(machine.subject[machine.position])
            if not node.folded.startswith(fold, offset) or (
                len(fold) > 1 and (offset, len(fold)) not in node.joins
            ):
                return None
            offset += len(fold)
            machine.position += 1
            machine.spend(1)
        return then

    return folded_text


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


STEP_MAKERS: StepMakers = {FoldedText: _folded_text, FoldingClass: _folding_class}
