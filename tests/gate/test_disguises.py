"""Failures that could pass for something else."""

import json
import subprocess
import sys

import pytest
from gate_support import CASES, toy
from installed import require_engine
from regressing_engine import regressing
from support import run_regexam

from regexam.conformance.engines.engine import Engine
from regexam.conformance.questions import NoResult, Question
from regexam.fuzz.pattern_files import load_patterns

GREEN = "#26784a"


@pytest.mark.parametrize(
    ("engine", "pattern", "subject", "kind"),
    [
        ("perl", r"[^\W\S]+", "a", "crash"),
        ("perl", "^(?R)", "a", "limit"),
        ("pcre1", "(?(1)(?1)){3,}+(x)", "x", "crash"),
        ("pcre2-wheel", r"(?<=x)(?[\d&[0-4]])", "x3", "crash"),
        *(
            (each, "(?2)x(?=(y?)((*ACCEPT)))", "x", "crash")
            for each in ("pcre2", "pcre2-wheel", "gregex", "php")
        ),
        *(
            (each, "(*LIMIT_MATCH=9)(a|b)*[cd]", "ab" * 20, "limit")
            for each in ("pcre1", "pcre2", "gregex", "php")
        ),
        ("oniguruma-wheel", r"(a|aa)*\1\d", "a" * 60 + "-1", "limit"),
    ],
)
def test_only_a_resource_error_is_a_limit(engine, pattern, subject, kind):
    require_engine(engine)
    with Engine(engine) as running:
        answer = running.ask_one(Question(pattern, subject=subject))
    assert answer == NoResult(kind)
    assert ("internal error" in answer.detail) == (kind == "crash")


def test_an_offset_inside_a_character_is_a_failure_that_a_baseline_can_accept(tmp_path):
    (tmp_path / "cases.yaml").write_text(
        CASES + "  - {id: wide, pattern: ., subject: 😀, expect: [😀]}\n", "utf-8"
    )
    in_utf16 = [["text == 'é€😀qé€😀'", [[4, 5]]]]
    check = ("check", "cases.yaml", "--baseline", "known.yaml", "--engine")
    engine = regressing(tmp_path / "orders.json", "python", greeting={"offsets": "utf16"}, faults=in_utf16)
    done = run_regexam("check", "cases.yaml", "--engine", engine, cwd=tmp_path)
    assert (done.returncode, "inside a character" in done.stdout) == (1, True)
    assert run_regexam(*check, engine, "--update-baseline", cwd=tmp_path).returncode == 0
    # An adapter that counts in another unit than it declares does not speak the protocol.
    engine = regressing(tmp_path / "orders.json", "python", greeting={"offsets": "utf16"})
    done = run_regexam(*check, engine, cwd=tmp_path)
    assert (done.returncode, "not in utf16 units" in done.stderr) == (3, True)


def test_pytest_runs_cases_in_folders_that_it_would_pass_over(tmp_path):
    for folder, id in (("mine", "a"), ("mine/build", "b"), ("mine/node_modules", "c"), ("mine/old", "d")):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "cases.yaml").write_text(
            f"cases: [{{id: {id}, pattern: {id}, subject: {id}, expect: [{id}]}}]"
        )
    command = [
        sys.executable,
        "-m",
        "pytest",
        "mine",
        "--ignore=mine/old",
        "--regexam-engine",
        toy(tmp_path, "b=miss"),
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert ("3 cases" in done.stdout, "1 failed, 2 passed" in done.stdout) == (True, True)


def test_a_second_triage_does_not_hide_the_first(tmp_path):
    engine = toy(tmp_path, "a=miss")
    for pattern, status in (("a", 1), ("b", 0)):
        (tmp_path / "patterns.txt").write_text(pattern)
        assert run_regexam("triage", "patterns.txt", "--engine", engine, cwd=tmp_path).returncode == status
    assert run_regexam("report", cwd=tmp_path).returncode == 1
    (tmp_path / "patterns.txt").write_text("a")
    run_regexam("triage", "patterns.txt", "--engine", toy(tmp_path), cwd=tmp_path)
    assert run_regexam("report", cwd=tmp_path).returncode == 0


def test_the_badge_is_green_only_while_all_is(tmp_path):
    def is_green_after(*command):
        run_regexam(*command, cwd=tmp_path)
        out = tmp_path / "regexam-out"
        is_green = GREEN in (out / "badge.svg").read_text()
        assert ("## ✅" in (out / "summary.md").read_text(encoding="utf-8")) == is_green
        return is_green

    (tmp_path / "cases.yaml").write_text(CASES)
    good = ("check", "cases.yaml", "--engine", toy(tmp_path))
    fuzz = ("fuzz", "--patterns", 3, "--strategy", "enumerate", "--jobs", 1, "--engine", toy(tmp_path))
    assert is_green_after(*good)
    assert not is_green_after("check", "missing.yaml", "--engine", toy(tmp_path))
    assert not is_green_after(*fuzz)
    assert is_green_after(*good)
    assert not is_green_after("check", "--no-such-option")
    assert not is_green_after("check", "cases.yaml", "--engine", toy(tmp_path, "a+=miss"))
    assert not is_green_after(*fuzz)
    assert is_green_after(*good)


def test_a_short_campaign_does_not_hide_what_a_longer_one_found(tmp_path):
    engine = regressing(tmp_path / "orders.json", "python", faults=[["len(pattern) > 2 and found", None]])
    for patterns, status in ((100, 1), (1, 0)):
        command = ("fuzz", "--engine", engine, "--strategy", "enumerate", "--jobs", 1, "--patterns", patterns)
        assert run_regexam(*command, cwd=tmp_path).returncode == status
    assert run_regexam("report", cwd=tmp_path).returncode == 1


def test_what_an_audit_checks_does_not_depend_on_its_time(tmp_path):
    engines = ("--engine", "reference", "--engine", "re")
    run_regexam("audit", *engines, "--time", 0.01, "--json", "all.json", cwd=tmp_path)
    runs = json.loads((tmp_path / "all.json").read_text())["runs"]
    checked = {run["dialect"] for run in runs if run["engine"] == "reference"}
    assert checked == {"gregex", "squeak", "glock", "oniguruma@6.9.2", "posix-ere", "posix-bre"}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("rows.ndjson", '{"pattern": "a", "subject": "a"}\n'),
        ("rows.txt", '{"pattern": "a", "subject": "a"}\n'),
        ("rows.csv", "pattern,subject\na,a\n"),
        ("rows.txt", "id\tpattern\tsubject\n1\ta\ta\n"),
        ("testinput1", "# A comment\n/a/utf\n    a\n"),
    ],
)
def test_rows_are_read_as_rows_and_not_as_patterns(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert load_patterns([tmp_path / name]) == (Question("a", subject="a").as_request(),)


@pytest.mark.parametrize("command", ["fuzz", "triage"])
def test_a_table_with_no_header_is_refused(tmp_path, command):
    (tmp_path / "rows.csv").write_text("a,a\n")
    done = run_regexam(command, "rows.csv", "--engine", "re", cwd=tmp_path)
    assert (done.returncode, "rows.csv" in done.stderr, ".patterns" in done.stderr) == (2, True, True)
