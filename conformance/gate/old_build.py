"""Holds the results of cases to those of an older build: only what that one gets right can be red."""

from regexam.conformance.engines.engine import Engine
from regexam.conformance.results import Against, CheckRun, gathered_losses
from regexam.reference_engine.dialects import ALIASES

BOTH_WRONG = "The old build does not get it right either."


def other_dialect(new: Engine, old: Engine) -> str:
    """Unless the user chose the dialect, a new greeting can change what the builds are compared on."""
    is_the_greetings = ALIASES.get(own := new.own_dialect_name or "", own) == new.dialect.name
    then = ALIASES.get(named := old.own_dialect_name or "", named)
    return then if is_the_greetings and then != new.dialect.name else ""


def judge_against(new: CheckRun, old: CheckRun, dialect_before: str) -> None:
    """Both ran the same cases, in one dialect."""
    wrong_before = {(failure.id, failure.subject_number) for failure in old.failures}
    unjudged_before = {result.id: result.unjudged for result in old.cases}

    def was_right(id: str, number: int) -> bool:
        status = unjudged_before.get(id, {}).get(number, "pass")
        return status in ("pass", "unspecified") and (id, number) not in wrong_before

    for failure in new.failures:
        if not was_right(failure.id, failure.subject_number):
            failure.standing, failure.reason = "known", BOTH_WRONG
    lost = {
        result.id: (status, result.message if status == result.status else "", result.id)
        for result in new.cases
        for number, status in result.unjudged.items()
        if status != "unspecified" and was_right(result.id, number)
    }
    new.losses = gathered_losses(lost.values())
    regressed = {failure.id for failure in new.failures if failure.standing != "known"}.union(lost)
    failed_before = {id for id, _ in wrong_before}
    fixed = [result.id for result in new.cases if result.status == "pass" and result.id in failed_before]
    new.against = Against(
        engine=old.engine,
        version=old.version,
        other_dialect=dialect_before,
        regressed=len(regressed),
        fixed=len(fixed),
        both_wrong=len({failure.id for failure in new.failures} - regressed),
        fixed_ids=fixed,
    )
