"""Where a plain search runs out, a wrong answer is a finding and a stall is none."""

import json

import pytest
from planted import planted
from support import run_regexam

WORD = "a" * 40
CASES = f"""
format: 1
dialects: [pcre2, re]
cases:
  - id: log-line
    pattern: '[a-z]([a-z]+)+:/'
    subjects:
      - {{subject: '{WORD} ab:/', expect: ["ab:/", b]}}
      - {{subject: 'ab:/', expect: ["ab:/", b]}}
"""


def run(folder, *arguments):
    done = run_regexam(*arguments, "--json", "out.json", cwd=folder)
    assert done.returncode in (0, 1), done.stderr
    return done.returncode, json.loads((folder / "out.json").read_text())


def counts(document):
    (campaign,) = document["campaigns"]
    return campaign["checks"], campaign["limits"]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "log.yaml").write_text(CASES)
    return tmp_path


def test_a_stall_is_a_limit_and_the_next_subject_is_still_asked(folder):
    status, document = run(folder, "triage", "log.yaml", "--engine", "re", "--timeout", "0.5")
    assert (status, document["findings"], counts(document)) == (0, [], (1, 1))


def test_a_faulty_cache_is_found_shrunk_and_replayed(folder):
    status, document = run(folder, "triage", "log.yaml", "--engine", planted("cache"))
    (finding,) = document["findings"]
    assert status == 1
    assert finding["expected"] and finding["actual"] is None
    assert len(finding["pattern"]) < 16 and len(finding["subject"]) < len(WORD)
    for engine, outcome in [(planted("cache"), "still wrong"), (planted(), "fixed")]:
        _, replayed = run(folder, "triage", "regexam-out", "--engine", engine, "--out", "again")
        assert [each["outcome"] for each in replayed["campaigns"][0]["replays"]] == [outcome]


@pytest.mark.slow
def test_the_fuzzer_finds_a_faulty_cache_and_blames_no_sound_one(tmp_path):
    arguments = ["fuzz", "--strategy", "nested", "--patterns", "6", "--jobs", "1", "--engine"]
    assert run(tmp_path, *arguments, planted())[0] == 0
    assert run(tmp_path, *arguments, planted("cache"))[0] == 1


@pytest.mark.slow
def test_an_engine_that_begins_to_give_up_on_hard_questions_passes_the_gate(tmp_path):
    arguments = ["fuzz", "--strategy", "nested", "--patterns", "30", "--baseline", "known.yaml", "--engine"]
    _, before = run(tmp_path, *arguments, planted(), "--update-baseline")
    status, after = run(tmp_path, *arguments, planted("no-cache"))
    assert status == 0
    assert counts(after)[1] > counts(before)[1]


def test_a_budget_decides_what_triage_can_judge(folder):
    arguments = ["triage", "log.yaml", "--engine", planted("cache"), "--budget"]
    (folder / "log.yaml").write_text(
        CASES.replace("subjects:", "subjects:\n      - {subject: '', expect: no-match}")
    )
    assert [run(folder, *arguments, budget)[0] for budget in ("100", "5000")] == [0, 1]


@pytest.mark.slow
def test_a_budget_reaches_the_workers_of_a_campaign(tmp_path):
    arguments = ["fuzz", "--engine", "reference", "--patterns", "200", "--jobs", "2"]
    limits = [counts(run(tmp_path, *arguments, *more)[1])[1] for more in ([], ["--budget", "20"])]
    assert limits[0] < 10 < limits[1]


def test_a_budget_decides_what_try_can_judge(tmp_path):
    arguments = ["try", "(a+)+b", "a" * 12, "--engine", "re", "--trace", "--budget"]
    for budget, status in [("50", "unjudged"), ("5000", "agrees")]:
        assert run(tmp_path, *arguments, budget)[1]["answers"][0]["status"] == status


@pytest.mark.parametrize("engine", [["reference", "--budget", "50"], ["reference:budget=50"]])
def test_a_budget_limits_the_reference_as_an_engine(tmp_path, engine):
    request = json.dumps({"pattern": "(a+)+b", "subjects": [{"text": "ab"}, {"text": WORD}]})
    done = run_regexam("serve", *engine, cwd=tmp_path, input=request + "\n")
    short, long = json.loads(done.stdout.splitlines()[1])["results"]
    assert short == [[0, 2], [0, 1]]
    assert "steps" in long["limit"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["try", "a", "--budget", "0"], "--budget"),
        (["try", "a", "--engine", "reference:budget=many"], "the budget must be from 1"),
        (["serve", "re", "--budget", "5"], "steps of the reference"),
    ],
)
def test_a_bad_budget_is_refused(tmp_path, arguments, message):
    done = run_regexam(*arguments, cwd=tmp_path)
    assert done.returncode == 2
    assert message in done.stderr
