"""Fuzzes several engines in turn, so that one which fails costs only the rest of its own campaign."""

import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from regexam.conformance.engines.catalogue import EMBEDDED_REAL
from regexam.conformance.engines.engine import DEFAULT_TIMEOUT, Engine
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.notes import note
from regexam.fuzz.against.referee import Referee
from regexam.fuzz.campaign.plan import DEFAULT_SECONDS, Plan, Shard
from regexam.fuzz.campaign.resuming import find_resumable, remaining_plan, require_same_baseline
from regexam.fuzz.campaign.runner import run_campaign
from regexam.fuzz.campaign.saving import saved_campaigns
from regexam.fuzz.findings import Campaign
from regexam.fuzz.gate.keeper import Keeper
from regexam.fuzz.pattern_files import load_patterns
from regexam.fuzz.strategies import SEEDED_STRATEGIES
from regexam.fuzz.triage.grouping import in_order
from regexam.library.arguments import (
    EngineName,
    Engines,
    PathName,
    Paths,
    dialect_of,
    gate_of,
    paths_of,
    specs_of,
)
from regexam.library.gate import Gate
from regexam.library.results import Results
from regexam.library.watching import WATCHER
from regexam.reference_engine.dialect import Dialect
from regexam.reports.run import Run
from regexam.reports.text import visible


def fuzz(
    engine: Engines = (),
    seeds: Paths = (),
    *,
    dialect: PathName | None = None,
    patterns: int | None = None,
    seconds: float | None = None,
    seed: int | None = None,
    strategy: str | None = None,
    regressions: bool | None = None,
    shard: tuple[int, int] | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    out: PathName | None = None,
    resume: bool = False,
    baseline: PathName | None = None,
    update_baseline: bool = False,
    strict: bool = False,
    against: EngineName | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    budget: int | None = None,
) -> Results:
    """Searches for wrong answers, as `regexam fuzz` does. With `out`, campaigns are saved there as they go.

    What is None has the command's default or, with `resume`, the saved campaign's value.
    """
    specs = specs_of(engine, timeout)
    gate = gate_of(specs, baseline, update_baseline, strict, against)
    settings: dict[str, Any] = {"patterns": patterns, "seconds": seconds, "seed": seed, "strategy": strategy}
    settings |= {"regressions": regressions, "shard": shard and Shard(*shard)}
    given = {name: value for name, value in settings.items() if value is not None}
    limit: dict[str, Any] = {} if given.keys() & {"seconds", "patterns"} else {"seconds": DEFAULT_SECONDS}
    held_to = dialect_of(dialect)
    plan = Plan(**given | limit, jobs=jobs, scheduler=scheduler, own_seeds=load_patterns(paths_of(seeds)))
    # Fuzzing the reference against itself would show nothing.
    run = Run(asked=specs or list(EMBEDDED_REAL))
    folder = None if out is None else Path(out)
    fuzz_engines(
        run, run.asked, held_to, plan, timeout, folder, gate, frozenset(given) if resume else None, budget
    )
    for name in sorted(
        {each.strategy for each in run.campaigns if plan.own_seeds}.difference(SEEDED_STRATEGIES)
    ):
        run.gaps.append(f"The {name} strategy did not use your patterns; mix and mutate do.")
    gate.judge(run)
    return Results(run)


def fuzz_engines(
    run: Run,
    specs: Sequence[str],
    dialect: Dialect | None,
    plan: Plan,
    timeout: float,
    out: Path | None,
    gate: Gate,
    resume_given: frozenset[str] | None = None,
    budget: int | None = None,
) -> None:
    """Adds campaigns and faults to `run`, which keeps what was found even if this is interrupted.

    The engines share the plan's seconds, and each gets all its patterns. To resume, give the names of
    the plan's fields that the user has set; the others come from the saved campaign.
    """
    if resume_given is not None and not (out and next(saved_campaigns(out), None)):
        raise InputError(f"there is no campaign to resume in {out}")
    started = time.monotonic()
    for number, spec in enumerate(specs):
        try:
            with Engine(spec, dialect, timeout, budget) as engine, gate.judge_of(engine) as keeper:
                engine.note_if_newer()
                share = plan
                if plan.seconds is not None:
                    left = max(plan.seconds - (time.monotonic() - started), 0.0)
                    share = replace(plan, seconds=left / (len(specs) - number))
                _fuzz_engine(run, engine, share, out, keeper, resume_given)
        except EngineError as error:
            run.engine_faults[spec] = str(error)


def _fuzz_engine(
    run: Run,
    engine: Engine,
    plan: Plan,
    out: Path | None,
    keeper: Keeper | Referee,
    resume_given: frozenset[str] | None,
) -> None:
    resumed = latest = None
    if out and resume_given is not None:
        if resumed := find_resumable(out, engine, plan, resume_given):
            plan, latest = remaining_plan(resumed[1], plan, resume_given), resumed[1].campaign
            require_same_baseline(*resumed, keeper.known(plan))
        where = (
            f"resuming after {latest.patterns:,} patterns"
            if latest
            else "nothing is saved, so starting afresh"
        )
        note(f"{visible(engine.name)}: {where}")
    try:
        with WATCHER.get().campaign(engine.name, plan, latest) as show:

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
