"""Asks a build the questions, and holds every build to the same rulings of the reference."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import (
    Ruling,
    compile_or_rule,
    excluded_in,
    excusing_points,
    is_hard,
    main_exclusion,
    rule_on_subject,
)
from regexam.conformance.questions import Answer, NoResult, Question, Subject, is_inconclusive
from regexam.reference_engine.dialect import Dialect

# One lucky answer would send the search into the wrong half.
_ASKINGS = 3
_ASKINGS_IF_FLAKY = 30


class JudgedAnswer(NamedTuple):
    """`is_right` is None if the answer shows neither, and then `doubt` says why."""

    answer: Answer
    is_right: bool | None
    doubt: str = ""


class Judge:
    """Where the reference has no answer, a crash is wrong and any answer is right beside it."""

    def __init__(self, dialect: Dialect, flaky: Iterable[Question], budget: int | None) -> None:
        self.dialect = dialect
        self.flaky = set(flaky)
        self._budget = budget
        self.ruling = cache(self._ruling)
        self._reply = cache(self._judged)

    def ask(self, engine: Engine, questions: list[Question]) -> dict[Question, JudgedAnswer]:
        """A build is wrong if it is wrong in any asking."""
        replies: dict[Question, JudgedAnswer] = {}
        for asking in range(1, _ASKINGS_IF_FLAKY + 1):
            answers = engine.ask(question.as_request() for question in questions)
            for question, (answer,) in zip(questions, answers, strict=True):
                reply = self._reply(question, answer, answer.detail if isinstance(answer, NoResult) else "")
                first = replies.setdefault(question, reply)
                if {first.is_right, reply.is_right} == {True, False}:
                    self.flaky.add(question)
                    replies[question] = first if reply.is_right else reply
            questions = [each for each in questions if self._is_worth_repeating(each, replies[each], asking)]
        return replies

    def _is_worth_repeating(self, question: Question, reply: JudgedAnswer, askings: int) -> bool:
        if question in self.flaky:
            return bool(reply.is_right)
        # A crash costs a restart, and a hang the whole timeout.
        is_costly = isinstance(reply.answer, NoResult) and reply.answer.kind != "error"
        return askings < _ASKINGS and not is_costly

    def _ruling(self, question: Question) -> Ruling:
        program = compile_or_rule(question, self.dialect)
        if excluded := excluded_in(program, self.dialect):
            return Ruling(
                NoResult("unsupported", f"the dialect leaves out {main_exclusion(excluded, self.dialect)}")
            )
        return rule_on_subject(program, Subject(question.subject, question.start), self._budget)

    def _judged(self, question: Question, answer: Answer, detail: str) -> JudgedAnswer:
        """Answers that differ only in their `detail` are equal, so it is a part of the cache's key."""
        ruling = self.ruling(question)
        if isinstance(answer, NoResult) and is_inconclusive(answer):
            return JudgedAnswer(answer, None, f"{answer.kind}: {detail}")
        if answer == NoResult("hang") and (is_inconclusive(ruling.answer) or is_hard(question, self.dialect)):
            return JudgedAnswer(
                answer, None, "it stalls, on a question that a plain search cannot answer either"
            )
        if answer in (NoResult("crash"), NoResult("hang")):
            return JudgedAnswer(answer, False)
        if answer == ruling.answer or is_inconclusive(ruling.answer):
            return JudgedAnswer(answer, True)
        return JudgedAnswer(answer, bool(excusing_points(question, self.dialect, ruling, answer)))
