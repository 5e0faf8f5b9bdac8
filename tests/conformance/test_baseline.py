from concurrent.futures import ThreadPoolExecutor

import pytest
from support import ROOT

from regexam.conformance.errors import InputError
from regexam.conformance.files.yaml_writer import inline
from regexam.conformance.gate.baseline import Accepted, Baseline, CaseEntry, FindingEntry
from regexam.conformance.gate.cases import accept_checks, judge_check
from regexam.conformance.gate.reading import load_baseline
from regexam.conformance.gate.records import Sheet, Wrong
from regexam.conformance.gate.writing import updating_baseline
from regexam.conformance.questions import Question, question_text
from regexam.conformance.results import CaseResult, CheckRun, Failure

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
    run = CheckRun(engine=engine, version="1", dialect="pcre1", dialect_code="pcre1", counts={}, failures=[])
    for name, outcome in outcomes.items():
        id = name.replace("_", "-")
        wrong = outcome if isinstance(outcome, dict) else {}
        unjudged = {} if wrong or outcome == "pass" else {1: outcome}
        run.cases.append(CaseResult(id=id, status="fail" if wrong else outcome, checks=1, unjudged=unjudged))
        run.failures += [
            Failure(id=id, subject_number=n, actual=each, **QUESTION) for n, each in wrong.items()
        ]
    return run


def test_format_1_stays_readable_and_loses_nothing_when_rewritten(tmp_path):
    engines = load_baseline(FROZEN).engines
    assert engines == {
        "mine": Accepted(
            cases={
                "one-subject": CaseEntry("Captures are reset.", {1: "0-3 unset 1-2"}),
                "several-subjects": CaseEntry("", {1: "no-match", 3: "crash"}),
            },
            findings={"a1b2c3": FindingEntry("", Question("a+", ("caseless",), "text", "A"), "no-match")},
        ),
        "pcre2:jit=1": Accepted(cases={"any-answer": CaseEntry("Not looked at yet.")}),
    }
    with updating_baseline(tmp_path / "b.yaml") as baseline:
        baseline.engines.update(engines)
    rewritten = load_baseline(tmp_path / "b.yaml")
    assert (rewritten.format, rewritten.engines) == (2, engines)
    judge_check(run := run_of(never_listed="limit"), rewritten)
    assert (run.losses, run.is_recorded) == ([], False)
    judge_check(run := run_of("renamed", never_listed="limit"), rewritten)
    assert run.losses


def test_format_2_stays_readable_and_is_written_as_it_was(tmp_path):
    text = FROZEN.with_name("baseline-2.yaml").read_text(encoding="utf-8")
    with updating_baseline(tmp_path / "b.yaml") as baseline:
        accepted = baseline.engines["mine"] = load_baseline(FROZEN.with_name("baseline-2.yaml")).engines[
            "mine"
        ]
        assert all((accepted.dialects, accepted.cases, accepted.unjudged, accepted.findings))
        assert accepted.campaigns[0].patterns == 100
    assert (tmp_path / "b.yaml").read_text(encoding="utf-8") == text.partition("\n")[2]


@pytest.mark.parametrize(
    "question",
    [
        Question(""),
        Question("a/b on /c", ("dotall", "ucp"), "bytes", "/ from 2", 3),
        Question("\n/", subject="/\n"),
    ],
)
def test_a_question_of_format_1_is_read_back_from_its_text(tmp_path, question):
    entry = inline({"question": question_text(question)})
    (tmp_path / "b.yaml").write_text(f"engines: {{e: {{findings: {{a: {entry}}}}}}}")
    assert load_baseline(tmp_path / "b.yaml").engines["e"].findings["a"].question == question


def test_a_sheet_is_read_back_from_its_line():
    sheet = Sheet(3, "abc", 70, {4: -1, 9: 12}, (Wrong(4, "an id: mine", ("x", "y")),))
    assert Sheet.from_line(sheet.line()) == sheet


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
    judge_check(run, load_baseline(FROZEN))
    assert {failure.standing for failure in run.failures} == {standing}


def test_an_entry_belongs_to_its_engine():
    run = run_of(any_answer={1: None})
    judge_check(run, load_baseline(FROZEN))
    assert run.failures[0].standing == "new"


def test_an_update_loses_nothing_that_it_did_not_disprove(tmp_path):
    path = tmp_path / "b.yaml"
    text = FROZEN.read_text().replace("      one-subject:", "      # above\n      one-subject:  # beside")
    path.write_text(text.replace("are reset.", "aren't kept.  # don't ask"), "utf-16", newline="\r\n")
    run = run_of(one_subject="unsupported", several_subjects="pass", added={1: "error"}, never_listed="limit")
    with updating_baseline(path) as baseline:
        accept_checks([run], baseline)
    engines = load_baseline(path).engines
    assert engines["mine"].cases == {
        "one-subject": CaseEntry("Captures aren't kept.", {1: "unsupported"}),
        "added": CaseEntry("", {1: "error"}),
    }
    assert (len(engines["mine"].findings), len(engines["pcre2:jit=1"].cases)) == (1, 1)
    assert "      # above\n      # beside\n      # don't ask\n      one-subject:" in path.read_text()
    assert path.read_text().startswith("# Format 1")
    judge_check(run, baseline)
    assert run.fixed == run.unanswered == run.losses == []


def test_a_pass_in_one_dialect_does_not_erase_a_failure_in_another():
    baseline = Baseline()
    accept_checks([run_of(case={1: None}), run_of(case="pass")], baseline)
    assert baseline.engines["mine"].cases.keys() == {"case"}


def test_updates_at_the_same_time_are_all_kept(tmp_path):
    def update(engine):
        with updating_baseline(tmp_path / "b.yaml") as baseline:
            accept_checks([run_of(engine, case={1: None})], baseline)

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(update, "abcdefgh"))
    assert len(load_baseline(tmp_path / "b.yaml").engines) == 8


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format: 3\n", "baseline file has format 3"),
        ("", "empty"),
        ("engines: {e: {findings: {a: {question: b}}}}", "a question reads"),
        ("engines: {e: {findings: {a: {pattern: b, start: 1}}}}", "starts outside"),
        ("engines: {e: {campaigns: [{seed: 0, strategy: mix, dialect: re, batches: 0 x}]}}", "is damaged"),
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


@pytest.mark.parametrize(
    ("message", "standing"), [("internal error of the engine: x", "known"), ("signal 11", "changed")]
)
def test_format_1_took_an_internal_error_for_a_rejection(tmp_path, message, standing):
    (tmp_path / "b.yaml").write_text("format: 1\nengines: {mine: {cases: {one: {actual: error}}}}")
    run = run_of(one={1: "crash"})
    run.failures[0].message = message
    judge_check(run, load_baseline(tmp_path / "b.yaml"))
    assert run.failures[0].standing == standing
