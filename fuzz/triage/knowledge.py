"""What triage has learnt of an engine, which spares it shrinking one cause again and again."""

from collections.abc import Iterable
from zlib import crc32

from msgspec import Struct, field

from regexam.conformance.questions import Question
from regexam.fuzz.triage.divergence import Symptom
from regexam.reference_engine.rule import RuleValue

# A look-alike may hide another cause, so of every `_DOUBT + trust` of them, `_DOUBT` are shrunk all the same.
# Trust grows by one each time that the guess was right, and is quartered when it was wrong.
_DOUBT = 3
_MOST_TRUST = 100


class Shape(Struct, frozen=True):
    """What an example of a cause is made of. `cure` is as `Panel.cure` gives it."""

    cause: str
    symptom: Symptom
    cure: str | None
    ingredients: frozenset[str]


class Lesson(Struct, frozen=True, omit_defaults=True):
    """What shrinking one divergence showed. `guess` is the known shape that it resembled, if any."""

    cause: str
    minimal: Question
    shapes: tuple[Shape, ...] = ()
    rule_values: dict[str, RuleValue] = field(default_factory=dict)
    guess: Shape | None = None


class Knowledge(Struct):
    """It is built only from lessons, so the same lessons in the same order give the same decisions."""

    trust: dict[Shape, int] = field(default_factory=dict)
    # Questions that shrink no further, with their causes.
    minimal: dict[Question, str] = field(default_factory=dict)
    # By cause, the rules that explain it.
    explanations: dict[str, dict[str, RuleValue]] = field(default_factory=dict)

    def after(self, lessons: Iterable[Lesson]) -> "Knowledge":
        later = Knowledge(self.trust.copy(), self.minimal.copy(), self.explanations.copy())
        for lesson in lessons:
            later.learn(lesson)
        return later

    def learn(self, lesson: Lesson) -> None:
        self.minimal[lesson.minimal] = lesson.cause
        if lesson.rule_values:
            self.explanations[lesson.cause] = lesson.rule_values
        for shape in lesson.shapes:
            self.trust.setdefault(shape, 0)
        if guess := lesson.guess:
            trust = self.trust[guess]
            self.trust[guess] = min(trust + 1, _MOST_TRUST) if guess.cause == lesson.cause else trust // 4

    def shapes_within(self, symptom: Symptom, cure: str | None, ingredients: frozenset[str]) -> list[Shape]:
        return [
            shape
            for shape in self.trust
            if shape.symptom == symptom and shape.ingredients <= ingredients and same_cure(shape.cure, cure)
        ]

    def best_guess(self, symptom: Symptom, cure: str | None, ingredients: frozenset[str]) -> Shape | None:
        shapes = self.shapes_within(symptom, cure, ingredients)
        return max(shapes, key=lambda shape: (len(shape.ingredients), self.trust[shape]), default=None)

    def doubts(self, guess: Shape, question: Question) -> bool:
        """Whether this look-alike is in the sample that is shrunk all the same."""
        return crc32(ascii(question).encode()) % (_DOUBT + self.trust[guess]) < _DOUBT


def same_cure(first: str | None, second: str | None) -> bool:
    return first is None or second is None or first == second
