"""What the server needs of an engine that runs in its process."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping

from regexam.conformance.engines.protocol import OffsetUnit, Result
from regexam.reference_engine.flags import MODES, Mode

# Takes a subject and a start offset. Raises LimitError, UnsupportedError or InternalError.
Search = Callable[[str, int], Result]

ENCODINGS = {"text": "utf-8", "bytes": "latin-1"}
# Backtracking steps: ample for a pass over a long subject, yet spent in a fraction of a second.
MATCH_LIMIT = 5_000_000


class RejectedError(ValueError):
    """The engine rejects the pattern."""


class InternalError(RuntimeError):
    """An error of the engine that is neither a rejection nor a documented limit. It counts as a crash."""


class Adapter(ABC):
    version: str
    dialect: str | None
    flags: frozenset[str]
    modes: tuple[Mode, ...] = MODES
    offsets: OffsetUnit = "utf8"
    lineage = ""

    @abstractmethod
    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode) -> Search:
        """Raises RejectedError, UnsupportedError or LimitError. A search lasts until the next compile."""


def option_bits(flags: Iterable[str], table: Mapping[str, int]) -> int:
    bits = 0
    for flag in flags:
        bits |= table.get(flag, 0)
    return bits


def version_numbers(version: str) -> tuple[int, ...]:
    """(10, 48) for "10.48-DEV"."""
    return tuple(int(part) for part in version.partition("-")[0].split(".") if part.isdecimal())
