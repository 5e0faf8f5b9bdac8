import os

import pytest
from support import run_regexam

from regexam.conformance.cases import cases_for, load_cases, load_corpus
from regexam.conformance.clauses import CORPUS
from regexam.conformance.files.corpus_cache import cached_rows
from regexam.fuzz.strategies import Target
from regexam.reference_engine.dialects import dialect_named


@pytest.fixture
def reads(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return iter([[("first", ...)], [("second", None)]]).__next__


def test_the_cached_corpus_is_the_one_in_the_files():
    assert load_corpus() == load_cases([CORPUS])


def test_what_is_kept_for_a_dialect_is_what_a_copy_of_it_gets_afresh():
    kept = dialect_named("php")
    copy = kept.switched({})
    assert cases_for(load_corpus(), kept) == cases_for(load_corpus(), copy)
    grammars = [Target(each, each.flags, each.modes).fitted_grammar("text") for each in (kept, kept, copy)]
    assert grammars[0].weights == grammars[1].weights == grammars[2].weights


def test_rows_are_read_once(reads):
    assert cached_rows("sample", reads) == cached_rows("sample", reads) == [("first", ...)]


def test_a_damaged_file_is_read_again(reads, tmp_path):
    cached_rows("sample", reads)
    [file] = (tmp_path / "regexam").iterdir()
    file.write_bytes(file.read_bytes().replace(b"first", b"frost"))
    assert cached_rows("sample", reads) == [("second", None)]


def test_a_folder_that_cannot_be_written_costs_only_time(reads, tmp_path):
    (tmp_path / "regexam").write_text("not a folder")
    assert [cached_rows("sample", reads), cached_rows("sample", reads)] == [
        [("first", ...)],
        [("second", None)],
    ]


@pytest.mark.parametrize("is_usable", [True, False])
def test_a_c_library_loads_and_a_report_is_written_whatever_the_cache_holds(tmp_path, is_usable):
    if not is_usable:
        (tmp_path / "cache").write_text("a file in the folder's place")
    (tmp_path / "one.yaml").write_text("cases: [{id: one, pattern: a, subject: a, expect: [a]}]")
    environment = os.environ | {"XDG_CACHE_HOME": str(tmp_path / "cache")}
    for state in ("empty", "filled", "damaged"):
        done = run_regexam("check", "one.yaml", "--engine", "oniguruma-wheel", cwd=tmp_path, env=environment)
        assert (done.returncode, done.stderr) == (0, "Report: regexam-out/report.html\n")
        for file in tmp_path.glob("cache/regexam/*") if state == "filled" else ():
            file.write_bytes(file.read_bytes()[:-9])
    assert len([*tmp_path.glob("cache/regexam/cffi-*")]) == 2 * is_usable
