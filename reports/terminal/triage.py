"""What `triage` found, on a terminal: the findings that stand, then what became of each saved one."""

from collections import Counter
from collections.abc import Iterator

import click

from regexam.conformance.answer_text import answer_text
from regexam.fuzz.findings import Campaign, Replay, ReplayOutcome
from regexam.reports.run import Run
from regexam.reports.terminal import print_lines
from regexam.reports.terminal.findings import print_campaign_summaries, print_findings
from regexam.reports.text import counted, shortened, visible

_COLOURS: dict[ReplayOutcome, str] = {
    "fixed": "green",
    "still wrong": "red",
    "changed": "yellow",
    "unanswered": "yellow",
}
_LONGEST_PATTERN = 60


def print_triage(run: Run, verbose: bool) -> None:
    print_findings(run, verbose)
    print_lines(line for campaign in run.campaigns for line in _replay_lines(campaign))
    print_campaign_summaries(run)


def _replay_lines(campaign: Campaign) -> Iterator[str]:
    if not campaign.replays:
        return
    today = f"{campaign.engine} {campaign.version}".strip()
    outcomes = Counter(replay.outcome for replay in campaign.replays)
    figures = ", ".join(f"{outcomes[outcome]} {outcome}" for outcome in _COLOURS if outcomes[outcome])
    yield f"Replayed {counted(len(campaign.replays), 'finding')} on {visible(today)}: {figures}"
    for replay in campaign.replays:
        outcome = click.style(f"{replay.outcome:<11}", fg=_COLOURS[replay.outcome])
        pattern = visible(shortened(replay.was.pattern, _LONGEST_PATTERN), replay.was.mode)
        notes = "; ".join(_notes(replay, today))
        yield f"  {outcome}  {visible(replay.id)}  {pattern}" + (f"  ({visible(notes)})" if notes else "")
    yield ""


def _notes(replay: Replay, today: str) -> Iterator[str]:
    if replay.note:
        yield replay.note
    elif replay.outcome == "changed":
        yield f"was {answer_text(replay.was.actual)}, now {answer_text(replay.actual)}"
    if replay.found_in != today:
        yield f"found in {replay.found_in}"
