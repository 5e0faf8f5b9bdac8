"""Editing a tree in place, for the passes that follow parsing."""

from collections.abc import Callable

from regexam.reference_engine.oniguruma.nodes import AbsentExpression
from regexam.reference_engine.tree import Alternation, Conditional, Enclosing, Node, Sequence


def replace_children(node: Node, replacement: Callable[[Node], Node]) -> Node:
    match node:
        case Sequence():
            node.items = (*[replacement(item) for item in node.items],)
        case Alternation():
            node.branches = (*[replacement(branch) for branch in node.branches],)
        case Conditional():
            node.test, node.yes, node.no = [replacement(child) for child in node.children()]
        case AbsentExpression():
            node.stopper.body, node.body = replacement(node.stopper.body), replacement(node.body)
        case Enclosing():
            node.body = replacement(node.body)
    return node
