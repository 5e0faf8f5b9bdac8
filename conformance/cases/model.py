"""A case is a pattern with one or more checks, each a subject and the answer that it must get."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path
from types import EllipsisType
from typing import Literal, NamedTuple

from msgspec.structs import replace

from regexam.conformance.clauses import CORPUS
from regexam.conformance.questions import (
    Answer,
    NoResult,
    Request,
    StoredAnswer,
    Subject,
    detailed_answer,
    details_of,
)
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details, Spans
from regexam.reference_engine.rule import RuleValue
from regexam.reference_engine.tree import Span

_IN_CORPUS = f"{CORPUS}/"
_NO_DETAILS = Details()
# A span; some text, at any offset; None for unset; or ... for a group that is not compared.
Group = Span | str | EllipsisType | None
# A match's groups, None for no match, or a rejected pattern. An answer in a JSON file is one of these.
Expectation = tuple[Group, ...] | Literal["error"] | None


class Check(NamedTuple):
    """Groups past the end of `expect` must be unset. With `groups`, only that many are compared.

    A check that has no expectation, which only `load_cases(needs_expect=False)` gives, accepts any answer.
    """

    subject: Subject
    expect: Expectation
    groups: int | None = None
    has_expectation: bool = True
    # For the operation `all`, the matches after the first.
    later: tuple[tuple[Group, ...], ...] = ()
    # What else its operation must tell. It has no `matches`.
    details: Details = _NO_DETAILS

    @classmethod
    def expecting(cls, subject: Subject, answer: StoredAnswer) -> "Check":
        if isinstance(answer, str):
            return cls(subject, "error")
        details = details_of(answer)
        first = next(iter(details.matches), None)
        return cls(subject, first, later=details.matches[1:], details=replace(details, matches=()))

    @property
    def matches(self) -> tuple[tuple[Group, ...], ...]:
        return (self.expect, *self.later) if isinstance(self.expect, tuple) else ()

    def accepts(self, answer: Answer) -> bool:
        if not self.has_expectation:
            return True
        if self.expect == "error" or isinstance(answer, NoResult):
            return self.expect == "error" and answer == NoResult("error")
        if answer == self.expect and not self.later and self.details is _NO_DETAILS:
            return True
        found = details_of(answer)
        return (
            len(found.matches) == len(self.matches)
            and all(map(self._match_fits, self.matches, found.matches))
            and replace(found, matches=()) == self.details
        )

    def _match_fits(self, groups: tuple[Group, ...], spans: Spans) -> bool:
        pairs = zip_longest(groups[: self.groups], spans[: self.groups])
        return all(self._fits(group, span) for group, span in pairs)

    def _fits(self, group: Group, span: Span | None) -> bool:
        if isinstance(group, str):
            return span is not None and span[1] - span[0] == len(group) and self._text_of(span) == group
        return group is ... or group == span

    def _text_of(self, span: Span) -> str:
        return self.subject.text[span[0] : span[1]]

    def wanted(self, *guides: Answer) -> StoredAnswer:
        """The expectation as spans. Where it leaves a choice, the first guide that fits makes it."""
        if self.expect == "error":
            return "error"
        series = [details_of(guide).matches for guide in guides]
        matches = (
            self._wanted_match(groups, [each[number] for each in series if number < len(each)])
            for number, groups in enumerate(self.matches)
        )
        return detailed_answer(replace(self.details, matches=tuple(matches)))

    def _wanted_match(self, expected: tuple[Group, ...], matches: list[Spans]) -> Spans:
        groups = list(expected[: self.groups])
        if self.groups is not None and matches:
            groups += [None if n < self.groups else ... for n in range(len(groups), len(matches[0]))]
        spans = []
        for number, group in enumerate(groups):
            offered = [match[number] if number < len(match) else None for match in matches]
            spans.append(next((span for span in offered if self._fits(group, span)), self._first_span(group)))
        return tuple(spans)

    def _first_span(self, group: Group) -> Span | None:
        if not isinstance(group, str):
            return None if group is ... else group
        text, start = self.subject
        at = text.find(group, start) if group in text[start:] else text.find(group)
        return at, at + len(group)

    def is_ambiguous(self, group: Group) -> bool:
        """Whether a group given as text could lie at several offsets."""
        return isinstance(group, str) and self.subject.text.find(group) != self.subject.text.rfind(group)


@dataclass(frozen=True, slots=True, kw_only=True)
class Case:
    """With no `dialects`, it holds in all. With `rules`, it holds only where they have those values."""

    id: str
    pattern: str
    checks: tuple[Check, ...]
    flags: tuple[str, ...] = ()
    mode: Mode = "text"
    operation: Operation = "search"
    dialects: tuple[str, ...] = ()
    clauses: tuple[str, ...] = ()
    rules: Mapping[str, RuleValue] = field(default_factory=dict, hash=False)
    note: str = ""
    link: str = ""
    path: Path | None = field(default=None, compare=False)
    line: int = field(default=0, compare=False)

    @property
    def is_in_corpus(self) -> bool:
        return str(self.path).startswith(_IN_CORPUS)

    @property
    def request(self) -> Request:
        subjects = tuple(check.subject for check in self.checks)
        return Request(self.pattern, self.flags, self.mode, subjects, self.operation)
