"""An engine that stops answering is red in every gate."""

import json
import subprocess
import sys

import pytest
from regressing_engine import regressing
from support import run_regexam

CASES = r"""
format: 1
dialects: [re]
cases:
  - {id: plain, pattern: a, subject: a, expect: [a]}
  - {id: behind, pattern: '(?<=a)b', subject: ab, expect: [b]}
  - {id: either-case, pattern: a, flags: [caseless], subject: A, expect: [A]}
  - id: long
    pattern: b
    subjects: [{subject: b, expect: [b]}, {subject: aaaaaaaaab, expect: [b]}]
  - {id: never-supported, pattern: a, flags: [dotall], subject: a, expect: [a]}
  - {id: anywhere, dialects: [re, pcre2], pattern: c, subject: c, expect: [c]}
"""
LOSSES = {
    "nearly everything": ({"faults": [["pattern != 'c'", "unsupported"]]}, "unsupported"),
    "lookbehind": ({"faults": [["'(?<=' in pattern", "unsupported"]]}, "unsupported"),
    "a flag": ({"greeting": {"flags": []}}, "caseless"),
    "long subjects": ({"faults": [["len(text) > 8", "limit"]]}, "limit"),
    "its dialect": ({"greeting": {"dialect": "pcre2"}}, "dialect"),
}
FUZZ = ("fuzz", "--patterns", 100, "--jobs", 1, "--strategy", "grammar")


@pytest.fixture(scope="module")
def recorded(tmp_path_factory):
    folder = tmp_path_factory.mktemp("recorded")
    (folder / "cases.yaml").write_text(CASES)
    engine = regressing(folder / "orders.json", "python")
    for command in (("check", "cases.yaml"), FUZZ):
        options = ("--baseline", "known.yaml", "--update-baseline", "--out", command[0])
        assert run_regexam(*command, "--engine", engine, *options, cwd=folder).returncode == 0
    return folder


def gated(recorded, folder, *command, **orders):
    engine = regressing(folder / "orders.json", "python", **orders)
    options = ("--baseline", recorded / "known.yaml", "--junit", "junit.xml")
    return run_regexam(*command, "--engine", engine, *options, cwd=folder)


@pytest.mark.parametrize("loss", LOSSES)
def test_a_loss_is_red_in_check_pytest_and_since(recorded, tmp_path, loss):
    orders, words = LOSSES[loss]
    done = gated(recorded, tmp_path, "check", recorded / "cases.yaml", **orders)
    assert (done.returncode, "LOST" in done.stdout, words in done.stdout) == (1, True, True)
    assert "<failure" in (tmp_path / "junit.xml").read_text()
    assert "❌" in (tmp_path / "regexam-out/summary.md").read_text(encoding="utf-8")
    engine = regressing(tmp_path / "orders.json", "python", **orders)
    run_regexam("check", recorded / "cases.yaml", "--engine", engine, "--out", "plain", cwd=tmp_path)
    assert run_regexam("report", "plain", "--since", recorded / "check", cwd=tmp_path).returncode == 1
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-p",
        "no:cacheprovider",
        "cases.yaml",
        "--regexam-engine",
        engine,
    ]
    tested = subprocess.run(
        [*command, "--regexam-baseline=known.yaml"], cwd=recorded, capture_output=True, text=True
    )
    assert (tested.returncode, words in tested.stdout) == (1, True)


@pytest.mark.parametrize(("loss", "seed"), [("lookbehind", 0), ("a flag", 0), ("long subjects", 5)])
def test_a_loss_is_red_in_fuzz_with_any_seed(recorded, tmp_path, loss, seed):
    done = gated(recorded, tmp_path, *FUZZ, "--seed", seed, **LOSSES[loss][0])
    assert (done.returncode, "LOST" in done.stdout) == (1, True)
    assert "<failure" in (tmp_path / "junit.xml").read_text()


def test_a_mode_that_has_gone_is_red(tmp_path):
    command = ("fuzz", "--patterns", 5, "--jobs", 1, "--baseline", "known.yaml", "--engine")
    run_regexam(*command, regressing(tmp_path / "orders.json"), "--update-baseline", cwd=tmp_path)
    done = run_regexam(
        *command, regressing(tmp_path / "orders.json", greeting={"modes": ["text"]}), cwd=tmp_path
    )
    assert (done.returncode, "a mode has gone from the greeting: bytes" in done.stdout) == (1, True)


def test_no_change_and_a_gain_are_green(recorded, tmp_path):
    done = gated(recorded, tmp_path, "check", recorded / "cases.yaml")
    assert (done.returncode, "85.7% judged" in done.stdout) == (0, True)
    gain = {"greeting": {"flags": ["caseless", "dotall"]}}
    done = gated(recorded, tmp_path, "check", recorded / "cases.yaml", **gain)
    assert (done.returncode, "1 case listed as unjudged now pass" in done.stdout) == (0, True)
    # The questions are the baseline's, though the engine now offers more.
    done = gated(recorded, tmp_path, *FUZZ, **gain)
    assert (done.returncode, "100 patterns compared answer by answer" in done.stdout) == (0, True)


def test_strict_needs_no_baseline(recorded, tmp_path):
    engine = regressing(tmp_path / "orders.json", "python", faults=[["len(text) > 20", "limit"]])
    check = ("check", recorded / "cases.yaml", "--engine", engine)
    assert run_regexam(*check, cwd=tmp_path).returncode == 0
    assert "85.7% judged" in (tmp_path / "regexam-out/badge.svg").read_text()
    assert run_regexam(*check, "--strict", cwd=tmp_path).returncode == 1
    assert run_regexam(*check, "--strict", "--id", "plain", cwd=tmp_path).returncode == 0
    assert (
        run_regexam(*check, "--strict", "--baseline", recorded / "known.yaml", cwd=tmp_path).returncode == 0
    )
    done = run_regexam(*FUZZ, "--engine", engine, "--strict", cwd=tmp_path)
    assert (done.returncode, "without an answer: limit" in done.stdout) == (1, True)


def test_an_own_case_for_another_dialect_is_shown_as_left_out(recorded, tmp_path):
    engine = regressing(tmp_path / "orders.json", "python", greeting={"dialect": "pcre2"})
    check = ("check", recorded / "cases.yaml", "--engine", engine)
    done = run_regexam(*check, "--json", "all.json", cwd=tmp_path)
    assert (done.returncode, "LEFT OUT plain" in done.stdout, "16.6% judged" in done.stdout) == (
        0,
        True,
        True,
    )
    assert (
        json.loads((tmp_path / "all.json").read_text())["runs"][0]["left_out"]["plain"]
        == "is for re, not pcre2@10.47"
    )
    assert run_regexam(*check, "--strict", cwd=tmp_path).returncode == 1


def test_the_file_stays_short_for_an_engine_that_supports_little(tmp_path):
    little = {"greeting": {"dialect": "pcre2"}, "faults": [["not pattern.isalpha()", "unsupported"]]}
    check = ("check", "--baseline", "known.yaml", "--engine")
    engine = regressing(tmp_path / "orders.json", "python", **little)
    done = run_regexam(*check, engine, "--update-baseline", "--json", "all.json", cwd=tmp_path)
    assert done.returncode == 0
    unsupported = json.loads((tmp_path / "all.json").read_text())["runs"][0]["counts"]["unsupported"]
    assert unsupported > 4000
    assert len((tmp_path / "known.yaml").read_text().splitlines()) < unsupported / 10
    little["faults"].append(["len(pattern) == 3", "limit"])
    assert (
        run_regexam(*check, regressing(tmp_path / "orders.json", "python", **little), cwd=tmp_path).returncode
        == 1
    )
