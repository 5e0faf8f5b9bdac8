"""Every rule does something, and its probes show what."""

from itertools import combinations

import pytest

from regexam.conformance.oracle import rule_on
from regexam.conformance.questions import probe_question
from regexam.reference_engine.dialects import DIALECTS

RULES = {
    (dialect.family, name): rule for dialect in DIALECTS.values() for name, rule in dialect.rules.items()
}


def answers(rule, dialect, value):
    switched = dialect.switched({rule.name: value})
    return [rule_on(probe_question(probe), switched).answer for probe in rule.probes]


@pytest.mark.parametrize(("family", "name"), RULES)
def test_the_probes_tell_each_two_values_apart(family, name):
    rule = RULES[family, name]
    dialects = [
        dialect for dialect in DIALECTS.values() if dialect.family == family and name in dialect.rules
    ]
    for first, second in combinations(rule.values, 2):
        assert any(answers(rule, dialect, first) != answers(rule, dialect, second) for dialect in dialects)


@pytest.mark.parametrize(
    ("name", "defect"),
    [
        ("huge-reference-is-literal", True),
        ("loop-round-lazy-plus-runs-once", True),
        ("lookbehind-unused-group", "error"),
    ],
)
def test_a_defect_can_be_switched_on_but_no_dialect_has_it(name, defect):
    holders = [dialect for dialect in DIALECTS.values() if name in dialect.rules]
    assert holders[0].rules[name].defects == (defect,)
    assert holders[0].switched({name: defect}).values[name] == defect
    assert [dialect.name for dialect in holders if dialect.values[name] == defect] == []
