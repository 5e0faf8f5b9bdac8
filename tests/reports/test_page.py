"""The HTML report, in a real browser."""

import json

import pytest
from browser import chromium
from report_samples import HOSTILE, campaign, check, finding, hostile_run

from regexam.conformance.cases import load_corpus
from regexam.conformance.clauses import load_clauses
from regexam.reports.changes import compare
from regexam.reports.publish import write_reports
from regexam.reports.run import Run

BACKGROUND = "getComputedStyle(document.body).backgroundColor"


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("profile")) as tab:
        yield tab


@pytest.fixture
def tab(browser):
    yield browser
    assert browser.errors() == []


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    spans = {"subject": "😀a\r\u0301b", "expected": ((1, 4), (2, 2)), "actual": ((1, 3), (2, 2))}
    run = Run(
        campaigns=[
            campaign(
                finding("one", pattern=r".+\R", first_seen=25, **spans),
                finding("two", verdict="dialect", rules=("calls-are-atomic",), first_seen=50),
            ),
            campaign(finding("one", engine="pcre2:jit=1", first_seen=100), engine="pcre2:jit=1"),
        ]
    )
    return write_reports(run, tmp_path_factory.mktemp("out"))


def choose(tab, name, value):
    script = f"(each.value = {json.dumps(value)}, each.dispatchEvent(new Event('input', {{bubbles: true}})))"
    tab.each(f"#filters [name={name}]", script)


def test_the_verdict_comes_first_and_nothing_is_fetched(tab, page):
    tab.open(page)
    assert tab.each("main > :first-child h1") == ["3 findings"]
    assert [each["request"]["url"] for each in tab.events("Network.requestWillBeSent")] == [page.as_uri()]


def test_filters_narrow_the_list_and_survive_in_the_address(tab, page):
    tab.open(page)
    choose(tab, "search", "ARE-ATOMIC")
    assert tab.each(".entry .tag") == ["dialect"]
    choose(tab, "search", "")
    choose(tab, "kind", "bug")
    choose(tab, "engine", "pcre2:jit=1")
    tab.open(page, tab.evaluate("location.hash"))
    assert tab.each(".entry .engine") == ["pcre2:jit=1"]
    assert tab.each("#shown") == ["1 of 2"]
    tab.each("#engines a[data-kind=dialect]", "each.click()")
    assert tab.each(".entry .tag") == ["dialect"]


def test_a_link_opens_its_finding_with_the_reproducer(tab, page):
    tab.open(page, "#finding/pcre2%3Ajit%3D1/one")
    assert tab.each(".entry[open] .engine") == ["pcre2:jit=1, pcre2"]
    assert tab.each(".permalink", "each.hash") == ["#finding/pcre2%3Ajit%3D1/one"]
    assert "/(a)|b/utf,jit" in tab.each(".takeaways pre")[0]
    tab.each(".takeaways .tabs button:nth-child(2)", "each.click()")
    assert tab.each(".takeaways pre")[0].startswith("### `(a)|b` fails to match\n")
    tab.each(".engines button:nth-child(2)", "each.click()")
    assert tab.each(".permalink", "each.hash") == ["#finding/pcre2/one"]
    tab.open(page, "#finding/cut%3")
    assert tab.each("#shown") == ["0 of 2"]


def test_spans_lie_under_their_characters(tab, page):
    tab.open(page, "#finding/pcre2/one")
    assert tab.each(".char", "each.textContent.slice(1)") == ["😀U+1F600", "a", r"\r", "U+0301", "b"]
    edges = "[each.getBoundingClientRect().left, each.getBoundingClientRect().right]"
    chars, (wanted, actual, empty) = tab.each(".char", edges), tab.each(".bar", edges)
    assert wanted == pytest.approx([chars[1][0], chars[3][1]], abs=1)
    assert actual == pytest.approx([chars[1][0], chars[2][1]], abs=1)
    assert empty[0] < chars[2][0] <= empty[1] + 1


def test_a_long_subject_is_folded_round_the_spans(tab, tmp_path):
    long = finding("long", subject="a" * 100_000 + "b" + "a" * 99, expected=((100_000, 100_001),))
    tab.open(write_reports(Run(campaigns=[campaign(long)]), tmp_path), "#finding/pcre2/long")
    assert tab.each(".fold") == ["99,988 more", "87 more"]
    assert "100000b" in tab.each(".char")


def test_the_plot_steps_at_each_finding(tab, page):
    tab.open(page)
    curves = tab.each("figure:first-child path", "each.getAttribute('d')")
    assert curves == ["M0 200H50V100.0H100V0.0H200", "M0 200H50V100.0H200"]


def test_the_matrix_opens_down_to_a_case_and_its_failure(tab, tmp_path):
    case = next(case for case in load_corpus() if len(case.clauses) == 1 and case.pattern.isalnum())
    clause = load_clauses()[case.clauses[0]]
    checks = [
        check({case.id: "fail", "other": "pass"}, clauses=case.clauses),
        check({case.id: "pass", "other": "pass"}, "perl", clauses=case.clauses),
        check({case.id: "unsupported", "other": "pass"}, "re", clauses=case.clauses),
    ]
    tab.open(write_reports(Run(checks=checks), tmp_path))
    assert tab.each("#grid [data-depth='0'] > *") == [clause.document, "1/2", "2", "1/2"]
    assert tab.each("#grid [data-depth='0'] td", "each.classList[1]") == ["fail", "pass", "unjudged"]
    tab.each("#only-failing", "each.click()")
    for depth, words in ((1, clause.section), (2, clause.says)):
        assert tab.each(f"#grid [data-depth='{depth}'] button")[0].startswith(words)
        tab.each(f"#grid [data-depth='{depth}'] button", "each.click()")
    assert tab.each("#grid .case > *") == [f"{case.pattern} {case.id}", "✗", "✓", "–"]
    tab.each("#grid .case a", "each.click()")
    assert clause.says in tab.each(".entry[open] dl")[0]
    tab.each("#grid [data-depth='0'] button", "each.click()")
    assert len(tab.each("#grid tbody tr")) == 1


def test_changes_link_to_their_entries(tab, tmp_path):
    run = Run(checks=[check({"a": "pass", "b": "fail"})])
    tab.open(write_reports(run, tmp_path, compare(run, Run(checks=[check({"a": "fail", "b": "fail"})]))))
    assert tab.each(".entry .standing") == ["unchanged", "fixed"]
    tab.each("#since a[href$=fixed]", "each.click()")
    assert tab.each(".entry .cause") == ["a"]


def test_only_a_page_of_many_findings_is_drawn(tab, tmp_path):
    many = [finding(f"id{number}", pattern=f"a{{{number}}}") for number in range(1000)]
    tab.open(write_reports(Run(campaigns=[campaign(*many)]), tmp_path))
    assert len(tab.each(".entry")) == 25
    tab.each("#more", "each.click()")
    assert len(tab.each(".entry")) == 225
    choose(tab, "search", "a{999}")
    assert tab.each(".entry .what > code") == ["a{999}"]


def test_hostile_text_stays_text(tab, tmp_path):
    report = write_reports(hostile_run(), tmp_path)
    assert not set(report.read_bytes()) & {0, 0x1B}
    tab.open(report)
    tab.each("details", "each.open = true")
    tab.each("#grid [aria-expanded=false]", "each.click()")
    assert tab.each("img, script", "each.tagName") == ["SCRIPT", "SCRIPT"]
    assert tab.evaluate("document.title").endswith("· regexam")
    shown = HOSTILE.translate({0: r"\x00", 0x1B: r"\x1B", 10: r"\n", 0x202E: "U+202E"})
    assert tab.each(".what > code") == [shown] * 3
    assert not set(tab.evaluate("document.body.innerText")) & set("\0\x1b\u202e")
    tab.open(report, tab.each(".permalink", "each.hash")[-1])
    assert len(tab.each(".entry[open]")) == 1


def test_the_theme_follows_the_system_until_it_is_switched(tab, page):
    backgrounds = {}
    for scheme in ("dark", "light"):
        tab.call("Emulation.setEmulatedMedia", features=[{"name": "prefers-color-scheme", "value": scheme}])
        tab.open(page)
        backgrounds[scheme] = tab.evaluate(BACKGROUND)
    tab.each("#theme", "each.click()")
    assert tab.evaluate(BACKGROUND) == backgrounds["dark"] != backgrounds["light"]


def test_a_narrow_window_needs_no_sideways_scrolling(tab, tmp_path):
    tab.call("Emulation.setDeviceMetricsOverride", width=380, height=700, deviceScaleFactor=1, mobile=False)
    tab.open(write_reports(hostile_run(), tmp_path))
    tab.each("details", "each.open = true")
    width = tab.evaluate("document.documentElement.scrollWidth")
    tab.call("Emulation.clearDeviceMetricsOverride")
    assert width <= 380
