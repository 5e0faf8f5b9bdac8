"""Finds the one or two rules which, switched, make the reference answer as the engine does."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import rule_on, rule_on_request
from regexam.conformance.questions import Answer, Question, Request, is_inconclusive, probe_question
from regexam.fuzz.triage.divergence import BUDGET, Divergence
from regexam.fuzz.triage.pattern_edits import delete_text
from regexam.fuzz.triage.question_edits import nearby_subjects
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.rule import RuleValue

RuleValues = dict[str, RuleValue]

_MOST_ALIKE = 40


class _Reading(NamedTuple):
    answer: Answer
    consulted: set[str]


def _read(question: Question, dialect: Dialect, switches: Mapping[str, RuleValue]) -> _Reading:
    consulted: set[str] = set()
    return _Reading(
        rule_on(question, dialect.switched(switches).watching(consulted), BUDGET).answer, consulted
    )


def fits(switches: RuleValues, divergence: Divergence, dialect: Dialect) -> bool:
    return _read(divergence.question, dialect, switches).answer == divergence.actual


def explain(divergence: Divergence, engine: Engine, most_rules: int = 2) -> RuleValues:
    """Empty if no rules give the engine's answer here and on further examples."""
    for fitting in islice(_switches_that_fit(divergence, engine.dialect), most_rules):
        holding = [
            switches
            for switches in fitting
            if all(_holds(name, switches, divergence.question, engine) for name in switches)
        ]
        if holding:
            return _nearest(holding, divergence.question, engine)
    return {}


def _switches_that_fit(divergence: Divergence, dialect: Dialect) -> Iterator[list[RuleValues]]:
    """The single rules, and then the pairs."""
    question = divergence.question
    plain = _read(question, dialect, {})
    singles, halfway = [], []
    for switch in _switches(plain.consulted, dialect):
        reading = _read(question, dialect, switch)
        if reading.answer == divergence.actual:
            singles.append(switch)
        # Comparing reprs also notices a pattern that is now rejected for another reason.
        elif repr(reading.answer) != repr(plain.answer) or reading.consulted != plain.consulted:
            halfway.append((switch, reading.consulted))
    yield singles
    pairs = (first | second for first, read in halfway for second in _switches(read - set(first), dialect))
    yield [pair for pair in pairs if fits(pair, divergence, dialect)]


def _nearest(rivals: list[RuleValues], question: Question, engine: Engine) -> RuleValues:
    """The switches that give the most of the engine's answers to the rivals' probes and to like patterns."""
    names = sorted({name for switches in rivals for name in switches})
    probes = [probe_question(probe) for name in names for probe in engine.dialect.rules[name].probes]
    probes += (question._replace(pattern=text) for text in islice(delete_text(question.pattern), _MOST_ALIKE))
    answers = engine.ask([probe.as_request() for probe in probes])

    def agreements(switches: RuleValues) -> int:
        pairs = zip(probes, answers, strict=True)
        return sum([_read(probe, engine.dialect, switches).answer] == answer for probe, answer in pairs)

    return max(rivals, key=agreements)


def _switches(names: set[str], dialect: Dialect) -> Iterator[RuleValues]:
    for name in sorted(names):
        yield from (
            {name: value} for value in dialect.rules[name].sound_values if value != dialect.values[name]
        )


def _holds(name: str, switches: RuleValues, question: Question, engine: Engine) -> bool:
    """A fault can mimic a rule on one example, but not on the rule's own probes and on other subjects."""
    dialect = engine.dialect
    with_rule = dialect.switched(switches)
    without = with_rule.switched({name: dialect.values[name]})
    probes = [probe_question(probe).as_request() for probe in dialect.rules[name].probes]
    probes_for, probes_against = _votes(probes, engine, with_rule, without)
    nearby = question.as_request()._replace(subjects=nearby_subjects(question))
    nearby_for, nearby_against = _votes([nearby], engine, with_rule, without)
    # The question itself is among the nearby ones.
    return not probes_against and probes_for + nearby_for > 1 and nearby_for > nearby_against


def _votes(requests: list[Request], engine: Engine, with_rule: Dialect, without: Dialect) -> tuple[int, int]:
    """Of the questions on which the rule matters, how many the engine answers with it and without."""
    votes_for = votes_against = 0
    for request in requests:
        rulings = zip(
            rule_on_request(request, with_rule, BUDGET),
            rule_on_request(request, without, BUDGET),
            strict=True,
        )
        telling = {
            subject: (switched.answer, plain.answer)
            for subject, (switched, plain) in zip(request.subjects, rulings, strict=True)
            if switched.answer != plain.answer and not is_inconclusive(switched.answer)
        }
        if telling:
            (answers,) = engine.ask([request._replace(subjects=tuple(telling))])
            for answer, (switched_answer, plain_answer) in zip(answers, telling.values(), strict=True):
                votes_for += answer == switched_answer
                votes_against += answer == plain_answer and not is_inconclusive(answer)
    return votes_for, votes_against


def known_explanation(
    divergence: Divergence, dialect: Dialect, known: Mapping[str, RuleValues]
) -> str | None:
    """The cause, among those already explained by rules, that accounts for the whole divergence."""
    if not known:
        return None

    together = {name: value for switches in known.values() for name, value in switches.items()}
    answer, consulted = _read(divergence.question, dialect, together)
    relevant = [cause for cause, switches in known.items() if consulted.issuperset(switches)]
    relevant.sort(key=lambda cause: len(known[cause]))
    if answer != divergence.actual or not relevant:
        return None
    return next((cause for cause in relevant if fits(known[cause], divergence, dialect)), relevant[0])
