"""One batch: generate, compare, triage. Its result depends on its task alone, wherever it runs."""

import gc
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple
from zlib import crc32

from msgspec.structs import replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError
from regexam.conformance.gate.codes import questions_code
from regexam.conformance.gate.records import EVERY_SUBJECT, Sheet, Wrong
from regexam.conformance.questions import Question, Subject
from regexam.fuzz.against.sorting import TwoBuilds
from regexam.fuzz.campaign.plan import BATCH_SIZE
from regexam.fuzz.findings import Example, Finding, SetAside
from regexam.fuzz.gate.screen import NOTHING_KNOWN, Known
from regexam.fuzz.strategies import Target, Trial, make_strategy
from regexam.fuzz.triage.causes import open_point_id, site_id
from regexam.fuzz.triage.divergence import Comparison, Divergence, Tally, compare_each, one_of_each_kind
from regexam.fuzz.triage.ingredients import ingredients, telling
from regexam.fuzz.triage.investigator import Investigator
from regexam.fuzz.triage.knowledge import Knowledge, Lesson
from regexam.fuzz.triage.rule_search import known_explanation

# The clock is read after this many patterns.
_STRIDE = 50
# How long past the deadline the shrinking in hand may go on.
_GRACE_SECONDS = 3.0
# How many look-alikes of known causes a batch may shrink, beside all that resemble none.
_RECHECKS = 2
# A look-alike that brings nothing new may still have another cause, so one in this many is shrunk.
_SAMPLED = 32
_LONGEST_RECHECKED = 72
# How many of a batch's wrong answers a baseline also learns in their cut-down form.
_CUT_FORMS = 8


class Setup(NamedTuple):
    """What every batch of a campaign shares."""

    target: Target
    version: str
    timeout: float
    strategy: str
    seed: int
    known: Known = NOTHING_KNOWN
    budget: int | None = None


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
    sheet: Sheet
    patterns: int = 0
    tally: Tally = field(default_factory=Tally)
    findings: list[Finding] = field(default_factory=list)
    # Divergences that were put down to a known cause without shrinking, by that cause's id.
    hits: dict[str, list[Example]] = field(default_factory=dict)
    lessons: list[Lesson] = field(default_factory=list)
    # For the campaign's record.
    others: list[Wrong] = field(default_factory=list)
    excuses: set[str] = field(default_factory=set)
    set_aside: SetAside = field(default_factory=SetAside)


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

    def __init__(self, setup: Setup, investigator: Investigator, running: ExitStack | None = None) -> None:
        self._seed = setup.seed
        self._known = setup.known
        self._strategy = make_strategy(setup.strategy, setup.target)
        self._investigator = investigator
        self._builds = None
        if running and (spec := setup.known.old_build):
            engine = investigator.engine
            self._builds = TwoBuilds(
                engine, running.enter_context(Engine(spec, engine.dialect, engine.timeout))
            )

    @classmethod
    def start(cls, setup: Setup, running: ExitStack) -> "Explorer":
        """With engines of its own, which `running` stops."""
        engine = running.enter_context(
            Engine(setup.target.engine_spec, setup.target.dialect, setup.timeout, setup.budget)
        )
        if engine.version != setup.version:
            raise EngineError(
                f"a worker has {engine.name} {engine.version}, and this machine {setup.version}"
            )
        return cls(setup, running.enter_context(Investigator(engine)), running)

    @_collecting_afterwards()
    def explore(self, task: Task) -> BatchResult:
        trials = self._strategy.batch(self._seed, task.index, BATCH_SIZE)
        questions = questions_code([trial.request for trial in trials])
        batch = _Batch(self._investigator, task, self._known, questions)
        if builds := self._builds:
            batch.require(builds.old_is_right)
        for start in range(task.first, task.last, _STRIDE):
            stride, result = trials[start : min(start + _STRIDE, task.last)], batch.result
            batch.run(builds.regressions(stride, result.tally, result.set_aside) if builds else stride, start)
            if time.time() > task.deadline:
                break
        return batch.finished()


class _Batch:
    def __init__(self, investigator: Investigator, task: Task, known: Known, questions: str) -> None:
        self._investigator = investigator
        self._engine = investigator.engine
        self._task = task
        self._known = known
        self._screen = investigator.screen(known)
        then = known.sheets.get(task.index)
        self._then = then if then and then.questions == questions else None
        self._knowledge = task.knowledge.after(())
        self._deadline = task.deadline + _GRACE_SECONDS
        self._rechecks = _RECHECKS
        self._has_awaited_a_stall = False
        self._knows_a_hang = any(shape.symptom == "hang" for shape in self._knowledge.shapes)
        self._unanswered: dict[int, int] = {}
        self._positions: dict[str, int] = {}
        self.result = BatchResult(Sheet(task.index, questions, task.first))

    def require(self, condition: Callable[[Question], bool]) -> None:
        self._screen.must_hold = condition

    def run(self, trials: list[Trial], first: int) -> None:
        self.result.patterns += len(trials)
        unknown = []
        for offset, divergences, unanswered, excuses in self._compared(trials):
            position = first + offset
            self._positions[trials[offset].request.pattern] = position
            self.result.excuses |= excuses
            if unanswered:
                self._unanswered[position] = unanswered
            then = self._then if self._then and position < self._then.asked else None
            unknown.append(self._screen.sift(divergences, position, then))
        for divergence in one_of_each_kind(unknown):
            cure = self._investigator.panel.cure(divergence)
            if cause := self._proven_cause(divergence, cure) or self._likely_cause(divergence, cure):
                self._count_as_hit(divergence, cause)
            else:
                self._investigate(divergence, cure)

    def finished(self) -> BatchResult:
        result = self.result
        wrong = tuple(sorted(self._screen.wrong, key=lambda one: (one.position, one.cause)))
        asked = self._task.first + result.patterns
        result.sheet = replace(result.sheet, asked=asked, unanswered=self._unanswered, wrong=wrong)
        result.others += self._screen.cut_forms(_CUT_FORMS)
        return result

    def _compared(self, trials: list[Trial]) -> list[Comparison]:
        def compared(chosen: list[Trial]) -> tuple[list[Comparison], Tally]:
            tally = replace(self.result.tally)
            return compare_each(self._engine, chosen, tally), tally

        found, tally = self._engine.hastily(lambda: compared(trials))
        for stalled in filter(self._is_doubtful_stall, found):
            # It may be a slow answer or a busy machine, which a gate must not take for a change.
            again, _ = compared([self._only_stalls(trials[stalled.position], stalled)])
            self._knows_a_hang = any(map(self._is_doubtful_stall, again))
            if not self._knows_a_hang:
                found, tally = compared(trials)
                self._knows_a_hang = any(map(self._is_doubtful_stall, found))
                break
        self.result.tally = tally
        return found

    def _only_stalls(self, trial: Trial, comparison: Comparison) -> Trial:
        """Among other subjects, a stall is waited out twice: once to meet it, and once to place it."""
        asked = (each.question for each in comparison.divergences if each.symptom == "hang")
        subjects = tuple(Subject(each.subject, each.start) for each in asked)
        return trial._replace(request=trial.request._replace(subjects=subjects))

    def _is_doubtful_stall(self, comparison: Comparison) -> bool:
        """Once a new hang is certain the run is red, and more of them would only cost time."""
        if self._knows_a_hang or (time.time() > self._deadline and not self._known.is_gated):
            return False
        stalls = (each for each in comparison.divergences if each.symptom == "hang")
        return any(each.code not in self._known.answers for each in stalls)

    def _proven_cause(self, divergence: Divergence, cure: str | None) -> str | None:
        for cause in map(open_point_id, divergence.open_points if divergence.is_open else ()):
            if cause in self._knowledge.minimal.values():
                return cause
        if (site := divergence.site) and site_id(site) in self._knowledge.minimal.values():
            return site_id(site)
        if divergence.is_fatal or self._investigator.panel.is_mode(cure):
            return None
        return known_explanation(divergence, self._investigator.engine.dialect, self._knowledge.explanations)

    def _likely_cause(self, divergence: Divergence, cure: str | None) -> str | None:
        """The known cause that it looks like, unless it is among those that are shrunk all the same."""
        words, question = ingredients(divergence), divergence.question
        cause = None if divergence.site else self._knowledge.look_alike(divergence.symptom, cure, words)
        # Shrinking a crash or a hang restarts the engine at every step, and a long subject can take seconds.
        if (
            not cause
            or not self._rechecks
            or divergence.is_fatal
            or len(question.subject) > _LONGEST_RECHECKED
        ):
            return cause
        if (
            telling(words) <= self._knowledge.seen.get(cause, frozenset())
            and crc32(ascii(question).encode()) % _SAMPLED
        ):
            return cause
        self._rechecks -= 1
        return None

    def _investigate(self, divergence: Divergence, cure: str | None) -> None:
        if divergence.symptom == "hang":
            # Until it has lasted a whole timeout it may be a slow answer, and there is no time left to see.
            if self._has_awaited_a_stall and time.time() > self._deadline:
                self._count_as_limit(divergence)
                return
            self._has_awaited_a_stall = True
        finding, lesson = self._investigator.investigate(
            divergence, cure, self._knowledge, self._screen, self._deadline, may_recognise=True
        )
        if finding:
            self.result.findings.append(finding)
            self._screen.attribute(divergence, finding.id)
        elif lesson:
            self._count_as_hit(divergence, lesson.cause)
        else:
            self._count_as_limit(divergence)
        if lesson:
            self._knowledge.learn(lesson)
            self.result.lessons.append(lesson)

    def _count_as_hit(self, divergence: Divergence, cause: str) -> None:
        self.result.hits.setdefault(cause, []).append(divergence.example)
        self._screen.attribute(divergence, cause)

    def _count_as_limit(self, divergence: Divergence) -> None:
        self.result.tally.checks -= 1
        self.result.tally.limits += 1
        self._unanswered[self._positions[divergence.question.pattern]] = EVERY_SUBJECT
        self.result.excuses.add("limit")
