"""With --against, a run is red exactly for what the old build answers rightly and the new one does not."""

import json

import pytest
from regressing_engine import regressing
from support import run_regexam

import regexam
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule
from regexam.conformance.questions import HardRequest, Request, Subject
from regexam.fuzz.against.affordable import affordable
from regexam.fuzz.against.agreement import first_round
from regexam.fuzz.strategies import Trial
from regexam.reference_engine.dialects import dialect_named

# Wrong in the old build only, in the new one only, and in both alike. In both, unalike.
STAR, PLUS, QUERY = (
    ["'a*' in pattern and found", None],
    ["'b+' in pattern and found", None],
    ["'c?' in pattern", None],
)
ROWS = [
    ("star", "xa*", "xa"),
    ("plus", "xb+", "xb"),
    ("query", "xc?", "x"),
    ("fine", "x", "x"),
    ("lost", "d", "d"),
]


def builds(folder, new, old, **greeting):
    return (
        regressing(folder / "new.json", "python", faults=new, greeting=greeting),
        regressing(folder / "old.json", "python", faults=old),
    )


@pytest.fixture
def folder(tmp_path):
    cases = [{"id": id, "pattern": pattern, "subject": text, "expect": [text]} for id, pattern, text in ROWS]
    (tmp_path / "cases.yaml").write_text(json.dumps({"cases": cases}))
    (tmp_path / "rows.csv").write_text("id,pattern,subject\n" + "".join(",".join(row) + "\n" for row in ROWS))
    return tmp_path


@pytest.mark.parametrize(("command", "inputs"), [("check", "cases.yaml"), ("triage", "rows.csv")])
def test_what_regressed_is_red_and_the_rest_is_reported(folder, command, inputs):
    def run(new):
        new, old = builds(folder, new, [STAR, QUERY])
        return run_regexam(command, inputs, "--engine", new, "--against", old, "--junit", "j.xml", cwd=folder)

    done = run([PLUS, QUERY, ["pattern == 'd'", "unsupported"]])
    assert (done.returncode, "2 " in done.stdout) == (1, True)
    for words in ("regressed, 1 fixed, 1 wrong in both", "FIXED", "WRONG IN BOTH", "LOST", "b+"):
        assert words in done.stdout
    junit = (folder / "j.xml").read_text()
    assert (junit.count("<failure"), junit.count('name="fixed-'), junit.count("<skipped")) == (
        2,
        1,
        1,
    )
    for name in ("summary.md", "report.html"):
        text = (folder / "regexam-out" / name).read_text(encoding="utf-8")
        assert "regressed, 1 fixed, 1 wrong in both" in text
        assert "Fixed since the old build" in text
    assert run([QUERY]).returncode == 0


def test_fuzzing_finds_only_the_regression_and_sets_the_rest_aside(tmp_path):
    new, old = builds(
        tmp_path,
        [["'a+' in pattern and found", None], ["'a?' in pattern", "error"]],
        [STAR, ["'a?' in pattern", None]],
    )
    results = regexam.fuzz(new, against=old, strategy="enumerate", patterns=200)
    [campaign] = results.as_json()["campaigns"]
    news = [each for each in results.findings if each.standing != "known"]
    assert (results.status, campaign["against"]["fixed"] > 0, campaign["against"]["both_wrong"] > 0) == (
        1,
        True,
        True,
    )
    assert all("a*" in each["pattern"] for each in campaign["fixed"])
    with Engine(old) as engine:
        assert all(engine.ask_one(each.question) == each.expected for each in news)
    assert any(each.pattern == "a+" for each in news)


def test_shrinking_never_reaches_what_the_old_build_gets_wrong_too(tmp_path):
    new, old = builds(
        tmp_path, [["'b+' in pattern and found", None]], [["pattern.startswith('b+') and found", None]]
    )
    (tmp_path / "rows.jsonl").write_text('{"pattern": "xy(z)b+", "subject": "xyzb"}\n')
    [finding] = regexam.triage(new, tmp_path / "rows.jsonl", against=old).findings
    assert (finding.inputs, "b+" in finding.pattern, finding.pattern.startswith("b+")) == (
        ("1",),
        True,
        False,
    )


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_flag_that_the_new_build_drops_is_a_regression(tmp_path, jobs):
    same, old = builds(tmp_path, [STAR], [STAR])
    assert regexam.fuzz(same, against=old, strategy="grammar", patterns=200, jobs=jobs).ok
    new, _ = builds(tmp_path, [STAR], [STAR], flags=[])
    [loss] = regexam.fuzz(new, against=old, strategy="grammar", patterns=200, jobs=jobs).losses
    assert "caseless" in loss.reason


@pytest.mark.parametrize(
    "command", [("check", "cases.yaml"), ("fuzz", "--patterns", 1), ("triage", "rows.csv")]
)
def test_an_old_build_that_is_never_right_is_no_gate(folder, command):
    new, old = builds(folder, [PLUS], [["True", "unsupported"]])
    done = run_regexam(*command, "--engine", new, "--against", old, cwd=folder)
    assert (done.returncode, "the old build" in done.stderr) == (3, True)


def test_it_overrides_a_configured_baseline_and_refuses_a_given_one(folder):
    (folder / "pyproject.toml").write_text('[tool.regexam]\nbaseline = "missing.yaml"\nstrict = true\n')
    new, old = builds(folder, [PLUS], [PLUS])
    check = ("check", "cases.yaml", "--engine", new, "--against", old)
    assert run_regexam(*check, cwd=folder).returncode == 0
    assert run_regexam(*check, "--baseline", "missing.yaml", cwd=folder).returncode == 2
    assert run_regexam("audit", *check[2:], "--patterns", 20, "--jobs", 1, cwd=folder).returncode == 0


def test_a_new_greeting_that_changes_the_dialect_is_pointed_out(folder):
    new, old = builds(folder, [], [], dialect="pcre2")
    done = run_regexam("check", "cases.yaml", "--engine", new, "--against", old, cwd=folder)
    assert (done.returncode, "The old build names the dialect re" in done.stdout) == (0, True)


@pytest.mark.parametrize(
    ("pattern", "kept"), [("(a+)+b", 2), ("(a+){2}b", 3), ("(a|b)+c", 3), ("aa|(?R)", 1), ("a(?R)?b", 3)]
)
def test_two_builds_are_spared_only_the_subjects_that_would_stall_both(pattern, kept):
    request = Request(pattern, (), "text", (Subject("ab"), Subject("a" * 30), Subject("aa")))
    trial = Trial(request, compile_or_rule(request, dialect_named("pcre2")))
    assert len(affordable(trial).subjects) == kept
    assert affordable(trial._replace(request=HardRequest(*request))) == request


@pytest.mark.parametrize(
    ("fate", "agreed"),
    [(None, {0, 2}), ("error", {0, 2}), ("limit", {0, 2}), ("crash", set()), ([[0, 1]], {0, 1, 2})],
)
def test_only_whole_and_equal_replies_go_unread(tmp_path, fate, agreed):
    requests = [Request(pattern, (), "text", (Subject("b"), Subject("bb"))) for pattern in "ab("]
    requests.append(Request("a", ("multiline",), "text", (Subject("a"),)))
    new, old = builds(tmp_path, [["pattern == text == 'b'", fate]], [])
    with Engine(new) as new_build, Engine(old) as old_build:
        assert first_round(new_build, old_build, requests).agreed == agreed
        # A limit that both meet is still no answer.
        assert (1 in first_round(new_build, new_build, requests).agreed) == (fate not in ("limit", "crash"))


@pytest.mark.parametrize(("is_old_alike", "status"), [(False, 1), (True, 0)])
def test_crashes_that_do_not_repeat_are_red_if_only_the_new_build_has_them(tmp_path, is_old_alike, status):
    worn_out = ["asked == 3000", "crash"]
    new, old = builds(tmp_path, [worn_out], [worn_out] * is_old_alike)
    done = run_regexam(
        "fuzz", "--engine", new, "--against", old, "--patterns", 700, "--jobs", 1, cwd=tmp_path
    )
    assert done.returncode == status
    assert "crashes that did not repeat" in done.stdout + done.stderr
