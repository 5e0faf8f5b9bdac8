"""Whether `check` and `report` take time and memory in proportion to their input.

    python benchmarks/scale.py

Each command runs at one size and at ten times that. Linear cost gives a ratio of 10 or less, and the
exit status is 1 if one is above 12. Time is CPU time, the engine's process included.
"""

import os
import subprocess
import sys
from dataclasses import replace
from itertools import cycle, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from regexam.conformance.cases import cases_yaml, load_corpus
from regexam.fuzz.findings import Campaign, Finding, Opinion
from regexam.reports.publish import save_run
from regexam.reports.run import Run

FACTOR = 10
WORST_RATIO = 12
FINDINGS = 1_000
REPEATS = 3
# Their reproducers are in three languages.
ENGINES = ("pcre2:jit=1", "oniguruma", "perl", "glibc")


def cost(folder: Path, *arguments: str) -> tuple[float, float]:
    """The least CPU seconds and peak megabytes of a few runs."""
    usages = []
    for _ in range(REPEATS):
        command = [sys.executable, "-P", "-m", "regexam", *arguments]
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1):
            sys.exit(f"regexam {' '.join(arguments)} ended with status {process.returncode}")
        usages.append(usage)
    return min(each.ru_utime + each.ru_stime for each in usages), min(
        each.ru_maxrss for each in usages
    ) / 1024


def check_cost(folder: Path, copies: int) -> tuple[int, float, float]:
    corpus = load_corpus()
    for copy in range(copies):
        cases = (replace(case, id=f"{case.id}-{copy}") for case in corpus)
        (folder / f"copy-{copy}.yaml").write_text(cases_yaml(cases), encoding="utf-8")
    return copies * len(corpus), *cost(folder, "check", ".", "--engine", "pcre2-wheel")


def report_cost(folder: Path, copies: int) -> tuple[int, float, float]:
    save_run(Run(campaigns=[campaign(name, copies * FINDINGS // len(ENGINES)) for name in ENGINES]), folder)
    return copies * FINDINGS, *cost(folder, "report", ".")


def campaign(engine: str, size: int) -> Campaign:
    """Made-up findings on the corpus's patterns, each pattern different so that little is shared."""
    short = [case for case in load_corpus() if not case.flags and len(str(case.request)) < 400]
    names = {"engine": engine, "version": "1.0", "dialect": "pcre2@10.47"}
    findings = [
        Finding(
            **case.request.question(case.checks[0].subject)
            ._replace(pattern=f"{case.pattern}|{number}")
            ._asdict(),
            **names,
            expected=((0, 0),),
            actual=None,
            id=f"{number:010x}",
            verdict="bug",
            explanation="Two other engines agree with the reference.",
            opinions=(Opinion(engine="other", version="1.0", answer=None, sides_with="reference"),) * 2,
            first_seen=number,
        )
        for number, case in enumerate(islice(cycle(short), size))
    ]
    return Campaign(**names, seed=0, strategy="mix", patterns=size, checks=size, seconds=1, findings=findings)


def main() -> int:
    ratios = []
    for name, unit, measure in (("check", "cases", check_cost), ("report", "findings", report_cost)):
        costs = []
        for copies in (1, FACTOR):
            with TemporaryDirectory() as folder:
                size, seconds, megabytes = measure(Path(folder), copies)
            print(f"{name:<6} {size:>7,} {unit:<8} {seconds:6.2f} s {megabytes:5.0f} MB")
            costs.append((seconds, megabytes))
        time, memory = (large / small for small, large in zip(*costs, strict=True))
        print(f"{name:<6} {FACTOR} times the input: {time:.1f} times the time, {memory:.1f} times the memory")
        ratios += [time, memory]
    return int(max(ratios) > WORST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
