"""`enumerate`: all small patterns in order, without flags, each on all short strings of a and b."""

from itertools import product

from regexam.conformance.questions import Request, Subject
from regexam.fuzz.dice import seeded
from regexam.fuzz.grammar.fitting import grammar_for
from regexam.fuzz.grammar.small import SmallPatterns
from regexam.fuzz.strategies.trials import Target, Trial, make_trial

_SUBJECTS = tuple(Subject("".join(text)) for length in range(4) for text in product("ab", repeat=length))


class EnumerateStrategy:
    """The seed changes only the subjects that are derived besides."""

    def __init__(self, target: Target) -> None:
        self._dialect = target.dialect
        self._mode = target.usable_modes[0]
        self._patterns = SmallPatterns(grammar_for(target.dialect))

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        roll = seeded("enumerate", seed, index)
        return [
            make_trial(Request(self._patterns[rank], (), self._mode, _SUBJECTS), self._dialect, roll)
            for rank in range(index * size, (index + 1) * size)
        ]
