"""The escapes that stand for a character or a set, in a class or out of it."""

from string import ascii_letters, digits

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import EVERYTHING, MAX_CODE_POINT, CharSet, chars
from regexam.reference_engine.re2.reader import Reader
from regexam.reference_engine.scanner import HEX_DIGITS, OCTAL_DIGITS, hexadecimal, octal

# re2/escapes.controls
_CONTROLS = {"a": "\a", "f": "\f", "t": "\t", "n": "\n", "r": "\r", "v": "\v"}
# re2/named-classes.digit, re2/named-classes.space, re2/named-classes.word
_SHORTHANDS = {"d": ascii.CLASSES["digit"], "s": chars("\t\n\f\r "), "w": ascii.CLASSES["word"]}
# re2/properties.categories, re2/properties.missing-categories
_CATEGORY_LIST = (
    "C Cc Cf Co Cs L Ll Lm Lo Lt Lu M Mc Me Mn N Nd Nl No P Pc Pd Pe Pf Pi Po Ps S Sc Sk Sm So Z Zl Zp Zs"
)
_CATEGORIES = frozenset(ascii.words(_CATEGORY_LIST))


def read_member(reader: Reader, start: int) -> str | CharSet:
    """After the backslash at `start`, reads a character or a set."""
    char = reader.next()
    if not char:
        reader.fail("trailing-backslash", "the pattern ends with a backslash")
    if char in _CONTROLS:
        return _CONTROLS[char]
    if (small := ascii.lower(char)) in _SHORTHANDS:
        return reader.widened(_SHORTHANDS[small], negated=char != small)
    if small == "p":
        return _property(reader, negated=char != small)
    if char == "x":
        return _character(reader, _hexadecimal(reader))
    # One digit other than 0 would be a back reference (re2/escapes.octal, re2/unsupported.back-references).
    if char == "0" or (char in OCTAL_DIGITS and reader.peek() in OCTAL_DIGITS):
        code = octal(char + reader.take_run(OCTAL_DIGITS, 2))
        reader.note("octal", start)
        return _character(reader, code)
    # re2/escapes.punctuation, re2/unsupported.escapes
    if char in ascii_letters + digits or not char.isascii():
        reader.fail("unknown-escape", f"\\{char} has no meaning here", start)
    return char


def _hexadecimal(reader: Reader) -> int:
    # re2/escapes.two-hex-digits, re2/escapes.braced-hex
    is_braced = reader.take("{")
    found = reader.take_run(HEX_DIGITS) if is_braced else reader.take_run(HEX_DIGITS, 2)
    if not (found and reader.take("}") if is_braced else len(found) == 2):
        reader.fail("malformed-code", r"\x needs two hexadecimal digits, or some in braces")
    return hexadecimal(found)


def _character(reader: Reader, code: int) -> str:
    if code > (MAX_CODE_POINT if reader.is_text else 0xFF):
        reader.fail("bad-code", "the code is too large")
    return chr(code)


def _property(reader: Reader, negated: bool) -> CharSet:
    # re2/properties.one-letter, re2/properties.negation
    is_braced = reader.take("{")
    name = reader.take_until("}", "malformed-property", r"\p{ has no }") if is_braced else reader.next()
    if not name:
        reader.fail("malformed-property", r"\p needs a name")
    members = _named(reader, name.removeprefix("^"))
    if members is None:
        reader.fail("unknown-property", f"unknown category or script {name!r}")
    return reader.widened(members, negated != name.startswith("^"))


def _named(reader: Reader, name: str) -> CharSet | None:
    if name == "Any":
        return EVERYTHING
    unicode = reader.unicode
    reader.open_characters["later-unicode"] = lambda char: unicode.category_of(char) == "Cn"
    assigned = unicode.binary("Assigned")
    # re2/properties.scripts, re2/properties.exact-names
    if name in unicode.script_names() and name != "Unknown":
        return unicode.script(name)
    members = unicode.category(name) if name in _CATEGORIES else None
    # re2/properties.other
    return members & assigned if members and assigned and name == "C" else members
