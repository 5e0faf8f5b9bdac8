"""What an opening parenthesis begins."""

from functools import partial

from regexam.reference_engine.pcre import references
from regexam.reference_engine.pcre.assertions import read_lookaround
from regexam.reference_engine.pcre.callouts import read_callout
from regexam.reference_engine.pcre.conditions import read_conditional
from regexam.reference_engine.pcre.extended_classes import read_extended_class
from regexam.reference_engine.pcre.references import Target
from regexam.reference_engine.pcre.relatives.layout import check_unsplit
from regexam.reference_engine.pcre.relatives.options import read_setting
from regexam.reference_engine.pcre.settings import read_option_letters
from regexam.reference_engine.pcre.state import ParseState, either
from regexam.reference_engine.pcre.verbs import read_starred
from regexam.reference_engine.tree import Atomic, Capture, Empty, Group, Node


def read_parenthesised(state: ParseState, start: int) -> Node:
    if not state.sees(("?", "*")):
        state.note("capture-group", start)
        if "no_auto_capture" in state.options:
            return _read_enclosed(state, Group, start)
        return _read_capture(state, None, start)
    if assertion := read_lookaround(state, start):
        return assertion
    if "extended" in state.options and _option_syntax(state) == "regex":
        check_unsplit(state)
    if state.next() == "*":
        return read_starred(state, start)
    if state.take(":"):
        state.note("non-capturing-group", start)
        return _read_enclosed(state, Group, start)
    if state.take(">"):
        state.note("atomic-group", start)
        return _read_enclosed(state, Atomic, start)
    if state.take("|"):
        state.note("branch-reset", start)
        state.require("branch-reset", "(?| groups")
        state.has_branch_reset = True
        body = either(state.branches(resets_groups=True))
        return Group(state.since(start), body)
    if state.take("("):
        return read_conditional(state, start)
    if state.take("["):
        state.note("extended-class", start)
        state.require("extended-classes", "(?[...]) classes")
        return read_extended_class(state, start)
    if state.take("C"):
        read_callout(state)
        return Empty(state.since(start))
    return _read_named_or_call(state, start) or _read_options(state, start)


def _option_syntax(state: ParseState) -> str:
    return state.dialect.choice("option-syntax")


def _read_enclosed(state: ParseState, kind: type[Group | Atomic], start: int) -> Node:
    body = either(state.branches())
    return kind(state.since(start), body)


def _read_named_or_call(state: ParseState, start: int) -> Node | None:
    if state.take("P"):
        state.require("python-names", "(?P syntax")
        if state.sees("<"):
            return _read_named_capture(state, start, may_be_empty=True)
        # The regex module adds (?P&name) and (?P=1).
        is_regex = state.sees(("&", "=")) and _option_syntax(state) == "regex"
        if state.take(">") or (is_regex and state.take("&")):
            return _read_call(state, references.read_name(state), start)
        state.expect("=", "unknown-group", "expected <, = or > after (?P")
        is_number = is_regex and state.peek().isdecimal() and references.sees_number(state)
        name = references.read_number(state) if is_number else references.read_name(state)
        state.expect(")", "malformed-reference", "missing ) after a group name")
        return references.backreference(state, name, start)
    if state.sees(("<", "'", "&")):
        state.require("perl-names", "(?<name>...) or (?&name) syntax")
        if state.take("&"):
            return _read_call(state, references.read_name(state), start)
        return _read_named_capture(state, start, may_be_empty=state.sees("'"))
    if state.take("R"):
        return _read_call(state, Target(0, start), start)
    if references.sees_number(state):
        if state.sees(("+0", "-0")) and _option_syntax(state) == "regex":
            state.give_up("gap-odd-number", "a relative call that starts with zero")
        if state.sees(("+", "-")):
            state.require("relative-calls-and-conditions", "relative calls")
        return _read_call(state, references.read_number(state), start)
    return None


def _read_call(state: ParseState, target: Target, start: int) -> Node:
    state.require("calls", "recursion or subroutine calls")
    returns = state.sees("(") and state.dialect.on("calls-return-captures")
    returned = references.read_group_list(state) if returns else []
    state.expect(")", "malformed-reference", "missing ) after a call")
    return references.call(state, target, start, tuple(returned))


def _read_named_capture(state: ParseState, start: int, may_be_empty: bool) -> Node:
    name = references.read_delimited(state, partial(references.read_name, may_be_empty=may_be_empty))
    state.note("named-group", start)
    return _read_capture(state, name, start)


def _read_capture(state: ParseState, name: Target | None, start: int) -> Node:
    number = _next_number(state, name)
    if number > 1 and number > (limit := state.dialect.number("group-limit")):
        state.fail("too-many-groups", f"there are more than {limit} capturing groups", start)
    state.group_count = max(state.group_count, number)
    if name is not None:
        _name_group(state, number, str(name.group), name.position)
    node = Capture((start, start), Empty((start, start)), number)
    first = state.groups.setdefault(number, node)
    if first is not node and first not in state.open_groups:
        state.shared_numbers.add(number)
    state.open_groups.append(node)
    node.body = either(state.branches())
    node.span = state.since(start)
    state.open_groups.pop()
    return node


def _next_number(state: ParseState, name: Target | None) -> int:
    number = state.last_group + 1
    is_contested = name is not None and (name.group in state.names or number in state.name_of_group)
    if name is not None and is_contested and references.duplicate_names(state) == "share-a-number":
        # python/groups: one name, one number.
        while number in state.name_of_group:
            number += 1
        number = state.names.get(str(name.group), (number,))[0]
    state.last_group = max(state.last_group, number)
    return number


def _name_group(state: ParseState, number: int, name: str, position: int) -> None:
    if (
        state.name_of_group.setdefault(number, name) != name
        and references.duplicate_names(state) != "allowed"
    ):
        state.fail(
            "conflicting-names",
            f"group {number} already has the name {state.name_of_group[number]!r}",
            position,
        )
    namesakes = state.names.get(name, ())
    if namesakes:
        state.note("duplicate-name", position)
    if number not in namesakes:
        if namesakes and "dupnames" not in state.options and references.duplicate_names(state) != "allowed":
            state.fail("conflicting-names", f"two groups have the name {name!r}", position)
        state.names[name] = (*namesakes, number)


def _read_options(state: ParseState, start: int) -> Node:
    syntax = _option_syntax(state)
    state.begin("options", start)
    turned_on, turned_off = (
        read_option_letters(state) if syntax == "pcre" else read_setting(state, start, syntax)
    )

    def apply(options: frozenset[str]) -> frozenset[str]:
        # A letter on both sides of the hyphen is turned off.
        return (options | turned_on) - turned_off

    outer_options = state.options
    closer = state.next()
    state.note("options", start)
    if closer == ":":
        state.options = apply(outer_options)
        group = _read_enclosed(state, Group, start)
        state.options = outer_options
        return group
    if state.depth == 0 and state.dialect.on("top-level-options-are-global"):
        state.top_level_settings.append(apply)
    else:
        state.options = apply(outer_options)
    return Empty(state.since(start))
