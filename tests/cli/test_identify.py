import json
import shlex

import pytest
from gate_support import toy
from installed import require_engine
from support import REGEXAM, run_regexam

from regexam.conformance.files.dialects import load_dialect
from regexam.reference_engine.dialects import DIALECTS

FALSE_GREETING = '{"protocol": 1, "name": "pcre2", "version": "10.42", "dialect": "pcre2", "offsets": "utf8"}'


def identify(folder, spec, *arguments):
    done = run_regexam("identify", "--engine", spec, "--json", "d.json", *arguments, cwd=folder)
    assert done.returncode == 0, done.stderr
    return done.stdout, json.loads((folder / "d.json").read_text())


def test_glibc_under_a_false_name_is_the_posix_document_with_its_choices(tmp_path):
    require_engine("glibc")
    script = f"{shlex.quote(REGEXAM)} serve glibc | (read -r _; echo '{FALSE_GREETING}'; exec cat)"
    shown, document = identify(tmp_path, "cmd:" + shlex.join(["sh", "-c", script]))
    assert document["extends"] == "posix-ere"
    assert load_dialect(tmp_path / "regexam-out/dialect.yaml").values == DIALECTS["glibc-ere"].values
    assert "built-in dialect glibc-ere" in shown
    assert "no rule explains" in shown


def test_the_written_file_clears_a_switched_reference(tmp_path):
    spec = "reference:dialect=oniguruma@6.9.8,minimum-is-optional=false"
    shown, document = identify(tmp_path, spec, "-o", "new/mine.yaml")
    assert (document["extends"], document["rules"]) == ("oniguruma@6.9.8", {"minimum-is-optional": False})
    assert (document["format"], document["lacks"], document["differs"]) == (1, [], [])
    assert "Nothing is unexplained" in shown
    question = ("try", "a{,2}", "aa", "--engine", spec)
    assert run_regexam(*question, cwd=tmp_path).returncode == 1
    assert run_regexam(*question, "--dialect", "new/mine.yaml", cwd=tmp_path).returncode == 0
    assert load_dialect(tmp_path / "d.json").values == load_dialect(tmp_path / "new/mine.yaml").values


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ([], 2, "one --engine"),
        (["--engine", "re", "--extends", "pcre3"], 2, "did you mean"),
        (["--engine", "{toy}"], 3, "found no match"),
    ],
)
def test_no_file_is_written_without_evidence(tmp_path, arguments, status, message):
    arguments = [each.format(toy=toy(tmp_path, "all=unsupported")) for each in arguments]
    done = run_regexam("identify", *arguments, cwd=tmp_path)
    assert done.returncode == status
    assert message in done.stderr
    assert not (tmp_path / "regexam-out").exists()


def test_an_engine_with_little_syntax_is_told_that_the_base_is_a_guess(tmp_path):
    (tmp_path / "plain.py").write_text(
        "import re\n"
        "def compile(pattern):\n"
        "    if not re.fullmatch(r'[\\w.|()*+^$]*', pattern) or '(*' in pattern:\n"
        "        raise NotImplementedError\n"
        "    return re.compile(pattern)\n"
    )
    done = run_regexam("identify", "--engine", "python:plain:compile", cwd=tmp_path)
    assert "more, which --verbose lists\nWith so few decided" in done.stdout, done.stderr
    assert "That is the built-in dialect" not in done.stdout
