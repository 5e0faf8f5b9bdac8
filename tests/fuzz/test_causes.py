import pytest

from regexam.conformance.questions import Question
from regexam.fuzz.triage.causes import fault_id
from regexam.fuzz.triage.divergence import Divergence
from regexam.reference_engine.compiler import parse_pattern
from regexam.reference_engine.dialects import dialect_named


def id_of(pattern, subject, mode):
    parsed = parse_pattern(pattern, dialect_named("pcre2"))
    return fault_id(Divergence(Question(pattern, subject=subject), parsed, ((0, 1),), None, ()), mode)


@pytest.mark.parametrize(
    ("first", "second", "mode"),
    [
        (("[[:graph:]Ā]", "Ā"), (r"[[:^print:]\s]", "\n"), "jit"),
        ((r"[^\pN\D]", "Ā"), (r"[^\PZ\D]", "\u2029"), ""),
        (("a*(*SKIP)a|", "a"), ("a*(*PRUNE)a|", "a"), "jit"),
    ],
)
def test_spellings_of_one_cause_share_an_id(first, second, mode):
    assert id_of(*first, mode) == id_of(*second, mode)


@pytest.mark.parametrize(
    ("first", "second", "mode"),
    [
        (("[[:graph:]]", "a"), ("[[:upper:]]", "A"), ""),
        (("a*(*SKIP)a|", "a"), ("a*(*ACCEPT)a|", "a"), "jit"),
        ((r"\h", " "), (r"\v", "\n"), "jit"),
    ],
)
def test_faults_in_different_constructs_do_not(first, second, mode):
    assert id_of(*first, mode) != id_of(*second, mode)
