"""`grammar`: new patterns from the dialect's grammar."""

from itertools import islice

from regexam.fuzz.dice import seeded
from regexam.fuzz.strategies.trials import Swarms, Target, Trial, make_trial


class GrammarStrategy:
    def __init__(self, target: Target, swarms: Swarms | None = None) -> None:
        self._dialect = target.dialect
        self._swarms = swarms or Swarms(target)

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        roll = seeded("grammar", seed, index)
        return [
            make_trial(swarm.question(), self._dialect, roll)
            for swarm in islice(self._swarms.stream(roll), size)
        ]
