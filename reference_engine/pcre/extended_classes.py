"""Set expressions in (?[...]) (pcre2pattern, "Perl extended character classes")."""

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CharSet
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.pcre.classes import (
    listed_characters,
    read_class,
    read_class_escape,
)
from regexam.reference_engine.pcre.ignored import skip_ignored, skip_quote_mark
from regexam.reference_engine.pcre.posix_classes import read_posix_class
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.tree import Node, OneOf

_POSIX_CLASSES = tuple(f":{caret}{name}:]" for name in ascii.CLASSES for caret in ("", "^"))
_NESTING_LIMIT = 15
_STRICT_NESTING_LIMIT = MAX_NESTING // 2


def read_extended_class(state: ParseState, start: int) -> Node:
    """Reads what follows "(?["."""
    outer_options = state.options
    state.options |= {"extended_more"}
    is_strict = state.dialect.on("extended-classes-are-strict")
    if is_strict:
        # perl/classes.strict: it follows Unicode, and the rules of `use re 'strict'`.
        state.need_unicode()
        state.options |= {"strict", "extended"}
    members = _Expression(state).read(depth=1)
    state.expect("])", "malformed-set-expression", "expected an operator or ])")
    state.options = outer_options
    return OneOf(state.since(start), members)


class _Expression:
    def __init__(self, state: ParseState) -> None:
        self.state = state
        self.operators = 0

    def read(self, depth: int) -> CharSet:
        """pcre2/extended-classes.operators, pcre2/extended-classes.precedence"""
        members = self._intersection(depth)
        while operator := self._take_operator("|+-^"):
            right = self._intersection(depth)
            members = (
                members - right
                if operator == "-"
                else members ^ right
                if operator == "^"
                else members | right
            )
        return members

    def _intersection(self, depth: int) -> CharSet:
        members = self._operand(depth)
        while self._take_operator("&"):
            members &= self._operand(depth)
        return members

    def _operand(self, depth: int) -> CharSet:
        """pcre2/extended-classes.atoms, pcre2/extended-classes.bad-atoms"""
        state = self.state
        if self._take_operator("!"):
            return ~self._operand(depth)
        if state.take("\\"):
            value = read_class_escape(state)
            return value if isinstance(value, CharSet) else listed_characters(state, [(value, value)])
        opener = state.next()
        if opener not in ("(", "["):
            state.fail("malformed-set-expression", "expected an escape, a class or ( in an extended class")
        if opener == "(" and state.sees("?^") and "strict" in state.options:
            state.give_up("gap-interpolated-class", "an extended class that is interpolated into another")
        if opener == "[" and self._may_be_posix_class() and (members := read_posix_class(state)) is not None:
            return members
        if depth >= (_STRICT_NESTING_LIMIT if "strict" in state.options else _NESTING_LIMIT):
            state.fail("nested-too-deeply", "the extended class is nested too deeply")
        if opener == "[":
            return read_class(state)[0]
        members = self.read(depth + 1)
        state.expect(")", "malformed-set-expression", "expected an operator or )")
        return members

    def _may_be_posix_class(self) -> bool:
        """In a strict expression, an operand with an unknown name is a class of its characters."""
        return "strict" not in self.state.options or self.state.sees(_POSIX_CLASSES)

    def _take_operator(self, operators: str) -> str:
        state = self.state
        if "strict" in state.options:
            skip_ignored(state)
        while any(map(state.take, (" ", "\t"))) or (state.sees(("\\E", "\\Q\\E")) and skip_quote_mark(state)):
            pass
        if state.at_end() or state.peek() not in operators:
            return ""
        # Each operator nests the sets one deeper.
        self.operators += 1
        if self.operators > MAX_NESTING:
            state.fail("nested-too-deeply", f"the extended class has more than {MAX_NESTING} operators")
        return state.next()
