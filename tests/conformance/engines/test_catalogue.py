"""Specs, reported names and second opinions."""

import pytest
from installed import require_engine

from regexam.conformance.engines.catalogue import EMBEDDED, installed_engines, second_opinions
from regexam.conformance.engines.dialect_transfer import held_to
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.naming import with_distinct_names
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.questions import Question
from regexam.reference_engine.dialects import dialect_named


@pytest.mark.parametrize(
    ("spec", "name"),
    [
        ("PCRE2:JIT=true", "pcre2:jit=1"),
        ("pcre2:jit=0,optimize=1", "pcre2"),
        ("pcre2:optimize=0, jit=1", "pcre2:jit=1,optimize=0"),
        ("pcre2:lib=a,b/libpcre2-8.so,jit=1", "pcre2:jit=1"),
        ("pcre2:lib=build/x.so,name=Trunk", "Trunk"),
        ("glibc:syntax=ere", "glibc"),
    ],
)
def test_the_reported_name_is_canonical_and_holds_no_path(spec, name):
    assert parse_spec(spec).reported_name == name


def test_builds_in_one_run_get_distinct_names():
    specs = with_distinct_names(["pcre2:lib=old.so", "pcre2:jit=1", "pcre2:lib=new.so", "cmd:a", "cmd:b"])
    assert [parse_spec(spec).reported_name for spec in specs[:3]] == ["pcre2", "pcre2:jit=1", "pcre2#2"]
    assert parse_spec(specs[2]).options["lib"] == "new.so"
    assert specs[3:] == ["cmd:a", "cmd:b"]


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        ("", "the engines are"),
        ("onigurma", "did you mean 'oniguruma'"),
        ("pcre2:optimise=0", "did you mean 'optimize'"),
        ("pcre2:jit", "key=value"),
        ("pcre2:jit=2", "is 0 or 1"),
        ("pcre2:jit=1,jit=0", "twice"),
        ("pcre2-wheel:lib=x.so", "no option 'lib'"),
        ("cmd:", "needs a command line"),
        ("cmd:node 'adapter.js", "quotation"),
        ("python:mine.py", "python:module:callable"),
        ("reference:dialect=pcre3", "unknown dialect"),
        ("reference:no-such-rule=1", "has no rule"),
        ("reference:calls-are-atomic=maybe", "cannot be 'maybe'"),
    ],
)
def test_a_bad_spec_is_explained(spec, words):
    with pytest.raises(InputError, match=words):
        Engine(spec)


def test_a_missing_engine_says_how_to_get_it(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "ruby" not in installed_engines()
    with pytest.raises(EngineError, match="apt install ruby"):
        Engine("ruby")


def test_installed_engines_has_every_variant():
    require_engine("tre")
    assert {*EMBEDDED, "tre", "tre:syntax=bre"} <= set(installed_engines())


@pytest.mark.parametrize(
    ("spec", "dialect", "name"),
    [
        ("glibc", "posix-bre", "glibc:syntax=bre"),
        ("tre", "posix-ere", "tre"),
        ("node", "ecmascript", "node"),
        ("node", "ecmascript-u", "node:syntax=u"),
        ("quickjs", "ecmascript-2025-v", "quickjs:syntax=v"),
        ("tre:syntax=ere", "posix-bre", "tre"),
        ("oniguruma-wheel", "oniguruma-java", "oniguruma-wheel:syntax=java"),
        ("oniguruma-wheel", "oniguruma-perl@6.9.8", "oniguruma-wheel:syntax=perl"),
    ],
)
def test_the_dialect_chooses_the_syntax(spec, dialect, name):
    builtin = dialect_named(dialect)
    for given in (builtin, builtin.extend("mine-bre", "", {})):
        assert held_to(parse_spec(spec), given).reported_name == name


def test_the_reference_speaks_the_dialect_of_its_spec_or_else_the_one_given():
    needs_backtracking_into_a_call = Question("^(?1)c(?(DEFINE)(a|ab))", subject="abc")
    pcre2 = dialect_named("pcre2")
    atomic = pcre2.extend("mine", "", {"calls-are-atomic": True})
    for spec, given, answer in [
        ("reference", atomic, None),
        ("reference:calls-are-atomic=true", pcre2, None),
        ("reference:dialect=pcre1,calls-are-atomic=0", atomic, ((0, 3),)),
    ]:
        with Engine(spec, given) as engine:
            assert engine.dialect is given
            assert engine.ask_one(needs_backtracking_into_a_call) == answer


def test_second_opinions_run_from_the_most_specific(running):
    opinions = second_opinions(running("pcre2:jit=1"))
    assert [(opinion.spec, opinion.cure) for opinion in opinions[:6]] == [
        ("pcre2", "turning off the JIT"),
        ("pcre2:auto_possess=0,jit=1", "turning off auto-possessification"),
        ("pcre2:jit=1,start_optimize=0", "turning off the start optimisations"),
        ("pcre2:dotstar_anchor=0,jit=1", "turning off dot-star anchoring"),
        ("pcre2:jit=1,optimize=0", "turning off all optimisations"),
        ("pcre2:optimize=0", "turning off the JIT and all optimisations"),
    ]
    relations = {opinion.spec: opinion.relation for opinion in opinions}
    assert (relations["pcre2-wheel"], relations["regex"]) == ("release", "unrelated")
    assert list(relations.values()) == sorted(relations.values())


def test_engines_that_share_code_are_related(running):
    assert {opinion.spec: opinion.relation for opinion in second_opinions(running("ruby"))}[
        "oniguruma-wheel"
    ] == "release"


def test_a_second_opinion_speaks_the_same_syntax(running):
    require_engine("tre")
    assert second_opinions(running("glibc:syntax=bre"))[0] == ("tre:syntax=bre", "unrelated", "")


def test_the_javascript_engines_are_unrelated(running):
    require_engine("quickjs")
    assert ("quickjs:syntax=v", "unrelated", "") in second_opinions(running("node:syntax=v"))
