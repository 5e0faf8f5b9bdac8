"""Campaigns on a terminal: each finding, then a summary for each engine."""

from collections import Counter
from collections.abc import Iterator

import click

from regexam.fuzz.findings import Campaign, Finding
from regexam.fuzz.triage.grouping import precedence
from regexam.reports.gate_text import caveats, exclusion_text, gating_lines, judged_share, row_lines
from regexam.reports.outcome import campaign_has_news, is_news
from regexam.reports.run import Run
from regexam.reports.terminal import print_lines, status_heading
from regexam.reports.terminal.gating import fixed_lines, loss_lines, old_build_lines
from regexam.reports.text import (
    counted,
    finding_lines,
    one_line,
    some_of,
    visible,
)

_COLOURS = {
    "crash": "red",
    "hang": "red",
    "bug": "red",
    "difference": "cyan",
    "dialect": "cyan",
    "unspecified": "blue",
}
_MOST_BEST = 3


def print_campaigns(run: Run, verbose: bool) -> None:
    print_findings(run, verbose)
    print_lines(line for campaign in run.campaigns for line in fixed_lines(campaign))
    print_campaign_summaries(run)


def print_findings(run: Run, verbose: bool) -> None:
    """With `verbose`, also the findings that do not fail the run, and every finding's other examples."""
    shown = [finding for finding in run.findings if verbose or is_news(finding)]
    brief = [] if verbose else [finding for finding in shown if finding.verdict == "difference"]
    print_lines(line for finding in shown if finding not in brief for line in _full_lines(finding, verbose))
    print_lines(_difference_lines(brief))


def best_finding_lines(run: Run) -> Iterator[str]:
    """The few that a maintainer should read first: the best of each engine in turn, and each cause once."""
    news = sorted(
        filter(is_news, run.findings),
        key=lambda each: (precedence(each)[0], not each.witness, precedence(each)),
    )
    faults = list({each.id: each for each in reversed(news) if each.verdict != "difference"}.values())[::-1]
    turns: Counter[str] = Counter()

    def turn(finding: Finding) -> tuple[bool, int]:
        turns[finding.engine] += 1
        return finding.verdict not in ("crash", "hang", "bug"), turns[finding.engine]

    for finding in sorted(faults, key=turn)[:_MOST_BEST]:
        yield from _full_lines(finding, verbose=False)
    yield from _difference_lines([each for each in news if each.verdict == "difference"], _MOST_BEST)


def _full_lines(finding: Finding, verbose: bool) -> list[str]:
    return [_heading(finding), *(f"  {line}" for line in finding_lines(finding, verbose)), ""]


def _difference_lines(findings: list[Finding], most: int | None = None) -> Iterator[str]:
    word = click.style("DIFFERENCE", fg=_COLOURS["difference"], bold=True)
    for each in findings[:most]:
        yield f"{word} {visible(f'{each.id}  [{each.engine}]  {each.feature}')}: {one_line(each)}"
        if each.inputs:
            yield visible(f"  inputs   {some_of(each.inputs)}")
    if findings:
        rest = f"The report has {len(findings[most:]):,} more. " if most and findings[most:] else ""
        yield from (f"{rest}To accept a difference, list its feature under `differs:` in a dialect file.", "")


def print_campaign_summaries(run: Run) -> None:
    print_lines(line for campaign in run.campaigns for line in loss_lines(campaign, verbose=True))
    print_lines(old_build_lines(run))
    print_lines(line for campaign in run.campaigns for line in _summary_lines(campaign))
    print_lines(map(visible, (*run.gaps, *caveats(run))))


def _heading(finding: Finding) -> str:
    verdict = click.style(finding.verdict.upper(), fg=_COLOURS.get(finding.verdict, "yellow"), bold=True)
    standing = "" if finding.standing == "new" else f", {finding.standing}"
    rest = f"{finding.id}  [{finding.engine} as {finding.dialect}]  {counted(finding.hits, 'hit')}{standing}"
    return f"{verdict} {visible(rest)}"


def _summary_lines(campaign: Campaign) -> Iterator[str]:
    is_green = campaign.checks > 0 and campaign.is_whole and not campaign_has_news(campaign)
    heading = status_heading(
        is_green, campaign.engine, campaign.version, campaign.dialect, judged_share((), [campaign])
    )
    kinds = Counter("known" if each.standing == "known" else each.verdict for each in campaign.findings)
    detail = f" ({', '.join(f'{number} {kind}' for kind, number in kinds.items())})" if kinds else ""
    yield f"{heading}: {counted(len(campaign.findings), 'finding')}{detail}"
    yield (
        f"  {counted(campaign.patterns, 'pattern')} and {counted(campaign.checks, 'check')} "
        f"in {campaign.seconds:.1f} s, with seed {campaign.seed}; "
        f"{campaign.unsupported:,} unsupported, {campaign.limits:,} at a limit"
        + (f"; the reference does not model {campaign.gaps:,} of the unsupported" if campaign.gaps else "")
    )
    if campaign.excluded:
        yield f"  {exclusion_text(campaign.excluded)}"
    yield from (f"  {line}" for line in (*row_lines(campaign), *gating_lines(campaign)))
