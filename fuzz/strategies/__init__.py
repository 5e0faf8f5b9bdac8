"""The ways of choosing what to ask an engine."""

from collections.abc import Callable

from regexam.conformance.errors import InputError
from regexam.fuzz.strategies.coverage import CoverageStrategy
from regexam.fuzz.strategies.enumerate import EnumerateStrategy
from regexam.fuzz.strategies.grammar import GrammarStrategy
from regexam.fuzz.strategies.mix import MixStrategy
from regexam.fuzz.strategies.mutate import MutateStrategy
from regexam.fuzz.strategies.nested import NestedStrategy
from regexam.fuzz.strategies.operations import OperationsStrategy
from regexam.fuzz.strategies.pairwise import PairwiseStrategy
from regexam.fuzz.strategies.trials import Strategy, Target, Trial
from regexam.reference_engine.errors import did_you_mean

__all__ = [
    "DEFAULT_STRATEGY",
    "SEEDED_STRATEGIES",
    "STRATEGIES",
    "Strategy",
    "Target",
    "Trial",
    "make_strategy",
]


_SHARE_OF_OPERATIONS = 0.08


def _operations_strategy(target: Target) -> Strategy:
    if not target.operations:
        raise InputError(f"the engine has no operation but the search in common with {target.dialect.name}")
    return OperationsStrategy(target, MixStrategy(target), 1)


def _hypothesis_strategy(target: Target) -> Strategy:
    # Hypothesis is slow to load.
    from regexam.fuzz.strategies.hypothesis import HypothesisStrategy

    return HypothesisStrategy(target)


_MAKERS: dict[str, Callable[[Target], Strategy]] = {
    "mix": lambda target: OperationsStrategy(target, MixStrategy(target), _SHARE_OF_OPERATIONS),
    "grammar": GrammarStrategy,
    "mutate": MutateStrategy,
    "pairwise": PairwiseStrategy,
    "enumerate": EnumerateStrategy,
    "nested": NestedStrategy,
    "operations": _operations_strategy,
    "coverage": CoverageStrategy,
    "hypothesis": _hypothesis_strategy,
}
STRATEGIES = tuple(_MAKERS)
DEFAULT_STRATEGY = "mix"
# The others make every pattern from the grammar.
SEEDED_STRATEGIES = ("mix", "mutate", "operations", "coverage")


def make_strategy(name: str, target: Target) -> Strategy:
    """Takes tens of milliseconds, so keep the result. Give all its batches the same size."""
    if name not in STRATEGIES:
        hint = did_you_mean(name, STRATEGIES) or f"; the strategies are {', '.join(STRATEGIES)}"
        raise InputError(f"unknown strategy {name!r}{hint}")
    if not target.usable_modes:
        has = " and ".join(target.dialect.modes)
        raise InputError(f"the engine has no mode in common with {target.dialect.name}, which has {has}")
    return _MAKERS[name](target)
