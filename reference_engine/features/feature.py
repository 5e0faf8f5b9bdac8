"""A feature is a construct, an error, an open point or a gap, under a code that never changes."""

from typing import Literal, NamedTuple

from regexam.reference_engine import ascii
from regexam.reference_engine.rule import Probe

Kind = Literal["construct", "error", "open point", "gap"]


class Feature(NamedTuple):
    """A pattern that uses this feature also uses each of the more general ones that it is `within`.

    The `examples` are minimal, and may be in several syntaxes: a dialect has those that it reads
    with this code.
    """

    code: str
    kind: Kind
    meaning: str
    examples: tuple[Probe, ...] = ()
    within: tuple[str, ...] = ()


def _probes(examples: tuple[str | Probe, ...]) -> tuple[Probe, ...]:
    return tuple(Probe(each, "ab") if isinstance(each, str) else each for each in examples)


def construct(code: str, meaning: str, *examples: str | Probe, within: str = "") -> Feature:
    """`within` has codes with spaces between them. A bare pattern is asked on "ab"."""
    return Feature(code, "construct", meaning, _probes(examples), tuple(ascii.words(within)))


def error(code: str, meaning: str, *examples: str | Probe) -> Feature:
    return Feature(code, "error", meaning, _probes(examples))


def gap(code: str, meaning: str, *examples: str | Probe) -> Feature:
    return Feature(code, "gap", meaning, _probes(examples))


def open_point(code: str, meaning: str, *examples: str | Probe) -> Feature:
    return Feature(code, "open point", meaning, _probes(examples))
