"""What an engine was asked and what it answered, and what a dialect would have answered."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from regexam.conformance.oracle import rule_on_request
from regexam.conformance.questions import Answer, NoResult, Request, is_inconclusive, probe_question
from regexam.fuzz.triage.divergence import BUDGET
from regexam.fuzz.triage.readings import Ask
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.rule import RuleValue

# Dialects with the same rules are settings of one parser. ERE and BRE are two.
Syntax = frozenset[str]


class Observation(NamedTuple):
    """The subjects that the engine answered. `topic` says where the request comes from."""

    topic: str
    request: Request
    answers: tuple[Answer, ...]


class Prediction(NamedTuple):
    """It holds for every dialect of the syntax that has these values of the `consulted` rules."""

    consulted: Mapping[str, RuleValue]
    answers: tuple[Answer, ...]


def probe_topics(dialects: Iterable[Dialect]) -> dict[Request, str]:
    rules = {id(rule): rule for dialect in dialects for rule in dialect.rules.values()}
    return {probe_question(probe).as_request(): rule.name for rule in rules.values() for probe in rule.probes}


def example_topics() -> dict[Request, str]:
    """Every feature's examples, in whichever syntax: what a base rejects and the engine takes tells too."""
    examples = ((probe, code) for code, feature in FEATURES.items() for probe in feature.examples)
    return {probe_question(probe).as_request(): code for probe, code in examples}


def observe(ask: Ask, topics: Mapping[Request, str]) -> list[Observation]:
    """An engine may have only one mode, so what it declines in ASCII is asked again in the other."""
    found = _observed(ask, topics)
    answered = {each.request._replace(subjects=()) for each in found}
    again = {
        request._replace(mode="bytes" if request.mode == "text" else "text"): topic
        for request, topic in topics.items()
        if request._replace(subjects=()) not in answered and request.is_ascii()
    }
    return found + _observed(
        ask, {request: topic for request, topic in again.items() if request not in topics}
    )


def _observed(ask: Ask, topics: Mapping[Request, str]) -> list[Observation]:
    found = []
    for (request, topic), answers in zip(topics.items(), ask(list(topics)), strict=True):
        if any(map(is_inconclusive, answers)):
            pairs = [
                pair for pair in zip(request.subjects, answers, strict=True) if not is_inconclusive(pair[1])
            ]
            request = request._replace(subjects=tuple(subject for subject, _ in pairs))
            answers = [answer for _, answer in pairs]
        if answers:
            found.append(Observation(topic, request, tuple(answers)))
    return found


@cache
def syntax_of(dialect: Dialect) -> Syntax:
    """Give a built-in dialect, as the result is kept."""
    return frozenset(dialect.rules)


def predict(request: Request, dialect: Dialect, syntax: Syntax) -> Prediction:
    """Rules are read only while compiling, so most switches leave an earlier prediction good."""
    is_offered = request.mode in dialect.modes and request.operation in dialect.operations
    if not (is_offered and dialect.flags.issuperset(request.flags)):
        return Prediction({}, (NoResult("unsupported"),) * len(request.subjects))
    earlier = _predictions(request, syntax)
    values = dialect.values.items()
    for prediction in earlier:
        if prediction.consulted.items() <= values:
            return prediction
    consulted: set[str] = set()
    answers = tuple(ruling.answer for ruling in rule_on_request(request, dialect.watching(consulted), BUDGET))
    earlier.append(Prediction({name: dialect.values[name] for name in consulted}, answers))
    return earlier[-1]


@cache
def _predictions(request: Request, syntax: Syntax) -> list[Prediction]:
    return []
