"""The reference's answers, in this process and in the form that engines' answers take."""

from typing import NamedTuple

from regexam.conformance.questions import Answer, NoResult, Question, Request, Subject, match_answer
from regexam.reference_engine.compiler import compile_pattern
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import LimitError, PatternError, UnsupportedError
from regexam.reference_engine.program import Method, Program
from regexam.reference_engine.tree import Use


class Ruling(NamedTuple):
    """With `open_points`, the document leaves the answer to the engine, so none is blamed for it."""

    answer: Answer
    open_points: tuple[str, ...] = ()


_NO_MATCH = Ruling(None)


def compile_or_rule(asked: Request | Question, dialect: Dialect) -> Program | Ruling:
    """The compiled pattern, or else the ruling that holds for every subject."""
    try:
        return compile_pattern(asked.pattern, dialect, asked.flags, asked.mode)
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


def rule_on_subject(
    program: Program | Ruling, subject: Subject, budget: int | None = None, method: Method = Method.BOTH
) -> Ruling:
    if isinstance(program, Ruling):
        return program
    try:
        spans, open_points = program.search(subject.text, subject.start, budget=budget, method=method)
    except LimitError as error:
        return Ruling(NoResult("limit", str(error)))
    if spans is None:
        return Ruling(None, open_points) if open_points else _NO_MATCH
    return Ruling(spans if spans[-1] else match_answer(spans), open_points)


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
