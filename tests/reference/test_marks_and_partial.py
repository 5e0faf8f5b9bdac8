"""What must hold of marks and partial matches on any pattern."""

from collections import Counter

import pytest
from searches import tangled_trials

from regexam.conformance.oracle import Ruling, compile_or_rule, rule_on, rule_on_subject
from regexam.conformance.questions import NoResult, Question, Subject, details_of, is_inconclusive
from regexam.reference_engine.dialects import DIALECTS
from regexam.reference_engine.program import Details, Method

PCRE2 = DIALECTS["pcre2@10.47"]
BUDGET = 20_000


def trials(operation, edit=lambda pattern: pattern):
    """Each search's program, the operation's, and a subject."""
    for question, _, subjects in tangled_trials(PCRE2, 1, 150):
        question = question._replace(pattern=edit(question.pattern))
        search = compile_or_rule(question, PCRE2)
        if not isinstance(search, Ruling):
            program = compile_or_rule(question._replace(operation=operation), PCRE2)
            yield from ((search, program, subject) for subject in subjects)


def marked(pattern):
    return pattern.replace("|", "(*:m)|").replace("b", "b(*:n)").replace("$", "(*:o)$")


@pytest.mark.parametrize(("operation", "edit"), [("mark", marked), ("partial", str)])
def test_the_second_search_tells_the_same(operation, edit):
    told = 0
    for _, program, subject in trials(operation, edit):
        plain, second = (
            rule_on_subject(program, subject, BUDGET, each) for each in (Method.PLAIN, Method.REMEMBERING)
        )
        if not (is_inconclusive(plain.answer) or is_inconclusive(second.answer)):
            assert plain == second, (program.pattern.text, subject)
            told += isinstance(plain.answer, Details)
    assert told > 200


def test_a_state_that_failed_before_still_gives_its_mark():
    program = compile_or_rule(Question("(?:a|a(*:m))(?:b|c)*(*:n)d", ("anchored",), operation="mark"), PCRE2)
    assert rule_on_subject(program, Subject("ab"), method=Method.REMEMBERING).answer == Details(mark="n")


def test_asking_for_the_mark_changes_no_match():
    for search, program, subject in trials("mark", marked):
        plain, with_mark = (rule_on_subject(each, subject, BUDGET).answer for each in (search, program))
        if not (is_inconclusive(plain) or is_inconclusive(with_mark)):
            assert details_of(plain).matches == details_of(with_mark).matches, (program.pattern.text, subject)


def test_more_text_changes_no_match_and_starts_none_before_a_partial_one():
    seen = Counter()
    for search, program, subject in trials("partial"):
        answer, points = rule_on_subject(program, subject, BUDGET)
        # These move the start of a match, or of the next attempt.
        if points or is_inconclusive(answer) or any(each in program.pattern.text for each in (r"\K", "SKIP")):
            continue
        seen[type(answer)] += 1
        for more in ("", "a", "b", "ab", "\n"):
            longer = rule_on_subject(search, Subject(subject.text + more), BUDGET).answer
            if isinstance(answer, tuple):
                assert longer == answer or is_inconclusive(longer), (program.pattern.text, subject, more)
            elif isinstance(longer, tuple):
                earliest = answer.partial[0] if answer else len(subject.text)
                assert longer[0][0] >= earliest, (program.pattern.text, subject, more)
    assert len(seen) == 3
    assert min(seen.values()) > 30


def test_a_partial_search_cannot_be_anchored_at_the_end():
    question = Question("a", ("endanchored",), subject="a", operation="partial")
    assert rule_on(question, PCRE2).answer == NoResult("unsupported")
