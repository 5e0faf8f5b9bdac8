"""What the server needs of an engine that runs in its process."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from itertools import islice
from typing import Any

from regexam.conformance.engines.protocol import OffsetUnit, Result
from regexam.reference_engine.flags import MODES, Mode, Operation
from regexam.reference_engine.program import Details

# Takes a subject and a start offset. Raises LimitError, UnsupportedError or InternalError.
# For any operation but a search it gives Details, with spans in the adapter's unit.
Search = Callable[[str, int], Result | Details]

ENCODINGS = {"text": "utf-8", "bytes": "latin-1"}
# Backtracking steps: ample for a pass over a long subject, yet spent in a fraction of a second.
MATCH_LIMIT = 5_000_000
# Reproducers set these too, or they would give up where the adapter answers.
JIT_STACK_BYTES = 64 * 2**20
# Linux keeps at least 128 MiB free below the main stack, so a running process can grow it this far.
MAIN_STACK_BYTES = 120 * 2**20
STACK_ENTRIES = 4_000_000


class RejectedError(ValueError):
    """The engine rejects the pattern. `offset` is where, in the adapter's unit, if the engine says."""

    def __init__(self, reason: object, offset: int | None = None) -> None:
        super().__init__(reason)
        self.offset = offset


class InternalError(RuntimeError):
    """An error of the engine that is neither a rejection nor a documented limit. It counts as a crash."""


class Adapter(ABC):
    version: str
    dialect: str | None
    flags: frozenset[str]
    modes: tuple[Mode, ...] = MODES
    # Beside the search.
    operations: tuple[Operation, ...] = ()
    offsets: OffsetUnit = "utf8"
    lineage = ""
    match_limit = MATCH_LIMIT

    @abstractmethod
    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        """Raises RejectedError, UnsupportedError or LimitError. A search lasts until the next compile."""


def told(match: Any, **details: Any) -> Details:
    """A search's result, with what its operation tells beside."""
    return Details((match,) if match else (), **details)


def series(matches: Iterable[Any], subject: str | bytes) -> Details:
    """A global search that never ends is cut off after more matches than a right one can have."""
    return Details(tuple(islice(matches, most_matches(subject))))


def most_matches(subject: str | bytes) -> int:
    return 2 * len(subject) + 4


def option_bits(flags: Iterable[str], table: Mapping[str, int]) -> int:
    bits = 0
    for flag in flags:
        bits |= table.get(flag, 0)
    return bits
