"""The contract of python:module:callable."""

import pytest

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.questions import NoResult, Question, Request, Subject

MODULE = """
import re

__version__ = "0.3"
REGEXAM_DIALECT = "pcre1"
REGEXAM_MODES = ("text", "bytes")
IGNORECASE, DOTALL = re.IGNORECASE, re.DOTALL
error = re.error
print("loading")

class Pattern:
    def __init__(self, pattern, flags=0):
        if pattern == "later":
            raise NotImplementedError("not yet")
        while pattern == "endless":
            pass
        self.inner = re.compile(pattern, flags)

    def search(self, subject, pos):
        print("searching")
        if subject == "deep":
            raise RecursionError
        if subject == "bug":
            return [][0]
        return self.inner.search(subject, pos)
"""


@pytest.fixture(autouse=True)
def repository(tmp_path, monkeypatch):
    (tmp_path / "mine.py").write_text(MODULE)
    # A user's files must not shadow what the worker itself imports.
    for name in ("msgspec", "regexam", "conformance"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('shadowed')")
    monkeypatch.chdir(tmp_path)


def test_a_module_in_the_working_folder_is_an_engine():
    with Engine("python:mine:Pattern") as engine:
        assert (engine.name, engine.version, engine.dialect.name) == ("python:mine:Pattern", "0.3", "pcre1")
        assert engine.flags == {"caseless", "dotall"}
        assert engine.ask_one(Question("(x)?(a.)", ("caseless", "dotall"), "text", "a-A\n", 1)) == (
            (2, 4),
            None,
            (2, 4),
        )
        assert engine.ask_one(Question(r"\w", (), "bytes", "\xe9a")) == ((1, 2),)
        assert engine.ask_one(Question("(")) == NoResult("error")
        assert engine.ask_one(Question("later")) == NoResult("unsupported")
        [answers] = engine.ask([Request("e", (), "text", (Subject("deep"), Subject("bug"), Subject("e")))])
        assert answers == [NoResult("limit"), NoResult("crash"), ((0, 1),)]
        assert "IndexError: list index out of range (mine.py, line 24)" in answers[1].detail


def test_a_pattern_that_never_compiles_hangs_every_subject():
    with Engine("python:mine:Pattern", timeout=0.2) as engine:
        assert engine.ask([Request("endless", (), "text", (Subject("a"),) * 500)]) == [
            [NoResult("hang")] * 500
        ]


def test_an_engine_with_no_dialect_must_be_given_one():
    with Engine("python:re:compile") as engine:
        assert engine.ask_one(Question("a", subject="a")) == ((0, 1),)
        with pytest.raises(InputError, match="give one with --dialect"):
            _ = engine.dialect


@pytest.mark.parametrize(
    ("target", "words"),
    [
        ("absent:compile", "No module named 'absent'"),
        ("mine:absent", "no attribute"),
        ("mine:DOTALL", "callable"),
    ],
)
def test_a_bad_target_is_named(target, words):
    with pytest.raises(EngineError, match=words):
        Engine(f"python:{target}")
