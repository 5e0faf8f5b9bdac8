"""A case is a pattern with one or more checks, each a subject and the answer that it must get."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path
from types import EllipsisType
from typing import Literal, NamedTuple

from regexam.conformance.clauses import CORPUS
from regexam.conformance.questions import Answer, NoResult, Request, StoredAnswer, Subject, match_answer
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.rule import RuleValue
from regexam.reference_engine.tree import Span

_IN_CORPUS = f"{CORPUS}/"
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

    def accepts(self, answer: Answer) -> bool:
        if not self.has_expectation:
            return True
        if not (isinstance(self.expect, tuple) and isinstance(answer, tuple)):
            return answer == (NoResult("error") if self.expect == "error" else self.expect)
        pairs = zip_longest(self.expect[: self.groups], answer[: self.groups])
        return answer == self.expect or all(self._fits(group, span) for group, span in pairs)

    def _fits(self, group: Group, span: Span | None) -> bool:
        if isinstance(group, str):
            return span is not None and span[1] - span[0] == len(group) and self._text_of(span) == group
        return group is ... or group == span

    def _text_of(self, span: Span) -> str:
        return self.subject.text[span[0] : span[1]]

    def wanted(self, *guides: Answer) -> StoredAnswer:
        """The expectation as spans. Where it leaves a choice, the first guide that fits makes it."""
        if not isinstance(self.expect, tuple):
            return self.expect
        matches = [guide for guide in guides if isinstance(guide, tuple)]
        groups = list(self.expect[: self.groups])
        if self.groups is not None and matches:
            groups += [None if n < self.groups else ... for n in range(len(groups), len(matches[0]))]
        spans = []
        for number, group in enumerate(groups):
            offered = [match[number] if number < len(match) else None for match in matches]
            spans.append(next((span for span in offered if self._fits(group, span)), self._first_span(group)))
        return match_answer(spans)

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
        return Request(self.pattern, self.flags, self.mode, tuple(check.subject for check in self.checks))
