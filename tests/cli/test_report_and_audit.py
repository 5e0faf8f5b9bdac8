"""`regexam report` and `regexam audit`, as a user runs them."""

import json
import resource
import signal
import subprocess
from functools import partial

import pytest
from report_samples import campaign, check, finding
from support import REGEXAM, run_regexam

from regexam.reports.publish import publish
from regexam.reports.run import Run
from regexam.reports.saved import load_findings, load_runs

CASES = r"""
format: 1
cases:
  - {id: plain, pattern: a, subject: a, expect: [a]}
  - {id: gives-back-a-return, pattern: '.+\R', subject: "a\r", expect: ["a\r"]}
"""
# An engine that reads another syntax differs at once, and on every machine.
ODD = ("--engine", "reference:dialect=posix-bre", "--dialect", "posix-ere", "--jobs", "1")


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_since_shows_what_a_change_to_the_engine_fixed_or_broke(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES)
    for out, spec in (("wrong", "pcre2-wheel"), ("right é", "pcre2-wheel:optimize=0,name=pcre2-wheel")):
        run_regexam("check", "cases.yaml", "--engine", spec, "--out", out, cwd=tmp_path)
    fixed = run_regexam("report", "right é", "--since", "wrong", cwd=tmp_path)
    assert fixed.returncode == 0
    assert "1 fixed (asked again, and now answered rightly)\n    gives-back-a-return" in fixed.stdout
    assert "| fixed | 1 |" in (tmp_path / "regexam-out" / "summary.md").read_text(encoding="utf-8")
    broken = run_regexam("report", "wrong", "--since", "right é", "--junit", "junit.xml", cwd=tmp_path)
    assert (broken.returncode, "  1 new (" in broken.stdout) == (1, True)
    assert 'failures="1"' in (tmp_path / "junit.xml").read_text()
    itself = run_regexam("report", "wrong", "--since", ".", cwd=tmp_path)
    assert (itself.returncode, "compared with itself" in itself.stderr) == (2, True)


def test_shards_that_share_a_folder_at_once_merge_into_the_whole(tmp_path):
    fuzz = [REGEXAM, "fuzz", "--engine", "re", "--patterns", "200", "--jobs", "1", "--strategy", "enumerate"]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    shards = [
        subprocess.Popen([*fuzz, "--shard", f"{number}/2", "--json", f"{number}.json"], cwd=tmp_path, **quiet)
        for number in (1, 2)
    ]
    assert all(shard.wait(120) in (0, 1) for shard in shards)
    parts = [json.loads((tmp_path / f"{number}.json").read_text()) for number in (1, 2)]
    for sources in ([], ["1.json", "2.json", "regexam-out"]):
        result = run_regexam("report", *sources, "--json", "all.json", cwd=tmp_path)
        whole = json.loads((tmp_path / "all.json").read_text())
        assert (whole["stats"]["patterns"], whole["gaps"]) == (200, [])
        assert whole["stats"]["checks"] == sum(part["stats"]["checks"] for part in parts)
        assert result.returncode == max(part["status"] for part in parts)


def test_a_killed_campaign_can_be_reported(tmp_path):
    command = [REGEXAM, "fuzz", *ODD, "--time", "120"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True) as process:
        id = next(line for line in process.stderr if " found " in line).split(" found ")[1].split()[0]
        process.kill()
    result = run_regexam("report", cwd=tmp_path)
    assert (result.returncode, "is unfinished, after" in result.stdout) == (1, True)
    assert id in {each.id for each in load_findings([tmp_path])}
    assert id in (tmp_path / "regexam-out" / "report.html").read_text(encoding="utf-8")


def test_a_write_that_fails_leaves_earlier_results_whole(tmp_path):
    publish(Run(checks=[check({"a": "pass"})]), tmp_path / "out")
    publish(Run(campaigns=[campaign(finding("x"))]), tmp_path / "new")
    before = contents(tmp_path)
    # Past this limit a write fails part of the way through, as on a full disk.
    small_files = partial(resource.setrlimit, resource.RLIMIT_FSIZE, (8192, 8192))
    result = run_regexam("report", "new", "--out", "out", cwd=tmp_path, preexec_fn=small_files)
    assert (result.returncode, result.stderr) == (
        2,
        "regexam: cannot write out/report.html: File too large\n",
    )
    assert contents(tmp_path) == before


def test_a_saved_run_starts_no_command(tmp_path):
    spec = "cmd:touch started"
    publish(Run(asked=[spec], campaigns=[campaign(finding("x", engine=spec), engine=spec)]), tmp_path / "out")
    assert run_regexam("report", "out", cwd=tmp_path).returncode == 1
    assert not (tmp_path / "started").exists()


def test_audit_checks_fuzzes_and_reports_despite_a_broken_engine(tmp_path):
    result = run_regexam(
        "audit", *ODD, "--engine", "cmd:./missing", "--patterns", "25", "--json", "all.json", cwd=tmp_path
    )
    assert result.returncode == 3
    assert "1 engine could not be tested, " in result.stdout
    assert result.stdout.endswith("Report: regexam-out/report.html\n")
    results = json.loads((tmp_path / "all.json").read_text())
    assert results["runs"][0]["failures"]
    assert results["stats"]["patterns"] == 25
    assert results["findings"][0]["id"] in (tmp_path / "regexam-out" / "report.html").read_text("utf-8")


def test_audit_says_whom_it_had_no_time_to_fuzz(tmp_path):
    engines = [f"--engine=reference{options}" for options in ("", ":dialect=posix-ere", ":dialect=posix-bre")]
    result = run_regexam("audit", *engines, "--time", "0.01", cwd=tmp_path)
    [run] = load_runs(tmp_path / "regexam-out")
    assert (result.returncode, len(run.checks), len(run.campaigns)) == (0, 6 + 2, 1)
    assert "No wrong answers, but the run is incomplete (" in result.stdout
    assert "The audit had no time left to fuzz reference:dialect=posix-bre" in result.stdout


def test_an_interrupted_audit_reports_what_it_has(tmp_path):
    command = [REGEXAM, "audit", "--engine", "reference:dialect=posix-bre", "--jobs", "1", "--time", "120"]
    hears_interrupts = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    options = {"stderr": subprocess.PIPE, "text": True, "preexec_fn": hears_interrupts}
    with subprocess.Popen(command, cwd=tmp_path, **options) as process:
        next(line for line in process.stderr if "checks/s" in line)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
    summary = (tmp_path / "regexam-out" / "summary.md").read_text(encoding="utf-8")
    assert "but the run is incomplete" in summary
    assert "The audit was interrupted." in summary


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("audit", "--embedded", "--engine", "re"), "not both"),
        (("audit", "--strategy", "mxi"), "mxi"),
        (("report", "nowhere"), "cannot read nowhere: no such file"),
    ],
)
def test_bad_usage_is_refused_before_any_work(arguments, cause, tmp_path):
    result = run_regexam(*arguments, cwd=tmp_path)
    assert (result.returncode, cause in result.stderr, "cases fail" in result.stderr) == (2, True, False)
    assert not any(tmp_path.iterdir())
