"""`pairwise`: small patterns that bring together two features which the campaign has not yet tried together.

Nothing is remembered. Each scheme is a deck of pairs, which the seed shuffles and the pattern's number
deals, so no pair comes again until all have come, however the batches are shared out.
"""

from regexam.conformance.questions import Question
from regexam.fuzz.dice import Roll, between, chance, seeded, shuffled
from regexam.fuzz.grammar.decks import Card, Decks, Scheme
from regexam.fuzz.grammar.notation import START
from regexam.fuzz.grammar.swarm import Swarm
from regexam.fuzz.strategies.trials import AtBounds, PatternStrategy, Swarms, Target

# These change the code that the commonest items run. Any other flag has a weight of 1, and so has each blank.
_FLAG_WEIGHTS = {"caseless": 7, "dotall": 3, "ucp": 9}
_BLANKS = 9


class PairwiseStrategy(PatternStrategy):
    def __init__(self, target: Target, swarms: Swarms | None = None) -> None:
        super().__init__(target)
        self._swarms = swarms or Swarms(target)
        self._decks = {mode: Decks(fitted) for mode, fitted in self._swarms.fitted.items()}
        self._rounds = {mode: _round_of(decks) for mode, decks in self._decks.items()}
        flags = sorted(target.usable_flags)
        self._flags = [[flag] for flag in flags for _ in range(_FLAG_WEIGHTS.get(flag, 1))] + [[]] * _BLANKS

    def patterns(self, seed: int, index: int, size: int) -> list[Question]:
        roll = seeded("pairwise", seed, index)
        # Each mode has decks of its own, and takes whole batches in turn.
        modes = self._swarms.modes
        mode, place = modes[index % len(modes)], index % len(modes)
        earlier = index // len(modes) * modes.count(mode) + modes[:place].count(mode)
        numbers = range(earlier * size, (earlier + 1) * size)
        swarms = zip(numbers, self._swarms.stream(roll, mode), strict=False)
        return [self._question(seed, number, swarm, roll) for number, swarm in swarms]

    def _question(self, seed: int, number: int, swarm: Swarm, roll: Roll) -> Question:
        decks, places = self._decks[swarm.mode], self._rounds[swarm.mode]
        rounds, place = divmod(number, len(places))
        scheme, rank = places[place]
        turn = rounds * scheme.weight + rank
        dealt = shuffled(turn, scheme.size, seed)
        pattern = _written(decks.settled(scheme.card(dealt), roll), swarm)
        if is_flawed := scheme in decks.flawed:
            is_cut = chance(roll, 0.4)
            pattern = pattern[: between(roll, 1, len(pattern))] if is_cut else swarm.damaged(pattern)
        # Each time that the deck is gone through, a card has the next flag.
        flag = self._flags[shuffled(dealt + turn // scheme.size, len(self._flags), seed)]
        return (Question if is_flawed else AtBounds)(pattern, swarm.flags(pattern, flag), swarm.mode)


def _round_of(decks: Decks) -> list[tuple[Scheme, int]]:
    """Each scheme as often as its weight says, with the count of its earlier places."""
    return [(scheme, rank) for scheme in decks.sound + decks.flawed for rank in range(scheme.weight)]


def _written(card: Card, swarm: Swarm) -> str:
    return swarm.fragment(START, swarm.alphabet, 0, (), {START: card})
