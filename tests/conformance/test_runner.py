"""Which cases are asked, and how their answers are judged."""

import pytest
from gate_support import toy
from support import ROOT

from regexam.conformance.cases import Case, Check, cases_for
from regexam.conformance.cases.applicability import applicable
from regexam.conformance.cases.selection import select
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import InputError
from regexam.conformance.files.dialects import dialect_yaml, load_dialect
from regexam.conformance.oracle import rule_on
from regexam.conformance.questions import Question, Subject
from regexam.conformance.runner import check_engine


def case(id, pattern, subject, expect, *dialects, **more):
    return Case(id=id, pattern=pattern, checks=(Check(Subject(subject), expect),), dialects=dialects, **more)


def ids(cases):
    return [each.id for each in cases]


CASES = [
    case("anywhere", "a", "a", ("a",)),
    case("newest", "a", "a", ("a",), "pcre2"),
    case("only-newest", "a{,2}", "a", ("a",), "pcre2"),
    case("pinned", "a", "a", ("a",), "pcre2@10.47"),
    case("space", r"\s", "\v", ("\v",), "pcre2@10.42"),
    case("space-alike", r"\s", " ", (" ",), "pcre2@10.42"),
]


def test_a_bare_alias_reaches_older_releases_where_they_answer_alike():
    assert ids(cases_for(CASES, load_dialect("PCRE2"))) == ["anywhere", "newest", "only-newest", "pinned"]
    asked, left_out, _ = applicable(CASES, load_dialect("pcre2@10.42"))
    assert (ids(asked), list(left_out)) == (
        ["anywhere", "newest", "space", "space-alike"],
        ["only-newest", "pinned"],
    )
    assert ids(cases_for(CASES, load_dialect("pcre1"))) == ["anywhere"]


def test_a_dialect_file_of_format_1_inherits_what_its_rules_leave_alone():
    dialect = load_dialect(ROOT / "tests/frozen/dialect-1.yaml")
    changed = {name: value for name, value in dialect.values.items() if value != dialect.parent.values[name]}
    assert changed == {"space-includes-vt": False, "name-length-limit": 10, "unicode-version": "15.0"}
    asked, left_out, _ = applicable(CASES, dialect)
    assert (ids(asked), list(left_out)) == (
        ["anywhere", "newest", "space-alike"],
        ["only-newest", "pinned", "space"],
    )


def test_written_dialects_read_back(tmp_path):
    rules = {"collating-elements": ("ch", "no"), "largest-bound": 9, "unicode-version": "15.0"}
    (tmp_path / "pcre1.YML").write_text(
        dialect_yaml(load_dialect("posix-ere").extend("mine", "Mine.", rules)).replace("extends", "Extends"),
        "utf-16",
    )
    dialect = load_dialect(tmp_path / "pcre1.YML")
    assert rules.items() <= dialect.values.items()
    assert dialect.name != "pcre1"


def test_a_dialect_file_reports_every_problem(tmp_path):
    (tmp_path / "d.yaml").write_text(
        "extends: pcre2\nrules:\n  space-include-vt: no\n  calls-are-atomic: 2\n"
    )
    with pytest.raises(InputError, match=r"(?s):3: .*did you mean 'space-includes-vt'.*:4: .*true or false"):
        load_dialect(tmp_path / "d.yaml")


def test_a_case_that_switches_rules_is_asked_only_of_the_reference(tmp_path):
    cases = [case("no-vt", r"\s", "\v", None, "pcre2", rules={"space-includes-vt": False})]
    with Engine("reference", load_dialect("pcre2")) as reference, Engine(toy(tmp_path)) as other:
        assert check_engine(reference, cases).counts["pass"] == 1
        assert list(check_engine(other, cases).left_out) == ["no-vt"]


@pytest.mark.parametrize(
    ("fault", "agrees_with_reference", "status"),
    [
        ("reject", True, "unspecified"),
        ("miss", True, "fail"),
        ("crash", True, "fail"),
        ("reject", False, "fail"),
    ],
)
def test_an_open_point_excuses_another_answer_and_nothing_else(
    tmp_path, fault, agrees_with_reference, status
):
    dialect = load_dialect("posix-ere")
    ruling = rule_on(Question("()", subject="a"), dialect)
    assert ruling.open_points
    expect = ruling.answer if agrees_with_reference else ((1, 1),)
    with Engine(toy(tmp_path, f"()={fault}"), dialect) as engine:
        assert check_engine(engine, [case("open", "()", "a", expect)]).cases[0].status == status


def test_selection_is_any_glob_of_every_kind():
    cases = [
        case("a-1", "", "", None, clauses=("x/one.p",)),
        case("a-2", "", "", None, clauses=("x/one-more.q", "y/two.r")),
        case("b[1]", "", "", None, clauses=("y/two.s",)),
    ]
    assert ids(select(cases, ids=["*-2", "b[1]"])) == ["a-2", "b[1]"]
    assert ids(select(cases, clauses=["x/one"])) == ["a-1"]
    assert ids(select(cases, ids=["a*"], documents=["Y"])) == ["a-2"]
    with pytest.raises(InputError, match="whole selection"):
        select(cases, ids=["a-1"], documents=["y"])
