"""What the corpus cannot show of the Oniguruma family: positions, spans, open points and limits."""

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from regexam.reference_engine.compiler import compile_pattern
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.dialects.oniguruma import DIALECTS
from regexam.reference_engine.errors import LimitError, PatternError
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.tree import walk

NEWEST = dialect_named("oniguruma")


@pytest.mark.parametrize(
    ("pattern", "position", "cause"),
    [
        ("ab)", 2, "unmatched"),
        ("a|*", 2, "nothing to repeat"),
        ("a$+", 2, "cannot be repeated"),
        ("a{100001}", 2, "above 100000"),
        ("x[az-a]", 3, "out of order"),
        ("x[[:foo:]]", 2, "POSIX bracket"),
        (r"a\p{Foo}", 1, "property 'Foo'"),
        (r"a\xc3\x41", 1, "UTF-8"),
        (r"(a)\2", 3, "no group 2"),
        (r"(?<n>a)\1", 7, "by name"),
        (r"a(b|\g<1>)", 1, "never ends"),
        ("(?<=a(?=b))", 5, "lookahead"),
        ("a(?L)", 1, "whole pattern"),
        ("a(*MAX{t})", 1, "tag 't'"),
    ],
)
def test_an_error_names_its_cause_and_place(pattern, position, cause):
    with pytest.raises(PatternError, match=cause) as caught:
        compile_pattern(pattern, NEWEST)
    assert caught.value.position == position


def test_each_node_knows_its_text():
    pattern = r"(?<n>a|[b-d\w])+?\k<n>(?(<n>)x|y)"
    nodes = list(walk(compile_pattern(pattern, NEWEST).pattern.root))
    assert [pattern[slice(*node.span)] for node in nodes[1:]] == [
        *(r"(?<n>a|[b-d\w])+?", r"(?<n>a|[b-d\w])", r"a|[b-d\w]", "a", r"[b-d\w]"),
        *(r"\k<n>", "(?(<n>)x|y)", "<n>", "x", "y"),
    ]
    assert [pattern[slice(*span)] for span in nodes[5].member_spans] == ["b-d", r"\w"]


@pytest.mark.parametrize(
    ("pattern", "subject", "is_open"),
    [
        ("(?~a(?~b))", "ab", True),
        ("(?~a)(?~b)", "ab", False),
        ("^(?:^b?|a){2}$", "a", True),
        ("^(?:^b?|a){2}$", "aa", False),
        ("(?:a?){2}", "", False),
        ("(*TOTAL_COUNT)a", "a", True),
        ("(*COUNT)a", "a", False),
        ("[a-[b]]", "a", True),
        ("(?<=(aa)|(a+))b", "aab", True),
        ("(?<=(aa)|(a))b", "aab", False),
        (r"(?i)(\u212A)\1", "\u212ak", True),
        (r"(?i)(\u212A)\1", "Kk", False),
    ],
)
def test_a_point_is_open_only_where_engines_are_free(pattern, subject, is_open):
    assert bool(compile_pattern(pattern, NEWEST).search(subject).open_points) == is_open


# Oniguruma 6.9.10 answers each of these otherwise.
@pytest.mark.parametrize(
    ("pattern", "subject", "spans"),
    [
        (r"$\O*", "ba", ((2, 2),)),
        ("(b*){2}b", "b", ((0, 1), (0, 0))),
        (r"(?<=\bc*)", "a", ((0, 0),)),
        ("(?<!(?<!))", "", ((0, 0),)),
        ("(?<=a{0}b{0})", "", ((0, 0),)),
        ("(?<=(?(ab)|a))b", "ab", ((1, 2),)),
        (r"(?P)\p{Punct}", "¡", None),
    ],
)
def test_a_defect_is_not_copied(pattern, subject, spans):
    assert compile_pattern(pattern, NEWEST).search(subject).spans == spans


@pytest.mark.parametrize("pattern", ["a(*ERROR)", "a(*COUNT{Y})", "a(*CMP{1,=,1})"])
def test_a_callout_that_aborts_gives_no_answer(pattern):
    program = compile_pattern(pattern, NEWEST)
    assert program.search("b").spans is None
    with pytest.raises(LimitError, match=r"\(\*"):
        program.search("a")


def test_plain_constructs_consult_no_rule():
    consulted = set()
    compile_pattern(r"(a|[b-d])*?(?:e{2,3}.)\1(?=\n)", NEWEST.watching(consulted))
    assert consulted == set()


def test_the_deepest_nesting_allowed_is_answered():
    depth = MAX_NESTING - 1
    assert compile_pattern("(a|b" * depth + ")*" * depth, NEWEST).search("aa").spans[0] == (0, 2)


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("a" + "{1,2}" * 2 * MAX_NESTING, "nested"),
        ("".join(rf"(\g<{number}>)" for number in range(2, 9000)) + "(a)", "chain"),
        (r"\1*" + "".join(rf"(\k<{number}>)" for number in range(2, 9000)) + "(a)", "chain"),
    ],
    ids=["quantifiers", "calls", "references"],
)
def test_depth_without_brackets_is_refused(pattern, cause):
    with pytest.raises(PatternError, match=cause):
        compile_pattern(pattern, NEWEST)


ATOMS = r"""
a s ß [ß] [^a] . ^ $ \b \K \X \y \R () \1 \k<n> \k<1+0> \g<0> \g<1> \g<n> (?(1)) (?~|) (?i) (?L)
(*COUNT[t]{X}) (*MAX{t}) (*CMP{t,<,2}) (*SKIP) (*MISMATCH) \x{61} \xc3\xa9 \Qs\E
"""
TEMPLATES = """
{0}{1} {0}|{1} ({0}) (?<n>{0}) (?:{0})* (?:{0})+? (?:{0}){{2}} (?:{0}){{0}} (?>{0}) (?={0}) (?!{0}) (?<={0})
(?<!{0}) (?i:{0}) (?~{0}) (?~|{0}) (?~|{0}|{1}) (?({0}){1}) (?(1){0}|{1})
"""
WELL_BRACKETED = st.recursive(
    st.sampled_from(ATOMS.split()),
    lambda inner: st.builds(str.format, st.sampled_from(TEMPLATES.split()), inner, inner),
    max_leaves=12,
)


@seed(1)
@settings(max_examples=400, deadline=None, database=None)
@given(WELL_BRACKETED, st.sampled_from(DIALECTS), st.text("asß\n", max_size=4))
def test_constructs_combine_without_any_other_exception(pattern, dialect, subject):
    try:
        spans = compile_pattern(pattern, dialect).search(subject, budget=5000).spans
    except PatternError as error:
        assert 0 <= error.position <= len(pattern)
    except LimitError:
        pass
    else:
        assert all(0 <= start <= end <= len(subject) for start, end in filter(None, spans or ()))
