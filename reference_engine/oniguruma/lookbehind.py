"""Section 7: what a lookbehind may hold, and how far it steps back."""

from regexam.reference_engine.oniguruma.nodes import (
    AbsentExpression,
    AbsentStopper,
    FoldingClass,
    RangeClear,
    Recall,
)
from regexam.reference_engine.oniguruma.reader import Reader, either
from regexam.reference_engine.oniguruma.recursion import all_parts, reachable
from regexam.reference_engine.oniguruma.widths import Width, Widths, groups_of
from regexam.reference_engine.scanner import HUGE
from regexam.reference_engine.tree import (
    Alternation,
    Anchor,
    Atomic,
    Behind,
    Call,
    Capture,
    Conditional,
    FoldedText,
    Greed,
    LineBreak,
    Look,
    Node,
    Place,
    Repeat,
    Segment,
    walk,
)

_MAX_WIDTH = 65535
_LONGEST_FOLDING = 3
_SUBJECT_ENDS = (Place.LAST_LINE_END, Place.LAST_LINE_END_OR_FINAL_NEWLINE)


def settle_lookbehinds(reader: Reader, root: Node) -> None:
    """Checks each lookbehind, and puts its body inside `Behind`."""
    if not reader.lookbehinds:
        return
    widths = Widths(groups_of(root))
    for look in reader.lookbehinds:
        _check_contents(reader, look, widths)
    for look in reader.lookbehinds:
        _step_back(reader, look, widths)


def _check_contents(reader: Reader, look: Look, widths: Widths) -> None:
    for node in walk(look.body):
        # oniguruma-later/lookbehind.lookbehind-assertions
        if isinstance(node, Look) and node not in reader.lookbehinds:
            reader.fail("forbidden-in-lookbehind", "a lookbehind cannot hold a lookahead", node.span[0])
        if isinstance(node, Anchor) and node.place in _SUBJECT_ENDS:
            reader.fail(
                "forbidden-in-lookbehind", "a lookbehind cannot test for the end of the subject", node.span[0]
            )
        # oniguruma/extended-groups.negative-lookbehind-no-capture
        if isinstance(node, Capture) and look.negated:
            reader.fail("forbidden-in-lookbehind", "a negative lookbehind cannot capture", node.span[0])
        if isinstance(node, Conditional) and not reader.dialect.on("lookbehind-may-hold-condition"):
            reader.fail("forbidden-in-lookbehind", "a lookbehind cannot hold a condition", node.span[0])
        # oniguruma-later/lookbehind.lookbehind-nesting
        is_negative_in_positive = isinstance(node, Look) and node.negated and not look.negated
        if is_negative_in_positive and not reader.dialect.on("lookbehind-may-hold-negative"):
            reader.fail(
                "forbidden-in-lookbehind", "a positive lookbehind cannot hold a negative one", node.span[0]
            )
    if (
        reader.calls
        and _measures_recursion(look, widths.groups)
        and not reader.dialect.on("lookbehind-may-hold-recursion")
    ):
        reader.fail("forbidden-in-lookbehind", "a lookbehind cannot hold a recursive call", look.span[0])
    nodes = {*walk(look.body), *reachable([look.body], widths.groups)}
    enclosed = {node.stopper for node in nodes if isinstance(node, AbsentExpression)}
    # oniguruma-later/lookbehind.lookbehind-absent
    if any(isinstance(node, AbsentStopper | RangeClear) for node in nodes - enclosed):
        reader.fail(
            "forbidden-in-lookbehind",
            "a lookbehind cannot hold an absent stopper or a range clear",
            look.span[0],
        )


def _measures_recursion(look: Look, groups: dict[int, Node]) -> bool:
    """Whether its width is made of a call that can lead back to itself, even one under {0}."""
    # ruby/differences.lookbehind-recursion
    measured = reachable(
        [look.body], groups, lambda node, _: () if isinstance(node, Look) else all_parts(node, groups)
    )
    calls = (node for node in measured if isinstance(node, Call))
    return any(call in reachable([groups[call.group]], groups, all_parts) for call in calls)


def _step_back(reader: Reader, look: Look, widths: Widths) -> None:
    body = reader.without_brackets(look.body)
    branches = list(body.branches) if isinstance(body, Alternation) else [body]
    are_fixed = [widths.of(branch).is_fixed for branch in branches]
    width = widths.of(body)
    _check_width(reader, look, width, all(are_fixed))

    # Only captures can show which way the body matched.
    captures = any(isinstance(node, Capture) for node in reachable([body], widths.groups))
    # oniguruma-later/lookbehind.lookbehind-first-way
    look.atomic = look.negated or not captures or reader.dialect.on("lookbehind-is-atomic")
    if len(branches) > 1 and all(are_fixed) and not width.is_fixed:
        # Alternatives of different widths are separate lookbehinds, tried left to right.
        if look.atomic and captures and not look.negated:
            branches = [Atomic(branch.span, branch) for branch in branches]
            look.atomic = False
        look.body = either([_behind(branch, widths) for branch in branches])
        return
    if len(branches) > 1 and captures and not all(are_fixed):
        reader.leave_open("lookbehind-capture-order")
    look.body = _behind(look.body, widths)


def _check_width(reader: Reader, look: Look, width: Width, has_fixed_branches: bool) -> None:
    # oniguruma/extended-groups.lookbehind-fixed-width, oniguruma/extended-groups.lookbehind-top-alternatives,
    # oniguruma-later/lookbehind.variable-width, oniguruma-later/lookbehind.lookbehind-width-limit
    has_later_item = any(map(_needs_later_release, walk(look.body)))
    if width.is_fixed and width.most <= _MAX_WIDTH and not has_later_item:
        return
    allowed = reader.dialect.choice("lookbehind-width")
    if allowed == "fixed-alternatives":
        if has_later_item or not has_fixed_branches:
            reader.fail(
                "lookbehind-not-fixed",
                "each alternative of a lookbehind must be plain text of one width",
                look.span[0],
            )
    elif allowed == "fixed" and not width.is_fixed:
        may_shrink = width.least == 0 or any(isinstance(node, Repeat) for node in walk(look.body))
        open_point = "simplified-lookbehind" if may_shrink else None
        reader.fail("lookbehind-not-fixed", "a lookbehind must have one width", look.span[0], open_point)
    elif width.least > _MAX_WIDTH or (has_fixed_branches and width.most > _MAX_WIDTH):
        reader.fail(
            "lookbehind-too-long", f"a lookbehind is wider than {_MAX_WIDTH} characters", look.span[0]
        )
    elif _MAX_WIDTH < width.most < HUGE:
        reader.leave_open("wide-lookbehind")


def _needs_later_release(node: Node) -> bool:
    """Even where its width is fixed."""
    if isinstance(node, Repeat):
        return node.minimum != node.maximum or node.greed is Greed.POSSESSIVE
    return isinstance(node, Atomic | Recall | AbsentExpression | LineBreak | Segment)


def _behind(body: Node, widths: Widths) -> Behind:
    """The shortest way to match comes first."""
    least, most = widths.of(body)
    if any(isinstance(node, FoldedText | FoldingClass | Recall) for node in reachable([body], widths.groups)):
        least, most = least // _LONGEST_FOLDING, most * _LONGEST_FOLDING
    # oniguruma-later/lookbehind.shortest-first
    return Behind(body.span, body, range(least, most + 1))
