"""Character classes (gregex, "Square brackets and character classes")."""

from string import ascii_letters
from typing import NamedTuple

from regexam.reference_engine.charset import (
    MAX_CODE_POINT,
    NOTHING,
    Caseless,
    CharSet,
    Intersection,
    Ranges,
    Union,
)
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.pcre import escapes
from regexam.reference_engine.pcre.ignored import skip_quote_mark
from regexam.reference_engine.pcre.literals import with_long_foldings
from regexam.reference_engine.pcre.posix_classes import posix_name_end, read_posix_class
from regexam.reference_engine.pcre.sets import (
    case_partners,
    generic_type,
    leave_folded_sets_open,
)
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import DIGITS, HEX_DIGITS, LAYOUT, OCTAL_DIGITS
from regexam.reference_engine.tree import Behind, Edge, Look, Node, OneOf, Span, WordBoundary

_BLANKS = frozenset(" \t")
_LETTERS = frozenset(ascii_letters)


class _Member(NamedTuple):
    """A character code or a set."""

    value: int | CharSet
    start: int
    quoted: bool = False


def read_bracketed(state: ParseState, start: int) -> tuple[Node, ...]:
    """Reads what follows a [ outside a class."""
    # pcre2/classes.word-boundaries
    if state.sees(("[:<:]]", "[:>:]]")) and state.dialect.on("posix-word-boundaries"):
        return _read_word_edge(state, start)
    # pcre2/classes.posix-syntax
    if posix_name_end(state) is not None:
        state.note("posix-class-outside-class", start)
        if state.dialect.on("posix-class-needs-a-class"):
            state.fail(
                "misplaced-posix-class", "a POSIX class or collating element must be inside a class", start
            )
    listed: list[str] = []
    members, member_spans = read_class(state, listed)
    return (with_long_foldings(state, OneOf(state.since(start), members, member_spans), "".join(listed)),)


def _read_word_edge(state: ParseState, start: int) -> tuple[Node, ...]:
    r"""These mean \b(?=\w) and \b(?<=\w), so a quantifier after one repeats only the assertion."""
    is_end = state.peek(2) == ">"
    state.position += len("[:<:]]")
    state.note("bracket-word-boundary", start)
    span, word = state.since(start), generic_type(state, "w")
    letter: Node = Behind(span, OneOf(span, word), range(1, 2)) if is_end else OneOf(span, word)
    return WordBoundary(span, word, Edge.EITHER), Look(span, letter)


def read_class(state: ParseState, singles: list[str] | None = None) -> tuple[CharSet, tuple[Span, ...]]:
    """Reads from after the [ to after the ]. Returns the set, and where each member stands.

    The characters that a plain class lists by themselves are added to `singles`.
    """
    start = state.position - 1
    state.note("class", start)
    _skip_leading(state)
    # gregex/square-brackets.negation
    if negated := not state.quoting and state.take("^"):
        state.note("negated-class", start)
    _skip_leading(state)
    spans: list[Span] = []
    ranges: list[tuple[int, int]] = []
    operands = [_read_union(state, ranges, spans, is_first=state.sees("]"))]
    while state.take("&&"):
        state.note("class-intersection", state.position - 2)
        operands.append(_read_union(state, [], spans, is_first=False))
    state.position += 1
    if singles is not None and not negated and len(operands) == 1:
        singles += (chr(first) for first, last in ranges if first == last <= MAX_CODE_POINT)
    # An operand with no members is passed over.
    listed = [operand for operand in operands if operand is not None]
    if not listed and len(operands) > 1:
        state.fail("malformed-set-expression", "&& has no operands", start)
    members = Intersection(listed) if len(listed) > 1 else listed[0] if listed else NOTHING
    return ~members if negated else members, tuple(spans)


def _has_set_operations(state: ParseState) -> bool:
    return "strict" not in state.options and state.dialect.on("class-set-operations")


def _read_union(
    state: ParseState, ranges: list[tuple[int, int]], spans: list[Span], is_first: bool
) -> CharSet | None:
    """Reads members up to a ] or an &&. A ] that `is_first` in its class is a member."""
    earlier = len(spans)
    sets: list[CharSet] = []
    # gregex/square-brackets.closing-bracket-first
    while is_first or not (_at_close(state) or _sees_intersection(state)):
        is_first = False
        member = _read_member(state)
        end = state.position
        last = _read_range_end(state, member)
        if isinstance(member.value, CharSet):
            sets.append(member.value)
        else:
            ranges.append((member.value, member.value if last is None else last))
        spans.append((member.start, end if last is None else state.position))
    if len(spans) == earlier:
        return None
    if any(code in (0x0A, 0x0D) for pair in ranges for code in pair):
        state.has_cr_or_lf = True
    if sets and len(spans) > 1:
        leave_folded_sets_open(state, sets)
    return Union((listed_characters(state, ranges), *sets)) if sets else listed_characters(state, ranges)


def _sees_intersection(state: ParseState) -> bool:
    return state.sees("&&") and not state.quoting and _has_set_operations(state)


def _read_nested(state: ParseState, start: int) -> CharSet:
    state.note("negated-nested-class" if state.sees("^") else "nested-class", start)
    state.depth += 1
    if state.depth > MAX_NESTING:
        state.fail("nested-too-deeply", f"classes are nested more than {MAX_NESTING} deep", start)
    members, _ = read_class(state)
    state.depth -= 1
    return members


def listed_characters(state: ParseState, ranges: list[tuple[int, int]]) -> CharSet:
    """Ignoring case widens characters and ranges, but not types and properties."""
    partners = case_partners(state)
    # gregex/square-brackets.caseless-members
    return Caseless(Ranges.covering(ranges), partners) if partners else Ranges.covering(ranges)


def _skip_leading(state: ParseState) -> None:
    """pcre2/classes.quotes"""
    if not state.sees(("\\Q", "\\E")) or state.dialect.on("class-start-skips-empty-quotes"):
        _skip_ignored(state)


def _skip_ignored(state: ParseState) -> None:
    while True:
        start = state.position
        if skip_quote_mark(state):
            state.note("quote-in-class", start)
        # pcre2/classes.extended-more
        elif "extended_more" in state.options and not state.quoting and state.take_run(_BLANKS):
            state.note("ignored-blank-in-class", start)
        else:
            return


def _at_close(state: ParseState) -> bool:
    _skip_ignored(state)
    if state.at_end():
        state.fail("unclosed-class", "missing ] at the end of a class")
    return not state.quoting and state.sees("]")


def _is_error(state: ParseState, rule: str) -> bool:
    return "strict" in state.options or state.dialect.on(rule)


def _read_range_end(state: ParseState, first: _Member) -> int | None:
    """Reads a hyphen and the code after it, if they make a range with `first`."""
    first_end = state.position
    if _at_close(state) or state.quoting or not state.sees("-"):
        return None
    hyphen = state.position
    state.position += 1
    if not _at_close(state):
        # pcre2/classes.set-in-range
        if isinstance(first.value, CharSet):
            state.note("hyphen-after-set", hyphen)
            is_apart = hyphen > first_end and state.dialect.on("ignored-text-parts-set-from-hyphen")
            if not is_apart and _is_error(state, "range-from-set-is-error"):
                state.fail("bad-range-end", "a range cannot start at a set of characters", hyphen)
        elif (last := _read_last_of_range(state, first)) is not None:
            state.note("range", first.start)
            # gregex/square-brackets.range-by-code
            if last < first.value:
                state.fail("reversed-range", "the range is out of order", hyphen)
            return last
    # The hyphen is a member itself.
    # gregex/square-brackets.hyphen-without-range
    state.position, state.quoting = hyphen, False
    return None


def _read_last_of_range(state: ParseState, first: _Member) -> int | None:
    if not state.quoting and state.take("["):
        if posix_name_end(state) is not None:
            state.note("hyphen-before-set", state.position - len("-["))
            if _is_error(state, "range-to-posix-class-is-error"):
                state.fail("bad-range-end", "a range cannot end at a POSIX class")
            if (
                state.dialect.on("hyphen-before-posix-class-is-literal")
                and read_posix_class(state) is not None
            ):
                return None
        if _has_set_operations(state):
            return None
        state.note("class-literal", state.position - 1)
        return ord("[")
    last = _read_member(state)
    if _is_assertion_letter(state, last) and state.dialect.on("range-to-set-is-error"):
        state.fail("bad-range-end", "a range cannot end at an escape that is not a character", last.start)
    if isinstance(last.value, CharSet):
        state.note("hyphen-before-set", last.start - 1)
        if _is_error(state, "range-to-set-is-error"):
            state.fail("bad-range-end", "a range cannot end at a set of characters", last.start)
        return None
    # pcre2/classes.quotes
    if (first.quoted or last.quoted) and not state.dialect.on("quoted-range-ends"):
        return None
    return last.value


def _is_assertion_letter(state: ParseState, member: _Member) -> bool:
    """Whether the member is a plain letter only by class-escapes-are-letters."""
    written = state.text[member.start : state.position]
    return len(written) == 2 and written[1] in "ABCGKRXZz" and member.value == ord(written[1])


def _read_member(state: ParseState) -> _Member:
    start = state.position
    char = state.next()
    if state.quoting:
        state.note("quoted-literal", start)
        return _Member(ord(char), start, quoted=True)
    if char == "\\":
        return _Member(read_class_escape(state), start)
    if char == "[" and (members := read_posix_class(state)) is not None:
        return _Member(members, start)
    if char == "[" and _has_set_operations(state):
        return _Member(_read_nested(state, start), start)
    state.note("class-literal", start)
    if "extended" in state.options and char in LAYOUT:
        state.note("layout-in-class", start)
    return _Member(ord(char), start)


def read_class_escape(state: ParseState) -> int | CharSet:
    start = state.position - 1
    state.begin("escape-in-class", start)
    value = escapes.read_class_escape(state)
    if "strict" in state.options:
        _check_strictly(state, start, value)
    state.note("escape-in-class", start)
    return value


def _check_strictly(state: ParseState, start: int, value: int | CharSet) -> None:
    """perl/classes.strict: an escape has a meaning, and a code has just the digits that it should."""
    letter, rest = state.text[start + 1], state.text[start + 2 : state.position]
    if letter in DIGITS:
        is_good = len(rest) == 2 and state.peek() not in OCTAL_DIGITS
    elif letter in "xo" and rest.startswith("{"):
        digits = rest[1:-1].strip(" \t")
        allowed = (HEX_DIGITS if letter == "x" else OCTAL_DIGITS) | {"_"}
        is_good = allowed.issuperset(digits) and all(digits.removeprefix("_").split("_"))
    elif letter == "x":
        is_good = len(rest) == 2 and state.peek() not in HEX_DIGITS
    else:
        is_good = bool(rest) or letter not in _LETTERS or value != ord(letter)
    if not is_good:
        state.fail("malformed-set-expression", "this escape is not allowed in a strict class", start)
