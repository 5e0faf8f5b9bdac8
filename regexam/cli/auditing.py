"""Checks engines and then fuzzes them, within one budget of time."""

import sys
import time
from dataclasses import replace
from pathlib import Path

from regexam.cli.checking import check_engines
from regexam.cli.fuzzing import fuzz_engines
from regexam.conformance.cases import load_corpus
from regexam.conformance.runner import answered_nothing
from regexam.fuzz.campaign.plan import Plan
from regexam.reference_engine.dialect import Dialect
from regexam.reports.run import Run
from regexam.reports.text import counted, visible

# Kept back for the last shrinking and the report.
_CLOSING_SHARE = 0.04
# In less time than this, more processes cost more to start than they gain.
_SECONDS_FOR_WORKERS = 6.0


def audit_engines(
    run: Run, dialect: Dialect | None, plan: Plan, timeout: float, out: Path, started: float
) -> None:
    """Fills in `run` for the engines that it has `asked`. The plan's seconds count from `started`."""
    answering = [spec for spec in run.asked if _check(run, spec, dialect, timeout)]
    # The plain reference cannot differ from itself.
    specs = [spec for spec in answering if spec != "reference"]
    if plan.seconds is None:
        fuzz_engines(run, specs, dialect, plan, timeout, out)
        return
    deadline = started + plan.seconds * (1 - _CLOSING_SHARE)
    for number, spec in enumerate(specs):
        share = max(deadline - time.monotonic(), 0.0) / (len(specs) - number)
        if number and not share:
            run.gaps.append(f"The audit had no time left to fuzz {', '.join(specs[number:])}.")
            return
        jobs = plan.jobs if share >= _SECONDS_FOR_WORKERS else 1
        fuzz_engines(run, [spec], dialect, replace(plan, seconds=share, jobs=jobs), timeout, out)


def _check(run: Run, spec: str, dialect: Dialect | None, timeout: float) -> bool:
    """Returns whether the engine answered. A partial check would change its verdict with the load."""
    checked = check_engines([spec], dialect, load_corpus(), timeout)
    run.checks += checked.checks
    run.engine_faults |= checked.engine_faults
    if checked.checks:
        cases = counted(len({result.id for check in checked.checks for result in check.cases}), "case")
        failing = len({failure.id for check in checked.checks for failure in check.failures})
        print(f"{visible(checked.checks[0].engine)}: {failing:,} of {cases} fail", file=sys.stderr)
    return not (checked.engine_faults or all(map(answered_nothing, checked.checks)))
