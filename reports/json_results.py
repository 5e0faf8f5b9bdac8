"""A run as `--json` writes it. A command that checks or fuzzes nothing leaves that part empty."""

from datetime import datetime

import msgspec
from msgspec import Struct, field
from msgspec.structs import asdict

from regexam.conformance.results import CheckRun
from regexam.fuzz.findings import Campaign, Finding
from regexam.reports.outcome import exit_status, faults
from regexam.reports.run import JSON_FORMAT, Run, encodable

_STATS = ("patterns", "checks", "unsupported", "limits", "seconds")


class _CampaignEntry(Campaign, kw_only=True):
    """Its findings are listed with those of the whole file."""

    findings: list[Finding] = field(default_factory=list)


class _Stats(Struct):
    patterns: int = 0
    checks: int = 0


class JsonResults(Struct, kw_only=True):
    """A script may have filtered the file, or written it with only the keys that it needs."""

    time: datetime | None = None
    runs: list[CheckRun] = field(default_factory=list)
    stats: _Stats = field(default_factory=_Stats)
    campaigns: list[_CampaignEntry] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    engine_faults: dict[str, str] = field(default_factory=dict)
    gaps: list[str] = field(default_factory=list)

    def as_run(self, source: str, written: datetime) -> Run:
        campaigns = [msgspec.convert(entry, Campaign, from_attributes=True) for entry in self.campaigns]
        by_engine = {(each.engine, each.version, each.dialect): each for each in campaigns}
        for finding in self.findings:
            key = finding.engine, finding.version, finding.dialect
            if key not in by_engine:
                by_engine[key] = _unrecorded_campaign(finding, source)
                campaigns.append(by_engine[key])
            by_engine[key].findings.append(finding)
        if len(campaigns) == 1 and not self.campaigns:
            campaigns[0].patterns, campaigns[0].checks = self.stats.patterns, self.stats.checks
        return Run(
            time=self.time or written,
            checks=self.runs,
            campaigns=campaigns,
            engine_faults=self.engine_faults,
            gaps=self.gaps,
        )


def _unrecorded_campaign(finding: Finding, source: str) -> Campaign:
    """It is named for its file, so that merging never takes it for a repeat of another."""
    return Campaign(
        engine=finding.engine,
        version=finding.version,
        dialect=finding.dialect,
        seed=0,
        strategy=source,
        patterns=0,
        checks=0,
        seconds=0.0,
        findings=[],
    )


def results_json(run: Run) -> bytes:
    run = encodable(run)
    document = {
        "format": JSON_FORMAT,
        "status": int(exit_status(run)),
        "time": run.time,
        "runs": run.checks,
        "stats": {name: sum(getattr(campaign, name) for campaign in run.campaigns) for name in _STATS},
        "campaigns": [_entry(campaign) for campaign in run.campaigns],
        "findings": run.findings,
        "engine_faults": faults(run),
        "gaps": run.gaps,
    }
    return msgspec.json.encode(document) + b"\n"


def _entry(campaign: Campaign) -> dict[str, object]:
    return {name: value for name, value in asdict(campaign).items() if name != "findings"}
