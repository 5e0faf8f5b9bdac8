"""Questions and answers. Offsets count code points; in bytes mode a code point is a byte."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import repeat
from operator import itemgetter
from typing import Literal, NamedTuple

from msgspec.structs import replace

from regexam.reference_engine.errors import PatternError
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details, Spans
from regexam.reference_engine.rule import Probe
from regexam.reference_engine.tree import Span

_LAST = itemgetter(-1)
_USUAL = ("text", "search")


class Subject(NamedTuple):
    text: str
    start: int = 0


def subjects_of(texts: Iterable[str]) -> list[Subject]:
    """Each from its start. This is thrice as quick as calling the class."""
    return list(map(tuple.__new__, repeat(Subject), zip(texts, repeat(0))))


class Question(NamedTuple):
    """One leftmost search, or another operation. `flags` are sorted."""

    pattern: str
    flags: tuple[str, ...] = ()
    mode: Mode = "text"
    subject: str = ""
    start: int = 0
    operation: Operation = "search"

    def as_request(self) -> "Request":
        return Request(
            self.pattern, self.flags, self.mode, (Subject(self.subject, self.start),), self.operation
        )


class Request(NamedTuple):
    """Questions that share a pattern. There is at least one subject, and `flags` are sorted."""

    pattern: str
    flags: tuple[str, ...]
    mode: Mode
    subjects: tuple[Subject, ...]
    operation: Operation = "search"

    def question(self, subject: Subject) -> Question:
        return Question(self.pattern, self.flags, self.mode, subject.text, subject.start, self.operation)

    def is_ascii(self) -> bool:
        """If so, it means the same characters in either mode."""
        return self.pattern.isascii() and all(subject.text.isascii() for subject in self.subjects)


class HardRequest(Request):
    """A request that is worth the reference's second search, and the risk that the engine stalls."""

    __slots__ = ()


def probe_question(probe: Probe) -> Question:
    flags = tuple(sorted(probe.flags.split()))
    return Question(probe.pattern, flags, probe.mode, probe.subject, probe.start, probe.operation)


NoResultKind = Literal["error", "unsupported", "limit", "crash", "hang"]


@dataclass(frozen=True, slots=True)
class NoResult:
    """An answer that is neither a match nor "no match". "error" means that the pattern is rejected.

    Where the reference's parser stopped, `rejection` has the code and the features that it had met.
    """

    kind: NoResultKind
    detail: str = field(default="", compare=False)
    rejection: PatternError | None = field(default=None, compare=False, repr=False)


# A match (without trailing unset groups), None for no match, or neither. Compare answers with ==.
# It has Details only where an operation tells more than one match or none.
Answer = Spans | Details | NoResult | None
# An answer in a JSON file: spans, an object of details, null, or the kind of a NoResult.
StoredAnswer = Spans | Details | NoResultKind | None


def match_answer(spans: Iterable[Span | None]) -> Spans:
    kept = list(spans)
    while kept and kept[-1] is None:
        kept.pop()
    return tuple(kept)


def detailed_answer(details: Details) -> Spans | Details | None:
    if (matches := details.matches) and not all(map(_LAST, matches)):
        details = replace(details, matches=(matches := tuple(map(match_answer, matches))))
    if len(matches) > 1 or details != Details(matches):
        return details
    return matches[0] if matches else None


def details_of(answer: Answer | StoredAnswer) -> Details:
    """The reverse of `detailed_answer`. What is no result has no match."""
    if isinstance(answer, Details):
        return answer
    return Details((answer,) if isinstance(answer, tuple) else ())


def whole_matches(answer: Answer | StoredAnswer) -> list[Span | None]:
    return [spans[0] for spans in details_of(answer).matches]


def is_inconclusive(answer: Answer) -> bool:
    """A limit or an unsupported question says nothing about right and wrong."""
    return isinstance(answer, NoResult) and answer.kind in ("limit", "unsupported")


def stored(answer: Answer) -> StoredAnswer:
    return answer.kind if isinstance(answer, NoResult) else answer


def restored(answer: StoredAnswer) -> Answer:
    return NoResult(answer) if isinstance(answer, str) else answer


def settings_of(question: Question) -> list[str]:
    """The flags, and the mode and operation unless they are the usual ones."""
    return [*question.flags, *(each for each in (question.mode, question.operation) if each not in _USUAL)]


def question_text(question: Question) -> str:
    text = f"/{question.pattern}/{','.join(settings_of(question))} on /{question.subject}/"
    return f"{text} from {question.start}" if question.start else text
