"""Small patterns that put two kinds of thing together, listed so that they can be dealt without repeats.

The schemes are in the grammars' `notation`, with two more forms:

    ‹*name›       each of the symbol's common productions in turn
    ‹+name›       each of them all, even those that the dialect rejects

A plain ‹name› is left to chance, as ever. A production that needs a symbol which the family lacks, or
of which the dialect accepts nothing, is left out. So every family shares these schemes.
"""

from collections.abc import Sequence
from functools import cache
from itertools import chain, product
from math import prod

from regexam.fuzz.dice import Roll, pick
from regexam.fuzz.grammar.fitting import FittedGrammar
from regexam.fuzz.grammar.notation import Once, Part, Production, read_productions
from regexam.fuzz.grammar.writer import TERMINALS

_SCHEMES = r"""
sound       → 6×‹before›‹*item›‹*quantifier›‹after›  4×‹*item›‹loose›‹*follower›
              ‹bracket›‹*element›‹*element›]‹after-class›  ‹bracket›‹*named-set›‹category-char:1-6›]
              ‹bracket›‹edge-member›‹edge-member›‹edge-members›]‹after-class›
              (?[‹*term›‹*operator›‹*term›‹more-terms›])
              3×‹before›‹*wrapper›‹filling›‹*construct›‹filling›‹close›‹repeated›‹after›
              ‹before›‹open›‹filling›‹*construct›‹filling›‹close›‹unrolled›‹after›
              3×‹before›‹*wrapper›‹stuffing›‹close›‹*repeat-or-not›‹after›
              ‹filling›‹*construct›‹filling›‹*construct›‹after›  2×‹filling›‹*construct›‹filling›
              2×‹*wrapper›‹held›‹close›‹*use›‹maybe-repeated›‹char›
              ‹+at-limit›
# Each of these is then cut short or given a slip.
flawed      → 8×‹+spelling›

before      → 5×∅  3×^  ‹char›
after       → 2×∅  4×‹char›  2×$  ‹set›  ‹char›‹char›
after-class → 4×∅  ‹quantifier›‹after›
loose       → ‹quantifier›  2×‹optional›  2×+  *
maybe-repeated → ∅  2×‹optional›  ‹quantifier›
# Enough copies of a group for a compiler to make a loop of them again.
unrolled    → {4}  {5}+  {4,}  {1,5}  {2,6}?  {4,7}
repeat-or-not → ∅  ‹*quantifier›

item        → ‹char›  ‹char›  [^‹edge-char›]  [^‹class-char›]  .  .  [‹members›]  [^‹members›]
              [‹low›-‹high›]  ‹bracket›‹class-char›‹class-char›]
              ‹*shorthand›  ‹*sequence-type›  \‹property-letter›{‹*property-name›}
              (?[‹set-expression›])
property-letter → 2×p  P
follower    → ‹*item›  ‹*anchor›  ‹open›‹single›‹or›‹single›‹close›‹repeated›‹char›  ‹lookaround›
              ‹open›‹single›‹or›‹close›‹repeated›‹char›  ‹single›‹optional›‹single›

bracket     → 2×[  [^
named-set   → ‹*shorthand›  [:‹*posix-name›:]  [:^‹*class-name›:]  \‹property-letter›{‹*property-name›}
element     → ‹*named-set›  ‹class-char›  ‹low›-‹high›  ‹edge-char›  ‹edge-low›-‹high›  ‹far-char›
edge-member → ‹edge-char›  ‹edge-low›-‹high›
edge-members → ∅  ‹scattered:4-14›
term        → ‹shorthand›  ‹property›  !‹property›  [‹members›]  [^‹members›]  ![‹edge-low›-‹high›]
              [‹edge-low›-‹high›]  (‹set-expression›)  !(‹property›‹operator›‹operand›)  [\s\S]  [^\s\S]
more-terms  → 2×∅  ‹operator›‹operand›

wrapper     → ‹*open›  ‹*ahead›  ‹*behind›  (?‹condition›  (?‹condition›
filling     → 4×∅  3×‹char›  2×‹char›?  ‹run›  ‹char›‹or›  ‹or›‹char›  0.5×‹or›
stuffing    → ‹bare›  ‹run›  ‹held›  ‹char›‹or›‹word›  1.5×‹dot-run›  ‹char›‹or›  ‹or›‹char›  ‹piece›
construct   → ‹*anchor›  ‹*ahead›‹bare›)  ‹*behind›‹bounded›)  ‹*verb›  ‹*recursion›  ‹*extension›
              ‹reference›  ‹captured›  ‹run›  ‹open›‹run›‹close›‹quantifier›  (?‹condition›‹bare›|‹held›)
held        → 3×‹capture›‹char›‹close›  ‹captured›  ‹capture›‹char›‹close›‹or›‹char›  ‹char›‹captured›
use         → ‹reference›  ‹reference›  ‹call›  ‹conditional›  ‹scan›

spelling    → ‹+code›  ‹+edge-code›  ‹+odd-escape›  ‹+property›  a‹+odd-count›  a{‹bounds›}  ‹+odd-class›
              ‹+named›a)  ‹+reference›  ‹+call›  (?‹+condition›a)  ‹+verb›  ‹+callout›  ‹+setting›  ‹+filler›
              (?‹+options›)  ‹+scan›  [‹+member›]  (?[‹+operand›])  ‹+open›a)  ‹+ahead›a)  ‹+behind›a)
"""
_DECKS = read_productions(_SCHEMES)
# These are dealt wherever a production that is dealt has them.
_ALWAYS_DEALT = ("greedy", "bounds", "posix-name")
# Beside its symbol's likeliest production. Rarer ones are mostly other spellings.
_COMMON_SHARE = 0.05

Card = tuple[Part, ...]


class Scheme:
    """Each of its `size` cards is the parts of a pattern."""

    def __init__(self, production: Production, slots: Sequence[Sequence[Card]]) -> None:
        self.weight = round(production.weight)
        self.size = prod(map(len, slots))
        self._slots = slots

    def card(self, number: int) -> Card:
        parts: list[Part] = []
        for slot in self._slots:
            number, place = divmod(number, len(slot))
            parts += slot[place]
        return tuple(parts)


class Decks:
    """The schemes as far as one dialect has them, in one mode."""

    def __init__(self, fitted: FittedGrammar) -> None:
        self._fitted = fitted
        self._cards = cache(self._list_cards)
        self._choices = cache(self._list_choices)
        self.sound, self.flawed = (self._schemes(symbol) for symbol in ("sound", "flawed"))

    def settled(self, card: Card, roll: Roll) -> Card:
        """With the choices made that the schemes leave to chance. Only the grammar's symbols remain."""
        parts: list[Part] = []
        for part in card:
            if isinstance(part, Once) and part.symbol in _DECKS:
                parts += self.settled(pick(roll, self._choices(part.symbol)), roll)
            else:
                parts.append(part)
        return tuple(parts)

    def _schemes(self, symbol: str) -> list[Scheme]:
        schemes = (Scheme(one, [*map(self._cards, one.parts)]) for one in _DECKS[symbol])
        return [scheme for scheme in schemes if scheme.size]

    def _list_choices(self, symbol: str) -> list[Card]:
        return [card for one in _DECKS[symbol] for card in self._spread(one.parts) * round(2 * one.weight)]

    def _spread(self, parts: Sequence[Part]) -> list[Card]:
        return [tuple(chain(*cards)) for cards in product(*map(self._cards, parts))]

    def _list_cards(self, part: Part) -> list[Card]:
        if isinstance(part, str) or part.symbol in TERMINALS:
            return [(part,)]
        symbol = part.symbol.lstrip("*+")
        if symbol == part.symbol:
            return [(part,)] if symbol in _DECKS or self._fitted.accepted(symbol) else []
        if symbol in _DECKS:
            return [card for one in _DECKS[symbol] for card in self._spread(one.parts)]
        accepted = self._fitted.accepted(symbol)
        if not accepted:
            return []
        if part.symbol.startswith("+"):
            return [one.parts for one in self._fitted.grammar.productions[symbol]]
        least = _COMMON_SHARE * max(one.weight for one in accepted)
        return [card for one in accepted if one.weight >= least for card in self._spread(_dealt(one.parts))]


def _dealt(parts: Card) -> Card:
    return tuple(
        Once(f"*{part.symbol}") if isinstance(part, Once) and part.symbol in _ALWAYS_DEALT else part
        for part in parts
    )
