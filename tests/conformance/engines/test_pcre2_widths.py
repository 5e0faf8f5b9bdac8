"""PCRE2's 16- and 32-bit libraries, as modes of the 8-bit one."""

import shutil
from contextlib import ExitStack

import pytest
from installed import require_engine, system_library_file

from regexam.conformance.engines.catalogue import second_opinions
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError
from regexam.conformance.questions import NoResult, Question
from regexam.fuzz.triage.divergence import Divergence
from regexam.fuzz.triage.opinions import Panel

WIDE = ["pcre2:width=16", "pcre2:width=32", "pcre2:jit=1,width=16", "pcre2:jit=1,width=32"]


@pytest.mark.parametrize("spec", WIDE)
@pytest.mark.parametrize(
    "question",
    [
        Question("(?<=😀)(é)(.)", subject="😀é€😀é😀!", start=3),
        Question(r"\xe9(.)\377", mode="bytes", subject="\xe9\xff\xff\xe9\0\xff", start=1),
        Question(r"a\x{ff}\o{377}", mode="bytes", subject="a\xff\xff"),
        Question(r"\C", mode="bytes", subject="\xe9"),
        Question("(?<é>a)", subject="a"),
    ],
)
def test_every_width_finds_the_same_match(running, spec, question):
    answer = running("pcre2").ask_one(question)
    assert isinstance(answer, tuple)
    assert running(spec).ask_one(question) == answer


@pytest.mark.parametrize("spec", WIDE[:2])
def test_a_rejection_has_the_librarys_words(running, spec):
    assert running(spec).ask_one(Question("(a")).detail == "missing closing parenthesis at offset 2"


@pytest.mark.parametrize("spec", WIDE[:2])
@pytest.mark.parametrize(
    "question",
    [
        Question(r"\x{100}", mode="bytes"),
        Question(r"\o{400}", mode="bytes"),
        Question(r"[\400]", mode="bytes"),
        Question("(*UTF).", mode="bytes", subject="\xc3\xa9"),
        Question(r"\C\C", subject="é"),
        Question(f"(?<{'é' * 17}>a)"),
        Question(f"(*MARK:{'😀' * 64})"),
    ],
)
def test_what_depends_on_the_width_is_unsupported(running, spec, question):
    assert running(spec).ask_one(question) == NoResult("unsupported")


def test_only_utf32_would_allow_a_code_unit_in_a_lookbehind(running):
    answers = [running(spec).ask_one(Question(r"(?<=\C)")).kind for spec in ("pcre2", *WIDE[:2])]
    assert answers == ["error", "error", "unsupported"]


def test_the_other_widths_vote_but_only_the_narrowest_names_a_cause(running):
    for spec in WIDE:
        require_engine(spec)
    # A wrong answer that every real build gets right.
    divergence = Divergence(Question("a", subject="a"), None, ((0, 1),), None, ())
    with ExitStack() as stack:
        votes = Panel(running("pcre2:optimize=0"), stack).related_votes(divergence)
    assert {"using the 16-bit library", "using the 32-bit library"} <= {vote.source.cure for vote in votes}
    assert {vote.opinion.sides_with for vote in votes} == {"reference"}
    relations = {each.spec: each.relation for each in second_opinions(running("pcre2:width=16"))}
    assert (relations["pcre2"], relations["pcre2:width=32"]) == ("mode", "other-width")


def test_a_build_is_compared_with_its_own_other_widths(tmp_path):
    for width in (8, 16):
        require_engine(f"pcre2:width={width}")
        shutil.copy(system_library_file(f"libpcre2-{width}.so.0"), tmp_path / f"libpcre2-{width}.so")
    with Engine(f"pcre2:width=16,lib={tmp_path}/libpcre2-16.so") as engine:
        others = [each.spec for each in second_opinions(engine) if "-bit" in each.cure]
    assert others == [f"pcre2:lib={tmp_path}/libpcre2-8.so"]
    with pytest.raises(EngineError, match="16-bit library, so it needs width=16"):
        Engine(f"pcre2:lib={tmp_path}/libpcre2-16.so")
