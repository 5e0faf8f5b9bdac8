"""How long each strategy takes to find each of the faults in faults.py.

    python benchmarks/power.py --seconds 30 --strategy mix --strategy grammar --fault 'range-*'

A fault is found when its answer differs from the reference's. A strategy's questions do not depend
on the answers, so one stream of them is put to all the faults. Each fault is charged the CPU time
of a run against it alone: setting up, generating, the reference's answers twice (as the oracle and
as the sound engine), and its own wrapper. Shrinking is not included.
"""

import argparse
import sys
import time
from fnmatch import fnmatch
from statistics import median

import psutil
from faults import DIALECT, FAULTS

from regexam.conformance.cases import cases_for, load_corpus
from regexam.conformance.oracle import Ruling, rule_on_subject
from regexam.conformance.questions import Answer, is_inconclusive
from regexam.fuzz.campaign.plan import BATCH_SIZE
from regexam.fuzz.strategies import STRATEGIES, Target, make_strategy
from regexam.fuzz.triage.divergence import BUDGET

# The faults are all in the plain search.
SEARCHING = [name for name in STRATEGIES if name != "operations"]


def cpu_seconds() -> float:
    """With the child in which the coverage strategy runs."""
    return time.process_time() + sum(sum(child.cpu_times()[:2]) for child in psutil.Process().children())


def differ(right: list[Answer], given: list[Answer]) -> bool:
    pairs = zip(right, given, strict=True)
    return any(
        one != other and not is_inconclusive(one) and not is_inconclusive(other) for one, other in pairs
    )


def times_to_find(
    name: str, target: Target, faults: list[str], seconds: float, seed: int
) -> dict[str, float]:
    """Faults that are not found within `seconds` are left out."""
    found: dict[str, float] = {}
    began = cpu_seconds()
    strategy = make_strategy(name, target)
    spent = dict.fromkeys(faults, cpu_seconds() - began)
    index = 0
    while spent:
        began = cpu_seconds()
        trials = [
            trial for trial in strategy.batch(seed, index, BATCH_SIZE) if not isinstance(trial[1], Ruling)
        ]
        generated = cpu_seconds() - began
        began = time.process_time()
        answered = [
            (request, program, [rule_on_subject(program, one, BUDGET).answer for one in request.subjects])
            for request, program in trials
        ]
        shared = generated + 2 * (time.process_time() - began)
        for fault in list(spent):
            began = time.process_time()
            is_found = any(differ(asked[-1], FAULTS[fault](*asked)) for asked in answered)
            spent[fault] += shared + time.process_time() - began
            if spent[fault] > seconds:
                del spent[fault]
            elif is_found:
                found[fault] = spent.pop(fault)
        index += 1
    return found


def print_table(results: dict[str, dict[str, float]], faults: list[str], seconds: float) -> None:
    def row(label: str, cells: list[str]) -> None:
        print(f"| {label} | {' | '.join(cells)} |")

    def shown(time_taken: float) -> str:
        return f"{time_taken:.1f}" if time_taken <= seconds else "-"

    columns = [[found.get(fault, float("inf")) for fault in faults] for found in results.values()]
    row("CPU seconds to find", list(results))
    row("---", ["---:"] * len(results))
    for fault, times in zip(faults, zip(*columns, strict=True), strict=True):
        row(fault, [shown(one) for one in times])
    row("**median**", [shown(median(column)) for column in columns])
    row(f"**found in {seconds:g} s, of {len(faults)}**", [str(len(found)) for found in results.values()])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seconds", type=float, default=30, help="CPU time for each fault (default: 30)")
    parser.add_argument("--strategy", action="append", choices=SEARCHING, help="default: all")
    parser.add_argument("--fault", action="append", metavar="GLOB", help="default: all")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    faults = [name for name in FAULTS if any(fnmatch(name, glob) for glob in arguments.fault or ["*"])]
    if not faults:
        parser.error(f"no fault has such a name; they are {', '.join(FAULTS)}")
    seeds = tuple(case.request for case in cases_for(load_corpus(), DIALECT))
    target = Target(DIALECT, DIALECT.flags, DIALECT.modes, seeds)
    results = {}
    for name in arguments.strategy or SEARCHING:
        print(f"{name}...", file=sys.stderr)
        results[name] = times_to_find(name, target, faults, arguments.seconds, arguments.seed)
    print_table(results, faults, arguments.seconds)


if __name__ == "__main__":
    main()
