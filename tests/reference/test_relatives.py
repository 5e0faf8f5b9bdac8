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
        ("regex", "a{e<=1}", "a{x<=1}"),
        ("regex", r"\N{KAWI DIGIT ZERO}", r"\N{DIGIT ZERO}"),
        ("regex", r"\p{Age=5.0}", r"\p{Script=Greek}"),
        ("regex", r"\p{Other_Alphabetic}", r"\p{Alphabetic}"),
        ("regex", r"\p{L", r"\pL"),
        ("regex", r"\p{Alpha=maybe}", r"\p{Alpha=yes}"),
        ("regex", "(?r)a", "(?e)a"),
        ("regex", "(?-a:a)", "(?-i:a)"),
        ("regex", "(?au)a", "(?u)a"),
        ("regex", "a(?a)", "(?i)(?a)a"),
        ("regex", "a(?i)*", "a(?i)b*"),
        ("regex", r"(?x)\x4 1", r"(?x)\d 1"),
        ("regex", "(?x)(? :a)", "(?x)(?: a)"),
        ("regex", r"(a\g<1>)", r"(a)\g<1>"),
        ("regex", r"(?=\K)", r"\K"),
        ("regex", r"(?<=\X)", r"(?=\X)"),
        ("regex", "(?(1))", "(?(1))()"),
        ("regex", "(?(DEFINE)a|b)", "(?(DEFINE)a)"),
        ("re", "(?t)a", "(?q)a"),
        ("re", "()(?(+1)a)", "()(?(1)a)"),
        ("perl", r"\b{wb}", r"\b"),
        ("perl", r"\N{KEYCAP DIGIT ONE}", r"\N{DIGIT ONE}"),
        ("perl", r"\x{4_1}", r"\x{41}"),
        ("perl", r"a\G", r"\Ga"),
        ("perl", r"\K+", r"\Ka+"),
        ("perl", "(?(?<a>))", "(?(?<=a))"),
        ("perl", "(?l)a", "(?d)a"),
        ("perl", "a{2,1}?", "a{2,1}"),
        ("perl", "[[:Alpha:]]", "[[:alfa:]]"),
        ("perl", "[.a.]", "[:a:]"),
        ("perl", "(?=(*PRUNE))", "(*PRUNE)(?=)"),
        ("perl", "((*PRUNE))(?1)", "((*ACCEPT))(?1)"),
        ("perl", "(*PRUNE)(*THEN)", "(*:m)(*THEN)"),
        ("perl", "(?>(*PRUNE))", "(?>(*ACCEPT))"),
        ("perl", "[[:b]c:]", "[[:b]c]"),
        ("regex", "()(?+0)", "(?+1)()"),
        ("regex", r"(?i)\p{Lt}", r"(?i)\p{Lu}"),
        ("perl", "(?<=a{256})", "(?<=a{255})"),
        ("perl", "(?i)[ßa]", "(?i)[sa]"),
        ("perl", "(?iaa)ß", "(?i)ß"),
        ("perl", r"(?[\0])", r"(?[\x{0}])"),
        ("perl", r"(?[[\d-z]])", "(?[[a-z]])"),
        ("perl", "(?[[a]#\n])", "(?[[a] ])"),
    ],
)
def test_a_pattern_is_open_and_its_neighbour_is_not(dialect, open_pattern, settled_neighbour):
    assert ruling(dialect, open_pattern).open_points
    assert not ruling(dialect, settled_neighbour).open_points


@pytest.mark.parametrize(
    ("dialect", "pattern", "open_subject", "settled_subject"),
    [
        ("perl", "a+(*SKIP)b", "aac", "ac"),
        ("perl", "(?i)ss", "ß", "SS"),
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
