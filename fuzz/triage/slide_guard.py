"""Refuses a shrinking step that trades the cause in hand for another, and so would hide it."""

from regexam.conformance.engines.engine import Engine
from regexam.fuzz.triage.divergence import Divergence
from regexam.fuzz.triage.ingredients import ingredients, outcome
from regexam.fuzz.triage.knowledge import Knowledge, same_cure
from regexam.fuzz.triage.opinions import Panel
from regexam.fuzz.triage.rule_search import explain, fits, known_explanation

# Ingredients that come and go as an example is cut down and respelt. All others are constructs.
_SURFACE = (
    *("spelling:", "subject:", "cluster:", "flag:", "error:", "message:"),
    *("empty-branch", "character-set", "group", "repeated-group"),
)


class SlideGuard:
    """`cure` is the panel's for the cause in hand, as far as any step has shown it."""

    def __init__(
        self, panel: Panel, engine: Engine, first: Divergence, cure: str | None, knowledge: Knowledge
    ) -> None:
        self._panel = panel
        self._dialect = engine.dialect
        self._knowledge = knowledge
        self.cure = cure
        may_be_a_rule = not (panel.is_mode(cure) or first.is_fatal)
        self._rule = explain(first, engine, most_rules=1) if may_be_a_rule else {}
        self._avoids_rules = may_be_a_rule and not self._rule and not self._is_explained(first)

    def allows(self, current: Divergence, smaller: Divergence) -> bool:
        if smaller.is_open and not current.is_open:
            return False
        if self._rule and not fits(self._rule, smaller, self._dialect):
            return False
        if self._gains_too_much(current, smaller) or (self._avoids_rules and self._is_explained(smaller)):
            return False
        cure = self._panel.cure(smaller)
        if not same_cure(cure, self.cure) or (self.cure and cure is None):
            return False
        self.cure = self.cure if cure is None else cure
        return True

    def _is_explained(self, divergence: Divergence) -> bool:
        return known_explanation(divergence, self._dialect, self._knowledge.explanations) is not None

    def _gains_too_much(self, current: Divergence, smaller: Divergence) -> bool:
        """A step may show one of three signs of another cause, but not two."""
        before, after = ingredients(current), ingredients(smaller)
        if after <= before:
            return False
        # Syntax that stands in for a flag is nothing new.
        trades_flag = len(smaller.question.flags) < len(current.question.flags)
        gains_construct = not trades_flag and any(not word.startswith(_SURFACE) for word in after - before)
        changes_answers = outcome(current) != outcome(smaller)
        resembles_known = not self._known_causes(smaller, after) <= self._known_causes(current, before)
        return gains_construct + changes_answers + resembles_known > 1

    def _known_causes(self, step: Divergence, words: frozenset[str]) -> set[str]:
        return {shape.cause for shape in self._knowledge.shapes_within(step.symptom, self.cure, words)}
