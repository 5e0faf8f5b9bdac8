"""A cause is known by what cures it and by what it needs.

The cure is the rule, mode or release that makes the answer right. The needs are the most telling of the
ingredients that cannot be taken out of an example. So shrinking keeps the cure and brings in nothing, and
two wrong answers are one finding if they end with the same cure and needs.
"""

from collections.abc import Mapping
from hashlib import sha256

from regexam.conformance.engines.engine import Engine
from regexam.fuzz.triage.divergence import Divergence, Symptom
from regexam.fuzz.triage.ingredients import ATOMS, CHOICES, CONSTRUCTS, flags_among, ingredients, telling
from regexam.fuzz.triage.knowledge import same_cure
from regexam.fuzz.triage.opinions import Panel
from regexam.fuzz.triage.rule_search import RuleValues, explain, fits, known_explanation
from regexam.reference_engine.rule import RuleValue

# Most telling first. A fault that needs one of these is about that, however its example is spelt.
_DECISIVE = (
    "subject:position",
    "bound-above-8",
    "many-groups",
    "subject:long",
    "answer:stale-group",
    "answer:lost-group",
)
# Failing those, it is about the first of these ranks that it needs anything of, and about its flags.
_RANKS = (CONSTRUCTS, CHOICES, frozenset({"class:several-members"}), ATOMS)


def cause_id(*words: str) -> str:
    return sha256("\n".join(words).encode("utf-8", "backslashreplace")).hexdigest()[:10]


def rules_id(rule_values: Mapping[str, RuleValue]) -> str:
    return cause_id("dialect", *(f"{name}={value}" for name, value in sorted(rule_values.items())))


def open_point_id(point: str) -> str:
    return cause_id("unspecified", point)


def site_id(site: str) -> str:
    return cause_id("sanitizer", site)


def needs_id(symptom: Symptom, cure: str | None, needed: tuple[str, ...]) -> str:
    return cause_id(symptom, cure or "", *needed)


def needs(words: frozenset[str]) -> tuple[str, ...]:
    """Of the ingredients that an example cannot do without, those that name its cause."""
    if decisive := next((word for word in _DECISIVE if word in words), None):
        return (decisive,)
    ranked = next((words & rank for rank in _RANKS if words & rank), words)
    # Repeats and alternatives say so little that it helps to know what kind of answer is wrong.
    kind = words & {"answer:wrong-group"} if ranked <= CHOICES else frozenset()
    return tuple(sorted(ranked | flags_among(words) | kind))


class SameCause:
    """Judges the steps of shrinking. `cure` is the panel's, as far as any step has shown it."""

    def __init__(
        self,
        first: Divergence,
        cure: str | None,
        engine: Engine,
        panel: Panel,
        explanations: Mapping[str, RuleValues],
    ) -> None:
        self.cure = cure
        self._panel = panel
        self._dialect = engine.dialect
        may_be_a_rule = not (panel.is_mode(cure) or first.is_fatal)
        self._rule = explain(first, engine, most_rules=1) if may_be_a_rule else {}
        is_new = may_be_a_rule and not (self._rule or known_explanation(first, self._dialect, explanations))
        self._other_rules = explanations if is_new else {}

    def __call__(self, current: Divergence, smaller: Divergence) -> bool:
        if current.site:
            return smaller.site == current.site
        if smaller.is_open and not current.is_open:
            return False
        if not (fits(self._rule, smaller, self._dialect) if self._rule else _only_takes(current, smaller)):
            return False
        if known_explanation(smaller, self._dialect, self._other_rules):
            return False
        cure = self._panel.cure(smaller)
        if not same_cure(cure, self.cure) or (self.cure and cure is None):
            return False
        self.cure = self.cure if cure is None else cure
        return True

    def likely_id(self, cut: Divergence) -> str | None:
        """The id that it will have if it needs all its ingredients, and nothing else explains it."""
        if self._rule or cut.is_open or cut.site:
            return None
        return needs_id(cut.symptom, self.cure, needs(ingredients(cut)))


def same_matches(first: Divergence, second: Divergence) -> bool:
    """Whether the subject, the wanted match and the engine's are all unchanged, groups aside."""

    def outline(each: Divergence) -> list[object]:
        answers = (one[0] if isinstance(one, tuple) else one for one in (each.expected, each.actual))
        return [each.question.subject, each.question.start, *answers]

    return outline(first) == outline(second)


def _only_takes(current: Divergence, smaller: Divergence) -> bool:
    if smaller.question.operation != current.question.operation:
        return True
    before, after = ingredients(current), ingredients(smaller)
    if smaller.symptom == "accepts":
        return after == before
    # A range is the plainest way to spell what a class holds.
    gained = (telling(after) | after & (CHOICES | ATOMS)) - before - {"range"}
    if not gained:
        return True
    # An anchor or a flag may stand in for something more telling, as long as that was not all there was.
    lost = telling(before) - after
    is_trade = bool(flags_among(lost) or (lost and telling(after))) and same_matches(current, smaller)
    return is_trade and gained <= {"anchor", *flags_among(after)}
