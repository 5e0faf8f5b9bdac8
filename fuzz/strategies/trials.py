"""What every strategy is given, and what it makes."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from regexam.conformance.gate.codes import pattern_code
from regexam.conformance.oracle import Ruling, compile_or_rule, excluded_in
from regexam.conformance.questions import Question, Request, Subject
from regexam.fuzz.dice import Roll, pick, seeded
from regexam.fuzz.grammar.fitting import FittedGrammar, fit, fit_builtin
from regexam.fuzz.grammar.flags import FlagChooser
from regexam.fuzz.grammar.swarm import Swarm
from regexam.fuzz.subjects import derive_subjects
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import builtin_dialect
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Program

_PATTERNS_A_SWARM = 14
_MODE_WEIGHTS: dict[Mode, int] = {"text": 2, "bytes": 1}


@dataclass(frozen=True)
class Target:
    """The engine to be fuzzed, as far as strategies need to know it.

    `seeds` are patterns to mutate. `own_seeds` are the user's, which get half of the mutations
    however few they are. `declined` has the codes of patterns that the engine does not support.
    """

    dialect: Dialect
    flags: frozenset[str]
    modes: tuple[Mode, ...]
    seeds: tuple[Request, ...] = ()
    engine_spec: str = ""
    own_seeds: tuple[Request, ...] = ()
    declined: frozenset[str] = frozenset()
    # Those beside the search that both the engine and the dialect have.
    operations: tuple[Operation, ...] = ()

    def declines(self, pattern: str, mode: Mode) -> bool:
        if self.declined and pattern_code(pattern, (), mode) in self.declined:
            return True
        return self.excludes(Question(pattern, mode=mode))

    def fitted_grammar(self, mode: Mode) -> FittedGrammar:
        if not self.declined and builtin_dialect(self.dialect.name) is self.dialect:
            return fit_builtin(self.dialect, mode)
        return fit(self.dialect, mode, self.declines)

    def excludes(self, asked: Question | Request) -> bool:
        dialect = self.dialect
        return bool(dialect.excluded and excluded_in(compile_or_rule(asked, dialect), dialect))

    @property
    def usable_flags(self) -> frozenset[str]:
        return self.dialect.flags.intersection(self.flags)

    @property
    def usable_modes(self) -> list[Mode]:
        return [mode for mode in self.dialect.modes if mode in self.modes]


class Trial(NamedTuple):
    """A request, with the reference's program for it or its reason for having none."""

    request: Request
    compiled: Program | Ruling


class Strategy(Protocol):
    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        """`size` trials, which depend on nothing but the arguments and the target."""


class AtBounds(Question):
    """A pattern that gets more of its subjects at the bounds of its repeats and sets."""

    __slots__ = ()


class PatternStrategy(ABC):
    """A strategy that chooses patterns, and leaves their subjects to `make_trials`."""

    def __init__(self, target: Target) -> None:
        self._dialect = target.dialect

    @abstractmethod
    def patterns(self, seed: int, index: int, size: int) -> Sequence[Question | Request]: ...

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        return make_trials(self.patterns(seed, index, size), self._dialect, seeded("subjects", seed, index))


def make_trial(asked: Question | Request, dialect: Dialect, roll: Roll) -> Trial:
    return make_trials([asked], dialect, roll)[0]


def make_trials(asked: Sequence[Question | Request], dialect: Dialect, roll: Roll) -> list[Trial]:
    """Compiles each pattern and derives subjects, which follow a request's own."""
    # One kind of work at a time is quicker, as its code stays in the processor's caches.
    programs = [compile_or_rule(each, dialect) for each in asked]
    trials = []
    for each, compiled in zip(asked, programs, strict=True):
        given = each.subjects if isinstance(each, Request) else ()
        if isinstance(compiled, Ruling):
            # A rejection is the same for every subject.
            subjects = given[:1] or (Subject(""),)
        else:
            subjects = derive_subjects(compiled.pattern, each.mode, roll, thorough=type(each) is AtBounds)
            if given:
                subjects = tuple(dict.fromkeys(given + subjects))
        trials.append(Trial(Request(each.pattern, each.flags, each.mode, subjects, each.operation), compiled))
    return trials


class Swarms:
    """The grammar fitted to a target, in each mode that the target has."""

    def __init__(self, target: Target) -> None:
        self._flags = FlagChooser(target.usable_flags)
        self.fitted = {mode: target.fitted_grammar(mode) for mode in target.usable_modes}
        # Each mode as often as it is to be asked.
        self.modes = [mode for mode in self.fitted for _ in range(_MODE_WEIGHTS[mode])]

    def draw(self, roll: Roll, mode: Mode | None = None, skew_roll: Roll | None = None) -> Swarm:
        return Swarm(self.fitted[mode or pick(roll, self.modes)], self._flags, roll, skew_roll)

    def stream(self, roll: Roll, mode: Mode | None = None) -> Iterator[Swarm]:
        """The swarm for each pattern in turn, without end."""
        while True:
            yield from [self.draw(roll, mode)] * _PATTERNS_A_SWARM
