"""Section 9: a group may not call itself before consuming anything, nor on every path."""

from collections.abc import Callable, Iterable, Iterator

from regexam.reference_engine.oniguruma.nodes import AbsentStopper
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.oniguruma.widths import Widths, groups_of
from regexam.reference_engine.tree import Alternation, Call, Conditional, Node, Repeat, Sequence

# Gives what a node leads to, given what each group number calls.
Parts = Callable[[Node, dict[int, Node]], tuple[Node, ...]]


def refuse_endless_recursion(reader: Reader, root: Node) -> None:
    """oniguruma-later/groups.endless-recursion, oniguruma-later/groups.unused-recursion"""
    if not reader.calls:
        return
    widths = Widths(groups_of(root))
    if (group := _endless_group(root, widths, all_parts)) is None:
        return
    if not reader.dialect.on("unused-recursion-is-checked"):
        group = _endless_group(root, widths, _parts_that_run)
    if group is not None:
        reader.fail("endless-recursion", "recursion never ends", group.span[0])


def _endless_group(root: Node, widths: Widths, parts: Parts) -> Node | None:
    called = {node.group for node in reachable([root], widths.groups, parts) if isinstance(node, Call)}
    for group in (widths.groups[number] for number in sorted(called)):
        if _starts_with_itself(group, widths, parts) or _always_enters(group, group, widths.groups, {}):
            return group
    return None


def all_parts(node: Node, groups: dict[int, Node]) -> tuple[Node, ...]:
    return (groups[node.group],) if isinstance(node, Call) else node.children()


def _parts_that_run(node: Node, groups: dict[int, Node]) -> tuple[Node, ...]:
    return () if isinstance(node, Repeat) and node.maximum == 0 else all_parts(node, groups)


def reachable(
    starts: Iterable[Node], groups: dict[int, Node], parts: Parts = _parts_that_run
) -> Iterator[Node]:
    """Each node that may run, following calls."""
    pending = list(starts)
    seen = set(pending)
    while pending:
        yield (node := pending.pop())
        pending += (unseen := [part for part in parts(node, groups) if part not in seen])
        seen.update(unseen)


def _starts_with_itself(group: Node, widths: Widths, parts: Parts) -> bool:
    """oniguruma/subexp-calls.left-recursion"""
    pending = _leading_parts(group, widths, parts)
    seen: set[Node] = set()
    while pending and group not in seen:
        if (node := pending.pop()) not in seen:
            seen.add(node)
            pending += _leading_parts(node, widths, parts)
    return group in seen


def _leading_parts(node: Node, widths: Widths, parts: Parts) -> list[Node]:
    """Those that may run before the node has consumed anything."""
    if isinstance(node, Conditional):
        return [node.test, node.no] if widths.of(node.test).least else [node.test, node.yes, node.no]
    if not isinstance(node, Sequence):
        return list(parts(node, widths.groups))
    leading = []
    for item in node.items:
        leading.append(item)
        if widths.of(item).least:
            break
    return leading


def _always_enters(node: Node, group: Node, groups: dict[int, Node], known: dict[Node, bool]) -> bool:
    """Whether every way through the node runs `group`."""
    if node in known:
        return known[node]
    known[node] = False
    if isinstance(node, AbsentStopper) or (isinstance(node, Repeat) and node.minimum == 0):
        return False
    parts = [part is group or _always_enters(part, group, groups, known) for part in all_parts(node, groups)]
    if isinstance(node, Conditional):
        test, yes, no = parts
        known[node] = (test or yes) and no
    else:
        known[node] = all(parts) if isinstance(node, Alternation) else any(parts)
    return known[node]
