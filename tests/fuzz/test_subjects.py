"""Subjects are derived from the pattern, and probe its edges."""

import pytest

from regexam.fuzz.dice import seeded
from regexam.fuzz.subjects import derive_subjects
from regexam.reference_engine.compiler import compile_pattern
from regexam.reference_engine.dialects import dialect_named


def derived(pattern, flags=(), mode="text", dialect="pcre2", rounds=40):
    program = compile_pattern(pattern, dialect_named(dialect), flags, mode)
    roll = seeded(pattern)
    return program, [one for _ in range(rounds) for one in derive_subjects(program.pattern, mode, roll)]


@pytest.mark.parametrize(
    ("pattern", "dialect"),
    [
        (r"^q(xy|z){2,3}w\1$", "pcre2"),
        (r"(?<=foo)bar(?=baz)", "pcre2"),
        (r"^\p{Greek}\d[^\0-\x{7ff}]$", "pcre2"),
        (r"^(<(?1)?>)(?(1)yes|no)$", "pcre2"),
        (r"^x{40}(?m)$\n^y", "pcre2"),
        (r"(?i)\Astraße(?<n>[p-t&&[^q]])\k<n>\z", "oniguruma"),
        (r"^\(xy*\)\{2\}[[:digit:]]\1$", "posix-bre"),
    ],
)
def test_many_match_and_many_do_not(pattern, dialect):
    program, subjects = derived(pattern, dialect=dialect, rounds=10)
    share = sum(program.search(*subject).spans is not None for subject in subjects) / len(subjects)
    assert 0.04 < share < 0.7


@pytest.mark.parametrize(
    ("pattern", "flags", "wanted"),
    [
        ("k", (), "K\u212a"),
        ("s", ("caseless",), "S\u017f"),
        ("[d-m]", (), "cdmn"),
        ("[a-z]", ("caseless",), "\u212a\u017f"),
        (".", (), "\n\r\xff\u0100\u0301"),
        (r"\X", (), "\U0001f468\u200d"),
        ("ss", ("caseless",), "\xdf"),
    ],
)
def test_the_characters_near_a_pattern_are_tried(pattern, flags, wanted):
    tried = {char for subject in derived(pattern, flags, rounds=150)[1] for char in subject.text}
    assert set(wanted) <= tried


def test_a_match_lies_at_every_alignment_up_to_seventy_bytes():
    program, subjects = derived("qz", mode="bytes", rounds=2500)
    long = {subject for subject in subjects if subject.text.endswith("qz")}
    assert set(range(71)) <= {spans[0][0] for one in long if (spans := program.search(*one).spans)}


def test_every_start_offset_is_tried():
    starts = {subject.start for subject in derived("abcd", rounds=200)[1] if subject.text == "abcd"}
    assert starts == {0, 1, 2, 3, 4}


@pytest.mark.parametrize(
    ("pattern", "flags", "mode", "encoding"),
    [
        (r"[\x{d7ff}-\x{e000}]\p{Cs}?[^\x{10ffff}]", (), "text", "utf-8"),
        (r"\xff\xb5k\R\X[^a]\p{Greek}$", ("caseless", "ucp", "multiline", "newline_any"), "bytes", "latin-1"),
    ],
)
def test_subjects_hold_only_what_the_mode_can(pattern, flags, mode, encoding):
    for text, start in derived(pattern, flags, mode, rounds=200)[1]:
        assert text.encode(encoding, "replace").decode(encoding) == text
        assert 0 <= start <= len(text)


def test_huge_counts_give_subjects_of_bounded_length():
    subjects = derived(r"((?:(?:a{60000}){60000}){60000})\1{60000}(?:(?:){60000}){60000}", rounds=3)[1]
    assert max(len(subject.text) for subject in subjects) < 1500


def test_a_subject_that_is_too_hard_comes_after_the_short_ones():
    _, subjects = derived(r"\d{65535,}", rounds=1)
    lengths = [len(subject.text) for subject in subjects if not subject.start]
    assert lengths == sorted(lengths)
    assert lengths[1] < 5 < 100 < lengths[-1]
