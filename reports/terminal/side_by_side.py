"""What `try` shows: every engine's answer beside the reference's."""

from collections import defaultdict
from collections.abc import Iterator
from unicodedata import east_asian_width

import click

from regexam.conformance.files.dialects import value_text
from regexam.conformance.questions import Answer, NoResult, stored
from regexam.fuzz.survey import Agreement, Response, Survey
from regexam.reference_engine.features import meaning_of
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details
from regexam.reference_engine.tree import Span
from regexam.reports.text import detail_rows, question_lines, quoted, shortened, span_text, visible

_LABELS: dict[Agreement, tuple[str, str | None]] = {
    "agrees": ("agrees", "green"),
    "differs": ("DIFFERS", "red"),
    "unspecified": ("open", "blue"),
    "unjudged": ("-", None),
}
_CONTEXT = 24
_MOST_GROUPS_SHOWN = 12
_LONGEST_MESSAGE = 160


def survey_lines(survey: Survey) -> Iterator[str]:
    request = survey.request
    yield from question_lines(request.question(request.subjects[0]))[:-1]
    yield from _rejection_lines(survey)
    for number, subject in enumerate(request.subjects):
        yield from ("", question_lines(request.question(subject))[-1])
        yield from _table(survey, number)


def _rejection_lines(survey: Survey) -> Iterator[str]:
    pattern, mode = survey.request.pattern, survey.request.mode
    dialects: dict[tuple[int, str], dict[str, None]] = defaultdict(dict)
    for each in survey.respondents:
        if each.rejection:
            dialects[each.rejection.position, each.rejection.message][each.dialect.name] = None
    for (position, message), names in dialects.items():
        before = visible(_before(pattern, position), mode)
        yield from ("", visible(f"The reference rejects it as {', '.join(names)}:"))
        yield f"  {before}{visible(_after(pattern, position), mode)}"
        yield f"  {' ' * width(before)}^ {visible(message)}, at position {position}"


def _table(survey: Survey, number: int) -> Iterator[str]:
    subject, mode = survey.request.subjects[number].text, survey.request.mode
    names = [visible(f"{each.engine} {each.version}") for each in survey.respondents]
    dialects = [visible(each.dialect.name) for each in survey.respondents]
    operation = survey.request.operation
    name_width, dialect_width = (max(map(len, ["dialect", *column])) for column in (names, dialects))

    def row(name: str, dialect: str, label: str, text: str, colour: str | None = None) -> str:
        label = click.style(f"{label:<7}", fg=colour) if colour else f"{label:<7}"
        return f"  {name:<{name_width}}  {dialect:<{dialect_width}}  {label}  {text}"

    yield row("engine", "dialect", "", "answer")
    for name, dialect, each in zip(names, dialects, survey.respondents, strict=True):
        reply = each.replies[number]
        label, colour = _LABELS[reply.agreement]
        yield row(name, dialect, label, answer_text(reply.actual, subject, mode, operation), colour)
        yield from (row("", "", label, text) for label, text in _remarks(reply, subject, mode, operation))


def _remarks(reply: Response, subject: str, mode: Mode, operation: Operation) -> Iterator[tuple[str, str]]:
    if reply.agreement != "agrees" and stored(reply.actual) != "unsupported":
        yield "wanted", answer_text(reply.ruling.answer, subject, mode, operation)
    if reply.agreement == "unspecified":
        yield "why", f"the document leaves this open: {meaning_of(min(reply.ruling.open_points))}"
    if reply.rules:
        settings = " and ".join(f"{name}: {value_text(value)}" for name, value in reply.rules.items())
        yield "why", f"a dialect difference; the reference agrees given {settings}"


def answer_text(answer: Answer, subject: str, mode: Mode, operation: Operation = "search") -> str:
    """The subject with the match marked, then each group."""
    if answer is None:
        return "no match"
    if isinstance(answer, NoResult):
        word = "pattern rejected" if answer.kind == "error" else answer.kind
        return f"{word}: {visible(shortened(answer.detail, _LONGEST_MESSAGE))}" if answer.detail else word
    if isinstance(answer, Details) or operation != "search":
        rows = detail_rows(answer, subject, mode)
        shown = [text if label.startswith("match") else f"{label}: {text}" for label, text in rows.items()]
        more = len(shown) - _MOST_GROUPS_SHOWN
        return "; ".join([*shown[:_MOST_GROUPS_SHOWN], f"and {more} more"] if more > 0 else shown)
    whole, *groups = answer or (None,)
    parts = [f"{marked(subject, whole, mode)} {whole[0]}-{whole[1]}" if whole else "unset"]
    parts += (f"{number}: {span_text(span, subject, mode)}" for number, span in enumerate(groups, 1))
    more = len(groups) - _MOST_GROUPS_SHOWN
    return "  ".join([*parts[: _MOST_GROUPS_SHOWN + 1], f"and {more} more"] if more > 0 else parts)


def marked(subject: str, span: Span, mode: Mode) -> str:
    r"""The span between « and », which are escaped in the subject itself. \K can put its end first."""
    start, end = sorted(span)
    pieces = _before(subject, start), shortened(subject[start:end], 2 * _CONTEXT), _after(subject, end)
    before, inside, after = (
        quoted(piece, mode)[1:-1].replace("«", r"\xAB").replace("»", r"\xBB") for piece in pieces
    )
    return f'"{before}«{inside}»{after}"' if start == span[0] else f'"{before}»{inside}«{after}"'


def _before(text: str, position: int) -> str:
    return text[:position] if position <= _CONTEXT else f"...{text[position - _CONTEXT : position]}"


def _after(text: str, position: int) -> str:
    return text[position : position + _CONTEXT] + ("..." if len(text) > position + _CONTEXT else "")


def width(text: str) -> int:
    """The columns that visible text takes on a terminal."""
    return sum(2 if east_asian_width(char) in ("W", "F") else 1 for char in text)
