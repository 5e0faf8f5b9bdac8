"""Checks several engines, so that one which cannot be run costs only its own results."""

from collections.abc import Sequence

from regexam.conformance.cases import Case
from regexam.conformance.cases.applicability import FEW_CASES, nothing_applies
from regexam.conformance.engines.catalogue import EMBEDDED
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.results import CheckRun
from regexam.conformance.runner import FindWitness, check_engine, dialects_to_check
from regexam.reference_engine.dialect import Dialect
from regexam.reports.run import Run
from regexam.reports.terminal.progress import showing_progress
from regexam.reports.text import counted, visible


def check_engines(specs: Sequence[str], dialect: Dialect | None, cases: list[Case], timeout: float) -> Run:
    """Raises InputError if no case applies to one of the `specs`, which would otherwise pass unexamined.

    With no `specs`, checks those of the embedded engines to which some case applies.
    """
    run = Run(asked=list(specs or EMBEDDED))
    idle = []
    for spec in run.asked:
        try:
            for each in dialects_to_check(spec, dialect, cases):
                with showing_progress(spec) as on_progress, Engine(spec, each, timeout) as engine:
                    check = check_engine(engine, cases, on_progress, _witness_finder(engine))
                if check.cases:
                    run.checks.append(check)
                else:
                    idle.append(nothing_applies(check.engine, check.dialect, cases, check.left_out))
        except EngineError as error:
            run.engine_faults[spec] = str(error)
    if idle and (specs or not (run.checks or run.engine_faults)):
        raise InputError("\n".join(idle))
    return run


def few_cases(checks: list[CheckRun]) -> list[str]:
    """A warning for each engine to which little of the whole corpus applies."""
    return [
        visible(
            f"The corpus has only {counted(len(check.cases), 'case')} for {check.engine} as {check.dialect}, "
            "so a pass shows little; `regexam fuzz` asks far more."
        )
        for check in checks
        if sum(len(each.cases) for each in checks if each.engine == check.engine) < FEW_CASES
    ]


def _witness_finder(engine: Engine) -> FindWitness | None:
    if not engine.dialect.differs:
        return None
    # It loads much of the fuzzer, which a check seldom needs.
    from regexam.fuzz.triage.witnesses import witnesses_for

    return witnesses_for(engine).find
