import json
import os
import pty
import subprocess
from contextlib import suppress
from xml.etree import ElementTree

import pytest
from gate_support import CASES, toy
from support import REGEXAM, run_regexam

from regexam.conformance.clauses import load_clauses


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES)
    return tmp_path


def check(folder, *arguments, faults=()):
    return run_regexam("check", "cases.yaml", "--engine", toy(folder, *faults), *arguments, cwd=folder)


def test_a_failure_is_shown_in_full_and_written_as_json_and_junit(folder):
    faults = ["a+=empty", "(b)|(c)=reject"]
    done = check(folder, "--json", "new/r.json", "--junit", "r.xml", faults=faults)
    assert done.returncode == 1
    says = load_clauses()["gregex/repetition.nested-captures"].says
    for text in ("FAIL plus", "pattern  a+", "flags    none", '"baa"', '1-3 "aa"  0-0 ""', says, r"\x1B"):
        assert text in done.stdout
    assert "\x1b" not in done.stdout
    document = json.loads((folder / "new/r.json").read_text())
    (run,) = document["runs"]
    assert (document["format"], run["engine"], run["version"], run["dialect"]) == (
        1,
        "toy",
        "1",
        "pcre2@10.47",
    )
    assert run["counts"] == {"pass": 1, "fail": 2, "unsupported": 0, "limit": 0, "unspecified": 0}
    assert [(each["id"], each["expected"], each["actual"]) for each in run["failures"]] == [
        ("plus", [[1, 3]], [[0, 0]]),
        ("group", [[0, 1], None, [0, 1]], "error"),
    ]
    junit = ElementTree.parse(folder / "r.xml").getroot()
    assert (junit.get("tests"), junit.get("failures")) == ("3", "2")
    assert (junit.get("skipped"), junit.find("testsuite").get("skipped")) == (None, "0")
    assert r"\x1B[31m]]>\x00" in junit.find(".//testcase[@name='group']/failure").text


@pytest.mark.parametrize(
    ("faults", "status", "shown"),
    [
        ([], 0, "3 pass, 0 fail"),
        (["(=crash"], 1, "crash"),
        (["(=hang"], 1, "hang"),
        (["a+=limit", "(=unsupported"], 0, "unsupported, 1 case: not built\n  limit, 1 case: too hard"),
        (["all=unsupported"], 3, "answered none"),
        (["all=limit"], 3, "answered none"),
        (["a+=rubbish"], 3, "asked plus, broke the protocol"),
    ],
)
def test_exit_status_and_junit_agree(folder, faults, status, shown):
    timeout = "0.5" if "(=hang" in faults else "30"
    done = check(folder, "--timeout", timeout, "--junit", "r.xml", faults=faults)
    assert (done.returncode, shown in done.stdout + done.stderr) == (status, True)
    junit = ElementTree.parse(folder / "r.xml").getroot()
    assert (junit.get("failures") == junit.get("errors") == "0") == (status == 0)


def test_a_baseline_accepts_only_what_it_lists(folder):
    baseline = ("--baseline", "known.yaml")
    assert "no baseline" in check(folder, *baseline).stderr
    assert check(folder, *baseline, "--update-baseline", faults=["a+=miss"]).returncode == 0
    assert check(folder, *baseline, faults=["a+=miss"]).returncode == 0
    for faults, shown in [
        (["a+=miss", "(=miss"], "FAIL unclosed"),
        (["a+=empty"], "CHANGED plus"),
        (["a+=unsupported"], "CHANGED plus"),
        ([], "FIXED plus"),
    ]:
        done = check(folder, *baseline, faults=faults)
        assert (done.returncode, shown in done.stdout) == (1, True)


def test_an_engine_that_answers_nothing_cannot_overwrite_or_satisfy_a_baseline(folder):
    text = "format: 1\nengines:\n  toy:\n    cases:\n      plus:\n        actual: crash\n"
    (folder / "known.yaml").write_text(text)
    assert (
        check(folder, "--baseline", "known.yaml", "--update-baseline", faults=["all=limit"]).returncode == 3
    )
    assert (folder / "known.yaml").read_text() == text
    assert check(folder, "--baseline", "known.yaml", "--id", "plus", faults=["a+=crash"]).returncode == 3


def test_an_engine_that_cannot_start_costs_only_its_own_results(folder):
    done = run_regexam("check", "cases.yaml", "--engine", "cmd:./absent", "--engine", toy(folder), cwd=folder)
    assert (done.returncode, "3 pass" in done.stdout, "absent" in done.stderr) == (3, True, True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--id", "plus", "--id", "gruop"], "did you mean 'group'"),
        (["--update-baseline"], "needs --baseline"),
        (["--timeout", "nan"], "more than 0"),
        (["--json", "cases.yaml/r.json"], "cannot write"),
        (["--baseline", "cases.yaml"], "a baseline file has no key 'cases'"),
    ],
)
def test_bad_usage(folder, arguments, message):
    done = check(folder, *arguments)
    assert (done.returncode, message in done.stderr, "Traceback" in done.stderr) == (2, True, False)


def test_cases_for_another_dialect_are_never_green(folder):
    (folder / "cases.yaml").write_text("dialects: oniguruma\n" + CASES)
    done = check(folder)
    assert (done.returncode, "they are for oniguruma@6.9.10" in done.stderr) == (2, True)


def test_with_no_engine_the_embedded_ones_that_the_cases_suit_are_checked(folder):
    (folder / "cases.yaml").write_text("dialects: oniguruma\n" + CASES)
    done = run_regexam("check", "cases.yaml", cwd=folder)
    assert (done.returncode, "ok oniguruma-wheel" in done.stdout, "pcre2" in done.stdout) == (0, True, False)


def test_settings_are_relative_to_their_pyproject(folder):
    settings = (
        f"engine = {json.dumps(toy(folder, 'a+=miss'))}\ncases = 'cases.yaml'\nbaseline = 'known.yaml'\n"
    )
    (folder / "pyproject.toml").write_text(f"[tool.regexam]\n{settings}")
    (folder / "below").mkdir()
    assert run_regexam("check", "--update-baseline", cwd=folder / "below").returncode == 0
    assert "plus" in (folder / "known.yaml").read_text()
    (folder / "pyproject.toml").write_text("[tool.regexam]\nbaselin = 'x'\ntimeout = '3'\n")
    done = run_regexam("check", cwd=folder)
    assert (done.returncode, "did you mean 'baseline'" in done.stderr, "seconds" in done.stderr) == (
        2,
        True,
        True,
    )


def test_a_stale_entry_is_reported_after_the_whole_corpus(tmp_path):
    (tmp_path / "known.yaml").write_text("engines: {reference: {cases: [no-such-case]}}")
    done = run_regexam(
        "check", "--engine", "reference", "--dialect", "glock", "--baseline", "known.yaml", cwd=tmp_path
    )
    assert "STALE no-such-case" in done.stdout


def test_an_ascii_locale_and_a_path_with_accents(tmp_path):
    path = tmp_path / "dé jà" / "vu.YML"
    path.parent.mkdir()
    path.write_text("cases: [{id: é, pattern: 日, subject: 日, expect: no-match}]", "utf-16")
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = run_regexam("check", path.parent, "--engine", toy(tmp_path), cwd=tmp_path, env=environment)
    assert (done.returncode, "pattern  日" in done.stdout) == (1, True)


def test_a_terminal_gets_progress_and_no_colour_if_asked(folder):
    ours, theirs = pty.openpty()
    environment = os.environ | {"NO_COLOR": "1", "TERM": "xterm", "COLUMNS": "400"}
    command = [REGEXAM, "check", "cases.yaml", "--engine", toy(folder)]
    shown = b""
    with subprocess.Popen(command, cwd=folder, stdout=theirs, stderr=theirs, env=environment):
        os.close(theirs)
        # Reading fails once the other end is closed.
        with suppress(OSError):
            while chunk := os.read(ours, 65536):
                shown += chunk
    os.close(ours)
    assert b"3/3" in shown
    assert b"\x1b[32m" not in shown


def test_a_folder_of_cases_may_hold_its_own_baseline_and_dialect(tmp_path):
    (tmp_path / "mine.yaml").write_text("cases:\n  - {id: one, pattern: a, subject: a, expect: [a]}\n")
    (tmp_path / "dialect.yaml").write_text("extends: re\n")
    command = ("check", ".", "--engine", "re", "--baseline", "baseline.yaml")
    assert run_regexam(*command, "--update-baseline", cwd=tmp_path).returncode == 0
    result = run_regexam(*command, cwd=tmp_path)
    assert (result.returncode, "1 pass" in result.stdout) == (0, True)
    (tmp_path / "misspelt.yaml").write_text("case:\n  - {id: two}\n")
    assert run_regexam(*command, cwd=tmp_path).returncode == 2


@pytest.mark.parametrize(
    ("pattern", "warning"),
    [("b #c", "'#c' for a comment"), ("&a b", "for an anchor"), ("'b' # why", ""), ("b", "")],
)
def test_text_that_yaml_drops_is_warned_of(tmp_path, pattern, warning):
    lines = ["cases:", "  - id: one", f"    pattern: {pattern}", "    subject: b", "    expect: [b]"]
    (tmp_path / "mine.yaml").write_text("\n".join(lines))
    result = run_regexam("check", "mine.yaml", "--engine", "re", cwd=tmp_path)
    assert result.returncode == 0
    assert ("mine.yaml:3: pattern is only 'b'" in result.stderr) == bool(warning)
    assert warning in result.stderr


def test_the_reference_judges_all_of_a_file_with_two_dialects(tmp_path):
    case = "{{id: {0}, dialects: [{0}], pattern: a, subject: a, expect: [a]}}".format
    (tmp_path / "two.yaml").write_text(f"cases: [{case('posix-ere')}, {case('pcre2@10.44')}]")
    done = run_regexam("check", "two.yaml", "--engine", "reference", "--strict", cwd=tmp_path)
    assert (done.returncode, done.stdout.count("100% judged: 1 pass")) == (0, 2)
