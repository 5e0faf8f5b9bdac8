"""Quantifiers (gregex, "Repetition")."""

from regexam.reference_engine.pcre.ignored import skip_ignored, skip_layout
from regexam.reference_engine.pcre.literals import joined
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.pcre.structure import plain_length
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import (
    Anchor,
    Capture,
    Control,
    Empty,
    Fail,
    Greed,
    Group,
    Keep,
    Literal,
    Look,
    Node,
    NotNewline,
    OneOf,
    Repeat,
    Sequence,
    Verb,
    WordBoundary,
)

Bounds = tuple[int, int | None]

# gregex/repetition.star, gregex/repetition.plus, gregex/repetition.question-mark
_ABBREVIATIONS: dict[str, Bounds] = {"*": (0, None), "+": (1, None), "?": (0, 1)}
_ZERO_WIDTH = (Anchor, Fail, Keep, Verb, WordBoundary)
_ONE_CHARACTER = (Literal, OneOf, NotNewline)
_FUZZY_COSTS = frozenset("0123456789<= ")
_NOT_REPEATABLE = "the quantifier follows nothing that can be repeated"
_MOST_REPEATS_OF_KEEP = 21845


def read_quantifier(state: ParseState, items: list[Node]) -> Bounds | None:
    """Reads the quantifier for the last of `items`, if one stands here."""
    start = state.position
    if bounds := _ABBREVIATIONS.get(state.text[start]):
        state.position += 1
        return bounds
    if state.take("{"):
        state.take_run(_FUZZY_COSTS)
        if state.sees(("d", "e", "i", "s")) and state.dialect.on("fuzzy-matching"):
            state.give_up("gap-fuzzy-matching", "fuzzy matching")
        state.position = start
        # perl/quantifiers.leading-brace
        has_no_item = not items or isinstance(items[-1], Empty) or items[-1] in state.never_matching
        if has_no_item and state.dialect.on("leading-bound-is-literal"):
            return None
    return _read_bounds(state)


def sees_bounds(state: ParseState, ahead: int = 0) -> bool:
    start = state.position
    state.position += ahead
    bounds = _read_bounds(state) if state.sees(("{", *_ABBREVIATIONS)) else None
    state.position = start
    return bounds is not None


def _read_bounds(state: ParseState) -> Bounds | None:
    """Reads a quantifier. A brace that does not begin a well-formed one is left to be a literal."""
    start = state.position
    char = state.next()
    bounds = _ABBREVIATIONS.get(char) or _read_braces(state)
    # gregex/repetition.malformed-brace
    if bounds is None:
        state.position = start
        return None
    if char == "{":
        _check_bounds(state, bounds, start)
    return bounds


def _check_bounds(state: ParseState, bounds: Bounds, start: int) -> None:
    minimum, maximum = bounds
    # gregex/repetition.bound-limit
    if max(minimum, maximum or 0) > (largest := state.dialect.number("largest-bound")):
        state.fail("bound-too-large", f"a bound is greater than {largest}", start)
    # perl/quantifiers.bounds
    numbers = (part.strip(" \t") for part in state.text[start + 1 : state.position - 1].split(","))
    has_leading_zero = any(number.startswith("0") and number != "0" for number in numbers)
    if has_leading_zero and not state.dialect.on("bounds-allow-leading-zero"):
        state.fail("unfinished-bound", "a bound cannot have a leading zero", start)
    # gregex/repetition.bounds-in-order
    if maximum is not None and minimum > maximum and not state.dialect.on("reversed-bounds-never-match"):
        state.fail("bounds-out-of-order", "the bounds are out of order", start)


def _read_braces(state: ParseState) -> Bounds | None:
    # gregex/repetition.range, gregex/repetition.open-range, gregex/repetition.exact,
    # pcre2/quantifiers.no-minimum
    minimum = maximum = _read_number(state)
    if state.take(","):
        maximum = _read_number(state)
        if minimum is None and maximum is None:
            minimum = 0 if state.dialect.on("bounds-may-be-empty") else None
        elif minimum is None and state.dialect.on("minimum-may-be-omitted"):
            minimum = 0
    return (minimum, maximum) if minimum is not None and state.take("}") else None


def _read_number(state: ParseState) -> int | None:
    """pcre2/quantifiers.padding, python/quantifiers.layout"""
    if "extended" in state.options and state.dialect.on("layout-in-bounds"):
        digits = state.take_run(DIGITS)
        while skip_layout(state):
            digits += state.take_run(DIGITS)
        return decimal(digits) if digits else None
    state.skip_blanks_in_braces()
    number = state.take_decimal()
    state.skip_blanks_in_braces()
    return number


def repeat_last(state: ParseState, items: list[Node], bounds: Bounds, start: int) -> None:
    """Applies the quantifier just read, and any ? or + after it, to the last of `items`."""
    state.note("repeat", start)
    while items and isinstance(items[-1], Empty) and state.dialect.on("quantifier-passes-over-setting"):
        # The setting has had its effect, and its text becomes part of the repeat.
        items.pop()
    # gregex/repetition.needs-item
    if not items or items[-1] in state.never_matching:
        point = "repeat-after-reversed-bounds" if items else None
        state.fail("nothing-to-repeat", _NOT_REPEATABLE, start, point)
    items[-1] = _repeated(state, joined(state, items[-1:])[0] if state.foldable else items[-1], bounds, start)


def _repeated(state: ParseState, item: Node, bounds: Bounds, start: int) -> Node:
    if not _is_repeatable(state, item):
        state.fail(
            "stacked-repeat" if isinstance(item, Repeat) else "unrepeatable-item", _NOT_REPEATABLE, start
        )
    # perl/escapes.keep
    is_long = bounds[1] is None or bounds[1] > _MOST_REPEATS_OF_KEEP
    if isinstance(item, Keep) and is_long and state.dialect.on("long-repeat-of-keep-is-error"):
        state.fail("unrepeatable-item", r"\K cannot be repeated so often", start)
    if bounds[1] is not None and bounds[0] > bounds[1]:
        return _never(state, item)
    minimum, maximum = _assertion_bounds(state, item, bounds) if isinstance(item, Look) else bounds
    greed = _read_greed(state, start)
    node = Repeat(state.since(item.span[0]), item, minimum, maximum, greed)
    if maximum not in (0, 1) and not isinstance(item, _ONE_CHARACTER):
        node.empty_iteration_ends = state.dialect.choice("empty-iteration-ends")
    # perl/quantifiers.skipped-group
    if minimum == 0 and isinstance(item, Capture) and state.dialect.on("skipped-group-is-unset"):
        node.unsets = item.number if plain_length(item.body) else None
    return node


def _never(state: ParseState, item: Node) -> Node:
    """Reversed bounds. The item stays in the tree, where its groups can be called."""
    span = state.since(item.span[0])
    node = Group(span, Sequence(span, (Fail(span), item)))
    state.never_matching.add(node)
    return node


def _is_repeatable(state: ParseState, item: Node) -> bool:
    """pcre2/verbs.repeated-accept, perl/quantifiers.zero-width"""
    if isinstance(item, Verb) and item.control is Control.ACCEPT:
        return state.dialect.on("repeatable-accept")
    if isinstance(item, _ZERO_WIDTH):
        return state.dialect.on("zero-width-items-repeat")
    return not isinstance(item, (Empty, Repeat))


def _assertion_bounds(state: ParseState, assertion: Look, bounds: Bounds) -> Bounds:
    """gregex/assertions.not-repeatable, pcre2/quantifiers.assertions"""
    minimum, maximum = bounds
    treatment = state.dialect.choice("repeated-assertions")
    # pcre2/quantifiers.assertions: where it runs once, a quantifier with a minimum is ignored.
    if maximum is None and not (minimum and treatment == "once"):
        state.unlimited_assertions.add(assertion)
    match treatment:
        case "counted":
            return minimum, minimum + 1 if maximum is None else maximum
        case "once":
            return min(minimum, 1), 0 if maximum == 0 else 1
    state.fail("unrepeatable-item", "an assertion cannot be repeated", assertion.span[1])


def _read_greed(state: ParseState, start: int) -> Greed:
    """gregex/repetition.lazy, gregex/repetition.ungreedy-inverted, gregex/atomic-grouping.possessive"""
    end = state.position
    skip_ignored(state)
    if state.position > end and not _may_precede_suffix(state, end):
        state.position, state.quoting = end, False
    if not state.quoting:
        if state.position > end:
            state.note("ignored-text-in-repeat", end)
        if state.sees("+") and state.dialect.on("possessive-quantifiers"):
            state.position += 1
            state.note("possessive-repeat", start)
            return Greed.POSSESSIVE
        if state.take("?"):
            state.note("lazy-repeat", start)
            return Greed.GREEDY if "ungreedy" in state.options else Greed.LAZY
    state.position, state.quoting = end, False
    return Greed.LAZY if "ungreedy" in state.options else Greed.GREEDY


def _may_precede_suffix(state: ParseState, gap_start: int) -> bool:
    """Whether what was just skipped may stand between a quantifier and a ? or + that modifies it."""
    if not state.sees(("?", "+")):
        return False
    # pcre2/quantifiers.suffix
    allowed = state.dialect.choice("before-quantifier-suffix")
    if allowed != "layout":
        return allowed == "anything-ignored"
    gap_end, state.position = state.position, gap_start
    while skip_layout(state):
        pass
    return state.position == gap_end
