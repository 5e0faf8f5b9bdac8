import codecs
import resource
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, run_regexam

from regexam.conformance.cases import Case, Check, cases_yaml, load_cases
from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import MAX_FILE_BYTES, write_atomically
from regexam.conformance.questions import NoResult, Subject

FROZEN = ROOT / "tests/frozen/cases-1.yaml"
SAMPLE = "cases:\n  - id: a\n    pattern: 'é+'\n    flags: [caseless]\n    subject: É\n    expect: [É]\n"
SAMPLE_CASE = Case(id="a", pattern="é+", flags=("caseless",), checks=(Check(Subject("É"), ("É",)),))


def load(folder, content):
    path = folder / "f.yaml"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return load_cases([path])


def test_format_1_stays_readable():
    groups, several, long, rejected = load_cases([FROZEN])
    assert groups.checks == (Check(Subject("abad"), ("abad", (2, 3), "b", None, (3, 4))),)
    assert (groups.dialects, groups.line, several.flags) == (("pcre1", "pcre2"), 5, ("caseless",))
    assert several.checks[1:] == (Check(Subject("a"), None), Check(Subject("abab", 1), ((2, 4),)))
    assert (long.pattern, long.mode, long.dialects) == ("^(.)(.)(.)", "bytes", ("pcre2",))
    assert long.checks == (Check(Subject("éééé"), (..., (0, 1)), 2),)
    assert rejected.checks == (Check(Subject(""), "error"),)


@pytest.mark.parametrize(
    "content",
    [
        SAMPLE.encode("utf-8-sig"),
        SAMPLE.encode("utf-16"),
        SAMPLE.encode("utf-32"),
        SAMPLE.encode("utf-16-le"),
        codecs.BOM_UTF16_BE + SAMPLE.encode("utf-16-be"),
        SAMPLE.replace("\n", "\r\n"),
        SAMPLE.replace("[caseless]", "CaseLess").replace("pattern", "Pattern").replace("cases", "CASES"),
        f"%YAML 1.1\n---\n{SAMPLE}...\n---\n# nothing more\n",
        "common: &c {pattern: x, Flags: caseless}\n" + SAMPLE.replace("flags: [caseless]", "<<: *c"),
        SAMPLE.replace("subject: É", "subject: &s É").replace("[É]", "[*s]"),
        SAMPLE.replace("subject: É", "subjects: [É]"),
        '{"cases": [{"id": "a", "pattern": "é+", "flags": ["caseless"], "subject": "É", "expect": ["É"]}]}',
    ],
)
def test_other_ways_of_saving_give_the_same_case(tmp_path, content):
    assert load(tmp_path, content) == [SAMPLE_CASE]


def test_each_document_has_its_own_defaults(tmp_path):
    text = f"dialects: PCRE2\nmode: Bytes\n{SAMPLE}---\n{SAMPLE.replace('id: a', 'id: b')}"
    first = replace(SAMPLE_CASE, dialects=("pcre2",), mode="bytes")
    assert load(tmp_path, text) == [first, replace(SAMPLE_CASE, id="b")]


@pytest.mark.parametrize(
    "typed", ["no", "010", "1e3", "2001-01-01", "null", "~", "0x1F", "1_0", "e\u0301", "<<"]
)
def test_text_is_read_as_typed(tmp_path, typed):
    (case,) = load(
        tmp_path, f"cases:\n- id: a\n  pattern: {typed}\n  subject: {typed}\n  expect: ['{typed}']"
    )
    assert (case.pattern, case.checks) == (typed, (Check(Subject(typed), (typed,)),))


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("'é+'", r'"\d"', 3, "use single quotes"),
        ("'é+'", r'"\bx"', 3, r"turns \b into U+0008"),
        ("'é+'", "[a-z]", 3, "single quotes"),
        ("'é+'", "*a", 3, "single quotes"),
        ("'é+'", "!!python/object/apply:os.getcwd []", 3, "YAML tag"),
        ("'é+'", "#a", 3, "has no value"),
        ("'é+'", "'a\x85b'", 3, r"\u0085"),
        ("'é+'", "'a", 3, "quote is not closed"),
        ("'é+'", "{repeat: ab, times: 999999999999}", 3, "the limit is 1,000,000"),
        ("'é+'", "Ā\n    mode: bytes", 3, "U+0100"),
        ("flags: ", "flags:\xa0", 5, "no-break space"),
        ("cases:", "```yaml\ncases:", 1, "Markdown fence"),
        ("pattern", "patern", 3, "did you mean 'pattern'"),
        ("[caseless]", "[caseles]", 4, "did you mean 'caseless'"),
        ("[caseless]", "caseless, dotall", 4, "write a list"),
        ("[caseless]", "[newline_cr, newline_lf]", 4, "one newline flag"),
        ("flags: [caseless]", "PATTERN: b", 4, "duplicate key"),
        ("flags: [caseless]", "start: 2", 4, "past the end"),
        ("flags: [caseless]", "start: -1", 4, "whole number"),
        ("flags: [caseless]", "dialects: [pcre3]", 4, "unknown dialect"),
        ("flags: [caseless]", "rules: {no-such-rule: true}", 4, "unknown rule"),
        ("subject: É", "subjects: []", 5, "check nothing"),
        ("    subject: É\n", "", 2, "'subject' is missing"),
        ("[É]", "[x]", 6, "not in the subject"),
        ("[É]", "[{at: 1, text: É}]", 6, "first occurs at 0"),
        ("[É]", "[{span: [0, 2]}]", 6, "past the end"),
        ("[É]", "[]", 6, "group 0"),
        ("[É]", "nomatch", 6, "did you mean 'no-match'"),
        ("[É]", "[É, É]\n    groups: 1", 7, "compares 1"),
        ("cases:", "format: 2\nnovelty: 1\ncases:", 1, "has format 2"),
        (SAMPLE, "# nothing\n", 1, "empty"),
        (SAMPLE, f"{SAMPLE}---\n{SAMPLE}", 9, "duplicate id"),
    ],
)
def test_a_mistake_gets_one_message_with_its_line(tmp_path, old, new, line, message):
    with pytest.raises(InputError) as caught:
        load(tmp_path, SAMPLE.replace(old, new))
    assert str(caught.value).startswith(f"{tmp_path / 'f.yaml'}:{line}: ")
    assert message in str(caught.value)


def test_the_problems_of_all_files_come_at_once(tmp_path):
    (tmp_path / "a.yaml").write_text(SAMPLE.replace("caseless", "x").replace("expect", "expected"))
    (tmp_path / "b.yml").write_bytes(SAMPLE.encode("cp1252"))
    with pytest.raises(InputError, match=r"(?s)3 problems.*a.yaml:4:.*a.yaml:6:.*b.yml:3:.*code page"):
        load_cases([tmp_path])


def _cap_memory_and_time():
    resource.setrlimit(resource.RLIMIT_AS, (2**29, 2**29))
    resource.setrlimit(resource.RLIMIT_CPU, (10, 10))


BOMBS = {
    "aliases expand": lambda: (
        "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(99))
    ),
    "aliases expand past": lambda: (
        "a0: &a0 {k: x}\n" + "".join(f"a{n + 1}: &a{n + 1} {{<<: [*a{n}, *a{n}]}}\n" for n in range(99))
    ),
    "nested past": lambda: "cases: " + "[" * 200_000,
    "larger than": lambda: "#" * (MAX_FILE_BYTES + 1),
    "text expands": lambda: (
        "cases:\n" + "- {id: a, expect: error, pattern: {repeat: a, times: 999999}}\n" * 2000
    ),
}


@pytest.mark.parametrize("message", BOMBS)
def test_a_file_past_a_limit_is_refused_under_a_cap(tmp_path, message):
    (tmp_path / "f.yaml").write_text(BOMBS[message]())
    done = run_regexam("check", "f.yaml", cwd=tmp_path, preexec_fn=_cap_memory_and_time)
    assert (done.returncode, message in done.stderr) == (2, True)


def test_a_failed_write_leaves_the_earlier_file_whole(tmp_path):
    path = tmp_path / "results.json"
    write_atomically(path, "earlier")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        with pytest.raises(InputError, match=r"cannot write .*results\.json"):
            write_atomically(path, "x" * 1000)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("results.json", "earlier")]


TEXT = st.text(" '\"\\#:-,[{&*!|%nulb\t\r\n\0\b\x7f\x85\xa0é\u0301\u2028\ufeff\uffff😀\U0010ffff", max_size=8)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(pattern=TEXT, subject=TEXT, note=TEXT)
def test_written_cases_read_back_unchanged(tmp_path_factory, pattern, subject, note):
    checks = (Check(Subject(subject), (subject, None, ...), 3), Check(Subject(subject, len(subject)), None))
    cases = [
        Case(id="no", pattern=pattern, note=note, checks=checks),
        Case(id="1", pattern="", checks=checks[:1]),
    ]
    assert load(tmp_path_factory.getbasetemp(), cases_yaml(cases)) == cases


def test_what_a_check_accepts():
    check = Check(Subject("aba"), ("aba", "a"))
    assert check.accepts(((0, 3), (0, 1)))
    assert check.accepts(((0, 3), (2, 3)))
    for wrong in (((0, 3), (1, 2)), ((0, 3),), ((0, 3), (0, 1), (0, 0)), None, NoResult("error")):
        assert not check.accepts(wrong)
    assert check._replace(groups=2).accepts(((0, 3), (0, 1), (0, 0)))
    assert check.wanted(((0, 2), (2, 3))) == ((0, 3), (2, 3))
    assert not Check(Subject(""), "error").accepts(NoResult("crash"))
