"""The example adapters for Go and RE2/J are sound, and their engines are RE2's dialect with some rules."""

from functools import partial

from re2_ports import go_spec, re2j_spec

from regexam.conformance.cases import load_corpus
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.smoke import smoke_test
from regexam.fuzz.identify.identification import identify


def examined(spec):
    with Engine(spec) as engine:
        lapses = {result.title: result.status for result in smoke_test(engine) if result.status != "ok"}
        return lapses, identify(partial(engine.ask, one_fault_a_pattern=True), load_corpus())


def test_go(tmp_path):
    lapses, found = examined(go_spec(tmp_path))
    assert lapses == dict.fromkeys(
        ["a start offset", "a start offset past ASCII", "bytes mode", "every match from an offset"],
        "unsupported",
    )
    assert (found.base.name, found.rules["escape-code-unit"], found.lacks) == ("re2", False, {})
    assert found.rules.keys() <= {"angled-names", "escape-code-unit", "unicode-names", "unicode-version"}


def test_re2j():
    lapses, found = examined(re2j_spec())
    assert lapses == {"bytes mode": "unsupported"}
    assert (found.base.name, found.rules["duplicate-names"]) == ("re2", False)
