"""The fuzzer's rate against `pcre2`, beside the loop that a user would write, and with two jobs beside one.

    python benchmarks/fuzz_rate.py --seconds 60

The first two rows are pinned to one core and charged the CPU time of all their processes. regexam's
includes start-up, the reference's answer to every check, triage and the reports. The other two rows
have every core and are charged wall time, so run this on an idle machine.
"""

import argparse
import json
import os
import resource
import subprocess
import sys
import time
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
        patterns, checks = self.patterns / self.seconds, self.checks / self.seconds
        ratios = patterns * baseline.seconds / baseline.patterns, checks * baseline.seconds / baseline.checks
        return f"| {label} | {patterns:,.0f} | {checks:,.0f} | {ratios[0]:.2f} | {ratios[1]:.2f} |"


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


def campaign(seconds: float, jobs: int) -> tuple[Work, Work]:
    """By CPU time and by wall time."""

    def children_seconds() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    with TemporaryDirectory() as folder:
        options = ["--engine", "pcre2", "--time", str(seconds), "--jobs", str(jobs), "--json", "found.json"]
        used, began = children_seconds(), time.monotonic()
        done = subprocess.run(
            [sys.executable, "-m", "regexam", "fuzz", *options], cwd=folder, capture_output=True, text=True
        )
        used, wall = children_seconds() - used, time.monotonic() - began
        if done.returncode > 1:
            sys.exit(done.stderr)
        stats = json.loads(Path(folder, "found.json").read_bytes())["stats"]
    return Work(stats["patterns"], stats["checks"], used), Work(stats["patterns"], stats["checks"], wall)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seconds", type=float, default=60, help="for each row")
    parser.add_argument("--one-core-only", action="store_true", help="leave out the rows by wall time")
    arguments = parser.parse_args()
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    naive = naive_loop(arguments.seconds)
    print("| Run | Patterns/s | Checks/s | Patterns, ratio | Checks, ratio |\n|---|--:|--:|--:|--:|")
    print(naive.row("Hypothesis loop, one core", naive))
    print(campaign(arguments.seconds, 1)[0].row("`regexam fuzz`, one core", naive), flush=True)
    if not arguments.one_core_only:
        os.sched_setaffinity(0, cores)
        one, two = (campaign(arguments.seconds, jobs)[1] for jobs in (1, 2))
        print(one.row("`--jobs 1`", one), two.row("`--jobs 2`", one), sep="\n")


if __name__ == "__main__":
    main()
