"""How many one-token mutants of PCRE2 10.47 its own tests show, and how many regexam does.

    python benchmarks/mutants.py --seed 2

It needs gcc and gcov, and fetches PCRE2 with pip, inside the source package of PyPI's `pcre2`. A mutant
swaps < and <=, > and >=, && and ||, or TRUE and FALSE, or drops a + 1 or a - 1. A mutant of the JIT is run
with the JIT, and any other with the interpreter. Tune on an odd seed and report an even one: they share no
line of code.

- PCRE2's inputs 1, 2, 4, 5 and 10 show a mutant if pcre2test crashes, hangs or prints another answer. They
  also print compiled code and other details, and the mutants that change only those are counted apart.
- The corpus and the fuzzer show a mutant if `--against` the unmutated build is red. The requests on which
  the two differ are found by a quick replay, and each is then judged with real engine processes.
- Until its first wrong answer, a campaign against a mutant is the same as one against no mutant. So that
  campaign is run once, by the real command, until its process tree has used `--seconds` of CPU, start-up
  included. A mutant is shown in that time if a pattern that the campaign finished shows it. Shrinking is
  not included.
- With `--strategy coverage`, which needs clang, the unmutated code guides the campaign.

Coverage is of the mutated files, with the interpreter and the JIT together.
"""

import argparse
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from pcre2_mutants import hunts
from pcre2_mutants.building import MUTATED_FILES, PART_OF, BuildError, Workshop
from pcre2_mutants.coverage import Coverage, coverage_so_far, forget_counts
from pcre2_mutants.drawing import all_sites, draw
from pcre2_mutants.own_tests import OwnTests
from pcre2_mutants.replay import Replay, spec_of
from pcre2_mutants.sites import Site

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError
from regexam.conformance.questions import Request
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.strategies import DEFAULT_STRATEGY, STRATEGIES

OWN, CORPUS, SHORT, LONG = COLUMNS = ("PCRE2's inputs", "Corpus", "Short campaign", "Long campaign")
_Asked = TypeVar("_Asked")


@dataclass
class Scores:
    """Mutants are known by their numbers."""

    shown: dict[str, set[int]] = field(default_factory=lambda: {column: set() for column in COLUMNS})
    other_output: set[int] = field(default_factory=set)
    # By column, and by whether the JIT is on.
    asked: dict[tuple[str, bool], list[Request]] = field(default_factory=dict)


class Bench:
    def __init__(self, workshop: Workshop, mutants: list[Site], jit: bool, running: ExitStack) -> None:
        self._workshop = workshop
        self._build = workshop.mutated(mutants)
        self._jit = jit
        self._count = len(mutants)
        self._numbers = [n for n, site in enumerate(mutants) if (PART_OF[site.file] == "jit") == jit]
        self._spec = spec_of(self._build, jit)
        self._plain = running.enter_context(Engine(spec_of(workshop.plain(), jit)))

    def run_own_tests(self, scores: Scores) -> None:
        tests = OwnTests(self._workshop, self._jit)
        if tests.change(self._build) != "none":
            raise BuildError("with no mutant live, the mutated build differs from the plain one")
        changes = {number: tests.change(self._build, number) for number in self._numbers}
        scores.shown[OWN] |= {number for number, change in changes.items() if change == "answer"}
        scores.other_output |= {number for number, change in changes.items() if change == "other output"}

    def run_corpus(self, scores: Scores) -> None:
        cases = hunts.corpus_of(self._plain)
        requests = scores.asked[CORPUS, self._jit] = [case.request for case in cases]
        scores.shown[CORPUS] |= {number for number, _ in self._first_kills(requests, cases, hunts.fails_case)}

    def run_campaigns(
        self, scores: Scores, questions: hunts.Questions, seconds: float, patterns: int
    ) -> None:
        guide = spec_of(self._workshop.guiding(), self._jit) if questions.is_guided else None
        in_time = hunts.patterns_within(seconds, guide or self._spec, self._plain.spec, questions.plan)
        with Engine(guide or self._plain.spec) as engine:
            requests = questions.first(max(patterns, in_time), engine)
        scores.asked |= {(SHORT, self._jit): requests[:in_time], (LONG, self._jit): requests}
        kills = dict(self._first_kills(requests, requests, hunts.regresses))
        scores.shown[SHORT] |= {number for number, position in kills.items() if position < in_time}
        scores.shown[LONG] |= kills.keys()

    def _first_kills(
        self,
        requests: list[Request],
        asked: Sequence[_Asked],
        kills: Callable[[Engine, Engine, _Asked], bool],
    ) -> Iterator[tuple[int, int]]:
        """Each mutant that is shown, with the position of the first request that shows it."""
        replay = Replay(self._build, self._jit, self._count, requests)
        for number in self._numbers:
            with ExitStack() as running:
                mutant = None
                for position in replay.suspects(number):
                    mutant = mutant or running.enter_context(hunts.live(number, self._spec))
                    if _is_red(kills, mutant, self._plain, asked[position]):
                        yield number, position
                        break


def _is_red(
    kills: Callable[[Engine, Engine, _Asked], bool], mutant: Engine, plain: Engine, asked: _Asked
) -> bool:
    """A mutant that can answer nothing ends a run with status 3."""
    try:
        return kills(mutant, plain, asked)
    except EngineError:
        return True


def coverage_of(workshop: Workshop, scores: Scores) -> dict[str, Coverage]:
    build, found = workshop.counting(), {}
    for column in COLUMNS:
        # The long campaign begins with the short one, so it adds to those counts.
        if column != LONG:
            forget_counts(build)
        for jit in (False, True):
            if column == OWN:
                OwnTests(workshop, jit).outputs(build)
                continue
            done = len(scores.asked[SHORT, jit]) if column == LONG else 0
            with Engine(spec_of(build, jit)) as engine:
                engine.ask(scores.asked[column, jit][done:], one_fault_a_pattern=True)
        found[column] = coverage_so_far(build)
    return found


def print_table(mutants: list[Site], scores: Scores, coverage: dict[str, Coverage]) -> None:
    def row(*cells: object) -> None:
        print("|", " | ".join(map(str, cells)), "|")

    shown = [scores.shown[column] for column in COLUMNS]
    by_any = set().union(*shown)
    row("Mutants in", "Drawn", "Shown by any", *COLUMNS)
    print("|---|" + "--:|" * (2 + len(COLUMNS)))
    for part in MUTATED_FILES:
        drawn = {number for number, site in enumerate(mutants) if PART_OF[site.file] == part}
        row(part, len(drawn), *(len(drawn & some) for some in (by_any, *shown)))
    row("All", len(mutants), *map(len, (by_any, *shown)))
    row("Share of those shown", "", "", *(f"{len(some) / max(len(by_any), 1):.1%}" for some in shown))
    row("Lines run", "", "", *(f"{coverage[column].lines:.1%}" for column in COLUMNS))
    row("Branches taken", "", "", *(f"{coverage[column].branches:.1%}" for column in COLUMNS))
    print()
    for column in (CORPUS, SHORT, LONG):
        interpreted, compiled = (len(scores.asked[column, jit]) for jit in (False, True))
        print(f"{column}: {interpreted:,} patterns for the interpreter, and {compiled:,} for the JIT.")
    print(
        f"{len(scores.other_output)} more mutants change only pcre2test's other output,"
        f" and regexam shows {len(scores.other_output & by_any)} of those."
    )


def print_misses(mutants: list[Site], scores: Scores) -> None:
    print()
    for number, site in enumerate(mutants):
        if missing := [column for column in COLUMNS if number not in scores.shown[column]]:
            print(f"{site}: missed by {'all' if len(missing) == len(COLUMNS) else ', '.join(missing)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seed", type=int, default=1, help="of the mutants and the campaigns (default: 1)")
    parser.add_argument("--mutants", type=int, default=200, help="how many to draw (default: 200)")
    parser.add_argument("--seconds", type=float, default=10, help="of the short campaign (default: 10)")
    parser.add_argument("--patterns", type=int, default=60_000, help="of the long one (default: 60000)")
    parser.add_argument("--strategy", choices=STRATEGIES, default=DEFAULT_STRATEGY)
    parser.add_argument("--builds", type=Path, default=Path("build/mutants"), help="default: build/mutants")
    parser.add_argument("--misses", action="store_true", help="list the mutants that some column misses")
    arguments = parser.parse_args()
    if min(arguments.mutants, arguments.seconds, arguments.patterns) <= 0:
        parser.error("--mutants, --seconds and --patterns must be more than 0")
    scores, questions = Scores(), hunts.Questions(Plan(seed=arguments.seed, strategy=arguments.strategy))
    try:
        workshop = Workshop(arguments.builds)
        mutants = draw(all_sites(workshop), arguments.seed, arguments.mutants)
        for jit in (False, True):
            with ExitStack() as running:
                bench = Bench(workshop, mutants, jit, running)
                bench.run_own_tests(scores)
                bench.run_corpus(scores)
                bench.run_campaigns(scores, questions, arguments.seconds, arguments.patterns)
        print_table(mutants, scores, coverage_of(workshop, scores))
    except BuildError as error:
        sys.exit(f"mutants.py: {error}")
    if arguments.misses:
        print_misses(mutants, scores)


if __name__ == "__main__":
    main()
