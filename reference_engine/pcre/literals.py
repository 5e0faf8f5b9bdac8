"""A character that stands for itself, and for its other cases where case is ignored."""

from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.pcre.sets import case_partners, long_fold
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.tree import Alternation, Fail, Group, Literal, Node, Sequence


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
