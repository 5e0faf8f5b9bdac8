"""Calls that older releases reject when they compile the pattern."""

from regexam.reference_engine import tree
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.tree import Call, Capture, Node, Repeat


def check_calls(state: ParseState, root: Node) -> None:
    if state.dialect.on("left-recursion-is-error"):
        _scan(state, root, frozenset({0}))
    if state.dialect.on("zero-repeat-hides-groups"):
        _check_hidden_groups(state, root)


def _scan(state: ParseState, node: Node, unmoved: frozenset[int]) -> bool:
    """Whether `node` can match nothing. In the open groups `unmoved`, nothing need have matched yet."""
    match node:
        case Call():
            if node.group in unmoved:
                state.fail("the recursive call could loop for ever", node.span[0])
            return False
        case tree.Sequence():
            can_be_empty = True
            for item in node.items:
                can_be_empty &= _scan(state, item, unmoved if can_be_empty else frozenset())
            return can_be_empty
        case tree.Alternation():
            return True in [_scan(state, branch, unmoved) for branch in node.branches]
        case tree.Conditional():
            # The condition may well end the recursion.
            _scan(state, node.test, frozenset())
            return True in [_scan(state, branch, frozenset()) for branch in (node.yes, node.no)]
        case Capture():
            return _scan(state, node.body, unmoved | {node.number})
        case tree.Enclosing():
            is_optional = isinstance(node, tree.Look) or (isinstance(node, Repeat) and node.minimum == 0)
            return _scan(state, node.body, unmoved) or is_optional
    return not isinstance(
        node, tree.Literal | tree.OneOf | tree.NotNewline | tree.LineBreak | tree.Segment | tree.CodeUnit
    )


def _check_hidden_groups(state: ParseState, root: Node) -> None:
    hidden: set[int] = set()
    calls: list[Call] = []
    pending = [root]
    while pending:
        node = pending.pop()
        if isinstance(node, Repeat) and node.maximum == 0:
            hidden.update(inner.number for inner in tree.walk(node) if isinstance(inner, Capture))
        elif isinstance(node, Call):
            calls.append(node)
        else:
            pending += node.children()
    for call in calls:
        if call.group in hidden:
            state.fail(f"group {call.group} is repeated {{0}} times, so it cannot be called", call.span[0])
