"""The benchmark of reported bugs takes an entry that is only about compiling."""

import json
import subprocess
import sys

from support import ROOT

from regexam.conformance.engines.engine import Engine


def test_an_entry_with_no_subjects_counts_if_the_engine_misjudges_its_pattern(tmp_path):
    with Engine("pcre2-wheel") as engine:
        shared = {"dialect": "pcre2", "flags": [], "mode": "text", "wrong_in": f"pcre2 {engine.version}"}
    entries = [
        {"pattern": "(a)(?<=(?1(1)))", "subjects": [], "starts": [], "expect": [], "wrong": "error"},
        {"pattern": "a+", "expect": "error"},
        {"pattern": "a(", "subjects": [], "expect": "error"},
    ]
    (tmp_path / "bugs.jsonl").write_text("".join(json.dumps(shared | entry) + "\n" for entry in entries))
    options = ["bugs.jsonl", "--engine=pcre2-wheel", "--patterns=1"]
    command = [sys.executable, ROOT / "benchmarks" / "real_bugs.py", *options]
    table = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    assert table.splitlines()[-1] == "Found again: 0 of 2. Left out, for want of their engine: 1."
