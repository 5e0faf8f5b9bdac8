"""Case files with operations, and the Python API's global search."""

import pytest
from support import ROOT

import regexam
from regexam.conformance.cases import cases_yaml, load_cases
from regexam.conformance.errors import InputError
from regexam.conformance.oracle import rule_on_request
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.program import Details

FROZEN = ROOT / "tests/frozen/cases-1-operations.yaml"


def test_the_frozen_sample_stays_readable():
    cases = load_cases([FROZEN])
    assert [(case.operation, case.checks[0].wanted()) for case in cases] == [
        ("all", Details((((0, 1), (0, 1)), ((1, 2),), ((2, 2),)))),
        ("all", None),
        ("groups", Details((((0, 1), (0, 1)),), groups=2, named=(("n", "a"),))),
        ("names", Details(names=(("m", (3,)), ("n", (1, 2))))),
        ("mark", Details((((0, 1),),), mark="né")),
        ("partial", Details(partial=(1, 3))),
        ("search", ((0, 1),)),
    ]
    for case in cases:
        rulings = rule_on_request(case.request, dialect_named("pcre2"))
        assert [ruling.answer for ruling in rulings] == [check.wanted() for check in case.checks]


def test_what_is_written_is_read_back(tmp_path):
    cases = load_cases([FROZEN])
    (tmp_path / "again.yaml").write_text(cases_yaml(cases))
    again = load_cases([tmp_path / "again.yaml"])
    assert [(case.request, case.checks) for case in again] == [(case.request, case.checks) for case in cases]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("operation: every, expect: [a]", "operation 'every'"),
        ("operation: all, expect: [a]", "a list of matches"),
        ("expect: [[a], [a]]", "add operation: all"),
        ("expect: {match: [a], mark: m}", "needs operation: mark"),
        ("operation: groups, expect: [a]", "give their number"),
        ("operation: names, expect: {names: {n: []}}", "at least one group"),
        ("operation: partial, expect: {partial: b}", "runs to the end of the subject"),
    ],
)
def test_a_mistake_is_named(keys, cause, tmp_path):
    (tmp_path / "f.yaml").write_text(f"cases: [{{id: a, pattern: a, subject: a, {keys}}}]")
    with pytest.raises(InputError, match=cause):
        load_cases([tmp_path / "f.yaml"])


@pytest.mark.parametrize(
    ("dialect", "pattern", "subject", "spans"),
    [
        ("pcre2", "|a", "a", [(0, 0), (0, 1), (1, 1)]),
        ("ecmascript", "|a", "a", [(0, 0), (1, 1)]),
        ("re2", "a*", "ab", [(0, 1), (2, 2)]),
        ("oniguruma", "$", "a", [(1, 1), (1, 1)]),
        ("glib", "$", "a", [(1, 1)]),
        ("pcre2", "b", "a", []),
    ],
)
def test_finditer_follows_the_dialect(dialect, pattern, subject, spans):
    assert [match.span() for match in regexam.compile(pattern, dialect=dialect).finditer(subject)] == spans


def test_finditer_has_names_a_start_and_a_budget():
    pattern = regexam.compile(r"(?<n>[^-])")
    assert [match["n"] for match in pattern.finditer("a-é-c", 1)] == ["é", "c"]
    with pytest.raises(ValueError, match="start must be"):
        pattern.finditer("a", 2)
    with pytest.raises(regexam.LimitError):
        list(regexam.compile("(a|b)*c").finditer("ab" * 50, budget=5))


@pytest.mark.parametrize("dialect", ["posix-ere", "glock"])
def test_finditer_does_not_guess_where_a_dialect_has_no_global_search(dialect):
    with pytest.raises(regexam.UnsupportedError, match=f"{dialect} has no global search"):
        regexam.compile("a", dialect=dialect).finditer("a")
