"""`regexam.check`, `fuzz`, `triage` and `identify`, as a Python program calls them."""

import importlib
import inspect
import json
import re
import subprocess
import sys

import pytest
from gate_support import CASES, toy

import regexam

ENGINE = """
import re

REGEXAM_DIALECT = "re"

def compile(pattern, flags=0):
    try:
        return re.compile(pattern.replace("b+", "b"), flags)
    except re.error as error:
        raise ValueError(error) from None
"""


@pytest.fixture
def mine(tmp_path, monkeypatch):
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "elsewhere/my_engine.py").write_text(ENGINE)
    monkeypatch.syspath_prepend(tmp_path / "elsewhere")
    monkeypatch.setenv("REGEXAM_IMPORT_PATH", "")
    monkeypatch.chdir(tmp_path)
    yield importlib.import_module("my_engine").compile
    del sys.modules["my_engine"]


def test_each_returns_results_and_neither_prints_nor_writes(mine, tmp_path, capfd):
    rows = [{"pattern": "ab+", "subject": "abb"}, {"pattern": "a", "subject": "a", "id": "fine"}]
    rows += [{"pattern": "xb+y", "subject": "xbby"}, {"pattern": "a", "subject": "a", "flags": ["notbol"]}]
    (tmp_path / "rows.jsonl").write_text("\n".join(map(json.dumps, rows)))
    (tmp_path / "cases.yaml").write_text("cases: [{id: b, pattern: b+, subject: bb, expect: [bb]}]")
    before = set(tmp_path.iterdir())
    checked = regexam.check(mine, "cases.yaml")
    assert (checked.status, bool(checked), checked.judged, checked.failures[0].actual) == (
        1,
        False,
        1,
        ((0, 1),),
    )
    triaged = regexam.triage(mine, "rows.jsonl")
    assert {id for each in triaged.findings for id in each.inputs} == {"1", "3"}
    accounts = triaged.as_json()["campaigns"][0]["rows"]
    assert (accounts["agreed"], list(accounts["not_judged"])) == (["fine"], ["4"])
    assert any("b+" in each.pattern for each in regexam.fuzz(mine, "rows.jsonl", patterns=10).findings)
    assert regexam.identify("reference:dialect=posix-bre").extends == "posix-bre"
    assert (capfd.readouterr(), set(tmp_path.iterdir())) == (("", ""), before)
    assert checked.save("out").read_text(encoding="utf-8").startswith("<!doctype html>")


def test_a_baseline_can_be_written_and_used(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES)
    options = {"cases": tmp_path / "cases.yaml", "baseline": tmp_path / "known.yaml"}
    assert regexam.check(toy(tmp_path, "a+=miss"), update_baseline=True, **options).ok
    assert regexam.check(toy(tmp_path, "a+=miss"), **options).failures[0].standing == "known"
    assert regexam.check(toy(tmp_path, "a+=miss", "(=limit"), **options).losses[0].where == ["unclosed"]
    assert regexam.check("cmd:./absent", **options).status == 3


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: regexam.check(lambda pattern: None), "another process"),
        (lambda: regexam.check("nothing"), "unknown engine"),
        (lambda: regexam.fuzz("re", patterns=0), "at least 1"),
        (lambda: regexam.fuzz("re", resume=True), "no campaign to resume"),
        (lambda: regexam.triage("re", "missing.csv"), "no such file"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(regexam.InputError, match=words):
        call()


def test_fuzz_is_the_function_whatever_was_imported_first():
    script = "import regexam.fuzz.findings, regexam; from regexam import fuzz; print(fuzz.__name__)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "fuzz\n"
    assert inspect.isfunction(regexam.fuzz)


def test_flags_are_names():
    assert regexam.compile("a", flags="caseless,dollar-endonly").flags == {"caseless", "dollar_endonly"}
    for flags in (re.IGNORECASE, [re.IGNORECASE], None):
        with pytest.raises(TypeError, match='as in flags="caseless,multiline"'):
            regexam.compile("a", flags=flags)
