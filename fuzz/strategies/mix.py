"""`mix`, the default: a share of each strategy. benchmarks/mutants.py and power.py measure it."""

from regexam.conformance.questions import Question, Request
from regexam.fuzz.strategies.grammar import GrammarStrategy
from regexam.fuzz.strategies.mutate import MutateStrategy
from regexam.fuzz.strategies.nested import NestedStrategy
from regexam.fuzz.strategies.pairwise import PairwiseStrategy
from regexam.fuzz.strategies.tour import CorpusTour
from regexam.fuzz.strategies.trials import PatternStrategy, Target, Trial

_MUTATED_SHARE = 0.2
_PAIRWISE_SHARE = 0.48
# While the tour lasts, it takes this from the grammar's share.
_TOUR_SHARE = 0.2
# A nested pattern costs as much as thirty others.
_BATCHES_PER_NESTED_PATTERN = 20


class MixStrategy(PatternStrategy):
    def __init__(self, target: Target) -> None:
        super().__init__(target)
        self._mutate = MutateStrategy(target)
        self._grammar = GrammarStrategy(target, self._mutate.swarms)
        self._pairwise = PairwiseStrategy(target, self._mutate.swarms)
        self._tour = CorpusTour(target)
        self._nested = NestedStrategy(target, self._mutate.swarms, may_stall=False)

    def patterns(self, seed: int, index: int, size: int) -> list[Question | Request]:
        chosen: list[Question | Request] = [
            *self._mutate.patterns(seed, index, round(size * _MUTATED_SHARE)),
            *self._pairwise.patterns(seed, index, int(size * _PAIRWISE_SHARE)),
            *self._tour.patterns(seed, index, int(size * _TOUR_SHARE)),
        ]
        return [*chosen, *self._grammar.patterns(seed, index, size - len(chosen))]

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        trials = super().batch(seed, index, size)
        is_due = index % _BATCHES_PER_NESTED_PATTERN == _BATCHES_PER_NESTED_PATTERN // 2 - 1
        if is_due and trials and self._nested.meets_backtracking():
            trials[-1:] = self._nested.batch(seed, index, 1)
        return trials
