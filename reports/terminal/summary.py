"""The close of an audit or a report on a terminal: a line for each engine, then the verdict."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from regexam.reports.changes import MEANINGS, Changes
from regexam.reports.gate_text import caveats, exclusion_lines, gating_lines, parts_of
from regexam.reports.run import Run
from regexam.reports.summary import COLUMNS, Tone, headline, tested_engines
from regexam.reports.terminal import print_lines
from regexam.reports.terminal.gating import fixed_lines, loss_lines, old_build_lines
from regexam.reports.text import visible

_COLOURS: dict[Tone, str] = {"clear": "green", "partial": "yellow", "news": "red", "fault": "magenta"}
_MOST_CHANGES_LISTED = 20


def print_summary(
    run: Run,
    report: Path,
    changes: Changes | None = None,
    notes: Iterable[str] = (),
    details: Iterable[str] = (),
) -> None:
    tone, words, judged, detail = headline(run)
    print_lines(
        [
            *_engine_lines(run),
            *details,
            *notes,
            *old_build_lines(run),
            *exclusion_lines(run),
            *(line for part in parts_of(run) for line in loss_lines(part)),
            *(line for campaign in run.campaigns for line in fixed_lines(campaign)),
            *(_change_lines(changes) if changes else ()),
            click.style(f"{words} ({judged}).", fg=_COLOURS[tone], bold=True),
            detail,
            *(visible(f"{each.engine}: {line}") for each in run.campaigns for line in gating_lines(each)),
            *map(visible, (*run.gaps, *caveats(run))),
            f"Report: {report}",
        ]
    )


def _engine_lines(run: Run) -> Iterator[str]:
    rows = [[*map(visible, each.cells)] for each in tested_engines(run)]
    if not rows:
        return
    widths = [max(map(len, column)) for column in zip(COLUMNS, *rows, strict=True)]
    used = [any(column) for column in zip(*rows, strict=True)]
    for row in (COLUMNS, *rows):
        cells = zip(row, COLUMNS.values(), widths, used, strict=True)
        yield "  ".join(f"{text:{side}{width}}" for text, side, width, is_used in cells if is_used).rstrip()
    yield ""


def _change_lines(changes: Changes) -> Iterator[str]:
    yield f"Since {changes.since:%Y-%m-%d %H:%M %Z}, in cases and findings:"
    named = [(change, key) for key, change in (*changes.findings.items(), *changes.cases.items())]
    named += [(each.change, each.key) for each in changes.gone]
    for change, number in changes.counts().items():
        yield f"  {number:,} {change} ({MEANINGS[change]})"
        keys = [] if change in ("unchanged", "not run") else [key for each, key in named if each == change]
        for engine, _, id in keys[:_MOST_CHANGES_LISTED]:
            yield visible(f"    {id}  [{engine}]")
        if len(keys) > _MOST_CHANGES_LISTED:
            yield f"    and {len(keys) - _MOST_CHANGES_LISTED:,} more"
    yield ""
