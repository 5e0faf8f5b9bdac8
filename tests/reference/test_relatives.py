"""What the dialects of Perl, re and regex leave open, and the engines' faults that they do not excuse."""

import pytest

from regexam.conformance.oracle import rule_on
from regexam.conformance.questions import Question
from regexam.reference_engine.dialects import dialect_named


def ruling(dialect, pattern, subject=""):
    return rule_on(Question(pattern, (), "text", subject, 0), dialect_named(dialect))


@pytest.mark.parametrize(
    ("dialect", "open_pattern", "settled_neighbour"),
    [
        ("regex", r"\N{KAWI DIGIT ZERO}", r"\N{DIGIT ZERO}"),
        ("regex", "a(?a)", "(?i)(?a)a"),
        ("regex", r"(?=\K)", r"\K"),
        ("regex", r"(?<=\X)", r"(?=\X)"),
        ("regex", "(?(1))", "(?(1))()"),
        ("regex", "(?(DEFINE)a|b)", "(?(DEFINE)a)"),
        ("perl", r"a\G", r"\Ga"),
        ("perl", "a{2,1}?", "a{2,1}"),
        ("perl", "[[:Alpha:]]", "[[:alfa:]]"),
        ("perl", "(?=(*PRUNE))", "(*PRUNE)(?=)"),
        ("perl", "((*PRUNE))(?1)", "((*ACCEPT))(?1)"),
        ("perl", "(*PRUNE)(*THEN)", "(*:m)(*THEN)"),
        ("perl", "(?>(*PRUNE))", "(?>(*ACCEPT))"),
        ("regex", "()(?+0)", "(?+1)()"),
        ("regex", r"(?i)\p{Lt}", r"(?i)\p{Lu}"),
    ],
)
def test_a_pattern_is_open_and_its_neighbour_is_not(dialect, open_pattern, settled_neighbour):
    assert ruling(dialect, open_pattern).open_points
    assert not ruling(dialect, settled_neighbour).open_points


@pytest.mark.parametrize(
    ("dialect", "pattern", "gap", "modelled_neighbour"),
    [
        ("regex", "a{e<=1}", "gap-fuzzy-matching", "a{x<=1}"),
        ("regex", r"\p{Line_Break=AL}", "gap-property", r"\p{Script=Greek}"),
        ("regex", "(?r)a", "gap-option", "(?e)a"),
        ("regex", "(?x)(? :a)", "gap-split-opener", "(?x)(?: a)"),
        ("re", "(?t)a", "gap-option", "(?q)a"),
        ("perl", r"\b{wb}", "gap-typed-boundary", r"\b{2}"),
        ("perl", r"\N{KEYCAP DIGIT ONE}", "gap-named-sequence", r"\N{DIGIT ONE}"),
        ("perl", r"\p{Age=5.0}", "gap-property", r"\p{Script=Greek}"),
        ("ruby", r"\p{Age=5.0}", "gap-property", r"\p{Greek}"),
    ],
)
def test_a_gap_is_unsupported_and_no_open_point(dialect, pattern, gap, modelled_neighbour):
    ruled = ruling(dialect, pattern)
    assert (ruled.answer.kind, ruled.gap, ruled.open_points) == ("unsupported", gap, ())
    assert ruling(dialect, modelled_neighbour).gap is None


@pytest.mark.parametrize(
    ("dialect", "pattern", "open_subject", "settled_subject"),
    [
        ("perl", "a+(*SKIP)b", "aac", "ac"),
        ("perl", "(?i)s(?:s)", "ß", "SS"),
        ("regex", r"\w", "\u0378", "\u058a"),
        ("regex", r"(?i)[\p{Greek}x]", "\xb5", "α"),
    ],
)
def test_a_pattern_is_open_only_for_some_subjects(dialect, pattern, open_subject, settled_subject):
    assert ruling(dialect, pattern, open_subject).open_points
    assert not ruling(dialect, pattern, settled_subject).open_points


@pytest.mark.parametrize(
    ("dialect", "pattern", "subject", "spans"),
    [
        ("perl", "(?!(a)b)a", "a", ((0, 1),)),
        ("perl", "abcx|bcde|c[yz]", "abcde", ((1, 5),)),
        ("perl", "ab{0}c", "abc", None),
        ("re", "(?:(a)|b)*+", "ab", ((0, 2), (0, 1))),
        ("re", r"\B", "", ((0, 0),)),
        ("regex", r"b\K(*PRUNE)a", "bba", ((2, 3),)),
        ("regex", "(?>aa(*SKIP))b|ac", "aac", ((1, 3),)),
    ],
)
def test_an_engines_fault_is_neither_copied_nor_left_open(dialect, pattern, subject, spans):
    assert ruling(dialect, pattern, subject) == (spans, ())
