"""Finds the built-in dialect nearest to an engine, and the rules and features in which it differs."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from regexam.conformance.cases import Case
from regexam.conformance.errors import EngineError
from regexam.conformance.oracle import compile_or_rule, excusing_points, features_in, rule_on, rule_on_request
from regexam.conformance.questions import NoResult, Request, is_inconclusive
from regexam.fuzz.findings import Example
from regexam.fuzz.identify.bases import (
    FUNDAMENTALS,
    can_be_base,
    improved,
    is_well_covered,
    least_contradicted,
    relatives,
)
from regexam.fuzz.identify.evidence import (
    Observation,
    example_topics,
    observe,
    predict,
    probe_topics,
    syntax_of,
)
from regexam.fuzz.identify.features import Sighting, differing, lacking, sightings, without_implied
from regexam.fuzz.identify.fitting import Fit
from regexam.fuzz.triage.divergence import BUDGET, Divergence, size
from regexam.fuzz.triage.readings import Ask
from regexam.fuzz.triage.witnesses import Witnesses
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import DIALECTS, dialect_named
from regexam.reference_engine.rule import RuleValue

# An engine that differs in more features than this is no release of the base that rules alone chose.
_MOST_QUIRKS_OF_A_RELATIVE = 6


class Identification(NamedTuple):
    base: Dialect
    rules: dict[str, RuleValue]
    # The built-in engines' dialects that no answer tells from this one.
    same_as: list[str]
    # By rule, the values that fit equally well. The first is the one in force.
    undecided: dict[str, list[RuleValue]]
    # By topic, the answers that no rule explains, the smallest first.
    unexplained: dict[str, list[Example]]
    answers: int
    # By feature, an answer that shows it.
    lacks: dict[str, Example]
    differs: dict[str, Example]

    def as_dialect(self, name: str, summary: str) -> Dialect:
        extended = self.base.extend(name, summary, self.rules)
        return replace(
            extended, lacks=frozenset(self.lacks), differs=frozenset(self.differs), is_inferred=True
        )


def identify(ask: Ask, cases: Iterable[Case] = (), among: Sequence[Dialect] = ()) -> Identification:
    """Tries rules alone, as for another release of a known engine, and then features too."""
    bases = list(among or filter(can_be_base, DIALECTS.values()))
    survey = _Survey(ask, list(cases))
    survey.extend(topics := probe_topics(bases))
    if not any(isinstance(answer, tuple) for each in survey.evidence for answer in each.answers):
        raise EngineError(
            f"the engine found no match in {len(topics)} questions; test it with `regexam engines --smoke`"
        )
    finalists = relatives(bases, survey.evidence)
    if finalists and survey.cases:
        survey.extend({**dict(_case_topics(survey.cases, finalists)), **example_topics()})
        finalists = improved(Fit(fit.base, survey.evidence, fit.rules) for fit in finalists)
    if finalists and not finalists[0].misses:
        return _described(finalists[0], survey)
    if finalists:
        found = _described(finalists[0], survey, with_features=True)
        if not found.lacks and len(found.differs) <= _MOST_QUIRKS_OF_A_RELATIVE:
            return found
    survey.extend(example_topics() | FUNDAMENTALS)
    bases = [each for each in bases if is_well_covered(each, survey.cases)] or bases
    fit = _by_features(least_contradicted(bases, survey.evidence), survey)
    found = _described(fit, survey, with_features=True)
    # A rule that shows only in what the engine reads in its own way has fitted by chance.
    idle = {name for name in found.rules if fit.base.values[name] in found.undecided.get(name, ())}
    if not idle:
        return found
    rules = {name: value for name, value in found.rules.items() if name not in idle}
    return _described(Fit(fit.base, survey.evidence, rules), survey, with_features=True)


class _Survey:
    def __init__(self, ask: Ask, cases: list[Case]) -> None:
        self.ask = ask
        self.cases = cases
        self.evidence: list[Observation] = []
        self._asked: set[Request] = set()

    def extend(self, topics: dict[Request, str]) -> None:
        fresh = {request: topic for request, topic in topics.items() if request not in self._asked}
        self._asked.update(fresh)
        self.evidence = self.evidence + observe(self.ask, fresh)


def _by_features(base: Dialect, survey: _Survey) -> Fit:
    """A rule whose construct the engine lacks explains nothing, so rules are fitted to the rest."""
    survey.extend(dict(_case_topics(survey.cases, [Fit(base, [])])))
    seen = list(sightings(base, base, survey.evidence))
    lacks = lacking(seen).keys()
    # A rejection has so many causes that it speaks only for the rule whose probe it answers.
    probes = probe_topics([base])
    telling = (
        each for each in seen if each.actual != NoResult("error") or each.observation.request in probes
    )
    shared = Fit(base, [each.observation for each in telling if each.features.isdisjoint(lacks)])
    shared.improve(is_cautious=True)
    return Fit(base, survey.evidence, shared.rules)


def _described(fit: Fit, survey: _Survey, with_features: bool = False) -> Identification:
    dialect = fit.base.switched(fit.rules)
    lacks: dict[str, Sighting] = {}
    differs: dict[str, Sighting] = {}
    if with_features:
        seen = list(sightings(dialect, fit.base, survey.evidence))
        lacks = lacking(seen)
        mode = next(each.request.mode for each in survey.evidence)
        witnesses = Witnesses(survey.ask, replace(dialect, lacks=frozenset(lacks)), mode)
        differs = differing(seen, frozenset(lacks), lambda *wrong: bool(witnesses.find(*wrong)))
        lacks = without_implied(lacks, differs, seen)
    excluded = frozenset((*lacks, *differs))
    shared = fit
    if excluded:
        shared = Fit(
            fit.base, [each.observation for each in seen if each.features.isdisjoint(excluded)], fit.rules
        )
    fitting = {name: shared.equally_good(name) for name in fit.base.rules}

    def shown(by_code: dict[str, Sighting]) -> dict[str, Example]:
        return {
            code: Divergence(
                each.question, None, rule_on(each.question, dialect).answer, each.actual, ()
            ).example
            for code, each in sorted(by_code.items())
        }

    return Identification(
        base=fit.base,
        rules=dict(sorted(fit.rules.items())),
        same_as=[] if lacks else _own_dialects_that_fit(fit.base, fitting),
        undecided={name: values for name, values in fitting.items() if len(values) > 1},
        unexplained=_unexplained(fit, excluded),
        answers=sum(len(each.answers) for each in survey.evidence),
        lacks=shown(lacks),
        differs=shown(differs),
    )


def _case_topics(cases: Iterable[Case], finalists: Sequence[Fit]) -> Iterator[tuple[Request, str]]:
    """Only what the reference answers at once, so that an honest long search is not taken for a hang."""
    syntaxes = {syntax_of(fit.base) for fit in finalists}
    nearest = finalists[0].base
    fitted = nearest.switched(finalists[0].rules)
    for case in cases:
        if any(syntax_of(dialect_named(name)) in syntaxes for name in case.dialects):
            request = case.request
            answers = predict(request, fitted, syntax_of(nearest)).answers
            if not any(map(is_inconclusive, answers)):
                yield request, case.path.stem if case.path else case.id


def _own_dialects_that_fit(base: Dialect, fitting: dict[str, list[RuleValue]]) -> list[str]:
    return [
        own.name
        for own in DIALECTS.values()
        if own.parent is base
        and own.values != base.values
        and all(own.values[name] in values for name, values in fitting.items())
    ]


def _unexplained(fit: Fit, excluded: frozenset[str]) -> dict[str, list[Example]]:
    """Leaves out the points that the document leaves open, for which no engine is blamed."""
    dialect = fit.base.switched(fit.rules)
    by_topic = defaultdict(list)
    for topic, request, answers in fit.missed():
        rulings = rule_on_request(request, dialect, BUDGET)
        is_excluded = not excluded.isdisjoint(features_in(compile_or_rule(request, dialect)))
        for subject, ruling, actual in zip(request.subjects, rulings, answers, strict=True):
            question, expected = request.question(subject), ruling.answer
            if (
                actual != expected
                and (actual == NoResult("crash") or not is_excluded)
                and not is_inconclusive(expected)
                and not excusing_points(question, dialect, ruling, actual)
            ):
                by_topic[topic].append(Divergence(question, None, expected, actual, ()).example)
    return {
        topic: sorted(by_topic[topic], key=lambda example: size(example.question))
        for topic in sorted(by_topic, key=lambda topic: (-len(by_topic[topic]), topic))
    }
