"""The second search gives the plain search's outcomes, and gives them where that one runs out."""

from collections import Counter
from itertools import product

import pytest
from searches import disagreements, fuzzed_trials, tangled_trials

import regexam
from regexam.conformance.questions import Question, Subject
from regexam.reference_engine import backtrack
from regexam.reference_engine.backtrack.relevance import RELEVANCE
from regexam.reference_engine.backtrack.search import BacktrackingProgram
from regexam.reference_engine.compiler import compile_pattern, parse_pattern
from regexam.reference_engine.dialects import DIALECTS, dialect_named
from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.oniguruma.steps import search as oniguruma
from regexam.reference_engine.program import Method
from regexam.reference_engine.tree import Backreference, Capture

# The tangled patterns are spelt for the families that backtrack.
BACKTRACKING = [name for name, dialect in DIALECTS.items() if dialect.family not in ("posix", "re2")]


@pytest.mark.parametrize(
    ("dialect", "trials"), [*product(BACKTRACKING, [tangled_trials]), *product(DIALECTS, [fuzzed_trials])]
)
def test_the_two_searches_agree(dialect, trials):
    tally = Counter()
    assert list(disagreements(trials(DIALECTS[dialect], 1, 100), tally)) == []
    assert min(tally["matches"], tally["mismatches"]) > 50


# Each meets one fork twice at one position, in states that differ only as its name says.
LOOK_ALIKES = {
    "an empty iteration": ("ruby", r"^(((?=(.))|.))*((?<=(.))|a)?b", "a"),
    "a count below the minimum": ("pcre2", r"^(?:aa|a){4}$", "aaaa"),
    "a count near the maximum": ("pcre2", r".{0,2}$", "aaa"),
    "a capture": ("pcre2", r"^(a+)a*b?c\1$", "aaca"),
    "a capture read after a later fork": ("pcre2", r"^(?:(?:.?){0,3}?|(.?))*?((?:.??)*?|()a?)*\1$", "aba"),
    "where a scanned text lies": ("pcre2", r"(a)a?b?$(*scs:(1)(?<=a))", "aa"),
    "the start of an open group": ("pcre2", r"(a*)b\1$", "aaba"),
    "a capture read inside its own group": ("pcre2", r"^(?:(a+|cb?\1d)a*)+$", "aacad"),
    "a capture that a call will restore": ("pcre2", r"^((a+)b?)a*c(?1)c\2$", "aacaca"),
    "whether a group is set": ("pcre2", r"^(?:(a)|a)b?(?(1)c)$", "a"),
    "what an empty pass changed": ("ruby", r"(a{1,3}(?=.??)((?<=a)|(?<=(a)))+?(.)*?)*+()\1$", "abaaaaa"),
    "a capture in a lookahead": ("ruby", r"^((?:(?=.*?())|(?=.*?())))*(?:|(?:(?=(a*))|a))*$", "aaaaa"),
    "the caller": ("pcre2", r"(?:(?1)b|(?1)c)(a?){0}", "ac"),
    "the caller in Oniguruma": ("oniguruma", r"(?:\g<1>b|\g<1>c)(a?){0}", "ac"),
    "where an assertion began": ("pcre2", r"(*napla:.+)b", "abc"),
    "where a lookbehind must end": ("pcre2", r"(?<=ab?)c", "abc"),
    "where a script run began": ("pcre2", r"(*sr:.+)$", "aαα"),
    "where the match began": ("pcre2", r"(*NOTEMPTY)(?:a\K|a)b?", "a"),
    "the bytes taken": ("pcre2", r"^(?:|\C)b?\C$", "é"),
    "a mark": ("pcre2", r"(?:a|a(*:m))b?(*SKIP:m)c|.", "ab"),
    "a counter": ("oniguruma", r"(?:(*COUNT[t]{X})a|a)b?(*CMP{t,<,1})", "a"),
    "the end": ("oniguruma", r"(?:(?~|b)|)a?b", "ab"),
    "the end to come back to": ("oniguruma", r"(?:(?~|b)|)(?~|c|a?)cb", "acb"),
    "the scan": ("ruby", r"(?~b?c)d", "acd"),
    "nothing, and a bookmark is no way back into a call": ("pcre2", r"^(?1)z(a?(*ACCEPT)){0}", "b"),
}


@pytest.mark.parametrize("difference", LOOK_ALIKES)
def test_it_can_tell_apart_states_that_differ_in(difference):
    dialect, pattern, subject = LOOK_ALIKES[difference]
    program, tally = compile_pattern(pattern, dialect_named(dialect)), Counter()
    assert list(disagreements([(Question(pattern), program, [Subject(subject)])], tally)) == []
    assert tally["matches"] + tally["mismatches"]


def test_every_kind_of_node_says_what_it_reads():
    assert RELEVANCE.reads.keys() == backtrack.STEP_MAKERS.keys()
    assert oniguruma.RELEVANCE.reads.keys() == oniguruma._STEP_MAKERS.keys()


@pytest.mark.parametrize(("table", "kind"), [("reads", Backreference), ("frames", Capture)])
def test_a_node_that_is_not_described_is_still_answered_rightly(table, kind):
    rows = {each: row for each, row in getattr(RELEVANCE, table).items() if each is not kind}
    pattern = parse_pattern(r"(a*)b\1$", dialect_named("pcre2"))
    program = BacktrackingProgram(
        pattern, backtrack.STEP_MAKERS, relevance=RELEVANCE._replace(**{table: rows})
    )
    assert program.search("aaba", method=Method.REMEMBERING).spans == ((1, 4), (1, 2))


NESTED = [
    r"[a-z]([a-z]+)+:",
    r"((a*)*)*b:",
    r"(\w+\s?)+:",
    r"(?:a|aa|\w)+?:",
    r"(\w{1,9}){1,99}:",
    r"(\w+){2,}:",
    r"(\w+)+:\1?",
    r"(a+)+\1?b:",
    r"(x)?(?:(?(1)x|\w+))+:",
    r"(?=(\w+)+:)\w",
    r"(?>(\w+)+:)",
    r"(?:(?=\w)\w+(?<=\w))+:",
    r"(?:(?>\w\w?)|\w|\w++)+:",
]


@pytest.mark.parametrize(
    ("dialect", "pattern"), list(product(["pcre2", "perl", "re", "oniguruma", "ruby"], NESTED))
)
def test_a_word_that_exhausts_the_plain_search_is_passed_over(dialect, pattern):
    program = compile_pattern(pattern, dialect_named(dialect))
    subject, tail = "a" * 60 + "!ab:", 61
    with pytest.raises(LimitError):
        program.search(subject, budget=20_000, method=Method.PLAIN)
    expected = program.search(subject, tail, method=Method.PLAIN)
    assert expected.spans
    assert program.search(subject, budget=150_000, method=Method.REMEMBERING) == expected


@pytest.mark.parametrize("dialect", ["ruby", "pcre2", "posix-ere"])
def test_the_default_search_answers_on_a_word_of_thousands_of_letters(dialect):
    match = regexam.compile("[a-z]([a-z]+)+:/", dialect).search("a" * 3000 + " ab:/")
    assert match.spans == ((3001, 3005), (3002, 3003))


@pytest.mark.parametrize("pattern", ["([a-z]{1,64}){1,100}:", r"([a-z]+)+:\1?"])
def test_posix_passes_over_starts_that_are_hopeless(pattern):
    program, subject = compile_pattern(pattern, dialect_named("glibc-ere")), "a" * 300 + " ab:"
    with pytest.raises(LimitError):
        program.search(subject, budget=50_000, method=Method.PLAIN)
    assert program.search(subject, budget=50_000).spans == ((301, 304), (301, 303))


@pytest.mark.parametrize("dialect", ["pcre2", "ruby", "posix-ere"])
def test_a_budget_bounds_the_second_search_too(dialect):
    compiled = regexam.compile("(a+)*[0-9]", dialect)
    assert compiled.search("a" * 40, budget=5000) is None
    with pytest.raises(regexam.LimitError, match="steps"):
        compiled.search("a" * 40, budget=100)


def test_a_back_reference_needs_no_state_for_each_place_of_the_same_text():
    program = compile_pattern(r"(\w+)\s*(\w+)*\1:", dialect_named("pcre2"))
    assert program.search("a" * 60, budget=200_000, method=Method.REMEMBERING).spans is None


def test_a_trace_says_where_the_second_search_began():
    events = []
    program = compile_pattern("(a+)*b", dialect_named("pcre2"))
    assert program.search("a" * 40, budget=5000, trace=events.append).spans is None
    assert [event.action for event in events].index("remember") == len(events) - 1


def test_the_second_search_can_tell_how_long_a_plain_one_would_take():
    program = compile_pattern("(a+)+b", dialect_named("pcre2"))
    assert program.search("a" * 14, budget=2000, method=Method.REMEMBERING_IF_MODEST).spans is None
    assert program.search("a" * 20, budget=2000, method=Method.REMEMBERING).spans is None
    with pytest.raises(LimitError, match="would take long"):
        program.search("a" * 20, budget=2000, method=Method.REMEMBERING_IF_MODEST)
