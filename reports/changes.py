"""What differs between two runs. Nothing is called fixed unless it was asked again and passed."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, NamedTuple, get_args

from regexam.conformance.gate.records import Record
from regexam.conformance.results import CaseResult, CheckRun, Failure, Loss, gathered_losses
from regexam.fuzz.findings import TRIAGE, Campaign, Finding, Fit, Gating
from regexam.fuzz.gate.comparing import difference, format_1_match, greeting_losses, inexact_losses
from regexam.reports.run import Run

Change = Literal[
    "new", "changed", "in doubt", "unchanged", "fixed", "not seen again", "unanswered", "not run"
]
MEANINGS: dict[Change, str] = {
    "new": "wrong now, and not in the earlier run",
    "changed": "wrong in both runs, with different answers",
    "in doubt": "like an earlier finding, but with questions that the earlier run did not ask",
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
    _add_lost_cases(run, earlier)
    for campaign in run.campaigns:
        _compare_findings(campaign, earlier, changes)
    changes.gone += _findings_gone(run, earlier)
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


def _add_lost_cases(run: Run, earlier: Run) -> None:
    for check in run.checks:
        before = [each for each in earlier.checks if each.engine == check.engine]
        alike = [each for each in before if _is_same_dialect(each, check)]
        then = {result.id: result for each in alike or before for result in each.cases}
        lost = [
            (status, result.message if status == result.status else "", result.id)
            for result in check.cases
            if result.id in then and (status := _lost_status(result, then[result.id]))
        ]
        # In the same dialect, any other case that did not run was not chosen.
        asked = {result.id for each in run.checks if each.engine == check.engine for result in each.cases}
        gone = [id for id, result in then.items() if id not in asked and result.status in ("pass", "fail")]
        why = f"the dialect was {before[0].dialect}" if before and not alike else ""
        lost += (("left-out", check.left_out.get(id, why), id) for id in gone if why or id in check.left_out)
        listed = {id for loss in check.losses for id in loss.where}
        check.losses += gathered_losses(each for each in lost if each[2] not in listed)


def _is_same_dialect(first: CheckRun, second: CheckRun) -> bool:
    if first.dialect_code and second.dialect_code:
        return first.dialect_code == second.dialect_code
    return first.dialect == second.dialect


def _lost_status(now: CaseResult, then: CaseResult) -> str:
    """Format 1 has only the worst status of each case."""
    pairs: list[tuple[str, str]] = [(now.status, then.status)]
    if now.checks and then.checks:
        pairs = [
            (status, then.unjudged.get(n, "pass")) for n, status in now.unjudged.items() if n <= then.checks
        ]
    return next((status for status, was in pairs if _SILENCE[status] > _SILENCE[was]), "")


_SILENCE = {"pass": 0, "fail": 0, "unspecified": 1, "limit": 2, "unsupported": 2}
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


def _compare_findings(campaign: Campaign, earlier: Run, changes: Changes) -> None:
    campaigns = [each for each in earlier.campaigns if each.engine == campaign.engine]
    before = {finding.id: finding for each in campaigns for finding in each.findings}
    records = [record for each in campaigns for record in each.records]
    is_format_1 = bool(campaigns) and not (records and campaign.records)
    regressed = _compare_records(campaign, records) if campaigns and not is_format_1 else Counter[str]()
    if is_format_1:
        campaign.gating = Gating(fit="format-1")
    listed = {code for record in records for one in record.wrong_answers() for code in one.codes}
    unlisted: dict[str, bool] = defaultdict(bool)
    for one in (one for record in campaign.records for one in record.wrong_answers()):
        unlisted[one.cause] |= not listed.issuperset(one.codes)
    for finding in campaign.findings:
        old = before.get(finding.id)
        change: Change = "unchanged"
        if regressed[finding.id]:
            finding.regressed, change = regressed[finding.id], "changed" if old else "new"
        elif is_format_1 or finding.id not in unlisted:
            id = format_1_match(finding, ((id, {id}, each.question) for id, each in before.items()))
            if id is None:
                change = "in doubt" if old else "new"
            elif before[id].question == finding.question and before[id].actual != finding.actual:
                change = "changed"
        elif unlisted[finding.id] and not (old and finding.verdict in ("dialect", "unspecified")):
            # Only a rule or an open point speaks for a question that the earlier run did not ask.
            change = "in doubt" if old else "new"
        changes.findings[finding_key(finding)] = change
        _accept_if_unchanged(finding, change)


def _compare_records(campaign: Campaign, earlier: list[Record]) -> Counter[str]:
    """Adds to the campaign what it has lost. Returns, by finding, how many of its answers have changed."""
    own = [record for record in campaign.records if record.strategy != TRIAGE]
    earlier = [record for record in earlier if record.strategy != TRIAGE]
    if not (own and earlier):
        return Counter()
    found = [difference(record, earlier) for record in own]
    compared = sum(each.compared for each in found)
    losses = [loss for record in own for loss in greeting_losses(record.dialect, record.reach, earlier)]
    if lost := sum(len(each.lost) for each in found):
        losses.append(Loss("unanswered", "", lost))
    else:
        losses += (loss for record in own for loss in inexact_losses(record, earlier, compared))
    campaign.losses += [loss for number, loss in enumerate(losses) if loss not in losses[:number]]
    fit = max((each.fit for each in found), key=get_args(Fit).index)
    campaign.gating = Gating(fit=fit, compared=compared, fixed=sum(each.fixed for each in found))
    return sum((each.regressed for each in found), Counter[str]())


def _findings_gone(run: Run, earlier: Run) -> Iterator[Gone]:
    now = {(finding.engine, finding.id) for finding in run.findings}
    fuzzed = {campaign.engine for campaign in run.campaigns if campaign.checks}
    replays = ((campaign.engine, each) for campaign in run.campaigns for each in campaign.replays)
    cured = {(engine, each.id) for engine, each in replays if each.outcome == "fixed"}
    questions = {(finding.engine, finding.question) for finding in run.findings}
    for finding in earlier.findings:
        cause = finding.engine, finding.id
        if cause not in now and (finding.engine, finding.question) not in questions:
            unseen: Change = "not seen again" if finding.engine in fuzzed else "not run"
            change = "fixed" if cause in cured else unseen
            yield Gone(change, finding_key(finding), finding.version, finding)


def _accept_if_unchanged(wrong: Failure | Finding, change: Change) -> None:
    if change == "unchanged":
        wrong.standing = "known"
