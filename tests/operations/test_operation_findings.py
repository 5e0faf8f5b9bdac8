"""A fault in each operation is found and shrunk, and its answers last through every command."""

import json
import re
import shlex
import shutil
import subprocess
import sys

import pytest
from histories import Repo
from planted import planted
from support import ROOT, run_regexam

from regexam.conformance.cases import load_cases

pytestmark = pytest.mark.slow

OPERATIONS = ("all", "partial", "mark", "groups", "names")
FAULTY, SOUND = planted("operations", *OPERATIONS), planted("operations")
CASES = ROOT / "tests/frozen/cases-1-operations.yaml"
FUZZ = ("fuzz", "--jobs", 1, "--json", "out.json")


def results(folder):
    return json.loads((folder / "out.json").read_text())


def answers(findings):
    return {
        each["id"]: [each[key] for key in ("operation", "pattern", "expected", "actual")] for each in findings
    }


@pytest.fixture(scope="module")
def fuzzed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fuzzed")
    assert run_regexam(*FUZZ, "--engine", FAULTY, "--patterns", 3000, cwd=folder).returncode == 1
    return folder


@pytest.fixture
def folder(fuzzed, tmp_path):
    return shutil.copytree(fuzzed, tmp_path / "copy")


@pytest.fixture(scope="module")
def promoted(fuzzed, tmp_path_factory):
    """A case file with the smallest finding of each operation."""
    path = tmp_path_factory.mktemp("promoted") / "cases.yaml"
    for operation in OPERATIONS:
        done = run_regexam(
            "promote", smallest(fuzzed, operation)["id"], "-o", path, "--name", operation, cwd=fuzzed
        )
        assert done.returncode == 0, done.stderr
    return path


def smallest(folder, operation):
    findings = [each for each in results(folder)["findings"] if each["operation"] == operation]
    return min(findings, key=lambda each: len(each["pattern"] + each["subject"]))


@pytest.mark.parametrize(("operation", "longest"), [*zip(OPERATIONS, (3, 5, 11, 9, 12), strict=True)])
def test_the_default_finds_and_shrinks_a_fault_of_each_operation(fuzzed, operation, longest):
    found = smallest(fuzzed, operation)
    assert len(found["pattern"] + found["subject"]) <= longest


def test_no_search_is_blamed_for_an_operations_fault(fuzzed):
    assert {each["operation"] for each in results(fuzzed)["findings"]} == set(OPERATIONS)


@pytest.mark.parametrize("operation", OPERATIONS)
def test_a_fault_of_the_search_is_reduced_to_a_search(operation, tmp_path):
    row = {"pattern": "x|(?<n>a)(*:m)b+?", "subject": "-ab-ab", "operation": operation}
    (tmp_path / "pairs.jsonl").write_text(json.dumps(row))
    run_regexam(
        "triage", "pairs.jsonl", "--engine", planted("operations", "lazy"), "--json", "out.json", cwd=tmp_path
    )
    assert [(each["operation"], each["pattern"]) for each in results(tmp_path)["findings"]] == [
        ("search", "a??")
    ]


def test_a_fault_that_only_a_later_search_of_a_series_meets_is_reduced_to_that_search(tmp_path):
    (tmp_path / "pairs.jsonl").write_text(
        json.dumps({"pattern": "[a-\U0001f600]", "subject": "ab\U0001f600", "operation": "all"})
    )
    engine = "cmd:" + shlex.join([sys.executable, str(ROOT / "benchmarks/faults.py"), "range-stops-at-uffff"])
    run_regexam("triage", "pairs.jsonl", "--engine", engine, "--json", "out.json", cwd=tmp_path)
    assert [(each["operation"], len(each["subject"])) for each in results(tmp_path)["findings"]] == [
        ("search", 1)
    ]


@pytest.mark.parametrize(
    "command", [("report",), ("triage", "regexam-out", "--engine", FAULTY, "--out", "again")]
)
def test_a_saved_run_keeps_the_answers(fuzzed, folder, command):
    (folder / "out.json").unlink()
    assert run_regexam(*command, "--json", "out.json", cwd=folder).returncode == 1
    assert answers(results(folder)["findings"]) == answers(results(fuzzed)["findings"])


def test_a_resumed_campaign_keeps_the_answers(fuzzed, folder):
    assert run_regexam(*FUZZ, "--engine", FAULTY, "--resume", "--patterns", 3100, cwd=folder).returncode == 1
    assert results(folder)["campaigns"][0]["patterns"] >= 3100
    before, after = (answers(results(each)["findings"]) for each in (fuzzed, folder))
    assert {id: after.get(id) for id in before} == before


def test_a_promoted_finding_fails_until_it_is_mended(promoted, tmp_path):
    assert [case.operation for case in load_cases([promoted])] == list(OPERATIONS)
    assert "0 pass, 5 fail" in run_regexam("check", promoted, "--engine", FAULTY, cwd=tmp_path).stdout
    assert "5 pass, 0 fail" in run_regexam("check", promoted, "--engine", SOUND, cwd=tmp_path).stdout


@pytest.mark.parametrize("command", ["check", "triage"])
def test_a_baseline_holds_the_answers(promoted, command, tmp_path):
    gate = (command, promoted, "--baseline", "known.yaml", "--engine")
    assert (
        run_regexam(
            *gate, planted("operations", *OPERATIONS[1:]), "--update-baseline", cwd=tmp_path
        ).returncode
        == 0
    )
    assert run_regexam(*gate, FAULTY, cwd=tmp_path).returncode == 1
    assert run_regexam(*gate, FAULTY, "--update-baseline", cwd=tmp_path).returncode == 0
    assert run_regexam(*gate, FAULTY, cwd=tmp_path).returncode == 0


def test_another_wrong_detail_than_the_baselines_is_red(tmp_path):
    case = {
        "id": "a",
        "operation": "mark",
        "pattern": "(*:m)",
        "subject": "",
        "expect": {"match": [""], "mark": "x"},
    }
    (tmp_path / "cases.yaml").write_text(json.dumps({"cases": [case]}))
    gate = ("check", "cases.yaml", "--baseline", "known.yaml", "--engine", SOUND)
    assert run_regexam(*gate, "--update-baseline", cwd=tmp_path).returncode == 0
    known = tmp_path / "known.yaml"
    known.write_text(known.read_text().replace("mark=m", "mark=n"))
    assert run_regexam(*gate, cwd=tmp_path).returncode == 1


@pytest.mark.parametrize(
    "command", [("check", CASES), ("fuzz", "--patterns", 50, "--jobs", 1)], ids=["check", "fuzz"]
)
def test_an_operation_that_goes_from_the_greeting_is_red(command, tmp_path):
    gate = (*command, "--baseline", "known.yaml", "--engine")
    assert run_regexam(*gate, SOUND, "--update-baseline", cwd=tmp_path).returncode == 0
    done = run_regexam(*gate, planted(), cwd=tmp_path)
    assert done.returncode == 1
    assert re.search("LOST .*(has no operation all|an operation has gone from the greeting)", done.stdout)


@pytest.mark.parametrize("command", ["check", "triage"])
def test_against_an_older_build_only_a_regression_is_red(promoted, command, tmp_path):
    def status(new, old):
        return run_regexam(
            command, promoted, CASES, "--engine", new, "--against", old, cwd=tmp_path
        ).returncode

    assert [
        status(FAULTY, SOUND),
        status(FAULTY, FAULTY),
        status(SOUND, planted()),
        status(planted(), SOUND),
    ] == [1, 0, 0, 1]


def test_fuzzing_against_an_older_build_finds_only_the_new_fault(tmp_path):
    builds = (
        "--engine",
        planted("operations", "all", "partial"),
        "--against",
        planted("operations", "partial"),
    )
    done = run_regexam(*FUZZ, *builds, "--strategy", "operations", "--patterns", 100, cwd=tmp_path)
    assert done.returncode == 1
    assert {each["operation"] for each in results(tmp_path)["findings"]} == {"all"}


def test_bisect_finds_the_commit_behind_each_operations_fault(promoted, tmp_path):
    start = f"exec {SOUND.removeprefix('cmd:')}"
    repo = Repo(tmp_path / "repo", {"engine.sh": start})
    commits = {
        operation: repo.commit({"engine.sh": " ".join((start, *OPERATIONS[: number + 1]))})
        for number, operation in enumerate(OPERATIONS)
    }
    options = ("--repo", "repo", "--old", repo.first, "--build", "true", "--engine", "cmd:sh engine.sh")
    run_regexam("bisect", promoted, *options, "--json", "out.json", cwd=tmp_path)
    assert {each["operation"]: each["commit"] for each in results(tmp_path)["findings"]} == commits


def test_the_pytest_plugin_shows_the_details(promoted):
    command = [sys.executable, "-m", "pytest", promoted, "--regexam-engine", planted("operations", "mark")]
    done = subprocess.run(command, cwd=promoted.parent, capture_output=True, text=True, timeout=240)
    assert "1 failed, 4 passed" in done.stdout
    assert any(line.split()[:1] == ["mark"] and "<- differs" in line for line in done.stdout.splitlines())
