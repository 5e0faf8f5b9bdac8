"""`mix`, the default: a share of each strategy. benchmarks/mutants.py and power.py measure it."""

from regexam.fuzz.strategies.grammar import GrammarStrategy
from regexam.fuzz.strategies.mutate import MutateStrategy
from regexam.fuzz.strategies.nested import NestedStrategy
from regexam.fuzz.strategies.pairwise import PairwiseStrategy
from regexam.fuzz.strategies.tour import CorpusTour
from regexam.fuzz.strategies.trials import Target, Trial

_MUTATED_SHARE = 0.25
_PAIRWISE_SHARE = 0.35
# While the tour lasts, it takes this from the grammar's share.
_TOUR_SHARE = 0.2
# A nested pattern costs as much as thirty others.
_BATCHES_PER_NESTED_PATTERN = 20


class MixStrategy:
    def __init__(self, target: Target) -> None:
        self._mutate = MutateStrategy(target)
        self._grammar = GrammarStrategy(target, self._mutate.swarms)
        self._pairwise = PairwiseStrategy(target, self._mutate.swarms)
        self._tour = CorpusTour(target)
        self._nested = NestedStrategy(target, self._mutate.swarms, may_stall=False)

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        trials = [
            *self._mutate.batch(seed, index, round(size * _MUTATED_SHARE)),
            *self._pairwise.batch(seed, index, int(size * _PAIRWISE_SHARE)),
            *self._tour.batch(seed, index, int(size * _TOUR_SHARE)),
        ]
        left = size - len(trials)
        is_due = index % _BATCHES_PER_NESTED_PATTERN == _BATCHES_PER_NESTED_PATTERN // 2 - 1
        nested = int(is_due and left > 0 and self._nested.meets_backtracking())
        return [
            *trials,
            *self._grammar.batch(seed, index, left - nested),
            *self._nested.batch(seed, index, nested),
        ]
