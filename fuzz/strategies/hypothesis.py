"""`hypothesis`: the grammar, with Hypothesis making its choices."""

from tempfile import TemporaryDirectory

from hypothesis import HealthCheck, Phase, Verbosity, given, settings
from hypothesis import seed as with_seed
from hypothesis import strategies as st
from hypothesis.configuration import set_hypothesis_home_dir

from regexam.conformance.questions import Question
from regexam.fuzz.dice import Roll, seeded
from regexam.fuzz.grammar.swarm import Swarm
from regexam.fuzz.strategies.trials import Swarms, Target, Trial, make_trial

_FACES = 1 << 12
# Hypothesis now and then draws a constant from whatever source is imported, which would tie a batch
# to its process. No source has a constant in this range.
_LOWEST_FACE = 7**15
_DIE = st.integers(_LOWEST_FACE, _LOWEST_FACE + _FACES - 1)


def drawn_roll(draw: st.DrawFn) -> Roll:
    return lambda: (draw(_DIE) - _LOWEST_FACE) / _FACES


def drawn_swarm(draw: st.DrawFn, swarms: Swarms) -> Swarm:
    # The skew takes hundreds of rolls that are not worth shrinking, so one draw seeds them all.
    return swarms.draw(drawn_roll(draw), skew_roll=seeded(draw(_DIE)))


@st.composite
def _questions(draw: st.DrawFn, swarms: Swarms) -> Question:
    return drawn_swarm(draw, swarms).question()


class HypothesisStrategy:
    def __init__(self, target: Target) -> None:
        self._dialect = target.dialect
        self._swarms = Swarms(target)

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        roll = seeded("hypothesis", seed, index)
        drawn: list[Question] = []

        # The first example is always the simplest, so it is left out.
        @with_seed(roll())
        @settings(
            max_examples=size + 1,
            phases=[Phase.generate],
            database=None,
            deadline=None,
            derandomize=False,
            verbosity=Verbosity.quiet,
            suppress_health_check=list(HealthCheck),
        )
        @given(_questions(self._swarms))
        def collect(question: Question) -> None:
            drawn.append(question)

        # Hypothesis would otherwise leave its caches in the user's folder.
        with TemporaryDirectory() as caches:
            set_hypothesis_home_dir(caches)
            try:
                collect()
            finally:
                set_hypothesis_home_dir(None)
        return [make_trial(question, self._dialect, roll) for question in drawn[-size:]]
