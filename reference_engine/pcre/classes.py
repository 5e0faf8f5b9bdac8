"""Character classes (gregex, "Square brackets and character classes" and "Posix character classes")."""

from string import ascii_letters
from typing import NamedTuple

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import MAX_CODE_POINT, Caseless, CharSet, Ranges, Union
from regexam.reference_engine.pcre import escapes
from regexam.reference_engine.pcre.ignored import skip_quote_mark
from regexam.reference_engine.pcre.relatives import perl_escapes, python_escapes
from regexam.reference_engine.pcre.relatives.properties import named_property
from regexam.reference_engine.pcre.sets import (
    case_partners,
    generic_type,
    leave_folded_sets_open,
    long_fold,
    posix_class,
)
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import LAYOUT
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
    if state.sees(("[:<:]]", "[:>:]]")) and state.dialect.on("posix-word-boundaries"):
        return _read_word_edge(state, start)
    if _posix_name_end(state) is not None:
        state.note("posix-class-outside-class", start)
        if _is_misplaced(state):
            state.fail(
                "misplaced-posix-class", "a POSIX class or collating element must be inside a class", start
            )
    members, member_spans = read_class(state)
    return (OneOf(state.since(start), members, member_spans),)


def _posix_syntax(state: ParseState) -> str:
    return state.dialect.choice("posix-class-syntax")


def _is_misplaced(state: ParseState) -> bool:
    """Whether the POSIX syntax that comes next is an error outside a class."""
    syntax = _posix_syntax(state)
    if syntax == "perl" and not state.sees(":"):
        state.give_up("gap-posix-guess", "Perl's guess at a collating element")
    return syntax == "pcre"


def _read_word_edge(state: ParseState, start: int) -> tuple[Node, ...]:
    r"""These mean \b(?=\w) and \b(?<=\w), so a quantifier after one repeats only the assertion."""
    is_end = state.peek(2) == ">"
    state.position += len("[:<:]]")
    state.note("bracket-word-boundary", start)
    span, word = state.since(start), generic_type(state, "w")
    letter: Node = Behind(span, OneOf(span, word), range(1, 2)) if is_end else OneOf(span, word)
    return WordBoundary(span, word, Edge.EITHER), Look(span, letter)


def read_class(state: ParseState) -> tuple[CharSet, tuple[Span, ...]]:
    """Reads from after the [ to after the ]. Returns the set, and where each member stands."""
    start = state.position - 1
    state.note("class", start)
    _skip_leading(state)
    if negated := not state.quoting and state.take("^"):
        state.note("negated-class", start)
    _skip_leading(state)
    ranges: list[tuple[int, int]] = []
    sets: list[CharSet] = []
    spans: list[Span] = []
    # A ] that comes first is a member.
    is_first = state.sees("]")
    while is_first or not _at_close(state):
        is_first = False
        member = _read_member(state)
        end = state.position
        last = _read_range_end(state, member)
        if isinstance(member.value, CharSet):
            sets.append(member.value)
        else:
            ranges.append((member.value, member.value if last is None else last))
        spans.append((member.start, end if last is None else state.position))
    state.position += 1
    if any(code in (0x0A, 0x0D) for pair in ranges for code in pair):
        state.has_cr_or_lf = True
    if sets and len(spans) > 1:
        leave_folded_sets_open(state, sets)
    members = Union((listed_characters(state, ranges), *sets)) if sets else listed_characters(state, ranges)
    return ~members if negated else members, tuple(spans)


def listed_characters(state: ParseState, ranges: list[tuple[int, int]]) -> CharSet:
    """Ignoring case widens characters and ranges, but not types and properties."""
    partners = case_partners(state)
    singles = [chr(first) for first, last in ranges if first == last <= MAX_CODE_POINT]
    if partners and any(long_fold(state, char) for char in ("", *singles)):
        state.leave_open("long-fold-in-class")
    return Caseless(Ranges.covering(ranges), partners) if partners else Ranges.covering(ranges)


def _skip_leading(state: ParseState) -> None:
    if not state.sees(("\\Q", "\\E")) or state.dialect.on("class-start-skips-empty-quotes"):
        _skip_ignored(state)


def _skip_ignored(state: ParseState) -> None:
    while True:
        start = state.position
        if skip_quote_mark(state):
            state.note("quote-in-class", start)
        elif "extended_more" in state.options and not state.quoting and state.take_run(_BLANKS):
            state.note("ignored-blank-in-class", start)
        else:
            return


def _at_close(state: ParseState) -> bool:
    _skip_ignored(state)
    if state.at_end():
        state.fail("unclosed-class", "missing ] at the end of a class")
    return not state.quoting and state.sees("]")


def _read_range_end(state: ParseState, first: _Member) -> int | None:
    """Reads a hyphen and the code after it, if they make a range with `first`."""
    first_end = state.position
    if _at_close(state) or state.quoting or not state.sees("-"):
        return None
    hyphen = state.position
    state.position += 1
    if not _at_close(state):
        if "strict" in state.options and not (state.peek().isalnum() and state.text[first.start].isalnum()):
            state.give_up("gap-strict-class", "Perl's strict rules for ranges")
        if isinstance(first.value, CharSet):
            state.note("hyphen-after-set", hyphen)
            is_apart = hyphen > first_end and state.dialect.on("ignored-text-parts-set-from-hyphen")
            if not is_apart and state.dialect.on("range-from-set-is-error"):
                state.fail("bad-range-end", "a range cannot start at a set of characters", hyphen)
        elif (last := _read_last_of_range(state, first)) is not None:
            state.note("range", first.start)
            if last < first.value:
                state.fail("reversed-range", "the range is out of order", hyphen)
            return last
    # The hyphen is a member itself.
    state.position, state.quoting = hyphen, False
    return None


def _read_last_of_range(state: ParseState, first: _Member) -> int | None:
    if not state.quoting and state.take("["):
        if _posix_name_end(state) is not None:
            state.note("hyphen-before-set", state.position - len("-["))
            if state.dialect.on("range-to-posix-class-is-error"):
                state.fail("bad-range-end", "a range cannot end at a POSIX class")
            if _posix_syntax(state) != "pcre" and read_posix_class(state) is not None:
                return None
        state.note("class-literal", state.position - 1)
        return ord("[")
    last = _read_member(state)
    if _is_assertion_letter(state, last) and state.dialect.on("range-to-set-is-error"):
        state.fail("bad-range-end", "a range cannot end at an escape that is not a character", last.start)
    if isinstance(last.value, CharSet):
        state.note("hyphen-before-set", last.start - 1)
        if state.dialect.on("range-to-set-is-error"):
            state.fail("bad-range-end", "a range cannot end at a set of characters", last.start)
        return None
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
    state.note("class-literal", start)
    if "extended" in state.options and char in LAYOUT:
        state.note("layout-in-class", start)
    return _Member(ord(char), start)


def read_class_escape(state: ParseState) -> int | CharSet:
    start = state.position - 1
    state.begin("escape-in-class", start)
    value = _read_class_escape(state)
    state.note("escape-in-class", start)
    return value


def _read_class_escape(state: ParseState) -> int | CharSet:
    match escapes.escape_syntax(state):
        case "pcre":
            return escapes.read_class_escape(state)
        case "perl":
            return perl_escapes.read_class_escape(state)
        case engine:
            return python_escapes.read_class_escape(state, engine)


def read_posix_class(state: ParseState) -> CharSet | None:
    """After a [, reads the rest of [:name:] if that is what stands there."""
    start, end = state.position, _posix_name_end(state)
    if end is None:
        if state.sees(":") and ":]" in state.text[start:] and _posix_syntax(state) == "perl":
            state.give_up("gap-posix-guess", "Perl's guess at a misspelt POSIX class")
        return None
    name = state.text[start + 1 : end]
    if state.sees(":") and name.removeprefix("^") in ascii.CLASSES:
        state.position = end + 2
        state.note("posix-class", start - 1)
        return posix_class(state, name.removeprefix("^"), negated=name.startswith("^"))
    syntax = _posix_syntax(state)
    if syntax != "pcre" and state.sees(":") and name in ("<", ">"):
        return None
    if syntax == "regex":
        if not state.sees(":"):
            return None
        state.position = end + 2
        state.note("posix-class", start - 1)
        return named_property(state, name, syntax)
    if syntax == "perl" and not (
        name.isalpha() and name.islower() and (len(name) > 2 or not state.sees(":"))
    ):
        state.give_up("gap-posix-guess", "Perl's guess at a misspelt POSIX class")
    if not state.sees(":"):
        state.note("collating-element" if state.sees(".") else "equivalence-class", start - 1)
        state.fail("bad-collating-element", "POSIX collating elements are not supported", start - 1)
    state.fail("unknown-posix-class", f"unknown POSIX class {name!r}", start + 1)


def _posix_name_end(state: ParseState) -> int | None:
    """After a [, where the closing :] (or .] or =]) stands, if this is POSIX syntax."""
    mark, text = state.peek(), state.text
    if mark not in (":", ".", "=") or not state.dialect.on("posix-classes"):
        return None
    index = state.position + 1
    if _posix_syntax(state) == "pcre" and state.dialect.on("posix-names-are-letters"):
        index += text.startswith("^", index)
        while text[index : index + 1] in _LETTERS:
            index += 1
        return index if text.startswith(mark + "]", index) else None
    while index < len(text) and not text.startswith(("]", "[" + mark), index):
        if text.startswith(mark + "]", index):
            return index
        index += 2 if text.startswith(("\\]", "\\\\"), index) else 1
    return None
