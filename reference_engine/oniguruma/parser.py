"""Section 1: alternatives, sequences and their items; then the checks that need the whole tree."""

from regexam.reference_engine.charset import EVERYTHING
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.oniguruma.callouts import check_tags
from regexam.reference_engine.oniguruma.classes import parse_class
from regexam.reference_engine.oniguruma.escapes import parse_escape
from regexam.reference_engine.oniguruma.folding import fold_strings
from regexam.reference_engine.oniguruma.groups import parse_group
from regexam.reference_engine.oniguruma.lookbehind import settle_lookbehinds
from regexam.reference_engine.oniguruma.nodes import RECURSION_LEVELS
from regexam.reference_engine.oniguruma.numbering import number_groups
from regexam.reference_engine.oniguruma.options import check_capture_options, is_multiline, whole_options
from regexam.reference_engine.oniguruma.quantifiers import parse_quantifier, quantified
from regexam.reference_engine.oniguruma.reader import Reader, either
from regexam.reference_engine.oniguruma.recursion import refuse_endless_recursion
from regexam.reference_engine.oniguruma.widths import refusing_long_chains
from regexam.reference_engine.tree import (
    Anchor,
    Empty,
    GroupIsSet,
    Node,
    NotNewline,
    OneOf,
    Pattern,
    Place,
    Repeat,
    Sequence,
)

_SPACES = frozenset(" \t\n\r\f")


def parse(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> Pattern:
    reader = Reader(text, dialect, flags, mode)
    check_capture_options(reader)
    root = either(_branches(reader))
    if not reader.at_end():
        reader.fail("unmatched-closer", "unmatched closing parenthesis")
    if len(text) > MAX_NESTING:
        _check_stacking(reader, root)
    flags |= whole_options(reader, root)
    if any(not isinstance(node, GroupIsSet) and node.level is not None for node in reader.references):
        flags |= {RECURSION_LEVELS}
    check_tags(reader)
    root = number_groups(reader, root)
    with refusing_long_chains():
        refuse_endless_recursion(reader, root)
        root = fold_strings(reader, root)
        settle_lookbehinds(reader, root)
    return Pattern(
        text,
        root,
        len(reader.captures),
        flags,
        reader.names,
        open_points=reader.open_points,
        notes=reader.notes,
    )


def _branches(reader: Reader) -> list[Node]:
    """oniguruma/syntax-elements.alternation"""
    branches = [_sequence(reader)]
    while reader.take("|"):
        reader.note("alternation", reader.position - 1)
        branches.append(_sequence(reader))
    return branches


def _sequence(reader: Reader) -> Node:
    start = reader.position
    items: list[Node] = []
    while (char := _next_significant(reader)) not in ("", "|", ")"):
        position = reader.position
        if char in "?*+{" and (quantifier := parse_quantifier(reader)):
            # oniguruma-later/repeats.nothing-to-repeat
            if not items or (items[-1] in reader.option_groups and isinstance(items[-1], Empty)):
                reader.fail("nothing-to-repeat", "nothing to repeat", position)
            if items[-1].span[1] < position and not reader.text.startswith("\\E", items[-1].span[1]):
                reader.note("ignored-text-before-repeat", items[-1].span[1], position)
            items[-1] = quantified(reader, items[-1], quantifier, position)
        elif char == "\\":
            items += parse_escape(reader)
        else:
            items.append(_item(reader))
    if len(items) == 1:
        return items[0]
    return Sequence(reader.span_from(start), tuple(items)) if items else Empty(reader.span_from(start))


def _next_significant(reader: Reader) -> str:
    """Passes over comments, which may stand even between an item and its quantifier, and peeks."""
    while True:
        char, start = reader.peek(), reader.position
        # oniguruma/extended-groups.comment, oniguruma-later/repeats.comment-splits-quantifier
        if char == "(" and reader.take("(?#"):
            while (char := reader.next()) != ")":
                if not char or (char == "\\" and not reader.next()):
                    reader.fail("unclosed-comment", "comment is not closed")
            reader.note("comment-group", start)
        elif "extended" not in reader.options:
            return char
        elif char == "#":
            reader.position = reader.text.find("\n", reader.position) + 1 or len(reader.text)
            reader.note("line-comment", start)
        # oniguruma/extended-groups.option-x, oniguruma-later/groups.extended-white-space
        elif reader.take_run(_SPACES):
            reader.note("white-space", start)
        else:
            return char


def _item(reader: Reader) -> Node:
    char = reader.next()
    span = (reader.position - 1, reader.position)
    match char:
        case "(":
            return parse_group(reader, _branches)
        case "[":
            return parse_class(reader)
        # oniguruma/character-types.dot
        case ".":
            reader.note("dot", span[0])
            return OneOf(span, EVERYTHING) if "dotall" in reader.options else NotNewline(span)
        # oniguruma/anchors.line-start, oniguruma/anchors.line-end
        case "^":
            reader.note("circumflex", span[0])
            return Anchor(span, Place.LINE_START if is_multiline(reader) else Place.FIRST_LINE_START)
        case "$":
            reader.note("dollar", span[0])
            place = Place.LINE_END if is_multiline(reader) else Place.LAST_LINE_END_OR_FINAL_NEWLINE
            return Anchor(span, place)
    reader.note("literal", span[0])
    return reader.literal(char, span)


def _check_stacking(reader: Reader, root: Node) -> None:
    """Quantifiers nest without any brackets."""
    pending = [(root, 0)]
    while pending:
        node, depth = pending.pop()
        if depth > MAX_NESTING + 1:
            reader.fail(
                "nested-too-deeply", f"quantifiers are nested more than {MAX_NESTING} deep", node.span[1]
            )
        pending += [(child, depth + isinstance(node, Repeat)) for child in node.children()]
