import unicodedata

import pytest

from regexam.reference_engine.unicode import VERSIONS, database, loose
from regexam.reference_engine.unicode.segmentation import is_grapheme_boundary, is_word_boundary

FLAG = "\U0001f1f3\U0001f1f4"
WOMAN_PILOT = "\U0001f469\U0001f3fd\u200d\u2708"
CONJUNCT = "\u0915\u094d\u0937"


def pieces(is_boundary, version, text):
    db = database(version)
    return "".join("|" * (at > 0 and is_boundary(db, text, at)) + char for at, char in enumerate(text))


@pytest.mark.parametrize(
    ("version", "newest", "too_new"),
    list(
        zip(
            VERSIONS,
            "\u07c0\u20bd\u32ff\u32ff\u20c0\U0001e030\u2ffc\U000105c0\u20c1\u0558",
            "\u1e9e\u20be\u08be\u20c0\U0001e030\u2ffc\U000105c0\u20c1\u0558\u0378",
            strict=True,
        )
    ),
)
def test_each_version_has_its_own_repertoire(version, newest, too_new):
    db = database(version)
    assert db.category_of(newest) != "Cn"
    assert db.category_of(too_new) == "Cn"
    assert too_new in db.category("Cn")
    assert too_new in db.script("Zzzz")


def test_old_versions_keep_their_old_categories():
    assert [database(version).category_of("\xa7") for version in ("5.0", "7.0")] == ["So", "Po"]


def test_tables_agree_with_pythons_on_its_own_version():
    version = unicodedata.unidata_version.removesuffix(".0")
    if version not in VERSIONS:
        pytest.skip(f"no tables for this Python's Unicode {version}")
    db = database(version)
    for char in map(chr, [*range(0x3000), *range(0x3000, 0x110000, 37)]):
        assert db.category_of(char) == unicodedata.category(char)
        assert db.digit_value(char) == unicodedata.decimal(char, None)
        assert db.full_fold(char) == char.casefold()
        assert not unicodedata.bidirectional(char) or char in db.bidi_class(unicodedata.bidirectional(char))


@pytest.mark.parametrize(
    ("table", "names", "inside", "outside"),
    [
        ("category", ["Lu", "uppercase letter", "L", "LC", "Cased-Letter"], "É", "1"),
        ("category", ["digit", "Nd", "N"], "٣", "x"),
        ("script", ["Grek", "GREEK"], "α", "\u0342"),
        ("script_extensions", ["Grek", "Greek"], "\u0342", "a"),
        ("binary", ["WSpace", "space", "White_Space"], "\u2003", "\u200b"),
        ("binary", ["ExtPict", "Emoji"], "\u2708", "a"),
        ("bidi_class", ["R", "Right_To_Left"], "\u05ff", "a"),
        ("block", ["Latin-1 Supplement", "Latin_1"], "é", "e"),
        ("block", ["No_Block", "NB"], "\u2fe0", "\u2ff0"),
    ],
)
def test_sets_are_found_by_any_alias(table, names, inside, outside):
    for name in names:
        members = getattr(database("14.0"), table)(name)
        assert inside in members
        assert outside not in members


def test_unknown_names_and_versions():
    assert database("5.0").script("Vai") is None
    assert database("17.0").script("Tols") is not None
    assert database("17.0").binary("Script") is None
    assert loose(" Old_It-alic") == "olditalic"
    assert database("14.0").script("\u212ahmer") is None
    with pytest.raises(ValueError, match=r"no tables for Unicode 4\.0"):
        database("4.0")


def test_script_extensions_of_a_character():
    assert database("14.0").scripts_of("\u30fc") == {"Hiragana", "Katakana"}
    assert database("5.0").scripts_of("\u30fc") == {"Common"}
    assert "Old_Italic" in database("5.0").script_names()
    assert "Latin_1_Supplement" in database("5.0").block_names()


def test_case():
    db = database("14.0")
    assert db.case_partners("K") == "Kk\u212a"
    assert db.case_partners("ß") == "ß\u1e9e"
    assert db.case_partners("İ") == "İ"
    assert (db.simple_upper("ı"), db.simple_lower("İ"), db.simple_upper("ß")) == ("I", "i", "ß")
    assert db.multi_folds["ss"] == "ß\u1e9e"


@pytest.mark.parametrize(
    ("version", "marked"),
    [
        ("14.0", "a|\r\n|\n|\u0301|e\u0301\u0903|\x00"),
        ("14.0", "\u1100\u1100\u1161\u11a8|\uac00\u11a8|\u1161|\uac01\u11a8|\u1100"),
        ("14.0", "\u0600a|b"),
        ("14.0", f"{WOMAN_PILOT}|a\u200d|\u2708"),
        ("14.0", "\u200d|\u2708"),
        ("14.0", f"{FLAG}|{FLAG}|{FLAG[0]}"),
        ("7.0", FLAG * 2),
        ("15.0", f"{CONJUNCT[:2]}|{CONJUNCT[2]}"),
        ("16.0", f"{CONJUNCT}|\u0915|a\u094d|\u0915"),
        ("17.0", CONJUNCT),
    ],
)
def test_grapheme_clusters(version, marked):
    assert pieces(is_grapheme_boundary, version, marked.replace("|", "")) == marked


@pytest.mark.parametrize(
    "marked",
    [
        "won't|  |pay| |1,250.50|,| |ok|'",
        "a|\r\n|\u0301|b\u0301\xadc",
        "x_1_カナ|a",
        'א"ב\'|"',
        f"{FLAG}\u0301|{FLAG}|a\u200d\u2708",
        "1|:|2|.|a",
    ],
)
def test_words(marked):
    assert pieces(is_word_boundary, "14.0", marked.replace("|", "")) == marked
