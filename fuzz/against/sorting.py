"""Asks two builds the same questions, and sorts those on which they part by which of them is right."""

from collections import Counter, defaultdict
from typing import Literal

from regexam.conformance.engines.asking.conversation import NOT_ALONE
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import Ruling, excluded_in, is_allowed, is_hard, rule_on, rule_on_subject
from regexam.conformance.questions import (
    Answer,
    HardRequest,
    NoResult,
    Question,
    Request,
    Subject,
    is_inconclusive,
)
from regexam.fuzz.against.affordable import affordable
from regexam.fuzz.against.agreement import first_round
from regexam.fuzz.findings import SetAside
from regexam.fuzz.strategies import Trial
from regexam.fuzz.triage.divergence import BUDGET, Tally, size
from regexam.reference_engine.dialects import builtin_dialect

Kind = Literal["regressed", "lost", "fixed", "both-wrong", "right", "unjudged"]
Sorted = dict[Kind, list[Subject]]

# Counts of the crashes that no question brings about by itself.
NEW_DIED, OLD_DIED = "new-died", "old-died"
_SET_ASIDE: tuple[Kind, ...] = ("lost", "fixed", "both-wrong")
# How many patterns of each kind are shrunk into findings. All are counted.
_MOST_KEPT = 50
_RULING_BUDGET = 100_000
_HANG = NoResult("hang")
_NOTHING_TO_ASK = Trial(Request("", (), "text", ()), Ruling(None))


class TwoBuilds:
    """Both engines are held to one dialect."""

    def __init__(self, new: Engine, old: Engine) -> None:
        self.new = new
        self.old = old
        self._old_dialect = builtin_dialect(old.own_dialect_name or "") or new.dialect

    def old_is_right(self, question: Question) -> bool:
        return self._is_right(question, self.old.ask_one(question))

    def new_is_right(self, question: Question) -> bool:
        return self._is_right(question, self.new.ask_one(question))

    def regressions(self, trials: list[Trial], tally: Tally, set_aside: SetAside) -> list[Trial]:
        """The same trials, each with only its subjects that have regressed. The rest are counted."""
        requests = [trial.request if self.new.budget else affordable(trial) for trial in trials]
        agreed, crashed = first_round(self.new, self.old, requests)
        others = [request for position, request in enumerate(requests) if position not in agreed]
        builds = {NEW_DIED: self.new, OLD_DIED: self.old}
        answers = {kind: _hasty_answers(engine, others) for kind, engine in builds.items()}
        for kind, engine in builds.items():
            if _died_in_passing(answers[kind], engine in crashed):
                add_to(set_aside, SetAside({kind: 1}))
        replies = zip(*answers.values(), strict=True)
        narrowed = []
        for position, (trial, request) in enumerate(zip(trials, requests, strict=True)):
            tally.limits += request is not trial.request
            if position in agreed:
                tally.checks += len(request.subjects)
                narrowed.append(_NOTHING_TO_ASK)
                continue
            new, old = next(replies)
            parted = [n for n, answer in enumerate(new) if answer != old[n]]
            for answer in (each for n, each in enumerate(new) if n not in parted) if parted else new:
                _count(answer, tally)
            kinds = self.sorted(trial, [(request.subjects[n], new[n], old[n]) for n in parted])
            tally.checks += sum(len(kinds[kind]) for kind in ("fixed", "both-wrong", "right"))
            tally.limits += len(kinds["lost"]) + len(kinds["unjudged"])
            for kind in filter(kinds.get, _SET_ASIDE):
                add_to(set_aside, SetAside({kind: 1}, {kind: [trial.request.question(kinds[kind][0])]}))
            narrowed.append(
                Trial(
                    HardRequest(*trial.request._replace(subjects=tuple(kinds["regressed"]))), trial.compiled
                )
            )
        return narrowed

    def sorted(self, trial: Trial, answers: list[tuple[Subject, Answer, Answer]]) -> Sorted:
        """`answers` has the new build's and the old one's."""
        kinds: Sorted = defaultdict(list)
        for subject, new, old in answers:
            kinds[self._kind(trial, subject, new, old)].append(subject)
        return kinds

    def _kind(self, trial: Trial, subject: Subject, new: Answer, old: Answer) -> Kind:
        question, dialect = trial.request.question(subject), self.new.dialect
        expected = rule_on_subject(trial.compiled, subject, self.new.budget or _RULING_BUDGET).answer
        if is_inconclusive(expected) or (excluded_in(trial.compiled, dialect) and new != NoResult("crash")):
            return "unjudged"
        if self._is_right(question, new):
            if isinstance(old, NoResult) and old.kind in ("hang", "limit"):
                return "right"
            # What the old build's own dialect requires has changed by design, and was never wrong.
            is_by_design = old == rule_on(question, self._old_dialect, _RULING_BUDGET).answer
            return "right" if is_by_design or self._is_right(question, old) else "fixed"
        gave_up = new in (_HANG, NoResult("limit"))
        if gave_up and is_hard(question, dialect, BUDGET):
            return "unjudged"
        # In haste, or after a crash on another subject, the old build may not have had its say.
        if self._is_right(question, old) or (
            old in (_HANG, NoResult("limit")) and self.old_is_right(question)
        ):
            is_lost = is_inconclusive(new) and is_inconclusive(self.new.ask_one(question))
            return "lost" if is_lost else "regressed"
        return "unjudged" if is_inconclusive(new) else "both-wrong"

    def _is_right(self, question: Question, answer: Answer) -> bool:
        is_answer = not isinstance(answer, NoResult) or answer.kind == "error"
        return is_answer and is_allowed(question, self.new.dialect, answer, self.new.budget)


def add_to(total: SetAside, more: SetAside) -> None:
    total.counts = dict(Counter(total.counts) + Counter(more.counts))
    total.questions = total.questions | {
        kind: sorted({*total.questions.get(kind, ()), *questions}, key=size)[:_MOST_KEPT]
        for kind, questions in more.questions.items()
    }


def _hasty_answers(engine: Engine, requests: list[Request]) -> list[list[Answer]]:
    return engine.hastily(lambda: engine.ask(requests, one_fault_a_pattern=True))


def _died_in_passing(answers: list[list[Answer]], has_crashed_before: bool) -> bool:
    crashes = [one for row in answers for one in row if isinstance(one, NoResult) and one.kind == "crash"]
    return (has_crashed_before or bool(crashes)) and all(one.detail.endswith(NOT_ALONE) for one in crashes)


def _count(answer: Answer, tally: Tally) -> None:
    if isinstance(answer, NoResult) and is_inconclusive(answer):
        tally.count_unanswered(answer)
    else:
        tally.checks += 1
