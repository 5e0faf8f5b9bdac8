"""One batch: generate, compare, triage. Its result depends on its task alone, wherever it runs."""

import gc
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from msgspec.structs import replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError
from regexam.fuzz.campaign.plan import BATCH_SIZE
from regexam.fuzz.findings import Example, Finding
from regexam.fuzz.strategies import Target, Trial, make_strategy
from regexam.fuzz.triage.causes import open_point_id
from regexam.fuzz.triage.divergence import Divergence, Tally, compare, one_of_each_kind
from regexam.fuzz.triage.ingredients import ingredients
from regexam.fuzz.triage.investigator import Investigator
from regexam.fuzz.triage.knowledge import Knowledge, Lesson, Shape
from regexam.fuzz.triage.rule_search import known_explanation

# The clock is read after this many patterns.
_STRIDE = 25
# How long past the deadline the shrinking in hand may go on.
_GRACE_SECONDS = 3.0
# How many look-alikes of known causes a batch may shrink, beside all that resemble none.
_RECHECKS = 2
_LONGEST_RECHECKED = 72


class Setup(NamedTuple):
    """What every batch of a campaign shares."""

    target: Target
    version: str
    timeout: float
    strategy: str
    seed: int


@dataclass(frozen=True)
class Task:
    """Patterns `first` to `last` of batch `index`, or as many as there is time for."""

    index: int
    first: int
    last: int
    knowledge: Knowledge
    deadline: float


@dataclass
class BatchResult:
    patterns: int = 0
    tally: Tally = field(default_factory=Tally)
    findings: list[Finding] = field(default_factory=list)
    # Divergences that were put down to a known cause without shrinking, by that cause's id.
    hits: dict[str, list[Example]] = field(default_factory=dict)
    lessons: list[Lesson] = field(default_factory=list)


@contextmanager
def _collecting_afterwards() -> Iterator[None]:
    """A batch builds thousands of trees that die together. Scanning them meanwhile is a waste."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000, *usual[1:])
    try:
        yield
    finally:
        gc.collect(0)
        gc.set_threshold(*usual)


class Explorer:
    """Runs the batches of one campaign in this process."""

    def __init__(self, setup: Setup, investigator: Investigator) -> None:
        self._seed = setup.seed
        self._strategy = make_strategy(setup.strategy, setup.target)
        self._investigator = investigator

    @classmethod
    def start(cls, setup: Setup, running: ExitStack) -> "Explorer":
        """With engines of its own, which `running` stops."""
        engine = running.enter_context(Engine(setup.target.engine_spec, setup.target.dialect, setup.timeout))
        if engine.version != setup.version:
            raise EngineError(
                f"a worker has {engine.name} {engine.version}, and this machine {setup.version}"
            )
        return cls(setup, running.enter_context(Investigator(engine)))

    @_collecting_afterwards()
    def explore(self, task: Task) -> BatchResult:
        trials = self._strategy.batch(self._seed, task.index, BATCH_SIZE)[task.first : task.last]
        batch = _Batch(self._investigator, task)
        for start in range(0, len(trials), _STRIDE):
            batch.run(trials[start : start + _STRIDE])
            if time.time() > task.deadline:
                break
        return batch.result


class _Batch:
    def __init__(self, investigator: Investigator, task: Task) -> None:
        self._investigator = investigator
        self._knowledge = task.knowledge.after(())
        self._deadline = task.deadline + _GRACE_SECONDS
        self._rechecks = _RECHECKS
        self._has_awaited_a_stall = False
        self.result = BatchResult()

    def run(self, trials: list[Trial]) -> None:
        def compared() -> tuple[list[list[Divergence]], Tally]:
            tally = replace(self.result.tally)
            return compare(self._investigator.engine, trials, tally), tally

        by_pattern, self.result.tally = self._investigator.hastily(compared)
        self.result.patterns += len(trials)
        for divergence in one_of_each_kind(by_pattern):
            cure = self._investigator.panel.cure(divergence)
            cause, guess = self._proven_cause(divergence, cure), None
            if not cause:
                guess = self._knowledge.best_guess(divergence.symptom, cure, ingredients(divergence))
            if guess and not self._takes_recheck(guess, divergence):
                cause = guess.cause
            if cause:
                self.result.hits.setdefault(cause, []).append(divergence.example)
            else:
                self._investigate(divergence, cure, guess)

    def _proven_cause(self, divergence: Divergence, cure: str | None) -> str | None:
        for cause in map(open_point_id, divergence.open_points if divergence.is_open else ()):
            if cause in self._knowledge.minimal.values():
                return cause
        if divergence.is_fatal or self._investigator.panel.is_mode(cure):
            return None
        return known_explanation(divergence, self._investigator.engine.dialect, self._knowledge.explanations)

    def _takes_recheck(self, guess: Shape, divergence: Divergence) -> bool:
        # Shrinking a crash or a hang restarts the engine at every step, and a long subject can take seconds.
        is_dear = divergence.is_fatal or len(divergence.question.subject) > _LONGEST_RECHECKED
        if is_dear or not self._rechecks or not self._knowledge.doubts(guess, divergence.question):
            return False
        self._rechecks -= 1
        return True

    def _investigate(self, divergence: Divergence, cure: str | None, guess: Shape | None) -> None:
        if divergence.symptom == "hang":
            # Until it has lasted a whole timeout it may be a slow answer, and there is no time left to see.
            if self._has_awaited_a_stall and time.time() > self._deadline:
                self._count_as_limit()
                return
            self._has_awaited_a_stall = True
        finding, lesson = self._investigator.investigate(divergence, cure, self._knowledge, self._deadline)
        if finding:
            self.result.findings.append(finding)
        else:
            self._count_as_limit()
        if lesson:
            lesson = replace(lesson, guess=guess)
            self._knowledge.learn(lesson)
            self.result.lessons.append(lesson)

    def _count_as_limit(self) -> None:
        self.result.tally.checks -= 1
        self.result.tally.limits += 1
