"""Bisects many questions at once. Every build is asked all that are open, so no commit is built twice."""

import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from regexam.conformance.engines.engine import DEFAULT_TIMEOUT, Engine
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.questions import NoResult, Question, is_inconclusive, stored
from regexam.fuzz.bisection.building import run_build
from regexam.fuzz.bisection.checkout import Checkout
from regexam.fuzz.bisection.git import GitError, Repository
from regexam.fuzz.bisection.history import History
from regexam.fuzz.bisection.judging import Judge, JudgedAnswer
from regexam.fuzz.bisection.results import Bisection, Build, Commit, Item, TracedFinding
from regexam.fuzz.bisection.search import Conclusion, Side, next_step, suspects_so_far
from regexam.fuzz.bisection.submodules import SubmoduleFinder
from regexam.reference_engine.dialect import Dialect

_MOST_SUSPECTS_DESCRIBED = 8


class BisectionSetup(NamedTuple):
    """`build` is a shell command. With no `dialect`, the one that the new end names holds for every commit.

    With `is_incremental`, what one build made is left for the next.
    """

    repo: Path
    old: str
    new: str
    build: str
    engine: str
    dialect: Dialect | None = None
    timeout: float = DEFAULT_TIMEOUT
    budget: int | None = None
    is_incremental: bool = False


class BuildStep(NamedTuple):
    """A commit that is about to be built, and then again with the `build` that came of it."""

    number: int
    commit: Commit
    open_questions: int
    build: Build | None = None


class BisectionInterrupted(KeyboardInterrupt):
    """Raised once the checkout is gone. `known` has what was found until then."""

    def __init__(self, known: Bisection) -> None:
        self.known = known


def bisect_history(
    items: Sequence[Item], setup: BisectionSetup, on_step: Callable[[BuildStep], None] = lambda step: None
) -> Bisection:
    """Each item has a question of its own. Raises EngineError if either end cannot be built and run."""
    parse_spec(setup.engine)
    if not items:
        raise InputError("there is no question to bisect")
    repository = Repository.at(setup.repo)
    bisector = _Bisector(items, setup, History(repository), on_step)
    try:
        with tempfile.TemporaryDirectory(prefix="regexam-bisect-", ignore_cleanup_errors=True) as scratch:
            bisector.run(Checkout(repository, Path(scratch, "checkout"), SubmoduleFinder(Path(scratch))))
    except KeyboardInterrupt:
        raise BisectionInterrupted(bisector.result(is_interrupted=True)) from None
    return bisector.result(is_interrupted=False)


class _Bisector:
    def __init__(
        self,
        items: Sequence[Item],
        setup: BisectionSetup,
        history: History,
        on_step: Callable[[BuildStep], None],
    ) -> None:
        self._setup = setup
        self._history = history
        self._on_step = on_step
        self._old, self._new = history.ends(setup.old, setup.new)
        self._flaky = [item.question for item in items if item.is_flaky]
        self._findings = {
            item.question: TracedFinding(id=item.id, inputs=item.inputs, **item.question._asdict())
            for item in items
        }
        self._result = Bisection(old=self._old, new=self._new, findings=[*self._findings.values()])
        self._judge: Judge | None = None
        self._replies: dict[str, dict[Question, JudgedAnswer]] = {}

    def run(self, checkout: Checkout) -> None:
        for option, commit in (("--new", self._new), ("--old", self._old)):
            if problem := self._try(checkout, commit):
                raise EngineError(f"{option} ({commit[:10]}) cannot be asked: {problem}")
        self._compare_ends()
        while wanted := self._advance():
            self._try(checkout, wanted)

    def result(self, is_interrupted: bool) -> Bisection:
        history, result = self._history, self._result
        result.interrupted = is_interrupted
        for sides, findings in self._open_groups():
            suspects = suspects_so_far(history, self._old, self._new, sides)
            for finding in findings:
                finding.suspects = suspects
        named: set[str] = set()
        for each in result.findings:
            is_few = len(each.suspects) <= _MOST_SUSPECTS_DESCRIBED
            named.update(each.suspects if is_few else (each.suspects[0], each.suspects[-1]))
            if self._judge and each.question in self._judge.flaky and each.change:
                each.note = (
                    "its answer varies from one asking to the next, so luck may have misled the search"
                )
        place = {commit: at for at, commit in enumerate(history.between(self._old, self._new))}
        result.commits = [
            history.describe(each) for each in sorted(named, key=lambda one: place.get(one, -1))
        ]
        return result

    def _try(self, checkout: Checkout, commit: str) -> str:
        """Builds the commit and asks it. Returns why it could not be asked."""
        questions = [question for question, each in self._findings.items() if each.outcome == "unfinished"]
        step = BuildStep(len(self._result.builds) + 1, self._history.describe(commit), len(questions))
        self._on_step(step)
        started, problem, missing, replies = time.monotonic(), "", [], {}
        try:
            missing = checkout.move_to(commit, keep_products=self._setup.is_incremental)
            self._result.warnings += [each for each in missing if each not in self._result.warnings]
            run_build(self._setup.build, checkout.folder)
            replies = self._ask(checkout.folder, questions)
        except EngineError as error:
            problem = "\n".join([str(error), *missing])
        except GitError as error:
            problem = f"it cannot be checked out: {error}"
        self._replies[commit] = replies
        self._result.builds.append(build := Build(commit, round(time.monotonic() - started, 3), problem))
        self._on_step(step._replace(build=build))
        return problem

    def _ask(self, folder: Path, questions: list[Question]) -> dict[Question, JudgedAnswer]:
        setup = self._setup
        dialect = self._judge.dialect if self._judge else setup.dialect
        with Engine(setup.engine, dialect, setup.timeout, setup.budget, folder=folder) as engine:
            if not self._judge:
                self._judge = Judge(engine.dialect, self._flaky, setup.budget)
                self._result.engine, self._result.dialect = engine.name, engine.dialect.name
            return self._judge.ask(engine, questions)

    def _compare_ends(self) -> None:
        assert self._judge
        for question, finding in self._findings.items():
            wanted = self._judge.ruling(question).answer
            old, new = self._replies[self._old][question], self._replies[self._new][question]
            finding.answers = {
                "expected": stored(wanted),
                "old": stored(old.answer),
                "new": stored(new.answer),
            }
            if old.doubt or new.doubt:
                finding.outcome = "not-judged"
                finding.note = f"at --new, {new.doubt}" if new.doubt else f"at --old, {old.doubt}"
            elif old.is_right != new.is_right:
                finding.change = "fixed" if new.is_right else "broken"
            elif new.is_right and isinstance(wanted, NoResult) and is_inconclusive(wanted):
                finding.outcome, finding.note = "not-judged", f"the reference has no answer: {wanted.detail}"
            else:
                finding.outcome = "right" if new.is_right else "wrong"

    def _advance(self) -> str | None:
        """Concludes what can be, and gives the commit that the most questions wait for."""
        wanted: Counter[str] = Counter()
        for sides, findings in self._open_groups():
            step = next_step(self._history, self._old, self._new, sides)
            if isinstance(step, str):
                wanted[step] += len(findings)
            else:
                for finding in findings:
                    _conclude(finding, step)
        return max(wanted, key=wanted.__getitem__, default=None)

    def _open_groups(self) -> list[tuple[dict[str, Side], list[TracedFinding]]]:
        """Questions that every build so far has put on the same side share one search."""
        groups: dict[tuple[Side, ...], list[TracedFinding]] = defaultdict(list)
        for question, finding in self._findings.items():
            if finding.change and finding.outcome == "unfinished":
                sides = (_side(replies.get(question), finding) for replies in self._replies.values())
                groups[tuple(sides)].append(finding)
        return [(dict(zip(self._replies, key, strict=True)), findings) for key, findings in groups.items()]


def _side(reply: JudgedAnswer | None, finding: TracedFinding) -> Side:
    if reply is None or reply.is_right is None:
        return None
    return "new" if reply.is_right == (finding.change == "fixed") else "old"


def _conclude(finding: TracedFinding, conclusion: Conclusion) -> None:
    finding.suspects = conclusion.suspects
    if conclusion.is_unmerged:
        finding.outcome = "unmerged"
    elif len(conclusion.suspects) == 1:
        finding.outcome, finding.commit = "found", conclusion.suspects[0]
    else:
        finding.outcome = "hidden"
