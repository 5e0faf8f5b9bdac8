"""Backslash sequences outside a class (gregex, "Backslash")."""

from regexam.reference_engine.charset import EVERYTHING, MAX_CODE_POINT, CharSet
from regexam.reference_engine.pcre import references
from regexam.reference_engine.pcre.clusters import cluster_finder
from regexam.reference_engine.pcre.codes import meaningless_letter, read_character_code
from regexam.reference_engine.pcre.properties import read_property
from regexam.reference_engine.pcre.quantifiers import sees_bounds
from regexam.reference_engine.pcre.sets import LINE_BREAKS, case_partners, generic_type, long_fold
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.tree import (
    Alternation,
    Anchor,
    CodeUnit,
    Edge,
    Fail,
    Group,
    Keep,
    LineBreak,
    Literal,
    Node,
    NotNewline,
    OneOf,
    Place,
    Segment,
    Sequence,
    WordBoundary,
)

# Letters that only some dialects give a meaning, with the rule that does.
_OPTIONAL_ESCAPES = {
    "C": "escape-code-unit",
    "G": "escape-search-start",
    "K": "escape-keep",
    "N": "escape-not-newline",
    "R": "escape-line-break",
    "g": "g-references",
    "k": "k-references",
    **dict.fromkeys("hHvV", "escape-horizontal-vertical"),
    **dict.fromkeys("pPX", "unicode-properties"),
}
_BACKSPACE = 0x08
_ANCHORS = {
    "A": Place.SUBJECT_START,
    "G": Place.SEARCH_START,
    "Z": Place.SUBJECT_END_OR_FINAL_NEWLINE,
    "z": Place.SUBJECT_END,
}


def whose_escapes(state: ParseState) -> str:
    return state.dialect.choice("escape-syntax")


def escape_syntax(state: ParseState) -> str:
    """Whose syntax applies after a backslash. All agree on what is neither a letter nor a digit."""
    char = state.peek()
    return whose_escapes(state) if char.isascii() and char.isalnum() else "pcre"


def has_meaning(state: ParseState, letter: str) -> bool:
    """Whether the dialect has an escape with this letter, other than one for a character."""
    if letter in _OPTIONAL_ESCAPES:
        return state.dialect.on(_OPTIONAL_ESCAPES[letter])
    return letter in "AbBdDsSwWzZ"


def literal(state: ParseState, code: int, start: int) -> Node:
    span = (start, state.position)
    if code > MAX_CODE_POINT:
        return Group(span, Fail(span))
    char = chr(code)
    if char in "\r\n":
        state.has_cr_or_lf = True
    partners = case_partners(state)
    if partners is None:
        return Literal(span, char)
    node = Literal(span, partners(char))
    if folded := long_fold(state, char):
        several = Sequence(span, tuple(Literal(span, partners(each)) for each in folded))
        return Group(span, Alternation(span, (node, several)))
    return node


def read_set(state: ParseState, letter: str) -> CharSet | None:
    """The set for a letter that `has_meaning`, if it names one."""
    if letter in "pP":
        return read_property(state, negated=letter == "P")
    return generic_type(state, letter) if letter in "dDhHsSvVwW" else None


def read_escape(state: ParseState, start: int) -> Node:
    if "1" <= state.peek() <= "9" and (reference := references.read_decimal_reference(state, start)):
        return reference
    letter = state.next()
    if (code := read_character_code(state, letter)) is not None:
        return literal(state, code, start)
    if not has_meaning(state, letter):
        return literal(state, meaningless_letter(state, letter), start)
    if (members := read_set(state, letter)) is not None:
        return OneOf(state.since(start), members)
    if letter in "gk":
        read = references.read_g_escape if letter == "g" else references.read_k_escape
        return read(state, start)
    return _one_letter_item(state, letter, start)


def _one_letter_item(state: ParseState, letter: str, start: int) -> Node:
    span = state.since(start)
    match letter:
        case "b" | "B":
            return WordBoundary(
                span, generic_type(state, "w"), Edge.EITHER if letter == "b" else Edge.NEITHER
            )
        case "C":
            return CodeUnit(span) if state.utf else OneOf(span, EVERYTHING)
        case "K":
            if state.lookaround_depth and not state.dialect.on("keep-in-lookaround"):
                state.fail("misplaced-keep", r"\K is not allowed in a lookaround", start)
            return Keep(span)
        case "N":
            if state.sees("{") and not sees_bounds(state):
                state.fail("unknown-character-name", r"\N{name} is not supported", start)
            return NotNewline(span)
        case "R":
            return LineBreak(span, "\r\n" if "bsr_anycrlf" in state.options else LINE_BREAKS)
        case "X":
            return Segment(span, cluster_finder(state))
    return Anchor(span, _ANCHORS[letter])


def read_class_escape(state: ParseState) -> int | CharSet:
    letter = state.next()
    if (code := read_character_code(state, letter)) is not None:
        return code
    if letter == "b":
        return _BACKSPACE
    if not has_meaning(state, letter):
        return meaningless_letter(state, letter)
    if (members := read_set(state, letter)) is not None:
        return members
    if letter in "gk":
        is_letter = state.dialect.on(f"class-{letter}-is-letter")
    else:
        is_letter = letter != "N" and state.dialect.on("class-escapes-are-letters")
        is_letter = is_letter and "extra" not in state.options
    if not is_letter:
        state.fail("misplaced-escape", f"\\{letter} is not allowed in a class", state.position - 2)
    return ord(letter)
