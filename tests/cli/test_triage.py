"""A finding's life: found, replayed, promoted and fixed."""

import json
import shutil
from xml.etree import ElementTree

import pytest
from gate_support import toy
from support import run_regexam

FAULTS = ("a+=miss", "(=crash")


def triage(folder, *arguments):
    done = run_regexam("triage", *arguments, "--json", "now.json", cwd=folder)
    return done, json.loads((folder / "now.json").read_text()) if done.returncode != 2 else None


def outcomes(document):
    return {
        each["was"]["pattern"]: each["outcome"] for part in document["campaigns"] for each in part["replays"]
    }


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    folder = tmp_path_factory.mktemp("found")
    (folder / "patterns.txt").write_text("a+\r\nb|c\r\n(\r\n", encoding="utf-16")
    done, document = triage(folder, "patterns.txt", "--engine", toy(folder, *FAULTS))
    assert done.returncode == 1, done.stderr
    return folder, {each["pattern"]: each for each in document["findings"]}


@pytest.fixture
def folder(found, tmp_path):
    shutil.copytree(found[0] / "regexam-out", tmp_path / "regexam-out")
    return tmp_path


def saved(folder, finding, **changes):
    (folder / "saved.json").write_text(json.dumps({"format": 1, "findings": [finding | changes]}))
    return "saved.json"


def test_a_list_of_patterns_is_given_subjects_shrunk_and_judged(found):
    summary = {pattern: (each["verdict"], each["subject"]) for pattern, each in found[1].items()}
    assert summary == {"a+": ("bug", "a"), "(": ("crash", "")}


@pytest.mark.parametrize(
    ("faults", "status", "wanted"),
    [
        (FAULTS, 1, {"a+": "still wrong", "(": "still wrong"}),
        ((), 0, {"a+": "fixed", "(": "fixed"}),
        (("a+=empty",), 1, {"a+": "changed", "(": "fixed"}),
        (("a+=limit",), 1, {"a+": "unanswered", "(": "fixed"}),
        (("all=unsupported",), 3, {"a+": "unanswered", "(": "unanswered"}),
    ],
)
def test_saved_findings_are_replayed(folder, faults, status, wanted):
    done, document = triage(folder, "regexam-out", "--engine", toy(folder, *faults), "--junit", "j.xml")
    assert (done.returncode, outcomes(document)) == (status, wanted)
    assert all(outcome in done.stdout for outcome in wanted.values())
    failures = ElementTree.parse(folder / "j.xml").getroot().get("failures")
    assert int(failures) == sum(outcome != "fixed" for outcome in wanted.values())


def test_a_baseline_accepts_what_is_still_wrong_and_sheds_what_is_fixed(folder, found):
    def run(*faults, update=()):
        return triage(folder, "--engine", toy(folder, *faults), "--baseline", "b.yaml", *update)[0].returncode

    assert run(*FAULTS, update=["--update-baseline"]) == 0
    assert run("a+=empty") == 1
    assert run("a+=miss", update=["--update-baseline"]) == 0
    listed = (folder / "b.yaml").read_text()
    assert found[1]["a+"]["id"] in listed
    assert found[1]["("]["id"] not in listed


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"engine": "cmd:touch started"}, "need --engine"),
        ({"engine": "python:os:abort"}, "need --engine"),
        ({"engine": "pcre2:lib=./library.so"}, "need --engine"),
        ({"engine": "re", "dialect": "mine"}, "give its file with --dialect"),
    ],
)
def test_a_finding_starts_no_command_and_loads_no_library(tmp_path, found, changes, message):
    done, _ = triage(tmp_path, saved(tmp_path, found[1]["a+"], **changes))
    assert (done.returncode, message in done.stderr) == (2, True)
    assert not (tmp_path / "started").exists()


def test_a_built_in_engine_is_replayed_in_the_dialect_of_its_finding(tmp_path, found):
    question = {"pattern": r"\s", "subject": "\v", "expected": None, "actual": [[0, 1]], "examples": []}
    file = saved(tmp_path, found[1]["a+"], engine="pcre2-wheel:jit=1", dialect="gregex", **question)
    _, document = triage(tmp_path, file)
    assert outcomes(document) == {r"\s": "still wrong"}
    assert [(each["id"], each["rules"]) for each in document["findings"]] == [
        (found[1]["a+"]["id"], ["space-includes-vt"])
    ]


def test_cases_are_shrunk_and_grouped_by_cause(tmp_path):
    (tmp_path / "cases").mkdir()
    (tmp_path / "cases/mine.yml").write_text(
        r"""cases:
  - {id: one, pattern: 'key=.+\R', subject: "key=1\r", expect: ["key=1\r"]}
  - {id: two, pattern: '(?:#|;).+\R', subject: "# note\r", expect: ["# note\r"]}
  - {id: mistaken, pattern: a, subject: a, expect: no-match}
"""
    )
    done, document = triage(tmp_path, "cases", "--engine", "pcre2-wheel")
    ((pattern, verdict, hits),) = [
        (each["pattern"], each["verdict"], each["hits"]) for each in document["findings"]
    ]
    assert (done.returncode, verdict, hits) == (1, "bug", 2)
    assert len(pattern) <= 4
    assert "differs from that of 1 case, such as mistaken" in done.stdout


def test_a_promoted_finding_fails_check_until_it_is_fixed(folder, found):
    for finding in (*found[1].values(), found[1]["a+"]):
        done = run_regexam("promote", finding["id"][:6], cwd=folder)
        assert done.returncode == 0, done.stderr
    assert "nothing was added" in done.stdout
    for faults, status, counts in ((FAULTS, 1, "0 pass, 2 fail"), ((), 0, "2 pass, 0 fail")):
        done = run_regexam("check", "regressions.yaml", "--engine", toy(folder, *faults), cwd=folder)
        assert (done.returncode, counts in done.stdout) == (status, True)


def test_a_list_of_patterns_can_come_through_a_pipe(tmp_path):
    done = run_regexam(
        "triage", "/dev/stdin", "--engine", toy(tmp_path, "a+=miss"), cwd=tmp_path, input="a+\n"
    )
    assert (done.returncode, "pattern  a+" in done.stdout) == (1, True)
