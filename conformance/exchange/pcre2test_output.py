"""Reads pcre2test's output as cases. It shows a group's text and not its offset."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate, pairwise

from regexam.conformance.cases.model import Case, Check, Group
from regexam.conformance.engines.adapters.base import RejectedError
from regexam.conformance.engines.adapters.pcre_errors import compile_failure
from regexam.conformance.exchange.account import NotCarriedError
from regexam.conformance.exchange.pcre2test_questions import question_of, verb_names
from regexam.conformance.exchange.pcre2test_syntax import printed, printed_text
from regexam.conformance.exchange.pcre2test_transcript import SubjectLine, Test, tests_in
from regexam.conformance.exchange.source import Source
from regexam.conformance.questions import Question, Subject
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details

SIGNATURE = re.compile(r"^(?: 0: |No match|Partial match|Failed: error \d)", re.MULTILINE)

_GROUP_LINE = re.compile(r" ?(\d{1,9})([:+]) ?(.*)", re.DOTALL)
_MARK_LINE = re.compile(r"(?:MK: |No match, mark = )(.*)", re.DOTALL)
_LEAVES_SEARCH_START = re.compile(r"\(\?<[=*]|\\K")
_STRANGE_MARK = "a mark whose printed text is not that of one name in the pattern"


def read(source: Source) -> Iterator[Case]:
    for test in tests_in(source):
        checks: dict[Question, list[Check]] = defaultdict(list)
        for line in test.subjects or [SubjectLine(test.number, "")]:
            place = source.place(line.number)
            with source.account.attempt(place):
                question, check = _answered(test, line)
                checks[question._replace(subject="", start=0)].append(check)
                for loss in _losses(line.output, question.operation):
                    source.account.weakened[loss].append(place)
        for asked, alike in checks.items():
            yield Case(
                id=source.case_id(test.number),
                pattern=asked.pattern,
                flags=asked.flags,
                mode=asked.mode,
                operation=asked.operation,
                checks=tuple(alike),
            )


def _answered(test: Test, line: SubjectLine) -> tuple[Question, Check]:
    if test.refusal and not test.refusal.startswith("Failed: "):
        raise NotCarriedError("a pattern line that pcre2test refused")
    if test.refusal and not isinstance(compile_failure(test.refusal, None), RejectedError):
        raise NotCarriedError("a pattern that is beyond that build, and not invalid")
    if not (test.refusal or test.subjects):
        raise NotCarriedError("a pattern with no subject")
    question = question_of(test, line)
    if test.refusal:
        return question, Check(Subject(question.subject, question.start), "error")
    check = _check(line.output, question)
    if _depends_on_the_loop(question, check):
        return question._replace(operation="search"), check._replace(later=())
    return question, check


def _depends_on_the_loop(question: Question, check: Check) -> bool:
    r"""After an empty match that lies beyond \G, older pcre2tests do not go on as pcre2api prescribes."""
    wholes = (groups[0] for groups in check.matches)
    has_empty = any(whole[0] == whole[1] if isinstance(whole, tuple) else whole == "" for whole in wholes)
    is_movable = "\\G" in question.pattern and bool(_LEAVES_SEARCH_START.search(question.pattern))
    return question.operation == "all" and has_empty and is_movable


def _check(output: list[str], question: Question) -> Check:
    if not output:
        raise NotCarriedError("a subject with no answer after it")
    check = Check(Subject(question.subject, question.start), None)
    shown = _ShownSubject(question.subject, question.mode)
    if question.operation == "partial" and output[0].startswith("Partial match"):
        return check._replace(details=Details(partial=shown.ending(_partial_text(output[0], question))))
    if question.operation == "mark" and (mark := _mark(output, question)) is not None:
        check = check._replace(details=Details(mark=mark))
    if output[0].startswith("No match"):
        return check
    if not output[0].startswith(" 0:") or any(line.startswith("Start of matched") for line in output):
        raise NotCarriedError("an answer that is neither a match nor 'No match'")
    if question.operation != "all":
        return check._replace(expect=_groups(output, shown))
    if any(line.startswith(("Failed: ", "Error ", "** ", "global repeat")) for line in output):
        raise NotCarriedError("a global search that pcre2test broke off")
    starts = [number for number, line in enumerate(output) if line.startswith(" 0:")]
    first, *later = (_groups(output[start:end], shown) for start, end in pairwise([*starts, len(output)]))
    return check._replace(expect=first, later=tuple(later))


def _groups(output: list[str], shown: "_ShownSubject") -> tuple[Group, ...]:
    """Of the first match in these lines."""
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


def _partial_text(line: str, question: Question) -> str:
    # A mark may hold a colon, so only the pattern tells where it ends. The longest that fits is taken.
    marks = sorted((printed_text(name, question.mode) for name in verb_names(question.pattern)), key=len)
    for lead in (*(f"Partial match, mark={mark}:" for mark in reversed(marks)), "Partial match:"):
        if line.startswith(lead):
            return line.removeprefix(lead).removeprefix(" ")
    raise NotCarriedError(_STRANGE_MARK)


def _mark(output: list[str], question: Question) -> str | None:
    """A backslash is printed as itself, so a mark is looked for among the pattern's names, not decoded."""
    if not (found := next(filter(None, map(_MARK_LINE.match, output)), None)):
        return None
    names = {name for name in verb_names(question.pattern) if printed_text(name, question.mode) == found[1]}
    if len(names) != 1:
        raise NotCarriedError(_STRANGE_MARK)
    return names.pop()


def _losses(output: list[str], operation: Operation) -> Iterator[str]:
    if operation != "all" and sum(line.startswith(" 0:") for line in output) > 1:
        yield "only the first match is compared, since pcre2test's loop is not the documented one"
    has_mark = any(line.startswith(("MK: ", "No match, mark", "Partial match, mark")) for line in output)
    if operation != "mark" and has_mark:
        yield "the mark of a global or partial search is not compared"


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

    def ending(self, text: str) -> tuple[int, int]:
        return self._span(len(self._shown) - len(text) if self._shown.endswith(text) else -1, text)

    def _span(self, at: int, text: str) -> tuple[int, int]:
        if at not in self._offsets or at + len(text) not in self._offsets:
            raise NotCarriedError("a group whose printed text is not whole characters of the subject")
        return self._offsets[at], self._offsets[at + len(text)]
