"""The fuzzer's parts on what only ECMAScript has: surrogate pairs, and classes with strings and operators."""

import pytest

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule
from regexam.conformance.questions import Question
from regexam.fuzz.dice import seeded
from regexam.fuzz.subjects import derive_subjects
from regexam.fuzz.triage.divergence import compare
from regexam.fuzz.triage.shrinker import Shrinker
from regexam.reference_engine.dialects import dialect_named


@pytest.mark.parametrize(
    ("dialect", "pattern", "wanted"),
    [("ecmascript", r"x😀\uD83D\uDE01", "x😀😁"), ("ecmascript-v", r"[\q{wxyz}]", "wxyz")],
)
def test_subjects_hold_what_the_pattern_matches(dialect, pattern, wanted):
    parsed = compile_or_rule(Question(pattern), dialect_named(dialect)).pattern
    assert wanted in [subject.text for subject in derive_subjects(parsed, "text", seeded(1))]


@pytest.mark.parametrize(
    ("dialect", "rule", "question", "longest"),
    [
        ("ecmascript", "repeatable-lookahead", Question(r"😀+(?<n>[😀\d-x]|(?=\u0061😁){2,3})\k<n>"), 5),
        (
            "ecmascript-v",
            "lone-categories-fold",
            Question(r"(\u{1F600}?[\q{xy|}[[\p{Lu}&&[a-f]]--[^\w]]z])+$", ("caseless",), subject="😀xyb"),
            11,
        ),
    ],
)
def test_a_divergence_shrinks_to_its_cause(dialect, rule, question, longest):
    with Engine(f"reference:{rule}=false", dialect_named(dialect)) as engine:
        trial = (question.as_request(), compile_or_rule(question, engine.dialect))
        [[found]] = compare(engine, [trial])
        smallest = Shrinker(engine, lambda before, after: True).shrink(found)[-1].question
    assert len(smallest.pattern) <= longest
    assert len(smallest.subject) <= 1
