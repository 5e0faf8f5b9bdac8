"""A run as Markdown, short enough for a CI job's summary or a comment on a pull request."""

from collections.abc import Iterator
from itertools import islice

from regexam.conformance.gate.old_build import BOTH_WRONG
from regexam.conformance.results import Failure
from regexam.fuzz.findings import Finding
from regexam.fuzz.triage.grouping import precedence
from regexam.reports.changes import MEANINGS, Changes
from regexam.reports.gate_text import (
    against_lines,
    caveats,
    exclusion_lines,
    fixed_findings,
    fixed_since_old,
    loss_text,
    losses_of,
    parts_of,
)
from regexam.reports.markdown_text import code_block, code_span, table
from regexam.reports.outcome import faults, is_news
from regexam.reports.run import Run
from regexam.reports.summary import COLUMNS, Tested, Tone, headline, tested_engines
from regexam.reports.text import failure_lines, finding_lines, one_line, outdated_entries

_MARKS: dict[Tone, str] = {"clear": "✅", "partial": "⚠️", "news": "❌", "fault": "⛔"}
_MOST_SHOWN = 15


def summary_markdown(run: Run, changes: Changes | None = None) -> str:
    tone, words, judged, detail = headline(run)
    blocks = [[f"## {_MARKS[tone]} regexam: {words} ({judged})"], [detail]]
    blocks.append([f"- {code_span(reason)}" for reason in (*faults(run).values(), *run.gaps, *caveats(run))])
    if tested := tested_engines(run):
        blocks.append(table([*COLUMNS], "".join(COLUMNS.values()), map(_engine_row, tested)))
    blocks.append([f"- {code_span(line)}" for line in (*against_lines(run), *exclusion_lines(run))])
    if changes:
        rows = [(change, f"{number:,}", MEANINGS[change]) for change, number in changes.counts().items()]
        blocks += [
            [f"### Since {changes.since:%Y-%m-%d %H:%M %Z}"],
            table(("Change", "Cases and findings", "Meaning"), "<><", rows),
        ]
        gone = (_item(each.change, each.key[0], each.key[2]) for each in changes.gone)
        blocks += _section("No longer reported", gone, len(changes.gone))
    findings = sorted(filter(is_news, run.findings), key=precedence)
    blocks += _section(
        "Findings",
        map(_finding_item, findings),
        len(findings),
    )
    failures = [(c, each) for c in run.checks for each in c.failures if each.standing != "known"]
    blocks += _section(
        "Failures",
        (_item(each.standing, c.engine, each.id, failure_lines(each, c.dialect)) for c, each in failures),
        len(failures),
    )
    lost = [[f"- {code_span(engine)}: {code_span(loss_text(loss))}"] for engine, loss in losses_of(run)]
    blocks += _section("Missing answers", iter(lost), len(lost))
    fixed = [
        [f"- {code_span(each.engine)}: {code_span(text)}"]
        for each in run.campaigns
        for text in fixed_findings(each)
    ]
    blocks += _section("Fixed since the baseline", iter(fixed), len(fixed))
    fixed = [
        [f"- {code_span(f'{id} {text}'.strip())}"]
        for part in parts_of(run)
        for id, text in fixed_since_old(part).items()
    ]
    blocks += _section("Fixed since the old build", iter(fixed), len(fixed))
    wrong: list[Failure | Finding] = [
        *(each for check in run.checks for each in check.failures),
        *run.findings,
    ]
    in_both = {
        each.id: [f"- {code_span(f'{each.id} {one_line(each)}')}"]
        for each in wrong
        if each.reason == BOTH_WRONG
    }
    blocks += _section("Wrong in both builds", iter(in_both.values()), len(in_both))
    outdated = [
        _item(why, check.engine, id) for check in run.checks for id, why in outdated_entries(check).items()
    ]
    blocks += _section("The baseline is out of date", iter(outdated), len(outdated))
    return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"


def _engine_row(tested: Tested) -> list[str]:
    engine, dialect, *figures = tested.cells
    return [f"{_MARKS[tested.tone]} {code_span(engine)}", code_span(dialect), *figures]


def _finding_item(finding: Finding) -> list[str]:
    if finding.verdict == "difference":
        return [
            f"{_item(finding.verdict, finding.engine, finding.feature)[0]}: {code_span(one_line(finding))}"
        ]
    return _item(finding.verdict, finding.engine, finding.id, finding_lines(finding))


def _item(label: str, engine: str, id: str, lines: list[str] | None = None) -> list[str]:
    title = f"**{label}**: {code_span(id)} in {code_span(engine)}"
    return [title, *code_block(lines)] if lines else [f"- {title}"]


def _section(title: str, items: Iterator[list[str]], total: int) -> list[list[str]]:
    rest = [f"report.html has {total - _MOST_SHOWN:,} more."] if total > _MOST_SHOWN else []
    return [[f"### {title}"], *islice(items, _MOST_SHOWN), rest] if total else []
