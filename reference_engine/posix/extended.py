"""The extended syntax (ERE), which regex(7) calls modern."""

from regexam.reference_engine.posix.parser import Parser
from regexam.reference_engine.scanner import DIGITS
from regexam.reference_engine.tree import Empty, Group, Node

_OPTIONS = {"i": "caseless", "n": "multiline", "r": "right_associative", "U": "ungreedy"}
_OPTION_LETTERS = frozenset((*_OPTIONS, "-"))


class ExtendedParser(Parser):
    ESCAPE = ""
    SPECIAL = "^.[$()|*+?{\\"

    def sees_bar(self) -> bool:
        return self.reader.sees("|")

    def next_repeat(self) -> str:
        reader = self.reader
        char = reader.peek()
        if char != "{":
            return char if char in "*+?" else ""
        if reader.peek(1) in DIGITS or (reader.peek(1) == "," and reader.dialect.on("bound-without-minimum")):
            return char
        return "" if reader.allows("lone-brace-is-literal") else char

    def allows_stacking(self, operator: str) -> bool:
        if operator == "+":
            return self.reader.allows("star-after-repeat")
        return self._question_after_repeat() == "optional"

    def takes_lazy_mark(self) -> bool:
        return self.reader.sees("?") and self._question_after_repeat() == "lazy" and self.reader.take("?")

    def _question_after_repeat(self) -> str:
        self.reader.unportable("question-after-repeat")
        return self.reader.dialect.choice("question-after-repeat")

    def has_back_references(self) -> bool:
        return self.reader.dialect.on("extended-back-references")

    def atom(self, first_in_branch: bool) -> Node:
        reader, start = self.reader, self.reader.position
        char = reader.peek()
        if char in "^$":
            return self.anchor()
        if char == "(":
            reader.next()
            if reader.sees("?") and reader.dialect.on("inline-options"):
                return self._option_group(start)
            return self.capture(start)
        if char == ")" and not reader.dialect.on("lone-parenthesis-is-literal"):
            reader.fail("unmatched-closer", ") has no (")
        if self.next_repeat():
            if not (first_in_branch and reader.allows("leading-repeats")):
                reader.fail("nothing-to-repeat", "nothing to repeat")
            return Empty((start, start))
        return self.common_atom()

    def _option_group(self, start: int) -> Node:
        """Options with no colon hold for the rest of the enclosing group, which they make one atom."""
        reader = self.reader
        if reader.take("?#"):
            reader.take_until(")", "unclosed-comment", "(?# has no )")
            reader.note("comment-group", start)
            return Empty(reader.span_from(start))
        reader.take("?")
        outer = reader.options
        on, _, off = reader.take_run(_OPTION_LETTERS).partition("-")
        reader.options = outer.union(map(_OPTIONS.__getitem__, on)).difference(map(_OPTIONS.get, off))
        if "right_associative" in reader.options:
            reader.leave_open("right-associative")
        if reader.take(":"):
            reader.note("options" if reader.position > start + len("(?:") else "non-capturing-group", start)
            body = self.group_body(start)
        else:
            reader.expect(")", "unknown-option", "unknown option")
            reader.note("options", start)
            body = self.nested_alternation(start)
        reader.options = outer
        return Group(reader.span_from(start), body)
