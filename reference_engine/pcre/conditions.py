"""Conditional groups (gregex, "Conditional subpatterns")."""

from collections.abc import Callable

from regexam.reference_engine.pcre import references
from regexam.reference_engine.pcre.assertions import read_lookaround
from regexam.reference_engine.pcre.callouts import read_callout
from regexam.reference_engine.pcre.ignored import skip_ignored
from regexam.reference_engine.pcre.references import Target
from regexam.reference_engine.pcre.relatives.conditions import check_condition
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import Conditional, Empty, Fail, GroupIsSet, InCall, Look, Node, Span

# Makes the test once every group is known, given where the condition stands and how many branches follow.
_LateTest = Callable[[Span, int], Node]
_LARGEST_VERSION_PART = 1000


def read_conditional(state: ParseState, start: int) -> Node:
    """Reads what follows "(?("."""
    test_start = state.position - 1
    state.note("conditional", start)
    syntax = state.dialect.choice("condition-syntax")
    if syntax != "pcre":
        check_condition(state, syntax)
    if state.sees(("?", "*")):
        state.note("assertion-condition", start)
        make_test = _ready(_read_assertion(state))
    else:
        make_test = _read_reference(state, syntax)
        state.expect(")", "bad-condition", "missing ) after a condition")
    test_span = state.since(test_start)
    branches = state.branches()
    if len(branches) > 2:
        state.fail("too-many-branches", "a conditional group has more than two branches", start)
    if len(branches) == 1:
        state.note("one-branch-conditional", start)
    no = branches[1] if branches[1:] else Empty((state.position - 1, state.position - 1))
    node = Conditional(state.since(start), Empty(test_span), branches[0], no)

    def finish() -> None:
        node.test = make_test(test_span, len(branches))

    state.deferred.append(finish)
    return node


def _ready(test: Node) -> _LateTest:
    return lambda span, branch_count: test


def _read_assertion(state: ParseState) -> Node:
    state.position -= 1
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
    if state.has_verbs:
        assertion.confines_then = True
        assertion.confines_verbs = state.dialect.on("verbs-stay-in-condition")
    if assertion.negated and not state.dialect.on("negative-condition-keeps-captures"):
        return Look(assertion.span, assertion)
    return assertion


def _read_reference(state: ParseState, syntax: str) -> _LateTest:
    start = state.position - len("(?(")
    if state.sees(("+", "-")) and references.sees_number(state):
        state.note("relative-condition", start)
        state.require("relative-calls-and-conditions", "relative conditions")
        return _group_test(state, references.read_number(state))
    if state.sees(("<", "'")):
        state.note("angled-condition" if state.sees("<") else "quoted-condition", start)
        state.require("named-conditions", "conditions by name")
        return _group_test(state, references.read_delimited(state, references.read_name))
    if state.take("R&"):
        state.note("group-recursion-condition", start)
        state.require("named-conditions", "conditions by name")
        name = references.read_name(state)
        # perlre: of several groups with the name, only the leftmost counts.
        return lambda span, _: InCall(
            span, references.resolve(state, name)[: 1 if syntax == "perl" else None]
        )
    if state.sees(("VERSION=", "VERSION>=")) and state.dialect.choice("version") != "none":
        state.note("version-condition", start)
        return _read_version_test(state)
    if state.peek() in DIGITS and not state.dialect.on("names-may-start-with-digit"):
        state.note("numbered-condition", start)
        return _group_test(state, references.read_number(state))
    word = references.read_name(state)
    return lambda span, branch_count: _bare_word_test(state, word, span, branch_count, syntax)


def _group_test(state: ParseState, target: Target) -> _LateTest:
    def make(span: Span, branch_count: int) -> Node:
        is_missing = isinstance(target.group, int) and not 0 < target.group <= state.group_count
        rule = "condition-on-group-zero" if target.group == 0 else "condition-on-missing-group"
        if is_missing and state.dialect.on(rule):
            state.note("missing-group-condition", *span)
            return GroupIsSet(span, ())
        return GroupIsSet(span, references.resolve(state, target))

    return make


def _bare_word_test(state: ParseState, target: Target, span: Span, branch_count: int, syntax: str) -> Node:
    """A group with the name comes first. Failing that, the word may be a number or a keyword."""
    word, position = str(target.group), target.position
    is_name = word in state.names and syntax != "perl" and state.dialect.on("named-conditions")
    if is_name and (word != "DEFINE" or state.dialect.on("group-named-define-wins")):
        state.note("bare-name-condition", *span)
        return _group_test(state, target)(span, branch_count)
    if word.isascii() and word.isdigit():
        state.note("numbered-condition", *span)
        return _group_test(state, Target(decimal(word), position))(span, branch_count)
    if word == "R" and state.dialect.on("calls"):
        state.note("recursion-condition", *span)
        return InCall(span, ())
    if not state.dialect.on("named-conditions"):
        state.fail("bad-condition", "expected a group number or an assertion as the condition", position)
    if word == "DEFINE":
        state.note("define-condition", *span)
        if branch_count > 1 and syntax == "regex":
            state.give_up("gap-odd-condition", "a DEFINE group with two branches")
        if branch_count > 1:
            state.fail("too-many-branches", "a DEFINE group has more than one branch", position)
        return Fail(span)
    if word.startswith("R") and word.isascii() and word[1:].isdigit():
        state.note("group-recursion-condition", *span)
        number = decimal(word[1:])
        if number > state.group_count and not state.dialect.on("recursion-condition-on-missing-group"):
            state.fail("missing-group", f"there is no group {number}", position)
        return InCall(span, (number,) if number else ())
    state.fail("missing-group", f"there is no group {word!r}", position)


def _read_version_test(state: ParseState) -> _LateTest:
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
    own = [int(part) for part in state.dialect.choice("version").split(".")]
    holds = own >= wanted if at_least else own == wanted
    return lambda span, _: Empty(span) if holds else GroupIsSet(span, ())
