"""A question on which an engine and the reference differ, and the order in which questions are small."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from string import ascii_letters, digits
from typing import Literal, NamedTuple

from msgspec import Struct, field

from regexam.conformance.engines.asking.conversation import NOT_ASKED
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.sanitizer_reports import crash_site
from regexam.conformance.gate.codes import answer_code
from regexam.conformance.gate.records import EVERY_SUBJECT
from regexam.conformance.oracle import (
    Ruling,
    excluded_in,
    excusing_points,
    glance_at,
    is_hard,
    main_exclusion,
    rule_on_subject,
)
from regexam.conformance.questions import (
    Answer,
    HardRequest,
    NoResult,
    Question,
    Request,
    Subject,
    is_inconclusive,
    stored,
)
from regexam.fuzz.findings import Example
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.program import Method, Program
from regexam.reference_engine.tree import Pattern

# The steps that the reference may take and still be said to answer at once. A question that needs more
# is hard: a stall may be the price of an honest exponential search, so only a wrong answer or a crash counts.
BUDGET = 10_000
# Hard questions are put to the engine only in a HardRequest, or where the user has given a budget.
_HARD_BUDGET = 100_000

# One fault often shows as a lost match, a wrong span and a wrong group, so those are one symptom.
Symptom = Literal["crash", "hang", "rejects", "accepts", "answer"]

# More than the syntax that can stand in for a flag, and less than a setting such as (?i).
_WEIGHT_OF_A_FLAG = 3
TOO_HARD = NoResult("limit", "the engine stalled or gave up where a plain search does too")
_GIVING_UP = (NoResult("hang"), NoResult("limit"))
_RANKS = {char: rank for rank, char in enumerate(ascii_letters + digits + " \n\r.=!:?*+^$")}


class Divergence(NamedTuple):
    """`parsed` is None where the reference rejects the pattern. `open_points` allow `actual`."""

    question: Question
    parsed: Pattern | None
    expected: Answer
    actual: Answer
    open_points: tuple[str, ...]
    # Whether the dialect leaves the question out. It then counts only as a crash, or with a witness.
    is_excluded: bool = False

    @property
    def features(self) -> frozenset[str]:
        if self.parsed:
            return self.parsed.features
        rejection = self.expected.rejection if isinstance(self.expected, NoResult) else None
        return rejection.features if rejection else frozenset()

    @property
    def symptom(self) -> Symptom:
        if isinstance(self.actual, NoResult):
            kind = self.actual.kind
            return kind if kind == "crash" or kind == "hang" else "rejects"
        return "accepts" if self.parsed is None else "answer"

    @property
    def is_fatal(self) -> bool:
        return self.symptom in ("crash", "hang")

    @property
    def site(self) -> str:
        """Where in the engine's code it went wrong, if a sanitizer says."""
        return crash_site(self.actual.detail) if isinstance(self.actual, NoResult) else ""

    @property
    def is_open(self) -> bool:
        """No document leaves it open whether an engine may die."""
        return bool(self.open_points) and not self.is_fatal

    @property
    def code(self) -> str:
        return answer_code(self.question, self.actual, is_about_pattern=self.symptom == "accepts")

    @property
    def example(self) -> Example:
        return Example(**self.question._asdict(), expected=stored(self.expected), actual=stored(self.actual))


class Tally(Struct):
    """How questions ended. A check is a question that both sides answered."""

    checks: int = 0
    unsupported: int = 0
    limits: int = 0
    # Of the unsupported questions, those that the reference itself does not model.
    gaps: int = 0
    # By feature that the dialect lists, the questions that were left out for it.
    excluded: dict[str, int] = field(default_factory=dict)

    def count_unanswered(self, answer: NoResult) -> None:
        if answer.kind == "limit":
            self.limits += 1
        else:
            self.unsupported += 1
            self.gaps += answer.rejection is not None


class Comparison(NamedTuple):
    """Of the trial at `position`. `unanswered` has a bit for each subject that got one of the `excuses`."""

    position: int
    divergences: list[Divergence]
    unanswered: int
    excuses: set[str]


def compare(
    engine: Engine, trials: Iterable[tuple[Request, Program | Ruling]], tally: Tally | None = None
) -> list[list[Divergence]]:
    """For each pattern on which the two differ, in order, its divergences."""
    return [each.divergences for each in compare_each(engine, trials, tally or Tally()) if each.divergences]


def compare_each(
    engine: Engine, trials: Iterable[tuple[Request, Program | Ruling]], tally: Tally
) -> list[Comparison]:
    """Leaves out the trials on which the engine gave all the reference's answers."""
    asked = []
    for position, (request, program) in enumerate(trials):
        if request.subjects and (wanted := _wanted(request, program, engine.budget, tally)).answers:
            asked.append((position, program, wanted))
    easy = [wanted.request for _, _, wanted in asked if not wanted.hard]
    replies = iter(engine.ask(easy, one_fault_a_pattern=True))
    found = []
    for position, program, (request, expected, ruled, hard) in asked:
        answers = _asked_singly(engine, request, hard) if hard else next(replies)
        if ruled and ruled[0].gap and answers != [NoResult("crash")]:
            continue
        codes = excluded_in(program, engine.dialect)
        if answers == expected and not codes:
            tally.checks += len(answers)
            continue
        ruled = ruled or [
            Ruling(answer) if answer == actual else rule_on_subject(program, subject, method=Method.PLAIN)
            for subject, answer, actual in zip(request.subjects, expected, answers, strict=True)
        ]
        if codes:
            code = main_exclusion(codes, engine.dialect)
            tally.excluded = {**tally.excluded, code: tally.excluded.get(code, 0) + len(answers)}
            differing = _comparison(position, request, engine.dialect, program, ruled, answers, Tally())
            found += _beyond_exclusion(differing, is_lacking=not codes.isdisjoint(engine.dialect.lacks))
        else:
            found.append(_comparison(position, request, engine.dialect, program, ruled, answers, tally))
    return found


class _Wanted(NamedTuple):
    """The request as far as the reference answers it. After a glance there are no `rulings` yet."""

    request: Request
    answers: list[Answer]
    rulings: list[Ruling]
    hard: list[Subject]


def _wanted(request: Request, program: Program | Ruling, budget: int | None, tally: Tally) -> _Wanted:
    """One limit is a sign of more, so the subjects after it are dropped."""
    may_be_hard = budget or isinstance(request, HardRequest)
    if not may_be_hard and (answers := glance_at(request, program, BUDGET)) is not None:
        if len(answers) < len(request.subjects):
            tally.limits += 1
            request = request._replace(subjects=request.subjects[: len(answers)])
        return _Wanted(request, answers, [], [])
    rulings: list[Ruling] = []
    hard: list[Subject] = []
    at_once = min(budget or BUDGET, BUDGET)
    for subject in request.subjects:
        ruling = rule_on_subject(program, subject, at_once, Method.PLAIN)
        if isinstance(ruling.answer, NoResult):
            if ruling.answer.kind == "limit" and may_be_hard:
                ruling = _on_hard_subject(program, subject, budget or _HARD_BUDGET)
                hard.append(subject)
            if isinstance(ruling.answer, NoResult) and is_inconclusive(ruling.answer):
                tally.count_unanswered(ruling.answer)
                # An engine can crash on what the reference does not model, so it is still asked.
                rulings += [ruling] if ruling.gap else []
                request = request._replace(subjects=request.subjects[: len(rulings)])
                break
        rulings.append(ruling)
    return _Wanted(request, [ruling.answer for ruling in rulings], rulings, hard)


def _on_hard_subject(program: Program | Ruling, subject: Subject, budget: int) -> Ruling:
    """A subject that is merely long takes the plain search fewer steps, so that is tried too."""
    ruling = rule_on_subject(program, subject, budget, Method.REMEMBERING)
    return (
        rule_on_subject(program, subject, budget, Method.PLAIN) if is_inconclusive(ruling.answer) else ruling
    )


def _asked_singly(engine: Engine, request: Request, hard: list[Subject]) -> list[Answer]:
    """So that whether a subject is asked does not depend on how long another one took."""
    answers = [engine.ask_one(request.question(subject)) for subject in request.subjects]
    return [
        TOO_HARD if subject in hard and answer in _GIVING_UP else answer
        for subject, answer in zip(request.subjects, answers, strict=True)
    ]


def excused_if_hard(answer: Answer, question: Question, engine: Engine) -> Answer:
    """The engine's answer, or TOO_HARD in place of a stall or a limit that is no fault."""
    return TOO_HARD if answer in _GIVING_UP and is_hard(question, engine.dialect, BUDGET) else answer


def _comparison(
    position: int,
    request: Request,
    dialect: Dialect,
    program: Program | Ruling,
    rulings: list[Ruling],
    answers: Sequence[Answer],
    tally: Tally,
) -> Comparison:
    parsed = None if isinstance(program, Ruling) else program.pattern
    found, unanswered = [], 0
    excuses: set[str] = set()
    for number, (subject, ruling, actual) in enumerate(zip(request.subjects, rulings, answers, strict=True)):
        if isinstance(actual, NoResult) and is_inconclusive(actual):
            tally.count_unanswered(actual)
            if actual is not NOT_ASKED and actual is not TOO_HARD:
                unanswered |= 1 << number
                excuses.add(actual.kind)
            continue
        tally.checks += 1
        if actual != ruling.answer:
            question = request.question(subject)
            open_points = excusing_points(question, dialect, ruling, actual)
            found.append(Divergence(question, parsed, ruling.answer, actual, open_points))
    is_wholly = unanswered == (1 << len(answers)) - 1
    return Comparison(position, found, EVERY_SUBJECT if is_wholly else unanswered, excuses)


def _beyond_exclusion(comparison: Comparison, is_lacking: bool) -> list[Comparison]:
    """A stall may be honest where the engine reads the pattern otherwise. A crash never is."""
    kept = [
        each._replace(is_excluded=True)
        for each in comparison.divergences
        if each.symptom == "crash" or (each.symptom == "answer" and not (is_lacking or each.is_open))
    ]
    return [Comparison(comparison.position, kept, 0, set())] if kept else []


def one_of_each_kind(by_pattern: Iterable[list[Divergence]]) -> list[Divergence]:
    """For each pattern, the smallest divergence with each symptom. The smallest of all come first."""
    chosen: list[Divergence] = []
    for divergences in by_pattern:
        largest_first = sorted(divergences, key=lambda found: size(found.question), reverse=True)
        chosen += {(found.symptom, found.is_open): found for found in largest_first}.values()
    return sorted(chosen, key=lambda found: size(found.question))


def size(question: Question) -> tuple[object, ...]:
    """A total order, with searches first. Shrinking descends it, so that examples of one cause meet."""
    pattern, flags, mode, subject, start, operation = question
    lengths = len(pattern) + _WEIGHT_OF_A_FLAG * len(flags), len(flags), len(subject), start
    return (
        operation != "search",
        *lengths,
        mode != "text",
        text_size(pattern),
        text_size(subject),
        flags,
        operation,
    )


@lru_cache(maxsize=1024)
def text_size(text: str) -> tuple[int, tuple[int, ...]]:
    return len(text), tuple([_RANKS.get(char, len(_RANKS) + ord(char)) for char in text])
