"""Campaigns on a terminal: progress while they run, then each finding and a summary."""

import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from regexam.fuzz.findings import Campaign, Finding
from regexam.reports.outcome import is_news
from regexam.reports.terminal import print_lines
from regexam.reports.text import (
    comparison_lines,
    counted,
    engine_lines,
    message_line,
    question_lines,
    shortened,
    visible,
)

if TYPE_CHECKING:
    from regexam.fuzz.campaign.plan import Plan

Progress = Callable[[Campaign], None]

_COLOURS = {"crash": "red", "hang": "red", "bug": "red", "dialect": "cyan", "unspecified": "blue"}
_SECONDS_BETWEEN_LINES = 10.0
_LONGEST_PATTERN = 60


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
def showing_campaign(label: str, plan: "Plan", before: Campaign | None = None) -> Iterator[Progress]:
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


def _plain_lines(label: str, meter: _Meter) -> Progress:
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


def print_campaigns(campaigns: list[Campaign], verbose: bool = False) -> None:
    """With `verbose`, also the findings that do not fail the run, and every finding's other examples."""
    findings = (finding for campaign in campaigns for finding in campaign.findings)
    print_findings((finding for finding in findings if verbose or is_news(finding)), verbose)
    print_campaign_summaries(campaigns)


def print_findings(findings: Iterable[Finding], verbose: bool = False) -> None:
    for finding in findings:
        print_lines([_heading(finding), *(f"  {line}" for line in finding_lines(finding, verbose)), ""])


def print_campaign_summaries(campaigns: list[Campaign]) -> None:
    print_lines(line for campaign in campaigns for line in _summary_lines(campaign))


def _heading(finding: Finding) -> str:
    verdict = click.style(finding.verdict.upper(), fg=_COLOURS.get(finding.verdict, "yellow"), bold=True)
    standing = "" if finding.standing == "new" else f", {finding.standing}"
    rest = f"{finding.id}  [{finding.engine} as {finding.dialect}]  {counted(finding.hits, 'hit')}{standing}"
    return f"{verdict} {visible(rest)}"


def finding_lines(finding: Finding, verbose: bool = False) -> list[str]:
    lines = question_lines(*finding.question)
    lines += comparison_lines(finding.expected, finding.actual, finding.subject, finding.mode)
    lines += engine_lines(finding.message)
    notes = {
        "why": finding.explanation,
        "cured by": ", or ".join(finding.cured_by if verbose else finding.cured_by[:1]),
        "baseline": finding.reason,
    }
    lines += (message_line(label, note) for label, note in notes.items() if note)
    if verbose:
        lines += (message_line("also", example.pattern) for example in finding.examples)
    return lines


def _summary_lines(campaign: Campaign) -> Iterator[str]:
    is_green = campaign.checks and not any(map(is_news, campaign.findings))
    word = click.style("ok" if is_green else "FAILED", fg="green" if is_green else "red", bold=True)
    engine = visible(" ".join(filter(None, (campaign.engine, campaign.version, "as", campaign.dialect))))
    kinds = Counter("known" if each.standing == "known" else each.verdict for each in campaign.findings)
    detail = f" ({', '.join(f'{number} {kind}' for kind, number in kinds.items())})" if kinds else ""
    yield f"{word} {engine}: {counted(len(campaign.findings), 'finding')}{detail}"
    yield (
        f"  {counted(campaign.patterns, 'pattern')} and {counted(campaign.checks, 'check')} "
        f"in {campaign.seconds:.1f} s, with seed {campaign.seed}; "
        f"{campaign.unsupported:,} unsupported, {campaign.limits:,} at a limit"
    )
