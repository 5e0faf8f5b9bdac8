"""`regexam bisect` as a user runs it."""

import json
import os
import signal
import subprocess
from pathlib import Path

import pytest
from histories import BUILD, ENGINE, Repo
from installed import require_program
from support import REGEXAM, ROOT, eventually, run_regexam

C_ENGINE = Path(__file__).with_name("small_engine.c").read_text()
MISMATCHES = """id,pattern,subject,flags
plus,ab+,a,
plus-again,ab+,a,
other-plus,x+y,y,
end,$,ab,
case,k,K,caseless
fine,a.*c,abcbc,
no-flag,a,a,ungreedy
"""


def bisect(repo, *arguments, build=BUILD, engine=ENGINE, **options):
    folder = repo.folder.parent
    ends = ("--repo", repo.folder.name, "--old", repo.first, "--new", "main")
    done = run_regexam(
        "bisect",
        *arguments,
        *ends,
        "--build",
        build,
        "--engine",
        engine,
        "--json",
        "out.json",
        cwd=folder,
        **options,
    )
    return done, json.loads((folder / "out.json").read_text()) if (folder / "out.json").exists() else None


def test_three_planted_commits_of_a_c_engine(tmp_path):
    cc = require_program("cc")
    subprocess.run([cc, "-c", "-w", ROOT / "examples/adapter.c"], cwd=tmp_path, check=True)
    source = C_ENGINE.replace("flags & REG_ICASE", "0")
    repo = Repo(tmp_path / "repo", {"engine.c": source})

    def edit(before, after):
        nonlocal source
        assert before in source
        source = source.replace(before, after)
        return repo.commit({"engine.c": source})

    repo.idle(5)
    plus = edit("!is_repeat || sign == '+',", "!is_repeat,")
    repo.idle(9)
    end = edit("at <= last", "at < last")
    unbuildable = edit("void regfree", "viod regfree")
    edit("viod", "void")
    repo.git("switch", "-c", "topic")
    _, case, _ = repo.commit(), edit("is_caseless = 0", "is_caseless = flags & REG_ICASE"), repo.commit()
    repo.git("switch", "main")
    repo.idle(6)
    repo.merge("topic")
    repo.idle(9)
    # The user is in the middle of something, and runs this from a hook.
    (repo.folder / "staged").write_text("a")
    repo.git("add", "staged")
    (repo.folder / "engine.c").write_text("unfinished")
    hook = {"GIT_DIR": str(repo.folder / ".git"), "GIT_INDEX_FILE": str(repo.folder / ".git/index")}
    before = repo.snapshot()

    (tmp_path / "rows.csv").write_text(MISMATCHES)
    build = f"git rev-parse HEAD >> {tmp_path}/log && {cc} -w -o engine engine.c {tmp_path}/adapter.o"
    done, result = bisect(repo, "rows.csv", build=build, engine="cmd:./engine", env=os.environ | hook)

    assert done.returncode == result["status"] == 1
    assert [(each["inputs"], each["change"], each["commit"]) for each in result["findings"]] == [
        (["plus", "plus-again"], "broken", plus),
        (["other-plus"], "broken", plus),
        (["end"], "broken", end),
        (["case"], "fixed", case),
        (["fine"], None, None),
        (["no-flag"], None, None),
    ]
    assert [each["commit"] for each in result["commits"]] == [plus, end, case]
    built = (tmp_path / "log").read_text().split()
    assert len(set(built)) == len(built) == done.stderr.count(" open: ") < 22
    assert [each["commit"] for each in result["builds"] if each["problem"]] == [unbuildable]
    assert done.stdout.count(f"BROKEN by {plus[:10]}") == done.stdout.count(f"FIXED by {case[:10]}") == 1
    assert "3 broken, 1 fixed, 1 right at both ends, 1 not judged" in done.stdout
    assert repo.snapshot() == before


def test_findings_failures_cases_and_rows_together(tmp_path):
    repo = Repo(tmp_path / "repo")
    repo.first = repo.commit({f"{word}.wrong": "" for word in "abcde"})
    (tmp_path / "checked.yaml").write_text("cases: [{id: checked, pattern: a, subject: a, expect: [a]}]")
    checking = ("check", tmp_path / "checked.yaml", "--engine", ENGINE.replace("built", "engine"))
    assert run_regexam(*checking, "--out", tmp_path / "saved", cwd=repo.folder).returncode == 1
    a, b, c, d, e = (repo.commit({f"{word}.wrong": None}) for word in "abcde")
    finding = {"pattern": "b", "flags": [], "mode": "text", "subject": "b", "start": 0, "expected": [[0, 1]]}
    finding |= {"actual": None, "id": "found", "verdict": "bug", "engine": f"cmd:touch {tmp_path}/started"}
    # With --against, a campaign also lists what the old build got wrong.
    campaign = {
        "engine": "toy",
        "version": "1",
        "dialect": "",
        "seed": 0,
        "strategy": "triage",
        "patterns": 1,
    }
    campaign |= {
        "checks": 1,
        "seconds": 0,
        "fixed": [finding | {"id": "gone", "subject": "bb", "inputs": ["row"]}],
    }
    saved = {"format": 1, "findings": [finding], "campaigns": [campaign]}
    (tmp_path / "found.json").write_text(json.dumps(saved))
    (tmp_path / "cases.yaml").write_text("cases: [{id: case, pattern: c, subjects: [c, x]}]")
    (tmp_path / "testinput").write_text("/d/\n    d\n    d\\=partial_soft\n")
    (tmp_path / "rows.jsonl").write_text('{"pattern": "e", "subject": "e"}\n')
    wanted = {"checked": a, "found": b, "gone": b, "case": c, "case#2": None, "2": d, "1": e}

    done, result = bisect(repo, "saved", "found.json", "cases.yaml", "testinput", "rows.jsonl")
    assert (done.returncode, {each["id"]: each["commit"] for each in result["findings"]}) == (0, wanted)
    assert [each["inputs"] for each in result["findings"][1:5]] == [["found"], ["row"], ["case"], ["case"]]
    assert result["not_asked"] == {"3": "the modifier partial_soft"}
    assert "Not asked: 1 row with the modifier partial_soft" in done.stdout
    assert not (tmp_path / "started").exists()
    assert bisect(repo, "out.json")[1]["findings"] == result["findings"]


@pytest.fixture
def repo(tmp_path):
    (tmp_path / "rows.csv").write_text("id,pattern,subject\na,a,a\nb,b,b\n")
    return Repo(tmp_path / "repo")


def test_a_hidden_commit_is_shown_as_a_range(repo):
    hider, _ = repo.commit({"unbuildable": "", "a.wrong": ""}), repo.commit({"unbuildable": None})
    done, _ = bisect(repo, "rows.csv")
    assert (done.returncode, "BROKEN by one of 2 commits" in done.stdout) == (1, True)
    assert any(hider[:10] in line and "the build exited" in line for line in done.stdout.splitlines())


def test_an_end_that_does_not_build_is_an_engine_fault_with_the_builds_own_words(repo):
    repo.commit()
    done, _ = bisect(repo, "rows.csv", build="echo no rule to make; exit 2")
    assert (done.returncode, "status 2\nno rule to make" in done.stderr) == (3, True)


def test_an_engine_that_answers_nothing_is_not_green(repo):
    repo.commit({"a.unsupported": "", "b.unsupported": ""})
    assert bisect(repo, "rows.csv")[0].returncode == 3


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interruption_cleans_up_and_says_what_is_known(tmp_path, repo, stop):
    culprit = repo.commit("a.wrong")
    known, stalling, last = (
        repo.commit(),
        repo.commit({"b.wrong": "", "slow": ""}),
        repo.commit({"slow": None}),
    )
    (tmp_path / "scratch").mkdir()
    build = f"if test -e slow; then sleep 600 & echo $! > {tmp_path}/pid; wait; fi; {BUILD}"
    process = subprocess.Popen(
        [
            REGEXAM,
            "bisect",
            "../rows.csv",
            "--old",
            repo.first,
            "--build",
            build,
            "--engine",
            ENGINE,
            "--json=../out.json",
        ],
        cwd=repo.folder,
        env=os.environ | {"TMPDIR": str(tmp_path / "scratch")},
        stdout=subprocess.PIPE,
        text=True,
        # A shell's background job would hand down an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    pid = eventually(lambda: (tmp_path / "pid").exists() and (tmp_path / "pid").read_text().strip())
    process.send_signal(stop)
    output, _ = process.communicate(timeout=120)

    result = json.loads((tmp_path / "out.json").read_text())
    assert (process.returncode, result["interrupted"]) == (128 + stop, True)
    assert [(each["commit"], each["suspects"]) for each in result["findings"]] == [
        (culprit, [culprit]),
        (None, [stalling, last]),
    ]
    assert (f"BROKEN by {culprit[:10]}" in output, "interrupted" in output, known[:10] in output) == (
        True,
        True,
        False,
    )
    assert [*(tmp_path / "scratch").iterdir()] == []
    assert eventually(lambda: not _is_running(pid))


def _is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False
