r"""CharacterClassEscape: \d, \s, \w, \p{...} and their complements."""

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import NOTHING, chars
from regexam.reference_engine.ecmascript.properties import read_property
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.ecmascript.sets import (
    LINE_TERMINATORS,
    Members,
    complement,
    maybe_folded,
    word_characters,
)

_SPACES_BESIDE_SEPARATORS = chars("\t\v\f\ufeff" + LINE_TERMINATORS)


def read_class_escape(reader: Reader, start: int) -> Members | None:
    """From just after the backslash. Consumes nothing if it is another escape."""
    letter = reader.peek()
    small = ascii.lower(letter)
    # ecmascript/properties.need-unicode
    if not (small in ("d", "s", "w") or (small == "p" and reader.unicode_mode)):
        return None
    reader.next()
    match small:
        case "d":
            # ecmascript/class-escapes.digit
            members = Members(ascii.CLASSES["digit"])
        case "s":
            # ecmascript/class-escapes.space
            members = Members(_SPACES_BESIDE_SEPARATORS | (reader.unicode.category("Zs") or NOTHING))
        case "w":
            members = maybe_folded(reader, Members(word_characters(reader)))
        case _:
            members = read_property(reader, start)
    # ecmascript/class-escapes.complements, ecmascript/properties.complement
    return members if letter == small else complement(reader, members, start)
