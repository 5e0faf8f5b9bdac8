"""Checks on a terminal: failures in full, then a summary for each engine."""

from collections import Counter
from collections.abc import Iterator

import click

from regexam.conformance.results import CheckRun
from regexam.conformance.runner import answered_nothing
from regexam.reports.gate_text import caveats, judged_share
from regexam.reports.outcome import check_has_news
from regexam.reports.run import Run
from regexam.reports.terminal import print_lines, status_heading
from regexam.reports.terminal.gating import loss_lines
from regexam.reports.text import FIXED, UNANSWERED, counted, failure_lines, shortened, visible

_MOST_REASONS_SHOWN = 3
_MOST_LEFT_OUT_SHOWN = 5
_LONGEST_REASON = 100


def print_checks(checks: list[CheckRun], verbose: bool = False) -> None:
    """With `verbose`, also the known failures and each case that was not judged."""
    print_lines(line for check in checks for line in _detail_lines(check, verbose))
    print_lines(line for check in checks for line in _summary_lines(check))
    print_lines(map(visible, caveats(Run(checks=checks))))


def _heading(word: str, colour: str, check: CheckRun, id: str, detail: str = "") -> str:
    rest = f"{id}  [{check.engine} as {check.dialect}]{f'  {detail}' if detail else ''}"
    return f"{click.style(word, fg=colour, bold=True)} {visible(rest)}"


def _detail_lines(check: CheckRun, verbose: bool) -> Iterator[str]:
    headings = {"new": ("FAIL", "red"), "changed": ("CHANGED", "red"), "known": ("KNOWN", "yellow")}
    rejected = set()
    for failure in check.failures:
        if (verbose or failure.standing != "known") and failure.id not in rejected:
            # A rejection is the same for every subject, so one shows it.
            if failure.actual == "error":
                rejected.add(failure.id)
            detail = "the baseline lists other answers" if failure.standing == "changed" else ""
            yield _heading(*headings[failure.standing], check, failure.id, detail)
            yield from (f"  {line}" for line in failure_lines(failure))
            yield ""
    yield from (_heading("FIXED", "red", check, id, FIXED) for id in check.fixed)
    yield from (_heading("CHANGED", "red", check, id, UNANSWERED) for id in check.unanswered)
    yield from loss_lines(check, verbose)
    for id in () if verbose else check.own_left_out[:_MOST_LEFT_OUT_SHOWN]:
        yield _heading("LEFT OUT", "yellow", check, id, check.left_out[id])
    for id in check.stale:
        yield _heading("STALE", "yellow", check, id, "the baseline lists it, and the corpus has no such case")
    if verbose:
        for result in check.cases:
            if result.status not in ("pass", "fail"):
                yield _heading(result.status.upper(), "yellow", check, result.id, result.message)
        yield from (_heading("LEFT OUT", "yellow", check, id, why) for id, why in check.left_out.items())


def _summary_lines(check: CheckRun) -> Iterator[str]:
    is_green = not (check_has_news(check) or answered_nothing(check))
    standings = Counter(failure.standing for failure in check.failures)
    parts = [
        f"{number:,} {status}"
        for status, number in check.counts.items()
        if number or status in ("pass", "fail")
    ]
    if standings.keys() - {"new"}:
        parts[1] += (
            f" ({', '.join(f'{number:,} {standing}' for standing, number in sorted(standings.items()))})"
        )
    cases = counted(len(check.cases), "case")
    heading = status_heading(is_green, check.engine, check.version, check.dialect, judged_share([check]))
    yield f"{heading}: {', '.join(parts)}, in {cases} ({check.seconds:.1f} s)"
    for status in ("unsupported", "limit"):
        yield from _reason_lines(
            status, [result.message for result in check.cases if result.status == status]
        )
    yield from _reason_lines("left out", list(check.left_out.values()))
    if check.gained:
        yield f"  {counted(check.gained, 'case')} listed as unjudged now pass; run with --update-baseline"
    if outdated := len(check.fixed) + len(check.unanswered):
        yield f"  the baseline is out of date for {counted(outdated, 'case')}; run with --update-baseline"


def _reason_lines(label: str, reasons: list[str]) -> Iterator[str]:
    commonest = Counter(reasons).most_common(_MOST_REASONS_SHOWN)
    for reason, number in commonest:
        why = visible(shortened(reason, _LONGEST_REASON)) or "no reason given"
        yield f"  {label}, {counted(number, 'case')}: {why}"
    if rest := len(reasons) - sum(number for _, number in commonest):
        yield f"  {label}, {counted(rest, 'case')}: other reasons, which `check --verbose` lists"
