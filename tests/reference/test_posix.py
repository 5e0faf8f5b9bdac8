"""What the POSIX corpus cannot show: source spans, error positions, open points, traces and cost."""

import pytest

from regexam.reference_engine.compiler import compile_pattern, parse_pattern
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.errors import LimitError, PatternError
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.tree import walk

ERE, BRE = dialect_named("posix-ere"), dialect_named("posix-bre")


def spelt_nodes(text, dialect):
    root = parse_pattern(text, dialect).root
    return [f"{type(node).__name__} {text[slice(*node.span)]}" for node in walk(root)]


def open_points(dialect, pattern, subject, flags=()):
    try:
        return compile_pattern(pattern, dialect_named(dialect), flags).search(subject).open_points
    except PatternError as error:
        return (error.open_point,) if error.open_point else ()


def test_nodes_know_their_text():
    assert spelt_nodes(r"^(a|[b-c]\.){2,}", ERE) == [
        r"Sequence ^(a|[b-c]\.){2,}",
        "Anchor ^",
        r"Repeat (a|[b-c]\.){2,}",
        r"Capture (a|[b-c]\.)",
        r"Alternation a|[b-c]\.",
        "Literal a",
        r"Sequence [b-c]\.",
        "OneOf [b-c]",
        r"Literal \.",
    ]
    assert spelt_nodes(r"\(*\)\1\{2\}", BRE)[1:] == [
        r"Capture \(*\)",
        "Literal *",
        r"Repeat \1\{2\}",
        r"Backreference \1",
    ]


def test_a_list_knows_its_members():
    text = "[^]a-c[:digit:][.-.]-0-]"
    spans = parse_pattern(text, ERE).root.member_spans
    assert [text[slice(*span)] for span in spans] == ["]", "a-c", "[:digit:]", "[.-.]-0", "-"]


@pytest.mark.parametrize(
    ("dialect", "pattern", "position", "message"),
    [
        (ERE, "ab(c", 2, r"\( has no \)"),
        (ERE, "ab{3,2}", 3, "minimum exceeds"),
        (ERE, "a[b[:up:]]", 3, "unknown character class"),
        (ERE, "a[xz-y]", 3, "ends before it starts"),
        (ERE, "a+*", 2, "cannot follow another"),
        (BRE, r"\(a\)b\3", 6, "does not exist"),
        (BRE, "ab\\", 2, "ends with a backslash"),
    ],
)
def test_an_error_names_its_cause_and_place(dialect, pattern, position, message):
    with pytest.raises(PatternError, match=message) as caught:
        parse_pattern(pattern, dialect)
    assert caught.value.position == position


@pytest.mark.parametrize(
    ("dialect", "pattern", "subject", "point"),
    [
        ("posix-ere", "a|", "a", "empty-branches"),
        ("posix-ere", r"\d", "1", "unknown-escapes-are-literal"),
        ("posix-ere", r"\Q(", "(", "unknown-escapes-are-literal"),
        ("posix-ere", "a{256}", "a", "largest-bound"),
        ("posix-ere", "a" * 257, "a", "longest-pattern"),
        ("posix-ere", "[[:alpha:]]", "é", "unicode-classes"),
        ("posix-ere", "a?(ab)?b?", "ab", "only-groups-have-priority"),
        ("glibc-ere", "(a|ab|ba)*", "aba", "only-groups-have-priority"),
        ("glibc-ere", "(a*){2,}", "a", "null-last-iteration"),
        ("posix-bre", r"\(a*\)*b\1", "ab", "null-last-iteration"),
        ("posix-bre", r"a\(\(b\)*\2\)*d", "abbbd", "back-reference-to-earlier-iteration"),
        ("tre-ere", "a+?", "aa", "lazy-repeat-priority"),
        ("tre-ere", "a?a??", "a", "lazy-repeat-priority"),
    ],
)
def test_a_point_left_to_the_engine_is_open(dialect, pattern, subject, point):
    assert open_points(dialect, pattern, subject) == (point,)


@pytest.mark.parametrize(
    ("dialect", "pattern", "subject"),
    [
        ("glibc-ere", r"a|()\d", "a"),
        ("posix-ere", "a{2,1}", "a"),
        ("posix-ere", "a$*", "a"),
        ("posix-ere", "[[:alpha:]]", "e"),
        ("posix-ere", "a?(ab)?b?", "aab"),
        ("posix-ere", "(a|aa)*", "aa"),
        ("posix-ere", "(a*)*", "a"),
        ("posix-ere", "(a*){0,2}", "a"),
        ("posix-ere", "(a|$){2}", "a"),
        ("posix-ere", "(a?(ab)?)b?", "ab"),
        ("posix-ere", "(a|ab)(c|bcd)(d*)", "abcd"),
        ("posix-ere", "((a)|b)*", "ab"),
        ("posix-bre", r"a\(\(b\)*\2\)*d", "abbd"),
        ("tre-ere", "a+?b", "aab"),
    ],
)
def test_its_neighbours_are_not(dialect, pattern, subject):
    assert open_points(dialect, pattern, subject) == ()


def test_case_is_open_only_for_irregular_letters():
    assert open_points("glibc-ere", "ké", "KÉ", ["caseless"]) == ()
    assert open_points("glibc-ere", "k", "\u212a", ["caseless"]) == ("irregular-case",)
    assert open_points("glibc-ere", "\u0131", "I", ["caseless"]) == ("irregular-case",)
    assert open_points("glibc-ere", "[a-\u0131]", "", ["caseless"]) == ("irregular-case",)


def test_the_trace_shows_both_branches():
    events = []
    compile_pattern("a|ab", ERE).search("ab", trace=events.append)
    assert [(event.action, event.pattern_span, event.position) for event in events] == [
        ("start", (0, 4), 0),
        ("fork", (0, 4), 0),
        ("match", (0, 1), 0),
        ("candidate", (0, 4), 1),
        ("match", (2, 3), 0),
        ("match", (3, 4), 1),
        ("candidate", (0, 4), 2),
        ("accept", (0, 4), 2),
    ]


@pytest.mark.parametrize("pattern", ["(a+)*b", "((a*)*)*b", "(a|aa)*(a|aa)*b"])
def test_a_failing_search_takes_steps_in_proportion_to_the_subject(pattern):
    assert compile_pattern(pattern, ERE).search("a" * 2000, budget=200 * 2000).spans is None


@pytest.mark.parametrize(
    ("pattern", "whole"),
    [("((a{255}){255}){255}", None), ("((a*){255}){255}", (0, 3)), ("(" * 30 + "a" + ")+" * 30, (0, 3))],
)
def test_nested_repeats_are_not_multiplied_out(pattern, whole):
    spans = compile_pattern(pattern, ERE).search("aaa", budget=100_000).spans
    assert (spans and spans[0]) == whole


def test_costly_back_references_are_a_limit():
    with pytest.raises(LimitError):
        compile_pattern(r"\(a*\)*\(a*\)*\1\2b", BRE).search("a" * 60, budget=20_000)


@pytest.mark.parametrize(
    ("dialect", "pattern_of"),
    [
        ("posix-ere", lambda depth: "(b|c" * depth + "a" + "){2}" * depth),
        ("glibc-ere", lambda depth: "(" * depth + "a" + "){2}{2}" * depth),
        ("glibc-ere", lambda depth: "a*" + "*" * depth),
        ("tre-ere", lambda depth: "(?i)" * depth),
    ],
)
def test_nesting_compiles_up_to_the_limit(dialect, pattern_of):
    compile_pattern(pattern_of(MAX_NESTING), dialect_named(dialect))
    with pytest.raises(PatternError, match=f"more than {MAX_NESTING}"):
        compile_pattern(pattern_of(MAX_NESTING + 1), dialect_named(dialect))
