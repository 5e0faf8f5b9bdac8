"""The reference's answers, in this process and in the form that engines' answers take."""

from typing import TYPE_CHECKING, NamedTuple, cast

from regexam.conformance.questions import (
    Answer,
    NoResult,
    Question,
    Request,
    Subject,
    detailed_answer,
    details_of,
    is_inconclusive,
    match_answer,
    whole_matches,
)
from regexam.reference_engine.backtrack.search import BacktrackingProgram
from regexam.reference_engine.compiler import compile_pattern
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import GapError, LimitError, PatternError, UnsupportedError
from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.features.open_points import LATITUDES, Latitude
from regexam.reference_engine.program import Details, Method, Program
from regexam.reference_engine.rule import Rule, RuleValue
from regexam.reference_engine.scanner import HUGE
from regexam.reference_engine.tree import Use

# Operations are loaded only when they are asked for.
if TYPE_CHECKING:
    from regexam.reference_engine.operations.marks import Marks
    from regexam.reference_engine.operations.partial import Partial


class Ruling(NamedTuple):
    """With `open_points`, the document allows other answers too. `is_allowed` says which."""

    answer: Answer
    open_points: tuple[str, ...] = ()

    @property
    def gap(self) -> str | None:
        """If the answer is "unsupported" for something that the reference does not model, the gap's code."""
        rejection = self.answer.rejection if isinstance(self.answer, NoResult) else None
        return rejection.code if isinstance(rejection, GapError) else None


_NO_MATCH = Ruling(None)
# With these, what a group captured can change the whole match.
_READ_GROUPS = ("back-reference", "conditional", "scan-substring")
_OF_READINGS = frozenset({Latitude.STOP, Latitude.ATTEMPTS})
# An answer that needs more steps than this to be ruled out is allowed.
_BUDGET_OF_A_READING = 100_000


def compile_or_rule(asked: Request | Question, dialect: Dialect) -> Program | Ruling:
    """The compiled pattern, or else the ruling that holds for every subject."""
    try:
        return compile_pattern(asked.pattern, dialect, asked.flags, asked.mode, asked.operation)
    except GapError as error:
        return Ruling(NoResult("unsupported", str(error), error.with_traceback(None)))
    except PatternError as error:
        rejected = NoResult("error", str(error), error.with_traceback(None))
        return Ruling(rejected, (error.open_point,) if error.open_point else ())
    except UnsupportedError as error:
        return Ruling(NoResult("unsupported", str(error)))


def uses_in(compiled: Program | Ruling) -> tuple[Use, ...]:
    """The features of what `compile_or_rule` gave. For a rejection: those met so far, and the error."""
    if not isinstance(compiled, Ruling):
        return compiled.pattern.uses
    rejection = compiled.answer.rejection if isinstance(compiled.answer, NoResult) else None
    return rejection.uses if rejection else ()


def features_in(compiled: Program | Ruling) -> frozenset[str]:
    return frozenset(use.code for use in uses_in(compiled))


def excluded_in(compiled: Program | Ruling, dialect: Dialect) -> frozenset[str]:
    """The features for which the dialect leaves the pattern out."""
    return dialect.excluded and dialect.excluded & features_in(compiled)


def main_exclusion(codes: frozenset[str], dialect: Dialect) -> str:
    """The one under which to count the pattern: what is lacking, and then the most general."""
    return min(codes, key=lambda code: (code not in dialect.lacks, len(FEATURES[code].within), code))


def rule_on_subject(
    program: Program | Ruling, subject: Subject, budget: int | None = None, method: Method = Method.BOTH
) -> Ruling:
    if isinstance(program, Ruling):
        return program
    try:
        spans, open_points, details = program.search(
            subject.text, subject.start, budget=budget, method=method
        )
    except LimitError as error:
        return Ruling(NoResult("limit", str(error)))
    except UnsupportedError as error:
        return Ruling(NoResult("unsupported", str(error)))
    if details is not None:
        return Ruling(detailed_answer(details), open_points)
    if spans is None:
        return Ruling(None, open_points) if open_points else _NO_MATCH
    return Ruling(spans if spans[-1] else match_answer(spans), open_points)


def glance_at(request: Request, program: Program | Ruling, budget: int) -> list[Answer] | None:
    """The plain search's answers up to the first subject on which it gives up, if they come cheaply."""
    if type(program) is not BacktrackingProgram:
        return None
    found = program.glance(request.subjects, budget)
    return [spans if spans is None or spans[-1] else match_answer(spans) for spans in found]


def is_hard(question: Question, dialect: Dialect, budget: int | None = None) -> bool:
    """Whether the plain search gives up. If so, an engine that stalls may only be searching honestly."""
    subject = Subject(question.subject, question.start)
    return rule_on_subject(
        compile_or_rule(question, dialect), subject, budget, Method.PLAIN
    ).answer == NoResult("limit")


def rule_on_request(request: Request, dialect: Dialect, budget: int | None = None) -> list[Ruling]:
    program = compile_or_rule(request, dialect)
    return [rule_on_subject(program, subject, budget) for subject in request.subjects]


def rule_on(question: Question, dialect: Dialect, budget: int | None = None) -> Ruling:
    program = compile_or_rule(question, dialect)
    return rule_on_subject(program, Subject(question.subject, question.start), budget)


def is_allowed(question: Question, dialect: Dialect, answer: Answer, budget: int | None = None) -> bool:
    """Whether it is the reference's answer, or one that a point which the question leaves open allows."""
    program = compile_or_rule(question, dialect)
    expected, points = rule_on_subject(program, Subject(question.subject, question.start), budget)
    is_rejection = answer == NoResult("error")
    if answer == expected or (isinstance(answer, NoResult) and not is_rejection):
        return answer == expected
    if is_inconclusive(expected):
        return True
    if rule := next((point for point in points if LATITUDES[point] is Latitude.RULE), None):
        readings = (dialect.switched({rule: value}) for value in _values_of(dialect.rules[rule]))
        return any(is_allowed(question, reading, answer, budget) for reading in readings)
    latitudes = {LATITUDES[point] for point in points}
    if is_rejection or isinstance(program, Ruling):
        return not latitudes.isdisjoint((Latitude.VERDICT, Latitude.ANYTHING))
    latitudes.discard(Latitude.VERDICT)
    if latitudes == {Latitude.GROUPS} and program.pattern.features.isdisjoint(_READ_GROUPS):
        return whole_matches(answer) == whole_matches(expected)
    if latitudes and question.operation == "mark":
        details = details_of(answer)
        match = next(iter(details.matches), None)
        return details.mark in (None, *cast("Marks", program).names) and is_allowed(
            question._replace(operation="search"), dialect, match, budget
        )
    if question.operation == "partial" and latitudes and latitudes <= _OF_READINGS:
        return _is_a_reading(cast("Partial", program), question, answer, budget)
    if latitudes == {Latitude.ATTEMPTS} and question.operation == "search" and not _depends_on_start(program):
        starts = range(question.start + 1, len(question.subject) + 1)
        later = (
            rule_on_subject(program, Subject(question.subject, start), budget).answer for start in starts
        )
        return answer is None or any(each == answer or is_inconclusive(each) for each in later)
    return bool(latitudes)


def _is_a_reading(program: "Partial", question: Question, answer: Answer, budget: int | None) -> bool:
    """Whether a partial search gives the answer by stopping elsewhere, or by skipping attempts if it may."""
    subject, start = question.subject, question.start
    for first_attempt in range(start, len(subject) + 1):
        try:
            readings = program.readings(subject, start, first_attempt, budget)
        except LimitError:
            return True
        latitudes = {LATITUDES[point] for point in readings[0].open_points} - {Latitude.VERDICT}
        if latitudes - _OF_READINGS or any(
            detailed_answer(each.details or Details()) == answer for each in readings
        ):
            return True
        if first_attempt == start and Latitude.ATTEMPTS not in latitudes:
            return False
    return answer is None or _depends_on_start(program)


def excusing_points(question: Question, dialect: Dialect, ruling: Ruling, answer: Answer) -> tuple[str, ...]:
    """The ruling's open points if they allow the answer, and otherwise none."""
    return (
        ruling.open_points
        if ruling.open_points and is_allowed(question, dialect, answer, _BUDGET_OF_A_READING)
        else ()
    )


def _values_of(rule: Rule) -> tuple[RuleValue, ...]:
    """A limit that is open may be any number."""
    return (*rule.values, HUGE) if type(rule.default) is int else rule.values


def _depends_on_start(program: Program) -> bool:
    pattern = program.pattern
    return "escape-upper-g" in pattern.features or "notempty_atstart" in pattern.flags
