"""Asks some of another strategy's patterns through operations. `operations` does so with all of them."""

import re

from regexam.conformance.oracle import Ruling, compile_or_rule
from regexam.conformance.questions import HardRequest, Request, Subject
from regexam.fuzz.dice import Roll, chance, pick, seeded
from regexam.fuzz.strategies.seeds import probe_requests
from regexam.fuzz.strategies.trials import Strategy, Target, Trial
from regexam.reference_engine import tree
from regexam.reference_engine.flags import Operation
from regexam.reference_engine.operations import for_operation

_WEIGHTS: dict[Operation, int] = {"all": 6, "partial": 5, "mark": 2, "groups": 2, "names": 1}
# The others say little of a pattern that has no names.
_ON_ANY_PATTERN = ("all", "partial")
_LONGEST_VARIED = 40
_NAMING_VERBS = ("", "", "MARK", "PRUNE", "THEN", "COMMIT", "ACCEPT", "F")
_PLAIN_OPENER = re.compile(r"\((?![?*])")


class OperationsStrategy:
    def __init__(self, target: Target, searches: Strategy, share: float) -> None:
        self._dialect = target.dialect
        self._searches = searches
        self._operations = [each for each in target.operations for _ in range(_WEIGHTS[each])]
        # An engine with few operations gets less of a small share.
        self._share = share if share == 1 else share * len(self._operations) / sum(_WEIGHTS.values())
        self._has_dupnames = "dupnames" in target.usable_flags
        self._asked_as_given = {seed.pattern for seed in (*target.own_seeds, *probe_requests(target))}

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        trials = self._searches.batch(seed, index, size)
        if not self._operations:
            return trials
        roll = seeded("operations", seed, index)
        return [self._operated(each, roll) if chance(roll, self._share) else each for each in trials]

    def _operated(self, trial: Trial, roll: Roll) -> Trial:
        request, program = trial
        is_fixed = isinstance(request, HardRequest) or request.pattern in self._asked_as_given
        if is_fixed or isinstance(program, Ruling) or request.operation != "search":
            return trial
        operation = pick(roll, self._operations)
        request = request._replace(operation=operation, subjects=_subjects_for(operation, request, roll))
        if operation not in _ON_ANY_PATTERN and "bytes_are_utf8" not in program.pattern.flags:
            named = self._marked if operation == "mark" else self._named
            for other in named(request, program.pattern, roll):
                if not isinstance(compiled := compile_or_rule(other, self._dialect), Ruling):
                    return Trial(other, compiled)
        return Trial(request, for_operation(program, self._dialect, operation))

    def _marked(self, request: Request, parsed: tree.Pattern, roll: Roll) -> list[Request]:
        """With verbs that have names, between its items."""
        text = request.pattern
        places = sorted({0, len(text), *(node.span[0] for node in tree.walk(parsed.root))})
        for place in sorted((pick(roll, places) for _ in range(pick(roll, (1, 2, 2, 3)))), reverse=True):
            text = f"{text[:place]}(*{pick(roll, _NAMING_VERBS)}:{pick(roll, 'mnop')}){text[place:]}"
        # Only then is the mark of a failure fixed.
        unoptimised = [f"(*NO_START_OPT){text}"] if chance(roll, 0.5) else []
        return [request._replace(pattern=each) for each in (*unoptimised, text)]

    def _named(self, request: Request, parsed: tree.Pattern, roll: Roll) -> list[Request]:
        """With names for its plain groups, in each spelling: first names that may be shared, then others."""
        text = request.pattern
        captures = (node.span[0] for node in tree.walk(parsed.root) if isinstance(node, tree.Capture))
        places = sorted({at for at in captures if _PLAIN_OPENER.match(text, at) and chance(roll, 0.8)})
        flags = tuple(sorted({*request.flags, "dupnames"})) if self._has_dupnames else request.flags
        shared, distinct = (
            [pick(roll, "nnm") for _ in places],
            [f"g{number}" for number in range(len(places))],
        )
        found = []
        for names in (shared, distinct) if places else ():
            for opener in ("(?<", "(?P<"):
                named = text
                for at, name in zip(reversed(places), names, strict=True):
                    named = f"{named[:at]}{opener}{name}>{named[at + 1 :]}"
                found.append(request._replace(pattern=named, flags=flags))
        return found


def _subjects_for(operation: Operation, request: Request, roll: Roll) -> tuple[Subject, ...]:
    """A series needs several matches in a subject, and a partial match a subject that stops short."""
    # An operation costs about three searches, so after the first two subjects it gets every other one.
    first, rest = request.subjects[:2], request.subjects[2:]
    subjects = []
    for text, start in first + rest[chance(roll, 0.5) :: 2]:
        if operation in _ON_ANY_PATTERN and len(text) <= _LONGEST_VARIED and chance(roll, 0.5):
            if operation == "all":
                text += pick(roll, request.subjects).text[:_LONGEST_VARIED]
            else:
                text = text[: pick(roll, range(start, len(text) + 1))]
        subjects.append(Subject(text, start))
    return tuple(dict.fromkeys(subjects))
