"""What a campaign is to do, and the order of its batches."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from regexam.conformance.errors import InputError
from regexam.conformance.questions import Request
from regexam.fuzz.strategies import DEFAULT_STRATEGY

BATCH_SIZE = 100
DEFAULT_SECONDS = 60.0
_MOST_LAG = 256


class Shard(NamedTuple):
    """Every `of`th batch, starting with the `number`th."""

    number: int = 1
    of: int = 1

    def __str__(self) -> str:
        return f"{self.number}/{self.of}"


_WHOLE = Shard()


@dataclass(frozen=True, kw_only=True)
class Plan:
    """A campaign ends with its `seconds` or its `patterns`, which are those of all shards together.

    `jobs` and `scheduler` change where it runs, and nothing that it finds.
    """

    seed: int = 0
    strategy: str = DEFAULT_STRATEGY
    patterns: int | None = None
    seconds: float | None = None
    shard: Shard = _WHOLE
    own_seeds: tuple[Request, ...] = ()
    # Whether cases/regressions/ is among the patterns to mutate.
    regressions: bool = True
    jobs: int = 1
    scheduler: str | None = None

    def __post_init__(self) -> None:
        if (self.patterns is not None and self.patterns < 1) or self.jobs < 1 or not (self.seconds or 0) >= 0:
            raise InputError("patterns and jobs must be at least 1, and seconds at least 0")
        if not 1 <= self.shard.number <= self.shard.of:
            raise InputError(f"there is no shard {self.shard}")


def stretches(plan: Plan, position: int) -> Iterator[tuple[int, int, int]]:
    """The batch, first and last pattern of each task that remains from pattern number `position`."""
    for index in count(position // BATCH_SIZE):
        start = index * BATCH_SIZE
        first = max(position - start, 0)
        last = BATCH_SIZE if plan.patterns is None else min(BATCH_SIZE, plan.patterns - start)
        if last <= first:
            return
        if index % plan.shard.of == plan.shard.number - 1:
            yield index, first, last


def horizon(index: int, shard: Shard) -> int:
    """Batch `index` knows what the batches before this one have found, and no more.

    The batches between may run side by side. The lag must not depend on how many do, or findings would.
    It starts at nothing, while there is most to learn, and grows until it can keep a cluster busy.
    """
    lag = min(index // shard.of // 3, _MOST_LAG)
    return index - lag * shard.of
