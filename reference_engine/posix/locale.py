"""The two locales: C for bytes mode, and for text mode one like C.UTF-8. Both collate by code point."""

from functools import cache

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import NOTHING, CharSet, between, chars
from regexam.reference_engine.unicode import database

CLASS_NAMES = frozenset(ascii.CLASSES) - {"ascii", "word"}
NON_ASCII = ~between(0, 0x7F)

# The names of ASCII's characters in order, from POSIX's portable character set. A letter is its own.
_NAMES_FROM = {
    "\0": "NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline VT/vertical-tab FF/form-feed "
    "CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS/IS4 GS/IS3 RS/IS2 US/IS1 "
    "space exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand apostrophe "
    "left-parenthesis right-parenthesis asterisk plus-sign comma hyphen/hyphen-minus period/full-stop "
    "slash/solidus zero one two three four five six seven eight nine colon semicolon less-than-sign "
    "equals-sign greater-than-sign question-mark commercial-at",
    "[": "left-square-bracket backslash/reverse-solidus right-square-bracket circumflex/circumflex-accent "
    "underscore/low-line grave-accent",
    "{": "left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL",
}
COLLATING_NAMES = {
    name: chr(code)
    for first, entries in _NAMES_FROM.items()
    for code, names in enumerate(ascii.words(entries), ord(first))
    for name in names.split("/")
}


@cache
def unicode_classes(version: str) -> dict[str, CharSet]:
    """ISO C keeps `digit` to 0-9, so other scripts' digits are letters. No-break spaces are not spaces."""
    db = database(version)

    def category(name: str) -> CharSet:
        return db.category(name) or NOTHING

    def binary(name: str) -> CharSet:
        return db.binary(name) or NOTHING

    alnum = binary("Alphabetic") | category("Nd")
    blank = chars("\t") | (category("Zs") - chars("\xa0\u2007\u202f"))
    separators = chars("\u2028\u2029")
    cntrl = category("Cc") | separators
    printable = ~(cntrl | category("Cn") | category("Cs"))
    return ascii.CLASSES | {
        "alnum": alnum,
        "alpha": alnum - ascii.CLASSES["digit"],
        "blank": blank,
        "cntrl": cntrl,
        "graph": printable - blank,
        # The digraphs, such as Dz, have both an upper and a lower case form, and count as both.
        "lower": binary("Lowercase") | chars("\u01c5\u01c8\u01cb\u01f2"),
        "print": printable,
        "punct": printable - blank - alnum,
        "space": ascii.CLASSES["space"] | blank | separators,
        "upper": binary("Uppercase") | category("Lt"),
        "word": alnum | chars("_"),
    }


@cache
def irregular_case(version: str) -> CharSet:
    """Letters beyond ASCII whose cases are not a plain pair, such as the Kelvin sign or a final sigma."""
    db = database(version)

    def is_irregular(char: str) -> bool:
        upper, lower = db.simple_upper(char), db.simple_lower(char)
        mutual = db.simple_lower(upper) == lower and db.simple_upper(lower) == upper
        return not mutual or {upper, lower} != set(db.case_partners(char))

    return chars("".join(char for char in db.chars_with_case if not char.isascii() and is_irregular(char)))
