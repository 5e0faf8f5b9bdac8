"""Section 6: character classes."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import (
    NOTHING,
    Caseless,
    CasePartners,
    CharSet,
    Intersection,
    Ranges,
    Union,
)
from regexam.reference_engine.oniguruma.character_types import CharacterType, parse_type, posix_bracket
from regexam.reference_engine.oniguruma.characters import (
    THROUGH,
    StrayByte,
    check_code_point,
    parse_characters,
)
from regexam.reference_engine.oniguruma.nodes import FoldingClass
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.scanner import LAYOUT
from regexam.reference_engine.tree import OneOf, Span

_LONGEST_BRACKET_NAME = 20


class _Token(NamedTuple):
    """A "through" is the hyphen of a range within a sequence of code points."""

    kind: Literal["character", "byte", "hyphen", "through", "type", "class"]
    span: Span
    code: int = 0
    members: CharSet = NOTHING


def parse_class(reader: Reader) -> OneOf:
    """The opening bracket has been read."""
    start = reader.position - 1
    negated = reader.take("^")
    first = reader.position
    reader.note("negated-class" if negated else "class", start)
    parser = _ClassParser(reader)
    written, member_spans = parser.contents()
    members = written
    # oniguruma-later/case-folding.class-folding
    if partners := reader.case_partners:
        members = Caseless(written, partners)
        crosses_ascii = reader.folds_unicode and parser.has_ascii_type
        if crosses_ascii and not reader.dialect.on("ascii-types-fold-beyond-ascii"):
            reader.position = first
            others, _ = _ClassParser(reader, drops_ascii_types=True).contents()
            members = Caseless(written, _on_same_side_of_ascii(partners)) | Caseless(
                written & others, partners
            )
    return _class_node(reader, OneOf(reader.span_from(start), members, member_spans), written, negated)


def _on_same_side_of_ascii(partners: CasePartners) -> CasePartners:
    return lambda char: "".join(other for other in partners(char) if other.isascii() == char.isascii())


def bare_type(reader: Reader, found: CharacterType, span: Span) -> OneOf:
    """A shorthand or a property outside a class, where case is not ignored."""
    partners = reader.case_partners
    # oniguruma-later/case-folding.bare-property-unfolded
    if not (partners and found.is_property and reader.dialect.on("bare-properties-fold")):
        return OneOf(span, found.matched)
    members = Caseless(found.members, _on_same_side_of_ascii(partners) if found.is_ascii else partners)
    return _class_node(reader, OneOf(span, members), found.members, found.negated)


def _class_node(reader: Reader, node: OneOf, written: CharSet, negated: bool) -> OneOf:
    """Case is ignored before the outermost ^ applies, but after all the inner ones."""
    # oniguruma/character-class.negation, oniguruma-later/case-folding.negation-and-folding
    if negated:
        node.members = ~node.members
    elif reader.folds_unicode and not (
        isinstance(written, Ranges) and max(written.bounds, default=0) <= 0x80
    ):
        # oniguruma-later/case-folding.class-multi-folding
        folds = reader.unicode.multi_folds
        if any(char in written for chars in folds.values() for char in chars):
            return FoldingClass(node.span, node.members, node.member_spans, reader.unicode)
    return node


@dataclass
class _ClassParser:
    reader: Reader
    drops_ascii_types: bool = False
    has_ascii_type: bool = False

    def contents(self) -> tuple[CharSet, tuple[Span, ...]]:
        """Everything after [ or [^, through the closing bracket."""
        reader = self.reader
        operands: list[list[_Token]] = [[]]
        if reader.take("]"):
            reader.note("class-literal", reader.position - 1)
            operands[0].append(_Token("character", reader.span_from(reader.position - 1), ord("]")))
        while not reader.take("]"):
            # oniguruma/character-class.intersection, oniguruma-later/classes.empty-operand
            if reader.sees("&&") and self._has_set_operations():
                reader.position += 2
                reader.note("class-intersection", reader.position - 2)
                operands.append([])
            else:
                operands[-1] += self._tokens()
        spans: list[Span] = []
        sets = [self._union(tokens, spans) for tokens in operands]
        return sets[0] if len(sets) == 1 else Intersection(sets), tuple(dict.fromkeys(spans))

    def _has_set_operations(self) -> bool:
        return self.reader.dialect.on("class-set-operations")

    def _tokens(self) -> list[_Token]:
        reader = self.reader
        start = reader.position
        char = reader.next()
        if not char:
            reader.fail("unclosed-class", "class is not closed")
        if char == "\\":
            reader.begin("escape-in-class", start)
            tokens = self._escape(start)
            reader.note("escape-in-class", start)
            return tokens
        if char == "[" and (token := self._bracket(start)):
            return [token]
        if char != "-":
            reader.note("class-literal", start)
        if "extended" in reader.options and char in LAYOUT:
            reader.note("layout-in-class", start)
        return [_Token("hyphen" if char == "-" else "character", reader.span_from(start), ord(char))]

    def _escape(self, start: int) -> list[_Token]:
        reader = self.reader
        if (found := parse_type(reader, in_class=True)) is not None:
            return [self._type(found, start)]
        codes = parse_characters(reader, in_class=True)
        span = reader.span_from(start)
        if isinstance(codes, StrayByte):
            return [_Token("byte", span, codes.value)]
        return [_Token("through" if code == THROUGH else "character", span, code) for code in codes]

    def _type(self, found: CharacterType, start: int) -> _Token:
        self.has_ascii_type |= found.is_ascii
        members = NOTHING if found.is_ascii and self.drops_ascii_types else found.matched
        return _Token("type", self.reader.span_from(start), members=members)

    def _bracket(self, start: int) -> _Token | None:
        """A POSIX bracket or an inner class; None where [ is an ordinary character."""
        reader = self.reader
        if reader.sees(":") and (syntax := reader.dialect.choice("posix-brackets")) != "none":
            written = _letters_before_closer(reader) if syntax == "letters" else _text_before_closer(reader)
            if written is not None:
                name = written.removeprefix("^")
                # oniguruma/character-class.posix-negation, oniguruma-later/classes.unknown-bracket,
                # oniguruma-later/classes.bracket-lookalike
                if name in ascii.CLASSES:
                    reader.position += len(f":{written}:]")
                    reader.note("posix-class", start)
                    return self._type(posix_bracket(reader, name)._replace(negated=name != written), start)
                if syntax == "letters" or _resembles_bracket_name(name):
                    reader.fail("unknown-posix-class", f"unknown POSIX bracket {name!r}", start)
                return None
        if not self._has_set_operations():
            return None
        # oniguruma/character-class.nested
        with reader.nested():
            negated = reader.take("^")
            reader.note("negated-nested-class" if negated else "nested-class", start)
            members, _ = self.contents()
        return _Token("class", reader.span_from(start), members=~members if negated else members)

    def _union(self, tokens: list[_Token], spans: list[Span]) -> CharSet:
        ranges: list[tuple[int, int]] = []
        sets: list[CharSet] = []
        index = 0
        while index < len(tokens):
            first = last = tokens[index]
            # A hyphen with nothing after it, or nothing of its own before it, is an ordinary character.
            joined = index + 2 < len(tokens) and tokens[index + 1].kind in ("hyphen", "through")
            if first.kind == "through":
                self.reader.fail("bad-range-end", "a range cannot begin where another ends", first.span[0])
            if joined and self._is_range(first, tokens[index + 2]):
                index += 2
                last = tokens[index]
                self.reader.note("range", first.span[0], last.span[1])
            for hyphen in (end for end in (first, last) if end.kind == "hyphen"):
                self.reader.note("class-literal", hyphen.span[0], hyphen.span[1])
            if first.kind in ("type", "class"):
                sets.append(first.members)
            else:
                ranges += self._range(first, last)
            spans.append((first.span[0], last.span[1]))
            index += 1
        return Union([Ranges.covering(ranges), *sets]) if sets else Ranges.covering(ranges)

    def _is_range(self, first: _Token, last: _Token) -> bool:
        """oniguruma-later/classes.type-in-range, oniguruma-later/classes.hyphen-beside-class"""
        reader = self.reader
        if "class" in (first.kind, last.kind):
            reader.leave_open("hyphen-beside-class")
            return False
        if "type" in (first.kind, last.kind):
            reader.note(
                "hyphen-after-set" if first.kind == "type" else "hyphen-before-set",
                first.span[1],
                last.span[0],
            )
        if first.kind == "type" and reader.dialect.on("hyphen-after-type-is-literal"):
            return False
        if "type" in (first.kind, last.kind):
            reader.fail("bad-range-end", "a character type cannot be the end of a range", first.span[1])
        return True

    def _range(self, first: _Token, last: _Token) -> list[tuple[int, int]]:
        """oniguruma/character-class.range, oniguruma-later/classes.reversed-range"""
        reader = self.reader
        if first.code > last.code:
            reader.fail("reversed-range", "the ends of a range are out of order", first.span[0])
        check_code_point(reader, first.code, first.span[0], in_class=True)
        if not reader.is_unicode:
            check_code_point(reader, last.code, last.span[0])
        # A range of bytes holds only the characters that take one byte.
        if last.kind == "byte" and (first.kind == "byte" or first.code < 0x80):
            return [(first.code, 0x7F)] if first.code < 0x80 else []
        return [(first.code, last.code)]


def _resembles_bracket_name(text: str) -> bool:
    is_short_word = len(text) <= _LONGEST_BRACKET_NAME and ":" not in text and "]" not in text
    return is_short_word or text.startswith(tuple(ascii.CLASSES))


def _letters_before_closer(reader: Reader) -> str | None:
    """The name in [:name:], if it is all letters after any ^."""
    text, start = reader.text, reader.position + 1
    end = start + text.startswith("^", start)
    while end < len(text) and _is_letter(reader, text[end]):
        end += 1
    return text[start:end] if end > start and text.startswith(":]", end) else None


def _is_letter(reader: Reader, char: str) -> bool:
    return char in (ascii.CLASSES["alpha"] if char.isascii() else posix_bracket(reader, "alpha").members)


def _text_before_closer(reader: Reader) -> str | None:
    """The name in [:name:], if :] comes before any other unescaped ]."""
    text, start = reader.text, reader.position + 1
    end = start
    while end < len(text) and text[end] != "]":
        if text.startswith(":]", end):
            return text[start:end]
        end += 2 if text[end] == "\\" else 1
    return None
