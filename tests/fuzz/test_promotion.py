import pytest
from msgspec.structs import replace

from regexam.conformance.cases import load_cases
from regexam.conformance.cases.appending import append_case
from regexam.conformance.errors import InputError
from regexam.fuzz.findings import Finding
from regexam.fuzz.promotion import finding_with_id, regression_case

FINDING = Finding(
    id="ab12345678",
    engine="pcre2",
    dialect="pcre2@10.42",
    verdict="bug",
    pattern="(x)?'#\0|.",
    flags=(),
    mode="text",
    subject="\x1b\x1b",
    start=1,
    expected=((1, 2),),
    actual=None,
)
CASE = regression_case(FINDING, None, force=False)
OLD = "  - {id: old, pattern: a, subject: a, expect: [a]}"


def test_a_case_has_the_right_answer_in_every_release_that_gives_it():
    assert (CASE.dialects, CASE.checks[0].expect) == (("pcre2@10.42", "pcre2@10.47"), ((1, 2),))
    older = regression_case(replace(FINDING, pattern="(?<=ab?)"), "named", force=False)
    assert (older.id, older.dialects, older.checks[0].expect) == ("named", ("pcre2@10.42",), "error")
    from_a_file = regression_case(replace(FINDING, dialect="mine", expected=((1, 1),)), None, force=False)
    assert (from_a_file.dialects, from_a_file.checks[0].expect) == ((), ((1, 1),))


@pytest.mark.parametrize(
    ("changes", "force", "message"),
    [
        ({"verdict": "unspecified"}, True, "no case could fail"),
        ({"verdict": "reference-suspect"}, False, "--force"),
        ({"expected": None, "actual": ((1, 2),)}, True, "now gives the engine's answer"),
        ({"flags": ("capture_group",)}, True, "has no answer"),
    ],
)
def test_a_finding_that_makes_no_sound_case_is_refused(changes, force, message):
    with pytest.raises(InputError, match=message):
        regression_case(replace(FINDING, **changes), None, force)


def test_an_id_must_name_one_finding():
    twin, other = replace(FINDING, engine="php"), replace(FINDING, id="ab99999999")
    findings = [FINDING, twin, other]
    assert finding_with_id(findings, "AB9", None) is other
    assert finding_with_id(findings, "ab1", "php") is twin
    assert finding_with_id([other], None, None) is other
    for prefix, engine, message in [
        (None, None, "which of the 2 findings to promote; the ids are ab12345678, ab99999999"),
        ("ab", None, "begins 2 ids"),
        ("ab1", None, "choose one with --engine"),
        ("ab9", "php", "but in 'pcre2'"),
        ("ab12345679", None, "did you mean 'ab12345678'"),
    ]:
        with pytest.raises(InputError, match=message):
            finding_with_id(findings, prefix, engine)


@pytest.mark.parametrize(
    ("text", "encoding", "documents"),
    [
        ("# Only a comment.", "utf-8", 1),
        (f"cases:  # mine\n{OLD}", "utf-8-sig", 1),
        (f"dialects: [pcre1]\r\ncases:\r\n{OLD}\r\n", "utf-16", 1),
        (f"flags: [caseless]\ncases:\n{OLD}\n", "utf-8", 2),
        (f"cases:\n{OLD.strip()}\n", "utf-8", 2),
        (f"cases:\n{OLD}\nformat: 1\n", "utf-8", 2),
    ],
)
def test_adding_a_case_keeps_every_byte_of_the_file(tmp_path, text, encoding, documents):
    path = tmp_path / "cases.yaml"
    path.write_bytes(text.encode(encoding))
    assert append_case(path, CASE).is_new
    assert path.read_bytes().startswith(text.encode(encoding))
    assert path.read_text(encoding).count("---") == documents - 1
    assert load_cases([path])[-1] == CASE
    assert not append_case(path, CASE).is_new


def test_a_taken_id_is_numbered_and_a_contradiction_or_a_broken_file_is_left_alone(tmp_path):
    path = tmp_path / "cases.yaml"
    append_case(path, CASE)
    assert (
        append_case(path, regression_case(replace(FINDING, start=0), None, False)).case.id == f"{CASE.id}-2"
    )
    before = path.read_text()
    contrary = regression_case(replace(FINDING, dialect="mine", expected=((1, 1),)), None, False)
    with pytest.raises(InputError, match="expects another answer"):
        append_case(path, contrary)
    assert path.read_text() == before
    path.write_text("cases: [")
    with pytest.raises(InputError, match=r"cases\.yaml:"):
        append_case(path, CASE)
    assert path.read_text() == "cases: ["
