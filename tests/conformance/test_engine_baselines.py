"""Every real engine fails exactly the cases that its committed baseline explains."""

import re

import pytest
from installed import require_engine
from support import ROOT, run_regexam

from regexam.conformance.cases import load_corpus
from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.catalogue import variants
from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.reading import load_baseline

REAL_ENGINES = [name for name in BUILTINS if name != "reference"]


def baseline_path(name):
    return ROOT / "baselines" / f"{name}.yaml"


def is_made_for(name, version):
    versions = re.match(r"# Made for version (.+)\.\n", baseline_path(name).read_text())[1].split(", ")
    return any(f"{version}.".startswith(f"{each}.") for each in versions)


@pytest.mark.parametrize("name", REAL_ENGINES)
def test_every_entry_has_a_reason_an_answer_and_a_case(name):
    ids = {case.id for case in load_corpus()}
    engines = load_baseline(baseline_path(name)).engines
    assert {engine for engine, accepted in engines.items() if accepted.dialects} == set(variants(name))
    for engine, id, entry in (
        (engine, *item) for engine, each in engines.items() for item in each.cases.items()
    ):
        assert id in ids
        assert entry.reason.strip(), f"{engine}: {id} has no reason"
        assert entry.actual, f"{engine}: {id} would accept any wrong answer"


@pytest.mark.parametrize("name", REAL_ENGINES)
def test_check_passes_with_the_baseline(name, tmp_path):
    for spec in variants(name):
        require_engine(spec)
    with Engine(name) as engine:
        if not is_made_for(name, engine.version):
            pytest.skip(f"the baseline was not made for {name} {engine.version}")
    engines = [f"--engine={spec}" for spec in variants(name)]
    result = run_regexam("check", *engines, "--baseline", baseline_path(name), cwd=tmp_path)
    assert result.returncode == 0, result.stdout + result.stderr
