"""What a backslash begins outside a class: sections 2, 3, 5, 8 and 9."""

from collections.abc import Callable
from functools import partial

from regexam.reference_engine.charset import EVERYTHING, MAX_CODE_POINT
from regexam.reference_engine.oniguruma.character_types import boundary_word, parse_type
from regexam.reference_engine.oniguruma.characters import StrayByte, check_code_point, parse_characters
from regexam.reference_engine.oniguruma.classes import bare_type
from regexam.reference_engine.oniguruma.nodes import SegmentBoundary
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.oniguruma.references import back_reference, parse_call
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import (
    Anchor,
    Edge,
    Empty,
    Fail,
    Keep,
    LineBreak,
    Node,
    NotNewline,
    OneOf,
    Place,
    Segment,
    Span,
    WordBoundary,
)
from regexam.reference_engine.unicode.segmentation import is_grapheme_boundary, is_word_boundary

# By doc/API, notbol and noteol deny the ends of the string as well as those of a line.
# oniguruma/anchors.subject-start, oniguruma/anchors.subject-end, oniguruma/anchors.search-start
_PLACES = {
    "A": Place.FIRST_LINE_START,
    "Z": Place.LAST_LINE_END_OR_FINAL_NEWLINE,
    "z": Place.LAST_LINE_END,
    "G": Place.SEARCH_START,
}
_MAX_DECIMAL_REFERENCE = 1000


def parse_escape(reader: Reader) -> list[Node]:
    """Some escapes give several characters, and a quantifier then takes only the last."""
    start = reader.position
    reader.next()
    if reader.sees("Q") and reader.dialect.on("quoting"):
        return _quoted(reader, start)
    reader.begin("escape", start)
    nodes = _escape(reader, start)
    reader.note("escape", start)
    return nodes


def _escape(reader: Reader, start: int) -> list[Node]:
    letter = reader.peek()
    if (found := parse_type(reader, in_class=False)) is not None:
        return [bare_type(reader, found, reader.span_from(start))]
    if letter and not reader.lacks(letter):
        if node := _reference(reader, start):
            return [node]
        if node := _operator(reader, letter, (start, start + 2)):
            reader.next()
            return [node]
    codes = parse_characters(reader, in_class=False)
    if isinstance(codes, StrayByte):
        return [Fail(reader.span_from(start))]
    # Only a sequence's last character has any text to its name.
    spans = [(start, start)] * (len(codes) - 1) + [reader.span_from(start)]
    return [_character(reader, code, span) for code, span in zip(codes, spans, strict=True)]


def _character(reader: Reader, code: int, span: Span) -> Node:
    check_code_point(reader, code, span[0])
    return reader.literal(chr(code), span) if code <= MAX_CODE_POINT else Fail(span)


def _quoted(reader: Reader, start: int) -> list[Node]:
    r"""A-3: \Q...\E."""
    reader.next()
    reader.note("quoting", start)
    # oniguruma/missing-features.quoting
    nodes: list[Node] = []
    while not reader.take("\\E") and (char := reader.next()):
        reader.note("quoted-literal", reader.position - 1)
        nodes.append(reader.literal(char, (reader.position - 1, reader.position)))
    return nodes or [Empty(reader.span_from(start))]


def _reference(reader: Reader, start: int) -> Node | None:
    if reader.sees(("k<", "k'", "g<", "g'")):
        return (back_reference if reader.next() == "k" else parse_call)(reader, start)
    if not reader.sees("0") and (digits := reader.take_run(DIGITS)):
        # From \10 on, it is an octal escape unless that many groups have been opened.
        # oniguruma-later/groups.decimal-or-octal
        if decimal(digits) <= max(9, min(len(reader.captures), _MAX_DECIMAL_REFERENCE)):
            return back_reference(reader, start, digits)
        reader.position = start + 1
    return None


def _operator(reader: Reader, letter: str, span: Span) -> Node | None:
    match letter:
        case "A" | "Z" | "z" | "G":
            return Anchor(span, _PLACES[letter])
        # oniguruma/anchors.word-boundary
        case "b" | "B":
            return WordBoundary(span, boundary_word(reader), Edge.EITHER if letter == "b" else Edge.NEITHER)
        # oniguruma/anchors.segment-boundary
        case "y" | "Y":
            return SegmentBoundary(span, _segment_boundary_test(reader), negated=letter == "Y")
        # oniguruma/anchors.keep
        case "K":
            return Keep(span)
        # oniguruma/character-types.not-newline, oniguruma/character-types.any-character
        case "N":
            return NotNewline(span)
        case "O":
            return OneOf(span, EVERYTHING)
        # oniguruma/character-types.general-newline, oniguruma/character-types.general-newline-unicode
        case "R":
            return LineBreak(span, "\n\v\f\r\x85\u2028\u2029" if reader.is_unicode else "\n\v\f\r")
        case "X":
            return Segment(span, partial(_segment_end, _segment_boundary_test(reader)))
    return None


def _segment_boundary_test(reader: Reader) -> Callable[[str, int], bool]:
    """oniguruma/anchors.boundary-follows-option, oniguruma/anchors.boundary-bytes"""
    if not reader.is_unicode:
        return lambda text, position: position == 0 or not text.startswith("\r\n", position - 1)
    return partial(
        is_word_boundary if "word_segments" in reader.options else is_grapheme_boundary, reader.unicode
    )


def _segment_end(is_boundary: Callable[[str, int], bool], text: str, position: int) -> int:
    r"""\X is (?>\O(?:\Y\O)*), whether or not it starts at a boundary."""
    position += 1
    while not is_boundary(text, position):
        position += 1
    return position
