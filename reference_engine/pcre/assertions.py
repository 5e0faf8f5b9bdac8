"""Lookahead and lookbehind, in every spelling."""

from typing import NamedTuple

from regexam.reference_engine.pcre.state import ParseState, either
from regexam.reference_engine.scanner import lookaround_code
from regexam.reference_engine.tree import Backwards, Behind, Look


class _Kind(NamedTuple):
    behind: bool = False
    negated: bool = False
    atomic: bool = True


_SPELLINGS = {
    # gregex/assertions.lookahead, gregex/assertions.negative-lookahead, pcre2/assertions.alphabetic
    _Kind(): ("?=", "*pla:", "*positive_lookahead:"),
    _Kind(negated=True): ("?!", "*nla:", "*negative_lookahead:"),
    # gregex/assertions.lookbehind, gregex/assertions.negative-lookbehind
    _Kind(behind=True): ("?<=", "*plb:", "*positive_lookbehind:"),
    _Kind(behind=True, negated=True): ("?<!", "*nlb:", "*negative_lookbehind:"),
    # pcre2/assertions.non-atomic
    _Kind(atomic=False): ("?*", "*napla:", "*non_atomic_positive_lookahead:"),
    _Kind(behind=True, atomic=False): ("?<*", "*naplb:", "*non_atomic_positive_lookbehind:"),
}
_KINDS = {opener: kind for kind, openers in _SPELLINGS.items() for opener in openers}
# The short ones are the commonest.
_OPENERS = tuple(sorted(_KINDS, key=len))


def read_lookaround(state: ParseState, start: int) -> Look | None:
    """After an opening parenthesis, reads a lookaround if one stands there."""
    if not state.sees(_OPENERS):
        return None
    opener = next(filter(state.take, _OPENERS))
    kind = _KINDS[opener]
    state.note(lookaround_code(kind.behind, kind.negated), start)
    if opener.startswith("*"):
        state.note("alphabetic-group", start)
        state.require("alphabetic-assertions", "alphabetic assertions")
    if not kind.atomic:
        state.note("non-atomic-lookaround", start)
        state.require("non-atomic-assertions", "non-atomic assertions")
    outer_lookbehind = state.lookbehind_start
    if kind.behind and outer_lookbehind is None:
        state.lookbehind_start = start
    state.lookaround_depth += 1
    branches = state.branches()
    state.lookaround_depth -= 1
    state.lookbehind_start = outer_lookbehind
    body = either(branches)
    matching = state.dialect.choice("lookbehind-matching") if kind.behind else None
    # gregex/assertions.branch-lengths, perl/groups.lookbehind, python/groups.any-lookbehind
    if matching == "by-branch":
        body = either([Behind(branch.span, branch) for branch in branches])
    elif matching:
        body = (Backwards if matching == "backwards" else Behind)(body.span, body)
    node = Look(state.since(start), body, kind.negated, kind.atomic)
    # pcre2/verb-contexts.then-in-assertion
    if state.uses_then and not kind.negated:
        node.confines_then = state.dialect.on("then-stays-in-assertion")
    if matching and matching != "backwards":
        state.lookbehinds.append((node, matching))
    return node
