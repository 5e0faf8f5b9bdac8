"""The Oniguruma dialects answer as their real engines do, over whole families of small patterns."""

from itertools import product

import pytest
from installed import require_engine

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import rule_on_request
from regexam.conformance.questions import Request, Subject, is_inconclusive

ENGINES = ["oniguruma-wheel", "oniguruma", "ruby"]
SYNTAXES = ["oniguruma-wheel:syntax=perl", "oniguruma-wheel:syntax=java"]


def spelt(template, *choices):
    return [template.format(*parts) for parts in product(*(choice.split() for choice in choices))]


# Each is some patterns, some subjects and the flags.
FAMILIES = {
    "empty passes": (
        spelt("^(?:{}|{}){}{}$", r"() (a?) \1a b()", r"() b\1 a", "* + *? {2} {2,}", r"(?:) \1"),
        ["", "a", "b", "ab", "baa"],
        (),
    ),
    "stacked quantifiers": (
        spelt("(?:a{}){}{}", *["? * + ?? *? +? *+ {2} {,2} {2,1}"] * 2, "(?:) a"),
        ["", "a", "aaaaa"],
        (),
    ),
    "calls and levels": (
        spelt(r"^(a|({})\g<1>{})\k<{}>$", "b .", r"c \2 \k<2+0>", "1 2 1+1 1+2 2+1 2+2"),
        ["aa", "bacb", "baca", "babb", "bcacbc", "bbabba"],
        (),
    ),
    "classes": (
        spelt("[{}{}{}]", *[r"a c - ^ ] && \d [^b] [:alpha:]"] * 3),
        ["a", "b", "-", "]", "^", "1", "&"],
        (),
    ),
    "foldings": (
        spelt("^{}{}{}$", *["s ß t ﬅ [ß] (?:s)"] * 3),
        ["sss", "ßs", "sß", "ßt", "sﬆ", "ẞß", "SSſT", "ßst"],
        ("caseless",),
    ),
    "lookbehind": (
        spelt("(?<{}{}|{})c", "= !", *[r"a ab (a) ^a a\b (?<!b)a (?=a)a xa+ (?>ab)"] * 2),
        ["ac", "abc", "bac", "xaac", "c"],
        (),
    ),
    "absent": (
        spelt("(?~{}){}", r"a ab a|bc b+c \|a |ab |b|.* |bc|[ab]+?", "(?:) . c $"),
        ["", "abc", "cab", "aabc"],
        (),
    ),
    "escapes": (
        spelt(r"\{}{}", "x x{ o{ u 0 1 8 c C- M- p pL h v R N", "61 141} 61} 0061 a {L}"),
        ["a", "\x01a", "\x0061", "pLa", "\x16", "á", "\na"],
        (),
    ),
}


def disagreements(spec, patterns, subjects, flags=()):
    require_engine(spec)
    requests = [Request(pattern, flags, "text", tuple(map(Subject, subjects))) for pattern in patterns]
    with Engine(spec) as engine:
        answers = engine.ask(requests)
    compared = [
        (request.pattern, subject, ruling.answer, answer)
        for request, row in zip(requests, answers, strict=True)
        for subject, ruling, answer in zip(
            subjects, rule_on_request(request, engine.dialect), row, strict=True
        )
        if not ruling.open_points and not is_inconclusive(answer)
    ]
    assert len(compared) > len(patterns) * len(subjects) / 2
    return [row for row in compared if row[2] != row[3]]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("spec", ENGINES)
def test_each_release_agrees(spec, family):
    assert disagreements(spec, *FAMILIES[family]) == []


@pytest.mark.parametrize("family", ["stacked quantifiers", "classes", "escapes"])
@pytest.mark.parametrize("spec", SYNTAXES)
def test_each_other_syntax_agrees(spec, family):
    assert disagreements(spec, *FAMILIES[family]) == []


@pytest.mark.parametrize("spec", ENGINES)
def test_named_sets_hold_the_same_characters(spec):
    names = "Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit Word ASCII"
    others = "Lu Latn Emoji Any InBasicLatin InASCII Bidi_M PosixPunct XPosixPunct"
    patterns = spelt(r"\p{{{}}}", f"{names} {others}") + spelt("[[:{}:]]", names.lower())
    patterns += spelt(r"\{}", "w d s h b") + spelt(r"[\{}]", "w d s h")
    subjects = [*map(chr, range(0, 0x100, 3)), *"²$€ⅧⒶ٣\u0301\u200d\u2028\ue000\u08be\U00010570\U000105c0"]
    assert disagreements(spec, patterns, subjects) == []
