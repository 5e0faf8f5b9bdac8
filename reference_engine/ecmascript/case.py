"""Canonicalize. Characters that it makes equal are each other's case partners."""

from functools import cache

from regexam.reference_engine.charset import CasePartners
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.ecmascript.utf16 import is_astral
from regexam.reference_engine.tree import Literal
from regexam.reference_engine.unicode import Database
from regexam.reference_engine.unicode.sequences import full_upper


def partners_if_caseless(reader: Reader) -> CasePartners | None:
    if not reader.ignores_case:
        return None
    # ecmascript/case.simple-folding
    return reader.unicode.case_partners if reader.unicode_mode else _partners_by_upper_case(reader.unicode)


def literal(reader: Reader, char: str, start: int) -> Literal:
    # ecmascript/characters.literal, ecmascript/case.ignored
    partners = partners_if_caseless(reader)
    return Literal(reader.since(start), partners(char) if partners else char)


def _canonical_code_unit(unicode: Database, char: str) -> str:
    # ecmascript/case.upper-case
    upper = full_upper(unicode, char)
    # ecmascript/case.long-upper-case
    if len(upper) != 1:
        return char
    # ecmascript/case.never-into-ascii
    return char if upper.isascii() and not char.isascii() else upper


@cache
def _partners_by_upper_case(unicode: Database) -> CasePartners:
    families: dict[str, str] = {}
    for char in sorted(unicode.chars_with_case):
        if not is_astral(char):
            canonical = _canonical_code_unit(unicode, char)
            families[canonical] = families.get(canonical, "") + char
    partners = {char: char + family.replace(char, "") for family in families.values() for char in family}
    return lambda char: partners.get(char, char)
