"""The HTML report: one file that needs no network.

The verdict and the plots are markup. Findings and the matrix are data, from which the scripts draw only
what is open, so that the page is quick at any size.
"""

from base64 import b64encode
from hashlib import sha256
from importlib.resources import files

import msgspec
from markupsafe import Markup

from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.flags import OPERATIONS
from regexam.reports.changes import MEANINGS, Changes
from regexam.reports.gate_text import (
    against_lines,
    caveats,
    exclusion_lines,
    fixed_since_old,
    gating_lines,
    loss_text,
    losses_of,
    parts_of,
    row_lines,
)
from regexam.reports.outcome import faults
from regexam.reports.page.entries import Entries
from regexam.reports.page.matrix import matrix
from regexam.reports.page.plots import plot
from regexam.reports.run import Run
from regexam.reports.summary import VERDICT_MEANINGS, headline, tested_engines
from regexam.reports.templating import templates
from regexam.reports.text import outdated_entries

_SCRIPTS = ("elements.js", "spans.js", "entry.js", "findings.js", "matrix.js", "page.js")


def report_html(run: Run, changes: Changes | None = None) -> str:
    tested = tested_engines(run)
    entries = Entries(run, changes)
    data = {
        "entries": entries.listed,
        "lines": list(entries.lines),
        "clauses": entries.clauses,
        "operations": OPERATIONS,
        "meanings": VERDICT_MEANINGS | MEANINGS,
        "matrix": matrix([each for each in tested if each.checks]),
    }
    outdated = [(check.engine, *entry) for check in run.checks for entry in outdated_entries(check).items()]
    script = "\n".join(map(_asset, _SCRIPTS))
    return (
        templates()
        .get_template("report.html.j2")
        .render(
            run=run,
            headline=headline(run),
            faults=faults(run),
            outdated=outdated,
            losses=[(engine, loss_text(loss)) for engine, loss in losses_of(run)],
            caveats=caveats(run),
            exclusions=exclusion_lines(run, most=len(FEATURES)),
            against=against_lines(run),
            fixed=[item for part in parts_of(run) for item in fixed_since_old(part).items()],
            gating=[
                (each.engine, line)
                for each in run.campaigns
                for line in (*row_lines(each), *gating_lines(each))
            ],
            tested=tested,
            replays=[(campaign.engine, each) for campaign in run.campaigns for each in campaign.replays],
            changes=changes,
            meanings=MEANINGS,
            has_entries=bool(entries.listed),
            plots=[plot(campaign) for campaign in run.campaigns if campaign.patterns],
            style=Markup(_asset("page.css")),
            script=Markup(script),
            script_digest=b64encode(sha256(script.encode()).digest()).decode(),
            # With no "<" in it, nothing can end the element or open a comment.
            data=Markup(msgspec.json.encode(data).decode().replace("<", r"\u003c")),
        )
    )


def _asset(name: str) -> str:
    return (files(__name__) / name).read_text(encoding="utf-8")
