"""Conditional groups (gregex, "Conditional subpatterns")."""

from collections.abc import Callable
from string import ascii_letters
from typing import NoReturn

from regexam.reference_engine.charset import NOTHING
from regexam.reference_engine.pcre import references
from regexam.reference_engine.pcre.assertions import read_lookaround
from regexam.reference_engine.pcre.callouts import read_callout
from regexam.reference_engine.pcre.ignored import skip_ignored
from regexam.reference_engine.pcre.references import Referent
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import (
    Conditional,
    Empty,
    Fail,
    GroupIsSet,
    InCall,
    Look,
    Node,
    Sequence,
    Span,
    walk,
)

# Makes the test once every group is known, given where the condition stands and its branches.
_LateTest = Callable[[Span, list[Node]], Node]
_LARGEST_VERSION_PART = 1000
_NEVER_IN_A_NUMBER = frozenset(ascii_letters + "_<'-")


def read_conditional(state: ParseState, start: int) -> Node:
    """Reads what follows "(?("."""
    test_start = state.position - 1
    if state.sees(("?", "*")):
        state.note("assertion-condition", start)
        state.require("assertion-conditions", "assertions as conditions")
        make_test = _ready(_read_assertion(state))
    else:
        make_test = _read_reference(state)
        state.expect(")", "bad-condition", "missing ) after a condition")
    test_span = state.since(test_start)
    branches = state.branches()
    # gregex/conditionals.three-branches
    if len(branches) > 2:
        state.fail("too-many-branches", "a conditional group has more than two branches", start)
    if len(branches) == 1:
        state.note("one-branch-conditional", start)
    # gregex/conditionals.one-branch
    no = branches[1] if branches[1:] else Empty((state.position - 1, state.position - 1))
    node = Conditional(state.since(start), Empty(test_span), branches[0], no)

    def finish() -> None:
        node.test = make_test(test_span, branches)

    state.deferred.append(finish)
    return node


def _ready(test: Node) -> _LateTest:
    return lambda span, branches: test


def _read_assertion(state: ParseState) -> Node:
    """gregex/conditionals.assertion, pcre2/conditions.comment, pcre2/callouts.in-condition"""
    state.position -= 1
    if state.sees("(?#"):
        state.require("comment-before-condition", "comments before a condition")
    skip_ignored(state)
    if not state.quoting and state.take("(?C"):
        read_callout(state)
        skip_ignored(state)
    start = state.position
    state.depth += 1
    assertion = read_lookaround(state, start) if not state.quoting and state.take("(") else None
    state.depth -= 1
    if assertion is None or not assertion.atomic:
        state.fail("bad-condition", "expected an atomic assertion as the condition", start)
    # pcre2/verb-contexts.condition
    if state.has_verbs:
        assertion.confines_then = True
        assertion.confines_verbs = state.dialect.on("verbs-stay-in-condition")
    # pcre2/conditions.assertion-captures
    if assertion.negated and not state.dialect.on("negative-condition-keeps-captures"):
        return Look(assertion.span, assertion)
    return assertion


def _read_reference(state: ParseState) -> _LateTest:
    start = state.position - len("(?(")
    if (number := _read_unusual_number(state)) is not None:
        state.note("numbered-condition", start)
        return _group_test(state, number)
    # pcre2/conditions.relative
    if state.sees(("+", "-")) and references.sees_number(state):
        state.note("relative-condition", start)
        state.require("relative-calls-and-conditions", "relative conditions")
        state.require("relative-conditions", "relative conditions")
        return _group_test(state, references.read_number(state))
    # gregex/conditionals.angle-name, gregex/conditionals.quote-name
    if state.sees(("<", "'")):
        state.note("angled-condition" if state.sees("<") else "quoted-condition", start)
        state.require("named-conditions", "conditions by name")
        state.require("delimited-name-conditions", "brackets round a condition's name")
        return _group_test(state, references.read_delimited(state, references.read_name))
    # gregex/conditionals.recursion-name
    if state.take("R&"):
        state.note("group-recursion-condition", start)
        state.require("named-conditions", "conditions by name")
        state.require("recursion-conditions", "conditions on recursion")
        name = references.read_name(state)
        return lambda span, _: InCall(span, _called_groups(state, name))
    if state.sees(("VERSION=", "VERSION>=")) and state.dialect.choice("version") != "none":
        state.note("version-condition", start)
        return _read_version_test(state)
    if state.peek() in DIGITS and not state.dialect.on("names-may-start-with-digit"):
        state.note("numbered-condition", start)
        return _group_test(state, references.read_number(state))
    word = references.read_name(state)
    # python/groups.conditions: where references point backwards, a name must be known already.
    is_checked = word.group not in state.names or state.lookbehind_start is not None
    if is_checked and references.where_references_may_point(state) == "backwards":
        if state.lookbehind_start is None:
            state.fail(
                "early-reference", f"there is no group {word.group!r} before this point", word.position
            )
        _check_closed_before_lookbehind(state, word)
    return lambda span, branches: _bare_word_test(state, word, span, branches)


def _called_groups(state: ParseState, name: Referent) -> tuple[int, ...]:
    groups = references.resolve(state, name)
    return groups[:1] if groups[1:] and state.dialect.on("recursion-condition-means-first-group") else groups


def _read_unusual_number(state: ParseState) -> Referent | None:
    """Reads a number that only a loose spelling allows, and rejects a leading zero where that is an error."""
    start = state.position
    word = state.text[start : max(start, state.text.find(")", start))]
    digits = word.removeprefix("R")
    if DIGITS.issuperset(digits):
        if digits.startswith("0") and word != "R0" and _number_spelling(state) == "no-leading-zero":
            state.fail("bad-condition", "a condition's number cannot start with 0")
        return None
    if not word.isascii():
        number = references.take_group_number(state)
        if number is not None and state.sees(")"):
            return Referent(number, start)
        state.position = start
    if word[0] in _NEVER_IN_A_NUMBER or _number_spelling(state) != "loose":
        return None
    spaces = state.unicode.binary("White_Space") or NOTHING
    parts = word.strip("".join(char for char in set(word) if char in spaces)).removeprefix("+").split("_")
    values = [state.unicode.digit_value(char) for part in parts for char in part]
    if not all(parts) or None in values:
        return None
    state.position += len(word)
    return Referent(decimal("".join(map(str, values))), start)


def _number_spelling(state: ParseState) -> str:
    return state.dialect.choice("condition-numbers")


def _group_test(state: ParseState, target: Referent) -> _LateTest:
    """gregex/conditionals.by-number, pcre2/conditions.group-must-exist"""
    if state.lookbehind_start is not None and references.where_references_may_point(state) == "backwards":
        _check_closed_before_lookbehind(state, target)

    def make(span: Span, branches: list[Node]) -> Node:
        is_missing = isinstance(target.group, int) and not 0 < target.group <= state.group_count
        rule = "condition-on-group-zero" if target.group == 0 else "condition-on-missing-group"
        if is_missing and state.dialect.on(rule):
            state.note("missing-group-condition", *span)
            return GroupIsSet(span, ())
        if is_missing or (isinstance(target.group, str) and target.group not in state.names):
            _fail_for_missing_group(state, target, branches)
        return GroupIsSet(span, references.resolve(state, target))

    return make


def _check_closed_before_lookbehind(state: ParseState, target: Referent) -> None:
    """python/groups.references"""
    number = state.names.get(target.group, (0,))[0] if isinstance(target.group, str) else target.group
    group = state.groups.get(number)
    if group is None or group in state.open_groups or group.span[0] > (state.lookbehind_start or 0):
        state.fail(
            "early-reference", f"group {target.group!r} is not closed before the lookbehind that tests it"
        )


def _fail_for_missing_group(state: ParseState, target: Referent, branches: list[Node]) -> NoReturn:
    leaves = (node for branch in branches for node in walk(branch) if not node.children())
    point = (
        state.doubt("idle-conditional")
        if all(isinstance(node, Empty | Sequence) for node in leaves)
        else None
    )
    state.fail("missing-group", f"there is no group {target.group!r}", target.position, point)


def _bare_word_test(state: ParseState, target: Referent, span: Span, branches: list[Node]) -> Node:
    """A group with the name comes first. Failing that, the word may be a number or a keyword."""
    word, position = str(target.group), target.position
    is_name = (
        word in state.names
        and state.dialect.on("named-conditions")
        and state.dialect.on("bare-name-conditions")
    )
    # gregex/conditionals.bare-name, gregex/conditionals.group-named-define
    if is_name and (word != "DEFINE" or state.dialect.on("group-named-define-wins")):
        state.note("bare-name-condition", *span)
        return _group_test(state, target)(span, branches)
    if DIGITS.issuperset(word):
        state.note("numbered-condition", *span)
        return _group_test(state, Referent(decimal(word), position))(span, branches)
    # gregex/conditionals.recursion
    if word == "R" and state.dialect.on("calls") and state.dialect.on("recursion-conditions"):
        state.note("recursion-condition", *span)
        return InCall(span, ())
    if not state.dialect.on("named-conditions"):
        state.fail("bad-condition", "expected a group number or an assertion as the condition", position)
    # gregex/conditionals.define, gregex/conditionals.define-one-branch
    if word == "DEFINE" and state.dialect.on("define-condition"):
        state.note("define-condition", *span)
        if len(branches) > 1:
            state.fail(
                "too-many-branches",
                "a DEFINE group has more than one branch",
                position,
                state.doubt("idle-conditional"),
            )
        return Fail(span)
    if (
        word.startswith("R")
        and word[1:]
        and DIGITS.issuperset(word[1:])
        and state.dialect.on("recursion-conditions")
    ):
        state.note("group-recursion-condition", *span)
        number = decimal(word[1:])
        if number > state.group_count and not state.dialect.on("recursion-condition-on-missing-group"):
            state.fail("missing-group", f"there is no group {number}", position)
        return InCall(span, (number,) if number else ())
    _fail_for_missing_group(state, target, branches)


def _read_version_test(state: ParseState) -> _LateTest:
    """pcre2/conditions.version"""
    state.take("VERSION")
    at_least = state.take(">")
    state.take("=")
    major = state.take_decimal()
    has_minor = state.take(".")
    minor = state.take_run(DIGITS)
    if major is None or has_minor != bool(minor) or max(major, decimal(minor)) > _LARGEST_VERSION_PART:
        state.fail("bad-condition", "a VERSION condition needs a number such as 10.4")
    if minor and state.dialect.on("version-minor-is-a-fraction"):
        if len(minor) > 2:
            state.fail("bad-condition", "a version has at most two digits after the point")
        minor = minor.ljust(2, "0")
    wanted = [major, decimal(minor)]
    own = [decimal(part) for part in state.dialect.choice("version").split(".")]
    holds = own >= wanted if at_least else own == wanted
    return lambda span, _: Empty(span) if holds else GroupIsSet(span, ())
