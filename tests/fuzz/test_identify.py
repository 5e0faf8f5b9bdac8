"""Identification has only an engine's answers to go on: `identify` is given nothing but `ask`."""

from functools import partial

import pytest
from installed import require_engine

from regexam.conformance.cases import load_corpus
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError
from regexam.conformance.oracle import rule_on, rule_on_request
from regexam.conformance.questions import NoResult, is_inconclusive, probe_question
from regexam.fuzz.identify.evidence import predict, syntax_of
from regexam.fuzz.identify.identification import identify
from regexam.reference_engine.dialects import DIALECTS

# The newest of each syntax comes first, as most constructs can be seen in it.
BASES = sorted(
    (dialect for dialect in DIALECTS.values() if dialect.family != "posix" or not dialect.parent),
    key=lambda dialect: dialect.name not in ("pcre2@10.47", "oniguruma@6.9.10"),
)


def reference(base, rules):
    dialect = base.switched(rules)
    return lambda requests: [list(predict(each, dialect, syntax_of(base)).answers) for each in requests]


def shows_every_value(base, rule):
    probes = [probe_question(probe) for probe in rule.probes]
    dialects = [base.switched({rule.name: value}) for value in rule.values]
    answers = {tuple(rule_on(probe, dialect).answer for probe in probes) for dialect in dialects}
    return len(answers) == len(rule.values)


@pytest.mark.parametrize(
    "newest", ["pcre2@10.47", "oniguruma@6.9.10", "posix-ere", "posix-bre", "java@17", "re2"]
)
@pytest.mark.slow
def test_every_value_of_every_rule_is_identified_exactly(newest):
    bases = [base for base in BASES if syntax_of(base) == syntax_of(DIALECTS[newest])]
    wrong = []
    for name, rule in bases[0].rules.items():
        base = next((base for base in bases if shows_every_value(base, rule)), bases[0])
        for value in set(rule.sound_values) - {base.values[name]}:
            # No answer of an engine can show that it has something which the reference does not model.
            rulings = (rule_on(probe_question(probe), base.switched({name: value})) for probe in rule.probes)
            if any(is_inconclusive(ruling.answer) for ruling in rulings):
                continue
            found = identify(reference(base, {name: value}))
            if (found.base, found.rules, found.unexplained) != (base, {name: value}, {}):
                wrong.append(f"{base.name} with {name}={value}: {found.base.name} with {found.rules}")
    assert not wrong


@pytest.mark.parametrize("dialect", DIALECTS.values(), ids=DIALECTS)
def test_every_built_in_dialect_is_named(dialect):
    found = identify(reference(dialect, {}))
    assert not found.unexplained
    assert (found.base, found.rules) == (dialect, {}) or dialect.name in found.same_as


def test_a_missing_construct_is_not_blamed_on_the_rules_whose_probes_need_it():
    rules = {"python-names": False, "calls": False, "space-includes-vt": False}
    found = identify(reference(DIALECTS["pcre2@10.42"], rules), load_corpus())
    assert (found.base.name, found.rules) == ("pcre2@10.42", rules)
    assert found.undecided["calls-are-atomic"] == [False, True]


def test_a_bug_that_looks_like_a_rule_on_its_probe_is_left_unexplained():
    sound = reference(DIALECTS["pcre2@10.47"], {})

    def ask(requests):
        return [
            [NoResult("error")] * len(answers) if request.pattern == "a++" else answers
            for request, answers in zip(requests, sound(requests), strict=True)
        ]

    found = identify(ask, load_corpus())
    assert (found.base.name, found.rules) == ("pcre2@10.47", {})
    assert {each.pattern for topic in found.unexplained.values() for each in topic} == {"a++"}


def test_an_engine_with_only_bytes_and_no_flags_is_identified_and_its_blind_spots_are_named():
    dialect = DIALECTS["pcre1"].switched({"quoting": False})

    def ask(requests):
        return [
            [ruling.answer for ruling in rule_on_request(each, dialect)]
            if each.mode == "bytes" and not each.flags
            else [NoResult("unsupported")] * len(each.subjects)
            for each in requests
        ]

    found = identify(ask)
    assert (found.base.name, found.rules, found.unexplained) == ("pcre1", {"quoting": False}, {})
    assert "case-folding" in found.undecided


def test_an_engine_that_never_matches_has_no_dialect():
    with pytest.raises(EngineError, match="found no match"):
        identify(lambda requests: [[None] * len(each.subjects) for each in requests])


@pytest.mark.parametrize(
    ("spec", "base"),
    [
        ("pcre2", None),
        ("pcre2-wheel", "pcre2@10.47"),
        ("pcre1", "pcre1"),
        ("oniguruma", None),
        ("ruby", "ruby"),
    ],
)
def test_a_real_engine_is_its_own_release_in_spite_of_its_bugs(spec, base):
    require_engine(spec)
    with Engine(spec) as engine:
        found = identify(partial(engine.ask, one_fault_a_pattern=True), load_corpus())
    # The system's libraries are of whichever release it has.
    assert (found.base.name, found.rules) == (base or engine.dialect.name, {})
