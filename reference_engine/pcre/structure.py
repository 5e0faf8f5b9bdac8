"""What some dialects do, or leave open, that shows only in a finished tree."""

from regexam.reference_engine import tree
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.tree import Node

_ONE_CHARACTER = (tree.Literal, tree.OneOf, tree.NotNewline)


def plain_length(node: Node) -> int | None:
    """The length of something that always has the same, and that holds no capturing group."""
    match node:
        case tree.Sequence():
            lengths = [plain_length(item) for item in node.items]
            return None if None in lengths else sum(filter(None, lengths))
        case tree.Alternation():
            distinct = set(map(plain_length, node.branches))
            return distinct.pop() if len(distinct) == 1 else None
        case tree.Repeat():
            length = plain_length(node.body) if node.minimum == node.maximum else None
            return length and length * node.minimum
        case tree.Group() | tree.Atomic():
            return plain_length(node.body)
        case tree.Look():
            return None if any(isinstance(inner, tree.Capture) for inner in tree.walk(node)) else 0
        case tree.Anchor() | tree.WordBoundary() | tree.Empty() | tree.Keep():
            return 0
    return 1 if isinstance(node, _ONE_CHARACTER) else None


def leave_verbs_open(state: ParseState, root: Node) -> None:
    """perlre describes one verb that cuts, in a plain pattern, and (*ACCEPT) anywhere but in an assertion."""
    cuts = 0
    pending: list[tuple[Node, frozenset[type[Node]]]] = [(root, frozenset())]
    while pending:
        node, around = pending.pop()
        pending += ((child, around | {type(node)}) for child in node.children())
        if isinstance(node, tree.Verb):
            is_cut = node.control not in (tree.Control.ACCEPT, tree.Control.MARK)
            cuts += is_cut
            is_nested = state.has_calls or not around.isdisjoint((tree.Atomic, tree.Repeat))
            if tree.Look in around or (is_cut and is_nested):
                state.leave_open_if_doubted("nested-verb")
    if cuts > 1:
        state.leave_open_if_doubted("several-verbs")
