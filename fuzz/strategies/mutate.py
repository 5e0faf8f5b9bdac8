"""`mutate`: edits of the corpus, the rules' probes and the user's own patterns."""

from regexam.conformance.questions import Request
from regexam.fuzz.dice import Roll, chance, pick, seeded
from regexam.fuzz.strategies.mutation import LONGEST_PARENT, Mutator
from regexam.fuzz.strategies.seeds import askable, probe_requests
from regexam.fuzz.strategies.trials import PatternStrategy, Swarms, Target


class MutateStrategy(PatternStrategy):
    """The first batches ask the user's patterns and the probes as they are."""

    def __init__(self, target: Target) -> None:
        super().__init__(target)
        self._own = askable(target.own_seeds, target)
        probes = probe_requests(target)
        self.openers = self._own + probes
        self._parents = [seed for seed in probes + askable(target.seeds, target) if _is_small(seed)]
        self.mutator = Mutator(target.dialect, self._parents)
        self.swarms = Swarms(target)
        self._modes = target.usable_modes

    def patterns(self, seed: int, index: int, size: int) -> list[Request]:
        roll = seeded("mutate", seed, index)
        requests = self.openers[index * size : (index + 1) * size]
        swarms = {mode: self.swarms.stream(roll, mode) for mode in self._modes}
        while len(requests) < size:
            parent = self.parent(roll)
            requests.append(self.mutator.mutated(parent, next(swarms[parent.mode]), roll))
        return requests

    def parent(self, roll: Roll) -> Request:
        return pick(roll, self._own if self._own and chance(roll, 0.5) else self._parents)


def _is_small(seed: Request) -> bool:
    return max(len(seed.pattern), *(len(subject.text) for subject in seed.subjects)) <= LONGEST_PARENT
