"""Fits a family's grammar to one dialect, by putting a sample of each production to the parser."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable
from functools import cache
from itertools import accumulate
from operator import mul

from regexam.conformance.files.corpus_cache import cached_rows
from regexam.fuzz.dice import pick, seeded
from regexam.fuzz.grammar.notation import START, Grammar, Production
from regexam.fuzz.grammar.writer import Writer
from regexam.reference_engine.compiler import parse_pattern
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import PatternError
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.syntax import load

# What the dialect rejects is still written now and then, to compare rejections. So is what it leaves
# open, where a crash is still wrong.
_REJECTED, _OPEN, _DEFINED = 0.02, 0.1, 1.0
_CONTEXTS = 6
_SKEWS = (1, 1, 1, 1, 1, 0.05, 0.05, 0.05, 3, 8)
# In how many ways each symbol's weights can be skewed. Each takes one stretch of the tape.
SKEW_COUNT = 96
_TAPE = [pick(roll, _SKEWS) for roll in [seeded("skews")] * 4096]

# Productions, and their running total weights.
Choices = tuple[list[Production], list[float]]
# The production to take for each symbol on the way down from the start.
_Path = dict[str, Production]
# Whether the engine answers "unsupported" to a pattern in a mode.
Declines = Callable[[str, Mode], bool]


class FittedGrammar:
    """`weights` has for each symbol those of its productions, in one dialect and mode."""

    def __init__(self, grammar: Grammar, mode: Mode, weights: dict[str, list[float]]) -> None:
        self.grammar = grammar
        self.mode = mode
        self.weights = weights
        self.skewed = cache(self._skewed)
        self._choices = cache(self._list_choices)

    def _skewed(self, symbol: str, closing: bool, skew: int) -> Choices:
        productions, weights = self._choices(symbol, closing)
        first = skew * (len(_TAPE) - len(weights)) // SKEW_COUNT
        return productions, [*accumulate(map(mul, weights, _TAPE[first : first + len(weights)]))]

    def _list_choices(self, symbol: str, closing: bool) -> tuple[list[Production], list[float]]:
        """Its productions, or only the closing ones, and their weights."""
        weighed = dict(zip(self.grammar.productions[symbol], self.weights[symbol], strict=True))
        productions = [one for one in weighed if not closing or one in self.grammar.closing]
        return productions, [weighed[one] for one in productions]

    def accepted(self, symbol: str) -> list[Production]:
        """Its productions that the dialect does not reject. A symbol of another family has none."""
        weighed = zip(self.grammar.productions.get(symbol, ()), self.weights.get(symbol, ()), strict=True)
        return [one for one, weight in weighed if weight > one.weight * _REJECTED]


def grammar_for(dialect: Dialect) -> Grammar:
    grammar: Grammar = load(dialect.syntax.grammar)
    return grammar


def fit(dialect: Dialect, mode: Mode, is_declined: Declines) -> FittedGrammar:
    grammar = grammar_for(dialect)
    shares = _shares(grammar, dialect, mode, is_declined)
    weights = {
        symbol: [one.weight * shares[one] for one in productions]
        for symbol, productions in grammar.productions.items()
    }
    return FittedGrammar(grammar, mode, weights)


def fit_builtin(dialect: Dialect, mode: Mode) -> FittedGrammar:
    """For an engine that declines nothing. The weights are the same in every run, so they are kept."""
    rows = cached_rows(
        f"weights-in-{dialect.name}-{mode}",
        lambda: list(fit(dialect, mode, lambda *_: False).weights.items()),
    )
    return FittedGrammar(grammar_for(dialect), mode, dict(rows))


def _shares(grammar: Grammar, dialect: Dialect, mode: Mode, is_declined: Declines) -> dict[Production, float]:
    """Tries each production in a few contexts, valid ones first. It gets its best sample's share."""
    shares: dict[Production, float] = defaultdict(lambda: _REJECTED)
    visits: Counter[str] = Counter()
    valid: deque[tuple[str, _Path]] = deque([(START, {})])
    doubtful: deque[tuple[str, _Path]] = deque()
    while valid or doubtful:
        symbol, context = (valid or doubtful).popleft()
        if symbol in context or symbol not in grammar.productions or visits[symbol] == _CONTEXTS:
            continue
        visits[symbol] += 1
        for production in grammar.productions[symbol]:
            path = {**context, symbol: production}
            if shares[production] < _DEFINED:
                sample = _sample(grammar, path, mode)
                share = _REJECTED if is_declined(sample, mode) else _share_of(sample, dialect, mode)
                shares.update({taken: share for taken in path.values() if shares[taken] < share})
            pending = valid if shares[production] == _DEFINED else doubtful
            pending.extend((used, path) for used in dict.fromkeys(production.symbols))
    return shares


def _share_of(pattern: str, dialect: Dialect, mode: Mode) -> float:
    try:
        return _OPEN if parse_pattern(pattern, dialect, (), mode).open_points else _DEFINED
    except PatternError:
        return _REJECTED


def _sample(grammar: Grammar, path: _Path, mode: Mode) -> str:
    """The simplest pattern that takes the path."""

    def simplest(symbol: str, _closing: bool) -> Production:
        return grammar.productions[symbol][0]

    forced = {symbol: production.parts for symbol, production in path.items()}
    return Writer(grammar, simplest, lambda: 0.0, "a", mode, room=0, forced=forced).write(START)
