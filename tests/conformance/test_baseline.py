from concurrent.futures import ThreadPoolExecutor

import pytest
from support import ROOT

from regexam.conformance.baseline import Baseline, Entry
from regexam.conformance.baseline_files import load_baseline, updating_baseline
from regexam.conformance.errors import InputError
from regexam.conformance.results import CaseResult, CheckRun, Failure
from regexam.fuzz.findings import Campaign, Finding
from regexam.reports.junit import junit_xml
from regexam.reports.outcome import exit_status
from regexam.reports.run import Run

FROZEN = ROOT / "tests/frozen/baseline-1.yaml"
QUESTION = {
    "pattern": "a+",
    "flags": ("caseless",),
    "mode": "text",
    "subject": "A",
    "start": 0,
    "expected": ((0, 1),),
}


def run_of(engine="mine", **outcomes):
    """Each case has a status, or else its wrong answers by subject number."""
    run = CheckRun(engine=engine, version="1", dialect="pcre1", counts={}, failures=[])
    for name, outcome in outcomes.items():
        id = name.replace("_", "-")
        wrong = outcome if isinstance(outcome, dict) else {}
        run.cases.append(CaseResult(id=id, status="fail" if wrong else outcome))
        run.failures += [
            Failure(id=id, subject_number=n, actual=each, **QUESTION) for n, each in wrong.items()
        ]
    return run


def test_format_1_stays_readable_and_is_written_as_it_was(tmp_path):
    entries = load_baseline(FROZEN).entries
    assert entries == {
        ("mine", "cases", "one-subject"): Entry("Captures are reset.", {1: "0-3 unset 1-2"}),
        ("mine", "cases", "several-subjects"): Entry("", {1: "no-match", 3: "crash"}),
        ("mine", "findings", "a1b2c3"): Entry("", {1: "no-match"}, "/a+/caseless on /A/"),
        ("pcre2:jit=1", "cases", "any-answer"): Entry("Not looked at yet."),
    }
    with updating_baseline(tmp_path / "b.yaml") as baseline:
        baseline.entries.update(reversed(entries.items()))
    assert (tmp_path / "b.yaml").read_text() == FROZEN.read_text().partition("\n")[2]


@pytest.mark.parametrize(
    ("wrong", "standing"),
    [
        ({1: None, 3: "crash"}, "known"),
        ({1: None, 2: None, 3: "crash"}, "changed"),
        ({1: None}, "changed"),
        ({1: None, 3: "hang"}, "changed"),
    ],
)
def test_every_subject_must_answer_as_listed(wrong, standing):
    run = run_of(several_subjects=wrong)
    load_baseline(FROZEN).judge_check(run)
    assert {failure.standing for failure in run.failures} == {standing}


def test_an_entry_belongs_to_its_engine():
    run = run_of(any_answer={1: None})
    load_baseline(FROZEN).judge_check(run)
    assert run.failures[0].standing == "new"


def test_an_update_loses_nothing_that_it_did_not_disprove(tmp_path):
    path = tmp_path / "b.yaml"
    text = FROZEN.read_text().replace("      one-subject:", "      # above\n      one-subject:  # beside")
    path.write_text(text.replace("are reset.", "aren't kept.  # don't ask"), "utf-16", newline="\r\n")
    before = load_baseline(path).entries
    run = run_of(one_subject="unsupported", several_subjects="pass", added={1: "error"}, never_listed="limit")
    with updating_baseline(path) as baseline:
        baseline.accept_checks([run])
    del before["mine", "cases", "several-subjects"]
    assert load_baseline(path).entries == before | {
        ("mine", "cases", "one-subject"): Entry("Captures aren't kept.", {1: "unsupported"}),
        ("mine", "cases", "added"): Entry("", {1: "error"}),
    }
    assert "      # above\n      # beside\n      # don't ask\n      one-subject:" in path.read_text()
    assert path.read_text().startswith("# Format 1")
    baseline.judge_check(run)
    assert run.fixed == run.unanswered == []


def test_a_pass_in_one_dialect_does_not_erase_a_failure_in_another():
    baseline = Baseline()
    baseline.accept_checks([run_of(case={1: None}), run_of(case="pass")])
    assert baseline.case_ids("mine") == {"case"}


def test_updates_at_the_same_time_are_all_kept(tmp_path):
    def update(engine):
        with updating_baseline(tmp_path / "b.yaml") as baseline:
            baseline.accept_checks([run_of(engine, case={1: None})])

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(update, "abcdefgh"))
    assert len(load_baseline(tmp_path / "b.yaml").entries) == 8


@pytest.mark.parametrize(
    ("changes", "standing", "status"),
    [
        ({}, "known", 0),
        ({"subject": "AA", "actual": ((0, 1),)}, "known", 0),
        ({"actual": "crash"}, "changed", 1),
        ({"id": "other"}, "new", 1),
        ({"id": "other", "verdict": "unspecified"}, "new", 0),
    ],
)
def test_findings_are_gated_too(changes, standing, status):
    finding = Finding(
        **QUESTION | {"id": "a1b2c3", "engine": "mine", "verdict": "bug", "actual": None} | changes
    )
    campaign = Campaign(
        engine="mine",
        version="",
        dialect="",
        seed=0,
        strategy="",
        patterns=1,
        checks=1,
        seconds=0,
        findings=[finding],
    )
    run = Run(campaigns=[campaign])
    baseline = load_baseline(FROZEN)
    baseline.judge_findings([finding])
    assert (finding.standing, exit_status(run), junit_xml(run).count("<failure ")) == (
        standing,
        status,
        status,
    )
    baseline.accept_findings([finding])
    baseline.judge_findings([finding])
    assert exit_status(run) == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format: 2\n", "baseline file has format 2"),
        ("", "empty"),
        ("engines: {e: {cases: {a: {reasn: x}}}}", "did you mean 'reason'"),
        ("engines: {e: {cases: {a: {actual: wrong}}}}", "an answer is spans"),
        ("engines: {e: {cases: [a, a]}}", "duplicate id"),
    ],
)
def test_a_bad_baseline_is_refused_and_not_overwritten(tmp_path, text, message):
    path = tmp_path / "b.yaml"
    path.write_text(text)
    with pytest.raises(InputError, match=f"b.yaml:1: .*{message}"), updating_baseline(path):
        pass
    assert path.read_text() == text
