"""Checks engines and then fuzzes them, within one budget of time."""

import time
from dataclasses import replace
from pathlib import Path

from regexam.conformance.cases import load_corpus
from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.errors import EngineError
from regexam.conformance.notes import note
from regexam.conformance.runner import answered_nothing, dialects_to_check
from regexam.fuzz.campaign.plan import Plan
from regexam.library.checking import check_engines, few_cases
from regexam.library.fuzzing import fuzz_engines
from regexam.library.gate import Gate
from regexam.library.identifying import inferred_dialect
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import dialect_named
from regexam.reports.run import Run
from regexam.reports.text import counted, visible

# Kept back for the last shrinking and the report.
_CLOSING_SHARE = 0.04
# Beside other engines, the reference is checked only in the dialects of the five documents, which no
# engine here follows. All the rest would crowd out the engines under test.
_DOCUMENTS = ("gregex", "squeak", "glock", "oniguruma@6.9.2", "posix-ere", "posix-bre")
# In less time than this, more processes cost more to start than they gain.
_SECONDS_FOR_WORKERS = 6.0


def audit_engines(
    run: Run, dialect: Dialect | None, plan: Plan, timeout: float, out: Path, gate: Gate, started: float
) -> list[str]:
    """Fills in `run` for the engines that it has `asked`. The plan's seconds count from `started`.

    Returns a sentence on each dialect that was inferred.
    """
    dialects, notes = dict.fromkeys(run.asked, dialect), []
    for spec in () if dialect else run.asked:
        try:
            if parse_spec(spec).kind not in BUILTINS and (inferred := _inferred(spec, timeout, out)):
                dialects[spec] = inferred[0]
                notes.append(inferred[1])
        except EngineError as error:
            run.engine_faults[spec] = str(error)
            del dialects[spec]
    # Fuzzing should not pay for the inference.
    started = time.monotonic() if notes else started
    is_hurried = bool(plan.seconds) and len(run.asked) > 1
    answering = [spec for spec in dialects if _check(run, spec, dialects[spec], timeout, gate, is_hurried)]
    # The plain reference cannot differ from itself.
    specs = [spec for spec in answering if spec != "reference"]
    for number, spec in enumerate(specs):
        if plan.seconds is None:
            fuzz_engines(run, [spec], dialects[spec], plan, timeout, out, gate)
            continue
        deadline = started + plan.seconds * (1 - _CLOSING_SHARE)
        share = max(deadline - time.monotonic(), 0.0) / (len(specs) - number)
        if number and not share:
            run.gaps.append(f"The audit had no time left to fuzz {', '.join(specs[number:])}.")
            break
        jobs = plan.jobs if share >= _SECONDS_FOR_WORKERS else 1
        fuzz_engines(run, [spec], dialects[spec], replace(plan, seconds=share, jobs=jobs), timeout, out, gate)
    return notes


def _inferred(spec: str, timeout: float, out: Path) -> tuple[Dialect, str] | None:
    with Engine(spec, timeout=timeout) as engine:
        return None if engine.own_dialect_name else inferred_dialect(engine, out)


def _check(
    run: Run, spec: str, dialect: Dialect | None, timeout: float, gate: Gate, is_hurried: bool
) -> bool:
    """Returns whether the engine answered."""
    cases, checks = load_corpus(), []
    dialects = dialects_to_check(spec, dialect, cases)
    if is_hurried and len(dialects) > 1:
        dialects = [*map(dialect_named, _DOCUMENTS)]
    for each in dialects:
        checked = check_engines([spec], each, cases, timeout, gate)
        checks += checked.checks
        run.engine_faults |= checked.engine_faults
        if checked.engine_faults:
            break
    run.checks += checks
    run.gaps += few_cases(checks) if len(dialects) == 1 else ()
    if checks:
        asked = counted(len({result.id for check in checks for result in check.cases}), "case")
        failing = len({failure.id for check in checks for failure in check.failures})
        note(f"{visible(checks[0].engine)}: {failing:,} of {asked} fail")
    return spec not in run.engine_faults and not all(map(answered_nothing, checks))
