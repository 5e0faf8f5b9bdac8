"""What `check`, `fuzz` and `triage` return. docs/python.md describes it."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from regexam.conformance.cases import Case
from regexam.conformance.results import Failure, Loss
from regexam.fuzz.findings import Finding
from regexam.library.arguments import PathName
from regexam.reports.gate_text import judged_counts, losses_of
from regexam.reports.json_results import results_json
from regexam.reports.outcome import exit_status, faults
from regexam.reports.run import Run
from regexam.reports.summary import headline


@dataclass(frozen=True, repr=False)
class Results:
    """All that one call found. Known failures and findings are included, with `standing` "known"."""

    _run: Run
    _cases: Sequence[Case] = ()

    @property
    def status(self) -> int:
        """What the command would exit with: 0, 1 or 3."""
        return int(exit_status(self._run))

    @property
    def ok(self) -> bool:
        return self.status == 0

    @property
    def judged(self) -> float:
        """The share of the questions on which there is a verdict, from 0 to 1."""
        judged, total = judged_counts(self._run.checks, self._run.campaigns)
        return judged / max(total, 1)

    @property
    def failures(self) -> list[Failure]:
        return [failure for check in self._run.checks for failure in check.failures]

    @property
    def findings(self) -> list[Finding]:
        return self._run.findings

    @property
    def losses(self) -> list[Loss]:
        return [loss for _, loss in losses_of(self._run)]

    @property
    def engine_faults(self) -> dict[str, str]:
        return faults(self._run)

    def as_json(self) -> dict[str, Any]:
        """What --json would hold."""
        return dict(json.loads(results_json(self._run)))

    def save(self, folder: PathName) -> Path:
        """Saves the run and writes the reports, as --out does. Returns the path of the HTML report."""
        from regexam.reports.publish import publish

        return publish(self._run, Path(folder))

    def __bool__(self) -> bool:
        """So that `assert regexam.check(...)` cannot pass by accident."""
        return self.ok

    def __repr__(self) -> str:
        _, words, judged, _ = headline(self._run)
        return f"<regexam.Results: {words} ({judged})>"


def contents(results: Results) -> tuple[Run, Sequence[Case]]:
    """For the commands, which show more than the public attributes hold."""
    return results._run, results._cases
