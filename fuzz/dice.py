"""The one source of chance in generation: a function that returns a number in [0, 1).

A low roll always means the simpler choice, so Hypothesis can stand in for the dice and shrink.
"""

from collections.abc import Callable, Sequence
from math import floor
from random import Random
from typing import TypeVar

Roll = Callable[[], float]
_T = TypeVar("_T")


def seeded(*key: int | str) -> Roll:
    """The same rolls for the same key, in every process and version of Python."""
    return Random(repr(key)).random


def pick(roll: Roll, choices: Sequence[_T]) -> _T:
    return choices[floor(roll() * len(choices))]


def between(roll: Roll, least: int, most: int) -> int:
    return least + floor(roll() * (most - least + 1))


def chance(roll: Roll, probability: float) -> bool:
    return roll() >= 1 - probability
