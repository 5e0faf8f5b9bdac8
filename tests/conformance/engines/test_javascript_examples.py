"""The example adapters for JavaScript engines are wired rightly."""

import pytest
from javascript_engines import example_spec

from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.smoke import smoke_test
from regexam.conformance.questions import NoResult, Question

ES5 = ["rhino examples/es5.js", "stdbuf -oL mujs examples/es5.js"]


@pytest.mark.parametrize(
    ("command", "dialect"),
    [
        ("jsc examples/jsc.js -- u", "ecmascript-2025-u"),
        ("python3 examples/regress_adapter.py", "ecmascript-2025"),
        *((command, "ecmascript") for command in ES5),
    ],
)
def test_each_passes_the_smoke_test(command, dialect, monkeypatch):
    with Engine(example_spec(command, monkeypatch), timeout=30) as engine:
        assert engine.dialect.name == dialect
        assert [result for result in smoke_test(engine) if result.status == "fault"] == []
        assert engine.ask_one(Question("(b)c", subject="\u2028bc")) == ((1, 3), (1, 2))


@pytest.mark.parametrize("command", ES5)
def test_a_group_that_has_only_its_text_is_never_placed_by_a_guess(command, monkeypatch):
    with Engine(example_spec(command, monkeypatch)) as engine:
        assert engine.ask_one(Question("(a)b", subject="aab")) == ((1, 3), (1, 2))
        assert engine.ask_one(Question("a(a)", subject="aa")) == NoResult("unsupported")
        assert engine.ask_one(Question("a(?=b(a))", subject="aba")) == NoResult("unsupported")
