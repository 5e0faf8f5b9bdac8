"""Folds the findings of one cause into one."""

from collections import Counter
from collections.abc import Iterable
from typing import get_args

from msgspec.structs import replace

from regexam.conformance.results import Against
from regexam.fuzz.findings import Campaign, Example, Finding, Fit, Gating, Verdict
from regexam.fuzz.triage.divergence import size

_OTHER_EXAMPLES = 3
_URGENCY = {verdict: rank for rank, verdict in enumerate(get_args(Verdict))}


def precedence(finding: Finding) -> tuple[object, ...]:
    return _URGENCY[finding.verdict], size(finding.question)


def with_hits(finding: Finding, hits: int, examples: Iterable[Example]) -> Finding:
    by_pattern: dict[str, Example] = {}
    for example in sorted((*finding.examples, *examples), key=lambda example: size(example.question)):
        if example.pattern != finding.pattern:
            by_pattern.setdefault(example.pattern, example)
    return replace(finding, hits=finding.hits + hits, examples=tuple(by_pattern.values())[:_OTHER_EXAMPLES])


def merged(first: Finding, second: Finding) -> Finding:
    """What is known never stands for what is not."""
    kept, other = sorted((first, second), key=lambda each: (each.standing == "known", precedence(each)))
    kept = replace(
        kept,
        first_seen=min(kept.first_seen, other.first_seen),
        regressed=kept.regressed + other.regressed,
        inputs=tuple(dict.fromkeys(first.inputs + second.inputs)),
    )
    return with_hits(kept, other.hits, (other.example, *other.examples))


def merge_findings(findings: Iterable[Finding]) -> list[Finding]:
    """One finding for each engine and cause, most urgent first."""
    by_cause: dict[tuple[str, str, str], Finding] = {}
    for finding in findings:
        key = finding.engine, finding.dialect, finding.id
        by_cause[key] = merged(by_cause[key], finding) if key in by_cause else finding
    return sorted(by_cause.values(), key=lambda finding: (finding.engine, precedence(finding), finding.id))


def merge_campaigns(campaigns: Iterable[Campaign]) -> list[Campaign]:
    """One campaign for each release of an engine and dialect, as if its shards had been one run."""
    by_engine: dict[tuple[str, str, str], list[Campaign]] = {}
    for campaign in campaigns:
        by_engine.setdefault((campaign.engine, campaign.version, campaign.dialect), []).append(campaign)
    totals = ("patterns", "checks", "seconds", "unsupported", "limits")
    return [
        replace(
            parts[0],
            findings=merge_findings(finding for part in parts for finding in part.findings),
            replays=list({each.id: each for part in parts for each in part.replays}.values()),
            excluded=dict(sum((Counter(part.excluded) for part in parts), Counter[str]())),
            against=_merged_against([part.against for part in parts if part.against]),
            fixed=merge_findings(finding for part in parts for finding in part.fixed),
            rows=parts[0].rows if len(parts) == 1 else None,
            losses=[loss for part in parts for loss in part.losses],
            gating=_merged_gating([part.gating for part in parts if part.gating]),
            other_records=[*parts[0].other_records, *(one for part in parts[1:] for one in part.records)],
            **{total: sum(getattr(part, total) for part in parts) for total in totals},
        )
        for parts in by_engine.values()
    ]


def _merged_against(parts: list[Against]) -> Against | None:
    totals = {
        name: sum(getattr(part, name) for part in parts) for name in ("regressed", "fixed", "both_wrong")
    }
    return replace(parts[0], **totals) if parts else None


def _merged_gating(parts: list[Gating]) -> Gating | None:
    if not parts:
        return None
    return Gating(
        fit=max((part.fit for part in parts), key=get_args(Fit).index),
        compared=sum(part.compared for part in parts),
        fixed=sum(part.fixed for part in parts),
        evidence=dict(sum((Counter(part.evidence) for part in parts), Counter[str]())),
    )


def in_order(campaign: Campaign) -> Campaign:
    return replace(campaign, findings=merge_findings(campaign.findings))
