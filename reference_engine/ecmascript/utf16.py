"""Without u or v, a character past U+FFFF is two code units, in the pattern and in the subject."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from itertools import accumulate

from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.program import Method, Outcome, Program, TraceEvent, Tracer
from regexam.reference_engine.tree import Span

LEADS = range(0xD800, 0xDC00)
TRAILS = range(0xDC00, 0xE000)
_FIRST_ASTRAL = 0x10000


def is_astral(text: str) -> bool:
    return not text.isascii() and ord(max(text)) >= _FIRST_ASTRAL


def paired(lead: int, trail: int) -> int:
    return _FIRST_ASTRAL + (lead - LEADS.start) * len(TRAILS) + trail - TRAILS.start


def _units_of(char: str) -> str:
    if ord(char) < _FIRST_ASTRAL:
        return char
    lead, trail = divmod(ord(char) - _FIRST_ASTRAL, len(TRAILS))
    return chr(LEADS[lead]) + chr(TRAILS[trail])


class CodeUnits:
    """A text as UTF-16. `starts` has the offset in `units` of each character, and then of the end."""

    def __init__(self, text: str) -> None:
        pieces = list(map(_units_of, text))
        self.units = "".join(pieces)
        self.starts = [0, *accumulate(map(len, pieces))]

    def character_at(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def characters_over(self, span: Span) -> Span:
        """The whole characters that the units belong to."""
        return self.character_at(span[0]), bisect_left(self.starts, span[1])

    def exactly(self, span: Span) -> Span:
        start, end = self.characters_over(span)
        if (self.starts[start], self.starts[end]) != span:
            raise UnsupportedError("a span ends between the halves of a surrogate pair")
        return start, end


class CodeUnitProgram:
    """Searches the subject's code units (ecmascript/characters.bmp-subject), and answers in code points."""

    def __init__(self, program: Program) -> None:
        self.pattern = program.pattern
        self._program = program

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        if not is_astral(subject):
            return self._program.search(subject, start, budget=budget, trace=trace, method=method)
        text = CodeUnits(subject)
        outcome = self._program.search(
            text.units,
            text.starts[start],
            budget=budget,
            trace=trace and _in_characters(trace, text),
            method=method,
        )
        return _converted(outcome, text)


def series_in_units(
    series: Callable[[str, int, Tracer | None], Iterator[Outcome]],
    subject: str,
    start: int,
    trace: Tracer | None,
) -> Iterator[Outcome]:
    """A step of a global search may land inside a pair (ecmascript/results.advance)."""
    if not is_astral(subject):
        return series(subject, start, trace)
    text = CodeUnits(subject)
    outcomes = series(text.units, text.starts[start], trace and _in_characters(trace, text))
    return (_converted(outcome, text) for outcome in outcomes)


def _converted(outcome: Outcome, text: CodeUnits) -> Outcome:
    spans = outcome.spans
    return Outcome(spans and tuple(span and text.exactly(span) for span in spans), outcome.open_points)


def _in_characters(trace: Tracer, text: CodeUnits) -> Tracer:
    def traced(event: TraceEvent) -> None:
        trace(event._replace(position=text.character_at(event.position)))

    return traced
