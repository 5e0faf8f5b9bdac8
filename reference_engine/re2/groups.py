"""Parentheses: groups, and the settings of flags."""

from regexam.reference_engine import ascii
from regexam.reference_engine.re2.reader import Reader
from regexam.reference_engine.tree import Empty, Group, Node

# re2/flags.caseless, re2/flags.multiline, re2/flags.dotall, re2/flags.ungreedy
_LETTERS = {"i": "caseless", "m": "multiline", "s": "dotall", "U": "ungreedy"}
# re2/unsupported.lookaround, re2/unsupported.groups
_UNSUPPORTED = ("=", "!", "<=", "<!", ">", "#", "|", "(", "'", "&", "{", "P=", "P>")
_NAME_CATEGORIES = ("Lu", "Ll", "Lt", "Lm", "Lo", "Nl", "Mn", "Mc", "Nd", "Pc")


def read_parenthesised(reader: Reader, start: int) -> Node:
    if not reader.take("?"):
        # re2/groups.numbered
        reader.note("capture-group", start)
        return reader.capture(start)
    if reader.sees(_UNSUPPORTED):
        reader.fail("missing-construct", f"{reader.dialect.name} has no such kind of group", start)
    # re2/groups.p-named, re2/groups.angled
    if reader.take("P<") or (reader.sees("<") and reader.dialect.on("angled-names") and reader.take("<")):
        return _named_group(reader, start)
    outer_options = reader.options
    if reader.take(":"):
        # re2/groups.non-capturing
        reader.note("non-capturing-group", start)
    else:
        _read_flags(reader)
        reader.note("options", start)
        if reader.text[reader.position - 1] == ")":
            # re2/flags.setting
            return Empty(reader.since(start))
    # re2/flags.group
    body = reader.group_body(outer_options)
    return Group(reader.since(start), body)


def _named_group(reader: Reader, start: int) -> Node:
    name = reader.take_until(">", "malformed-name", "a group's name has no >")
    if not (name and all(_may_be_in_name(reader, char) for char in name)):
        reader.fail("malformed-name", "a group's name must be made of word characters", start)
    reader.note("named-group", start)
    if name in reader.names:
        # re2/groups.shared-name
        if not reader.dialect.on("duplicate-names"):
            reader.fail("conflicting-names", f"two groups are named {name!r}", start)
        reader.note("duplicate-name", start)
    return reader.capture(start, name)


def _may_be_in_name(reader: Reader, char: str) -> bool:
    # re2/groups.names
    if char.isascii():
        return char in ascii.CLASSES["word"]
    return reader.dialect.on("unicode-names") and reader.unicode.category_of(char) in _NAME_CATEGORIES


def _read_flags(reader: Reader) -> None:
    """Reads through the : or the ) (re2/flags.syntax)."""
    letters = frozenset(_LETTERS)
    reader.options |= {_LETTERS[letter] for letter in reader.take_run(letters)}
    cleared = reader.take_run(letters) if reader.take("-") else None
    reader.options -= {_LETTERS[letter] for letter in cleared or ""}
    if not reader.sees((":", ")", "-")):
        reader.fail("unclosed-group" if reader.at_end() else "unknown-option", "expected a flag, : or )")
    if cleared == "" or reader.next() == "-":
        reader.fail("bad-options", "one hyphen may stand among flags, and needs a flag after it")
