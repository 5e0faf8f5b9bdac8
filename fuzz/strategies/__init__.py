"""The ways of choosing what to ask an engine."""

from importlib import import_module
from typing import cast

from regexam.conformance.errors import InputError
from regexam.fuzz.strategies.trials import Strategy, Target, Trial
from regexam.reference_engine.dialect import did_you_mean

__all__ = ["DEFAULT_STRATEGY", "STRATEGIES", "Strategy", "Target", "Trial", "make_strategy"]

DEFAULT_STRATEGY = "mix"
STRATEGIES = (DEFAULT_STRATEGY, "grammar", "mutate", "enumerate", "coverage", "hypothesis")


def make_strategy(name: str, target: Target) -> Strategy:
    """Takes tens of milliseconds, so keep the result. Give all its batches the same size."""
    if name not in STRATEGIES:
        hint = did_you_mean(name, STRATEGIES) or f"; the strategies are {', '.join(STRATEGIES)}"
        raise InputError(f"unknown strategy {name!r}{hint}")
    if not target.usable_modes:
        has = " and ".join(target.dialect.modes)
        raise InputError(f"{target.dialect.name} has only {has} mode, which the engine lacks")
    # Imported on demand: Hypothesis is slow to load.
    module = import_module(f"{__name__}.{name}")
    return cast(Strategy, getattr(module, f"{name.title()}Strategy")(target))
