"""The table of backslash sequences (gregex/backslash).

A letter has rows, which are tried in order. A row applies if all of its rules are on, and its reader
may still pass the escape on. A letter that no row takes has no meaning.
"""

from collections.abc import Callable
from string import ascii_letters

from regexam.reference_engine.charset import CharSet
from regexam.reference_engine.pcre import codes, references
from regexam.reference_engine.pcre import escaped_items as items
from regexam.reference_engine.pcre.escaped_items import ItemReader
from regexam.reference_engine.pcre.literals import literal
from regexam.reference_engine.pcre.properties import read_property, sees_property
from regexam.reference_engine.pcre.quantifiers import sees_bounds
from regexam.reference_engine.pcre.sets import generic_type
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import DIGITS
from regexam.reference_engine.tree import Edge, Node, OneOf, Place

# Reads what follows a letter, and gives a character's code or a set. None passes the escape on.
_MemberReader = Callable[[ParseState, str], int | CharSet | None]

_LETTERS = frozenset(ascii_letters)
_BACKSPACE = 0x08


def _character(code: int) -> _MemberReader:
    return lambda state, letter: code


def _property(state: ParseState, letter: str) -> CharSet | None:
    if not sees_property(state) and _takes_bare_letter(state, letter):
        return None
    return read_property(state, negated=letter == "P")


_SPACES = "escape-horizontal-vertical"
# The escapes that are a character or a set, in a class or out of it.
_MEMBERS: dict[str, list[tuple[_MemberReader, tuple[str, ...]]]] = {
    # gregex/non-printing.alarm, gregex/non-printing.escape, gregex/non-printing.form-feed
    "a": [(_character(0x07), ())],
    "e": [(_character(0x1B), ("escape-escape",))],
    "f": [(_character(0x0C), ())],
    "n": [(_character(0x0A), ())],
    "r": [(_character(0x0D), ())],
    "t": [(_character(0x09), ())],
    "c": [(codes.read_control, ("escape-control",))],
    "o": [(codes.read_braced_octal, ("octal-braces",))],
    "x": [(codes.read_hex, ())],
    "u": [(codes.read_fixed_code, ("escape-four-digit-code",))],
    "U": [(codes.read_fixed_code, ("escape-eight-digit-code",))],
    "N": [(codes.read_code_point, ()), (codes.read_named_character, ())],
    **{letter: [(generic_type, ())] for letter in "dDsSwW"},
    # pcre2/escapes.horizontal, pcre2/escapes.vertical
    "h": [(generic_type, (_SPACES,))],
    "v": [(_character(0x0B), ("escape-vertical-tab",)), (generic_type, (_SPACES,))],
    **{letter: [(generic_type, (_SPACES, "escape-negated-space"))] for letter in "HV"},
    **{letter: [(_property, ("unicode-properties",))] for letter in "pP"},
}
# The others, which are tried after those, and only outside a class.
_ITEMS: dict[str, list[tuple[ItemReader, tuple[str, ...]]]] = {
    # gregex/simple-assertions.subject-start, gregex/simple-assertions.subject-end, python/escapes.end
    "A": [(items.anchor(Place.SUBJECT_START), ())],
    "z": [(items.anchor(Place.SUBJECT_END), ("escape-subject-end",))],
    "Z": [
        (items.anchor(Place.SUBJECT_END), ("upper-z-is-subject-end",)),
        (items.anchor(Place.SUBJECT_END_OR_FINAL_NEWLINE), ()),
    ],
    "G": [(items.search_start, ("escape-search-start",))],
    "b": [(items.typed_boundary, ()), (items.boundary(Edge.EITHER), ())],
    "B": [(items.typed_boundary, ()), (items.boundary(Edge.NEITHER), ())],
    "m": [(items.boundary(Edge.START), ("escape-word-edges",))],
    "M": [(items.boundary(Edge.END), ("escape-word-edges",))],
    "C": [(items.code_unit, ("escape-code-unit",)), (items.retired, ("code-unit-is-error",))],
    "K": [(items.keep, ("escape-keep",))],
    "N": [(items.not_newline, ("escape-not-newline",))],
    "R": [(items.line_break, ("escape-line-break",))],
    "X": [(items.cluster, ("unicode-properties", "escape-cluster"))],
    "g": [
        (references.read_angled_reference, ("angled-g-is-reference",)),
        (references.read_g_escape, ("g-references",)),
    ],
    "k": [(references.read_k_escape, ("k-references",))],
}


def read_escape(state: ParseState, start: int) -> Node:
    """Reads what follows a backslash outside a class."""
    if "1" <= state.peek() <= "9" and (reference := references.read_decimal_reference(state, start)):
        return reference
    letter = state.next()
    value = _read_member(state, letter)
    node = _read_item(state, letter, start) if value is None else None
    if isinstance(value, CharSet):
        node = OneOf(state.since(start), value)
    elif node is None:
        node = literal(state, _meaningless(state, letter) if value is None else value, start)
    # perl/escapes.rejected
    is_before_brace = state.position == start + 2 and letter in _LETTERS and state.sees("{")
    if is_before_brace and not sees_bounds(state) and state.dialect.on("brace-after-letter-is-error"):
        state.fail("brace-after-escape", "after a backslash and a letter, a literal { must be escaped")
    return node


def read_class_escape(state: ParseState) -> int | CharSet:
    """Reads what follows a backslash in a class."""
    letter = state.next()
    if (value := _read_member(state, letter)) is not None:
        return value
    # gregex/non-printing.backspace-in-class
    if letter == "b":
        return _BACKSPACE
    if not any(all(map(state.dialect.on, rules)) for _, rules in _ITEMS.get(letter, ())):
        return _meaningless(state, letter)
    # pcre2/classes.escapes, gregex/simple-assertions.no-assertions-in-class
    if letter in "gk":
        is_letter = state.dialect.on(f"class-{letter}-is-letter")
    else:
        is_letter = letter != "N" and state.dialect.on("class-escapes-are-letters")
    # gregex/option-setting.extra, which spares only \g
    if not is_letter or (letter != "g" and "extra" in state.options):
        state.fail("misplaced-escape", f"\\{letter} is not allowed in a class", state.position - 2)
    return ord(letter)


def _read_member(state: ParseState, letter: str) -> int | CharSet | None:
    if not letter:
        state.fail("trailing-backslash", "the pattern ends with a backslash")
    # gregex/backslash.escapes-metacharacter, gregex/backslash.needless-escape
    if letter not in _LETTERS:
        return codes.read_octal(state, letter) if letter in DIGITS else ord(letter)
    for read, rules in _MEMBERS.get(letter, ()):
        if all(map(state.dialect.on, rules)) and (value := read(state, letter)) is not None:
            return value
    return None


def _read_item(state: ParseState, letter: str, start: int) -> Node | None:
    for read, rules in _ITEMS.get(letter, ()):
        if all(map(state.dialect.on, rules)) and (node := read(state, start)):
            return node
    return None


def _takes_bare_letter(state: ParseState, letter: str) -> bool:
    """python/escapes.bare-letters"""
    return letter in "gNpP" and state.dialect.on("incomplete-escapes-are-letters")


def _meaningless(state: ParseState, letter: str) -> int:
    return (codes.plain_letter if _takes_bare_letter(state, letter) else codes.meaningless_letter)(
        state, letter
    )
