"""What Perl and regex do, or leave open, that shows only in the finished tree."""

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


def leave_perl_verb_open(state: ParseState, name: str) -> None:
    """perlre describes the verbs only in a plain pattern, and (*ACCEPT) in a call too."""
    if state.lookaround_depth:
        state.leave_open("perlre does not say how far a verb in an assertion reaches")

    def finish() -> None:
        if state.has_calls and name != "ACCEPT":
            state.leave_open("perlre does not say how far a verb in a called group reaches")

    state.deferred.append(finish)
