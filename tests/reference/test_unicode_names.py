import shutil
import subprocess
import sys
import unicodedata

import pytest

from regexam.reference_engine.unicode import VERSIONS, names
from regexam.reference_engine.unicode.names import NameKind, by_loose_name, by_name


@pytest.mark.parametrize(
    ("name", "text", "kind"),
    [
        ("DIGIT ONE", "1", NameKind.LISTED),
        ("CJK COMPATIBILITY IDEOGRAPH-F900", "\uf900", NameKind.LISTED),
        ("HANGUL SYLLABLE A", "\uc544", NameKind.HANGUL_SYLLABLE),
        ("HANGUL SYLLABLE HIH", "\ud7a3", NameKind.HANGUL_SYLLABLE),
        ("CJK UNIFIED IDEOGRAPH-20000", "\U00020000", NameKind.UNIFIED_IDEOGRAPH),
        ("TANGUT IDEOGRAPH-17000", "\U00017000", NameKind.OTHER_IDEOGRAPH),
        ("LATIN CAPITAL LETTER GHA", "\u01a2", NameKind.CORRECTION),
        ("LINE FEED", "\n", NameKind.CONTROL),
        ("BYTE ORDER MARK", "\ufeff", NameKind.ALTERNATE),
        ("PADDING CHARACTER", "\x80", NameKind.FIGMENT),
        ("NBSP", "\xa0", NameKind.ABBREVIATION),
        ("KEYCAP DIGIT ZERO", "0\ufe0f\u20e3", NameKind.SEQUENCE),
    ],
)
def test_each_kind_of_name(name, text, kind):
    assert by_name(name, "14.0") == (text, name, kind)
    assert by_name(name.lower(), "14.0") is None
    assert by_loose_name(f" {name.lower().replace(' ', '_')}", "14.0") == (text, name, kind)


@pytest.mark.parametrize(
    "name",
    [
        "",
        "<control>",
        "HANGUL SYLLABLE ",
        "CJK UNIFIED IDEOGRAPH-",
        "CJK UNIFIED IDEOGRAPH-0041",
        "CJK UNIFIED IDEOGRAPH-04E00",
        "CJK UNIFIED IDEOGRAPH-F900",
        "CJK UNIFIED IDEOGRAPH-FFFFF",
        "DIGIT -ONE",
        "\u212aELVIN SIGN",
        "D\u0131GIT ONE",
    ],
)
def test_what_is_no_name(name):
    assert by_name(name, VERSIONS[-1]) is by_loose_name(name, VERSIONS[-1]) is None


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("zero-width space", 0x200B),
        ("hyphenminus", 0x2D),
        ("tibetan letter a", 0xF68),
        ("tibetan letter -a", 0xF60),
        ("hangul jungseong oe", 0x116C),
        ("hangul-jungseong o e", 0x116C),
        ("hangul jungseong o-e", 0x1180),
        ("cjkunifiedideograph4e00", 0x4E00),
    ],
)
def test_loose_matching_keeps_the_hyphens_that_matter(name, code):
    assert by_loose_name(name, "14.0").text == chr(code)


def test_no_two_names_match_loosely():
    assert len(names._loose_names()) == len(names._exact_names())


@pytest.mark.parametrize(
    ("name", "first_version"),
    [
        ("LATIN CAPITAL LETTER SHARP S", "7.0"),
        ("CJK UNIFIED IDEOGRAPH-9FFF", "14.0"),
        ("KAWI DIGIT ZERO", "15.0"),
        ("EM", "15.0"),
    ],
)
def test_a_version_has_no_later_names(name, first_version):
    known_in = tuple(version for version in VERSIONS if by_name(name, version))
    assert known_in == VERSIONS[VERSIONS.index(first_version) :]


def test_names_agree_with_pythons_on_its_own_version():
    version = unicodedata.unidata_version.removesuffix(".0")
    if version not in VERSIONS:
        pytest.skip(f"no tables for this Python's Unicode {version}")
    for char in map(chr, range(sys.maxunicode + 1)):
        if name := unicodedata.name(char, None):
            assert by_name(name, version).text == char
    for name, named in names._exact_names().items():
        if by_name(name, version):
            assert unicodedata.lookup(name) == named.text
        else:
            with pytest.raises(KeyError):
                unicodedata.lookup(name)


@pytest.mark.skipif(not shutil.which("perl"), reason="needs perl")
def test_loose_names_agree_with_perls():
    asked = [name.lower().replace(" ", "_") for name in list(names._exact_names())[::397]]
    script = """
        use charnames ":loose"; use Unicode::UCD;
        print Unicode::UCD::UnicodeVersion(), "\\n";
        print join(" ", map ord, split //, charnames::string_vianame($_) // ""), "\\n" for @ARGV;
    """
    ran = subprocess.run(["perl", "-e", script, *asked], capture_output=True, text=True, check=True)
    version, *answers = ran.stdout.splitlines()
    if (version := version.removesuffix(".0")) not in VERSIONS:
        pytest.skip(f"no tables for this Perl's Unicode {version}")
    for name, answer in zip(asked, answers, strict=True):
        found = by_loose_name(name, version)
        assert [ord(char) for char in (found.text if found else "")] == list(map(int, answer.split())), name
