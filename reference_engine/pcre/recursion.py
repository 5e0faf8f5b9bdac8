"""Calls that older releases reject when they compile the pattern."""

from enum import IntEnum

from regexam.reference_engine import tree
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.tree import Call, Capture, Node, Repeat

_CONSUMING = (tree.Literal, tree.OneOf, tree.NotNewline, tree.LineBreak, tree.Segment, tree.CodeUnit)


def check_calls(state: ParseState, root: Node) -> None:
    if state.dialect.on("left-recursion-is-error"):
        _scan(state, root, {0: True}, is_certain=True)
    if state.dialect.on("zero-repeat-hides-groups"):
        _check_hidden_groups(state, root)


class _Empty(IntEnum):
    """Whether something can match the empty string."""

    NO = 0
    # It depends on a call, which an engine need not follow.
    PERHAPS = 1
    YES = 2


def _scan(state: ParseState, node: Node, unmoved: dict[int, bool], is_certain: bool) -> _Empty:
    """`unmoved` has the open groups in which nothing need have matched yet, and whether that is certain."""
    match node:
        case Call():
            # pcre2/calls.left-recursion
            if is_certain and unmoved.get(node.group):
                state.fail("endless-recursion", "the recursive call could loop for ever", node.span[0])
            if node.group in unmoved:
                state.leave_open("doubtful-recursion")
            return _Empty.PERHAPS
        case tree.Sequence():
            empty = _Empty.YES
            for item in node.items:
                empty = min(empty, _scan(state, item, unmoved, is_certain))
                if empty is not _Empty.YES:
                    unmoved = dict.fromkeys(unmoved if empty else (), False)
            return empty
        case tree.Alternation():
            return max(_scan(state, branch, unmoved, is_certain) for branch in node.branches)
        case tree.Conditional():
            # The condition may well end the recursion.
            _scan(state, node.test, unmoved, is_certain=False)
            return max(_scan(state, branch, unmoved, is_certain=False) for branch in (node.yes, node.no))
        case Capture():
            return _scan(state, node.body, {**unmoved, node.number: True}, is_certain)
        case tree.Enclosing():
            is_optional = isinstance(node, tree.Look) or (isinstance(node, Repeat) and node.minimum == 0)
            return max(_scan(state, node.body, unmoved, is_certain), _Empty.YES if is_optional else _Empty.NO)
    return _Empty.NO if isinstance(node, _CONSUMING) else _Empty.YES


def _check_hidden_groups(state: ParseState, root: Node) -> None:
    """gregex/repetition.zero"""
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
            state.fail(
                "uncallable-group",
                f"group {call.group} is repeated {{0}} times, so it cannot be called",
                call.span[0],
            )
