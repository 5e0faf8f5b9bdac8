"""An open point excuses only the answers that it allows, and a gap excuses nothing."""

import pytest
from installed import require_engine
from planted import fatal_on_groups

from regexam.conformance.answer_text import parsed_answer
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule, is_allowed, rule_on
from regexam.conformance.questions import NoResult, Question, restored
from regexam.fuzz.triage.divergence import Tally, compare
from regexam.reference_engine.dialects import DIALECTS, dialect_named
from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.features.open_points import LATITUDES, Latitude

REJECTED = NoResult("error")


@pytest.mark.parametrize(
    ("dialect", "question", "allowed", "forbidden"),
    [
        ("glibc-ere", Question(r"\d", ("caseless",), subject="Dd"), [((0, 1),), ((1, 2),)], [None, REJECTED]),
        ("posix-ere", Question("a|", subject="ba"), [REJECTED, ((0, 0),)], [None, ((1, 2),)]),
        ("posix-ere", Question("a**|", subject="aa"), [REJECTED, ((0, 2),)], [((0, 1),)]),
        ("posix-ere", Question("a{1,40000}", subject="aa"), [REJECTED, ((0, 2),)], [None]),
        ("posix-ere", Question("a|(", subject="a"), [REJECTED], [((0, 1),)]),
        ("posix-ere", Question(r"\d", subject="1"), [None, REJECTED, ((0, 1),)], []),
        ("posix-ere", Question("a?(ab)?b?", subject="ab"), [((0, 2), (0, 2))], [((0, 1),), None, REJECTED]),
        ("pcre2", Question("(*COMMIT)a", subject="baa"), [None, ((1, 2),)], [((0, 1),), ((1, 3),), REJECTED]),
        ("pcre2", Question(r"\C", subject="é"), [None, ((0, 1),)], [REJECTED]),
        ("pcre1", Question("(?(1)(?R))(a)", subject="a"), [REJECTED], [None]),
        ("pcre2", Question("a", subject="a"), [((0, 1),)], [None, REJECTED]),
    ],
)
def test_an_open_point_allows_some_answers_and_never_a_crash(dialect, question, allowed, forbidden):
    answers = [*allowed, *forbidden, NoResult("crash"), NoResult("hang")]
    assert [each for each in answers if is_allowed(question, dialect_named(dialect), each)] == allowed


@pytest.mark.parametrize(
    ("dialect", "operation", "pattern", "subject", "allowed", "forbidden"),
    [
        (
            "pcre2",
            "mark",
            "(*:m)a(*:n)b",
            "ac",
            "no-match|no-match mark=m|no-match mark=n",
            "no-match mark=x|0-1",
        ),
        ("pcre2", "mark", "(*:m)a(*:n)b", "ab", "0-2 mark=n", "0-2|0-2 mark=m"),
        ("pcre2", "mark", "a(*:m)b", "c", "no-match", "no-match mark=m"),
        ("pcre2", "mark", "(*NO_START_OPT)(*:m)a(*:n)b", "ac", "no-match mark=m", "no-match|no-match mark=n"),
        ("pcre2", "mark", "(*NO_START_OPT)(*:m)^a(*:n)b", "ac", "no-match mark=m|no-match mark=n", "0-1"),
        ("pcre2", "mark", "(*COMMIT:m)a", "ba", "no-match mark=m|1-2 mark=m", "0-1 mark=m|1-2 mark=x"),
        ("pcre2", "mark", "(?(?!(*:m))a|b)", "b", "0-1|0-1 mark=m", "no-match"),
        ("perl", "mark", "(?:a(*:m))?a", "a", "0-1|0-1 mark=m", "no-match mark=m"),
        ("pcre2", "mark", "(?:a(*:m))?a", "a", "0-1", "0-1 mark=m"),
        ("pcre2", "partial", r"a\b", "b", "no-match|no-match partial=1-1", "no-match partial=0-1|0-1"),
        ("pcre2", "partial", r"a\b", "a", "no-match partial=0-1", "no-match|0-1"),
        ("pcre2", "partial", r"(a)?b\1|b", "b", "0-1|no-match partial=0-1", "no-match|no-match partial=1-1"),
        ("pcre2", "partial", "(?!ba)a", "xb", "no-match|no-match partial=1-2", "no-match partial=0-2|1-2"),
        ("pcre2", "partial", "(?!ba)b", "xb", "no-match partial=1-2", "no-match|1-2"),
        ("pcre2", "partial", "(*NO_START_OPT)(?!ba)a", "b", "no-match partial=0-1", "no-match"),
        (
            "pcre2",
            "partial",
            "(*COMMIT)ab",
            "xa",
            "no-match|no-match partial=1-2",
            "no-match partial=0-2|1-2",
        ),
        ("glib", "partial", "(*COMMIT)ab", "xa", "no-match|no-match partial=0-2", "no-match partial=1-2"),
    ],
)
def test_an_operation_is_open_only_as_far_as_its_manual(
    dialect, operation, pattern, subject, allowed, forbidden
):
    question = Question(pattern, subject=subject, operation=operation)
    answers = [*allowed.split("|"), *forbidden.split("|"), "error", "crash"]
    found = [
        each
        for each in answers
        if is_allowed(question, dialect_named(dialect), restored(parsed_answer(each)))
    ]
    assert found == allowed.split("|")


def test_latitudes_are_of_open_points_and_name_real_rules():
    assert {FEATURES[code].kind for code in LATITUDES} == {"open point"}
    rules = {name for dialect in DIALECTS.values() for name in dialect.rules}
    assert {code for code, latitude in LATITUDES.items() if latitude is Latitude.RULE} <= rules


def divergences(engine, question, tally=None):
    trial = (question.as_request(), compile_or_rule(question, engine.dialect))
    return [each for found in compare(engine, [trial], tally) for each in found]


def test_glibc_is_not_excused_for_losing_an_escaped_letter():
    require_engine("glibc")
    question = Question(r"\d", ("caseless",), subject="d")
    with Engine("glibc") as engine:
        assert rule_on(question, engine.dialect).open_points
        assert [(each.actual, each.is_open) for each in divergences(engine, question)] == [(None, False)]


def test_a_gap_is_counted_as_the_references_own_and_blames_no_answer():
    tally = Tally()
    with Engine("regex") as engine:
        assert divergences(engine, Question("a{e<=1}", subject="b"), tally) == []
    assert (tally.checks, tally.unsupported, tally.gaps) == (0, 1, 1)


def test_a_crash_is_found_even_in_a_gap(tmp_path):
    with Engine(fatal_on_groups("crash", tmp_path / "log"), dialect_named("regex")) as engine:
        assert [each.symptom for each in divergences(engine, Question("(a){e<=1}"))] == ["crash"]
