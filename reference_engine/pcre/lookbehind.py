"""How far each branch of a lookbehind steps back (gregex, "Lookbehind assertions")."""

from typing import NoReturn

from regexam.reference_engine import tree
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.pcre.literals import shortest_match
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import HUGE
from regexam.reference_engine.tree import Behind, Control, Node

# The fewest and the most characters that something matches.
_Length = tuple[int, int]
_LONGEST_VARIABLE = 255


def measure_lookbehinds(state: ParseState) -> None:
    ruler = _Ruler(state)
    for lookbehind, matching in state.lookbehinds:
        branches = _branches(lookbehind)
        ruler.repeats_of_nothing_fit = matching == "as-a-whole"
        for branch in branches:
            shortest, longest = ruler.length(branch.body)
            # The longest is tried first.
            # pcre2/lookbehind.longest-first
            branch.lengths = range(longest, shortest - 1, -1)
        is_variable = any(branch.lengths[0] > branch.lengths[-1] for branch in branches)
        # pcre2/lookbehind.limits
        limit = _LONGEST_VARIABLE if is_variable else state.dialect.number("fixed-lookbehind-limit")
        if any(branch.lengths[0] > limit for branch in branches):
            state.fail(
                "lookbehind-too-long",
                f"the lookbehind can be longer than {limit} characters",
                lookbehind.span[0],
            )
        if is_variable and state.has_verbs and any(isinstance(n, tree.Verb) for n in tree.walk(lookbehind)):
            state.leave_open("verb-in-varying-lookbehind")


def _branches(look: tree.Look) -> list[Behind]:
    """Empty for a lookahead."""
    return [branch for branch in tree.branches_of(look.body) if isinstance(branch, Behind)]


class _Ruler:
    def __init__(self, state: ParseState) -> None:
        self.state = state
        self.group_lengths: dict[int, _Length] = {}
        self.groups_being_measured: set[int] = set()
        self.depth = 0
        self.repeats_of_nothing_fit = False

    def length(self, node: Node) -> _Length:
        self.depth += 1
        if self.depth > 4 * MAX_NESTING:
            self._refuse(node, "so long a chain of calls", "nested-too-deeply")
        shortest, longest = self._length(node)
        self.depth -= 1
        if shortest != longest:
            self._require_variable(node)
        return min(shortest, HUGE), min(longest, HUGE)

    def _length(self, node: Node) -> _Length:
        dialect = self.state.dialect
        match node:
            case tree.OneOf() if self.state.text[slice(*node.span)] == "\\C":
                return (1, 1) if dialect.on("lookbehind-allows-byte") else self._refuse(node, r"\C")
            case tree.Literal() | tree.OneOf() | tree.NotNewline():
                return (1, 1)
            case tree.FoldedText():
                return shortest_match(node), len(node.folded)
            case tree.Look():
                self._check_inner_lookbehinds(node)
            case tree.LineBreak():
                return (1, 2)
            # gregex/assertions.no-single-byte, gregex/assertions.no-variable-escapes
            case tree.CodeUnit() | tree.Segment():
                self._refuse(node, self.state.text[slice(*node.span)])
            case tree.Sequence():
                return self._sum(node.items)
            case tree.Alternation():
                return self._either(*node.branches)
            case tree.Conditional():
                is_definition = isinstance(node.test, tree.Fail)
                is_skipped = is_definition and dialect.on("lookbehind-ends-at-fail")
                return (0, 0) if is_skipped else self._either(node.yes, node.no)
            case tree.Repeat():
                return self._repeated(node)
            case tree.Group() | tree.Capture() | tree.Atomic() | tree.Filter():
                return self.length(node.body)
            # pcre2/lookbehind.calls
            case tree.Call():
                if not dialect.on("lookbehind-allows-calls"):
                    self._refuse(node, "a call")
                return self._of_group(node, node.group)
            # pcre2/lookbehind.references
            case tree.Backreference():
                if self.state.has_branch_reset or len(node.groups) > 1:
                    self._refuse(node, "a reference that may mean several groups")
                if not dialect.on("lookbehind-allows-references"):
                    self._refuse(node, "a back reference")
                return self._of_group(node, node.groups[0])
        return (0, 0)

    def _sum(self, items: tuple[Node, ...]) -> _Length:
        """pcre2/lookbehind.unmeasured"""
        shortest = longest = 0
        for item in items:
            if isinstance(item, tree.Verb) and item.control is Control.ACCEPT:
                break
            if isinstance(item, tree.Fail) and self.state.dialect.on("lookbehind-ends-at-fail"):
                break
            least, most = self.length(item)
            shortest, longest = shortest + least, longest + most
        return shortest, longest

    def _either(self, *branches: Node) -> _Length:
        lengths = [self.length(branch) for branch in branches]
        return min(shortest for shortest, _ in lengths), max(longest for _, longest in lengths)

    def _repeated(self, node: tree.Repeat) -> _Length:
        dialect = self.state.dialect
        if node.maximum == 0 and (treatment := dialect.choice("lookbehind-unused-group")) != "measured":
            if treatment == "error" and isinstance(node.body, tree.Enclosing | tree.Conditional):
                self._refuse(node, "a group repeated {0} times")
            return (0, 0)
        is_lookahead = isinstance(node.body, tree.Look) and not _branches(node.body)
        if is_lookahead and dialect.on("lookbehind-allows-repeated-lookahead"):
            self._check_inner_lookbehinds(node.body)
            return (0, 0)
        shortest, longest = self.length(node.body)
        if longest == 0 and self.repeats_of_nothing_fit:
            return (0, 0)
        if node.maximum is None or node.body in self.state.unlimited_assertions:
            self._refuse(node, "a repeat with no upper limit", "lookbehind-not-fixed")
        if node.minimum != node.maximum:
            self._require_variable(node)
        return shortest * node.minimum, longest * node.maximum

    def _check_inner_lookbehinds(self, look: Node) -> None:
        """pcre2/lookbehind.cycles: a group is not measured until its own lookbehinds are."""
        pending = [look] if self.groups_being_measured else []
        while pending:
            node = pending.pop()
            if not isinstance(node, Behind):
                pending += node.children()
            elif not self.state.dialect.on("lookbehind-may-measure-its-own-group"):
                self.length(node.body)

    def _of_group(self, reference: Node, number: int) -> _Length:
        group = self.state.groups.get(number)
        if (
            group is None
            or number in self.groups_being_measured
            or group.span[0] < reference.span[0] < group.span[1]
        ):
            self._refuse(reference, "recursion")
        if number not in self.group_lengths:
            self.groups_being_measured.add(number)
            self.group_lengths[number] = self.length(group.body)
            self.groups_being_measured.remove(number)
        return self.group_lengths[number]

    def _require_variable(self, node: Node) -> None:
        """gregex/assertions.fixed-length, pcre2/lookbehind.variable"""
        if not self.state.dialect.on("variable-lookbehind"):
            self._refuse(node, "anything of variable length", "lookbehind-not-fixed")

    def _refuse(self, node: Node, what: str, code: str = "forbidden-in-lookbehind") -> NoReturn:
        self.state.fail(code, f"a lookbehind cannot hold {what}", node.span[0])
