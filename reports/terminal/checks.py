"""Checks on a terminal: failures, in full if they are few, then a summary for each engine."""

from collections import Counter
from collections.abc import Callable, Iterator

import click

from regexam.conformance.results import CheckRun
from regexam.conformance.runner import answered_nothing
from regexam.reports.failure_groups import FailureGroup
from regexam.reports.gate_text import caveats, exclusion_text, judged_share
from regexam.reports.outcome import check_has_news
from regexam.reports.run import Run
from regexam.reports.terminal import print_lines, status_heading
from regexam.reports.terminal.gating import loss_lines, old_build_lines
from regexam.reports.text import FIXED, UNANSWERED, counted, failure_lines, one_line, shortened, visible

_MOST_IN_FULL = 3
_MOST_GROUPS = 12
_MOST_REASONS_SHOWN = 3
_MOST_LEFT_OUT_SHOWN = 5
_LONGEST_REASON = 100


def print_checks(
    checks: list[CheckRun], verbose: bool, groups_of: Callable[[CheckRun], list[FailureGroup]]
) -> None:
    """With `verbose`, every failure in full, the known ones too, and each case that was not judged."""
    news = {
        (check.engine, each.id) for check in checks for each in check.failures if each.standing != "known"
    }
    is_grouped = len(news) > _MOST_IN_FULL and not verbose
    failing = [check for check in checks if any(each.standing != "known" for each in check.failures)]
    for check in failing if is_grouped else ():
        print_lines(_group_lines(check, groups_of(check), max(_MOST_GROUPS // len(failing), 2)))
    print_lines(line for check in checks for line in _detail_lines(check, verbose, is_grouped))
    print_lines(old_build_lines(Run(checks=checks)))
    print_lines(line for check in checks for line in _summary_lines(check, verbose))
    print_lines(map(visible, caveats(Run(checks=checks))))
    if is_grouped:
        print_lines(["Add --id ID to see one case in full, or --verbose for all."])


def _group_lines(check: CheckRun, groups: list[FailureGroup], most: int) -> Iterator[str]:
    yield _heading("FAIL", "red", check, counted(sum(len(group.failures) for group in groups), "case"))
    # Each kind gets a line before any gets a second.
    firsts = {group.kind: group for group in reversed(groups)}.values()
    chosen = [*firsts, *(group for group in groups if group not in firsts)][: max(most, len(firsts))]
    for kind, feature, failures in (group for group in groups if group in chosen):
        example = f"{one_line(failures[0])}  ({visible(failures[0].id)})"
        yield f"  {len(failures):>4,} {kind:<11} {feature or 'other':<26} {example}"
    if rest := [group for group in groups if group not in chosen]:
        cases = sum(len(group.failures) for group in rest)
        yield f"  {cases:>4,} more, in {counted(len(rest), 'smaller group')}"


def _heading(word: str, colour: str, check: CheckRun, id: str, detail: str = "") -> str:
    rest = f"{id}  [{check.engine} as {check.dialect}]{f'  {detail}' if detail else ''}"
    return f"{click.style(word, fg=colour, bold=True)} {visible(rest)}"


def _detail_lines(check: CheckRun, verbose: bool, is_grouped: bool) -> Iterator[str]:
    headings = {"new": ("FAIL", "red"), "changed": ("CHANGED", "red"), "known": ("KNOWN", "yellow")}
    rejected = set()
    for failure in () if is_grouped else check.failures:
        if (verbose or failure.standing != "known") and failure.id not in rejected:
            # A rejection is the same for every subject, so one shows it.
            if failure.actual == "error":
                rejected.add(failure.id)
            detail = "the baseline lists other answers" if failure.standing == "changed" else ""
            yield _heading(*headings[failure.standing], check, failure.id, detail)
            yield from (f"  {line}" for line in failure_lines(failure, check.dialect))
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


def _summary_lines(check: CheckRun, verbose: bool) -> Iterator[str]:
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
    listed = tuple(f" {code}" for code in check.excluded)
    yield from _reason_lines("left out", [why for why in check.left_out.values() if not why.endswith(listed)])
    if check.excluded:
        text = (
            exclusion_text(check.excluded, len(check.excluded)) if verbose else exclusion_text(check.excluded)
        )
        yield f"  {text}"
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
