"""The power benchmark runs, and the default strategy finds a fault of each kind."""

import subprocess
import sys

import pytest
from support import ROOT

FAULTS = ["iteration-clears-inner-capture", "range-stops-at-uffff", "condition-in-lookbehind-is-rejected"]


@pytest.mark.slow
def test_the_default_finds_a_fault_of_each_kind(tmp_path):
    options = ["--strategy=mix", "--seconds=120", *(f"--fault={name}" for name in FAULTS)]
    command = [sys.executable, ROOT / "benchmarks" / "power.py", *options]
    table = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    assert table.splitlines()[-1] == "| **found in 120 s, of 3** | 3 |"
