"""The corpus's patterns as they are, each once, with new subjects beside their own."""

from regexam.fuzz.dice import seeded, shuffled
from regexam.fuzz.strategies.seeds import askable
from regexam.fuzz.strategies.trials import Target, Trial, make_trial

# Enough for a case about a limit of 255. Longer ones are slow to ask and to shrink.
_LONGEST = 300


class CorpusTour:
    def __init__(self, target: Target) -> None:
        self._dialect = target.dialect
        self._requests = [
            seed
            for seed in askable(target.seeds, target)
            if len(seed.pattern) <= _LONGEST and all(len(each.text) <= _LONGEST for each in seed.subjects)
        ]

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        """Empty once the tour is over."""
        roll, count = seeded("tour", seed, index), len(self._requests)
        turns = range(count)[index * size : (index + 1) * size]
        return [
            make_trial(self._requests[shuffled(turn, count, seed)], self._dialect, roll) for turn in turns
        ]
