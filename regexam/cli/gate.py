"""From a run to its baseline, its files and its exit status."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import ExitStatus, InputError
from regexam.conformance.files import is_yaml, real_path, write_atomically
from regexam.conformance.gate.cases import accept_checks, judge_check
from regexam.conformance.gate.reading import load_baseline
from regexam.conformance.gate.writing import updating_baseline
from regexam.conformance.runner import answered_nothing
from regexam.reports.json_results import results_json
from regexam.reports.junit import junit_xml
from regexam.reports.outcome import exit_status, faults
from regexam.reports.run import STOPPED, Run
from regexam.reports.terminal import print_engine_faults

# Importing it would load the whole fuzzer, which `check` does not need.
if TYPE_CHECKING:
    from regexam.fuzz.gate.keeper import Keeper


class Gate:
    """Make one before the work starts, so that a bad baseline is refused at once.

    Then `judge` the run, print it, and return what `conclude` returns.
    """

    def __init__(
        self,
        baseline: Path | None,
        update_baseline: bool,
        json_file: Path | None,
        junit_file: Path | None,
        out: Path | None = None,
        inputs: Iterable[Path] = (),
        strict: bool = False,
    ) -> None:
        if update_baseline and baseline is None:
            raise InputError("--update-baseline needs --baseline FILE, or baseline in [tool.regexam]")
        targets = [real_path(path) for path in (baseline, json_file, junit_file) if path]
        if len(set(targets)) < len(targets):
            raise InputError("--baseline, --json and --junit each need a file of their own")
        protected = set(map(real_path, inputs))
        for path in filter(None, (json_file, junit_file)):
            if is_yaml(path) or real_path(path) in protected:
                raise InputError(f"{path} would be overwritten with results; name a .json or .xml file")
        self._baseline = load_baseline(baseline, may_be_missing=update_baseline) if baseline else None
        self._file_to_update = baseline if update_baseline else None
        self._json_file = json_file
        self._junit_file = junit_file
        self._out = out
        self._strict = strict

    def keeper(self, engine: Engine) -> "Keeper":
        """For a campaign, which must be judged while its engine runs."""
        from regexam.fuzz.gate.keeper import Keeper

        return Keeper(engine, self._baseline, self._file_to_update is not None, self._strict)

    def judge(self, run: Run, corpus_ids: set[str] | None = None) -> None:
        """Updates the baseline if asked to, and sets the standing of every failure.

        Give `corpus_ids` after a run of the whole corpus, to have entries for no case listed as stale.
        """
        if self._file_to_update:
            with updating_baseline(self._file_to_update) as self._baseline:
                # An engine that answers nothing must not overwrite what it answered when it worked.
                accept_checks([check for check in run.checks if not answered_nothing(check)], self._baseline)
                for campaign in (
                    each for each in run.campaigns if each.is_whole and (each.checks or each.findings)
                ):
                    from regexam.fuzz.gate.entries import accept_campaign

                    accept_campaign(campaign, self._baseline.engines[campaign.engine])
            print(f"The baseline {self._file_to_update} is up to date.", file=sys.stderr)
        for check in run.checks:
            judge_check(check, self._baseline, self._strict)
            if self._baseline and corpus_ids is not None:
                check.stale = sorted(self._baseline.engines[check.engine].cases.keys() - corpus_ids)

    def conclude(self, run: Run) -> ExitStatus:
        """Writes --json, --junit and, given `out`, the reports. Says which engines could not be run."""
        # This lifts what an earlier run of the command left if it stopped.
        run.asked.append(STOPPED + (click.get_current_context().info_name or ""))
        if self._json_file:
            write_atomically(self._json_file, results_json(run))
        if self._junit_file:
            write_atomically(self._junit_file, junit_xml(run))
        if self._out:
            from regexam.reports.publish import publish

            print(f"Report: {publish(run, self._out)}", file=sys.stderr)
        print_engine_faults(faults(run).values())
        return exit_status(run)
