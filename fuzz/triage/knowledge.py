"""What triage has learnt of an engine, which spares it shrinking one cause again and again."""

from collections.abc import Iterable

from msgspec import Struct, field

from regexam.conformance.questions import Question
from regexam.fuzz.triage.divergence import Symptom
from regexam.fuzz.triage.ingredients import telling
from regexam.reference_engine.rule import RuleValue

# A cause that has come in this many shapes gains little from one more example that is shrunk to the end.
_ENOUGH_SHAPES = 3


class Shape(Struct, frozen=True):
    """The ingredients that an example of a cause kept while it shrank. `cure` is the panel's."""

    cause: str
    symptom: Symptom
    cure: str | None
    ingredients: frozenset[str]


class Lesson(Struct, frozen=True, omit_defaults=True):
    """What shrinking one divergence showed. `seen` has the telling ingredients that it began with."""

    cause: str
    minimal: Question
    shape: Shape | None = None
    seen: frozenset[str] = frozenset()
    rule_values: dict[str, RuleValue] = field(default_factory=dict)


class Knowledge(Struct):
    """It is built only from lessons, so the same lessons in the same order give the same decisions."""

    shapes: list[Shape] = field(default_factory=list)
    # By cause, the telling ingredients of all its examples that were shrunk.
    seen: dict[str, frozenset[str]] = field(default_factory=dict)
    # Questions that shrink no further, with their causes.
    minimal: dict[Question, str] = field(default_factory=dict)
    # By cause, the rules that explain it.
    explanations: dict[str, dict[str, RuleValue]] = field(default_factory=dict)

    def after(self, lessons: Iterable[Lesson]) -> "Knowledge":
        later = Knowledge(self.shapes.copy(), self.seen.copy(), self.minimal.copy(), self.explanations.copy())
        for lesson in lessons:
            later.learn(lesson)
        return later

    def learn(self, lesson: Lesson) -> None:
        self.minimal[lesson.minimal] = lesson.cause
        self.seen[lesson.cause] = lesson.seen.union(self.seen.get(lesson.cause, ()))
        if lesson.rule_values:
            self.explanations[lesson.cause] = lesson.rule_values
        if lesson.shape and lesson.shape not in self.shapes:
            self.shapes.append(lesson.shape)

    def look_alike(self, symptom: Symptom, cure: str | None, words: frozenset[str]) -> str | None:
        """The most specific known cause with this cure whose ingredients are all among `words`."""
        shapes = (each for each in self.shapes if each.ingredients <= words and each.symptom == symptom)
        cured = [each for each in shapes if same_cure(each.cure, cure)]
        cured.sort(key=lambda each: (-len(telling(each.ingredients)), -len(each.ingredients)))
        return cured[0].cause if cured else None

    def knows_well(self, cause: str, words: frozenset[str]) -> bool:
        """Whether an example of the cause with these ingredients would tell nothing new."""
        shapes = [each.ingredients for each in self.shapes if each.cause == cause]
        return len(shapes) >= _ENOUGH_SHAPES or any(each <= words for each in shapes)

    def example_of(self, cause: str) -> Question:
        return next(question for question, each in self.minimal.items() if each == cause)


def same_cure(first: str | None, second: str | None) -> bool:
    return first is None or second is None or first == second
