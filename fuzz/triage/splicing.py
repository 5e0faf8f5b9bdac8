"""Edits a pattern's text by the spans of its tree, and keeps numbered references pointing at their groups."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from regexam.reference_engine.tree import (
    Backreference,
    Call,
    Capture,
    GroupIsSet,
    InCall,
    Node,
    Pattern,
    walk,
)

_ABSOLUTE_NUMBER = re.compile(r"(?<![-+\d])[1-9]\d{0,3}")


class Splice(NamedTuple):
    start: int
    end: int
    text: str = ""
    opens_group: bool = False


def spliced(text: str, *splices: Splice) -> str:
    """The splices must not overlap."""
    for splice in sorted(splices, reverse=True):
        text = text[: splice.start] + splice.text + text[splice.end :]
    return text


def group_named_by(node: Node) -> int | None:
    """The group that a reference, a call or a condition is about."""
    if isinstance(node, Call):
        return node.group
    if isinstance(node, Backreference | GroupIsSet | InCall) and node.groups:
        return node.groups[0]
    return None


class Editor:
    def __init__(self, pattern: Pattern) -> None:
        self.text = pattern.text
        # A parser may give a node's whole span to the nodes that it builds beneath it.
        self.nodes = list(walk(pattern.root))
        self.captures = [node for node in self.nodes if isinstance(node, Capture)]
        self._numbers = list(self._find_numbers())

    def source(self, node: Node) -> str:
        return self.text[node.span[0] : node.span[1]]

    def apply(self, *splices: Splice) -> str:
        return spliced(self.text, *splices, *self._renumberings(splices))

    def _find_numbers(self) -> Iterator[tuple[int, int, int]]:
        for node in self.nodes:
            group = group_named_by(node)
            if (
                group
                and (number := _ABSOLUTE_NUMBER.search(self.text, *node.span))
                and int(number[0]) == group
            ):
                yield *number.span(), group

    def _renumberings(self, splices: tuple[Splice, ...]) -> Iterator[Splice]:
        def is_cut(position: int) -> bool:
            return any(splice.start <= position < splice.end for splice in splices)

        for start, end, group in set(self._numbers):
            opening = next((node.span[0] for node in self.captures if node.number == group), None)
            if opening is None or is_cut(start):
                continue
            lost = {node.number for node in self.captures if node.number < group and is_cut(node.span[0])}
            gained = sum(splice.opens_group and splice.start < opening for splice in splices)
            yield Splice(start, end, str(group - len(lost) + gained))
