"""Learns, feature by feature, whether an engine reads it as a dialect does, lacks it, or differs."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Literal, NamedTuple

from regexam.conformance.oracle import compile_or_rule, features_in, is_allowed
from regexam.conformance.questions import Answer, NoResult, Question, is_inconclusive
from regexam.fuzz.identify.evidence import Observation, predict, syntax_of
from regexam.fuzz.triage.common_ground import ELEMENTARY
from regexam.fuzz.triage.divergence import BUDGET
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.features import FEATURES

_REJECTED = NoResult("error")
# An engine that lacks a construct may take a few of its patterns for something else, and match alike.
_MOST_ACCEPTED_SHARE = 0.03
# The share of a feature's patterns that must go wrong: with one of its own examples, and with none.
_SHARE_WITH_AN_EXAMPLE = 0.04
_SHARE_OF_ONE_PATTERN = 0.2
_SHARE_WITHOUT, _FEWEST_WITHOUT = 0.7, 3

Outcome = Literal["right", "rejected", "wrong", "died"]
# Whether the engine contradicts itself on a question, which makes its answer a bug and no difference.
IsInconsistent = Callable[[Question, Answer], bool]


class Sighting(NamedTuple):
    """An observation as a dialect sees it. For a miss, `question` and `actual` are its first."""

    observation: Observation
    features: frozenset[str]
    outcome: Outcome
    is_valid: bool
    question: Question
    actual: Answer


def sightings(dialect: Dialect, base: Dialect, evidence: list[Observation]) -> Iterator[Sighting]:
    syntax = syntax_of(base)
    for observation in evidence:
        request = observation.request
        wanted = predict(request, dialect, syntax).answers
        if any(map(is_inconclusive, wanted)):
            continue
        rows = zip(map(request.question, request.subjects), wanted, observation.answers, strict=True)
        misses = (
            (question, actual)
            for question, expected, actual in rows
            if actual != expected and not is_allowed(question, dialect, actual, BUDGET)
        )
        miss = next(misses, None)
        question, actual = miss or (request.question(request.subjects[0]), observation.answers[0])
        outcome: Outcome = (
            "rejected" if actual == _REJECTED else "died" if isinstance(actual, NoResult) else "wrong"
        )
        outcome = outcome if miss else "right"
        yield Sighting(
            observation,
            features_in(compile_or_rule(request, dialect)),
            outcome,
            wanted[0] != _REJECTED,
            question,
            actual,
        )


def lacking(seen: list[Sighting]) -> dict[str, Sighting]:
    """The fewest features that account for the rejections, each with a pattern that shows it."""
    valid = [each for each in seen if each.is_valid and each.outcome != "died"]
    candidates = {}
    for code, users in _by_feature(valid).items():
        own = [each for each in users if _is_example(each, code)]
        accepted = sum(each.outcome == "right" and any(each.observation.answers) for each in users)
        is_rejected = {each.outcome for each in own} == {"rejected"}
        if (
            is_rejected
            and accepted <= _MOST_ACCEPTED_SHARE * len(users)
            and FEATURES[code].kind == "construct"
        ):
            candidates[code] = len(users), [*own, *(each for each in users if each.outcome == "rejected")]
    chosen: dict[str, Sighting] = {}
    for code in sorted(candidates, key=lambda code: (-candidates[code][0], len(FEATURES[code].within), code)):
        # A pattern that needs something else that is lacking shows nothing of its own feature.
        if clean := [each for each in candidates[code][1] if each.features.isdisjoint(chosen)]:
            chosen[code] = clean[0]
    # Their kinds are listed too, so that the file can say when the engine gains one of them.
    kinds = (code for code in candidates if not chosen.keys().isdisjoint(FEATURES[code].within))
    return {code: candidates[code][1][0] for code in kinds} | chosen


def differing(
    seen: list[Sighting], lacks: frozenset[str], is_inconsistent: IsInconsistent
) -> dict[str, Sighting]:
    """The features that go wrong steadily, the steadiest first, each with a pattern that shows it."""
    is_bug = cache(is_inconsistent)
    left = [each for each in seen if each.outcome != "died" and each.features.isdisjoint(lacks)]
    chosen: dict[str, Sighting] = {}
    while ranked := _suspects(left):
        code, misses = ranked[0]
        if bugs := [each for each in misses if is_bug(each.question, each.actual)]:
            left = [each for each in left if each not in bugs]
        else:
            chosen[code] = min(
                misses, key=lambda each: (not _is_example(each, code), len(each.question.pattern))
            )
            left = [each for each in left if code not in each.features]
    return chosen


def without_implied(
    lacks: dict[str, Sighting], differs: Iterable[str], seen: list[Sighting]
) -> dict[str, Sighting]:
    """Less those that occur only inside a feature that differs, as one meaningless escape among all."""
    users = _by_feature([each for each in seen if each.is_valid])
    wider = [code for code in differs if len(users[code]) > 1]
    return {
        code: sighting
        for code, sighting in lacks.items()
        if not any(all(other in each.features for each in users[code]) for other in wider)
    }


def _suspects(seen: list[Sighting]) -> list[tuple[str, list[Sighting]]]:
    suspects = []
    for code, users in _by_feature(seen).items():
        is_error = FEATURES[code].kind == "error"
        # Where the dialect rejects a pattern, only its reason is in dispute.
        users = [each for each in users if each.is_valid != is_error]
        misses = [each for each in users if each.outcome != "right"]
        if not misses or code in ELEMENTARY or not (is_error or FEATURES[code].kind == "construct"):
            continue
        share = len(misses) / len(users)
        is_steady = share >= _SHARE_OF_ONE_PATTERN or len({each.question.pattern for each in misses}) > 1
        if (
            is_steady and share >= _SHARE_WITH_AN_EXAMPLE and any(_is_example(each, code) for each in misses)
        ) or (share >= _SHARE_WITHOUT and len(misses) >= _FEWEST_WITHOUT):
            suspects.append((-len(misses) / (len(users) + 1), code, misses))
    return [(code, misses) for _, code, misses in sorted(suspects, key=lambda suspect: suspect[:2])]


def _by_feature(seen: list[Sighting]) -> dict[str, list[Sighting]]:
    users = defaultdict(list)
    for each in seen:
        for code in each.features:
            users[code].append(each)
    return users


def _is_example(sighting: Sighting, code: str) -> bool:
    return sighting.question.pattern in _example_patterns(code)


@cache
def _example_patterns(code: str) -> frozenset[str]:
    return frozenset(probe.pattern for probe in FEATURES[code].examples)
