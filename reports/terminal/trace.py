"""The steps that the reference takes in one search, as a table."""

from collections import deque
from collections.abc import Iterator

from regexam.conformance.oracle import Ruling, compile_or_rule
from regexam.conformance.questions import Answer, NoResult, Question, match_answer
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import LimitError, UnsupportedError
from regexam.reference_engine.program import TraceEvent
from regexam.reports.terminal.side_by_side import answer_text, marked, width
from regexam.reports.text import counted, quoted, shortened, visible

DEFAULT_STEPS = 100

# These actions concern no part of the pattern. POSIX's "start" is the backtrackers' "advance".
_PHRASES = {
    "start": "try from here",
    "advance": "try from here",
    "backtrack": "go back",
    "remember": "out of steps: search again, untraced, remembering failures",
    "accept": "accept",
    "candidate": "a candidate ends",
}
_LONGEST_PART = 40
# Of the steps that are shown, the share that comes from the end of a long search.
_SHARE_OF_THE_END = 4


class _Recorder:
    """Keeps the first and the last steps, so that a search of millions takes no memory."""

    def __init__(self, most: int) -> None:
        self.count = 0
        self.first: list[tuple[int, TraceEvent]] = []
        self.last: deque[tuple[int, TraceEvent]] = deque(maxlen=most // _SHARE_OF_THE_END)
        self._most_first = most - most // _SHARE_OF_THE_END

    def __call__(self, event: TraceEvent) -> None:
        self.count += 1
        (self.first if self.count <= self._most_first else self.last).append((self.count, event))


def trace_lines(
    question: Question, dialect: Dialect, most_steps: int, budget: int | None = None
) -> Iterator[str]:
    subject, mode = question.subject, question.mode
    recorder = _Recorder(most_steps)
    answer = _search(question, dialect, recorder, budget)
    yield f"The reference as {visible(dialect.name)}, on {quoted(subject, mode)}:"
    rows = [_row(number, event, question) for number, event in (*recorder.first, *recorder.last)]
    lines = _aligned([("step", "at", "subject", "does"), *rows]) if rows else []
    if hidden := recorder.count - len(rows):
        gap = f"  ... {counted(hidden, 'step')} left out; --trace-steps shows more"
        lines.insert(len(recorder.first) + 1, gap)
    yield from lines
    yield f"  {counted(recorder.count, 'step')}: {answer_text(answer, subject, mode)}"


def _search(question: Question, dialect: Dialect, recorder: _Recorder, budget: int | None) -> Answer:
    program = compile_or_rule(question, dialect)
    if isinstance(program, Ruling):
        return program.answer
    try:
        spans = program.search(question.subject, question.start, budget=budget, trace=recorder).spans
    except LimitError as error:
        return NoResult("limit", str(error))
    except UnsupportedError as error:
        return NoResult("unsupported", str(error))
    return spans and match_answer(spans)


def _row(number: int, event: TraceEvent, question: Question) -> tuple[str, str, str, str]:
    action, (start, end), position = event
    part = visible(shortened(question.pattern[start:end], _LONGEST_PART), question.mode)
    does = _PHRASES.get(action) or f"{action:<5} {part}".rstrip()
    return str(number), str(position), marked(question.subject, (position, position), question.mode), does


def _aligned(rows: list[tuple[str, str, str, str]]) -> list[str]:
    steps, ats, subjects, _ = (max(map(width, column)) for column in zip(*rows, strict=True))
    return [
        f"  {step:>{steps}}  {at:>{ats}}  {subject}{' ' * (subjects - width(subject))}  {does}"
        for step, at, subject, does in rows
    ]
