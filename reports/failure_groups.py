"""Sorts many failing cases into a few lines, each under the feature that most sets its cases apart."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from regexam.conformance.cases import Case
from regexam.conformance.engines.sanitizer_reports import crash_site
from regexam.conformance.oracle import compile_or_rule, features_in
from regexam.conformance.results import CheckRun, Failure
from regexam.reference_engine.dialect import Dialect

_URGENCY = ("crash", "hang", "wrong match", "rejected", "accepted")
# Of two features that fail as steadily, this makes the one with more cases the cause.
_CAUTION = 2


class FailureGroup(NamedTuple):
    """The first failure of each case, the shortest first."""

    kind: str
    feature: str
    failures: list[Failure]


def failure_groups(check: CheckRun, cases: Iterable[Case], dialect: Dialect) -> list[FailureGroup]:
    """Of the failures that are news. Crashes and wrong matches come first."""
    first = {each.id: each for each in reversed(check.failures) if each.standing != "known"}
    asked = {result.id for result in check.cases}
    features = {
        case.id: features_in(compile_or_rule(case.request, dialect)) | {f"flag {flag}" for flag in case.flags}
        for case in cases
        if case.id in asked
    }
    features |= {id: frozenset({site}) for id, each in first.items() if (site := crash_site(each.message))}
    users = Counter(code for codes in features.values() for code in codes)
    by_kind = defaultdict(list)
    for failure in sorted(first.values(), key=lambda each: (len(each.pattern) + len(each.subject), each.id)):
        by_kind[_kind(failure)].append(failure)
    groups = []
    for kind in _URGENCY:
        left, found = by_kind[kind], []
        while left:
            failing = Counter(code for each in left for code in features[each.id])
            code = max(sorted(failing), key=lambda code: failing[code] / (users[code] + _CAUTION), default="")
            found.append(
                FailureGroup(kind, code, [each for each in left if not code or code in features[each.id]])
            )
            left = [each for each in left if code and code not in features[each.id]]
        groups += sorted(found, key=lambda group: -len(group.failures))
    return groups


def _kind(failure: Failure) -> str:
    if failure.actual in ("crash", "hang"):
        return str(failure.actual)
    return (
        "rejected"
        if failure.actual == "error"
        else "accepted"
        if failure.expected == "error"
        else "wrong match"
    )
