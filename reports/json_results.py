"""A run as `--json` writes it. A command that checks or fuzzes nothing leaves that part empty."""

from datetime import datetime
from itertools import islice

import msgspec
from msgspec import Struct, field
from msgspec.structs import asdict, replace

from regexam.conformance.results import CheckRun
from regexam.fuzz.findings import Campaign, Finding
from regexam.reports.outcome import exit_status, faults
from regexam.reports.run import Run

_STATS = ("patterns", "checks", "unsupported", "limits", "seconds")


class _CampaignEntry(Campaign, kw_only=True):
    """A campaign's findings are the next `finding_count` of the file's."""

    findings: list[Finding] = field(default_factory=list)
    finding_count: int


class JsonResults(Struct, kw_only=True):
    time: datetime
    runs: list[CheckRun]
    campaigns: list[_CampaignEntry]
    findings: list[Finding]
    engine_faults: dict[str, str]
    gaps: list[str]

    def __post_init__(self) -> None:
        if sum(entry.finding_count for entry in self.campaigns) != len(self.findings):
            raise ValueError("its campaigns do not account for its findings")

    def as_run(self) -> Run:
        remaining = iter(self.findings)
        campaigns = [
            replace(
                msgspec.convert(entry, Campaign, from_attributes=True),
                findings=list(islice(remaining, max(entry.finding_count, 0))),
            )
            for entry in self.campaigns
        ]
        return Run(
            time=self.time,
            checks=self.runs,
            campaigns=campaigns,
            engine_faults=self.engine_faults,
            gaps=self.gaps,
        )


def results_json(run: Run) -> bytes:
    document = {
        "format": run.format,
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
    fields = asdict(campaign)
    fields["finding_count"] = len(fields.pop("findings"))
    return fields
