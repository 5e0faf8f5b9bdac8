"""Everything that one command found: the input of every report."""

from msgspec import Struct, field

from regexam.conformance.results import CheckRun
from regexam.fuzz.findings import Campaign


class Run(Struct, kw_only=True):
    format: int = 1
    checks: list[CheckRun] = field(default_factory=list)
    campaigns: list[Campaign] = field(default_factory=list)
    # Engines that could not be run, with the reason. A run with any is never green.
    engine_faults: dict[str, str] = field(default_factory=dict)
