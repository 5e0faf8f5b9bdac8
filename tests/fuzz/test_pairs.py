"""Pairs of a pattern and a subject, in the forms that people and their tools save."""

import csv
import gzip
import io
import json
import os
import random
from pathlib import Path

import pytest

from regexam.conformance.cases import load_cases
from regexam.conformance.errors import InputError
from regexam.conformance.questions import Question, Request, Subject
from regexam.fuzz.pattern_files import is_results_file, load_pairs, load_patterns, read_pattern_list

ROWS = [
    {"id": "one", "pattern": ' a{1,2};"é" ', "subject": "x\r\ny\t", "flags": "dotall, Caseless", "start": 1},
    {"id": "two", "pattern": "=007", "subject": "", "mode": "bytes", "format": "ignored"},
]
WANTED = {
    "one": Question(' a{1,2};"é" ', ("caseless", "dotall"), "text", "x\r\ny\t", 1),
    "two": Question("=007", (), "bytes"),
}
LINES = "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in ROWS)


def table(rows=ROWS, **style):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(key for row in rows for key in row)), **style)
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


@pytest.fixture
def saved(tmp_path):
    def save(name, content):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


def questions(path):
    return {
        pair.id: pair.obstacle or pair.request.question(*pair.request.subjects) for pair in load_pairs(path)
    }


FORMS = {
    "a.jsonl": LINES,
    "crlf.ndjson": "\n" + LINES.replace("\n", "\r\n\r\n"),
    "lines.json": LINES,
    "lines.txt": LINES.encode("utf-16"),
    "array.json": json.dumps(ROWS),
    "spread": json.dumps(ROWS, indent=2),
    "jq.json": "\n".join(json.dumps(row, indent=2) for row in reversed(ROWS)),
    "a.jsonl.gz": gzip.compress(LINES.encode()),
    "a.csv": table(),
    "marked.CSV": table().encode("utf-8-sig"),
    "semicolons.csv": table(delimiter=";"),
    "declared.csv": "sep=|\r\n" + table(delimiter="|"),
    "unicode.txt": table(delimiter="\t").encode("utf-16"),
    "quoted.tsv": table(delimiter="\t", quoting=csv.QUOTE_ALL),
    "titled.csv": '"Mismatches, by pattern\r\n,,\r\n' + table() + ",,,\r\n\r\n",
    "headings.csv": table().replace("pattern,subject", " Pattern , SUBJECT"),
    "joined.csv": table() + table().splitlines()[0],
    "a.csv.gz": gzip.compress(table().encode()),
}


@pytest.mark.parametrize("name", FORMS)
def test_every_form_gives_the_same_questions(saved, name):
    path = saved(name, FORMS[name])
    assert (questions(path), is_results_file(path)) == (WANTED, False)


@pytest.mark.parametrize("separator", ",;\t")
def test_any_text_survives_a_table(saved, separator):
    dice = random.Random(1)
    texts = ["".join(dice.choices('a,;\t"\\ \r\n\0\x85\u2028', k=dice.randrange(6))) for _ in range(400)]
    rows = [{"id": n, "pattern": texts[n], "subject": texts[-n]} for n in range(200)]
    rows.append({"id": "long", "pattern": "a", "subject": "a" * 200_000})
    assert questions(saved("rows.csv", table(rows, delimiter=separator))) == {
        str(row["id"]): Question(row["pattern"], subject=row["subject"]) for row in rows
    }


@pytest.mark.parametrize("pattern", ['"[^"]*"', '"a"', '"a'])
def test_quotes_belong_to_the_pattern_in_tsv_that_quotes_nothing(saved, pattern):
    assert questions(saved("a.tsv", f"pattern\tsubject\n{pattern}\tb\n")) == {
        "2": Question(pattern, subject="b")
    }


def test_a_row_with_no_id_is_named_by_its_line(saved):
    assert [*questions(saved("a.csv", 'Title\npattern,subject\na,"b\nc"\n\nd,e\n'))] == ["3", "6"]
    row = '{"pattern": "a", "subject": "b"}'
    assert [*questions(saved("a.jsonl", f"{row}\n\n{row}"))] == ["1", "3"]
    assert [*questions(saved("a.json", f"[{row}, {row}]"))] == ["1", "2"]


@pytest.mark.parametrize("start", ["2", " 2 ", "2.0", "2,00", "2E+00", "2.00e+00"])
def test_a_start_is_read_as_a_spreadsheet_writes_it(saved, start):
    assert questions(saved("a.csv", f"pattern;subject;start\na;bcd;{start}\n"))["2"].start == 2


def test_rows_that_share_an_id_are_all_kept(saved):
    assert [*questions(saved("a.csv", "id,pattern,subject\n7,a,b\n7,a,c\n7,a,d\n"))] == ["7", "7#2", "7#3"]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.jsonl", LINES + r'{"pattern": "\d"}', r"a.jsonl:3: .* a backslash is written"),
        (
            "a.jsonl",
            '{"pattern": "a"\n[1]\n{"pattern": "a"}',
            r"(?s)2 problems.*:1: .*:3: 'subject' is missing",
        ),
        ("a.jsonl", '{"pattern": "a", "subject": 1}', ":1: 'subject' must be a string"),
        ("a.jsonl", '{"pattern": "a", "subject": "", "flags": 2}', ":1: 'flags' must be"),
        ("a.json", json.dumps(ROWS)[:-1], "cut short"),
        ("a.jsonl", "\n", "has no rows"),
        ("a.csv", "pattern,subject\n", "has no rows"),
        ("a.csv", "regex,text\na,b\n", "no header that names"),
        ("a.csv", "pattern,subject,note\na{1,2},b,\nc,d,\n", ":2: this row has 4 cells"),
        ("a.csv", 'pattern,subject\na,b\n"a,b\nc,d\n', ":3: a cell starts with a double quote"),
        ("a.csv", "pattern,subject\na\n", ":2: 'subject' is missing"),
        ("a.csv", "pattern, subject\na, b\n", ":2: every subject has a space"),
        ("a.csv", "pattern,subject,Subject\na,b,c\n", ":1: two columns"),
        ("a.csv", "pattern,subject,flags\na,b,caseles\n", ":2: unknown flag .* 'caseless'"),
        ("a.csv", "pattern,subject,start\na,b,2\n", ":2: start 2 is past the end"),
        ("a.csv", "pattern,subject,start\na,b,-1\n", ":2: 'start' must be"),
        ("a.csv", "pattern,subject,mode\na,Ā,bytes\n", r":2: the subject has U\+0100"),
        ("a.csv", "pattern,subject\né,b\n".encode("cp1252"), ":2: byte 0xE9"),
    ],
)
def test_a_bad_row_is_named(saved, name, text, message):
    with pytest.raises(InputError, match=message):
        load_pairs(saved(name, text))


def test_a_lone_surrogate_is_an_obstacle(saved):
    assert "surrogate" in questions(saved("a.jsonl", r'{"pattern": ".", "subject": "\ud800"}'))["1"]


PCRE2TEST = r"""# A comment
/a.c/i,utf
    A\x{e9}C
\= Expect no match
    xabc\=offset=2,notbol
    ab\=partial_hard
** Failers

/(/

#pop
    abc

/never closed
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_every_subject_of_pcre2test_input_is_a_pair(saved, line_end):
    assert questions(saved("mine.txt", PCRE2TEST.replace("\n", line_end))) == {
        "3": Question("a.c", ("caseless",), "text", "AéC"),
        "5": Question("a.c", ("caseless", "notbol"), "text", "xabc", 2),
        "6": Question("a.c", ("caseless",), subject="ab", operation="partial"),
        "7": Question("a.c", ("caseless",), "text", "** Failers"),
        "9": Question("(", (), "bytes"),
        "12": "a line that follows no pattern",
        "14": "a pattern with no closing delimiter, which takes the rest of the file",
    }


@pytest.mark.parametrize("text", [b"/a/i\n\xe9\n", b"/a/i\n    \xe9\nNo match\n"])
def test_pcre2test_files_are_bytes_and_their_answers_are_no_subjects(saved, text):
    assert questions(saved("mine", text)) == {"2": Question("a", ("caseless",), "bytes", "é")}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("list.txt", "/usr/bin\n[a-z]+\npattern|subject\n"),
        ("list.patterns", "pattern,subject\n"),
        ("cases.yaml", "cases: []\n"),
        ("results.json", '{"format": 1, "findings": [{"pattern": "a", "subject": "a"}]}'),
        ("cut.json", '{"format": 1, "findings": [{"pattern": "a", "subject": "a"'),
    ],
)
def test_other_files_hold_no_pairs(saved, name, text):
    assert load_pairs(saved(name, text)) is None


def test_a_pipe_that_holds_no_pairs_is_still_read_as_a_list():
    source, sink = os.pipe()
    os.write(sink, b"a+\n")
    os.close(sink)
    path = Path(f"/dev/fd/{source}")
    assert (load_pairs(path), read_pattern_list(path)) == (None, ["a+"])
    os.close(source)


def test_seeds_that_share_a_pattern_are_one_request(saved):
    path = saved("a.csv", "pattern,subject\na,b\na,c\na,b\n")
    assert load_patterns([path]) == (Request("a", (), "text", (Subject("b"), Subject("c"))),)


def test_a_case_needs_no_expectation_unless_it_is_to_be_checked(saved):
    path = saved("a.yaml", "cases:\n- {id: a, pattern: a, subjects: [a, {subject: b, expect: no-match}]}\n")
    (case,) = load_cases([path], needs_expect=False)
    assert [(each.has_expectation, each.accepts(((0, 1),))) for each in case.checks] == [
        (False, True),
        (True, False),
    ]
    with pytest.raises(InputError, match="'expect' is missing"):
        load_cases([path])
