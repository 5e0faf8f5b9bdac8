"""An engine is held to the rules of its own release, and of the PCRE2 or Unicode beneath it."""

import os
import subprocess
import sys
import unicodedata
from importlib.metadata import files

import pytest
from installed import require_engine, require_program
from support import ROOT, run_regexam

import regexam
from regexam.conformance.cases import cases_for, load_corpus
from regexam.conformance.engines.asking.foundations import Foundation, dialect_on, foundation_of, news
from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.reading import load_baseline
from regexam.reference_engine.dialects import DIALECT_NAMES, RELEASES, dialect_named
from regexam.reference_engine.unicode import NEW_LETTERS


def shared_pcre2(archive, folder):
    """Made from the static library in a wheel of PyPI's pcre2."""
    require_program("gcc")
    whole = ["-Wl,--whole-archive", archive, "-Wl,--no-whole-archive"]
    subprocess.run(["gcc", "-shared", "-o", folder / "libpcre2-8.so.0", *whole], check=True)
    return folder


def failures_outside_baseline(spec, *baselines):
    engines = (load_baseline(ROOT / "baselines" / f"{name}.yaml").engines[name] for name in baselines)
    known = {id for each in engines for id in each.cases}
    return {failure.id for failure in regexam.check(spec).failures} - known


def from_pypi(requirement, folder):
    command = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", folder, requirement]
    subprocess.run(command, check=True)
    return folder


@pytest.mark.parametrize(("name", "dialect"), [("gregex", "glib"), ("php", "php")])
def test_a_wrapper_has_the_rules_of_the_pcre2_beneath_it(name, dialect, tmp_path, monkeypatch):
    require_engine(name)
    (archive,) = (file.locate() for file in files("pcre2") if file.name == "libpcre2-8.a")
    monkeypatch.setenv("LD_LIBRARY_PATH", str(shared_pcre2(archive, tmp_path)))
    with Engine(name) as engine:
        assert engine.dialect.name == f"{dialect}+pcre2@10.47"
    assert failures_outside_baseline(name, name, "pcre2-wheel") == set()


def test_re_has_the_unicode_of_its_python():
    with Engine("re") as engine:
        assert f"{engine.dialect.values['unicode-version']}.0" == unicodedata.unidata_version


@pytest.mark.parametrize("version", ["14.0", "15.0", "15.1", "16.0", "17.0", "18.0"])
def test_each_unicode_is_told_by_its_letters(version):
    with Engine(f"reference:dialect=re,unicode-version={version}") as engine:
        assert foundation_of(BUILTINS["re"], engine.ask) == ("unicode", version)


def test_answers_that_fit_no_unicode_leave_the_dialect_alone():
    def knows_only_the_newest(requests):
        return [[((0, 1),) if each.subjects[0].text == NEW_LETTERS["18.0"] else None] for each in requests]

    assert dialect_on("re", foundation_of(BUILTINS["re"], knows_only_the_newest)) == "re"


def test_a_newer_release_has_the_newest_rules_and_is_said_to_be_newer():
    beneath = Foundation("pcre2", "10.52")
    assert dialect_on("glib", beneath) == "glib+pcre2@10.47"
    assert "pcre2 10.52 is newer than 10.47" in news("gregex", "2.74.6", beneath)
    assert "re 3.14.1 is newer than 3.13" in news("re", "3.14.1", Foundation("unicode", "16.0"))
    assert news("re", "3.13.9", Foundation("unicode", "15.1")) == news("pcre2", "10.47", None) == ""


def test_check_says_when_a_release_is_newer_than_any_known(tmp_path):
    (tmp_path / "regex.py").write_text("from re import *\n__version__ = '2099.1.1'\n")
    done = run_regexam(
        "check", "--engine=regex", "--id=*literal*", cwd=tmp_path, env=os.environ | {"PYTHONPATH": "."}
    )
    assert "regex 2099.1.1 is newer than" in done.stderr


def test_every_name_is_a_dialect_of_that_name():
    names = [name for name in DIALECT_NAMES if "+" in name or name in RELEASES]
    assert [dialect_named(name).name for name in names] == names


def test_a_release_between_two_has_the_cases_of_both():
    def ids(name):
        return {case.id for case in cases_for(load_corpus(), dialect_named(name))}

    older, between, newer = map(ids, ("pcre2@10.42", "pcre2@10.44", "pcre2@10.47"))
    assert between - older and between - newer
    assert between <= older | newer


@pytest.mark.installing
@pytest.mark.parametrize(
    ("wheel", "release", "fixed_since"),
    [
        ("0.3.0", "10.42", set()),
        (
            "0.4.0",
            "10.43",
            {
                "one-branch-condition-in-lookbehind-may-be-empty",
                "property-negated-twice-with-spaces",
                "restricted-folding-in-reference",
                "unfinished-limit-3",
                "variable-negative-lookbehind-as-condition",
            },
        ),
    ],
)
def test_an_upstream_pcre2_fails_only_for_its_defects(wheel, release, fixed_since, tmp_path):
    archive = next(from_pypi(f"pcre2=={wheel}", tmp_path).rglob("libpcre2-8.a"))
    spec = f"pcre2:lib={shared_pcre2(archive, tmp_path) / 'libpcre2-8.so.0'}"
    with Engine(spec) as engine:
        assert engine.dialect.name == f"pcre2@{release}"
    assert failures_outside_baseline(spec, "pcre2") == fixed_since
    # The baseline has this one for Debian's build alone.
    assert regexam.check(spec, ids="cluster-counts-indicators-before-start").ok


@pytest.mark.installing
def test_the_oldest_regex_allowed_is_not_blamed_for_later_syntax(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(from_pypi("regex==2024.11.6", tmp_path)))
    with Engine("regex") as engine:
        assert (engine.version, engine.dialect.name) == ("2024.11.6", "regex@2024.11")
    failures = regexam.check("regex").failures
    assert failures and not [each.id for each in failures if each.actual == "error" and "z" in each.pattern]
    assert not {each.id for each in failures} & {"call-counts-back", "call-counts-forward"}
