"""How the wrong answers of operations read, in a terminal and on the page."""

import re

import pytest
from browser import chromium
from report_samples import HOSTILE, campaign, finding
from support import run_regexam

from regexam.reference_engine.program import Details
from regexam.reports.publish import write_reports
from regexam.reports.run import Run
from regexam.reports.text import example_lines, symptom

X, A = ((0, 1),), ((1, 2),)


@pytest.mark.parametrize(
    ("expected", "actual", "words"),
    [
        (Details((X, A)), X, "finds too few matches"),
        (X, Details((X, X)), "finds too many matches"),
        (X, A, "finds the wrong matches"),
    ],
)
def test_a_wrong_series_says_how_it_is_wrong(expected, actual, words):
    assert symptom(finding("id", operation="all", expected=expected, actual=actual)) == words


def test_an_impossible_error_offset_is_not_called_a_crash():
    found = finding("id", expected="error", actual="crash", message="gave an impossible error offset: 9")
    assert symptom(found) == "is rejected at an impossible offset"


def test_only_a_series_has_its_matches_numbered():
    def labels(**fields):
        return [
            re.match(r"match( \d(?= ))?|group count", line)[0]
            for line in example_lines(finding("id", **fields))[5:]
        ]

    assert labels(operation="all", expected=Details((X, A)), actual=X) == ["match 1", "match 2"]
    assert labels(operation="groups", expected=Details((X,), groups=1), actual=X) == ["match", "group count"]


def test_try_shows_a_series_of_one_like_any_other(tmp_path):
    shown = run_regexam("try", "-o", "all", "a", "a", "aa", "--engine", "re", cwd=tmp_path).stdout
    assert 'agrees   0-1 "a"\n' in shown
    assert 'agrees   0-1 "a"; 1-2 "a"\n' in shown


def test_the_page_says_what_was_asked_and_draws_the_details(tmp_path):
    wanted = Details((X,), groups=1, named=((HOSTILE, HOSTILE),))
    found = finding("one", operation="groups", expected=wanted, actual=Details((X,), groups=2))
    page = write_reports(Run(campaigns=[campaign(found)]), tmp_path)
    with chromium(tmp_path / "profile") as tab:
        tab.open(page)
        tab.evaluate("document.querySelector('details').open = true")
        assert [label[:11] for label in tab.each(".group")] == ["match", "group count", "name </scri"]
        assert "groups: a search, and with a match" in tab.evaluate("document.body.innerText")
        assert tab.errors() == []
