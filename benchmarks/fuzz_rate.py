"""The fuzzer's rate against `pcre2`, beside an earlier regexam and beside the loop that a user would write.

    python benchmarks/fuzz_rate.py --seconds 60 --earlier /path/to/its/.venv/bin/python

The rows for one core are pinned to it and charged the CPU time of all their processes. regexam's
include start-up, the reference, triage and the reports. Those rows take turns, with another seed in each
round, so that a change in the machine's speed falls on all alike. With `--against`, the engine is its own
older build. The last two rows have every core and are charged wall time, so run this on an idle machine.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import pcre2
import regex
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

ATOMS = st.sampled_from(["a", "b", "c", ".", r"\d", r"\w", r"\s", "[ab]", "[^a]", "^", "$", r"\b"])
PATTERNS = st.recursive(
    ATOMS,
    lambda inner: st.one_of(
        st.tuples(inner, inner).map("".join),
        st.tuples(inner, inner).map("|".join),
        st.tuples(st.sampled_from(["(", "(?:", "(?=", "(?!", "(?>"]), inner, st.just(")")).map("".join),
        st.tuples(st.just("(?:"), inner, st.sampled_from([")*", ")+", ")?", ")*?", "){1,2}"])).map("".join),
    ),
    max_leaves=8,
)
SUBJECTS = st.lists(st.text("abc1 \n", max_size=6), min_size=8, max_size=8)


class Work(NamedTuple):
    patterns: int
    checks: int
    seconds: float

    def row(self, label: str, baseline: "Work") -> str:
        patterns, subjects = self.patterns / self.seconds, self.checks / self.patterns
        ratio = patterns * baseline.seconds / baseline.patterns
        return f"| {label} | {patterns:,.0f} | {subjects:.1f} | {ratio:.2f} |"


def summed(works: Iterable[Work]) -> Work:
    return Work(*map(sum, zip(*works, strict=True)))


def naive_loop(seconds: float) -> Work:
    agreed: list[bool] = []
    patterns = 0

    def spans(match: Any) -> object:
        return match and [match.span(group) for group in range(len(match.groups()) + 1)]

    @settings(
        max_examples=500,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(PATTERNS, SUBJECTS)
    def compare(pattern: str, subjects: list[str]) -> None:
        nonlocal patterns
        patterns += 1
        with suppress(pcre2.LibraryError, regex.error):
            first, second = pcre2.compile(pattern, jit=False), regex.compile(pattern)
            agreed.extend(spans(first.search(text)) == spans(second.search(text)) for text in subjects)

    began, deadline = time.process_time(), time.monotonic() + seconds
    while time.monotonic() < deadline:
        compare()
    return Work(patterns, len(agreed), time.process_time() - began)


def campaign(
    seconds: float, seed: int, *more: str, jobs: int = 1, python: str = sys.executable
) -> tuple[Work, Work]:
    """By CPU time and by wall time."""

    def children_seconds() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    with TemporaryDirectory() as folder:
        options = [
            "--engine=pcre2",
            f"--time={seconds}",
            f"--seed={seed}",
            f"--jobs={jobs}",
            "--json=found.json",
        ]
        used, began = children_seconds(), time.monotonic()
        done = subprocess.run(
            [python, "-m", "regexam", "fuzz", *options, *more], cwd=folder, capture_output=True, text=True
        )
        used, wall = children_seconds() - used, time.monotonic() - began
        if done.returncode > 1:
            sys.exit(done.stderr)
        stats = json.loads(Path(folder, "found.json").read_bytes())["stats"]
    return Work(stats["patterns"], stats["checks"], used), Work(stats["patterns"], stats["checks"], wall)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seconds", type=float, default=60, help="for each row, in each round")
    parser.add_argument("--rounds", type=int, default=1, help="of the rows for one core")
    parser.add_argument(
        "--earlier", metavar="PYTHON", help="an interpreter that has another regexam installed"
    )
    parser.add_argument("--one-core-only", action="store_true", help="leave out the rows by wall time")
    arguments = parser.parse_args()
    seconds, cores = arguments.seconds, os.sched_getaffinity(0)
    runs: dict[str, Callable[[int], Work]] = {
        "The earlier regexam": lambda seed: campaign(seconds, seed, python=arguments.earlier)[0],
        "A user's Hypothesis loop": lambda seed: naive_loop(seconds / arguments.rounds),
        "`regexam fuzz`": lambda seed: campaign(seconds, seed)[0],
        "`regexam fuzz --against`": lambda seed: campaign(seconds, seed, "--against=pcre2")[0],
    }
    if not arguments.earlier:
        del runs["The earlier regexam"]
    os.sched_setaffinity(0, {min(cores)})
    rounds = [[run(seed) for run in runs.values()] for seed in range(arguments.rounds)]
    totals = [summed(works) for works in zip(*rounds, strict=True)]
    print("| Run | Patterns a second | Subjects a pattern | Ratio |\n|---|--:|--:|--:|")
    for label, work in zip(runs, totals, strict=True):
        print(work.row(label, totals[0]), flush=True)
    if not arguments.one_core_only:
        os.sched_setaffinity(0, cores)
        one, two = (campaign(seconds, 0, jobs=jobs)[1] for jobs in (1, 2))
        print(one.row("`--jobs 1`, by the clock", one), two.row("`--jobs 2`, by the clock", one), sep="\n")


if __name__ == "__main__":
    main()
