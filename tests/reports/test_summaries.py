"""The verdict, as Markdown, a badge and terminal text."""

import re
from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest
from markdown_it import MarkdownIt
from report_samples import HOSTILE, campaign, check, finding, hostile_run

from regexam.reports import summary
from regexam.reports.badge import badge_svg
from regexam.reports.changes import compare
from regexam.reports.markdown_summary import summary_markdown
from regexam.reports.markdown_text import code_span
from regexam.reports.run import Run
from regexam.reports.terminal.summary import print_summary
from regexam.reports.text import visible

PASSING = check({"a": "pass"})
GREEN = fromstring(badge_svg(Run(checks=[PASSING])))[1].get("fill")
BROKEN = "1 engine could not be tested"


@pytest.mark.parametrize(
    ("run", "tone", "words"),
    [
        (Run(checks=[PASSING], campaigns=[campaign()]), "clear", "No wrong answers"),
        (Run(checks=[check({"a": "fail", "b": "pass"}, standing="known")]), "clear", "Nothing new"),
        (Run(campaigns=[campaign(finding("x", verdict="unspecified"))]), "clear", "Nothing new"),
        (
            Run(checks=[check({"a": "fail"})], campaigns=[campaign(finding("x"))]),
            "news",
            "1 failure, 1 finding",
        ),
        (Run(campaigns=[campaign(finding("x"), finding("y", standing="known"))]), "news", "1 new finding"),
        (Run(checks=[PASSING], engine_faults={"cmd:x": "no such file"}), "fault", BROKEN),
        (Run(checks=[check({"a": "unsupported"})]), "fault", BROKEN),
        (Run(campaigns=[campaign(checks=0)]), "fault", BROKEN),
        (
            Run(checks=[PASSING], gaps=["Cut short."]),
            "partial",
            "No wrong answers, but the run is incomplete",
        ),
        (Run(), "partial", "No wrong answers, but the run is incomplete"),
    ],
)
def test_only_a_whole_run_with_no_news_is_green(run, tone, words):
    assert summary.headline(run)[:2] == (tone, words)
    badge = fromstring(badge_svg(run))
    assert re.fullmatch(f"regexam: {words.lower()}, [0-9]+% judged", badge.get("aria-label"))
    assert (badge[1].get("fill") == GREEN) == summary_markdown(run).startswith("## ✅") == (tone == "clear")


def test_the_dialects_in_which_an_engine_passes_share_a_row():
    checks = [check({"a": status}, "reference") for status in ("pass", "fail", "pass")]
    for each, dialect in zip(checks, ("gregex", "squeak", "glock"), strict=True):
        each.dialect = dialect
    rows = summary.tested_engines(Run(checks=checks))
    assert [row.cells[1:4] for row in rows] == [["2 dialects", "2", "0"], ["squeak", "0", "1"]]


@pytest.mark.parametrize("text", [HOSTILE, "`", "``a`", " a ", "  ", "a\\", "*a*"], ids=ascii)
def test_a_code_span_renders_as_its_text(text):
    [span] = MarkdownIt().parseInline(code_span(text))[0].children
    assert (span.type, span.content) == ("code_inline", visible(text))


def test_hostile_text_stays_code_in_markdown():
    run = hostile_run()
    text = summary_markdown(run, compare(run, Run(checks=[check({HOSTILE: "fail"})])))
    tokens = MarkdownIt().enable("table").parse(text)
    inline = [child for token in tokens for child in token.children or ()]
    assert not {token.type for token in tokens + inline} & {"html_block", "html_inline", "link_open", "image"}
    assert not any("@all" in child.content for child in inline if child.type == "text")
    cells = [tokens[at + 1].children for at, token in enumerate(tokens) if token.type == "td_open"]
    assert cells[0][-1].content == visible(f"{HOSTILE} {HOSTILE}")
    assert not set(text) & set("\0\x1b\u202e")


def test_hostile_text_cannot_control_a_terminal(capsys):
    run = hostile_run()
    print_summary(run, Path("report.html"), compare(run, Run()))
    output = capsys.readouterr().out
    assert visible(HOSTILE) in output
    assert not set(output) & set("\0\x1b\u202e")


def test_markdown_stays_short_and_says_what_it_leaves_out():
    text = summary_markdown(Run(campaigns=[campaign(*(finding(f"id{n}") for n in range(2000)))]))
    assert len(text) < 10_000
    assert "report.html has 1,985 more." in text
