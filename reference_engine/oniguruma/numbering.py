"""Section 10: which groups capture, and so what each reference means."""

from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.oniguruma.rewriting import replace_children
from regexam.reference_engine.tree import Capture, Group, Node


def number_groups(reader: Reader, root: Node) -> Node:
    """oniguruma/captured-group.names-stop-plain-capture, oniguruma/captured-group.names-forbid-numbers"""
    if reader.names and "capture_group" not in reader.options:
        if reader.first_use_of_number is not None:
            reader.fail(
                "number-beside-names",
                "beside named groups, a group must be referred to by name",
                reader.first_use_of_number,
            )
        root = _keep_only_named(reader, root)
    existing = range(1, len(reader.captures) + 1)
    for reference in reader.references:
        # oniguruma/gnu-differences.invalid-backreference
        if reference.groups[0] not in existing:
            reader.fail("missing-group", f"there is no group {reference.groups[0]}", reference.span[0])
    for call, name in reader.calls:
        # oniguruma/subexp-calls.shared-name, oniguruma-later/groups.undefined-call
        if name is not None:
            groups = reader.names.get(name, ())
            if len(groups) != 1:
                reader.fail(
                    "uncallable-group", f"a call needs exactly one group named {name!r}", call.span[0]
                )
            call.group = groups[0]
        elif call.group and call.group not in existing:
            reader.fail("missing-group", f"there is no group {call.group}", call.span[0])
    return root


def _keep_only_named(reader: Reader, root: Node) -> Node:
    named = sorted(number for numbers in reader.names.values() for number in numbers)
    renumbered = {old: new for new, old in enumerate(named, 1)}
    reader.captures = [reader.captures[number - 1] for number in named]
    reader.names = {name: tuple(renumbered[old] for old in numbers) for name, numbers in reader.names.items()}
    for reference in reader.references:
        reference.groups = tuple(renumbered[old] for old in reference.groups)

    def rewrite(node: Node) -> Node:
        if isinstance(node, Capture):
            if node.number in renumbered:
                node.number = renumbered[node.number]
            else:
                node = Group(node.span, node.body)
        return replace_children(node, rewrite)

    return rewrite(root)
