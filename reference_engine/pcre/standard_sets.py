r"""What \w, \s and the POSIX classes hold by UTS #18 (perl/classes.unicode, python/classes.posix)."""

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CharSet, Union, chars
from regexam.reference_engine.unicode import Database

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
    return Union(
        filter(None, (unicode.category(name) or unicode.binary(name) for name in ascii.words(names)))
    )


def standard_class(unicode: Database, name: str) -> CharSet:
    """A POSIX class, or "cased" for what upper and lower become when case is ignored."""
    match name:
        case "blank":
            return _union(unicode, "Zs") | chars("\t")
        case "graph":
            return ~_union(unicode, "White_Space Cc Cs Cn")
        case "print":
            return standard_class(unicode, "graph") | _union(unicode, "Zs")
    return _union(unicode, _PARTS[name])
