"""What ignoring case means for a character and for a range."""

from functools import cache

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import Caseless, CasePartners, CharSet
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.unicode import Database

_EVERY_I = "iIİı"


def case_partners(reader: Reader) -> CasePartners | None:
    if "caseless" not in reader.options:
        return None
    # java/case.ascii, java/case.unicode
    if "unicode_case" not in reader.options:
        return ascii.case_partners
    return _unicode_partners(reader.unicode, reader.dialect.on("caseless-i-is-one-letter"))


def spellings(reader: Reader, char: str) -> str:
    partners = case_partners(reader)
    return partners(char) if partners else char


def widened_range(reader: Reader, members: CharSet) -> CharSet:
    partners = case_partners(reader)
    if partners is None:
        return members
    if "unicode_case" not in reader.options or not reader.dialect.on("caseless-ranges-go-by-mapping"):
        return Caseless(members, partners)
    unicode = reader.unicode

    def mappings(char: str) -> str:
        # java/case.ranges
        capital = unicode.simple_upper(char)
        return "".join(
            each for each in (char, capital, unicode.simple_lower(capital)) if each in partners(char)
        )

    return Caseless(members, mappings)


@cache
def _unicode_partners(unicode: Database, i_is_one_letter: bool) -> CasePartners:
    def partners(char: str) -> str:
        # java/case.dotless-i
        if i_is_one_letter and char in _EVERY_I:
            return char + _EVERY_I.replace(char, "")
        return unicode.case_partners(char)

    return partners
