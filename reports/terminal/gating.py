"""What an engine has lost, and what it has had fixed, on a terminal."""

from collections.abc import Iterator

import click

from regexam.conformance.results import CheckRun, Failure
from regexam.fuzz.findings import Campaign, Finding
from regexam.reports.gate_text import against_lines, fixed_findings, fixed_since_old, loss_text, parts_of
from regexam.reports.run import Run
from regexam.reports.text import counted, one_line, visible

_MOST_LOSSES_SHOWN = 8
_MOST_LISTED = 5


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


def old_build_lines(run: Run) -> Iterator[str]:
    """What is fixed and what both builds get wrong, a few lines each, and then the figures."""
    for part in (each for each in parts_of(run) if each.against):
        wrong: list[Failure] | list[Finding] = part.failures if isinstance(part, CheckRun) else part.findings
        in_both = {each.id: one_line(each) for each in wrong if each.standing == "known"}
        for word, colour, items in (
            ("FIXED", "green", fixed_since_old(part)),
            ("WRONG IN BOTH", "yellow", in_both),
        ):
            heading = click.style(word, fg=colour, bold=True)
            yield from (
                f"{heading} {visible(id)}  {text}".rstrip() for id, text in [*items.items()][:_MOST_LISTED]
            )
            if len(items) > _MOST_LISTED:
                yield f"{heading} {len(items) - _MOST_LISTED:,} more, which the report lists"
    yield from against_lines(run)
