"""From a command's results to its files and its exit status."""

import logging
import sys
from collections.abc import Iterable
from pathlib import Path

import click
from click.core import ParameterSource

from regexam.conformance.errors import ExitStatus, InputError
from regexam.conformance.files.disk import is_yaml, real_path, write_atomically
from regexam.conformance.notes import LOGGER
from regexam.library.watching import WATCHER, Watcher
from regexam.reports.json_results import results_json
from regexam.reports.junit import junit_xml
from regexam.reports.outcome import exit_status, faults
from regexam.reports.run import STOPPED, Run
from regexam.reports.terminal import print_engine_faults
from regexam.reports.terminal.progress import showing_campaign, showing_progress


class Outputs:
    """Make one before the work starts: it refuses a bad file name, and turns on progress and notes."""

    def __init__(
        self,
        json_file: Path | None,
        junit_file: Path | None,
        out: Path | None = None,
        baseline: Path | None = None,
        inputs: Iterable[Path] = (),
    ) -> None:
        targets = [real_path(path) for path in (baseline, json_file, junit_file) if path]
        if len(set(targets)) < len(targets):
            raise InputError("--baseline, --json and --junit each need a file of their own")
        protected = set(map(real_path, inputs))
        for path in filter(None, (json_file, junit_file)):
            if is_yaml(path) or real_path(path) in protected:
                raise InputError(f"{path} would be overwritten with results; name a .json or .xml file")
        self._json_file = json_file
        self._junit_file = junit_file
        self.out = out
        _show_progress(click.get_current_context())

    def conclude(self, run: Run) -> ExitStatus:
        """Writes --json, --junit and, given `out`, the reports. Says which engines could not be run."""
        # This lifts what an earlier run of the command left if it stopped.
        run.asked.append(STOPPED + (click.get_current_context().info_name or ""))
        if self._json_file:
            write_atomically(self._json_file, results_json(run))
        if self._junit_file:
            write_atomically(self._junit_file, junit_xml(run))
        if self.out:
            from regexam.reports.publish import publish

            print(f"Report: {publish(run, self.out)}", file=sys.stderr)
        print_engine_faults(faults(run).values())
        return exit_status(run)


def gate_options(baseline: Path | None, strict: bool, against: str | None) -> tuple[Path | None, bool]:
    """--against overrides the gate that [tool.regexam] sets up, and not one on the command line."""
    source = click.get_current_context().get_parameter_source
    if against and source("baseline") is not ParameterSource.COMMANDLINE:
        baseline = None
    return baseline, strict and (not against or source("strict") is ParameterSource.COMMANDLINE)


def _show_progress(context: click.Context) -> None:
    handler = logging.StreamHandler(sys.stderr)
    LOGGER.addHandler(handler)
    LOGGER.setLevel(logging.INFO)
    token = WATCHER.set(Watcher(showing_progress, showing_campaign))
    context.call_on_close(lambda: WATCHER.reset(token))
    context.call_on_close(lambda: LOGGER.removeHandler(handler))
