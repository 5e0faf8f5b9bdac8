"""Section 9: a group may not call itself before consuming anything, nor on every path."""

from collections.abc import Iterable, Iterator

from regexam.reference_engine.oniguruma.nodes import AbsentStopper
from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.oniguruma.widths import Widths, groups_of
from regexam.reference_engine.tree import Alternation, Call, Conditional, Node, Repeat, Sequence


def refuse_endless_recursion(reader: Reader, root: Node) -> None:
    """Groups that can never run are not checked."""
    if not reader.calls:
        return
    widths = Widths(groups_of(root))
    calls = (node for node in reachable([root], widths.groups) if isinstance(node, Call))
    for number in sorted({call.group for call in calls}):
        group = widths.groups[number]
        if _starts_with_itself(group, widths) or _always_enters(group, group, widths.groups, {}):
            reader.fail("recursion never ends", group.span[0])


def _parts(node: Node, groups: dict[int, Node]) -> tuple[Node, ...]:
    if isinstance(node, Call):
        return (groups[node.group],)
    return () if isinstance(node, Repeat) and node.maximum == 0 else node.children()


def reachable(starts: Iterable[Node], groups: dict[int, Node]) -> Iterator[Node]:
    """Each node that may run, following calls."""
    pending = list(starts)
    seen = set(pending)
    while pending:
        yield (node := pending.pop())
        pending += (parts := [part for part in _parts(node, groups) if part not in seen])
        seen.update(parts)


def _starts_with_itself(group: Node, widths: Widths) -> bool:
    pending = _leading_parts(group, widths)
    seen: set[Node] = set()
    while pending and group not in seen:
        if (node := pending.pop()) not in seen:
            seen.add(node)
            pending += _leading_parts(node, widths)
    return group in seen


def _leading_parts(node: Node, widths: Widths) -> list[Node]:
    """Those that may run before the node has consumed anything."""
    if isinstance(node, Conditional):
        return [node.test, node.no] if widths.of(node.test).least else [node.test, node.yes, node.no]
    if not isinstance(node, Sequence):
        return list(_parts(node, widths.groups))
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
    parts = [part is group or _always_enters(part, group, groups, known) for part in _parts(node, groups)]
    if isinstance(node, Conditional):
        test, yes, no = parts
        known[node] = (test or yes) and no
    else:
        known[node] = all(parts) if isinstance(node, Alternation) else any(parts)
    return known[node]
