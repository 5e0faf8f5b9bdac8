"""Quantifiers (gregex, "Repetition")."""

from regexam.reference_engine.pcre.ignored import skip_ignored, skip_layout
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.tree import (
    Anchor,
    Control,
    Empty,
    Fail,
    Greed,
    Keep,
    Look,
    Node,
    Repeat,
    Verb,
    WordBoundary,
)

Bounds = tuple[int, int | None]

_ABBREVIATIONS: dict[str, Bounds] = {"*": (0, None), "+": (1, None), "?": (0, 1)}
_NOT_REPEATABLE = (Anchor, Empty, Fail, Keep, Repeat, Verb, WordBoundary)
_LARGEST_BOUND = 65535


def read_bounds(state: ParseState) -> Bounds | None:
    """Reads a quantifier. A brace that does not begin a well-formed one is left to be a literal."""
    start = state.position
    char = state.next()
    bounds = _ABBREVIATIONS.get(char) or _read_braces(state)
    if bounds is None:
        state.position = start
        return None
    minimum, maximum = bounds
    if max(minimum, maximum or 0) > _LARGEST_BOUND:
        state.fail(f"a bound is greater than {_LARGEST_BOUND}", start)
    if maximum is not None and minimum > maximum:
        state.fail("the bounds are out of order", start)
    return bounds


def _read_braces(state: ParseState) -> Bounds | None:
    minimum = maximum = _read_number(state)
    if state.take(","):
        maximum = _read_number(state)
        if minimum is None and maximum is not None and state.dialect.on("minimum-may-be-omitted"):
            minimum = 0
    return (minimum, maximum) if minimum is not None and state.take("}") else None


def _read_number(state: ParseState) -> int | None:
    state.skip_blanks_in_braces()
    number = state.take_decimal()
    state.skip_blanks_in_braces()
    return number


def repeat(state: ParseState, item: Node | None, bounds: Bounds, start: int) -> Node:
    """Applies the quantifier just read, and any ? or + after it, to `item`."""
    if item is None or (isinstance(item, _NOT_REPEATABLE) and not _is_repeatable_accept(state, item)):
        state.fail("the quantifier follows nothing that can be repeated", start)
    minimum, maximum = _assertion_bounds(state, item, bounds) if isinstance(item, Look) else bounds
    greed = _read_greed(state)
    return Repeat(state.since(item.span[0]), item, minimum, maximum, greed)


def _is_repeatable_accept(state: ParseState, item: Node) -> bool:
    return isinstance(item, Verb) and item.control is Control.ACCEPT and state.dialect.on("repeatable-accept")


def _assertion_bounds(state: ParseState, assertion: Look, bounds: Bounds) -> Bounds:
    minimum, maximum = bounds
    if maximum is None:
        state.unlimited_assertions.add(assertion)
    match state.dialect.choice("repeated-assertions"):
        case "counted":
            return minimum, minimum + 1 if maximum is None else maximum
        case "once":
            return min(minimum, 1), 0 if maximum == 0 else 1
    state.fail("an assertion cannot be repeated", assertion.span[1])


def _read_greed(state: ParseState) -> Greed:
    end = state.position
    skip_ignored(state)
    if state.position > end and not _may_precede_suffix(state, end):
        state.position, state.quoting = end, False
    if not state.quoting:
        if state.sees("+") and state.dialect.on("possessive-quantifiers"):
            state.position += 1
            return Greed.POSSESSIVE
        if state.take("?"):
            return Greed.GREEDY if "ungreedy" in state.options else Greed.LAZY
    state.position, state.quoting = end, False
    return Greed.LAZY if "ungreedy" in state.options else Greed.GREEDY


def _may_precede_suffix(state: ParseState, gap_start: int) -> bool:
    """Whether what was just skipped may stand between a quantifier and a ? or + that modifies it."""
    if not state.sees(("?", "+")):
        return False
    allowed = state.dialect.choice("before-quantifier-suffix")
    if allowed != "layout":
        return allowed == "anything-ignored"
    gap_end, state.position = state.position, gap_start
    while skip_layout(state):
        pass
    return state.position == gap_end
