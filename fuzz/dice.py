"""The one source of chance in generation: a function that returns a number in [0, 1).

A low roll always means the simpler choice, so Hypothesis can stand in for the dice and shrink.
"""

from collections.abc import Callable, Sequence
from math import floor, gcd
from random import Random
from typing import TypeVar

Roll = Callable[[], float]
_T = TypeVar("_T")
# A stride of this share of a deck keeps any run of cards evenly spread over it.
_GOLDEN_SECTION = 0.618


def seeded(*key: int | str) -> Roll:
    """The same rolls for the same key, in every process and version of Python."""
    return Random(repr(key)).random


def pick(roll: Roll, choices: Sequence[_T]) -> _T:
    return choices[floor(roll() * len(choices))]


def between(roll: Roll, least: int, most: int) -> int:
    return least + floor(roll() * (most - least + 1))


def chance(roll: Roll, probability: float) -> bool:
    return roll() >= 1 - probability


def shuffled(turn: int, size: int, seed: int) -> int:
    """Any `size` turns in a row give each number below `size` once."""
    stride = int(size * _GOLDEN_SECTION)
    while gcd(stride, size) != 1:
        stride += 1
    return (seed * 7919 + turn) * stride % size
