"""Fuzzes several engines in turn, so that one which fails costs only the rest of its own campaign."""

import sys
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from regexam.cli.gate import Gate
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError, InputError
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.campaign.resuming import find_resumable, remaining_plan, require_same_baseline
from regexam.fuzz.campaign.runner import run_campaign
from regexam.fuzz.campaign.saving import saved_campaigns
from regexam.fuzz.findings import Campaign
from regexam.fuzz.gate.keeper import Keeper
from regexam.fuzz.triage.grouping import in_order
from regexam.reference_engine.dialect import Dialect
from regexam.reports.run import Run
from regexam.reports.terminal.progress import showing_campaign
from regexam.reports.text import visible


def fuzz_engines(
    run: Run,
    specs: Sequence[str],
    dialect: Dialect | None,
    plan: Plan,
    timeout: float,
    out: Path,
    gate: Gate,
    resume_given: frozenset[str] | None = None,
    budget: int | None = None,
) -> None:
    """Adds campaigns and faults to `run`, which keeps what was found even if this is interrupted.

    The engines share the plan's seconds, and each gets all its patterns. To resume, give the names of
    the plan's fields that the user has set; the others come from the saved campaign.
    """
    if resume_given is not None and next(saved_campaigns(out), None) is None:
        raise InputError(f"there is no campaign to resume in {out}")
    started = time.monotonic()
    for number, spec in enumerate(specs):
        try:
            with Engine(spec, dialect, timeout, budget) as engine:
                keeper, share = gate.keeper(engine), plan
                if plan.seconds is not None:
                    left = max(plan.seconds - (time.monotonic() - started), 0.0)
                    share = replace(plan, seconds=left / (len(specs) - number))
                _fuzz_engine(run, engine, share, out, keeper, resume_given)
        except EngineError as error:
            run.engine_faults[spec] = str(error)


def _fuzz_engine(
    run: Run, engine: Engine, plan: Plan, out: Path, keeper: Keeper, resume_given: frozenset[str] | None
) -> None:
    resumed = latest = None
    if resume_given is not None:
        if resumed := find_resumable(out, engine, plan, resume_given):
            plan, latest = remaining_plan(resumed[1], plan, resume_given), resumed[1].campaign
            require_same_baseline(*resumed, keeper.known(plan))
        note = (
            f"resuming after {latest.patterns:,} patterns"
            if latest
            else "nothing is saved, so starting afresh"
        )
        print(f"{visible(engine.name)}: {note}", file=sys.stderr)
    try:
        with showing_campaign(engine.name, plan, latest) as show:

            def on_progress(campaign: Campaign) -> None:
                nonlocal latest
                latest = campaign
                show(campaign)

            latest = run_campaign(engine, plan, on_progress, out, resumed, keeper.known(plan))
        run.campaigns.append(keeper.judged(latest, plan))
    except BaseException:
        if latest:
            latest.is_whole = False
            run.campaigns.append(in_order(latest))
        raise
