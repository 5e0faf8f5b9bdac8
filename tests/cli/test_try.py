import json

import pytest
from gate_support import toy
from support import run_regexam

from regexam.cli.typed_questions import typed_request
from regexam.conformance.engines.catalogue import installed_engines
from regexam.conformance.errors import InputError
from regexam.conformance.questions import Question
from regexam.reference_engine.dialects import dialect_named
from regexam.reports.terminal.side_by_side import marked
from regexam.reports.terminal.trace import trace_lines


def test_every_installed_engine_is_judged_in_its_own_dialect(tmp_path):
    done = run_regexam("try", "-e", r".+(\R)", r"a\r", "--json", "t.json", cwd=tmp_path)
    assert done.returncode == 0
    answers = {each["engine"]: each for each in json.loads((tmp_path / "t.json").read_text())["answers"]}
    assert list(answers) == installed_engines()
    assert [answers["pcre2-wheel"][key] for key in ("status", "expected", "actual", "rule_values")] == [
        "differs",
        [[0, 2], [1, 2]],
        None,
        {},
    ]
    assert answers["oniguruma-wheel"]["status"] == "agrees"
    assert r'agrees   "«a\r»" 0-2  1: 1-2 "\r"' in done.stdout
    assert "DIFFERS  no match" in done.stdout


def test_a_dialect_difference_is_named_and_a_rejection_is_pointed_at(tmp_path):
    done = run_regexam(
        "try", "世(?<=ab?)c", "--engine", "pcre2-wheel", "--dialect", "pcre2@10.42", cwd=tmp_path
    )
    assert done.returncode == 1
    assert "the reference agrees given variable-lookbehind: true" in done.stdout
    done = run_regexam("try", "世\x1b)", "--engine", toy(tmp_path), cwd=tmp_path)
    assert done.returncode == 0
    assert "\n  世\\x1B)\n        ^ " in done.stdout
    assert "\x1b" not in done.stdout


@pytest.mark.parametrize(
    ("fault", "status", "shown"),
    [("b=miss", 0, '"a«a»" 1-2'), ("a=crash", 1, "crash"), ("a=unsupported", 3, "unsupported: not built")],
)
def test_a_named_engine_decides_the_exit_status(tmp_path, fault, status, shown):
    done = run_regexam(
        "try", "a", "aa", "--start", "1", "--engine", toy(tmp_path, fault), "--trace", cwd=tmp_path
    )
    assert done.returncode == status
    assert shown in done.stdout
    assert "match a" in done.stdout


def test_a_crash_is_red_even_where_the_reference_has_no_answer(tmp_path):
    arguments = ("a", "a", "--flags", "capture_group", "--engine", toy(tmp_path, "a=crash"))
    done = run_regexam("try", *arguments, cwd=tmp_path)
    assert (done.returncode, "wanted   unsupported" in done.stdout) == (1, True)


def test_subjects_are_read_as_typed_unless_escapes_are_asked_for():
    typed = r"\n\\\x41\u{1F600}\u00e9\x{100}\0"
    request = typed_request(r"\n", [typed], ["DotAll,caseless", "caseless"], "text", 1, True)
    assert request == Question(r"\n", ("caseless", "dotall"), "text", "\n\\A😀éĀ\0", 1).as_request()
    assert typed_request("a", [typed], [], "text", 0, False).subjects[0].text == typed


@pytest.mark.parametrize(
    ("subject", "flags", "mode", "start", "message"),
    [
        (r"a\d", [], "text", 0, "bad escape at position 1"),
        ("a\\", [], "text", 0, "bad escape"),
        (r"\u{110000}", [], "text", 0, "bad escape"),
        ("\udce9", [], "text", 0, "not UTF-8"),
        ("Ā", [], "bytes", 0, "U.0100"),
        ("a", [], "text", 2, "past the end"),
        ("a", ["casless"], "text", 0, "did you mean 'caseless'"),
        ("a", ["newline_cr,newline_lf"], "text", 0, "one newline flag"),
    ],
)
def test_a_bad_question_is_refused(subject, flags, mode, start, message):
    with pytest.raises(InputError, match=message):
        typed_request("a", [subject], flags, mode, start, True)


def test_marks_cannot_be_mistaken_for_the_subject():
    assert marked("«\0»", (1, 2), "text") == r'"\xAB«\x00»\xBB"'
    assert marked("abc", (2, 1), "text") == '"a»b«c"'
    assert len(marked("a" * 10_000, (3000, 7000), "text")) < 150


@pytest.mark.parametrize("dialect", ["pcre2", "oniguruma", "posix-ere"])
def test_a_long_trace_keeps_its_start_and_its_end(dialect):
    question = Question("(a|b)c", subject="a" * 50 + "bc")
    whole, cut = (list(trace_lines(question, dialect_named(dialect), most)) for most in (10_000, 8))
    steps = len(whole) - 3
    assert [line.split()[0] for line in cut[2:-1]] == [*"123456", "...", str(steps - 1), str(steps)]
    assert f"{steps - 8} steps left out" in cut[8]
    assert cut[-2].endswith("accept")
    assert cut[-1].endswith('«bc»" 50-52  1: 50-51 "b"')


def test_a_stall_is_not_judged_where_the_plain_search_runs_out_too(tmp_path):
    arguments = ["(a+)*[0-9]", "a" * 40, "a1", "--engine", "re", "--timeout", "0.3", "--json", "out.json"]
    assert run_regexam("try", *arguments, cwd=tmp_path).returncode == 0
    assert '"hang"' in (tmp_path / "out.json").read_text()
