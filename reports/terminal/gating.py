"""What an engine has lost, and what it has had fixed, on a terminal."""

from collections.abc import Iterator

import click

from regexam.conformance.results import CheckRun
from regexam.fuzz.findings import Campaign
from regexam.reports.gate_text import fixed_findings, loss_text
from regexam.reports.text import counted, visible

_MOST_LOSSES_SHOWN = 8


def loss_lines(part: CheckRun | Campaign, verbose: bool = False) -> Iterator[str]:
    heading = f"{click.style('LOST', fg='red', bold=True)} {visible(f'[{part.engine} as {part.dialect}]')}"
    shown = part.losses if verbose else part.losses[:_MOST_LOSSES_SHOWN]
    yield from (f"{heading}  {loss_text(loss)}" for loss in shown)
    if rest := sum(loss.count for loss in part.losses[len(shown) :]):
        yield f"{heading}  {counted(rest, 'other')}, which --verbose lists"


def fixed_lines(campaign: Campaign) -> Iterator[str]:
    word = click.style("FIXED", fg="green", bold=True)
    for text in fixed_findings(campaign):
        yield f"{word} {text}  [{visible(campaign.engine)}]  --update-baseline drops it"
