"""The tree as a graph of steps, each pointing to what follows it. Bounds are counted, not written out.

A step's `depth` is how many subexpressions enclose it, the whole pattern included.
"""

from dataclasses import dataclass, field

from regexam.reference_engine import tree
from regexam.reference_engine.charset import CharSet
from regexam.reference_engine.tree import Node


@dataclass(slots=True, eq=False)
class Step:
    node: Node


@dataclass(slots=True, eq=False)
class Char(Step):
    members: str | CharSet
    then: Step


@dataclass(slots=True, eq=False)
class Assert(Step):
    node: tree.Anchor | tree.WordBoundary
    then: Step


@dataclass(slots=True, eq=False)
class Recall(Step):
    node: tree.Backreference
    then: Step


@dataclass(slots=True, eq=False)
class Branch(Step):
    depth: int
    options: list[Step]


@dataclass(slots=True, eq=False)
class Open(Step):
    group: int
    then: Step


@dataclass(slots=True, eq=False)
class Close(Step):
    """The end of a subexpression. `group` is 0 if it captures nothing."""

    group: int
    depth: int
    then: Step


@dataclass(slots=True, eq=False)
class Enter(Step):
    """Starts a loop's count."""

    then: "Loop"


@dataclass(slots=True, eq=False)
class Loop(Step):
    """Goes on to `iterate` or `leave`, as the count allows."""

    node: tree.Repeat
    depth: int
    # Whether null iterations can always make up its minimum at the end, and no back reference can tell.
    pads_with_nulls: bool = False
    groups: range = range(0)
    iterate: "Iterate" = field(init=False)
    leave: "Leave" = field(init=False)


@dataclass(slots=True, eq=False)
class Iterate(Step):
    loop: Loop
    then: Step


@dataclass(slots=True, eq=False)
class Iterated(Step):
    loop: Loop


@dataclass(slots=True, eq=False)
class Leave(Step):
    then: Step


@dataclass(slots=True, eq=False)
class Accept(Step):
    pass


class StepGraph:
    """Built from the end of the pattern backwards, so that each step's successor already exists."""

    def __init__(self, pattern: tree.Pattern) -> None:
        self.recalled_groups: set[int] = set()
        self._lowest_group = pattern.group_count + 1
        self._nullable: dict[Node, bool] = {}
        self.first = self._steps(pattern.root, 1, Accept(pattern.root))

    def _steps(self, node: Node, depth: int, then: Step) -> Step:
        match node:
            case tree.Literal():
                return Char(node, node.spellings, then)
            case tree.OneOf():
                return Char(node, node.members, then)
            case tree.Sequence():
                for item in reversed(node.items):
                    then = self._steps(item, depth, then)
            case tree.Repeat():
                return self._loop(node, depth, then)
            case tree.Capture():
                body = self._steps(node.body, depth + 1, Close(node, node.number, depth, then))
                self._lowest_group = node.number
                return Open(node, node.number, body)
            case tree.Group():
                return self._steps(node.body, depth + 1, Close(node, 0, depth, then))
            case tree.Alternation():
                options = [self._steps(branch, depth, then) for branch in reversed(node.branches)]
                return Branch(node, depth, options[::-1])
            case tree.Anchor() | tree.WordBoundary():
                return Assert(node, then)
            case tree.Backreference():
                self.recalled_groups.update(node.groups)
                return Recall(node, then)
        return then

    def _loop(self, node: tree.Repeat, depth: int, then: Step) -> Step:
        loop = Loop(node, depth + 1)
        first_group_after = self._lowest_group
        loop.leave = Leave(node, Close(node, 0, depth, then))
        loop.iterate = Iterate(node, loop, self._steps(node.body, depth + 1, Iterated(node, loop)))
        loop.groups = range(self._lowest_group, first_group_after)
        loop.pads_with_nulls = (
            node.minimum > 1
            and self._is_always_nullable(node.body)
            and not any(group in loop.groups for group in self.recalled_groups)
        )
        return Enter(node, loop)

    def _is_always_nullable(self, node: Node) -> bool:
        if node not in self._nullable:
            children = [self._is_always_nullable(child) for child in node.children()]
            match node:
                case tree.Repeat(minimum=0) | tree.Empty():
                    self._nullable[node] = True
                case tree.Alternation():
                    self._nullable[node] = any(children)
                case _:
                    self._nullable[node] = isinstance(node, tree.Sequence | tree.Enclosing) and all(children)
        return self._nullable[node]
