"""The items of a branch."""

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import EVERYTHING
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.re2.classes import read_class
from regexam.reference_engine.re2.escapes import read_member
from regexam.reference_engine.re2.groups import read_parenthesised
from regexam.reference_engine.re2.quantifiers import read_bounds, repeat_last
from regexam.reference_engine.re2.reader import Reader
from regexam.reference_engine.tree import (
    Anchor,
    CodeUnit,
    Edge,
    Node,
    NotNewline,
    OneOf,
    Pattern,
    Place,
    WordBoundary,
)

# By the character and whether multiline is on (re2/anchors.circumflex, re2/anchors.dollar).
_LINE_ANCHORS = {
    ("^", False): Place.SUBJECT_START,
    ("^", True): Place.LINE_START_EVEN_AT_END,
    ("$", False): Place.SUBJECT_END,
    ("$", True): Place.LINE_END,
}
# re2/anchors.text-start, re2/anchors.text-end
_TEXT_ANCHORS = {"A": Place.SUBJECT_START, "z": Place.SUBJECT_END}
# re2/anchors.word-boundary, re2/anchors.not-word-boundary
_EDGES = {"b": Edge.EITHER, "B": Edge.NEITHER}


def parse(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> Pattern:
    parser = _Parser(text, dialect, flags, mode == "text")
    pattern = parser.pattern()
    pattern.open_characters = tuple(parser.open_characters.items())
    return pattern


class _Parser(Reader):
    def items(self) -> list[Node]:
        items: list[Node] = []
        while self.peek() not in "|)":
            start = self.position
            if bounds := read_bounds(self):
                repeat_last(self, items, bounds, start)
            elif self.take("\\Q"):
                items += self._quoted(start)
            else:
                items.append(self._item(self.next(), start))
        return items

    def _quoted(self, start: int) -> list[Node]:
        # re2/escapes.quoting
        self.note("quoting", start)
        literals: list[Node] = []
        while not (self.take("\\E") or self.at_end()):
            literals.append(self.literal(self.next(), self.position - 1))
            self.note("quoted-literal", self.position - 1)
        return literals

    def _item(self, char: str, start: int) -> Node:
        match char:
            case "\\":
                self.begin("escape", start)
                node = self._escape(start)
                self.note("escape", start)
                return node
            case "(":
                return read_parenthesised(self, start)
            case "[":
                return read_class(self, start)
            case ".":
                # re2/characters.dot
                self.note("dot", start)
                span = self.since(start)
                return OneOf(span, EVERYTHING) if "dotall" in self.options else NotNewline(span)
            case "^" | "$":
                self.note("circumflex" if char == "^" else "dollar", start)
                return Anchor(self.since(start), _LINE_ANCHORS[char, "multiline" in self.options])
        self.note("literal", start)
        return self.literal(char, start)

    def _escape(self, start: int) -> Node:
        letter, span = self.peek(), (start, start + 2)
        if letter in _TEXT_ANCHORS:
            return Anchor(span, _TEXT_ANCHORS[self.next()])
        if letter in _EDGES:
            return WordBoundary(span, ascii.CLASSES["word"], _EDGES[self.next()])
        if letter == "C" and self.dialect.on("escape-code-unit"):
            # re2/escapes.byte
            self.next()
            return CodeUnit(span) if self.is_text else OneOf(span, EVERYTHING)
        member = read_member(self, start)
        return self.literal(member, start) if isinstance(member, str) else OneOf(self.since(start), member)
