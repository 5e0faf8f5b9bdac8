"""Holds the results of cases to a baseline, and writes them into one."""

from collections import defaultdict
from collections.abc import Iterator

from regexam.conformance.answer_text import answer_text
from regexam.conformance.engines.protocol import INTERNAL_ERROR
from regexam.conformance.gate.baseline import Accepted, Baseline, CaseEntry, Unjudged, WrongAnswers
from regexam.conformance.gate.codes import code_of
from regexam.conformance.results import CaseResult, CheckRun, Loss, gathered_losses


def judge_check(run: CheckRun, baseline: Baseline | None, strict: bool = False) -> None:
    """Sets the standing of each failure, and lists what was lost and the entries that no longer hold."""
    accepted = baseline.engines[run.engine] if baseline else Accepted()
    _judge_failures(run, accepted)
    is_recorded = bool(accepted.dialects or (baseline and baseline.lacks(run.engine)))
    run.is_recorded = None if baseline is None else is_recorded
    run.losses, run.gained = [], 0
    if accepted.dialects and run.dialect_code not in accepted.dialects:
        run.losses.append(Loss("dialect", f"was {', '.join(accepted.dialects)}, is now {run.dialect_code}"))
    if is_recorded or strict:
        # With no record to go by, an answer on an open point is still an answer.
        run.losses += gathered_losses(_lost(run, accepted, with_open=bool(accepted.dialects)))
    if strict and not accepted.dialects:
        run.losses += gathered_losses(("left-out", run.left_out[id], id) for id in run.own_left_out)
    if accepted.unjudged:
        passing = (result.id for result in run.cases if result.status == "pass")
        run.gained = sum(code_of(id) in accepted.unjudged for id in passing)


def _judge_failures(run: CheckRun, accepted: Accepted) -> None:
    wrong = _wrong_answers(run)
    for failure in run.failures if not accepted.dialects else ():
        # Format 1 lists an internal error of a compiler as a rejection.
        listed = accepted.cases.get(failure.id, CaseEntry()).actual or {}
        if INTERNAL_ERROR in failure.message and listed.get(failure.subject_number) == "error":
            wrong[failure.id][failure.subject_number] = "error"
    for failure in run.failures:
        entry = accepted.cases.get(failure.id)
        failure.reason = entry.reason if entry else ""
        if entry is None:
            failure.standing = "new"
        else:
            failure.standing = "changed" if entry.actual and entry.actual != wrong[failure.id] else "known"
    run.fixed, run.unanswered = [], []
    for result in run.cases:
        entry = accepted.cases.get(result.id)
        if entry and result.id not in wrong:
            run.fixed.append(result.id)
        elif entry and result.status != "fail" and entry.actual != wrong[result.id]:
            run.unanswered.append(result.id)


def _lost(run: CheckRun, accepted: Accepted, with_open: bool) -> Iterator[tuple[str, str, str]]:
    """The status, reason and id of each case that gets less of a verdict than the baseline lists."""
    for result in run.cases:
        if not result.unjudged or result.id in run.unanswered or result.id in run.fixed:
            continue
        for number, status in result.unjudged.items():
            names = result.id, _subject_name(result.id, number)
            listed = [
                accepted.unjudged[code].status for code in map(code_of, names) if code in accepted.unjudged
            ]
            is_open = status == "unspecified"
            if (is_open and with_open and not listed) or (not is_open and set(listed) <= {"unspecified"}):
                yield status, _reason(result, status), result.id
                break


def accept_checks(runs: list[CheckRun], baseline: Baseline) -> None:
    """Lists today's failures and drops what now passes. Entries for cases that did not run stay."""
    for engine in dict.fromkeys(run.engine for run in runs):
        own, accepted = [run for run in runs if run.engine == engine], baseline.engines[engine]
        dialects = {run.dialect_code for run in own}
        if dialects.isdisjoint(accepted.dialects):
            accepted.dialects, accepted.unjudged = [], {}
        accepted.dialects = sorted(dialects.union(accepted.dialects))
        _accept_failures(own, accepted)
        _accept_unjudged(own, accepted)


def _accept_failures(runs: list[CheckRun], accepted: Accepted) -> None:
    failing = set()
    for run in runs:
        wrong = _wrong_answers(run)
        for result in run.cases:
            id = result.id
            if result.status == "fail" or (id in wrong and id in accepted.cases and id not in failing):
                accepted.cases[id] = accepted.cases.get(id, CaseEntry())._replace(actual=wrong[id])
                failing.add(id)
    # Only now, as the engine may have been checked in several dialects and fail in one of them.
    for id in {result.id for run in runs for result in run.cases} - failing:
        accepted.cases.pop(id, None)


def _accept_unjudged(runs: list[CheckRun], accepted: Accepted) -> None:
    results = [result for run in runs for result in run.cases]
    earlier = {}
    for result in results if accepted.unjudged else ():
        for name in (result.id, *(_subject_name(result.id, n) for n in range(1, result.checks + 1))):
            if listed := accepted.unjudged.pop(code_of(name), None):
                earlier[name] = listed
    for result in results:
        names = {_subject_name(result.id, number): status for number, status in result.unjudged.items()}
        if len(names) == result.checks and len(statuses := set(names.values())) == 1:
            names = {result.id: statuses.pop()}
        for name, status in names.items():
            # A message may vary from run to run, and the file should not.
            is_as_listed = name in earlier and earlier[name].status == status
            reason = earlier[name].reason if is_as_listed else _reason(result, status)
            accepted.unjudged[code_of(name)] = Unjudged(status, reason, name)


def _subject_name(id: str, number: int) -> str:
    return f"{id}, subject {number}"


def _reason(result: CaseResult, status: str) -> str:
    return result.message if result.status == status else ""


def _wrong_answers(run: CheckRun) -> dict[str, WrongAnswers]:
    wrong: dict[str, WrongAnswers] = defaultdict(dict)
    for failure in run.failures:
        wrong[failure.id][failure.subject_number] = answer_text(failure.actual)
    unanswered = {
        each.id: {1: str(each.status)} for each in run.cases if each.status in ("limit", "unsupported")
    }
    return {**wrong, **unanswered}
