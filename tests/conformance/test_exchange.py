import json
import subprocess
from dataclasses import replace

import pytest
from installed import require_engine, require_program
from support import ROOT, run_regexam

from regexam.conformance.answer_text import answer_text
from regexam.conformance.cases import Case, Check, cases_for, cases_yaml, load_cases, load_corpus
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import InputError
from regexam.conformance.exchange import pcre2test_input, vectors
from regexam.conformance.exchange.account import Account
from regexam.conformance.exchange.importing import import_suites
from regexam.conformance.questions import NoResult, Subject, restored
from regexam.conformance.runner import check_engine
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.flags import OPERATIONS
from regexam.reference_engine.program import Details


def imported(folder, content):
    """Also shows that what an import writes can be read."""
    (folder / "suite").write_bytes(content if isinstance(content, bytes) else content.encode())
    account = Account()
    (folder / "cases.yaml").write_text(cases_yaml(import_suites([folder / "suite"], None, account)))
    cases = load_cases([folder / "cases.yaml"])
    assert account.carried == sum(len(case.checks) for case in cases)
    return cases, account


def pcre2test(text):
    command = [require_program("pcre2test"), "-q"]
    return subprocess.run(command, input=text.encode(), capture_output=True, check=True, timeout=120).stdout


def dropped(account):
    return {reason: len(places) for reason, places in account.dropped.items()}


PCRE2TEST_INPUT = r"""# A comment
/(q)|(w+)/i,aftertext
    WW-WW
\= Expect no match
    e
    qwq\=offset=2,notbol

!k/ # over two lines
  (.*)!xI,utf
    k/\x{e9}\\x41\[ab]{2}\

/5c 78 '..'/hex
unindented\x00

/\\x41(?C1)/B
    A\\x41

/z{3,1}/
    zzz

#subject partial_soft
/long/
    lo

#subject -partial_soft
/(*MARK:m)./g,mark
    12

/unused/
"""


def test_pcre2test_output(tmp_path):
    cases, account = imported(tmp_path, pcre2test(PCRE2TEST_INPUT))
    assert [(case.pattern, case.flags, case.mode, *case.checks) for case in cases] == [
        (
            "(q)|(w+)",
            ("caseless",),
            "bytes",
            Check(Subject("WW-WW"), ((0, 2), None, "WW")),
            Check(Subject("e"), None),
        ),
        ("(q)|(w+)", ("caseless", "notbol"), "bytes", Check(Subject("qwq", 2), ((2, 3), "q"))),
        (
            "k/ # over two lines\n  (.*)",
            ("extended",),
            "text",
            Check(Subject(r"k/é\x41abab"), (r"k/é\x41abab", r"é\x41abab")),
        ),
        (r"\x..", (), "bytes", Check(Subject("unindented\0"), None)),
        (r"\\x41(?C1)", (), "bytes", Check(Subject(r"A\x41"), (r"\x41",))),
        ("z{3,1}", (), "bytes", Check(Subject("zzz"), "error")),
        ("(*MARK:m).", (), "bytes", Check(Subject("12"), ("1",), later=(("2",),))),
    ]
    assert dropped(account) == {"the modifier partial_soft": 1, "a pattern with no subject": 1}
    assert list(account.weakened) == ["the mark of a global or partial search is not compared"]


OPERATIONS_INPUT = r"""
/(a)|b|$/g,aftertext
    ab
    ab\=offset=1
    ab\=ph

/\bb/altglobal
    bb

/(?<=\G.)/g,aftertext
    ab

#subject mark
/a(*:x: \y)b|c(*:é)d/utf,no_start_optimize
    ab
    ce
    e

/a(*:x: \y)bc/
    xab\=ph

/unmarked/
    unmarked

#subject ph
/é$/utf
    aé
    aé\=-ph
"""


def test_pcre2tests_global_mark_and_partial_tests_are_operations(tmp_path):
    cases, account = imported(tmp_path, pcre2test(OPERATIONS_INPUT))
    unoptimised = r"(*NO_START_OPT)a(*:x: \y)b|c(*:é)d"
    assert [
        (case.operation, case.pattern, *(answer_text(check.wanted()) for check in case.checks))
        for case in cases
    ] == [
        ("all", "(a)|b|$", "0-1 0-1 ; 1-2 ; 2-2", "1-2 ; 2-2"),
        ("search", r"\bb", "0-1"),
        ("search", r"(?<=\G.)", "1-1"),
        ("mark", unoptimised, "0-2 mark=x%3A%20%5Cy", "no-match mark=%C3%A9", "no-match"),
        ("partial", r"a(*:x: \y)bc", "no-match partial=1-3"),
        ("search", "unmarked", "0-8"),
        ("partial", "é$", "no-match partial=1-2"),
        ("search", "é$", "1-2"),
    ]
    assert dropped(account) == {"a global search with partial matching": 1}
    assert sorted(map(len, account.weakened.values())) == [1, 2]


def test_pcre2test_is_asked_for_groups_by_name_and_the_table_of_names():
    pattern, subject = "(?<n>a)(b)", Subject("ab")
    answers = {
        "groups": Details((((0, 2), (0, 1), (1, 2)),), groups=2, named=(("n", "a"),)),
        "names": Details((((0, 2), (0, 1), (1, 2)),), names=(("n", (1,)),)),
    }
    groups, names = (
        pcre2test("\n".join(pcre2test_input.write([case], dialect_named("pcre2"), Account()))).decode()
        for operation, answer in answers.items()
        for case in [
            Case(id="x", pattern=pattern, operation=operation, checks=(Check.expecting(subject, answer),))
        ]
    )
    assert 'group count 2; n fetches "a"' in groups
    assert "Capture group count = 2" in groups
    assert "G a (1) n" in groups
    assert "n names 1" in names
    assert "Named capture groups:\n  n   1\n" in names


def test_the_real_pcre2test_is_asked_what_the_exported_cases_ask(tmp_path):
    require_engine("pcre2")
    awkward = [" \\", "\\ ", " ", "", "#\\=x", "\0é\n", "/!\"'`-=_:;,%&@~"]
    with Engine("pcre2") as engine:
        cases = cases_for(load_corpus(), engine.dialect)[::4] + [
            Case(id="awkward", pattern=f"\\Q{text}", mode=mode, checks=(Check(Subject(text), (text,)),))
            for text in awkward
            for mode in ("text", "bytes")
        ]
        # (*UTF) changes a case's mode, and with \C or \K a group need not be text that can be printed.
        answers = engine.ask(case.request for case in cases)
        cases = [
            case
            for case, row in zip(cases, answers, strict=True)
            if "(*UTF" not in case.pattern and "\\C" not in case.pattern and "\\K" not in case.pattern
            # What pcre2test says of names is not read back.
            if case.operation not in ("groups", "names")
            # pcre2test lowers the limit on nesting.
            if case.pattern.count("(") < 220
            if not any(isinstance(answer, NoResult) and answer.kind != "error" for answer in row)
        ]
        exported = Account()
        back, account = imported(
            tmp_path, pcre2test("\n".join(pcre2test_input.write(cases, engine.dialect, exported)))
        )
        assert (dropped(exported), dropped(account)) == ({}, {})
        assert [case.request for case in back] == [case.request for case in cases]
        assert check_engine(engine, back).failures == []


ATT = """\
NOTE\tmade up for this test
# a comment
BEi\t\tq\\{\tNULL\tNOMATCH
:one:E\t(q)|(w)\t-w\t(1,2)(?,?)(1,2)\twith a remark
E1\tSAME\tq\t(0,1)(0,1)
{En$\t^\\x71\\.\t\\nq.\t(1,3)
}
B\t\\(\tNULL\tEPAREN
K\tq*\tq\t(0,1)
?E\tq\tq\t(0,1)\tEXPECTED
E\tq\tq\t(0,7)
E q q (0,1)
{E\tq+?\tqq\t(0,1)
E\tq*?\tqq\t(0,0)
}
"""


@pytest.mark.parametrize(
    "content", [ATT, ATT.encode("utf-8-sig"), ATT.replace("\n", "\r\n").encode("utf-16")]
)
def test_att_files(tmp_path, content):
    cases, account = imported(tmp_path, content)
    assert [(case.id, *case.dialects, case.pattern, case.flags, *case.checks) for case in cases] == [
        ("suite-line-3-bre", "posix-bre", r"q\{", ("caseless",), Check(Subject(""), None)),
        ("suite-line-3-ere", "posix-ere", r"q\{", ("caseless",), Check(Subject(""), None)),
        ("suite-line-4-ere", "posix-ere", "(q)|(w)", (), Check(Subject("-w"), ("w", None, "w"))),
        ("suite-line-5-ere", "posix-ere", "(q)|(w)", (), Check(Subject("q"), ("q",), 1)),
        ("suite-line-6-ere", "posix-ere", r"^q\.", ("multiline",), Check(Subject("\nq."), ("q.",))),
        ("suite-line-8-bre", "posix-bre", r"\(", (), Check(Subject(""), "error")),
    ]
    assert list(account.dropped.values()) == [
        ["suite:9"],
        ["suite:10"],
        ["suite:11"],
        ["suite:12"],
        ["suite:13", "suite:14"],
    ]


ONIGURUMA = r"""
#define x2(p,s,f,t) xx(p,s,f,t,0,0)
static void n(char* pattern, char* str) { }
int main(void) {
  x2("(é)\\)", "éé)", 2, 5); n("//", "\"\x41" "1\101");
  /* x2("no", "no", 0, 2); */
  x3("(q)(w)(e)", "qwe",
     1, 2, 2);  // n("no", "");
  e("(?<", "", ONIGERR_END_PATTERN_IN_GROUP);
  x2(".", "é", 0, 1);
  n("\377", "");
  n(pattern, "");
#if 0
  n("q", "q");
#endif
}
"""


def test_oniguruma_test_lines(tmp_path):
    cases, account = imported(tmp_path, ONIGURUMA)
    assert [(case.id, case.pattern, *case.checks) for case in cases] == [
        ("suite-line-5", r"(é)\)", Check(Subject("éé)"), ("é)",), 1)),
        ("suite-line-5-2", "//", Check(Subject('"A1A'), None)),
        ("suite-line-7", "(q)(w)(e)", Check(Subject("qwe"), (..., ..., "w"), 3)),
        ("suite-line-9", "(?<", Check(Subject(""), "error")),
    ]
    assert list(account.dropped.values()) == [["suite:10"], ["suite:11"], ["suite:12"], ["suite:14"]]
    with Engine("oniguruma-wheel") as engine:
        assert check_engine(engine, cases).counts["pass"] == 4


def test_vectors_come_back_as_the_same_cases(tmp_path):
    dialect = dialect_named("glock")
    cases = cases_for(load_corpus(), dialect)
    back, _ = imported(tmp_path, "\n".join(vectors.write(cases, dialect, Account())))
    assert [
        (case.request.question(check.subject), check.wanted()) for case in back for check in case.checks
    ] == [(case.request.question(check.subject), check.wanted()) for case in cases for check in case.checks]


def test_vectors_keep_every_operation(tmp_path):
    dialect = dialect_named("pcre2")
    cases = [case for case in cases_for(load_corpus(), dialect) if case.operation != "search"]
    assert {case.operation for case in cases} == OPERATIONS.keys() - {"search"}
    back, account = imported(tmp_path, "\n".join(vectors.write(cases, dialect, Account())))
    assert not account.dropped
    assert [case.request.question(check.subject) for case in back for check in case.checks] == [
        case.request.question(check.subject) for case in cases for check in case.checks
    ]
    checks = zip(*([check for case in each for check in case.checks] for each in (cases, back)), strict=True)
    assert [old for old, new in checks if not old.accepts(restored(new.wanted()))] == []


def test_an_exported_offset_is_never_a_guess():
    case = Case(id="last", pattern="(a)+", checks=(Check(Subject("aa"), ("aa", "a")),))
    account = Account()
    (line,) = vectors.write([case, replace(case, pattern="b")], dialect_named("pcre2"), account)
    assert (json.loads(line)["expect"], account.carried, account.total) == ([[[0, 2], [1, 2]]], 1, 2)


VECTOR = {"Pattern": "a", "mode": "Text", "subjects": ["a"], "expect": [[[0, 1]]], "remark": ""}


def test_vectors_that_no_case_can_hold_are_counted(tmp_path):
    changes = [{}, {"flags": ["i"]}, {"starts": [2]}, {"expect": []}, {"expect": [[[0, 2]]]}]
    cases, account = imported(tmp_path, "\n".join(json.dumps(VECTOR | change) for change in changes))
    assert (len(cases), account.total) == (1, 5)


@pytest.mark.parametrize(
    ("operation", "answer", "reason"),
    [
        ("replace", None, "unknown operation"),
        ("search", {"mark": "m"}, "operation does not give"),
        ("mark", {"matches": [[[0, 1]], [[1, 1]]]}, "operation does not give"),
        ("all", {"matches": [[[0, 1]], []]}, "without a group 0"),
        ("partial", {"partial": [0, 0]}, "end of its subject"),
        ("partial", {"partial": [0, 1], "matches": [[[0, 1]]]}, "beside a match"),
        ("groups", [[0, 1]], "number of groups"),
        ("groups", {"groups": 1}, "without a match"),
        ("names", {"names": [["n", []]]}, "without the number"),
        ("names", {"names": [["n", [1]], ["n", [2]]]}, "twice"),
    ],
)
def test_an_answer_that_does_not_fit_its_operation_is_counted(tmp_path, operation, answer, reason):
    lines = (VECTOR, VECTOR | {"operation": operation, "expect": [answer]})
    cases, account = imported(tmp_path, "\n".join(map(json.dumps, lines)))
    assert (len(cases), [reason in each for each in account.dropped]) == (1, [True])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        (json.dumps(VECTOR | {"expect": [{"mrak": "m"}]}), "suite:1: .*did you mean 'mark'"),
        ("/a/\n    a\n", "run pcre2test on it"),
        (ONIGURUMA.encode("cp1252"), "suite:5: .*code page"),
        (
            json.dumps(VECTOR | {"flgas": []}) + "\n{",
            "suite:1: .*did you mean 'flags'.*\n.*suite:2: not a vector",
        ),
    ],
)
def test_other_files_are_refused(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        imported(tmp_path, content)


def test_the_commands(tmp_path):
    done = run_regexam("export", ROOT / "tests/frozen/cases-1.yaml", "--dialect", "pcre2", cwd=tmp_path)
    assert (done.returncode, "5 of 6 subjects" in done.stderr, "long-bytes" in done.stderr) == (0, True, True)
    assert json.loads(done.stdout.splitlines()[1]) == {
        "dialect": "pcre2@10.47",
        "pattern": "ab+",
        "flags": ["caseless"],
        "mode": "text",
        "subjects": ["ABB", "a", "abab"],
        "starts": [0, 0, 1],
        "expect": [[[0, 3]], None, [[2, 4]]],
        "origin": "several-subjects",
        "report": "https://example.org/1",
    }
    (tmp_path / "v.jsonl").write_text(done.stdout)
    assert run_regexam("import", "v.jsonl", "-o", "v.jsonl", cwd=tmp_path).returncode == 2
    assert run_regexam("import", "v.jsonl", "-o", "back.yaml", cwd=tmp_path).returncode == 0
    assert len(load_cases([tmp_path / "back.yaml"])) == 3


def test_att_escapes_and_blocks(tmp_path):
    lines = [
        r"E$ \s\cA\E\x{41}\101\\. \s\ca\e\x{41}A. (0,6)",
        r"E SAME q NOMATCH",
        r"E q{RE_DUP_MAX} q NOMATCH",
        r"E$ \u00e9 q NOMATCH",
        r"{C de_DE",
        r"{E q q (0,1)",
        r"}",
        r"E w w (0,1)",
        r"}",
        r"E e e (0,1)",
    ]
    cases, account = imported(tmp_path, "\n".join(lines).replace(" ", "\t"))
    expanded = " \x01\x1bAA\\."
    assert [case.pattern for case in cases] == [expanded, expanded, "q{255}", "e"]
    assert cases[0].checks[0].subject.text == " \x01\x1bAA."
    assert list(account.dropped.values()) == [["suite:4"], ["suite:6", "suite:8"]]


HARNESS = """
static void ask(char* pattern, char* text) {
  if ((status = onig_new(&regex, pattern, pattern + strlen(pattern), %s, &details))) return;
  status = onig_search(regex, text, text + strlen(text), %s, region, ONIG_OPTION_NONE);
}
static int shared(void) {
  x2("q", "q", 0, 1);
}
int main(void) {
  chosen = ONIG_SYNTAX_PERL;
  shared();
  n("w", "q");
  chosen = ONIG_SYNTAX_EMACS;
  shared();
  chosen = ONIG_SYNTAX_JAVA;
  shared();
}
"""
FORWARDS, BACKWARDS = "text, text + strlen(text)", "text + strlen(text), text"


def test_oniguruma_tests_keep_the_syntax_that_their_program_sets(tmp_path):
    cases, account = imported(
        tmp_path, HARNESS % ("ONIG_OPTION_DEFAULT, ONIG_ENCODING_UTF8, chosen", FORWARDS)
    )
    found = [(case.pattern, case.dialects[0]) for case in cases]
    assert found == [("q", "oniguruma-perl"), ("q", "oniguruma-java"), ("w", "oniguruma-perl")]
    assert dropped(account) == {"a syntax that no dialect has: ONIG_SYNTAX_EMACS": 1}


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (HARNESS % ("ONIG_OPTION_NONE, ONIG_ENCODING_UTF8, ONIG_SYNTAX_DEFAULT", BACKWARDS), "backwards"),
        (HARNESS % ("options, ONIG_ENCODING_UTF8, ONIG_SYNTAX_DEFAULT", FORWARDS), "options"),
        (HARNESS % ("ONIG_OPTION_NONE, ONIG_ENCODING_EUC_JP, ONIG_SYNTAX_DEFAULT", FORWARDS), "UTF-8"),
        ('def main():\n    x2("q", "ééq", 2, 3)\n    n("q", "w")\n', "Python"),
    ],
    ids=["backwards", "options", "encoding", "python"],
)
def test_oniguruma_tests_that_ask_something_else_are_counted(tmp_path, content, reason):
    (tmp_path / "suite").write_text(content)
    account = Account()
    assert import_suites([tmp_path / "suite"], None, account) == []
    [(why, count)] = dropped(account).items()
    assert reason in why
    assert count == 2


@pytest.mark.parametrize(
    ("banner", "subject", "shown", "carried"),
    [
        ("PCRE2 version 10.44 2024-06-07\n", r"\303\251", r"\x{c3}", ["Ã©"]),
        ("PCRE2 version 10.47 2025-10-21 (8-bit)\n", r"\303\251", r"\x{e9}", ["é"]),
        ("", r"\303\251", r"\x{e9}", []),
        ("", r"\351\777", r"\x{e9}", ["éǿ"]),
    ],
)
def test_octal_in_a_utf_subject_is_read_as_that_pcre2test_reads_it(tmp_path, banner, subject, shown, carried):
    cases, account = imported(tmp_path, f"{banner}/./utf\n    {subject}\n 0: {shown}\n    a\n 0: a\n")
    assert [check.subject.text for check in cases[0].checks] == [*carried, "a"]
    assert len(account.dropped) == (not carried)


def test_a_pattern_that_was_too_large_for_a_build_is_not_made_an_error(tmp_path):
    cases, account = imported(
        tmp_path, "/a/\nFailed: error 135 at offset 9: lookbehind is too complicated\n\n/b/\n    b\n 0: b\n"
    )
    assert [case.pattern for case in cases] == ["b"]
    assert list(account.dropped) == ["a pattern that is beyond that build, and not invalid"]
