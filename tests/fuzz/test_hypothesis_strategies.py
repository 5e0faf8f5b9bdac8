"""regexam.strategies, as a user's property tests would use it."""

import pytest
from hypothesis import HealthCheck, find, given, settings

from regexam import strategies
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import Ruling, compile_or_rule
from regexam.conformance.questions import Question
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.errors import PatternError, UnsupportedError

QUICK = settings(
    max_examples=40,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
SEARCH = settings(QUICK, max_examples=500)


def is_rejected(question, dialect):
    return isinstance(compile_or_rule(question, dialect_named(dialect)), Ruling)


@QUICK
@given(strategies.patterns("oniguruma", flags="extended", mode="bytes"))
def test_patterns_are_valid(pattern):
    assert not is_rejected(Question(pattern, ("extended",), "bytes"), "oniguruma")


@QUICK
@given(strategies.patterns("posix-ere", valid=False))
def test_near_misses_are_rejected(pattern):
    assert is_rejected(Question(pattern), "posix-ere")


@QUICK
@given(strategies.questions(flags=["caseless", "ucp"], modes=["text"]))
def test_questions_keep_to_the_given_flags_and_modes(question):
    assert not is_rejected(question, "pcre2")
    assert set(question.flags) <= {"caseless", "ucp"}
    assert question.mode == "text"
    assert 0 <= question.start <= len(question.subject)


def test_examples_shrink():
    assert len(find(strategies.patterns("posix-ere"), lambda pattern: "|" in pattern, settings=SEARCH)) <= 3


def test_subjects_match_on_a_real_engine_and_miss():
    pattern = r"^id-\d{3}(?:x|yz)$"
    with Engine("pcre2-wheel") as engine:
        answers = []

        @QUICK
        @given(strategies.subjects(pattern))
        def ask(subject):
            answers.append(engine.ask_one(Question(pattern, subject=subject)))

        ask()
    assert 3 < answers.count(None) < len(answers) - 3


def test_a_dialect_file_is_followed(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("format: 1\nextends: pcre2\nrules: {possessive-quantifiers: false}\n")
    with pytest.raises(PatternError):
        strategies.subjects("a++", path)


def test_bad_arguments_fail_at_once():
    with pytest.raises(UnsupportedError, match="no flag ungreedy"):
        strategies.questions("posix-ere", flags=["ungreedy"])
    with pytest.raises(ValueError, match="did you mean 'pcre2'"):
        strategies.patterns("pcre22")
