"""Checks several engines, so that one which cannot be run costs only its own results."""

from collections.abc import Sequence

from regexam.conformance.cases import Case
from regexam.conformance.cases.applicability import nothing_applies
from regexam.conformance.engines.catalogue import EMBEDDED
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.runner import check_engine, dialects_to_check
from regexam.reference_engine.dialect import Dialect
from regexam.reports.run import Run
from regexam.reports.terminal.progress import showing_progress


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
                    check = check_engine(engine, cases, on_progress)
                if check.cases:
                    run.checks.append(check)
                else:
                    idle.append(nothing_applies(check.engine, check.dialect, cases, check.left_out))
        except EngineError as error:
            run.engine_faults[spec] = str(error)
    if idle and (specs or not (run.checks or run.engine_faults)):
        raise InputError("\n".join(idle))
    return run
