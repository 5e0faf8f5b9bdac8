"""A glance gives the plain search's answers."""

import gc
from itertools import product

import pytest

from regexam.conformance.oracle import compile_or_rule, glance_at, rule_on_subject
from regexam.conformance.questions import NoResult, Request, Subject
from regexam.fuzz.strategies import Target, make_strategy
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.program import Method


@pytest.mark.parametrize("name", ["pcre2", "perl", "glib", "java", "ecmascript-v"])
def test_a_glance_agrees_with_the_search_on_generated_questions(name):
    dialect = dialect_named(name)
    strategy = make_strategy("grammar", Target(dialect, dialect.flags, dialect.modes))
    compared = 0
    for request, program in strategy.batch(7, 0, 400):
        for subject, answer in zip(request.subjects, glance_at(request, program, 3000) or (), strict=False):
            assert rule_on_subject(program, subject, method=Method.PLAIN).answer == answer, (request, subject)
            compared += 1
    assert compared > 3000


def test_a_glance_stops_at_the_first_subject_that_is_too_hard():
    request = Request("(a+)+b", (), "text", (Subject("ab"), Subject("a" * 30), Subject("ab")))
    program = compile_or_rule(request, dialect_named("pcre2"))
    assert glance_at(request, program, 1000) == [((0, 2), (0, 1))]
    assert rule_on_subject(program, request.subjects[1], 1000, Method.PLAIN).answer == NoResult("limit")


@pytest.mark.parametrize(
    "pattern",
    ["a?b", r"\b(?:a|)[bc]", "^a*b", r"(?m)^b", r"a{0}\Kb", "(*COMMIT)b", "a?(*ACCEPT)b", "a?$", "^a|b"],
)
def test_a_glance_skips_no_attempt_that_matters(pattern):
    texts = ["".join(letters) for length in range(4) for letters in product("ab\n", repeat=length)]
    subjects = tuple(Subject(text, start) for text in texts for start in range(len(text) + 1))
    request = Request(pattern, (), "text", subjects)
    program = compile_or_rule(request, dialect_named("pcre2"))
    assert glance_at(request, program, 1000) == [rule_on_subject(program, each).answer for each in subjects]


def test_a_glance_does_not_hide_a_search_that_is_hard_before_its_first_character():
    request = Request("(?:|)" * 20 + "b", (), "text", (Subject("a"),))
    assert glance_at(request, compile_or_rule(request, dialect_named("pcre2")), 1000) == []


def test_a_program_leaves_nothing_for_the_cycle_collector():
    def search():
        request = Request(r"(a|b+)*(?<=a|bb?)\1", (), "text", (Subject("abb"),))
        return glance_at(request, compile_or_rule(request, dialect_named("pcre2")), 1000)

    search()
    gc.collect()
    assert search() == [((0, 3), (1, 2))]
    assert gc.collect() == 0
