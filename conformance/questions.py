"""Questions and answers. Offsets count code points; in bytes mode a code point is a byte."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, cast

from regexam.reference_engine.errors import PatternError
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.program import Spans
from regexam.reference_engine.rule import Probe
from regexam.reference_engine.tree import Span


class Subject(NamedTuple):
    text: str
    start: int = 0


class Question(NamedTuple):
    """One leftmost search. `flags` are sorted."""

    pattern: str
    flags: tuple[str, ...] = ()
    mode: Mode = "text"
    subject: str = ""
    start: int = 0

    def as_request(self) -> "Request":
        return Request(self.pattern, self.flags, self.mode, (Subject(self.subject, self.start),))


class Request(NamedTuple):
    """Questions that share a pattern. There is at least one subject, and `flags` are sorted."""

    pattern: str
    flags: tuple[str, ...]
    mode: Mode
    subjects: tuple[Subject, ...]

    def question(self, subject: Subject) -> Question:
        return Question(self.pattern, self.flags, self.mode, subject.text, subject.start)

    def is_ascii(self) -> bool:
        """If so, it means the same characters in either mode."""
        return self.pattern.isascii() and all(subject.text.isascii() for subject in self.subjects)


class HardRequest(Request):
    """A request that is worth the reference's second search, and the risk that the engine stalls."""

    __slots__ = ()


def probe_question(probe: Probe) -> Question:
    return Question(probe.pattern, tuple(sorted(probe.flags.split())), probe.mode, probe.subject, probe.start)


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
Answer = Spans | NoResult | None
# An answer in a JSON file: spans, null, or the kind of a NoResult.
StoredAnswer = Spans | NoResultKind | None


def match_answer(spans: Iterable[Span | None]) -> Spans:
    kept = list(spans)
    while kept and kept[-1] is None:
        kept.pop()
    return tuple(kept)


def is_inconclusive(answer: Answer) -> bool:
    """A limit or an unsupported question says nothing about right and wrong."""
    return isinstance(answer, NoResult) and answer.kind in ("limit", "unsupported")


def stored(answer: Answer) -> StoredAnswer:
    return answer.kind if isinstance(answer, NoResult) else answer


def restored(answer: StoredAnswer) -> Answer:
    return NoResult(answer) if isinstance(answer, str) else answer


def answer_text(answer: StoredAnswer) -> str:
    """`0-3 unset 1-2` for a match, else a word."""
    if answer is None or isinstance(answer, str):
        return answer or "no-match"
    return " ".join("unset" if span is None else f"{span[0]}-{span[1]}" for span in answer)


def parsed_answer(text: str) -> StoredAnswer:
    """The reverse of `answer_text`."""
    if not text[0].isdigit():
        return None if text == "no-match" else cast(NoResultKind, text)
    spans = (word.partition("-") for word in text.split())
    return tuple((int(start), int(end)) if end else None for start, _, end in spans)


def question_text(question: Question) -> str:
    settings = [*question.flags, *(["bytes"] if question.mode == "bytes" else [])]
    text = f"/{question.pattern}/{','.join(settings)} on /{question.subject}/"
    return f"{text} from {question.start}" if question.start else text
