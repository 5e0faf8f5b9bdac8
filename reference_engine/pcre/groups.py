"""What an opening parenthesis begins. The table of openers is at the end; assertions.py has its own."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from regexam.reference_engine.pcre import references
from regexam.reference_engine.pcre.assertions import read_lookaround
from regexam.reference_engine.pcre.callouts import read_callout
from regexam.reference_engine.pcre.conditions import read_conditional
from regexam.reference_engine.pcre.extended_classes import read_extended_class
from regexam.reference_engine.pcre.layout import check_opener_is_whole
from regexam.reference_engine.pcre.options import read_options
from regexam.reference_engine.pcre.references import Referent
from regexam.reference_engine.pcre.state import ParseState, either
from regexam.reference_engine.pcre.verbs import read_starred
from regexam.reference_engine.tree import Atomic, Capture, Empty, Group, Node


def read_parenthesised(state: ParseState, start: int) -> Node:
    # gregex/subpatterns.captures, pcre2/options.no-auto-capture
    if not state.sees(("?", "*")):
        state.note("capture-group", start)
        if "no_auto_capture" in state.options:
            return _read_enclosed(state, Group, start)
        return _read_capture(state, None, start)
    if assertion := read_lookaround(state, start):
        return assertion
    if "extended" in state.options:
        check_opener_is_whole(state)
    for length in _OPENER_LENGTHS:
        spelling = state.text[state.position : state.position + length]
        if opener := _OPENERS.get(spelling):
            state.take(spelling)
            if opener.feature:
                state.note(opener.feature, start)
            for rule in opener.rules:
                state.require(rule, f"({spelling} syntax")
            return opener.read(state, start)
    state.position += 1
    return _read_numbered_call(state, start) if references.sees_number(state) else _read_options(state, start)


def _read_enclosed(state: ParseState, kind: type[Group | Atomic], start: int) -> Node:
    body = either(state.branches())
    return kind(state.since(start), body)


def _read_branch_reset(state: ParseState, start: int) -> Node:
    """pcre2/branch-reset.numbering"""
    state.has_branch_reset = True
    body = either(state.branches(resets_groups=True))
    return Group(state.since(start), body)


def _read_callout(state: ParseState, start: int) -> Node:
    read_callout(state)
    return Empty(state.since(start))


def _read_reference(state: ParseState, start: int) -> Node:
    # python/groups.more-spellings
    first = state.position
    number = references.take_group_number(state)
    if number is not None and state.dialect.on("p-references-take-numbers"):
        name = Referent(number, first)
    else:
        state.position = first
        name = references.read_name(state)
    state.expect(")", "malformed-reference", "missing ) after a group name")
    return references.backreference(state, name, start)


def _read_named_call(state: ParseState, start: int) -> Node:
    return _read_call(state, references.read_name(state), start)


def _read_numbered_call(state: ParseState, start: int) -> Node:
    if state.sees(("+", "-")):
        state.require("relative-calls-and-conditions", "relative calls")
    return _read_call(state, references.read_number(state), start)


def _read_call(state: ParseState, target: Referent, start: int) -> Node:
    state.require("calls", "recursion or subroutine calls")
    # pcre2/calls.returned-captures
    returns = state.sees("(") and state.dialect.on("calls-return-captures")
    returned = references.read_group_list(state) if returns else []
    state.expect(")", "malformed-reference", "missing ) after a call")
    return references.call(state, target, start, tuple(returned))


def _read_named_capture(state: ParseState, start: int, may_be_empty: bool = True) -> Node:
    # The opener ends with the name's bracket.
    state.position -= 1
    name = references.read_delimited(state, partial(references.read_name, may_be_empty=may_be_empty))
    state.note("named-group", start)
    return _read_capture(state, name, start)


def _read_capture(state: ParseState, name: Referent | None, start: int) -> Node:
    number = _next_number(state, name)
    # gregex/subpatterns.max-captures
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


def _next_number(state: ParseState, name: Referent | None) -> int:
    number = state.last_group + 1
    is_contested = name is not None and (name.group in state.names or number in state.name_of_group)
    if (is_contested or state.numbers_taken) and references.duplicate_names(state) == "share-a-number":
        # python/groups.shared-names: one name, one number. Any other group takes the lowest that is free.
        if name is not None and name.group in state.names:
            (number,) = state.names[str(name.group)]
            if number > state.last_group:
                state.numbers_taken |= {number}
            return number
        while number in state.numbers_taken or (name is not None and number in state.name_of_group):
            number += 1
    state.last_group = number
    return number


def _name_group(state: ParseState, number: int, name: str, position: int) -> None:
    """gregex/named-subpatterns.unique, gregex/named-subpatterns.duplicates, pcre2/branch-reset.names"""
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
    state.begin("options", start)
    turned_on, turned_off = read_options(state, start)

    def apply(options: frozenset[str]) -> frozenset[str]:
        # A letter on both sides of the hyphen is turned off.
        # gregex/option-setting.unset-wins
        return (options | turned_on) - turned_off

    outer_options = state.options
    closer = state.next()
    state.note("options", start)
    # gregex/subpatterns.option-shorthand
    if closer == ":":
        state.options = apply(outer_options)
        group = _read_enclosed(state, Group, start)
        state.options = outer_options
        return group
    # gregex/option-setting.top-level-forward, pcre2/options.scope
    if state.depth == 0 and state.dialect.on("top-level-options-are-global"):
        state.top_level_settings.append(apply)
    else:
        state.options = apply(outer_options)
    return Empty(state.since(start))


class _Opener(NamedTuple):
    """`read` starts after the opener, which exists if all of its `rules` are on."""

    read: Callable[[ParseState, int], Node]
    rules: tuple[str, ...] = ()
    # Its code, where that needs no more text than the opener.
    feature: str = ""


_OPENERS = {
    # gregex/subpatterns.non-capturing, gregex/atomic-grouping.no-reentry
    "?:": _Opener(lambda state, start: _read_enclosed(state, Group, start), (), "non-capturing-group"),
    "?>": _Opener(lambda state, start: _read_enclosed(state, Atomic, start), (), "atomic-group"),
    "?|": _Opener(_read_branch_reset, ("branch-reset",), "branch-reset"),
    "?(": _Opener(read_conditional, (), "conditional"),
    "?[": _Opener(read_extended_class, ("extended-classes",), "extended-class"),
    "?C": _Opener(_read_callout),
    # gregex/named-subpatterns.angle-syntax, gregex/named-subpatterns.quote-syntax, gregex/recursion.perl-name
    "?<": _Opener(partial(_read_named_capture, may_be_empty=False), ("perl-names",), "angled-named-group"),
    "?'": _Opener(_read_named_capture, ("perl-names",), "quoted-named-group"),
    "?&": _Opener(_read_named_call, ("perl-names",), "ampersand-call"),
    # gregex/named-subpatterns.python-syntax, gregex/back-references.python-name, gregex/recursion.python-name
    "?P<": _Opener(_read_named_capture, ("python-names",), "p-named-group"),
    "?P=": _Opener(_read_reference, ("python-names",), "p-reference"),
    "?P>": _Opener(_read_named_call, ("python-names",), "p-call"),
    "?P&": _Opener(_read_named_call, ("python-names", "p-ampersand-calls"), "p-call"),
    # gregex/recursion.whole-pattern
    "?R": _Opener(lambda state, start: _read_call(state, Referent(0, start), start), (), "r-call"),
    "*": _Opener(read_starred),
}
_OPENER_LENGTHS = sorted(set(map(len, _OPENERS)), reverse=True)
