"""What differs between two runs. Nothing is called fixed unless it was asked again and passed."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, NamedTuple, get_args

from regexam.conformance.results import Failure
from regexam.fuzz.findings import Finding
from regexam.reports.run import Run

Change = Literal["new", "changed", "unchanged", "fixed", "not seen again", "unanswered", "not run"]
MEANINGS: dict[Change, str] = {
    "new": "wrong now, and not in the earlier run",
    "changed": "wrong in both runs, with different answers",
    "unchanged": "wrong in both runs",
    "fixed": "asked again, and now answered rightly",
    "not seen again": "the fuzzer did not meet it this time; `regexam triage` tells whether it is fixed",
    "unanswered": "a case that failed, and that now meets a limit, is unsupported or is left open",
    "not run": "its engine or case was not run this time",
}
# The engine, the dialect and the id of a case or finding.
Key = tuple[str, str, str]


class Gone(NamedTuple):
    """A wrong answer of the earlier run that the later one lacks."""

    change: Change
    key: Key
    version: str
    wrong: Failure | Finding


@dataclass
class Changes:
    since: datetime
    cases: dict[Key, Change] = field(default_factory=dict)
    findings: dict[Key, Change] = field(default_factory=dict)
    gone: list[Gone] = field(default_factory=list)

    def counts(self) -> dict[Change, int]:
        found = Counter([*self.cases.values(), *self.findings.values(), *(each.change for each in self.gone)])
        always = ("new", "unchanged", "fixed")
        return {change: found[change] for change in get_args(Change) if found[change] or change in always}


def finding_key(finding: Finding) -> Key:
    return finding.engine, finding.dialect, finding.id


def compare(run: Run, earlier: Run) -> Changes:
    """Also accepts in `run` what is unchanged, as a baseline would, so that only news is red."""
    changes = Changes(earlier.time)
    _compare_cases(run, earlier, changes)
    _compare_findings(run, earlier, changes)
    return changes


def _compare_cases(run: Run, earlier: Run, changes: Changes) -> None:
    now, before = _failures(run), _failures(earlier)
    for (engine, id), failures in now.items():
        answers_before = _answers(before.get((engine, id), []))
        change: Change = "unchanged" if _answers(failures) == answers_before else "changed"
        for key, _, failure in failures:
            changes.cases[key] = change if answers_before else "new"
            _accept_if_unchanged(failure, changes.cases[key])
    statuses: dict[tuple[str, str], set[str]] = defaultdict(set)
    for check in run.checks:
        for result in check.cases:
            statuses[check.engine, result.id].add(result.status)
    for case, failures in before.items():
        if case not in now:
            seen = statuses.get(case)
            change = "not run" if not seen else "fixed" if seen == {"pass"} else "unanswered"
            changes.gone.append(Gone(change, *failures[0]))


_Placed = tuple[Key, str, Failure]


def _failures(run: Run) -> dict[tuple[str, str], list[_Placed]]:
    """By engine and case, and not by dialect, which a new release of the engine may change."""
    found = defaultdict(list)
    for check in run.checks:
        for failure in check.failures:
            key = check.engine, check.dialect, failure.id
            found[check.engine, failure.id].append((key, check.version, failure))
    return found


def _answers(failures: list[_Placed]) -> set[object]:
    return {(failure.subject_number, failure.actual) for _, _, failure in failures}


def _compare_findings(run: Run, earlier: Run, changes: Changes) -> None:
    before = {(finding.engine, finding.id): finding for finding in earlier.findings}
    for finding in run.findings:
        old = before.get((finding.engine, finding.id))
        # Another example of the same cause has another answer anyway.
        differs = old and old.question == finding.question and old.actual != finding.actual
        change: Change = "new" if old is None else "changed" if differs else "unchanged"
        changes.findings[finding_key(finding)] = change
        _accept_if_unchanged(finding, change)
    changes.gone += _findings_gone(run, earlier)


def _findings_gone(run: Run, earlier: Run) -> Iterator[Gone]:
    now = {(finding.engine, finding.id) for finding in run.findings}
    fuzzed = {campaign.engine for campaign in run.campaigns if campaign.checks}
    replays = ((campaign.engine, each) for campaign in run.campaigns for each in campaign.replays)
    cured = {(engine, each.id) for engine, each in replays if each.outcome == "fixed"}
    for finding in earlier.findings:
        if (cause := (finding.engine, finding.id)) not in now:
            unseen: Change = "not seen again" if finding.engine in fuzzed else "not run"
            change = "fixed" if cause in cured else unseen
            yield Gone(change, finding_key(finding), finding.version, finding)


def _accept_if_unchanged(wrong: Failure | Finding, change: Change) -> None:
    if change == "unchanged":
        wrong.standing = "known"
