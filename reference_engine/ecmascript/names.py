"""GroupName, and the early errors about names."""

from regexam.reference_engine.ecmascript.codes import read_unicode_escape
from regexam.reference_engine.ecmascript.reader import Branches, Reader
from regexam.reference_engine.ecmascript.utf16 import LEADS, TRAILS, paired

_ZERO_WIDTH_JOINERS = "\u200c\u200d"


def read_group_name(reader: Reader) -> str:
    reader.expect("<", "malformed-reference", "a group's name must follow, between < and >")
    name = [_identifier_character(reader, "ID_Start", "$_")]
    while not reader.take(">"):
        name.append(_identifier_character(reader, "ID_Continue", "$" + _ZERO_WIDTH_JOINERS))
    return "".join(name)


def _identifier_character(reader: Reader, property_name: str, others: str) -> str:
    start = reader.position
    # ecmascript/names.escapes
    if reader.take("\\u"):
        char = read_unicode_escape(reader, unicode_mode=True) or ""
        reader.note("escape-in-name", start)
    else:
        char = reader.next()
        # ecmascript/names.astral
        if char and ord(char) in LEADS and ord(reader.peek() or "\0") in TRAILS:
            char = chr(paired(ord(char), ord(reader.next())))
    # ecmascript/names.identifier
    if not char or not (char in others or char in (reader.unicode.binary(property_name) or ())):
        reader.fail("malformed-name", "a group's name is an identifier, and then >", start)
    return char


def declare_name(reader: Reader, name: str, number: int, start: int) -> None:
    if name in reader.names:
        reader.note("duplicate-name", start)
        # ecmascript/names.unique, ecmascript-later/duplicate-names.other-branches
        # What excludes the latest namesake excludes the earlier ones too, which lie further back.
        if not (
            _exclude_each_other(reader.branches_of_latest[name], reader.branches)
            and reader.dialect.on("duplicate-names-in-other-branches")
        ):
            reader.fail("conflicting-names", f"two groups are named {name}", start)
    reader.names[name] = (*reader.names.get(name, ()), number)
    reader.branches_of_latest[name] = reader.branches


def _exclude_each_other(first: Branches, second: Branches) -> bool:
    """Whether two places are in different branches of one disjunction."""
    return any(one[0] == other[0] and one[1] != other[1] for one, other in zip(first, second, strict=False))
