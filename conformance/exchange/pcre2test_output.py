"""Reads pcre2test's output as cases. It shows a group's text and not its offset."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate

from regexam.conformance.cases.model import Case, Check, Expectation, Group
from regexam.conformance.exchange.pcre2test_questions import question_of
from regexam.conformance.exchange.pcre2test_syntax import (
    printed,
)
from regexam.conformance.exchange.pcre2test_transcript import SubjectLine, Test, tests_in
from regexam.conformance.exchange.source import Source
from regexam.conformance.exchange.tally import NotCarriedError
from regexam.conformance.questions import Question, Subject
from regexam.reference_engine.flags import Mode

SIGNATURE = re.compile(r"^(?: 0: |No match|Failed: error \d)", re.MULTILINE)

_GROUP_LINE = re.compile(r" ?(\d{1,9})([:+]) ?(.*)", re.DOTALL)


def read(source: Source) -> Iterator[Case]:
    for test in tests_in(source):
        checks: dict[tuple[str, tuple[str, ...], Mode], list[Check]] = defaultdict(list)
        for line in test.subjects or [SubjectLine(test.number, "")]:
            place = source.place(line.number)
            with source.tally.attempt(place):
                question, expect = _answered(test, line)
                checks[question[:3]].append(Check(Subject(question.subject, question.start), expect))
                for loss in _losses(line.output):
                    source.tally.weakened[loss].append(place)
        for (pattern, flags, mode), alike in checks.items():
            yield Case(
                id=source.case_id(test.number), pattern=pattern, flags=flags, mode=mode, checks=tuple(alike)
            )


def _answered(test: Test, line: SubjectLine) -> tuple[Question, Expectation]:
    if test.refusal and not test.refusal.startswith("Failed: "):
        raise NotCarriedError("a pattern line that pcre2test refused")
    if not (test.refusal or test.subjects):
        raise NotCarriedError("a pattern with no subject")
    question = question_of(test, line)
    return question, "error" if test.refusal else _expectation(line.output, question.subject, question.mode)


def _expectation(output: list[str], subject: str, mode: Mode) -> Expectation:
    if not output:
        raise NotCarriedError("a subject with no answer after it")
    if output[0].startswith("No match"):
        return None
    if not output[0].startswith(" 0:") or any(line.startswith("Start of matched") for line in output):
        raise NotCarriedError("an answer that is neither a match nor 'No match'")
    shown = _ShownSubject(subject, mode)
    groups: list[Group] = []
    previous = ""
    for number, sign, text in (found.groups() for found in map(_GROUP_LINE.match, output) if found):
        if sign == "+" and int(number) == len(groups) - 1 and groups[-1] is not None:
            groups[-1] = shown.group_before(previous, text)
        elif sign == ":" and int(number) == len(groups):
            groups.append(None if text == "<unset>" and groups else shown.group(text))
            previous = text
        elif sign == ":":
            break
    while groups[-1] is None:
        groups.pop()
    return tuple(groups)


def _losses(output: list[str]) -> Iterator[str]:
    if sum(line.startswith(" 0:") for line in output) > 1:
        yield "only the first match of a global search is compared"
    if any(line.startswith(("MK: ", "No match, mark")) for line in output):
        yield "the name of a mark is not compared"


class _ShownSubject:
    """A backslash is printed as itself, so a group is looked for in the printed subject, not decoded."""

    def __init__(self, subject: str, mode: Mode) -> None:
        pieces = [printed(char, mode) for char in subject]
        self._subject = subject
        self._shown = "".join(pieces)
        self._offsets = {at: offset for offset, at in enumerate(accumulate(map(len, pieces), initial=0))}

    def group(self, text: str) -> Group:
        at = self._shown.find(text)
        while at >= 0 and not (at in self._offsets and at + len(text) in self._offsets):
            at = self._shown.find(text, at + 1)
        start, end = self._span(at, text)
        return self._subject[start:end]

    def group_before(self, text: str, rest: str) -> Group:
        return self._span(
            len(self._shown) - len(text + rest) if self._shown.endswith(text + rest) else -1, text
        )

    def _span(self, at: int, text: str) -> tuple[int, int]:
        if at not in self._offsets or at + len(text) not in self._offsets:
            raise NotCarriedError("a group whose printed text is not whole characters of the subject")
        return self._offsets[at], self._offsets[at + len(text)]
