"""The corpus is traceable, right and adequate."""

import json
from collections import defaultdict
from functools import cache

import jsonschema
import pytest
import yaml

from regexam.conformance.cases import cases_for, load_corpus
from regexam.conformance.cases.applicability import listed_dialects
from regexam.conformance.cases.loading import CASE_KEYS, FILE_KEYS
from regexam.conformance.clauses import CORPUS, load_clauses
from regexam.conformance.oracle import rule_on_request
from regexam.reference_engine.dialects import ALIASES, DIALECTS, dialect_named
from regexam.reference_engine.flags import FLAGS

MINIMUM_CHECKS = {
    "gregex": 1000,
    "squeak": 600,
    "glock": 300,
    "oniguruma@6.9.2": 800,
    "posix-ere": 300,
    "posix-bre": 150,
    "pcre2@10.42": 2000,
    "java": 1200,
    "re2": 800,
    "ecmascript": 1000,
    "ecmascript-u": 1000,
    "ecmascript-v": 1000,
}
# No case can pass on what the reference does not model, so none fails when that is rejected instead.
# Nor when it is answered: a step into a surrogate pair has no offset in characters.
ONLY_REJECTS_A_GAP = {("options-not-modelled", ()), ("step-is-a-code-unit", False)}
SCHEMA = json.loads((CORPUS / "case.schema.json").read_text())


def answers_of(case, dialect):
    return [ruling.answer for ruling in rule_on_request(case.request, dialect)]


def passes(case, dialect):
    return all(
        check.accepts(answer) for check, answer in zip(case.checks, answers_of(case, dialect), strict=True)
    )


@cache
def survey():
    """Runs every case once in each of its dialects: the failures, and the passes that read each rule."""
    failures, readers = defaultdict(list), defaultdict(list)
    for case in load_corpus():
        for name in listed_dialects([case]):
            dialect, consulted = DIALECTS[name].switched(case.rules), set()
            if not passes(case, dialect.watching(consulted)):
                failures[name].append(case.id)
                continue
            for rule in consulted:
                readers[dialect.family, rule].append((case, dialect))
    return failures, readers


def test_every_case_cites_a_clause_and_lists_its_dialects():
    assert [case.id for case in load_corpus() if not (case.clauses and case.dialects)] == []


def test_every_citation_resolves():
    assert {id for case in load_corpus() for id in case.clauses} - load_clauses().keys() == set()


def test_every_testable_clause_has_a_case():
    testable = {id for id, clause in load_clauses().items() if not clause.untestable}
    assert testable - {id for case in load_corpus() for id in case.clauses} == set()


def test_ids_are_unique_whatever_their_letter_case():
    assert len({case.id.lower() for case in load_corpus()}) == len(load_corpus())


def test_a_group_has_its_offset_wherever_the_text_is_ambiguous():
    matches = [
        (case, each, groups) for case in load_corpus() for each in case.checks for groups in each.matches
    ]
    assert [case.id for case, check, groups in matches if any(map(check.is_ambiguous, groups))] == []


@pytest.mark.parametrize("name", MINIMUM_CHECKS)
def test_each_dialect_has_enough_checks(name):
    assert (
        sum(len(case.checks) for case in cases_for(load_corpus(), dialect_named(name)))
        >= MINIMUM_CHECKS[name]
    )


def test_the_reference_passes_every_case_in_each_of_its_dialects():
    assert not survey()[0], json.dumps(survey()[0], indent=1)


def is_noticed(rule, value, readers):
    others = [(case, dialect) for case, dialect in readers if dialect.values[rule] != value]
    # Where all the cases that read a rule have this value already, nothing is switched.
    if readers and not others:
        return True
    return not all(passes(case, dialect.switched({rule: value})) for case, dialect in others)


def test_switching_any_rule_to_any_other_value_fails_a_case():
    readers = survey()[1]
    rules = {(each.family, name): rule for each in DIALECTS.values() for name, rule in each.rules.items()}
    unnoticed = [
        f"{family}: {name}={value}"
        for (family, name), rule in rules.items()
        for value in rule.values
        if (name, value) not in ONLY_REJECTS_A_GAP and not is_noticed(name, value, readers[family, name])
    ]
    assert not unnoticed, "\n".join(unnoticed)


def test_the_schema_accepts_the_corpus():
    validator = jsonschema.Draft202012Validator(SCHEMA)
    for path in {case.path for case in load_corpus()}:
        for document in yaml.load_all(path.read_bytes(), yaml.CSafeLoader):
            assert [f"{path.name}: {error.json_path}" for error in validator.iter_errors(document)] == []


@pytest.mark.parametrize(
    "mistake", [{"patern": "a"}, {"flags": ["i"]}, {"expect": []}, {"expect": [{"at": 1}]}, {"start": -1}]
)
def test_the_schema_refuses_mistakes(mistake):
    case = {"id": "a", "pattern": "a", "subject": "a", "expect": ["a"]}
    validator = jsonschema.Draft202012Validator(SCHEMA)
    assert validator.is_valid({"cases": [case]})
    assert not validator.is_valid({"cases": [case | mistake]})


def test_the_schema_has_the_names_that_the_reader_has():
    definitions = SCHEMA["$defs"]
    assert SCHEMA["properties"].keys() == {"format", *FILE_KEYS}
    assert definitions["case"]["properties"].keys() == set(CASE_KEYS)
    assert definitions["flag"]["enum"] == list(FLAGS)
    assert set(definitions["dialect"]["examples"]) <= {*DIALECTS, *ALIASES}
