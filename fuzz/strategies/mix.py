"""`mix`, the default: the share of each strategy that measured best (benchmarks/power.py)."""

from regexam.fuzz.strategies.grammar import GrammarStrategy
from regexam.fuzz.strategies.mutate import MutateStrategy
from regexam.fuzz.strategies.nested import NestedStrategy
from regexam.fuzz.strategies.trials import Target, Trial

_MUTATED_SHARE = 0.3
# A nested pattern costs as much as thirty others.
_BATCHES_PER_NESTED_PATTERN = 20


class MixStrategy:
    def __init__(self, target: Target) -> None:
        self._mutate = MutateStrategy(target)
        self._grammar = GrammarStrategy(target, self._mutate.swarms)
        self._nested = NestedStrategy(target, self._mutate.swarms, may_stall=False)

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        mutated = round(size * _MUTATED_SHARE)
        is_due = index % _BATCHES_PER_NESTED_PATTERN == _BATCHES_PER_NESTED_PATTERN // 2 - 1
        nested = int(is_due and size > mutated and self._nested.meets_backtracking())
        return [
            *self._mutate.batch(seed, index, mutated),
            *self._grammar.batch(seed, index, size - mutated - nested),
            *self._nested.batch(seed, index, nested),
        ]
