"""Names causes, and folds the findings of one cause into one."""

from collections.abc import Iterable, Mapping
from hashlib import sha256
from typing import get_args

from msgspec.structs import replace

from regexam.fuzz.findings import Campaign, Example, Finding, Verdict
from regexam.fuzz.triage.divergence import Divergence, size
from regexam.fuzz.triage.ingredients import ingredients
from regexam.reference_engine.rule import RuleValue

_OTHER_EXAMPLES = 3
_URGENCY = {verdict: rank for rank, verdict in enumerate(get_args(Verdict))}
# Ingredients that say how the parts of a pattern are spelt or what they match, and not how they combine.
_SURFACE = ("spelling:", "subject:", "mode:", "flag:", "set", "error:")
# Ingredients that tell examples of one cause apart more often than they tell causes apart.
_INCIDENTAL = ("spelling:", "subject:", "mode:", "set", "empty", "anchor:", "look:", "repeat:of group")


def cause_id(*words: str) -> str:
    """The same for every seed, run, machine and engine that meets the cause."""
    return sha256("\n".join(words).encode("utf-8", "backslashreplace")).hexdigest()[:10]


def rules_id(rule_values: Mapping[str, RuleValue]) -> str:
    return cause_id("dialect", *(f"{name}={value}" for name, value in sorted(rule_values.items())))


def open_point_id(divergence: Divergence) -> str:
    return cause_id("unspecified", min(divergence.open_points))


def fault_id(shrunk: Divergence, cure: str) -> str:
    """For a cause that no rule names: its symptom, the mode that cures it, and what its example needs."""
    words = ingredients(shrunk)
    if any(not word.startswith(_SURFACE) for word in words):
        words = frozenset(word for word in words if not word.startswith(_INCIDENTAL))
    return cause_id(shrunk.symptom, cure, *sorted(words))


def precedence(finding: Finding) -> tuple[object, ...]:
    """Of two findings with one id, the lesser stands for both."""
    return _URGENCY[finding.verdict], size(finding.question)


def with_hits(finding: Finding, hits: int, examples: Iterable[Example]) -> Finding:
    by_pattern: dict[str, Example] = {}
    for example in sorted((*finding.examples, *examples), key=lambda example: size(example.question)):
        if example.pattern != finding.pattern:
            by_pattern.setdefault(example.pattern, example)
    return replace(finding, hits=finding.hits + hits, examples=tuple(by_pattern.values())[:_OTHER_EXAMPLES])


def merged(first: Finding, second: Finding) -> Finding:
    kept, other = sorted((first, second), key=precedence)
    example = Example(**{name: getattr(other, name) for name in Example.__struct_fields__})
    kept = replace(kept, first_seen=min(kept.first_seen, other.first_seen))
    return with_hits(kept, other.hits, (example, *other.examples))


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
            **{total: sum(getattr(part, total) for part in parts) for total in totals},
        )
        for parts in by_engine.values()
    ]


def in_order(campaign: Campaign) -> Campaign:
    return replace(campaign, findings=merge_findings(campaign.findings))
