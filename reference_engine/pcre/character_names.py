r"""The character that \N{name} gives (perl/escapes.names, python/escapes.names)."""

from string import ascii_uppercase

from regexam.reference_engine import ascii
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.unicode.names import Named, NameKind, by_name

# The older names of controls that charnames keeps, beside Unicode's aliases.
_OLDER_NAMES = {
    "LINE FEED (LF)": 0x0A,
    "FORM FEED (FF)": 0x0C,
    "CARRIAGE RETURN (CR)": 0x0D,
    "NEXT LINE (NEL)": 0x85,
    "SINGLE-SHIFT 2": 0x8E,
    "SINGLE-SHIFT 3": 0x8F,
    "PRIVATE USE 1": 0x91,
    "PRIVATE USE 2": 0x92,
}
_MADE_BY_RULE = (NameKind.HANGUL_SYLLABLE, NameKind.UNIFIED_IDEOGRAPH)
# The host looks up names in any case and tests identifiers, and every Python that regexam runs on has this
# version.
HOST_VERSION = "14.0"


def code_by_exact_name(state: ParseState, name: str, start: int) -> int:
    """charnames: a full name or an alias, or script:letter."""
    if name in _OLDER_NAMES:
        return _OLDER_NAMES[name]
    version = state.unicode.version
    found = next(filter(None, (by_name(each, version) for each in _full_names(name))), None)
    if found and found.kind is NameKind.SEQUENCE:
        state.give_up("gap-named-sequence", "a name for a sequence of characters")
    return _code(state, found, name, start)


def _full_names(name: str) -> list[str]:
    script, colon, letter = (part.strip(" ") for part in name.partition(":"))
    if not colon:
        return [name]
    case = "SMALL" if set(letter).isdisjoint(ascii_uppercase) else "CAPITAL"
    return [ascii.upper(f"{script} {size}LETTER {letter}") for size in (f"{case} ", "")]


def code_by_name_in_any_case(state: ParseState, name: str, start: int) -> int:
    """unicodedata.lookup: a name or an alias in any case, or in capitals one that is made by rule."""
    spelt = ascii.upper(name)
    # An ideograph's number has four digits or five, whatever its size.
    if spelt.startswith("CJK UNIFIED IDEOGRAPH-0"):
        spelt = spelt.replace("-0", "-", 1)
    found = by_name(spelt, state.unicode.version)
    if found and (
        found.kind is NameKind.SEQUENCE
        or found.name.startswith("TANGUT IDEOGRAPH-")
        or (found.kind in _MADE_BY_RULE and name != ascii.upper(name))
    ):
        found = None
    if found and not by_name(spelt, HOST_VERSION):
        state.leave_open("host-character-name")
        found = None
    return _code(state, found, name, start)


def _code(state: ParseState, found: Named | None, name: str, start: int) -> int:
    if found is None:
        state.fail("unknown-character-name", f"no character has the name {name!r}", start)
    return ord(found.text)
