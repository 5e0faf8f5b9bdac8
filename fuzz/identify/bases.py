"""Chooses the built-in dialect from which to describe an engine."""

from collections.abc import Iterable, Sequence
from random import Random

from regexam.conformance.cases import Case
from regexam.conformance.cases.applicability import FEW_CASES
from regexam.conformance.questions import NoResult, Question
from regexam.fuzz.identify.evidence import (
    Observation,
)
from regexam.fuzz.identify.fitting import Fit, misses_of
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import ALIASES, DIALECTS

# Distances are counted in switched rules.
_DISTANCE_OF_A_MISS = 2
# An engine's own dialect is the base only if it is this much nearer than any document or release.
_DISTANCE_OF_AN_OWN_DIALECT = 4.5
# A base goes on to the next round if it is within twice the best, and this much more.
_MARGIN = 6
_MOST_FINALISTS = 3
# An engine that misses more probes than this in every base is no release of one, with a few rules switched.
_MOST_MISSES_OF_A_RELATIVE = 150
# For any other engine, the base is the one that it contradicts least. To lack a construct is a small thing.
_DISTANCE_OF_A_REJECTION = 0.06
# The newest release of a syntax has the most features and cases, so any other must be this much nearer.
_HANDICAP_OF_ANOTHER_BASE = 2.5
_SAMPLED_AT_ONCE = 150
# These run through most patterns, so to miss one is worse than to miss a score of rare escapes.
FUNDAMENTALS = {
    Question(pattern, subject="aab1").as_request(): "fundamentals"
    for pattern in ("a|aa", "a+?", "(?:a)b", "(a)b", "a{2}", r"\d", r"[\d]", r"a\{2\}", r"\(a\)")
}
_DISTANCE_OF_A_FUNDAMENTAL = 25


def can_be_base(dialect: Dialect) -> bool:
    """A POSIX engine's dialect is only its choices on points that the document leaves open."""
    return not (dialect.parent and dialect.family == "posix")


def relatives(bases: Sequence[Dialect], evidence: list[Observation]) -> list[Fit]:
    fits = improved(Fit(base, evidence) for base in _contenders(bases, evidence))
    return [fit for fit in fits[:_MOST_FINALISTS] if _distance(fit) <= _distance(fits[0]) + _MARGIN]


def _contenders(bases: Sequence[Dialect], evidence: list[Observation]) -> list[Dialect]:
    """The bases that miss few patterns as they are. Misses are counted in step, so far ones cost little."""
    counting = {base: misses_of(base, evidence) for base in bases}
    finished: list[Dialect] = []
    count, most = 0, _MOST_MISSES_OF_A_RELATIVE if bases[1:] else len(evidence)
    while counting and count <= most:
        for base in [base for base, misses in counting.items() if next(misses, None) is None]:
            del counting[base]
            most = most if finished else 2 * count + _MARGIN
            finished.append(base)
        count += 1
    return finished


def improved(fits: Iterable[Fit]) -> list[Fit]:
    """The nearest first."""
    fits = list(fits)
    for fit in fits:
        fit.improve()
    return sorted(fits, key=_distance)


def _distance(fit: Fit) -> float:
    handicap = _DISTANCE_OF_AN_OWN_DIALECT if fit.base.parent else 0
    return _DISTANCE_OF_A_MISS * fit.misses + len(fit.rules) + handicap


def is_well_covered(base: Dialect, cases: list[Case]) -> bool:
    names = {each.name for each in (base, base.parent) if each}
    listing = sum(any(ALIASES.get(name, name) in names for name in case.dialects) for case in cases)
    return listing >= FEW_CASES


def least_contradicted(bases: Sequence[Dialect], evidence: list[Observation]) -> Dialect:
    """Bases are scored on more and more of the evidence, and those far behind drop out."""
    shuffled = Random(0).sample(evidence, len(evidence))
    asked = {(each.pattern, each.subjects) for each in FUNDAMENTALS}
    fundamentals = [each for each in evidence if (each.request.pattern, each.request.subjects) in asked]
    scores = {base: _DISTANCE_OF_A_FUNDAMENTAL * _contradiction(base, fundamentals) for base in bases}
    for first in range(0, len(shuffled), _SAMPLED_AT_ONCE):
        for base in scores:
            scores[base] += _contradiction(base, shuffled[first : first + _SAMPLED_AT_ONCE])
        best = min(scores.values())
        scores = {base: score for base, score in scores.items() if score <= 1.5 * best + 2 * _MARGIN}
    return min(scores, key=scores.__getitem__)


def _contradiction(base: Dialect, evidence: list[Observation]) -> float:
    rejections = [each.answers[0] == NoResult("error") for each in misses_of(base, evidence)]
    distance = sum(_DISTANCE_OF_A_REJECTION if is_rejection else 1 for is_rejection in rejections)
    return distance * (1 if _is_newest(base) else _HANDICAP_OF_ANOTHER_BASE)


def _is_newest(base: Dialect) -> bool:
    newest = [name for name in ALIASES.values() if DIALECTS[name].syntax == base.syntax]
    return base.name in newest if newest else base.parent is None
