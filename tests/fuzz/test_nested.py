"""Questions on which a plain backtracking search runs out."""

from collections import Counter

import pytest

from regexam.conformance.oracle import rule_on_subject
from regexam.conformance.questions import HardRequest, NoResult
from regexam.fuzz.strategies import Target, make_strategy
from regexam.fuzz.strategies.nested import NestedStrategy
from regexam.fuzz.triage.divergence import BUDGET
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.program import Method

LIMIT = NoResult("limit")


def target(name):
    dialect = dialect_named(name)
    return Target(dialect, dialect.flags, dialect.modes)


@pytest.mark.parametrize("dialect", ["pcre2", "re", "ruby"])
def test_many_subjects_exhaust_the_plain_search_and_none_would_stall_an_engine(dialect):
    hard = Counter()
    for request, program in NestedStrategy(target(dialect), may_stall=False).batch(1, 0, 40):
        for subject in request.subjects:
            answer = rule_on_subject(program, subject, None, Method.REMEMBERING_IF_MODEST).answer
            assert answer != LIMIT
            if rule_on_subject(program, subject, BUDGET, Method.PLAIN).answer == LIMIT:
                hard[answer is None] += 1
    assert min(hard[True], hard[False]) >= 5


@pytest.mark.parametrize(
    ("dialect", "count"), [("pcre2", 1), ("ruby", 1), ("posix-ere", 0), ("posix-bre", 0)]
)
def test_the_default_strategy_asks_one_in_two_thousand_where_engines_backtrack(dialect, count):
    strategy = make_strategy("mix", target(dialect))
    requests = [trial.request for index in range(20) for trial in strategy.batch(1, index, 100)]
    assert len(requests) == 2000
    assert sum(isinstance(request, HardRequest) for request in requests) == count
