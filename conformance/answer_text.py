"""An answer as one line of words, which baselines hold: `0-3 unset 1-2`, `0-1 ; 1-2`, `no-match mark=A`."""

import re
from typing import cast
from urllib.parse import quote, unquote

from regexam.conformance.questions import NoResultKind, StoredAnswer, detailed_answer, details_of
from regexam.reference_engine.program import Details, Spans
from regexam.reference_engine.tree import Span

_MATCH = r"\d+-\d+(?: (?:\d+-\d+|unset))*"
_DETAIL = r"partial=\d+-\d+|mark=\S*|groups=\d+|named:[^\s=]*=\S*|names:[^\s=]*=\d+(?:,\d+)*"
ANSWER = re.compile(
    rf"error|crash|hang|limit|unsupported|(?:no-match|{_MATCH}(?: ; {_MATCH})*)(?: (?:{_DETAIL}))*"
)


def answer_text(answer: StoredAnswer) -> str:
    if isinstance(answer, str):
        return answer
    details = details_of(answer)
    words = [" ; ".join(" ".join(map(_span_text, spans)) for spans in details.matches) or "no-match"]
    words += [f"partial={_span_text(details.partial)}"] if details.partial else []
    words += [] if details.mark is None else [f"mark={quote(details.mark, '')}"]
    words += [] if details.groups is None else [f"groups={details.groups}"]
    words += (f"named:{quote(name, '')}={quote(text, '')}" for name, text in details.named)
    words += (f"names:{quote(name, '')}={','.join(map(str, numbers))}" for name, numbers in details.names)
    return " ".join(words)


def parsed_answer(text: str) -> StoredAnswer:
    """The reverse of `answer_text`."""
    if text.isalpha():
        return cast(NoResultKind, text)
    series = " ".join(word for word in text.split() if "=" not in word and word != "no-match")
    matches: list[Spans] = [tuple(map(_span, each.split())) for each in series.split(";") if each]
    values = dict(word.split("=", 1) for word in text.split() if "=" in word)

    def by_name(kind: str) -> list[tuple[str, str]]:
        keys = (key for key in values if key.startswith(f"{kind}:"))
        return [(unquote(key.partition(":")[2]), unquote(values[key])) for key in keys]

    return detailed_answer(
        Details(
            tuple(matches),
            _span(values.get("partial", "")),
            unquote(values["mark"]) if "mark" in values else None,
            int(values["groups"]) if "groups" in values else None,
            tuple(by_name("named")),
            tuple((name, tuple(map(int, numbers.split(",")))) for name, numbers in by_name("names")),
        )
    )


def _span_text(span: Span | None) -> str:
    return "unset" if span is None else f"{span[0]}-{span[1]}"


def _span(word: str) -> Span | None:
    start, _, end = word.partition("-")
    return (int(start), int(end)) if end else None
