"""How far the work has come, on standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from regexam.conformance.runner import Progress
from regexam.fuzz.findings import Campaign
from regexam.reports.text import counted, shortened, visible

# Importing it would load the whole fuzzer, which `check` does not need.
if TYPE_CHECKING:
    from regexam.fuzz.campaign.plan import Plan

CampaignProgress = Callable[[Campaign], None]

_SECONDS_BETWEEN_LINES = 10.0
_LONGEST_PATTERN = 60


@contextmanager
def showing_progress(label: str) -> Iterator[Progress | None]:
    """A bar on standard error, if that is a terminal. It is gone when the work is done."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(visible(label), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


class _Meter:
    """How far a campaign has come. A resumed one starts from what it had done `before`."""

    def __init__(self, plan: "Plan", before: Campaign | None) -> None:
        self._plan = plan
        self._started = time.monotonic()
        self._patterns, self._checks = (before.patterns, before.checks) if before else (0, 0)
        self._shown = len(before.findings) if before else 0

    def new_findings(self, campaign: Campaign) -> Iterator[str]:
        for finding in campaign.findings[self._shown :]:
            pattern = visible(shortened(finding.pattern, _LONGEST_PATTERN), finding.mode)
            yield f"found {finding.id}  {finding.verdict:<11} {pattern}"
        self._shown = len(campaign.findings)

    def reading(self, campaign: Campaign) -> tuple[float, str]:
        """The share that is done, and the figures as a line."""
        elapsed = max(time.monotonic() - self._started, 1e-3)
        estimates = [] if self._plan.seconds is None else [self._plan.seconds - elapsed]
        if self._plan.patterns is not None:
            rate = max(campaign.patterns - self._patterns, 1) / elapsed
            estimates.append((self._plan.patterns / self._plan.shard.of - campaign.patterns) / rate)
        left = max(min(estimates, default=0.0), 0.0)
        figures = (
            counted(campaign.patterns, "pattern"),
            f"{(campaign.checks - self._checks) / elapsed:,.0f} checks/s",
            counted(len(campaign.findings), "finding"),
            f"{left:.0f} s left",
        )
        return elapsed / (elapsed + left), ", ".join(figures)


@contextmanager
def showing_campaign(label: str, plan: "Plan", before: Campaign | None = None) -> Iterator[CampaignProgress]:
    """On standard error: a live bar if that is a terminal, and otherwise a plain line now and then."""
    meter, label = _Meter(plan, before), visible(label)
    if not sys.stderr.isatty():
        yield _plain_lines(label, meter)
        return
    from rich import progress
    from rich.console import Console

    console = Console(stderr=True, markup=False, highlight=False, emoji=False)
    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(bar_width=12),
        progress.TextColumn("{task.fields[figures]}", markup=False),
    )
    with progress.Progress(*columns, console=console, transient=True, refresh_per_second=4) as bar:
        task = bar.add_task(label, total=1.0, figures="starting")

        def show(campaign: Campaign) -> None:
            for line in meter.new_findings(campaign):
                console.print(line)
            share, figures = meter.reading(campaign)
            bar.update(task, completed=share, figures=figures)

        yield show


def _plain_lines(label: str, meter: _Meter) -> CampaignProgress:
    due = time.monotonic()

    def show(campaign: Campaign) -> None:
        nonlocal due
        lines = list(meter.new_findings(campaign))
        if time.monotonic() >= due:
            due = time.monotonic() + _SECONDS_BETWEEN_LINES
            lines.append(meter.reading(campaign)[1])
        for line in lines:
            print(f"{label}: {line}", file=sys.stderr, flush=True)

    return show
