"""The items of a branch."""

from regexam.reference_engine.charset import EVERYTHING, chars
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.java import positions
from regexam.reference_engine.java.case import spellings
from regexam.reference_engine.java.classes import read_class
from regexam.reference_engine.java.escapes import read_escape
from regexam.reference_engine.java.groups import read_parenthesised
from regexam.reference_engine.java.quantifiers import QUANTIFIER_STARTS, repeated
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.tree import Empty, Literal, Node, OneOf, Pattern, Repeat


def parse(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> Pattern:
    parser = _Parser(text, dialect, flags, None)
    newlines = (*(("\r\n",) if "\r" in parser.terminators else ()), *parser.terminators)
    pattern = parser.pattern()
    if parser.highest_reference > parser.group_count:
        # Only now is it known which references have no group.
        pattern = _Parser(text, dialect, flags, parser.group_count).pattern()
    pattern.newlines = newlines
    return pattern


class _Parser(Reader):
    def items(self) -> list[Node]:
        items: list[Node] = []
        while (seen := self.look()) not in ("", "|", ")"):
            if seen in QUANTIFIER_STARTS:
                items.append(self._quantifier_without_item(seen, items))
            else:
                item = self._item(seen, self.position)
                items.append(item if isinstance(item, Empty) else repeated(self, item))
        return items

    def _quantifier_without_item(self, seen: str, items: list[Node]) -> Node:
        # java/quantifiers.no-item, java/quantifiers.bound-without-item
        start = self.position
        if seen != "{" or not self.dialect.on("bound-needs-no-item"):
            is_stacked = items and isinstance(items[-1], Repeat)
            self.fail("stacked-repeat" if is_stacked else "nothing-to-repeat", "the quantifier has no item")
        node = repeated(self, Empty((start, start)))
        self.note("bound-without-item", start)
        return node

    def _item(self, seen: str, start: int) -> Node:
        code = "quoted-literal" if self.is_quoted else "literal"
        char = self.next()
        match seen:
            case "\\":
                return read_escape(self, start)
            case "(":
                return read_parenthesised(self, start)
            case "[":
                return read_class(self, start)
            case ".":
                # java/line-terminators.dot, java/flags.dotall
                self.note("dot", start)
                return OneOf(
                    self.since(start), EVERYTHING if "dotall" in self.options else ~chars(self.terminators)
                )
            case "^":
                self.note("circumflex", start)
                return positions.circumflex(self, start)
            case "$":
                self.note("dollar", start)
                return positions.dollar(self, start)
        # java/characters.literal
        self.note(code, start)
        return Literal(self.since(start), spellings(self, char))
