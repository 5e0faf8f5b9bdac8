"""Folds saved runs into one. Work that was done again counts once, in its latest form."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from msgspec.structs import replace

from regexam.conformance.questions import Question
from regexam.conformance.results import CheckRun
from regexam.fuzz.findings import TRIAGE, Campaign
from regexam.fuzz.triage.grouping import merge_campaigns
from regexam.reports.run import Run
from regexam.reports.saved import load_runs

_SHARD_ADVICE = "Run the others, or add their output folders; all need one seed, strategy and engine version."


def load_merged(places: Iterable[Path], may_be_one_shard: bool = False) -> Run:
    """One folder is one history, in which later runs replace earlier ones. Several folders add up.

    A missing shard is a fault. With `may_be_one_shard`, the results of a single shard have only a gap.
    """
    return merged((load_runs(place) for place in places), may_be_one_shard)


def merged(histories: Iterable[list[Run]], may_be_one_shard: bool) -> Run:
    runs = [run for history in histories for run in _still_standing(history)]
    runs.sort(key=lambda run: run.time)
    campaigns = _counted_once(each for run in runs for each in run.campaigns)
    faults = {spec: reason for run in runs for spec, reason in run.engine_faults.items()}
    gaps = list(dict.fromkeys(gap for run in runs for gap in run.gaps))
    missing = dict(_missing_shards(campaigns))
    if may_be_one_shard and len({each.shard for each in campaigns if each.shard[1] > 1}) == 1:
        gaps += missing.values()
    else:
        faults = {engine: f"{text} {_SHARD_ADVICE}" for engine, text in missing.items()} | faults
    return Run(
        time=runs[-1].time,
        checks=_without_repeats([check for run in runs for check in run.checks]),
        campaigns=merge_campaigns(_on_one_scale(campaigns)),
        engine_faults=faults,
        gaps=gaps,
    )


def _work(campaign: Campaign) -> tuple[object, ...]:
    """Campaigns that agree in this ask the same series of questions."""
    return *_whole(campaign), campaign.shard


def _counted_once(campaigns: Iterable[Campaign]) -> list[Campaign]:
    """Of repeats, the latest gives the figures. Another may have run longer or elsewhere, and found more."""
    kept: dict[tuple[object, ...], Campaign] = {}
    for campaign in campaigns:
        earlier = kept.get(_work(campaign), campaign)
        found, replayed = {each.id for each in campaign.findings}, {each.id for each in campaign.replays}
        kept[_work(campaign)] = replace(
            campaign,
            findings=campaign.findings + [each for each in earlier.findings if each.id not in found],
            replays=campaign.replays + [each for each in earlier.replays if each.id not in replayed],
        )
    return list(kept.values())


def _whole(campaign: Campaign) -> tuple[object, ...]:
    """What the shards of one campaign share."""
    engine = campaign.engine, campaign.version, campaign.dialect
    record = campaign.record
    inputs = (record.inputs, record.regressions) if record else ("", True)
    if not record and campaign.strategy == TRIAGE:
        # Format 1 does not say what was triaged, so no such run replaces another.
        inputs = (repr(campaign.seconds), True)
    return *engine, campaign.seed, campaign.strategy, *inputs, campaign.shard[1]


def _still_standing(history: list[Run]) -> Iterator[Run]:
    """Each run, the latest first, less what a later one has done again or found in a later version."""
    versions: dict[str, str] = {}
    checked: dict[tuple[str, str], set[str]] = defaultdict(set)
    fuzzed: dict[tuple[object, ...], int] = {}
    cured: set[tuple[str, Question]] = set()
    asked: set[str] = set()

    def is_current(result: CheckRun | Campaign) -> bool:
        return versions.get(result.engine, result.version) == result.version

    def not_done_again(campaign: Campaign) -> Campaign | None:
        """A shorter repeat says nothing of what was found past its end."""
        done = fuzzed.get(_work(campaign), -1)
        findings = [each for each in campaign.findings if (each.engine, each.question) not in cured]
        if done < 0:
            return replace(campaign, findings=findings)
        findings = [each for each in findings if each.first_seen > done]
        return replace(campaign, findings=findings) if findings else None

    for run in reversed(history):
        checks = [
            check
            for check in filter(is_current, run.checks)
            if not checked[check.engine, check.dialect].issuperset(_case_ids(check))
        ]
        campaigns = [rest for each in filter(is_current, run.campaigns) if (rest := not_done_again(each))]
        faults = {spec: reason for spec, reason in run.engine_faults.items() if spec not in asked}
        if checks or campaigns or faults or run is history[-1]:
            yield replace(run, checks=checks, campaigns=campaigns, engine_faults=faults)
        for check in checks:
            checked[check.engine, check.dialect] |= _case_ids(check)
        versions.update({each.engine: each.version for each in checks})
        versions.update({each.engine: each.version for each in campaigns})
        for each in filter(is_current, run.campaigns):
            fuzzed[_work(each)] = max(fuzzed.get(_work(each), 0), each.patterns)
            cured.update((each.engine, one.was.question) for one in each.replays if one.outcome == "fixed")
        asked.update(run.asked, run.engine_faults)


def _case_ids(check: CheckRun) -> set[str]:
    return {result.id for result in check.cases}


def _without_repeats(checks: list[CheckRun]) -> list[CheckRun]:
    """Only the very same results are dropped: what passes on one machine may fail on another."""
    kept: dict[tuple[str, str, str], list[CheckRun]] = defaultdict(list)
    for check in checks:
        alike = kept[check.engine, check.version, check.dialect]
        if not any(replace(other, seconds=check.seconds) == check for other in alike):
            alike.append(check)
    return [check for alike in kept.values() for check in alike]


def _on_one_scale(campaigns: list[Campaign]) -> Iterator[Campaign]:
    """Makes `first_seen` count the patterns of all an engine's campaigns, as if they ran side by side."""
    totals: dict[tuple[str, str, str], int] = defaultdict(int)
    for each in campaigns:
        totals[each.engine, each.version, each.dialect] += each.patterns
    for each in campaigns:
        total, own = totals[each.engine, each.version, each.dialect], max(each.patterns, 1)
        findings = [replace(one, first_seen=one.first_seen * total // own) for one in each.findings]
        yield replace(each, findings=findings, shard=(1, 1) if total > own else each.shard)


def _missing_shards(campaigns: list[Campaign]) -> Iterator[tuple[str, str]]:
    wholes: dict[tuple[object, ...], list[Campaign]] = defaultdict(list)
    for campaign in campaigns:
        wholes[_whole(campaign)].append(campaign)
    for parts in wholes.values():
        if len(parts) < (wanted := parts[0].shard[1]):
            present = ", ".join(str(number) for number in sorted(part.shard[0] for part in parts))
            engine = parts[0].engine
            yield engine, f"Of the {wanted} shards of {engine}, these results hold only: {present}."
