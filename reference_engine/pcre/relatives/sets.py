r"""What \w, \s and the POSIX classes hold in Perl, re and regex (perl/classes, python/classes)."""

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CharSet, Union, between, chars
from regexam.reference_engine.unicode import Database

# Python's str.isspace() counts the four information separators.
_SEPARATORS = between(0x1C, 0x1F)
# UTS #18, annex C: the categories and binary properties that make up each class.
_PARTS = {
    "alnum": "Alphabetic Nd",
    "alpha": "Alphabetic",
    "ascii": "ASCII",
    "cased": "Cased",
    "cntrl": "Cc",
    "digit": "Nd",
    "lower": "Lowercase",
    "punct": "P",
    "space": "White_Space",
    "upper": "Uppercase",
    "word": "Alphabetic M Nd Pc Join_Control",
    "xdigit": "Nd Hex_Digit",
}


def _union(unicode: Database, names: str) -> CharSet:
    return Union(filter(None, (unicode.category(name) or unicode.binary(name) for name in names.split())))


def standard_class(unicode: Database, name: str) -> CharSet:
    """A POSIX class as UTS #18 defines it."""
    match name:
        case "blank":
            return _union(unicode, "Zs") | chars("\t")
        case "graph":
            return ~_union(unicode, "White_Space Cc Cs Cn")
        case "print":
            return standard_class(unicode, "graph") | _union(unicode, "Zs")
    return _union(unicode, _PARTS[name])


def unicode_class(unicode: Database, name: str, engine: str) -> CharSet:
    """A POSIX class with ucp, or "cased" for what upper and lower become when case is ignored."""
    match engine, name:
        case "re", "word":
            return _union(unicode, "L N") | chars("_")
        case "re", "space":
            return standard_class(unicode, name) | _SEPARATORS
        case "perl", "punct":
            return standard_class(unicode, name) | ascii.CLASSES[name]
        case "perl", "xdigit":
            return _union(unicode, "Hex_Digit")
        case "regex", "punct":
            return _union(unicode, "P S") - standard_class(unicode, "alpha")
        case "regex", "digit" | "xdigit":
            return ascii.CLASSES[name]
        case "regex", "alnum":
            return standard_class(unicode, "alpha") | ascii.CLASSES["digit"]
    return standard_class(unicode, name)
