"""Asks an engine the cases that hold in its dialect, and judges its answers."""

import time
from collections.abc import Callable, Iterator
from typing import get_args

from regexam.conformance.cases.applicability import applicable, listed_dialects, needs_switching
from regexam.conformance.cases.model import Case
from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.codes import dialect_code
from regexam.conformance.oracle import Ruling, excusing_points, main_exclusion, rule_on, rule_on_request
from regexam.conformance.questions import Answer, NoResult, Question, stored
from regexam.conformance.results import CaseResult, CheckRun, CheckStatus, Failure
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.features import meaning_of

# Called with the number of cases done and the number in all.
Progress = Callable[[int, int], None]
FindWitness = Callable[[Question, Answer], str]

_CASES_PER_BATCH = 250
_WORST_FIRST: tuple[CheckStatus, ...] = ("fail", "limit", "unsupported", "unspecified", "pass")


def is_reference(spec: str) -> bool:
    return spec.partition(":")[0].strip().lower() == "reference"


def dialects_to_check(spec: str, dialect: Dialect | None, cases: list[Case]) -> list[Dialect | None]:
    """None is the engine's own. The plain reference has every dialect, so it takes those of the cases."""
    if dialect is None and spec.strip().lower() == "reference":
        return [*map(dialect_named, listed_dialects(cases))] or [None]
    return [dialect]


def check_engine(
    engine: Engine,
    cases: list[Case],
    on_progress: Progress | None = None,
    find_witness: FindWitness | None = None,
) -> CheckRun:
    """Runs those of the `cases` that apply. Every failure is new until a Baseline judges it."""
    started = time.monotonic()
    asked, left_out, excluded = applicable(cases, engine.dialect, can_switch_rules=is_reference(engine.spec))
    run = CheckRun(
        engine=engine.name,
        version=engine.version,
        dialect=engine.dialect.name,
        counts=dict.fromkeys(get_args(CheckStatus), 0),
        failures=[],
        left_out=left_out,
        dialect_code=dialect_code(engine.dialect),
        own_left_out=[case.id for case in cases if case.id in left_out and not case.is_in_corpus],
    )
    for first in range(0, len(asked), _CASES_PER_BATCH):
        batch = asked[first : first + _CASES_PER_BATCH]
        for case, answers in zip(batch, _ask(engine, batch), strict=True):
            _record(run, engine, case, answers)
        if on_progress:
            on_progress(len(run.cases), len(asked))
    _watch_excluded(run, engine, excluded, find_witness)
    run.seconds = round(time.monotonic() - started, 3)
    return run


def _watch_excluded(
    run: CheckRun,
    engine: Engine,
    excluded: list[tuple[Case, frozenset[str]]],
    find_witness: FindWitness | None,
) -> None:
    """No dialect file excuses a crash, or an engine that contradicts itself."""
    dialect = engine.dialect
    replies = engine.hastily(
        lambda: engine.ask([case.request for case, _ in excluded], one_fault_a_pattern=True)
    )
    for (case, codes), answers in zip(excluded, replies, strict=True):
        code = main_exclusion(codes, dialect)
        run.excluded[code] = run.excluded.get(code, 0) + len(answers)
        wrong = [n for n, answer in enumerate(answers) if not case.checks[n].accepts(answer)]
        if not wrong:
            continue
        index = next((n for n in wrong if answers[n] == NoResult("crash")), wrong[0])
        question, answer = case.request.question(case.checks[index].subject), answers[index]
        witness = find_witness(question, answer) if find_witness and codes.isdisjoint(dialect.lacks) else ""
        if witness or answer == NoResult("crash"):
            failure = _failure(case, index + 1, answer, rule_on(question, dialect))
            failure.witness = witness
            run.failures.append(failure)
            run.cases.append(CaseResult(id=case.id, status="fail", clauses=case.clauses, checks=len(answers)))
            run.counts["fail"] += 1
            run.excluded[code] -= 1
            del run.left_out[case.id]
    run.own_left_out = [id for id in run.own_left_out if id in run.left_out]


def _ask(engine: Engine, cases: list[Case]) -> Iterator[list[Answer]]:
    """A case that switches rules reaches only the reference, which answers it in this process."""
    replies = iter(engine.ask([case.request for case in cases if not needs_switching(case, engine.dialect)]))
    for case in cases:
        if needs_switching(case, engine.dialect):
            yield [
                ruling.answer for ruling in rule_on_request(case.request, engine.dialect.switched(case.rules))
            ]
        else:
            yield next(replies)


def _record(run: CheckRun, engine: Engine, case: Case, answers: list[Answer]) -> None:
    messages: dict[CheckStatus, str] = {}
    unjudged: dict[int, CheckStatus] = {}
    for number, (check, answer) in enumerate(zip(case.checks, answers, strict=True), 1):
        status: CheckStatus = "pass"
        message = ""
        if isinstance(answer, NoResult) and (answer.kind == "limit" or answer.kind == "unsupported"):
            status, message = answer.kind, answer.detail
        elif not check.accepts(answer):
            question, dialect = case.request.question(check.subject), engine.dialect.switched(case.rules)
            ruling = rule_on(question, dialect)
            # A case that departs from the reference has settled the point itself.
            is_open = check.accepts(ruling.answer) and excusing_points(question, dialect, ruling, answer)
            if is_open and not is_reference(engine.spec):
                status, message = "unspecified", "; ".join(map(meaning_of, ruling.open_points))
            else:
                status = "fail"
                run.failures.append(_failure(case, number, answer, ruling))
        run.counts[status] += 1
        messages.setdefault(status, message)
        if status not in ("pass", "fail"):
            unjudged[number] = status
    worst = min(messages, key=_WORST_FIRST.index)
    run.cases.append(
        CaseResult(
            id=case.id,
            status=worst,
            clauses=case.clauses,
            message=messages[worst],
            checks=len(answers),
            unjudged=unjudged,
        )
    )


def _failure(case: Case, number: int, answer: Answer, ruling: Ruling) -> Failure:
    check = case.checks[number - 1]
    return Failure(
        id=case.id,
        pattern=case.pattern,
        flags=case.flags,
        mode=case.mode,
        subject=check.subject.text,
        start=check.subject.start,
        operation=case.operation,
        subject_number=number,
        expected=check.wanted(answer, ruling.answer),
        actual=stored(answer),
        message=answer.detail if isinstance(answer, NoResult) else "",
        clauses=case.clauses,
    )


def answered_nothing(run: CheckRun) -> bool:
    """Whether no check got a match, a "no match" or a rejection."""
    deaths = sum(failure.actual in ("crash", "hang") for failure in run.failures)
    return run.counts["pass"] + run.counts["unspecified"] + run.counts["fail"] == deaths
