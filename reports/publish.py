"""Saves a run, and writes its reports where the newest always are."""

import os
from pathlib import Path

import msgspec

from regexam.conformance.files import locked, write_atomically
from regexam.reports.badge import badge_svg
from regexam.reports.changes import Changes
from regexam.reports.markdown_summary import summary_markdown
from regexam.reports.page import report_html
from regexam.reports.run import RUNS_FOLDER, Run, encodable


def publish(run: Run, out: Path) -> Path:
    """Returns the path of the HTML report."""
    run = encodable(run)
    save_run(run, out)
    return write_reports(run, out)


def save_run(run: Run, out: Path) -> None:
    name = f"{run.time:%Y%m%d-%H%M%S}-{os.urandom(4).hex()}.json"
    write_atomically(out / RUNS_FOLDER / name, msgspec.json.encode(run) + b"\n")


def write_reports(run: Run, out: Path, changes: Changes | None = None) -> Path:
    report = out / "report.html"
    # The largest goes first: if the disk fills, it is the likeliest to fail, and then none has changed.
    contents = {
        report: report_html(run, changes),
        out / "summary.md": summary_markdown(run, changes),
        out / "badge.svg": badge_svg(run),
    }
    # So that the three describe one run, even if another command ends at the same moment.
    with locked(out):
        for path, text in contents.items():
            write_atomically(path, text)
    return report
