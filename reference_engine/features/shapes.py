"""The codes that show only in a finished tree: what stands inside what, and how wide it is."""

from collections.abc import Iterator
from typing import NamedTuple

from regexam.reference_engine import tree
from regexam.reference_engine.scanner import HUGE
from regexam.reference_engine.tree import Capture, Look, Node, Repeat, Span, Use

_ONE_CHARACTER = (tree.Literal, tree.OneOf, tree.NotNewline, tree.CodeUnit)
_LAST_DIGIT = 9
# What several spellings, or the same one in different dialects, may mean.
_MEANINGS: dict[type[Node], str] = {
    tree.Anchor: "anchor",
    tree.Capture: "group",
    tree.CodeUnit: "code-unit",
    tree.Group: "group",
    tree.Keep: "keep",
    tree.LineBreak: "line-break",
    tree.NotNewline: "character-set",
    tree.OneOf: "character-set",
    tree.Segment: "text-segment",
    tree.WordBoundary: "word-boundary",
}

# The fewest and the most characters that a node matches.
_Width = tuple[int, int]


class _Place(NamedTuple):
    """What surrounds a node. `certain` is the widest span that cannot match without the node."""

    certain: Span
    in_loop: bool = False
    # Whether an iteration can do without the node.
    is_optional_in_loop: bool = False
    in_lookaround: bool = False
    in_lookbehind: bool = False
    in_negation: bool = False


def shape_uses(text: str, root: Node) -> Iterator[Use]:
    placed = list(_placed(root))
    widths = _widths([node for node, _ in placed])
    groups = {node.number: (node, place) for node, place in placed if isinstance(node, Capture)}
    if root.span[0] == root.span[1]:
        yield Use("empty-branch", root.span)
    for node, place in placed:
        if isinstance(node, Repeat):
            codes = _repeat(text, node, place, widths)
        elif isinstance(node, Look):
            codes = _look(node, place, widths)
        elif isinstance(node, tree.Backreference | tree.Call):
            codes = _pointer(node, place, groups)
        else:
            codes = _other(node, place)
        yield from (Use(code, node.span) for code in codes)


def _placed(root: Node) -> Iterator[tuple[Node, _Place]]:
    """Parents first, and right to left."""
    pending = [(root, _Place((0, HUGE)))]
    while pending:
        yield (found := pending.pop())
        node, place = found
        was_in_loop = place.in_loop
        is_optional = isinstance(node, tree.Alternation | tree.Conditional)
        if isinstance(node, Repeat):
            is_optional = node.minimum == 0
            place = place._replace(in_loop=place.in_loop or node.maximum not in (0, 1))
        elif isinstance(node, Look):
            is_optional = node.negated
            place = place._replace(
                in_lookaround=True,
                in_lookbehind=place.in_lookbehind or bool(_behinds(node)),
                in_negation=place.in_negation or node.negated,
            )
        if is_optional and was_in_loop:
            place = place._replace(is_optional_in_loop=True)
        pending += (
            (child, place._replace(certain=child.span) if is_optional else place) for child in node.children()
        )


def _behinds(look: Look) -> list[Node]:
    """The branches of a lookbehind, as they are written. Empty for a lookahead."""
    bodies = [branch.body for branch in tree.branches_of(look.body) if isinstance(branch, tree.Behind)]
    return list(tree.branches_of(bodies[0])) if len(bodies) == 1 else bodies


def _widths(parents_first: list[Node]) -> dict[Node, _Width]:
    widths: dict[Node, _Width] = {}
    # A reference to a group that is still to come counts as empty.
    of_group: dict[int, _Width] = {}
    for node in reversed(parents_first):
        parts = [widths[child] for child in node.children()]
        if isinstance(node, tree.OneOfStrings):
            lengths = {1, *map(len, node.strings)}
            width = min(lengths), max(lengths)
        elif isinstance(node, _ONE_CHARACTER):
            width = 1, 1
        elif isinstance(node, tree.LineBreak | tree.Segment):
            width = 1, 2 if isinstance(node, tree.LineBreak) else HUGE
        elif isinstance(node, tree.Backreference | tree.Call):
            width = of_group.get(node.group if isinstance(node, tree.Call) else node.groups[0], (0, 0))
        elif isinstance(node, Look | tree.ScanSubstring):
            width = 0, 0
        elif isinstance(node, Repeat):
            width = parts[0][0] * node.minimum, parts[0][1] * (HUGE if node.maximum is None else node.maximum)
        elif isinstance(node, tree.Alternation | tree.Conditional):
            parts = parts[isinstance(node, tree.Conditional) :]
            width = min(least for least, _ in parts), max(most for _, most in parts)
        else:
            width = sum(least for least, _ in parts), sum(most for _, most in parts)
        widths[node] = min(width[0], HUGE), min(width[1], HUGE)
        if isinstance(node, Capture):
            of_group[node.number] = widths[node]
    return widths


def _repeat(text: str, node: Repeat, place: _Place, widths: dict[Node, _Width]) -> Iterator[str]:
    body = node.body
    is_group = isinstance(body, tree.Enclosing | tree.Conditional) and text.startswith(
        ("(", "\\("), body.span[0]
    )
    if isinstance(body, Repeat):
        yield "repeat-of-repeat"
    elif isinstance(body, Look):
        yield "repeated-lookaround"
    elif isinstance(body, tree.Anchor | tree.WordBoundary):
        yield "repeated-anchor"
    elif isinstance(body, tree.Verb | tree.Keep | tree.Fail):
        yield "repeated-verb"
    elif is_group:
        yield "repeated-group"
    if widths[body][0] == 0:
        yield "repeat-of-empty"
    if place.in_lookbehind:
        yield "repeat-in-lookbehind"
        yield from ("repeated-group-in-lookbehind",) * is_group


def _look(node: Look, place: _Place, widths: dict[Node, _Width]) -> Iterator[str]:
    if place.in_lookbehind:
        yield "lookaround-in-lookbehind"
    lengths = {widths[branch] for branch in _behinds(node)}
    if any(most == HUGE for _, most in lengths):
        yield "unbounded-lookbehind"
    elif any(least < most for least, most in lengths):
        yield "varying-lookbehind-branch"
    elif len(lengths) > 1:
        yield "varying-lookbehind"


def _pointer(
    node: tree.Backreference | tree.Call, place: _Place, groups: dict[int, tuple[Capture, _Place]]
) -> Iterator[str]:
    is_call = isinstance(node, tree.Call)
    if place.in_lookbehind:
        yield "call-in-lookbehind" if is_call else "reference-in-lookbehind"
    for number in (node.group,) if isinstance(node, tree.Call) else node.groups:
        if number == 0:
            yield "whole-pattern-call"
            return
        group, (certain, *_) = groups[number]
        if node.span[0] < group.span[0]:
            yield "forward-call" if is_call else "forward-reference"
        elif node.span[0] < group.span[1]:
            yield "recursion" if is_call else "self-reference"
        elif not is_call and node.span[0] >= certain[1]:
            yield "reference-to-optional-group"


def _other(node: Node, place: _Place) -> Iterator[str]:
    yield from (code for kind, code in _MEANINGS.items() if isinstance(node, kind))
    if isinstance(node, tree.Keep):
        yield from ("keep-in-lookaround",) * place.in_lookaround
    elif isinstance(node, tree.Alternation):
        yield from ("empty-branch",) * any(branch.span[0] == branch.span[1] for branch in node.branches)
        yield from ("wide-alternation",) * (len(node.branches) > 2)
    elif isinstance(node, Capture | tree.Group | tree.Atomic) and node.body.span[0] == node.body.span[1]:
        yield "empty-group"
    if isinstance(node, Capture):
        facts = {
            "many-groups": node.number > _LAST_DIGIT,
            "capture-in-loop": place.in_loop,
            "optional-capture-in-loop": place.is_optional_in_loop,
            "capture-in-lookaround": place.in_lookaround,
            "capture-in-lookbehind": place.in_lookbehind,
            "capture-in-negative-lookaround": place.in_negation,
        }
        yield from (code for code, holds in facts.items() if holds)
