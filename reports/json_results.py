"""A run as `--json` writes it. A command that checks or fuzzes nothing leaves that part empty."""

import msgspec

from regexam.reports.outcome import exit_status, faults
from regexam.reports.run import Run

_STATS = ("patterns", "checks", "unsupported", "limits", "seconds")


def results_json(run: Run) -> bytes:
    document = {
        "format": run.format,
        "status": int(exit_status(run)),
        "runs": run.checks,
        "stats": {name: sum(getattr(campaign, name) for campaign in run.campaigns) for name in _STATS},
        "findings": [finding for campaign in run.campaigns for finding in campaign.findings],
        "engine_faults": faults(run),
    }
    return msgspec.json.encode(document) + b"\n"
