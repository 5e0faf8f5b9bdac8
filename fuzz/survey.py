"""Puts one pattern to many engines at once, and sets each answer beside the reference's."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Literal, NamedTuple

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError, ExitStatus
from regexam.conformance.oracle import Ruling, excusing_points, is_hard, rule_on_request
from regexam.conformance.questions import Answer, NoResult, Question, Request, is_inconclusive
from regexam.fuzz.triage.divergence import Divergence
from regexam.fuzz.triage.rule_search import RuleValues, explain
from regexam.reference_engine.compiler import parse_pattern
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import PatternError, UnsupportedError

# unspecified  another answer, on a point that the document leaves open
# unjudged     one side met a limit, or cannot be asked, or the engine stalled where a plain search does
Agreement = Literal["agrees", "differs", "unspecified", "unjudged"]


class Response(NamedTuple):
    """`rules` are those which, switched, would make the reference give a differing answer too."""

    actual: Answer
    ruling: Ruling
    agreement: Agreement
    rules: RuleValues


class Respondent(NamedTuple):
    """An engine's replies, one for each subject. `rejection` is the reference's, in the engine's dialect."""

    engine: str
    version: str
    dialect: Dialect
    replies: list[Response]
    rejection: PatternError | None


class Survey(NamedTuple):
    request: Request
    respondents: list[Respondent]
    # By spec, why an engine could not be run.
    engine_faults: dict[str, str]

    @property
    def silent(self) -> list[str]:
        """The engines that answered no subject, and so have not been shown right."""
        return [
            each.engine
            for each in self.respondents
            if all(is_inconclusive(one.actual) for one in each.replies)
        ]

    @property
    def exit_status(self) -> ExitStatus:
        if self.engine_faults or self.silent:
            return ExitStatus.ENGINE_FAULT
        differs = any(one.agreement == "differs" for each in self.respondents for one in each.replies)
        return ExitStatus.NEW_FAILURES if differs else ExitStatus.NOTHING_NEW


def survey(
    request: Request, specs: Sequence[str], dialect: Dialect | None, timeout: float, budget: int | None = None
) -> Survey:
    found = Survey(request, [], {})
    with ThreadPoolExecutor(len(specs)) as pool:
        futures = [pool.submit(_respondent, request, spec, dialect, timeout, budget) for spec in specs]
    for spec, future in zip(specs, futures, strict=True):
        try:
            found.respondents.append(future.result())
        except EngineError as error:
            found.engine_faults[spec] = str(error)
    return found


def _respondent(
    request: Request, spec: str, dialect: Dialect | None, timeout: float, budget: int | None
) -> Respondent:
    with Engine(spec, dialect, timeout, budget) as engine:
        rulings = rule_on_request(request, engine.dialect, budget)
        (answers,) = engine.ask([request])
        replies = [
            _reply(engine, request.question(subject), actual, ruling)
            for subject, actual, ruling in zip(request.subjects, answers, rulings, strict=True)
        ]
    return Respondent(
        engine.name, engine.version, engine.dialect, replies, _rejection(request, engine.dialect)
    )


def _reply(engine: Engine, question: Question, actual: Answer, ruling: Ruling) -> Response:
    # A crash is wrong whatever the right answer is.
    if is_inconclusive(actual) or (is_inconclusive(ruling.answer) and actual != NoResult("crash")):
        return Response(actual, ruling, "unjudged", {})
    if actual == NoResult("hang") and is_hard(question, engine.dialect):
        return Response(actual, ruling, "unjudged", {})
    if actual == ruling.answer:
        return Response(actual, ruling, "agrees", {})
    open_points = excusing_points(question, engine.dialect, ruling, actual)
    divergence = Divergence(question, None, ruling.answer, actual, open_points)
    rules = {} if divergence.is_fatal else explain(divergence, engine)
    return Response(actual, ruling, "unspecified" if divergence.is_open else "differs", rules)


def _rejection(request: Request, dialect: Dialect) -> PatternError | None:
    try:
        parse_pattern(request.pattern, dialect, request.flags, request.mode)
    except UnsupportedError:
        pass
    except PatternError as error:
        return error
    return None
