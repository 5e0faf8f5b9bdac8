r"""What kind of name follows \p. The answer is the same in every dialect."""

from collections.abc import Iterator
from string import ascii_lowercase, ascii_uppercase

from regexam.reference_engine import ascii
from regexam.reference_engine.unicode import database, loose

# Codes must not change when later versions are added.
_VERSION = "16.0"
_KEYS = {
    **dict.fromkeys(("gc", "generalcategory"), "keyed-category"),
    **dict.fromkeys(("sc", "script"), "keyed-script"),
    **dict.fromkeys(("scx", "scriptextensions"), "keyed-script-extensions"),
    **dict.fromkeys(("bc", "bidiclass"), "keyed-bidi-class"),
    **dict.fromkeys(("blk", "block"), "keyed-block"),
}
_FIXED = {
    "any": "any-property",
    "lc": "cased-letter-property",
    "l&": "ampersand-property",
    **dict.fromkeys(ascii.CLASSES, "posix-property"),
    **dict.fromkeys(
        ("xan", "xps", "xsp", "xuc", "xwd", "newline", "posixpunct", "xposixpunct"), "special-property"
    ),
}


def property_codes(argument: str) -> Iterator[str]:
    r"""`argument` is all that follows \p or \P."""
    yield "property" if argument.startswith("{") else "one-letter-property"
    written = argument.removeprefix("{").removesuffix("}")
    if loose(written).startswith("^"):
        yield "caret-property"
        written = written.replace("^", "", 1)
    key, separator, value = written.replace(":", "=").rpartition("=")
    if any(char in written for char in " \t-") or written.strip("_") != written:
        yield "loose-property"
    if separator:
        yield "colon-property" if ":" in written else "keyed-property"
        if loose(key) in _KEYS:
            yield _KEYS[loose(key)]
        elif database(_VERSION).binary(key):
            yield "keyed-binary"
            return
    elif kind := _kind(loose(value)):
        yield kind
    if loose(value) in ("c", "cn"):
        yield "unassigned-property"
    if _is_in_another_case(value):
        yield "loose-property"


def _kind(name: str) -> str | None:
    unicode = database(_VERSION)
    if name in _FIXED:
        return _FIXED[name]
    if unicode.category(name):
        return "category-property" if len(name) <= 2 else "long-category-property"
    if unicode.script(name):
        return "script-property" if name in map(loose, unicode.script_names()) else "short-script-property"
    if unicode.binary(name):
        return "binary-property"
    return {"is": "is-property", "in": "in-property"}.get(name[:2])


def _is_in_another_case(value: str) -> bool:
    unicode = database(_VERSION)
    if value in unicode.exact_names("category") or value in unicode.exact_names("binary"):
        return False
    if loose(value) in map(loose, unicode.script_names()):
        return value not in unicode.script_names()
    is_short_category = len(value) == 2 and value != "LC" and unicode.category(value) is not None
    return value.startswith(tuple(ascii_lowercase)) or (is_short_category and value[1] in ascii_uppercase)
