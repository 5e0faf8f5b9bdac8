r"""\N{...}: the names that Character.codePointOf takes (java/unicode.character-names)."""

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.java.blocks import block_with_constant
from regexam.reference_engine.scanner import HEX_DIGITS, hexadecimal
from regexam.reference_engine.unicode import Database
from regexam.reference_engine.unicode.names import NameKind, by_name

# Unicode gives control characters no names. These are for U+0000 to U+001F, and U+007F to U+009F.
_CONTROL_NAMES = """NULL, START OF HEADING, START OF TEXT, END OF TEXT, END OF TRANSMISSION, ENQUIRY,
ACKNOWLEDGE, BEL, BACKSPACE, CHARACTER TABULATION, LINE FEED (LF), LINE TABULATION, FORM FEED (FF),
CARRIAGE RETURN (CR), SHIFT OUT, SHIFT IN, DATA LINK ESCAPE, DEVICE CONTROL ONE, DEVICE CONTROL TWO,
DEVICE CONTROL THREE, DEVICE CONTROL FOUR, NEGATIVE ACKNOWLEDGE, SYNCHRONOUS IDLE, END OF TRANSMISSION BLOCK,
CANCEL, END OF MEDIUM, SUBSTITUTE, ESCAPE, INFORMATION SEPARATOR FOUR, INFORMATION SEPARATOR THREE,
INFORMATION SEPARATOR TWO, INFORMATION SEPARATOR ONE, DELETE, PADDING CHARACTER, HIGH OCTET PRESET,
BREAK PERMITTED HERE, NO BREAK HERE, LATIN 1 SUPPLEMENT 84, NEXT LINE (NEL), START OF SELECTED AREA,
END OF SELECTED AREA, CHARACTER TABULATION SET, CHARACTER TABULATION WITH JUSTIFICATION, LINE TABULATION SET,
PARTIAL LINE FORWARD, PARTIAL LINE BACKWARD, REVERSE LINE FEED, SINGLE SHIFT TWO, SINGLE SHIFT THREE,
DEVICE CONTROL STRING, PRIVATE USE ONE, PRIVATE USE TWO, SET TRANSMIT STATE, CANCEL CHARACTER,
MESSAGE WAITING, START OF GUARDED AREA, END OF GUARDED AREA, START OF STRING,
SINGLE GRAPHIC CHARACTER INTRODUCER, SINGLE CHARACTER INTRODUCER, CONTROL SEQUENCE INTRODUCER,
STRING TERMINATOR, OPERATING SYSTEM COMMAND, PRIVACY MESSAGE, APPLICATION PROGRAM COMMAND"""
_CONTROLS = {
    name.strip(" \n"): chr(code)
    for name, code in zip(_CONTROL_NAMES.split(","), (*range(0x20), *range(0x7F, 0xA0)), strict=True)
}
_PADDING = "".join(map(chr, range(0x21)))
# UnicodeData.txt has these only as ranges, with no name for each character.
_UNNAMED_BLOCKS = ("CJK UNIFIED IDEOGRAPHS", "HANGUL SYLLABLES", "TANGUT")
_UNNAMED_CATEGORIES = ("Co", "Cs")


def character_named(unicode: Database, spelt: str) -> str | None:
    name = ascii.upper(spelt.strip(_PADDING))
    if name in _CONTROLS:
        return _CONTROLS[name]
    if found := by_name(name, unicode.version):
        is_listed = found.kind is NameKind.OTHER_IDEOGRAPH and not name.startswith(_UNNAMED_BLOCKS)
        return found.text if is_listed or found.kind is NameKind.LISTED else None
    return _by_block_and_code(unicode, name)


def _by_block_and_code(unicode: Database, name: str) -> str | None:
    # java/unicode.block-and-code-names
    block, _, digits = name.rpartition(" ")
    if "_" in block or not HEX_DIGITS.issuperset(digits) or digits.startswith("0"):
        return None
    char = chr(min(hexadecimal(digits), MAX_CODE_POINT))
    category = unicode.category_of(char)
    is_in_range = category == "Lo" and block.startswith(_UNNAMED_BLOCKS) and not block.endswith("COMPONENTS")
    members = block_with_constant(unicode, block.replace(" ", "_"))
    return char if members and char in members and (is_in_range or category in _UNNAMED_CATEGORIES) else None
