"""UnicodePropertyValueExpression. Every name is spelt exactly (ecmascript/properties.exact-names)."""

from functools import cache
from string import ascii_letters, digits

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import NOTHING, Ranges
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.ecmascript.sets import Members, folds_sets, maybe_folded, members_of
from regexam.reference_engine.unicode import Database
from regexam.reference_engine.unicode.sequences import property_of_strings

_NAME_CHARACTERS = frozenset(ascii_letters + digits + "_")
# ecmascript/properties.binary. Each has Unicode's aliases too.
BINARY_PROPERTIES = frozenset(
    ascii.words(
        """ASCII ASCII_Hex_Digit Alphabetic Any Assigned Bidi_Control Bidi_Mirrored Case_Ignorable Cased
        Changes_When_Casefolded Changes_When_Casemapped Changes_When_Lowercased Changes_When_NFKC_Casefolded
        Changes_When_Titlecased Changes_When_Uppercased Dash Default_Ignorable_Code_Point Deprecated
        Diacritic Emoji Emoji_Component Emoji_Modifier Emoji_Modifier_Base Emoji_Presentation
        Extended_Pictographic Extender Grapheme_Base Grapheme_Extend Hex_Digit IDS_Binary_Operator
        IDS_Trinary_Operator ID_Continue ID_Start Ideographic Join_Control Logical_Order_Exception Lowercase
        Math Noncharacter_Code_Point Pattern_Syntax Pattern_White_Space Quotation_Mark Radical
        Regional_Indicator Sentence_Terminal Soft_Dotted Terminal_Punctuation Unified_Ideograph Uppercase
        Variation_Selector White_Space XID_Continue XID_Start"""
    )
)
# Unicode lists this script, and gives it to no character (ecmascript/properties.every-listed-value).
_EMPTY_SCRIPT = ("Hrkt", "Katakana_Or_Hiragana")


def read_property(reader: Reader, start: int) -> Members:
    r"""From just after `\p` or `\P`."""
    # ecmascript/properties.braces
    reader.expect("{", "malformed-property", "a property's name stands in braces")
    name = reader.take_run(_NAME_CHARACTERS)
    value = reader.take_run(_NAME_CHARACTERS) if reader.take("=") else None
    reader.expect("}", "malformed-property", "a property is {Name} or {Name=Value}")
    members = _lone(reader, name, start) if value is None else _keyed(reader, name, value)
    if members is None:
        reader.fail("unknown-property", "unknown property", start)
    return members


def _keyed(reader: Reader, name: str, value: str) -> Members | None:
    unicode = reader.unicode
    # ecmascript/properties.only-three-keys
    match name:
        case "General_Category" | "gc":
            # ecmascript/properties.category
            table, characters_with = "category", unicode.category
        case "Script" | "sc":
            # ecmascript/properties.script
            table, characters_with = "script", unicode.script
        case "Script_Extensions" | "scx":
            # ecmascript/properties.script-extensions
            table, characters_with = "script", unicode.script_extensions
        case _:
            return None
    if value not in unicode.exact_names(table) and not (table == "script" and value in _EMPTY_SCRIPT):
        return None
    return maybe_folded(reader, _characters(characters_with(value)))


def _lone(reader: Reader, name: str, start: int) -> Members | None:
    unicode = reader.unicode
    # ecmascript/properties.lone-category
    if name in unicode.exact_names("category"):
        members = _characters(unicode.category(name))
        # ecmascript/case.lone-category
        folds = folds_sets(reader) and reader.dialect.on("lone-categories-fold")
        return maybe_folded(reader, members) if folds else members
    if unicode.exact_names("binary").get(name) in BINARY_PROPERTIES:
        # ecmascript/properties.no-other-aliases
        is_listed = name != "WSpace" or reader.dialect.on("white-space-alias")
        return maybe_folded(reader, _characters(unicode.binary(name))) if is_listed else None
    # ecmascript/properties.strings, ecmascript/properties.strings-need-v
    if reader.sets_mode and property_of_strings(unicode, name):
        reader.note("property-of-strings", start)
        return maybe_folded(reader, _strings(unicode, name))
    return None


def _characters(found: Ranges | None) -> Members:
    return Members(found or NOTHING)


@cache
def _strings(unicode: Database, name: str) -> Members:
    return members_of(property_of_strings(unicode, name))
