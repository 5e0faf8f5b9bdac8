"""Parentheses: groups, lookaround, and the settings of flags."""

from string import ascii_letters, digits

from regexam.reference_engine import ascii
from regexam.reference_engine.java.lookbehind import measured
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.scanner import lookaround_code
from regexam.reference_engine.tree import Atomic, Empty, Group, Look, Node

# java/flags.letters, java/flags.unicode-classes-imply-case
_LETTERS = {
    "i": {"caseless"},
    "d": {"newline_lf"},
    "m": {"multiline"},
    "s": {"dotall"},
    "u": {"unicode_case"},
    "x": {"extended"},
    "U": {"ucp", "unicode_case"},
}
_NAME_CHARACTERS = frozenset(ascii_letters + digits)


def read_parenthesised(reader: Reader, start: int) -> Node:
    if not reader.accept("?"):
        # java/groups.numbering
        reader.note("capture-group", start)
        return reader.capture(start)
    if not reader.touches("=", "!", ">", "<"):
        return _flags_or_group(reader, start)
    kind = reader.next()
    if kind == ">":
        # java/groups.independent
        _note_opener(reader, "atomic-group", start)
        body = reader.group_body()
        return Atomic(reader.since(start), body)
    if kind != "<":
        return _lookaround(reader, start, behind=False, negated=kind == "!")
    if reader.look() in ("=", "!"):
        return _lookaround(reader, start, behind=True, negated=reader.next() == "!")
    return _named_group(reader, start)


def _note_opener(reader: Reader, code: str, start: int) -> None:
    reader.note(code, start)
    if reader.is_split(start):
        reader.note("layout-in-opener", start)


def _lookaround(reader: Reader, start: int, behind: bool, negated: bool) -> Node:
    # java/lookaround.ahead, java/lookaround.behind
    _note_opener(reader, lookaround_code(behind, negated), start)
    body = reader.group_body()
    return Look(reader.since(start), measured(reader, body) if behind else body, negated)


def read_name(reader: Reader) -> str:
    """Reads through the > (java/groups.names)."""
    name = reader.accept_run(_NAME_CHARACTERS)
    if not (name and name[0] in ascii.CLASSES["alpha"] and reader.accept(">")):
        reader.fail("malformed-name", "a group's name is an ASCII letter, then letters and digits, then >")
    return name


def _named_group(reader: Reader, start: int) -> Node:
    # java/groups.named
    name = read_name(reader)
    # The finer codes are read from the opener's text, which ignored text would spoil.
    _note_opener(reader, "angled-named-group" if reader.is_split(start) else "named-group", start)
    if name in reader.names:
        reader.fail("conflicting-names", f"two groups are named {name!r}", start)
    return reader.capture(start, name)


def _flags_or_group(reader: Reader, start: int) -> Node:
    outer_options = reader.options
    code = "non-capturing-group" if reader.look() == ":" else "options"
    _read_flags(reader)
    is_setting = reader.next() == ")"
    _note_opener(reader, code, start)
    if is_setting:
        # java/flags.from-where-they-stand
        return Empty(reader.since(start))
    # java/groups.non-capturing, java/flags.group
    body = reader.group_body(outer_options)
    return Group(reader.since(start), body)


def _read_flags(reader: Reader) -> None:
    """Stops at the : or the ). Each letter acts at once, so x changes how the rest is read."""
    turns_on = True
    while (char := reader.look()) not in (":", ")"):
        if char in _LETTERS:
            reader.options = reader.options | _LETTERS[char] if turns_on else reader.options - _LETTERS[char]
        elif char == "-" and turns_on:
            turns_on = False
        elif char == "c":
            reader.give_up("gap-option", "canonical equivalence")
        elif char == "-":
            reader.fail("bad-options", "only one hyphen may stand among flags")
        else:
            # java/perl.missing-groups
            reader.fail("unknown-option" if char else "unclosed-group", "expected a flag, : or )")
        reader.next()
