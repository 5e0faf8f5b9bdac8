"""The automaton's answers against RE2's own, and its cost."""

from itertools import product

import pytest
from installed import require_engine

import regexam
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import is_allowed, rule_on, rule_on_request
from regexam.conformance.questions import Question, Request, Subject
from regexam.reference_engine.dialects import dialect_named

RE2 = dialect_named("re2")
BODIES = [
    "",
    "a",
    "a*",
    "a*?",
    "a?",
    "a??",
    "a|",
    "|a",
    "a*|b",
    "a|b*",
    "(a)|()",
    "a?b??",
    "^|a",
    "(a*)(b*)",
    "a|$",
]
QUANTIFIERS = ["*", "+", "?", "*?", "+?", "{2}", "{2,}", "{0,2}", "{1,3}?"]
SUBJECTS = tuple(map(Subject, ["", "a", "b", "aab", "aba", "baab"]))


def test_loops_that_can_be_empty_are_answered_as_re2_answers_them():
    require_engine("re2")
    patterns = [f"({body}){each}{end}" for body, each, end in product(BODIES, QUANTIFIERS, ["", "b", "$"])]
    requests = [Request(pattern, (), "text", SUBJECTS) for pattern in patterns]
    with Engine("re2") as engine:
        answers = dict(zip(requests, engine.ask(requests), strict=True))

    def wrong(dialect):
        rulings = {each: rule_on_request(each, dialect) for each in requests}
        return [each.pattern for each in requests if [one.answer for one in rulings[each]] != answers[each]]

    assert wrong(RE2) == []
    assert len(wrong(dialect_named("pcre2"))) > 50


def test_a_tangled_loop_is_open_only_where_a_backtracker_differs():
    assert rule_on(Question("(?:|b??a+?)+b", subject="abab"), RE2) == (((0, 4),), ("tangled-empty-loop",))
    assert not is_allowed(Question("(?:(?:|b)*)+b", subject="bb"), RE2, ((0, 2),))
    assert rule_on(Question("(a*)+", subject="aab"), RE2) == (((0, 2), (0, 2)), ())


def test_steps_grow_with_the_subject_and_no_faster():
    assert regexam.compile("(a|aa)*(a+)+c", "re2").search("a" * 2000, budget=100_000) is None


def test_copies_are_made_only_as_the_search_reaches_them():
    assert regexam.compile("(?:b|c){1000}" * 3000 + "|a", "re2").search("a", budget=100).spans == ((0, 1),)


@pytest.mark.parametrize(("opener", "closer"), [("(", ")*"), ("", "*(?i)")])
def test_deep_nesting_is_answered_up_to_the_limit(opener, closer):
    assert regexam.compile(opener * 1000 + "a" + closer * 1000, "re2").search("a").span() == (0, 1)
    with pytest.raises(regexam.PatternError, match="nested more than 1000 deep"):
        regexam.compile(opener * 1002 + "a" + closer * 1002, "re2")
