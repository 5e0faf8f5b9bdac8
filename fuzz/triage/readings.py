"""Whether an engine reads a feature as its dialect does, going by the feature's own examples."""

from collections import Counter
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

from regexam.conformance.oracle import Ruling, compile_or_rule, features_in, is_allowed, rule_on
from regexam.conformance.questions import Answer, NoResult, Question, Request, is_inconclusive, probe_question
from regexam.fuzz.triage.common_ground import is_common_ground
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.features.examples import examples_in

# `Engine.ask`, or anything that answers as it does.
Ask = Callable[[list[Request]], list[list[Answer]]]
_REJECTED = NoResult("error")
_WIDEST_DIALECTS = ("pcre2@10.47", "oniguruma@6.9.10")


class _Sample(NamedTuple):
    question: Question
    features: frozenset[str]
    actual: Answer
    is_right: bool


class Readings:
    """Asks about each feature when it is first wanted."""

    def __init__(self, ask: Ask, dialect: Dialect) -> None:
        self._ask = ask
        self._dialect = dialect
        self._samples: dict[str, list[_Sample]] = {}

    def misread(self, question: Question, features: frozenset[str]) -> list[str]:
        """Those of a question's features that the engine has its own way with, the rarest first.

        For a question on common ground, an example that is not says nothing.
        """
        is_plain = is_common_ground(question, features)

        def tells(sample: _Sample) -> bool:
            if sample.is_right or (is_plain and not is_common_ground(sample.question, sample.features)):
                return False
            # An example that has a rarer feature besides may be failing for that one.
            return all(self._has_no_fault(other) for other in sample.features - features)

        listed = features & self._dialect.excluded
        return rarest_first(listed or (code for code in features if any(map(tells, self._sampled(code)))))

    def lacks(self, code: str) -> bool:
        samples = self._sampled(code)
        return FEATURES[code].kind == "construct" and {each.actual for each in samples} == {_REJECTED}

    def _has_no_fault(self, code: str) -> bool:
        return code not in self._dialect.excluded and not self.lacks(code)

    def _sampled(self, code: str) -> list[_Sample]:
        if code not in self._samples:
            dialect = self._dialect
            questions = [*map(probe_question, examples_in(dialect, code))]
            answers = self._ask([question.as_request() for question in questions]) if questions else []
            self._samples[code] = [
                _Sample(
                    question,
                    features_in(compile_or_rule(question, dialect)),
                    actual,
                    is_allowed(question, dialect, actual),
                )
                for question, (actual,) in zip(questions, answers, strict=True)
                if not (is_inconclusive(actual) or is_inconclusive(rule_on(question, dialect).answer))
            ]
        return self._samples[code]


def rarest_first(codes: Iterable[str]) -> list[str]:
    """The rarer a feature is among all the features' examples, the more it says about a pattern."""
    order = list(FEATURES)
    return sorted(
        codes, key=lambda code: (_commonness()[code], -len(FEATURES[code].within), order.index(code))
    )


@lru_cache(maxsize=1)
def _commonness() -> Counter[str]:
    counts: Counter[str] = Counter()
    dialects = [dialect_named(name) for name in _WIDEST_DIALECTS]
    for probe in {probe for feature in FEATURES.values() for probe in feature.examples}:
        readings = (compile_or_rule(probe_question(probe), dialect) for dialect in dialects)
        counts.update(next((features_in(each) for each in readings if not isinstance(each, Ruling)), ()))
    return counts
