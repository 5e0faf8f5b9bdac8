"""Runs a campaign: hands out batches, and enters their results in order."""

import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import ExitStack, closing
from pathlib import Path

from msgspec.structs import replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import InputError
from regexam.fuzz.campaign.batches import BatchResult, Explorer, Setup, Task
from regexam.fuzz.campaign.cluster import Cluster
from regexam.fuzz.campaign.crews import Crew, LocalWorkers, ThisProcess
from regexam.fuzz.campaign.ledger import Ledger
from regexam.fuzz.campaign.plan import BATCH_SIZE, Plan, horizon, stretches
from regexam.fuzz.campaign.saving import CampaignFile, SavedCampaign
from regexam.fuzz.campaign.targets import blank_record, surveyed_reach, target_of
from regexam.fuzz.findings import Campaign
from regexam.fuzz.gate.screen import NOTHING_KNOWN, Known
from regexam.fuzz.triage.grouping import in_order
from regexam.fuzz.triage.investigator import Investigator
from regexam.fuzz.triage.knowledge import Knowledge

# A new finding is saved at once, and mere progress this often.
_SAVE_SECONDS = 2.0


def run_campaign(
    engine: Engine,
    plan: Plan,
    on_progress: Callable[[Campaign], object] = lambda campaign: None,
    out: Path | None = None,
    resumed: tuple[Path, SavedCampaign] | None = None,
    known: Known = NOTHING_KNOWN,
) -> Campaign:
    """Fuzzes the engine against its `dialect`, saving in `out` as it goes.

    `on_progress` gets the campaign so far after every batch, with its findings in order of discovery.
    Wrong answers that are `known` are recorded, and make no finding.
    """
    started = time.time()
    ledger = resumed[1].ledger if resumed else _blank_ledger(engine, plan)
    if not resumed and next(stretches(plan, 0), None) is None:
        raise InputError(f"too few patterns for shard {plan.shard.number}: shards take {BATCH_SIZE} in turn")
    record = ledger.campaign.record or blank_record(engine, plan, known.reach or surveyed_reach(engine, plan))
    ledger = ledger._replace(campaign=replace(ledger.campaign, record=record))
    target = target_of(engine, plan, record.reach)
    setup = Setup(target, engine.version, engine.timeout, plan.strategy, plan.seed, known, engine.budget)
    earlier = ledger.campaign.seconds
    deadline = started + (float("inf") if plan.seconds is None else plan.seconds)
    file = CampaignFile(out, engine, plan, known, resumed[0] if resumed else None) if out else None

    def save(finished: bool = False) -> float:
        if file:
            file.save(ledger, None if plan.seconds is None else earlier + plan.seconds, finished)
        return time.time()

    def current() -> Ledger:
        return ledger

    def stamped(entered: Ledger) -> Ledger:
        return entered._replace(campaign=replace(entered.campaign, seconds=earlier + time.time() - started))

    with ExitStack() as running:
        investigator = running.enter_context(Investigator(engine))
        crew = running.enter_context(closing(_crew(plan, setup, investigator, running)))
        saved_at, finished = save(), False
        try:
            for task, result in _in_order(crew, plan, current, deadline):
                found = len(ledger.campaign.findings)
                ledger = stamped(ledger.after(task, result, investigator.confirmed))
                if len(ledger.campaign.findings) > found or time.time() > saved_at + _SAVE_SECONDS:
                    saved_at = save()
                on_progress(ledger.campaign)
            finished = True
        finally:
            save(finished)
    return in_order(ledger.campaign)


def _blank_ledger(engine: Engine, plan: Plan) -> Ledger:
    campaign = Campaign(
        engine=engine.name,
        version=engine.version,
        dialect=engine.dialect.name,
        seed=plan.seed,
        strategy=plan.strategy,
        patterns=0,
        checks=0,
        seconds=0.0,
        findings=[],
        shard=plan.shard,
    )
    return Ledger(campaign, plan.shard, 0, Knowledge(), ())


def _crew(plan: Plan, setup: Setup, investigator: Investigator, running: ExitStack) -> Crew:
    if plan.scheduler:
        return Cluster(setup, plan.scheduler)
    if plan.jobs > 1:
        return LocalWorkers(setup, plan.jobs)
    return ThisProcess(Explorer(setup, investigator, running))


def _in_order(
    crew: Crew, plan: Plan, ledger: Callable[[], Ledger], deadline: float
) -> Iterator[tuple[Task, BatchResult]]:
    """Each result is to be entered in the ledger before the next is asked for."""
    pending: deque[tuple[Task, Future[BatchResult]]] = deque()
    remaining = stretches(plan, ledger().position)
    upcoming = next(remaining, None)
    while upcoming or pending:
        unfinished = [future for _, future in pending if not future.done()]
        if pending and pending[0][1].done():
            task, future = pending.popleft()
            yield task, future.result()
        elif upcoming and len(unfinished) < crew.capacity and not _must_wait(upcoming[0], pending, plan):
            task = Task(*upcoming, ledger().knowledge_for(upcoming[0]), deadline)
            pending.append((task, crew.submit(task)))
            upcoming = next(remaining, None)
        else:
            crew.require_workers(is_late=time.time() > deadline)
            wait(unfinished, timeout=1.0, return_when=FIRST_COMPLETED)
        if time.time() > deadline:
            upcoming = None


def _must_wait(index: int, pending: deque[tuple[Task, Future[BatchResult]]], plan: Plan) -> bool:
    return bool(pending) and pending[0][0].index < horizon(index, plan.shard)
