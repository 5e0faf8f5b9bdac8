"""A leading (*UTF) in bytes mode: the bytes are read as UTF-8, and offsets still count bytes."""

from regexam.reference_engine.errors import LimitError
from regexam.reference_engine.program import Method, Outcome, Program, Tracer
from regexam.reference_engine.tree import Pattern


def decoded(text: str) -> str:
    return text.encode("latin-1").decode()


def as_asked(text: str, pattern: Pattern) -> str:
    """A piece of the parsed pattern or of the searched subject, spelt as the question spells it."""
    return text.encode().decode("latin-1") if "bytes_are_utf8" in pattern.flags else text


class Utf8Program:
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
        try:
            text, offset = decoded(subject), len(decoded(subject[:start]))
        except UnicodeError:
            raise LimitError("the subject is not UTF-8, or the start is inside a character") from None

        def in_bytes(position: int) -> int:
            return len(text[:position].encode())

        spans, open_points, _ = self._program.search(text, offset, budget=budget, trace=trace, method=method)
        return Outcome(
            spans and tuple(span and (in_bytes(span[0]), in_bytes(span[1])) for span in spans), open_points
        )
