"""Reads the notation that the grammars are written in.

    name → first  3×second  0.5×third
        fourth

White space separates a symbol's productions, and `3×` is a weight. The first production is the
simplest. All ASCII is pattern text, and the rest is notation:

    ‹name›        a symbol, or a terminal that `writer` computes
    ‹name:2-5›    two to five of them
    ‹=name›       the same text wherever it stands in one pattern
    ␣ ␤ ∅         a space, a line feed, nothing

A line that starts with # is a comment. A later definition of a symbol replaces an earlier one.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

START = "pattern"

_DEFINITION = re.compile(r"^(\S+) +→(.*(?:\n .*)*)", re.MULTILINE)
_REFERENCE = re.compile(r"‹(=?)([*+]?[a-z0-9-]+)(?::(\d+)-(\d+))?›")
_BLANKS = str.maketrans({"␣": " ", "␤": "\n", "∅": ""})


class Several(NamedTuple):
    symbol: str
    least: int
    most: int


class Same(NamedTuple):
    symbol: str


class Once(NamedTuple):
    symbol: str


Part = str | Once | Several | Same


@dataclass(frozen=True, slots=True, eq=False)
class Production:
    weight: float
    parts: tuple[Part, ...]

    @property
    def symbols(self) -> list[str]:
        return [part.symbol for part in self.parts if not isinstance(part, str)]


@dataclass(frozen=True, eq=False)
class Grammar:
    productions: Mapping[str, tuple[Production, ...]]
    # The productions that finish without recursion; they end a pattern that has grown enough.
    closing: frozenset[Production]
    # The characters that take a backslash, outside and inside a class.
    specials: str
    class_specials: str
    # The productions of `single`, `quantifier`, `anchor` and `open` for the list of all small patterns.
    small: str


def read_grammar(*texts: str, specials: str, class_specials: str, small: str = "") -> Grammar:
    productions = read_productions(*texts)
    return Grammar(productions, _closing(productions), specials, class_specials, small)


def read_productions(*texts: str) -> dict[str, tuple[Production, ...]]:
    return {
        symbol: tuple(map(_read_production, body.split()))
        for text in texts
        for symbol, body in _DEFINITION.findall(text)
    }


def _read_production(written: str) -> Production:
    weight, _, template = written.rpartition("×")
    parts: list[Part] = []
    position = 0
    for reference in _REFERENCE.finditer(template):
        same, symbol, least, most = reference.groups()
        parts.append(template[position : reference.start()].translate(_BLANKS))
        parts.append(
            Several(symbol, int(least), int(most)) if most else Same(symbol) if same else Once(symbol)
        )
        position = reference.end()
    parts.append(template[position:].translate(_BLANKS))
    return Production(float(weight or 1), tuple(part for part in parts if part))


def _closing(productions: Mapping[str, tuple[Production, ...]]) -> frozenset[Production]:
    uses = {symbol: {used for one in some for used in one.symbols} for symbol, some in productions.items()}
    recursive = set(uses)
    while finite := {symbol for symbol in recursive if recursive.isdisjoint(uses[symbol])}:
        recursive -= finite
    return frozenset(
        production
        for some in productions.values()
        for production in some
        if production is some[0] or recursive.isdisjoint(production.symbols)
    )
