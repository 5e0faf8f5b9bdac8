r"""The names that \p and \P take."""

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import EVERYTHING, CharSet, between, chars
from regexam.reference_engine.java.blocks import block_named
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.java.sets import UNICODE_CLASSES, SetMaker, binary, categories
from regexam.reference_engine.unicode import Database
from regexam.reference_engine.unicode.properties import load_tables

_POSIX_LIST = "Lower Upper ASCII Alpha Digit Alnum Punct Graph Print Blank Cntrl XDigit Space"
_POSIX_NAMES = frozenset(ascii.words(_POSIX_LIST))


def _ignorable(unicode: Database) -> CharSet:
    return between(0x00, 0x08) | between(0x0E, 0x1B) | between(0x7F, 0x9F) | categories(unicode, "Cf")


# As the page of java.lang.Character defines each method (java/properties.methods).
METHODS: dict[str, SetMaker] = {
    "javaAlphabetic": UNICODE_CLASSES["alpha"],
    "javaDefined": lambda db: binary(db, "Assigned"),
    "javaDigit": UNICODE_CLASSES["digit"],
    "javaISOControl": UNICODE_CLASSES["cntrl"],
    "javaIdentifierIgnorable": _ignorable,
    "javaIdeographic": lambda db: binary(db, "Ideographic"),
    "javaJavaIdentifierPart": lambda db: categories(db, "L Nl Sc Pc Nd Mc Mn") | _ignorable(db),
    "javaJavaIdentifierStart": lambda db: categories(db, "L Nl Sc Pc"),
    "javaLetter": lambda db: categories(db, "L"),
    "javaLetterOrDigit": lambda db: categories(db, "L Nd"),
    "javaLowerCase": UNICODE_CLASSES["lower"],
    "javaMirrored": lambda db: binary(db, "Bidi_Mirrored"),
    "javaSpaceChar": lambda db: categories(db, "Z"),
    "javaTitleCase": lambda db: categories(db, "Lt"),
    "javaUnicodeIdentifierPart": lambda db: binary(db, "ID_Continue") | chars("\u2e2f") | _ignorable(db),
    "javaUnicodeIdentifierStart": lambda db: binary(db, "ID_Start") | chars("\u2e2f"),
    "javaUpperCase": UNICODE_CLASSES["upper"],
    "javaWhitespace": lambda db: (
        (categories(db, "Z") - chars("\xa0\u2007\u202f")) | between(0x09, 0x0D) | between(0x1C, 0x1F)
    ),
}
# java/properties.unlisted-names
_UNLISTED: dict[str, SetMaker] = {
    "L1": lambda db: between(0x00, 0xFF),
    "LD": METHODS["javaLetterOrDigit"],
    "all": lambda db: EVERYTHING,
}
# By the name after Is, in small letters (java/properties.binary).
_BINARY: dict[str, SetMaker] = {
    **UNICODE_CLASSES,
    "control": UNICODE_CLASSES["cntrl"],
    "letter": METHODS["javaLetter"],
    "punctuation": UNICODE_CLASSES["punct"],
    "titlecase": METHODS["javaTitleCase"],
}
_STANDARD_LIST = (
    "alphabetic assigned hex_digit ideographic join_control lowercase noncharacter_code_point uppercase "
    "white_space"
)
_STANDARD_BINARY = frozenset(ascii.words(_STANDARD_LIST) + ascii.words(_STANDARD_LIST.replace("_", "")))
_EMOJI_LIST = (
    "emoji emoji_component emoji_modifier emoji_modifier_base emoji_presentation extended_pictographic"
)
_EMOJI = frozenset(ascii.words(_EMOJI_LIST))
_BINARY_OF_ONE_CASE = frozenset({"lower", "upper", "lowercase", "uppercase", "titlecase"})
_METHODS_OF_ONE_CASE = frozenset({"javaLowerCase", "javaUpperCase", "javaTitleCase"})


def property_named(reader: Reader, name: str) -> CharSet | None:
    key, has_key, value = name.partition("=")
    if has_key:
        lookup = _KEYS.get(ascii.lower(key))
        return lookup(reader, value) if lookup else None
    if name.startswith("In"):
        return _block(reader, name[2:])
    if name.startswith("Is"):
        return _binary(reader, name[2:]) or _plain(reader, name[2:]) or _script(reader, name[2:])
    if "ucp" in reader.options and ascii.lower(name) in UNICODE_CLASSES.keys() - {"word"}:
        return _binary(reader, name)
    return _plain(reader, name)


def _has_every_case(reader: Reader) -> bool:
    # java/case.properties
    return "caseless" in reader.options and reader.dialect.on("caseless-properties")


def _cased(unicode: Database) -> CharSet:
    return binary(unicode, "Lowercase") | binary(unicode, "Uppercase") | categories(unicode, "Lt")


def _plain(reader: Reader, name: str) -> CharSet | None:
    """The names that need no prefix. Their case counts."""
    if name in _POSIX_NAMES:
        # java/properties.posix
        is_widened = name in ("Lower", "Upper") and _has_every_case(reader)
        return ascii.CLASSES["alpha" if is_widened else ascii.lower(name)]
    if name in _METHODS_OF_ONE_CASE and _has_every_case(reader):
        return _cased(reader.unicode)
    if make := METHODS.get(name) or _UNLISTED.get(name):
        return make(reader.unicode)
    # java/properties.categories
    if not any(name == short for short, *_ in load_tables("aliases")["category"]):
        return None
    return reader.unicode.category("LC" if name in ("Ll", "Lt", "Lu") and _has_every_case(reader) else name)


def _binary(reader: Reader, spelt: str) -> CharSet | None:
    name = ascii.lower(spelt)
    if name in _BINARY_OF_ONE_CASE and _has_every_case(reader):
        return _cased(reader.unicode)
    if name in _STANDARD_BINARY or (name in _EMOJI and reader.dialect.on("emoji-properties")):
        return reader.unicode.binary(name)
    return _BINARY[name](reader.unicode) if name in _BINARY else None


def _script(reader: Reader, name: str) -> CharSet | None:
    """A script's long name or its first code, in any case (java/properties.scripts)."""
    wanted = ascii.lower(name)
    is_known = any(wanted in map(ascii.lower, names[:2]) for names in load_tables("aliases")["script"])
    return reader.unicode.script(name) if is_known else None


def _block(reader: Reader, name: str) -> CharSet | None:
    return block_named(reader.unicode, name)


# java/properties.keywords
_KEYS = {
    "sc": _script,
    "script": _script,
    "blk": _block,
    "block": _block,
    "gc": _plain,
    "general_category": _plain,
}
