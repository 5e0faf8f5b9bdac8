"""`coverage`, guided by a C library that was built with -fsanitize=fuzzer-no-link."""

import json
import logging

import c_engines
import pytest
from support import run_regexam

from regexam.conformance.questions import Question
from regexam.fuzz.strategies import Target, make_strategy
from regexam.reference_engine.dialects import dialect_named

pytestmark = pytest.mark.slow

COUNTERS = "-fsanitize=fuzzer-no-link"


def target(spec, *own_patterns):
    own = tuple(Question(pattern, subject="a").as_request() for pattern in own_patterns)
    return Target(dialect_named("glibc-ere"), frozenset(), ("text",), (), spec, own)


def patterns(strategy, batches):
    return [trial.request.pattern for index in range(batches) for trial in strategy.batch(1, index, 100)]


def test_the_librarys_branches_choose_what_is_mutated(tmp_path):
    """The two builds differ only in whether patterns with "[" or with "(" reach many branches."""

    def shares(favourite):
        spec = c_engines.library(
            tmp_path / str(ord(favourite)), "clang", COUNTERS, f"-DFAVOURITE='{favourite}'"
        )
        asked = patterns(make_strategy("coverage", target(spec)), 12)[400:]
        return {char: sum(char in each for each in asked) / len(asked) for char in "[("}

    classes, groups = shares("["), shares("(")
    assert classes["["] > 1.3 * groups["["]
    assert groups["("] > classes["("]


@pytest.mark.parametrize("fault", ["wild write", "endless loop"])
def test_the_search_outlives_the_library(fault, tmp_path):
    spec = c_engines.library(tmp_path, "clang", COUNTERS, faults=[fault])
    strategy = make_strategy("coverage", target(spec, "#", "b"))
    assert [trial.request.pattern for trial in strategy.batch(1, 0, 2)] == ["#", "b"]


@pytest.mark.parametrize(
    ("options", "fault"), [((), "wild write"), (("-fsanitize=address",), "read past the end")]
)
def test_a_campaign_finds_what_kills_the_search(options, fault, tmp_path):
    spec = c_engines.library(tmp_path, "clang", COUNTERS, *options, faults=[fault])
    (tmp_path / "seeds.txt").write_text("x#\n")
    flags = ["--strategy=coverage", "--patterns=1", "--jobs=1", "--json=found.json"]
    done = run_regexam("fuzz", "seeds.txt", "--engine", spec, *flags, cwd=tmp_path)
    assert done.returncode == 1, done.stderr
    [found] = json.loads((tmp_path / "found.json").read_text())["findings"]
    assert (found["verdict"], found["pattern"]) == ("crash", "#")


def test_a_library_without_counters_is_pointed_out(tmp_path, caplog):
    with caplog.at_level(logging.INFO, "regexam"):
        make_strategy("coverage", target(c_engines.library(tmp_path, "gcc")))
    assert "not built with -fsanitize=fuzzer-no-link" in caplog.text
