import pytest

import regexam


def test_a_match_gives_each_group_by_number_and_name():
    match = regexam.compile(r"(?<word>\w+)(!)?").search("¡ hola")
    assert match.spans == ((2, 6), (2, 6), None)
    assert (match[0], match.group("word"), match.span(2)) == ("hola", "hola", None)
    assert match.groups() == ("hola", None)
    with pytest.raises(IndexError, match="no group 3"):
        match.span(3)


def test_a_shared_name_gives_the_group_that_is_set():
    assert regexam.compile("(?<n>a)|(?<n>b)", flags="dupnames").search("b")["n"] == "b"


def test_the_dialect_decides():
    def second_group(dialect):
        return regexam.compile("(a|ab)(c|bcd)", dialect=dialect).search("abcd", start=0).group(2)

    assert regexam.compile("^(a|ab)(?1)c", "pcre1").search("aabc") is None
    assert regexam.compile("^(a|ab)(?1)c", "PCRE2").search("aabc").span() == (0, 4)
    assert second_group("posix-ere") == "bcd"


def test_a_dialect_file_is_a_dialect(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("format: 1\nextends: pcre2\nrules: {space-includes-vt: false}\n")
    assert regexam.compile(r"\s", path).search("\v ").span() == (1, 2)


def test_a_search_starts_at_the_offset_and_can_look_behind_it():
    assert regexam.compile("(?<=a)b", flags=["caseless"]).search("abAB", start=3).span() == (3, 4)


@pytest.mark.parametrize("caught", [regexam.PatternError, regexam.UnsupportedError])
def test_a_gap_is_caught_as_either_error(caught):
    with pytest.raises(caught, match="does not model fuzzy matching"):
        regexam.compile("a{e<=1}", "regex")


def test_no_match_has_open_points_too():
    pattern = regexam.compile("(*COMMIT)a")
    assert pattern.search("ba") is None
    assert list(pattern.open_points("ba")) == ["skipped-attempt"]
    assert pattern.open_points("a") == {}


def test_a_pattern_and_an_error_have_features():
    assert "lookbehind" in regexam.compile("(?<=a)").features
    with pytest.raises(regexam.PatternError) as caught:
        regexam.compile("(?<=a")
    assert (caught.value.code, "lookbehind" in caught.value.features) == ("unclosed-group", True)


def test_an_open_point_is_named():
    assert regexam.compile("(*COMMIT)a").search("ba") is None
    assert regexam.compile(r"\C\C").search("é").open_points == (r"\C splits a character",)


def test_a_bad_pattern_has_a_position():
    with pytest.raises(regexam.PatternError, match="out of order at position 2") as caught:
        regexam.compile("ab{3,2}")
    assert caught.value.position == 2


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: regexam.compile("a", "pcre3"), regexam.DialectError, "did you mean"),
        (lambda: regexam.compile("a", "missing.yaml"), regexam.DialectError, "missing.yaml"),
        (lambda: regexam.compile("a", flags="casless"), regexam.UnsupportedError, "did you mean 'caseless'"),
        (lambda: regexam.compile("a", "squeak", "ucp"), regexam.UnsupportedError, "squeak has no flag ucp"),
        (lambda: regexam.compile(b"a"), TypeError, "latin-1"),
        (lambda: regexam.compile("a").search("a", 2), ValueError, "start must be"),
        (lambda: regexam.compile("a", mode="bytes").search("Ā"), ValueError, r"U\+0100"),
        (lambda: regexam.compile("a+b").search("aaaa", budget=3), regexam.LimitError, "steps"),
    ],
)
def test_misuse_names_its_cause(call, error, message):
    with pytest.raises(error, match=message):
        call()
