"""The Java dialect's tables against a real JDK, and what no case can show."""

import pytest
from installed import require_engine

import regexam
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule, features_in, rule_on, rule_on_request
from regexam.conformance.questions import NoResult, Question, Request, Subject
from regexam.reference_engine.compiler import parse_pattern
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.java.properties import METHODS
from regexam.reference_engine.java.sets import UNICODE_CLASSES
from regexam.reference_engine.unicode import database

JAVA = dialect_named("java")
UNICODE = database("13.0")


@pytest.fixture(scope="module")
def jdk():
    require_engine("java")
    with Engine("java") as engine:
        if not engine.version.startswith("17."):
            pytest.skip(f"the dialect is Java 17's, and this is {engine.version}")
        yield engine


def disagreements(jdk, requests):
    return [
        (request.pattern, subject.text)
        for request, answers in zip(requests, jdk.ask(requests), strict=True)
        for subject, answer, ruling in zip(
            request.subjects, answers, rule_on_request(request, JAVA), strict=True
        )
        if answer != ruling.answer
    ]


def at_the_edges(pattern):
    """The set, asked about the characters on both sides of some of its ranges' ends."""
    bounds = [ranges.bounds for ranges in parse_pattern(pattern, JAVA).root.members.ranges_named()]
    codes = {code + side for each in bounds for code in each[:: len(each) // 20 + 1] for side in (-1, 0)}
    askable = sorted(code for code in codes if 0 <= code < 0xD800 or 0xE000 <= code <= 0x10FFFF)
    return Request(pattern, (), "text", tuple(Subject(chr(code)) for code in askable))


def test_the_properties_have_the_members_that_the_jdk_has(jdk):
    names = [*METHODS, *(f"Is{name}" for name in (*UNICODE_CLASSES, *UNICODE.script_names()))]
    assert disagreements(jdk, [at_the_edges(f"\\p{{{name}}}") for name in names]) == []


def test_a_block_has_the_spellings_that_the_jdk_has(jdk):
    spellings = [
        spelling
        for name in UNICODE.block_names()
        for spelling in (name, name.replace("_", ""), "-".join(name.replace("_", " ").rsplit(" ", 1)))
    ]
    requests = [Question(f"\\p{{In{spelling}}}", subject="aé中").as_request() for spelling in spellings]
    assert disagreements(jdk, requests) == []
    assert 200 < sum(answers == [NoResult("error")] for answers in jdk.ask(requests)) < 400


def test_case_partners_are_the_jdks(jdk):
    def others(char):
        return {*UNICODE.case_partners(char), UNICODE.simple_upper(char), UNICODE.simple_lower(char)}

    requests = [
        Request(f"(?iu)={char}", (), "text", tuple(Subject(f"={other}") for other in sorted(others(char))))
        for char in sorted(UNICODE.chars_with_case)
    ]
    assert disagreements(jdk, requests) == []


def test_canonical_equivalence_is_a_gap():
    assert rule_on(Question("(?c)[å]"), JAVA).gap == "gap-option"


def test_an_error_after_a_split_token_is_open():
    assert rule_on(Question("(? =a)", ("extended",)), JAVA).open_points == ("layout-in-token",)
    assert rule_on(Question("(? z)", ("extended",)), JAVA) == (NoResult("error"), ())


@pytest.mark.parametrize(
    ("pattern", "present", "absent"),
    [
        ("[a&&[^b]]", "class-intersection negated-nested-class", "double-ampersand-in-class"),
        (r"\b{g}", "cluster-boundary", "word-boundary bound"),
        (r"(a)\11", "digit-reference literal", "long-digit-reference octal"),
        (r"\2", "reference-to-missing-group back-reference", "forward-reference"),
        ("(?:a|b){2}+", "possessive-bound repeated-group", "atomic-group"),
        ("(?x)( ?<n>a)\\k #c\n<n>", "layout-in-opener angled-named-group angled-k-reference", "long-name"),
    ],
)
def test_a_pattern_says_what_it_uses(pattern, present, absent):
    found = features_in(compile_or_rule(Question(pattern), JAVA))
    assert (set(present.split()) - found, set(absent.split()) & found) == (set(), set())


@pytest.mark.parametrize("opener", ["(", "[", "(?<="])
def test_deep_nesting_is_answered_up_to_the_limit(opener):
    closer = "]" if opener == "[" else ")"
    assert regexam.compile(opener * 1000 + "a" + closer * 1000, "java").search("a")
    with pytest.raises(regexam.PatternError, match="nested more than 1000 deep"):
        regexam.compile(opener * 1001 + "a" + closer * 1001, "java")
