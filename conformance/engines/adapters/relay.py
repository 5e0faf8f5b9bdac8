"""Passes questions on to an engine in another process, so that `serve` can speak for it."""

from regexam.conformance.engines.adapters.base import Adapter, InternalError, RejectedError, Search
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.protocol import IMPOSSIBLE_OFFSET, INTERNAL_ERROR, Result
from regexam.conformance.errors import EngineError
from regexam.conformance.questions import NoResult, Question, details_of
from regexam.reference_engine.errors import LimitError, UnsupportedError
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details

_EXCEPTIONS = {"error": RejectedError, "unsupported": UnsupportedError, "limit": LimitError}


class Relay(Adapter):
    offsets = "codepoint"

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self.version, self.dialect, self.lineage = engine.version, engine.own_dialect_name, engine.lineage
        self.flags, self.modes = engine.flags, engine.modes
        self.operations = tuple(sorted(engine.operations - {"search"}))

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        def search(text: str, start: int) -> Result | Details:
            answer = self._engine.ask_one(Question(pattern, flags, mode, text, start, operation))
            if isinstance(answer, NoResult):
                if answer.detail.startswith((INTERNAL_ERROR, IMPOSSIBLE_OFFSET)):
                    raise InternalError(answer.detail.removeprefix(f"{INTERNAL_ERROR}: "))
                # If the engine died or stalled, so does this process.
                raise _EXCEPTIONS.get(answer.kind, EngineError)(answer.detail)
            return answer if operation == "search" else details_of(answer)

        return search
