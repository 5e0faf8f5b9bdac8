"""Each reproducer is run in its own tool, and must show the answer that the engine gave to regexam."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from installed import require_engine, require_program
from markdown_it import MarkdownIt
from report_samples import HOSTILE, finding

from regexam.conformance.cases import load_cases
from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.engine import Engine
from regexam.conformance.exchange.pcre2test_syntax import printed
from regexam.conformance.questions import NoResult, Question, details_of, stored
from regexam.reference_engine.program import Details
from regexam.reports.reproducers import reproducer_for
from regexam.reports.reproducers.bug_report import bug_report

TRAPS = "</script>```]]>\x1b1'\"\\'??/ */ ?> $x @y #{1} {$z} %s é\n\t\\"
ESCAPED = re.sub(r"[][\\?*${}]", r"\\\g<0>", TRAPS)
QUESTIONS = [
    Question(f"(x)?({ESCAPED})(.)", (), "text", f"ß{TRAPS}😀!"),
    Question(f"({ESCAPED})(.)", (), "bytes", f"\0\xff{TRAPS}\x80"),
    Question(r"(a)'\\", ("caseless",), "text", "éa'\\ A'\\", 2),
    Question("^b", ("multiline", "notbol"), "text", "b"),
    Question("(a"),
]
OPERATED = [
    *(
        Question(pattern, flags, mode, subject, start, "all")
        for pattern, flags, mode, subject, start in [
            ("(a)|b*", (), "text", "éab\r\n€a", 0),
            ("b*|a", (), "bytes", "\xe9ab", 0),
            ("a", (), "text", "éa-aa", 2),
            ("x*", ("newline_crlf",), "text", "\r\n", 0),
            ("a", ("anchored",), "text", "aaba", 0),
            ("a", (), "text", "b", 0),
        ]
    ),
    *(Question("ab", subject=subject, operation="partial") for subject in ("éa", "ab", "x")),
    *(Question("(*:m*/?>)a(*:é)b|.c", subject=subject, operation="mark") for subject in ("ab", "ax", "xc")),
    Question("(*:m*/?>)a", subject="a", operation="mark"),
    *(
        Question(pattern, flags, mode, subject, 0, operation)
        for operation in ("groups", "names")
        for pattern, flags, mode, subject in [
            (f"(?P<z>{ESCAPED})(?P<u>x)?(?P<e>y*)", (), "text", f"ß{TRAPS}"),
            ("(?P<n>a)?(?P<n>b)", ("dupnames",), "bytes", "b"),
            ("(?P<n>a)?(?P<n>b)(?P<é>c)", (), "text", "bc"),
            ("(?P<n>a)", (), "text", "b"),
        ]
    ),
    Question("(a)(b)?", subject="a", operation="groups"),
]
# A question that each flag's answer depends on.
FLAG_QUESTIONS = {
    "caseless": ("a", "A"),
    "multiline": ("^b", "a\nb"),
    "dotall": (".", "\n"),
    "extended": ("a b", "ab"),
    "extended_more": ("[ a]", " a"),
    "ungreedy": ("a+", "aa"),
    "dollar_endonly": ("a$", "a\n"),
    "dupnames": ("(?<n>a)|(?<n>b)", "b"),
    "no_auto_capture": ("(a)", "a"),
    "ucp": (r"\w", "é"),
    "extra": (r"\j", "j"),
    "anchored": ("b", "ab"),
    "endanchored": ("a", "aa"),
    "notbol": ("^a", "a"),
    "noteol": ("a$", "a"),
    "notempty": ("a*", "ba"),
    "notempty_atstart": ("a*", "bb"),
    **dict.fromkeys(
        ("newline_cr", "newline_lf", "newline_crlf", "newline_anycrlf", "newline_any"),
        ("(.*)(?s:.*?)(a.*)", "x\x85y\rza\nb\r\nc"),
    ),
    "bsr_anycrlf": (r"\R", "\x0b\n"),
    "capture_group": ("(a)(?<n>b)", "ab"),
}
# Our Python, and the pcre2test that comes with the wheel.
OURS = Path(sys.executable).parent
PROGRAMS = ["pcre1:jit=1", "gregex", "oniguruma", "glibc", "tre", "re", "regex", "perl", "ruby", "php"]
PROGRAMS += ["java", "re2"]
JAVASCRIPT = ["node", "node:syntax=v", "quickjs:syntax=u"]


def run(reproducer, folder, tools=OURS):
    """`tools` are the folders to look in first."""
    assert reproducer.source.isascii() or reproducer.filename == "repro.txt"
    require_program(reproducer.command.split()[0])
    (folder / reproducer.filename).write_text(reproducer.source, encoding="utf-8")
    path = f"{tools}{os.pathsep}{os.environ['PATH']}"
    options = {"cwd": folder, "env": os.environ | {"PATH": path}, "errors": "replace", "timeout": 60}
    return subprocess.run(reproducer.command, shell=True, capture_output=True, **options)


def reproducers(spec, questions):
    """For each question that the engine can be asked, a finding with its answer, and the reproducer."""
    require_engine(spec)
    with Engine(spec) as engine:
        answers = [engine.ask_one(question) for question in questions(engine)]
        for question, answer in zip(questions(engine), answers, strict=True):
            if stored(answer) != "unsupported":
                message = answer.detail if isinstance(answer, NoResult) else ""
                found = finding(
                    "id", **question._asdict(), expected=None, actual=stored(answer), message=message
                )
                yield found, reproducer_for(found, engine.name, "pcre2")


def flag_questions(engine):
    return [
        Question(pattern, (flag,), "text", subject)
        for flag, (pattern, subject) in FLAG_QUESTIONS.items()
        if flag in engine.flags
    ]


def outputs(made, folder):
    """Compiled programs are built as one, since the compiler would otherwise take most of the time."""
    if made[0].language == "java":
        return java_outputs(made, folder)
    if made[0].language not in ("c", "cpp"):
        return [(result := run(each, folder)).stdout + result.stderr for each in made]
    parts = [
        re.sub(r"(int main|print_each)\b", rf"\g<0>{number}", each.source) for number, each in enumerate(made)
    ]
    calls = "".join(f'main{number}(); puts("--");' for number in range(len(made)))
    result = run(made[0]._replace(source=f"{''.join(parts)}int main(void) {{ {calls} }}"), folder)
    assert result.stderr == ""
    return result.stdout.split("--\n")[:-1]


def java_outputs(made, folder):
    parts = [each.source.replace("class Repro", f"class Repro{number}") for number, each in enumerate(made)]
    ending = (
        'catch (IllegalArgumentException e) { System.out.println("error: " + e); } System.out.println("--");'
    )
    calls = "".join(f"try {{ Repro{number}.main(null); }} {ending}" for number in range(len(made)))
    launcher = f"class Repro {{ public static void main(String[] arguments) {{ {calls} }} }}"
    result = run(made[0]._replace(source=launcher + "".join(parts)), folder)
    assert result.stderr == ""
    return result.stdout.split("--\n")[:-1]


def assert_shows_the_answer(found, reproducer, output):
    claimed = re.search(r"actual: (.*?)( \*/)?\n", reproducer.source)[1]
    if found.actual == "error":
        assert re.search("error: |Compilation failed|RegexpError|in regex", output), reproducer.source
    else:
        # Each engine lists its names in an order of its own.
        matches, *names = output.removesuffix("\n").split("\nname ")
        shown = " name ".join([" ".join(matches.split()), *sorted(names)])
        assert shown == re.sub(r"<U\+(\w+)>", lambda code: chr(int(code[1], 16)), claimed), reproducer.source
        spans = [span for match in details_of(found.actual).matches for span in match if span]
        assert len(re.findall(r"\d:\d", claimed)) == len(spans)


@pytest.mark.parametrize("spec", PROGRAMS)
def test_a_program_shows_the_engines_answer_with_hostile_text_and_every_flag(spec, tmp_path):
    findings, made = zip(*reproducers(spec, lambda engine: QUESTIONS + flag_questions(engine)), strict=True)
    assert all(isinstance(found.actual, tuple) for found in findings[:2])
    for found, reproducer, output in zip(findings, made, outputs(made, tmp_path), strict=True):
        assert_shows_the_answer(found, reproducer, output)


@pytest.mark.parametrize("spec", JAVASCRIPT)
def test_javascript_shows_the_engines_answer_with_hostile_text_and_every_flag(spec, tmp_path):
    hostile = Question(f"(x)?({ESCAPED})(..)", (), "text", f"😀{TRAPS}😀!")
    by_syntax = Question(r"[\u{61}&&a]", subject="u&a")
    made = list(
        reproducers(spec, lambda engine: [hostile, by_syntax, *QUESTIONS[2:], *flag_questions(engine)])
    )
    assert isinstance(made[0][0].actual, tuple)
    for found, reproducer in made:
        assert_shows_the_answer(found, reproducer, run(reproducer, tmp_path).stdout)


@pytest.mark.parametrize("spec", [*PROGRAMS, "node", "quickjs"])
def test_a_program_shows_each_operation_that_the_adapter_has(spec, tmp_path):
    opener = "(?P<" if spec in ("re", "re2") else "(?<"
    questions = [each._replace(pattern=each.pattern.replace("(?P<", opener)) for each in OPERATED]
    pairs = [pair for pair in reproducers(spec, lambda engine: questions) if pair[0].actual != "error"]
    findings, made = zip(*pairs, strict=True)
    with Engine(spec) as engine:
        assert {found.operation for found in findings} == engine.operations - {"search"}
    assert "yaml" not in {each.language for each in made}
    for found, reproducer, output in zip(findings, made, outputs(made, tmp_path), strict=True):
        assert_shows_the_answer(found, reproducer, output)


@pytest.mark.parametrize(
    ("spec", "question"),
    [
        ("oniguruma", Question(r"\A(a\g<1>?b)\z", subject="a" * 30 + "b" * 30)),
        ("pcre1", Question("(?:a|(b))*", subject="a" * 40_000)),
        ("pcre1:jit=1", Question("(?:a|(b))*", subject="a" * 40_000)),
        ("php", Question("(?:a|(b))*", subject="a" * 200_000)),
        ("pcre2:jit=1", Question("(?:a|(b))*", subject="a" * 40_000)),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_program_goes_as_deep_as_the_adapter(spec, question, tmp_path):
    [(found, reproducer)] = reproducers(spec, lambda engine: [question])
    assert found.actual[0] == (0, len(question.subject))
    output = run(reproducer, tmp_path, os.defpath).stdout
    assert f"0:0-{len(question.subject)}\n" in output or f" 0: {question.subject}\n" in output


def test_a_program_shows_an_impossible_error_offset(tmp_path):
    [(found, reproducer)] = reproducers("pcre2-wheel", lambda engine: [Question(r"\x{62")])
    assert found.actual == "crash"
    assert "actual: error at offset 6 in a pattern of length 5\n" in reproducer.source
    assert re.search(r"Failed: error \d+ at offset 6:", run(reproducer, tmp_path).stdout)


@pytest.mark.parametrize("spec", ["pcre1", "gregex", "php", "re", "regex", "java"])
def test_a_program_shows_where_a_pattern_is_rejected(spec, tmp_path):
    [(found, reproducer)] = reproducers(spec, lambda engine: [Question("abcdefg)")])
    offset = re.search(r"(offset|position|index) (\d)", found.message)[2]
    assert re.search(rf"(offset|position|index|char) {offset}\b", outputs([reproducer], tmp_path)[0])


@pytest.mark.parametrize(
    ("spec", "question", "answer"),
    [
        ("glibc:syntax=bre", Question(r"\(a\)+", subject="a+"), ((0, 2), (0, 1))),
        ("oniguruma:syntax=perl", Question(r"\Q+\E", subject="a+"), ((1, 2),)),
        ("pcre1:auto_possess=0", Question(r".+\R", subject="a\r"), ((0, 2),)),
        (
            "pcre1",
            Question(r"(?<=\Ka)", subject="aa", operation="all"),
            Details((((0, 1),), ((0, 1),), ((1, 2),))),
        ),
        ("glibc", Question(r"()(\1\1)*", subject="a"), "crash"),
    ],
)
def test_a_program_runs_the_engine_the_same_way(spec, question, answer, tmp_path):
    [(found, reproducer)] = reproducers(spec, lambda engine: [question])
    assert found.actual == answer
    if answer == "crash":
        assert run(reproducer, tmp_path).returncode in (-11, 139)
    else:
        assert_shows_the_answer(found, reproducer, run(reproducer, tmp_path).stdout)


def pcre2test_lines(found):
    if not isinstance(found.actual, tuple):
        return ["Failed" if found.actual else "No match"]

    def shown(text):
        return "".join(printed(char, found.mode) for char in text)

    lines = []
    for group, span in enumerate(found.actual):
        lines.append(f"{group:2}: {shown(found.subject[span[0] : span[1]]) if span else '<unset>'}")
        lines += [f"{group:2}+ {shown(found.subject[span[1] :])}"] if span else []
    return lines


@pytest.mark.parametrize(
    ("spec", "tools"),
    [
        ("pcre2:jit=1", os.defpath),
        ("pcre2:width=16", os.defpath),
        ("pcre2:jit=1,width=32", os.defpath),
        ("pcre2-wheel:optimize=0", OURS),
    ],
)
def test_pcre2test_shows_the_engines_answer(spec, tools, tmp_path):
    require_program("pcre2test")
    edges = [
        Question(r".+\R", subject="a\r"),
        Question("(*COMMIT)b", subject="ab"),
        Question("(a)" * 20, subject="a" * 20),
        Question("a\0", ("extra",), subject=" a\0 "),
        Question(""),
        Question("(a)*+$", subject="ab"),
    ]
    for found, reproducer in reproducers(spec, lambda engine: QUESTIONS + edges + flag_questions(engine)):
        assert (",jit," in reproducer.source.replace("/jit", ",jit")) == ("jit" in spec)
        lines = re.findall(
            r"(?m)^(?:Failed|No match|[ \d]\d[:+] .*)", run(reproducer, tmp_path, tools).stdout
        )
        # Whether text follows an unset group depends on the release.
        unset = {line[:2] for line in lines if line.endswith("<unset>")}
        assert [line for line in lines if line[2] != "+" or line[:2] not in unset] == pcre2test_lines(found)


@pytest.mark.parametrize("spec", ["pcre2", "pcre2:jit=1", "pcre2:width=16"])
@pytest.mark.parametrize(
    ("operation", "pattern", "shown"),
    [
        ("all", "[ab]", " 0: a\n 0+ b\n 0: b\n"),
        ("partial", "abc", "Partial match: ab\n"),
        ("mark", "a(*:m)", "MK: m\n"),
        ("mark", "(*NO_START_OPT)a(*:m)c", "No match, mark = m\n"),
        ("groups", "(?<n>a)(b)", "G a (1) n"),
        ("groups", "(a)(b)", "Capture group count = 2\n"),
        ("names", "(a)(?<n>b)", "Named capture groups:\n  n   2\n"),
    ],
)
def test_pcre2test_is_asked_the_operation(spec, operation, pattern, shown, tmp_path):
    require_program("pcre2test")
    question = Question(pattern, subject="aéab", start=1, operation=operation)
    [(_, reproducer)] = reproducers(spec, lambda engine: [question])
    assert shown in run(reproducer, tmp_path, os.defpath).stdout


@pytest.mark.parametrize(
    ("engine", "flags"), [("mine", ()), ("python:os:system", ()), ("perl", ("notbol",)), ("pcre2:oops", ())]
)
def test_any_other_engine_gets_a_case_file_and_a_request(engine, flags, tmp_path):
    found = finding("id", pattern=HOSTILE + "\x7f", subject=HOSTILE, flags=flags)
    reproducer = reproducer_for(found, engine, "pcre2")
    (tmp_path / reproducer.filename).write_text(reproducer.source, encoding="utf-8")
    [case] = load_cases([tmp_path / reproducer.filename])
    assert case.request == found.question.as_request()
    assert case.checks[0].accepts(found.expected)
    request = json.loads(reproducer.source.split("\n")[1].removeprefix("# "))
    assert (request["pattern"], request["subjects"]) == (found.pattern, [{"text": HOSTILE, "start": 0}])


@pytest.mark.parametrize(
    ("engine", "fields"),
    [
        ("glibc", {"operation": "all"}),
        ("node", {"operation": "names"}),
        ("ruby", {"operation": "all", "start": 1}),
        ("java", {"operation": "all", "flags": ("anchored",)}),
    ],
)
def test_an_operation_that_the_tool_lacks_gets_a_case_file(engine, fields):
    assert (
        f"operation: {fields['operation']}" in reproducer_for(finding("id", **fields), engine, "pcre2").source
    )


def test_every_built_in_engine_has_a_reproducer_in_its_own_tool():
    names = [*BUILTINS, "pcre2:jit=1+optimize=0#2"]
    generic = [name for name in names if reproducer_for(finding("id"), name, "pcre2").language == "yaml"]
    assert generic == ["reference"]


@pytest.mark.parametrize("engine", ["pcre2", "glibc", "ruby", HOSTILE], ids=ascii)
def test_a_bug_report_keeps_its_reproducer_whole_and_all_else_as_code(engine):
    found = finding("id", pattern="````", subject=HOSTILE, message=HOSTILE, explanation=HOSTILE)
    reproducer = reproducer_for(found, engine, HOSTILE)
    text = bug_report(found, engine, HOSTILE, HOSTILE, reproducer)
    tokens = MarkdownIt().parse(text)
    assert [token.content for token in tokens if token.type == "fence"][1] == reproducer.source
    inline = [child for token in tokens for child in token.children or ()]
    assert {child.type for child in inline} == {"text", "code_inline"}
    assert not any("@all" in child.content for child in inline if child.type == "text")
    assert not set(text) & set("\0\x1b\u202e")
