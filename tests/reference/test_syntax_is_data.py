"""A dialect's syntax is rules, the bundles that name engines still work, and a family declares its parts."""

import ast

import pytest
from support import ROOT

import regexam
from regexam.conformance.cases import cases_for, load_cases
from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.engine import Engine
from regexam.conformance.files.dialects import load_dialect
from regexam.conformance.questions import Question
from regexam.fuzz.grammar.notation import Grammar
from regexam.reference_engine.dialects import ALIASES, DIALECTS, dialect_named
from regexam.reference_engine.syntax import load

FAMILIES = {each.family for each in DIALECTS.values()}
ENGINE_NAMES = {*BUILTINS, *DIALECTS, *ALIASES, *FAMILIES, "onigmo", "python"} - {"reference"}
BASES = [dialect_named("pcre2"), dialect_named("oniguruma")]
BUNDLES = {name: (base, bundle) for base in BASES for name, bundle in base.bundles.items()}


def dialect_file(folder, extends, rules):
    (folder / "mine.yaml").write_text(f"extends: {extends}\nrules: {{{rules}}}\n")
    return folder / "mine.yaml"


def test_only_the_dialects_name_an_engine():
    found = []
    for path in (ROOT / "reference_engine").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())) if "dialects" not in path.parts[-2:] else ():
            is_name = isinstance(node, ast.Constant) and node.value in ENGINE_NAMES
            is_dialects_name = isinstance(node, ast.Compare) and any(
                ast.unparse(side).endswith(("dialect.name", "dialect.family"))
                for side in (node.left, *node.comparators)
            )
            found += [f"{path.name}:{node.lineno}"] if is_name or is_dialects_name else []
    assert found == []


@pytest.mark.parametrize("syntax", sorted({each.syntax for each in DIALECTS.values()}))
def test_what_a_family_declares_exists(syntax):
    assert callable(load(syntax.parser))
    assert callable(load(syntax.matcher))
    assert isinstance(load(syntax.grammar), Grammar)
    assert load(syntax.grammar).small
    assert set(syntax.readers) <= BUILTINS.keys()


@pytest.mark.parametrize("name", BUNDLES)
def test_each_value_of_a_bundle_replaces_any_other(name):
    base, bundle = BUNDLES[name]
    for first in bundle.values:
        for second in bundle.values:
            twice, once = base.switched({name: first}).switched({name: second}), base.switched({name: second})
            assert (twice.values, twice.doubts) == (once.values, once.doubts)
            assert once.has({name: first}) == (first == second)


def test_a_bundle_at_its_default_leaves_an_older_release_alone():
    squeak = dialect_named("squeak")
    assert (
        squeak.switched({name: each.default for name, each in squeak.bundles.items()}).values == squeak.values
    )


def test_a_dialect_file_takes_a_bundle_and_a_rule_overrides_it(tmp_path):
    path = dialect_file(tmp_path, "pcre2", "escape-keep: true, escape-syntax: re")
    assert regexam.compile(r"\u0061\Kb", path).search("ab").span() == (1, 2)
    assert regexam.compile(r"a\Z", path).search("a\n") is None


def test_one_escape_can_be_taken_alone(tmp_path):
    path = dialect_file(tmp_path, "pcre2", "escape-four-digit-code: true")
    assert regexam.compile(r"\u0061\e\Z", path).search("a\x1b\n").span() == (0, 2)
    with pytest.raises(regexam.PatternError):
        regexam.compile(r"\U00000061", path)


def test_a_spec_takes_a_bundle():
    with Engine("reference:dialect=pcre2,bounds-syntax=re") as engine:
        assert engine.ask([Question("a{,}", subject="aa").as_request()]) == [[((0, 2),)]]


def test_a_case_takes_a_bundle(tmp_path):
    (tmp_path / "cases.yaml").write_text(
        "cases:\n- {id: a, dialects: [pcre2], rules: {bounds-syntax: re},"
        " pattern: 'a{,}', subject: a, expect: [a]}\n"
    )
    cases = load_cases([tmp_path / "cases.yaml"])
    assert len(cases_for(cases, load_dialect(dialect_file(tmp_path, "pcre2", "bounds-syntax: re")))) == 1
    assert cases_for(cases, dialect_named("pcre2")) == []
