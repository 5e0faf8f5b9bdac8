"""Section 7: everything in round brackets."""

from regexam.reference_engine.charset import EVERYTHING
from regexam.reference_engine.oniguruma.callouts import parse_contents_callout, parse_named_callout
from regexam.reference_engine.oniguruma.nodes import AbsentExpression, AbsentStopper, RangeClear
from regexam.reference_engine.oniguruma.options import parse_options
from regexam.reference_engine.oniguruma.reader import BranchParser, Reader, either
from regexam.reference_engine.oniguruma.references import parse_group_name, parse_group_test
from regexam.reference_engine.scanner import lookaround_code
from regexam.reference_engine.tree import (
    Anchor,
    Atomic,
    Capture,
    Conditional,
    Empty,
    Fail,
    Group,
    GroupIsSet,
    Keep,
    Look,
    Node,
    OneOf,
    Repeat,
    WordBoundary,
    walk,
)

# An absent operator that allows a prefix is defined only for patterns without these.
_BEYOND_TEXT = Anchor | WordBoundary | Look | Capture | Keep


def parse_group(reader: Reader, branches: BranchParser) -> Node:
    """The opening bracket has been read."""
    return _GroupParser(reader, branches).parse()


class _GroupParser:
    def __init__(self, reader: Reader, branches: BranchParser) -> None:
        self.reader = reader
        self.branches = branches
        self.start = reader.position - 1

    def parse(self) -> Node:
        reader = self.reader
        if callout := self._callout():
            return callout
        # oniguruma/extended-groups.capturing, oniguruma/captured-group.dont-capture-option
        if not reader.take("?"):
            reader.note("capture-group", self.start)
            return self._plain() if "no_auto_capture" in reader.options else self._capture(None)
        if reader.take(":"):
            reader.note("non-capturing-group", self.start)
            return self._plain()
        # oniguruma/extended-groups.atomic
        if reader.take(">"):
            reader.note("atomic-group", self.start)
            body = self._body()
            return Atomic(reader.span_from(self.start), body)
        if reader.sees(("=", "!", "<=", "<!")):
            return self._look()
        if reader.sees(("<", "'")) and reader.dialect.on("named-groups"):
            return self._capture(parse_group_name(reader))
        if reader.take("~"):
            return self._absent()
        if reader.take("("):
            return self._conditional()
        return self._options()

    def _closed_branches(self) -> list[Node]:
        with self.reader.nested():
            branches = self.branches(self.reader)
        self.reader.expect(")", "unclosed-group", "group is not closed")
        return branches

    def _body(self) -> Node:
        return either(self._closed_branches())

    def _callout(self) -> Node | None:
        if self.reader.sees(("*", "?{")) and self.reader.dialect.on("callouts"):
            return (parse_named_callout if self.reader.sees("*") else parse_contents_callout)(self.reader)
        return None

    def _plain(self) -> Group:
        body = self._body()
        return Group(self.reader.span_from(self.start), body)

    def _capture(self, name: str | None) -> Capture:
        """oniguruma/extended-groups.named-is-numbered, oniguruma/extended-groups.duplicate-names"""
        reader = self.reader
        span = reader.span_from(self.start)
        # Its own body may refer to it.
        node = Capture(span, Empty(span), len(reader.captures) + 1)
        reader.captures.append(node)
        if name is not None:
            reader.note("named-group", self.start)
            if name in reader.names:
                reader.note("duplicate-name", self.start)
            reader.names[name] = (*reader.names.get(name, ()), node.number)
        node.body = self._body()
        node.span = reader.span_from(self.start)
        return node

    def _look(self) -> Look:
        """oniguruma/extended-groups.lookahead, oniguruma/extended-groups.lookbehind"""
        reader = self.reader
        behind = reader.take("<")
        negated = reader.next() == "!"
        reader.note(lookaround_code(behind, negated), self.start)
        body = self._body()
        node = Look(reader.span_from(self.start), body, negated)
        if behind:
            reader.lookbehinds[node] = None
        return node

    def _options(self) -> Node:
        reader = self.reader
        reader.begin("options", self.start)
        if reader.sees(")"):
            reader.fail("bad-options", "empty option setting")
        outer = reader.options
        whole = parse_options(reader)
        node: Group | Empty
        closer = reader.next()
        reader.note("options", self.start)
        if closer == ":":
            node = self._plain()
            reader.options = outer
        # oniguruma/extended-groups.isolated-option,
        # oniguruma/gnu-differences.isolated-option-spans-alternatives
        elif whole or reader.dialect.on("isolated-option-makes-a-group"):
            # ab(?i)c|d is ab(?i:c|d).
            with reader.nested():
                body = either(self.branches(reader))
            node = Group(reader.span_from(self.start), body)
        else:
            node = Empty(reader.span_from(self.start))
        reader.option_groups.add(node)
        if whole:
            reader.whole_options.append((node, whole))
        return node

    def _absent(self) -> Node:
        # oniguruma/extended-groups.absent-repeater, oniguruma/extended-groups.absent-expression,
        # oniguruma/extended-groups.absent-stopper, oniguruma/extended-groups.range-clear
        reader = self.reader
        reader.note("absent-operator", self.start)
        if not reader.dialect.on("absent-repeater"):
            reader.fail("missing-construct", "this syntax has no absent operator", self.start)
        is_repeater = not (
            reader.sees("|") and reader.dialect.on("absent-range-operators") and reader.take("|")
        )
        if not is_repeater:
            reader.note("absent-expression", self.start)
        if not is_repeater and reader.take(")"):
            return self._unless_nested(RangeClear(reader.span_from(self.start)))
        absent, rest = self._absent_parts(is_repeater)
        span = reader.span_from(self.start)
        allows_prefix = reader.dialect.on("absent-allows-prefix")
        if allows_prefix and any(isinstance(node, _BEYOND_TEXT) for node in walk(absent)):
            reader.leave_open("absent-context")
        if is_repeater:
            end = (span[1] - 1, span[1] - 1)
            rest = [Repeat(end, OneOf(end, EVERYTHING), 0, None)]
        stopper = AbsentStopper(absent.span if rest else span, absent, allows_prefix)
        return self._unless_nested(AbsentExpression(span, either(rest), stopper) if rest else stopper)

    def _absent_parts(self, is_repeater: bool) -> tuple[Node, list[Node]]:
        reader = self.reader
        reader.branch_lists.add(reader.position)
        reader.absent_depth += 1
        branches = self._closed_branches()
        reader.absent_depth -= 1
        return (either(branches), []) if is_repeater else (branches[0], branches[1:])

    def _unless_nested(self, node: Node) -> Node:
        """oniguruma/extended-groups.absent-nested"""
        if self.reader.absent_depth:
            self.reader.leave_open("nested-absent")
        return node

    def _conditional(self) -> Node:
        """oniguruma/extended-groups.if-then-else, oniguruma/extended-groups.condition-pattern"""
        reader = self.reader
        reader.note("conditional", self.start)
        if not reader.dialect.on("conditionals"):
            reader.fail("missing-construct", "this syntax has no conditions", self.start)
        test = parse_group_test(reader)
        if not self._allows_condition(test):
            reader.fail("bad-condition", "a condition must be just a group's number or name", self.start)
        if test is None:
            reader.note("pattern-condition", self.start)
            inner = _GroupParser(reader, self.branches)
            test = inner._callout() or inner._plain()
            if reader.sees(")"):
                reader.fail("bad-condition", "a condition that is a pattern needs a branch")
        is_validity_checker = reader.sees(")") and reader.dialect.on("branchless-conditional-is-a-test")
        reader.branch_lists.add(reader.position)
        yes, *others = self._closed_branches()
        if len(others) > 1 and not reader.dialect.on("conditionals-take-many-branches"):
            reader.fail("too-many-branches", "a condition has at most two branches", others[1].span[0])
        # oniguruma/extended-groups.if-then, oniguruma/extended-groups.checker
        if not others:
            reader.note("one-branch-conditional", self.start)
            goes_on = not is_validity_checker and reader.dialect.on("false-if-then-goes-on")
            others = [(Empty if goes_on else Fail)((reader.position - 1, reader.position - 1))]
        return Conditional(reader.span_from(self.start), test, yes, either(others))

    def _allows_condition(self, test: Node | None) -> bool:
        on = self.reader.dialect.on
        if test is None:
            return on("pattern-conditions")
        is_bare_signed = self.reader.text.startswith(("(?(+", "(?(-"), self.start)
        return (isinstance(test, GroupIsSet) or on("level-conditions")) and (
            not is_bare_signed or on("bare-relative-conditions")
        )
