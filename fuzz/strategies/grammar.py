"""`grammar`: new patterns from the dialect's grammar."""

from itertools import islice

from regexam.conformance.questions import Question
from regexam.fuzz.dice import seeded
from regexam.fuzz.strategies.trials import PatternStrategy, Swarms, Target


class GrammarStrategy(PatternStrategy):
    def __init__(self, target: Target, swarms: Swarms | None = None) -> None:
        super().__init__(target)
        self._swarms = swarms or Swarms(target)

    def patterns(self, seed: int, index: int, size: int) -> list[Question]:
        roll = seeded("grammar", seed, index)
        return [swarm.question() for swarm in islice(self._swarms.stream(roll), size)]
