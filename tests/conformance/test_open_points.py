"""An open point excuses only the answers that it allows, and a gap excuses nothing."""

import pytest
from installed import require_engine
from planted import fatal_on_groups

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule, is_allowed, rule_on
from regexam.conformance.questions import NoResult, Question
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
