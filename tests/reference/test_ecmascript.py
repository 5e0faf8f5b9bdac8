"""What ECMAScript's cases cannot say: surrogate pairs in spans and positions, sizes, and whole tables."""

import pytest
from installed import require_engine

import regexam
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule, features_in, rule_on, uses_in
from regexam.conformance.questions import NoResult, Question
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.ecmascript.properties import BINARY_PROPERTIES
from regexam.reference_engine.program import Method
from regexam.reference_engine.unicode import database
from regexam.reference_engine.unicode.sequences import full_upper, property_of_strings

BMP, UNICODE, SETS = map(dialect_named, ("ecmascript", "ecmascript-u", "ecmascript-v"))
UNSUPPORTED = NoResult("unsupported")


@pytest.mark.parametrize("pattern", [".", "(.).", r"(?=\uDE00)"])
def test_a_span_inside_a_surrogate_pair_is_unsupported_by_the_reference_and_by_an_engine(pattern):
    question = Question(pattern, subject="😀")
    assert rule_on(question, BMP).answer == UNSUPPORTED
    with pytest.raises(regexam.UnsupportedError, match="surrogate pair"):
        regexam.compile(pattern, "ecmascript").search("😀")
    require_engine("quickjs")
    with Engine("quickjs") as engine:
        assert engine.ask_one(question) == UNSUPPORTED


def test_spans_and_errors_count_the_patterns_code_points():
    text = r"😀(\😀+)[😀a]"
    uses = uses_in(compile_or_rule(Question(text), BMP))
    spelt = {(code, text[start:end]) for code, (start, end) in uses}
    assert spelt >= {("astral-literal", "😀"), ("capture-group", "("), ("plus", "+"), ("class-literal", "a")}
    with pytest.raises(regexam.PatternError) as raised:
        regexam.compile("😀😀a**", "ecmascript")
    assert raised.value.position == 4


def test_a_trace_counts_the_subjects_code_points():
    events = []
    compile_or_rule(Question("a"), BMP).search("😀😀a", trace=events.append)
    assert [event.position for event in events if event.action in ("match", "accept")] == [2, 3]


@pytest.mark.parametrize(
    ("dialect", "pattern", "present", "absent"),
    [
        (BMP, r"(a)\2\8", "short-octal-without-zero escaped-digit", "back-reference"),
        (BMP, r"\c1\p{L}", "backslash-before-c escaped-letter literal-open-brace", "control property"),
        (BMP, "[^][a&&b]", "empty-class double-ampersand-in-class", "class-intersection"),
        (UNICODE, r"\uD83D\uDE00\p{punct}", "surrogate-pair-escape property", "loose-property"),
        (SETS, r"[\q{ab|}--[^a]]*", "class-subtraction negated-nested-class repeat-of-empty", "alternation"),
        (SETS, r"(?<=\p{Basic_Emoji})", "property-of-strings varying-lookbehind", "unbounded-lookbehind"),
    ],
)
def test_a_pattern_says_what_it_uses(dialect, pattern, present, absent):
    found = features_in(compile_or_rule(Question(pattern), dialect))
    assert set(present.split()) - found == set()
    assert set(absent.split()) & found == set()


@pytest.mark.parametrize("pattern", [r"(?:(a)|a*)*b", r"[\q{a|aa}]*b", r"$(?<=b(?:a|a+)*)"])
def test_the_second_search_answers_where_the_first_gives_up(pattern):
    program = compile_or_rule(Question(pattern), SETS)
    with pytest.raises(regexam.LimitError):
        program.search("a" * 60, budget=20_000, method=Method.PLAIN)
    assert program.search("a" * 60, budget=20_000).spans is None


def test_a_long_chain_of_operators_needs_no_stack():
    assert regexam.compile(r"[\w" + "--a" * 20_000 + "]", "ecmascript-v").search("ab").span() == (1, 2)


def test_each_version_has_its_own_strings():
    face_with_bags_under_eyes = "\U0001fae9"
    assert face_with_bags_under_eyes not in property_of_strings(database("15.0"), "RGI_Emoji")
    assert face_with_bags_under_eyes in property_of_strings(database("16.0"), "RGI_Emoji")
    assert [full_upper(database("14.0"), char) for char in "aß\u1f80"] == ["A", "SS", "\u1f08\u0399"]


def test_node_takes_the_same_names_of_properties():
    unicode = database("16.0")
    names = [*unicode.exact_names("binary"), *unicode.exact_names("category")]
    names += (f"{key}={name}" for key in ("sc", "scx") for name in unicode.exact_names("script"))
    assert unicode.exact_names("binary").keys() > BINARY_PROPERTIES
    questions = [Question(rf"\p{{{name}}}", subject="a1 ") for name in names]
    require_engine("node")
    with Engine("node:syntax=u") as engine:
        if engine.ask_one(Question(r"\p{sc=Todhri}")) == NoResult("error"):
            pytest.skip("this Node's Unicode is older than 16.0")
        answers = engine.ask([question.as_request() for question in questions])
    differing = [
        one.pattern
        for one, [got] in zip(questions, answers, strict=True)
        if rule_on(one, UNICODE).answer != got
    ]
    assert differing == [r"\p{WSpace}"]
