"""`nested`: repeats that can divide a word in very many ways, on long words that nearly match.

That is where engines switch on caches of failed states, and take shortcuts. What a cache may wrongly
overlook (counts, captures, assertions) is put inside the loops and after them.
"""

from regexam.conformance.oracle import Ruling, compile_or_rule, rule_on_subject
from regexam.conformance.questions import HardRequest, NoResult, Question, Subject
from regexam.fuzz.dice import Roll, between, chance, pick, seeded
from regexam.fuzz.grammar.swarm import Swarm
from regexam.fuzz.strategies.trials import Swarms, Target, Trial, make_trial
from regexam.fuzz.subjects import NearMisses
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.program import Method, Program

# In each, X is a letter of the word, Q a quantifier, and Y the body so far. The dialect prunes them.
_LETTERS = r"a a a [ab] [a-z] \w . [^:] (a) (a|b)"
_QUANTIFIERS = "+ + + * * +? *? {1,} {2,} {1,9} {0,30} {2,40}?"
_AMBIGUOUS = "XQ XQ XQX? X?XQ X|XX X|X X|XQ XXQ|X X{1,2} X{1,3} X?X? XQ-?"
_LOOPS = "(Y)Q (Y)Q (?:Y)Q"
_INSIDE = r"""
(?=X)(?:Y) (?!:)(?:Y) (?:Y)(?<=X) (?:Y)(?<!:) (?:Y)\B Y|(?>XX)
Y|X++: (Y)Q (?:Y)Q Y|(b) (?:Y)\1? (?:Y)(?(1)|b?) Y|
"""
_AROUND = r"^Y XY (X)Y (X?)Y (XQ)Y \bY Y(?:Y)? (?:Y){2} (?:Y|b)"
_ENDINGS = r": : :/ $ b: \1: :\1 \1$ (?!X|!) (?<=b) (?(1):|b) X{3}:"
_WHOLE = r"(?=Y)X (?!Y)X (?>Y) Y|X! (?:Y)+ (Y)?!"
_ATTEMPTS = 8

_UNITS = ("a", "a", "a", "ab", "aab")
_LENGTHS = (40, 24, 19, 15, 12, 9, 6, 3)
_STEPS_TO_MEASURE = 20_000
_ENDLESS_SHARE = 0.05
_ENDLESS_LENGTHS = (24, 120)


class NestedStrategy:
    """With `may_stall`, a few words are too long for any engine that has no cache."""

    def __init__(self, target: Target, swarms: Swarms | None = None, *, may_stall: bool = True) -> None:
        self._target = target
        self._swarms = swarms or Swarms(target)
        self._may_stall = may_stall
        self._usable: dict[str, list[str]] = {}

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        roll = seeded("nested", seed, index)
        return [self._trial(self._swarms.draw(roll), roll) for _ in range(size)]

    def meets_backtracking(self) -> bool:
        """Whether the dialect's own search is exponential on such patterns."""
        program = compile_or_rule(Question("(a+)+b", mode=self._target.usable_modes[0]), self._target.dialect)
        return not _is_answered(program, Subject("a" * 12), 2000, Method.PLAIN)

    def _trial(self, swarm: Swarm, roll: Roll) -> Trial:
        for _ in range(_ATTEMPTS):
            pattern = self._pattern(swarm, roll)
            question = Question(pattern, swarm.flags(pattern) if chance(roll, 0.2) else (), swarm.mode)
            program = compile_or_rule(question, self._target.dialect)
            if not isinstance(program, Ruling) and (subjects := self._subjects(program, swarm.mode, roll)):
                return Trial(HardRequest(pattern, question.flags, swarm.mode, subjects), program)
        return make_trial(question, self._target.dialect, roll)

    def _pattern(self, swarm: Swarm, roll: Roll) -> str:
        def filled(templates: str, body: str = "") -> str:
            holes = {"X": _LETTERS, "Q": _QUANTIFIERS}
            template = pick(roll, self._accepted(templates))
            pieces = (pick(roll, self._accepted(holes[one])) if one in holes else one for one in template)
            return "".join(pieces).replace("Y", body)

        text = filled(_AMBIGUOUS)
        if chance(roll, 0.5):
            text = filled(_INSIDE, text)
        text = filled(_LOOPS, text)
        if chance(roll, 0.5):
            text = filled(_AROUND, text)
        text += swarm.undamaged_pattern() if chance(roll, 0.15) else filled(_ENDINGS)
        return filled(_WHOLE, text) if chance(roll, 0.2) else text

    def _accepted(self, templates: str) -> list[str]:
        def is_accepted(template: str) -> bool:
            sample = "(a)" + template.replace("X", "a").replace("Y", "a").replace("Q", "+")
            asked = Question(sample, mode=self._target.usable_modes[0])
            return not isinstance(compile_or_rule(asked, self._target.dialect), Ruling)

        if templates not in self._usable:
            self._usable[templates] = list(filter(is_accepted, templates.split())) or templates.split()
        return self._usable[templates]

    def _subjects(self, program: Program, mode: Mode, roll: Roll) -> tuple[Subject, ...]:
        """On the longest word that an engine with no cache gets through at once, if there is one.

        One with a cache is using it long before that. The reference counts the work, so no clock decides.
        """
        letters = pick(roll, _UNITS) * _ENDLESS_LENGTHS[1]
        on_word = NearMisses(program.pattern, mode, roll).on
        if self._may_stall and chance(roll, _ENDLESS_SHARE):
            return on_word(letters[: between(roll, *_ENDLESS_LENGTHS)])
        for length in _LENGTHS:
            subjects = on_word(letters[:length])
            if all(
                _is_answered(program, one, _STEPS_TO_MEASURE, Method.REMEMBERING_IF_MODEST)
                for one in subjects
            ):
                return subjects
        return ()


def _is_answered(program: Program | Ruling, subject: Subject, budget: int, method: Method) -> bool:
    return rule_on_subject(program, subject, budget, method).answer != NoResult("limit")
