"""`mix`, the default: the share of each strategy that measured best (benchmarks/power.py)."""

from regexam.fuzz.strategies.grammar import GrammarStrategy
from regexam.fuzz.strategies.mutate import MutateStrategy
from regexam.fuzz.strategies.trials import Target, Trial

_MUTATED_SHARE = 0.3


class MixStrategy:
    def __init__(self, target: Target) -> None:
        self._grammar = GrammarStrategy(target)
        self._mutate = MutateStrategy(target)

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        mutated = round(size * _MUTATED_SHARE)
        return self._mutate.batch(seed, index, mutated) + self._grammar.batch(seed, index, size - mutated)
