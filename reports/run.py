"""Everything that one command found: the input of every report."""

import json
from datetime import UTC, datetime
from functools import partial

import msgspec
from msgspec import Struct, field

from regexam.conformance.results import CheckRun
from regexam.fuzz.findings import Campaign, Finding

FORMAT = 2
# Of the files that --json writes, which only ever gain keys.
JSON_FORMAT = 1
# In an output folder. Each run has a file of its own there, so none can damage another.
RUNS_FOLDER = "runs"
# Followed by a command's name, it stands among the `engine_faults` for a command that ended with no results.
STOPPED = "regexam "


class Run(Struct, kw_only=True):
    format: int = FORMAT
    time: datetime = field(default_factory=partial(datetime.now, UTC))
    checks: list[CheckRun] = field(default_factory=list)
    campaigns: list[Campaign] = field(default_factory=list)
    # Engines that could not be run, with the reason. A run with any is never green.
    engine_faults: dict[str, str] = field(default_factory=dict)
    # The engines as the user named them, so that this run can lift an earlier one's fault. Never started.
    asked: list[str] = field(default_factory=list)
    # What was meant to be done and was not, a sentence each.
    gaps: list[str] = field(default_factory=list)

    @property
    def findings(self) -> list[Finding]:
        return [finding for campaign in self.campaigns for finding in campaign.findings]


def encodable(run: Run) -> Run:
    """A path that is not UTF-8 leaves surrogates in a name or a message. Each becomes a question mark."""
    try:
        msgspec.json.encode(run)
    except UnicodeEncodeError:
        text = json.dumps(msgspec.to_builtins(run), ensure_ascii=False)
        return msgspec.json.decode(text.encode(errors="replace"), type=Run)
    return run
