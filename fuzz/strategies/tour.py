"""The corpus's patterns as they are, each once, with new subjects beside their own."""

from regexam.conformance.questions import Request
from regexam.fuzz.dice import shuffled
from regexam.fuzz.strategies.seeds import askable
from regexam.fuzz.strategies.trials import PatternStrategy, Target

# Enough for a case about a limit of 255. Longer ones are slow to ask and to shrink.
_LONGEST = 300


class CorpusTour(PatternStrategy):
    def __init__(self, target: Target) -> None:
        super().__init__(target)
        self._requests = [
            seed
            for seed in askable(target.seeds, target)
            if len(seed.pattern) <= _LONGEST and all(len(each.text) <= _LONGEST for each in seed.subjects)
        ]

    def patterns(self, seed: int, index: int, size: int) -> list[Request]:
        """Empty once the tour is over."""
        count = len(self._requests)
        return [
            self._requests[shuffled(turn, count, seed)]
            for turn in range(count)[index * size : (index + 1) * size]
        ]
