"""Saves a run, and writes its reports where the newest always are."""

import os
from contextlib import suppress
from pathlib import Path

import msgspec
from msgspec.structs import replace

from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import locked, write_atomically
from regexam.conformance.notes import note
from regexam.reports.badge import badge_svg
from regexam.reports.changes import Changes
from regexam.reports.markdown_summary import summary_markdown
from regexam.reports.merging import merged
from regexam.reports.outcome import exit_status
from regexam.reports.page import report_html
from regexam.reports.run import RUNS_FOLDER, STOPPED, Run, encodable
from regexam.reports.saved import load_runs


def publish(run: Run, out: Path) -> Path:
    """The reports describe all that the folder holds, so a green command never paints over a red one.

    Returns the path of the HTML report.
    """
    run = encodable(run)
    with locked(out):
        save_run(run, out)
        try:
            history = load_runs(out)
            whole = merged([history], may_be_one_shard=True) if len(history) > 1 else run
        except InputError as error:
            whole = replace(run, gaps=[*run.gaps, f"Earlier results could not be included: {error}"])
        report = _write_reports(whole, out, None)
    if exit_status(whole) and not exit_status(run):
        note(f"{out} also holds earlier results that are not green, and its reports include them.")
    return report


def publish_stop(command: str, reason: str, out: Path) -> None:
    """Keeps a folder's reports from staying green after a command that gave no results."""
    if (out / "summary.md").exists() or (out / "badge.svg").exists():
        with suppress(InputError, OSError):
            stop = Run(engine_faults={STOPPED + command: f"regexam {command} stopped: {reason}"})
            if command == "report":
                write_reports(encodable(stop), out)
            else:
                publish(stop, out)


def save_run(run: Run, out: Path) -> None:
    name = f"{run.time:%Y%m%d-%H%M%S}-{os.urandom(4).hex()}.json"
    write_atomically(out / RUNS_FOLDER / name, msgspec.json.encode(run) + b"\n")


def write_reports(run: Run, out: Path, changes: Changes | None = None) -> Path:
    # So that the three describe one run, even if another command ends at the same moment.
    with locked(out):
        return _write_reports(run, out, changes)


def _write_reports(run: Run, out: Path, changes: Changes | None) -> Path:
    report = out / "report.html"
    # The largest goes first: if the disk fills, it is the likeliest to fail, and then none has changed.
    contents = {
        report: report_html(run, changes),
        out / "summary.md": summary_markdown(run, changes),
        out / "badge.svg": badge_svg(run),
    }
    for path, text in contents.items():
        write_atomically(path, text)
    return report
