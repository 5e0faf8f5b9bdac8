"""Finds the built-in dialect nearest to an engine, the rules on which it differs, and what is left over."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from regexam.conformance.cases import Case
from regexam.conformance.errors import EngineError
from regexam.conformance.oracle import excusing_points, rule_on_request
from regexam.conformance.questions import Request, is_inconclusive
from regexam.fuzz.findings import Example
from regexam.fuzz.identify.evidence import Ask, Observation, observe, predict, probe_topics, syntax_of
from regexam.fuzz.identify.fitting import Fit, misses_of
from regexam.fuzz.triage.divergence import BUDGET, Divergence, size
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import DIALECTS, dialect_named
from regexam.reference_engine.rule import RuleValue

# Distances are counted in switched rules.
_DISTANCE_OF_A_MISS = 2
# An engine's own dialect is the base only if it is this much nearer than any document or release.
_DISTANCE_OF_AN_OWN_DIALECT = 4.5
# A base goes on to the next round if it is within twice the best, and this much more.
_MARGIN = 6
_MOST_FINALISTS = 3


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


def identify(ask: Ask, cases: Iterable[Case] = (), base: Dialect | None = None) -> Identification:
    """The rules' probes choose a few bases, and the questions of the `cases` settle the rest."""
    bases = [base] if base else list(filter(_can_be_base, DIALECTS.values()))
    topics = probe_topics(bases)
    evidence = observe(ask, topics)
    if not any(isinstance(answer, tuple) for each in evidence for answer in each.answers):
        raise EngineError(
            f"the engine found no match in {len(topics)} questions; test it with `regexam engines --smoke`"
        )
    finalists = _finalists(bases, evidence)
    further = {request: topic for request, topic in _case_topics(cases, finalists) if request not in topics}
    if further:
        evidence += observe(ask, further)
        finalists = _improved(Fit(fit.base, evidence, fit.rules) for fit in finalists)
    best = finalists[0]
    fitting = {name: best.equally_good(name) for name in best.base.rules}
    return Identification(
        base=best.base,
        rules=dict(sorted(best.rules.items())),
        same_as=_own_dialects_that_fit(best.base, fitting),
        undecided={name: values for name, values in fitting.items() if len(values) > 1},
        unexplained=_unexplained(best),
        answers=sum(len(each.answers) for each in evidence),
    )


def _can_be_base(dialect: Dialect) -> bool:
    """A POSIX engine's dialect is only its choices on points that the document leaves open."""
    return not (dialect.parent and dialect.family == "posix")


def _finalists(bases: Sequence[Dialect], evidence: list[Observation]) -> list[Fit]:
    fits = _improved(Fit(base, evidence) for base in _contenders(bases, evidence))
    return [fit for fit in fits[:_MOST_FINALISTS] if _distance(fit) <= _distance(fits[0]) + _MARGIN]


def _contenders(bases: Sequence[Dialect], evidence: list[Observation]) -> list[Dialect]:
    """The bases that miss few patterns as they are. Misses are counted in step, so far ones cost little."""
    counting = {base: misses_of(base, evidence) for base in bases}
    finished: list[Dialect] = []
    count, most = 0, len(evidence)
    while counting and count <= most:
        for base in [base for base, misses in counting.items() if next(misses, None) is None]:
            del counting[base]
            finished.append(base)
            most = min(most, 2 * count + _MARGIN)
        count += 1
    return finished


def _improved(fits: Iterable[Fit]) -> list[Fit]:
    """The nearest first."""
    fits = list(fits)
    for fit in fits:
        fit.improve()
    return sorted(fits, key=_distance)


def _distance(fit: Fit) -> float:
    handicap = _DISTANCE_OF_AN_OWN_DIALECT if fit.base.parent else 0
    return _DISTANCE_OF_A_MISS * fit.misses + len(fit.rules) + handicap


def _case_topics(cases: Iterable[Case], finalists: list[Fit]) -> Iterator[tuple[Request, str]]:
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


def _unexplained(fit: Fit) -> dict[str, list[Example]]:
    """Leaves out the points that the document leaves open, for which no engine is blamed."""
    dialect = fit.base.switched(fit.rules)
    by_topic = defaultdict(list)
    for topic, request, answers in fit.missed():
        rulings = rule_on_request(request, dialect, BUDGET)
        for subject, ruling, actual in zip(request.subjects, rulings, answers, strict=True):
            question, expected = request.question(subject), ruling.answer
            if (
                actual != expected
                and not is_inconclusive(expected)
                and not excusing_points(question, dialect, ruling, actual)
            ):
                by_topic[topic].append(Divergence(question, None, expected, actual, ()).example)
    return {
        topic: sorted(by_topic[topic], key=lambda example: size(example.question))
        for topic in sorted(by_topic, key=lambda topic: (-len(by_topic[topic]), topic))
    }
