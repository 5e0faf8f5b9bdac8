"""A new fault is red even where triage would group it with a known one."""

import json
import re
import shutil

import pytest
from regressing_engine import regressing
from support import ROOT, run_regexam

from regexam.conformance.engines.catalogue import second_opinions
from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.reading import load_baseline

SEEDS = ["xa*+", "xa++", "b(a{0})", "b(a{1,})", r"\'b", "ba"]
# A known fault, and a new one that looks like it.
PAIRS = {
    "quote": (['"\\\\\'" in pattern and found', None], ["pattern == 'ba' and found", None]),
    "counts": (["'{0}' in pattern", "crash"], ["'{1,}' in pattern", "crash"]),
    "possessives": (["'a*+' in pattern and found", None], ["'a++' in pattern and found", None]),
}


def fuzz(folder, *faults, seed=0, options=(), patterns=6):
    (folder / "seeds.txt").write_text("\n".join(SEEDS))
    engine = regressing(folder / "orders.json", "python", faults=faults)
    settings = (
        "--strategy",
        "mutate",
        "--patterns",
        patterns,
        "--seed",
        seed,
        "--jobs",
        1,
        "--json",
        "all.json",
    )
    return run_regexam(
        "fuzz", "seeds.txt", "--engine", engine, *settings, "--baseline", "known.yaml", *options, cwd=folder
    )


def findings(folder, standing):
    listed = json.loads((folder / "all.json").read_text())["findings"]
    return [each for each in listed if each["standing"] == standing]


@pytest.mark.parametrize("pair", PAIRS)
def test_a_new_fault_does_not_hide_behind_a_known_one(tmp_path, pair):
    known, new = PAIRS[pair]
    assert fuzz(tmp_path, known, options=["--update-baseline"]).returncode == 0
    listed = {each["id"] for each in findings(tmp_path, "known")}
    done = fuzz(tmp_path, known)
    assert (done.returncode, "the same answer to the same question" in done.stdout) == (0, True)
    for seed in (0, 1):
        assert fuzz(tmp_path, known, new, seed=seed).returncode == 1
        for each in findings(tmp_path, "new"):
            assert each["id"] not in listed
            assert eval(new[0], {"pattern": each["pattern"], "found": True})
    engine = regressing(tmp_path / "orders.json", "python", faults=[known, new])
    triage = ("triage", "seeds.txt", "--engine", engine, "--baseline", "known.yaml")
    assert run_regexam(*triage, cwd=tmp_path).returncode == 1
    # An update shows the new fault as an entry of its own.
    assert fuzz(tmp_path, known, new, options=["--update-baseline"]).returncode == 0
    assert load_baseline(tmp_path / "known.yaml").engines["mine"].findings.keys() > listed


def test_another_seed_is_known_on_evidence_and_says_which(tmp_path):
    known = ["'*+' in pattern", "error"]
    fuzz(tmp_path, known, options=["--update-baseline"])
    (tmp_path / "others.txt").write_text("(q|r)z*+\\d\n")
    engine = regressing(tmp_path / "orders.json", "python", faults=[known])
    triage = ("triage", "others.txt", "--engine", engine, "--baseline", "known.yaml")
    done = run_regexam(*triage, cwd=tmp_path)
    assert (done.returncode, "known for 1 pattern: " in done.stdout) == (0, True)
    known = ["'a*+' in pattern and found", None]
    (tmp_path / "known.yaml").unlink()
    fuzz(tmp_path, known, options=["--update-baseline"])
    (tmp_path / "others.txt").write_text("(q|r)a*+\\d\n")
    regressing(tmp_path / "orders.json", "python", faults=[known])
    done = run_regexam(*triage, cwd=tmp_path)
    assert (done.returncode, "known for 1 pattern: cut down" in done.stdout) == (0, True)


def test_a_rule_vouches_for_questions_that_it_answers(tmp_path):
    engine = (
        "--engine",
        "reference:dialect=pcre2,space-includes-vt=0",
        "--dialect",
        "pcre2",
        "--baseline",
        "k.yaml",
    )
    (tmp_path / "first.txt").write_text("\\s\\x0b|\\x0b\\s\n")
    (tmp_path / "second.txt").write_text("(?=\\x0b)[^\\S]x\n")
    assert run_regexam("triage", "first.txt", *engine, "--update-baseline", cwd=tmp_path).returncode == 0
    done = run_regexam("triage", "second.txt", *engine, cwd=tmp_path)
    assert (done.returncode, "a rule that the baseline lists" in done.stdout) == (0, True)


def test_the_baselines_own_questions_are_always_replayed(tmp_path):
    known = PAIRS["quote"][0]
    fuzz(tmp_path, known, options=["--update-baseline"])
    done = fuzz(tmp_path, seed=3, patterns=1)
    assert done.returncode == 0
    assert re.search(r"FIXED \w+  \\'", done.stdout), done.stdout
    assert fuzz(tmp_path, [known[0], "crash"], seed=3, patterns=1).returncode == 1
    assert findings(tmp_path, "changed")[0]["pattern"] == r"\'"
    fuzz(tmp_path, options=["--update-baseline"])
    assert not load_baseline(tmp_path / "known.yaml").engines["mine"].findings
    assert fuzz(tmp_path, known).returncode == 1


def test_to_delete_an_entry_is_to_stop_accepting_it(tmp_path):
    known = PAIRS["possessives"][0]
    fuzz(tmp_path, known, options=["--update-baseline"])
    text = (tmp_path / "known.yaml").read_text()
    (tmp_path / "known.yaml").write_text(re.sub(r"    findings:\n(      .*\n)+", "", text))
    assert fuzz(tmp_path, known).returncode == 1


def test_other_questions_are_said_to_be_so(tmp_path):
    fuzz(tmp_path, options=["--update-baseline"])
    text = (tmp_path / "known.yaml").read_text()
    (tmp_path / "known.yaml").write_text(re.sub(r"(?m)^( +0) \S{8} ", r"\1 AAAAAAAA ", text))
    done = fuzz(tmp_path)
    assert (done.returncode, "other questions than before" in done.stdout) == (0, True)
    assert "the gate is not exact" in (tmp_path / "regexam-out/summary.md").read_text(encoding="utf-8")


def test_a_campaign_with_no_baseline_can_be_resumed_into_one(tmp_path):
    engine = regressing(tmp_path / "orders.json", "python", faults=[["'+' in pattern and found", None]])
    command = ("fuzz", "--engine", engine, "--jobs", 1, "--strategy", "enumerate")
    gate = ("--baseline", "known.yaml")
    assert run_regexam(*command, "--patterns", 130, cwd=tmp_path).returncode == 1
    shutil.copytree(tmp_path / "regexam-out", tmp_path / "copy")
    done = run_regexam(*command, "--resume", "--patterns", 160, *gate, "--update-baseline", cwd=tmp_path)
    assert done.returncode == 0
    assert (
        run_regexam(*command, "--resume", "--patterns", 150, *gate, "--out", "copy", cwd=tmp_path).returncode
        == 0
    )
    done = run_regexam(*command, "--resume", "--patterns", 200, "--out", "copy", cwd=tmp_path)
    assert (done.returncode, "another baseline" in done.stderr) == (2, True)


def test_format_1_is_known_by_its_questions_and_migrates(tmp_path):
    shutil.copy(ROOT / "tests/frozen/baseline-1-fuzzed.yaml", tmp_path / "known.yaml")
    known, new = PAIRS["quote"]
    done = fuzz(tmp_path, known)
    assert (done.returncode, "is in format 1" in done.stdout) == (0, True)
    assert fuzz(tmp_path, known, new).returncode == 1
    assert fuzz(tmp_path, known, options=["--update-baseline"]).returncode == 0
    [entry] = load_baseline(tmp_path / "known.yaml").engines["mine"].findings.values()
    assert (entry.reason, entry.question.pattern) == ("An escaped quote never matches.", r"\'")
    assert "compared answer by answer" in fuzz(tmp_path, known).stdout


def test_no_cure_is_named_by_a_path():
    with Engine("pcre2-wheel:jit=1") as engine:
        engine.parsed_spec = engine.parsed_spec.__class__("pcre2", {"jit": "1", "lib": "/some/build.so"})
        modes = [each for each in second_opinions(engine) if each.relation == "mode"]
    assert modes
    assert all("build.so" in each.spec and "build.so" not in each.name for each in modes)
