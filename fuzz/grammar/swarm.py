"""Swarm testing: a few patterns at a time share an alphabet, flags, a size and a skewed grammar.

Most productions are all but switched off and a few are favoured, so that rare features meet.
"""

from bisect import bisect
from collections.abc import Iterable, Mapping, Sequence
from math import floor

from regexam.conformance.questions import Question
from regexam.fuzz.dice import Roll, between, chance, pick
from regexam.fuzz.grammar.alphabets import draw_alphabet
from regexam.fuzz.grammar.fitting import SKEW_COUNT, Choices, FittedGrammar
from regexam.fuzz.grammar.flags import FlagChooser
from regexam.fuzz.grammar.notation import START, Part, Production
from regexam.fuzz.grammar.writer import Writer

_ROOMS = (4, 6, 8, 8, 11, 14, 20, 30)
_NEAR_VALID_SHARE = 0.07


class Swarm:
    """`roll` writes the patterns. `skew_roll` skews the grammar; by default it is the same."""

    def __init__(
        self, fitted: FittedGrammar, flags: FlagChooser, roll: Roll, skew_roll: Roll | None = None
    ) -> None:
        self.mode = fitted.mode
        self.alphabet = draw_alphabet(roll, fitted.mode)
        self._fitted = fitted
        self._roll = roll
        self._skew_roll = skew_roll or roll
        self._flags = flags
        self._favourite_flags = flags.favourites(roll)
        self._room = pick(roll, _ROOMS)
        # For each symbol met so far.
        self._open: dict[str, Choices] = {}
        self._closing: dict[str, Choices] = {}

    def pattern(self) -> str:
        """Usually valid; now and then one slip away from valid."""
        text = self.undamaged_pattern()
        return self.damaged(text) if chance(self._roll, _NEAR_VALID_SHARE) else text

    def undamaged_pattern(self) -> str:
        """As the grammar writes it, which the dialect accepts about nine times in ten."""
        grammar = self._fitted.grammar
        return Writer(grammar, self._choose, self._roll, self.alphabet, self.mode, self._room).write(START)

    def damaged(self, pattern: str) -> str:
        """The pattern with one slip of the kind that parsers must notice."""
        at = between(self._roll, 0, len(pattern))
        before, char, after = pattern[:at], pattern[at : at + 1], pattern[at + 1 :]
        stray = self.fragment("slip", self.alphabet, 0, ())
        slips = (
            before + after,
            *[before + stray + char + after] * 4,
            before + stray + after,
            before + char + char + after,
            before + after[:1] + char + after[1:],
            before,
        )
        return pick(self._roll, slips)

    def fragment(
        self,
        symbol: str,
        alphabet: str,
        groups: int,
        names: Sequence[str],
        forced: Mapping[str, tuple[Part, ...]] | None = None,
    ) -> str:
        """A small piece for a pattern that has these letters and groups."""
        grammar = self._fitted.grammar
        writer = Writer(
            grammar,
            self._choose,
            self._roll,
            alphabet,
            self.mode,
            4,
            groups=groups,
            names=names,
            forced=forced,
        )
        return writer.write(symbol)

    def flags(self, pattern: str, beside: Iterable[str] = ()) -> tuple[str, ...]:
        favourites = [flag for flag in self._favourite_flags if chance(self._roll, 0.8)]
        return self._flags.for_pattern(pattern, [*beside, *favourites], self._roll)

    def question(self) -> Question:
        """A pattern with its flags and mode, and as yet no subject."""
        pattern = self.pattern()
        return Question(pattern, self.flags(pattern), self.mode)

    def _choose(self, symbol: str, closing: bool) -> Production:
        tables = self._closing if closing else self._open
        if symbol not in tables:
            tables[symbol] = self._fitted.skewed(symbol, closing, floor(self._skew_roll() * SKEW_COUNT))
        productions, totals = tables[symbol]
        return productions[bisect(totals, self._roll() * totals[-1])]
