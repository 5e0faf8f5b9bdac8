"""Finds an equivalent pattern that an engine answers rightly: proof of a bug, and a way round it."""

from functools import cached_property
from itertools import islice

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import Ruling, compile_or_rule, excluded_in, rule_on, rule_on_request
from regexam.conformance.questions import Answer, NoResult, Question, Request, Subject
from regexam.fuzz.triage import rewritings
from regexam.fuzz.triage.common_ground import folds_beyond_ascii, is_firmly_spelt
from regexam.fuzz.triage.question_edits import nearby_subjects
from regexam.fuzz.triage.readings import Ask, Readings
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.tree import Pattern

_MOST_TRIED = 48
_MOST_EXAMINED = 4
_LONGEST_SUBJECT = 2_000
_BUDGET = 50_000
_IDIOM_SUBJECTS = tuple(map(Subject, ("", "a", "ba", "-a", "ab")))


class Witnesses:
    """With `is_own`, the dialect was written from the engine's own manual, so no feature is in doubt."""

    def __init__(self, ask: Ask, dialect: Dialect, mode: Mode, is_own: bool = False) -> None:
        self._ask = ask
        self._dialect = dialect
        self._mode = mode
        self._is_own = is_own
        self.readings = Readings(ask, dialect)

    def find(self, question: Question, actual: Answer) -> str:
        """The shortest witness, or "". A rejection has none: a manual may well limit one spelling."""
        program = compile_or_rule(question, self._dialect)
        if (
            isinstance(program, Ruling)
            or isinstance(actual, NoResult)
            or len(question.subject) > _LONGEST_SUBJECT
        ):
            return ""
        expected, open_points = rule_on(question, self._dialect, _BUDGET)
        if open_points or isinstance(expected, NoResult) or expected == actual:
            return ""
        others = [question._replace(pattern=text) for text in self._rewritten(question, program.pattern)]
        answers = self._ask([other.as_request() for other in others])
        right = (other for other, answer in zip(others, answers, strict=True) if answer == [expected])
        sound = (
            each
            for each in islice(right, _MOST_EXAMINED)
            if self._is_witness(each, question, program.pattern)
        )
        return next((each.pattern for each in sound), "")

    def _rewritten(self, question: Question, parsed: Pattern) -> list[str]:
        texts = list(rewritings.of_the_whole(parsed.text, self._idioms))
        features = parsed.features
        if self._is_own or (
            is_firmly_spelt(question, features)
            and not folds_beyond_ascii(question, features)
            and not self.readings.misread(question, features)
        ):
            texts += islice(rewritings.of_the_parts(parsed, self._idioms), _MOST_TRIED)
        return sorted(dict.fromkeys(text for text in texts if text != parsed.text), key=len)

    def _is_witness(self, other: Question, question: Question, parsed: Pattern) -> bool:
        program = compile_or_rule(other, self._dialect)
        if isinstance(program, Ruling) or program.pattern.group_count != parsed.group_count:
            return False
        gained = program.pattern.features - parsed.features
        if not self._is_own and gained.intersection(self.readings.misread(other, program.pattern.features)):
            return False
        pair = [each.as_request()._replace(subjects=nearby_subjects(question)) for each in (question, other)]
        wanted, rewritten = (rule_on_request(each, self._dialect, _BUDGET) for each in pair)
        if wanted != rewritten or not self._is_equal_under_every_rule(question, other):
            return False
        # A rewriting that the engine simply never matches would agree with every "no match".
        rows = zip(wanted, *self._ask(pair), strict=True)
        return all(after == ruling.answer for ruling, before, after in rows if before == ruling.answer)

    def _is_equal_under_every_rule(self, first: Question, second: Question) -> bool:
        consulted: set[str] = set()
        for question in (first, second):
            compile_or_rule(question, self._dialect.watching(consulted))
        for name in sorted(consulted):
            for value in self._dialect.rules[name].values:
                switched = self._dialect.switched({name: value})
                answers = [rule_on(each, switched, _BUDGET).answer for each in (first, second)]
                # A dialect that cannot spell one of them does not tell them apart.
                if answers[0] != answers[1] and not any(isinstance(each, NoResult) for each in answers):
                    return False
        return True

    @cached_property
    def _idioms(self) -> rewritings.Idioms:
        never = (each for each in rewritings.NEVER if self._matches_as_a(f"a|{each}", f"{each}|a"))
        always = (each for each in rewritings.ALWAYS if self._matches_as_a(f"{each}a{each}"))
        return rewritings.Idioms(
            next(never, ""), next((each for each in always if self._is_anywhere(each)), "")
        )

    def _matches_as_a(self, *patterns: str) -> bool:
        return all(self._both_answer_as(pattern, "a") for pattern in patterns)

    def _is_anywhere(self, pattern: str) -> bool:
        return self._both_answer_as(pattern, "c{0}")

    def _both_answer_as(self, pattern: str, model: str) -> bool:
        request, plain = (Request(text, (), self._mode, _IDIOM_SUBJECTS) for text in (pattern, model))
        wanted, ruled = (
            [one.answer for one in rule_on_request(each, self._dialect)] for each in (plain, request)
        )
        is_shared = not excluded_in(compile_or_rule(request, self._dialect), self._dialect)
        return wanted == ruled and is_shared and self._ask([request]) == [wanted]


def witnesses_for(engine: Engine) -> Witnesses:
    def ask(requests: list[Request]) -> list[list[Answer]]:
        return engine.hastily(lambda: engine.ask(requests, one_fault_a_pattern=True))

    mode: Mode = "text" if "text" in engine.modes and "text" in engine.dialect.modes else "bytes"
    return Witnesses(ask, engine.dialect, mode, is_own=engine.claim == "own")
