"""Backslash sequences in re and regex (python/escapes)."""

from string import ascii_letters

from regexam.reference_engine.charset import EVERYTHING, MAX_CODE_POINT, CharSet
from regexam.reference_engine.pcre import references
from regexam.reference_engine.pcre.character_names import code_by_name_in_any_case
from regexam.reference_engine.pcre.clusters import cluster_finder
from regexam.reference_engine.pcre.escapes import literal
from regexam.reference_engine.pcre.properties import read_property
from regexam.reference_engine.pcre.references import Target
from regexam.reference_engine.pcre.relatives.layout import check_unsplit
from regexam.reference_engine.pcre.sets import LINE_BREAKS, generic_type
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import DIGITS, HEX_DIGITS, OCTAL_DIGITS, decimal
from regexam.reference_engine.tree import (
    Anchor,
    Edge,
    Keep,
    LineBreak,
    Node,
    OneOf,
    Place,
    Segment,
    WordBoundary,
)

_NAMED = {"a": 0x07, "b": 0x08, "f": 0x0C, "n": 0x0A, "r": 0x0D, "t": 0x09, "v": 0x0B}
_HEX_LENGTHS = {"x": 2, "u": 4, "U": 8}
_ANCHORS = {"A": Place.SUBJECT_START, "G": Place.SEARCH_START, "Z": Place.SUBJECT_END, "z": Place.SUBJECT_END}
_EDGES = {"b": Edge.EITHER, "B": Edge.NEITHER, "m": Edge.START, "M": Edge.END}
# The letters that mean something only outside a class.
_ITEMS = {"re": "AbBZ", "regex": "AbBZgGKmMRXz"}
_LONG_ESCAPES = DIGITS | frozenset("gNpPuUx")
_NAME_CHARACTERS = DIGITS | frozenset(ascii_letters + " -")
_ONE_LETTER_PROPERTIES = frozenset("CLMNPSZ")


def read_escape(state: ParseState, start: int, engine: str) -> Node:
    """Reads the letter or digits after a backslash, outside a class."""
    letter = state.peek()
    if engine == "regex" and letter in _LONG_ESCAPES:
        check_unsplit(state)
    if "1" <= letter <= "9" and not all(state.peek(ahead) in OCTAL_DIGITS for ahead in range(3)):
        return references.backreference(state, Target(int(state.take_run(DIGITS, 2)), start), start)
    if letter in _ITEMS[engine]:
        return _item(state, state.next(), start)
    value = read_class_escape(state, engine)
    return OneOf(state.since(start), value) if isinstance(value, CharSet) else literal(state, value, start)


def _item(state: ParseState, letter: str, start: int) -> Node:
    span = state.since(start)
    if letter in _ANCHORS:
        return Anchor(span, _ANCHORS[letter])
    if letter in _EDGES:
        return WordBoundary(span, generic_type(state, "w"), _EDGES[letter])
    match letter:
        case "K":
            if state.lookaround_depth:
                state.leave_open("lookaround-keep")
            return Keep(span)
        case "R":
            return LineBreak(span, LINE_BREAKS if state.utf else "\n\v\f\r")
        case "X":
            return OneOf(span, EVERYTHING) if state.knows_only_ascii else Segment(span, cluster_finder(state))
    return _read_group_reference(state, start) if state.take("<") else literal(state, ord("g"), start)


def _read_group_reference(state: ParseState, start: int) -> Node:
    digits = state.take_run(DIGITS)
    group = decimal(digits) if digits else references.take_identifier(state)
    is_open = any(group in (each.number, state.name_of_group.get(each.number)) for each in state.open_groups)
    if not group or is_open or not state.take(">"):
        state.give_up("gap-odd-reference", r"a \g< that is not a reference")
    return references.backreference(state, Target(group, start), start)


def read_class_escape(state: ParseState, engine: str) -> int | CharSet:
    """Reads the letter or digits after a backslash, for a character or a set."""
    start = state.position - 1
    if digits := state.take_run(OCTAL_DIGITS, 3):
        state.note("octal", start)
        if int(digits, 8) > 0xFF and engine == "re":
            state.fail("bad-code", r"an octal escape cannot exceed \377", start)
        return int(digits, 8)
    letter = state.next()
    if letter in _NAMED:
        return _NAMED[letter]
    if letter in "dDsSwW" or (letter == "h" and engine == "regex"):
        return generic_type(state, letter)
    knows_unicode = state.utf or engine == "regex"
    if letter == "x" or (letter in "uU" and knows_unicode):
        return _read_hex(state, _HEX_LENGTHS[letter])
    if letter == "N" and knows_unicode and state.sees("{"):
        after_letter = state.position
        state.next()
        name = state.take_run(_NAME_CHARACTERS)
        if state.take("}"):
            return code_by_name_in_any_case(state, name, start)
        if engine == "re":
            state.fail("unknown-character-name", r"\N needs a character's name in braces", start)
        state.position = after_letter
    if letter in "NpP" and engine == "regex":
        if letter != "N" and (state.sees("{") or state.peek() in _ONE_LETTER_PROPERTIES):
            return read_property(state, negated=letter == "P")
        state.note("escaped-letter", start)
        return ord(letter)
    state.fail("unknown-escape", f"unknown escape \\{letter}", start)


def _read_hex(state: ParseState, length: int) -> int:
    digits = state.take_run(HEX_DIGITS, length)
    if len(digits) < length or int(digits, 16) > MAX_CODE_POINT:
        state.fail("malformed-code", f"expected a character's code in {length} hexadecimal digits")
    return int(digits, 16)
