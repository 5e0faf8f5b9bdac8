"""Group names, and what refers to a group: back references and calls."""

from collections.abc import Callable
from string import ascii_letters, digits
from typing import NamedTuple

from regexam.reference_engine.charset import NOTHING
from regexam.reference_engine.pcre.character_names import HOST_VERSION
from regexam.reference_engine.pcre.codes import goes_by_length
from regexam.reference_engine.pcre.literals import full_fold
from regexam.reference_engine.pcre.sets import case_partners
from regexam.reference_engine.pcre.standard_sets import standard_class
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import DIGITS, OCTAL_DIGITS, decimal
from regexam.reference_engine.tree import Atomic, Backreference, Call, Capture, Node
from regexam.reference_engine.unicode import Database, database

CLOSERS = {"<": ">", "'": "'", "{": "}"}
_WORD = frozenset(ascii_letters + digits + "_")
# With ten digits and an 8 or 9 first, a number does not fit in 31 bits.
_NINE_DIGITS, _TEN_DIGITS = 10**8, 10**9


class Referent(NamedTuple):
    """A group number or name, and where the pattern gives it."""

    group: int | str
    position: int


def read_name(state: ParseState, may_be_empty: bool = False) -> Referent:
    """gregex/named-subpatterns.characters, pcre2/names.characters, pcre2/names.length"""
    start = state.position
    if names_are_identifiers(state):
        take_identifier(state)
    else:
        while state.take_run(_WORD) or _take_wide_name_character(state, state.position == start):
            pass
    name = state.text[start : state.position]
    if not name and not (may_be_empty and state.dialect.on("names-may-be-empty")):
        state.fail("malformed-name", "expected a group name")
    if name and _is_digit(state, name[0]) and not state.dialect.on("names-may-start-with-digit"):
        state.fail("malformed-name", "a group name cannot start with a digit", start)
    if len(name.encode()) > (limit := state.dialect.number("name-length-limit")):
        state.fail("name-too-long", f"a group name is longer than {limit} bytes", start)
    return Referent(name, start)


def _is_digit(state: ParseState, char: str) -> bool:
    return char in DIGITS if char.isascii() else state.unicode.category_of(char) == "Nd"


def names_are_identifiers(state: ParseState) -> bool:
    return state.dialect.on("names-are-identifiers")


def take_identifier(state: ParseState) -> str:
    """python/groups.names: consumes an identifier of the host's Unicode version, if one stands here."""
    start, host = state.position, database(HOST_VERSION)
    while not state.at_end() and _suits_identifier(host, state.peek(), state.position == start):
        state.position += 1
    char = state.peek()
    if not char.isascii() and _suits_identifier(state.unicode, char, state.position == start):
        state.leave_open("host-character-name")
    return state.text[start : state.position]


def _suits_identifier(unicode: Database, char: str, is_first: bool) -> bool:
    return char == "_" or char in (unicode.binary("XID_Start" if is_first else "XID_Continue") or NOTHING)


def _take_wide_name_character(state: ParseState, is_first: bool) -> bool:
    char = state.peek()
    if char.isascii() or not state.utf or not state.dialect.on("unicode-names"):
        return False
    if not state.dialect.on("names-take-word-characters"):
        return state.unicode.category_of(char).startswith(("L", "Nd")) and state.take(char)
    # perl/groups.names
    is_word = char in standard_class(state.unicode, "word")
    return is_word and (not is_first or _suits_identifier(state.unicode, char, is_first)) and state.take(char)


def take_group_number(state: ParseState) -> int | None:
    """python/groups.more-spellings: consumes a number with no sign, if one stands here."""
    digits = state.take_run(DIGITS)
    while (
        not state.peek().isascii() and (value := database(HOST_VERSION).digit_value(state.peek())) is not None
    ):
        if not state.dialect.on("group-numbers-in-any-script"):
            break
        state.position += 1
        digits += str(value) + state.take_run(DIGITS)
    return decimal(digits) if digits else None


def read_delimited(state: ParseState, read: Callable[[ParseState], Referent]) -> Referent:
    """Reads what stands in <>, '' or {}."""
    closer = CLOSERS[state.next()]
    if closer == "'" and names_are_identifiers(state):
        state.fail("malformed-name", "a group name cannot stand in quotes", state.position - 1)
    if closer == "}":
        state.skip_blanks_in_braces()
    target = read(state)
    if closer == "}":
        state.skip_blanks_in_braces()
    state.expect(closer, "malformed-name", f"missing {closer} after a group's name or number")
    return target


def sees_number(state: ParseState) -> bool:
    return state.peek(state.peek() in ("+", "-")) in DIGITS


def read_number(state: ParseState) -> Referent:
    """Reads a number that `sees_number`. With a sign, it counts from the groups opened so far."""
    start = state.position
    sign = 1 if state.take("+") else -1 if state.take("-") else 0
    number = state.take_decimal() or 0
    # gregex/back-references.g-relative, pcre2/references.relative
    if sign:
        if number == 0:
            state.fail(
                "missing-group", "a relative group number cannot be zero", start, state.doubt("relative-zero")
            )
        number = state.last_group + (number if sign > 0 else 1 - number)
        if number < 1:
            state.fail("missing-group", "there are not that many groups before this point", start)
    return Referent(number, start)


def read_group_list(state: ParseState) -> list[Referent]:
    """Reads (1,-2,<name>)."""
    state.expect("(", "malformed-reference", "expected a list of groups")
    targets: list[Referent] = []
    while not targets or state.take(","):
        if not sees_number(state) and not state.sees(("<", "'")):
            state.fail("malformed-reference", "expected a group's number, or its name in <> or ''")
        targets.append(read_number(state) if sees_number(state) else read_delimited(state, read_name))
    state.expect(")", "malformed-reference", "missing ) after a list of groups")
    return targets


def resolve(state: ParseState, *targets: Referent) -> tuple[int, ...]:
    """The groups that the targets name. Call it once every group is known."""
    numbers: tuple[int, ...] = ()
    for group, position in targets:
        if group not in (state.names if isinstance(group, str) else range(1, state.group_count + 1)):
            state.fail("missing-group", f"there is no group {group!r}", position)
        named = state.names[group] if isinstance(group, str) else (group,)
        # gregex/named-subpatterns.duplicate-reference, pcre2/names.duplicate-reference
        numbers += named[:1] if named[1:] and state.dialect.on("duplicate-name-means-lowest") else named
    return numbers


def read_decimal_reference(state: ParseState, start: int) -> Node | None:
    """gregex, "Non-printing characters": digits after a backslash are a reference, or else octal."""
    first = state.peek()
    if (first > "7" or state.peek(1) in DIGITS) and goes_by_length(state):
        if all(state.peek(ahead) in OCTAL_DIGITS for ahead in range(3)):
            return None
        return backreference(state, Referent(decimal(state.take_run(DIGITS, 2)), start), start)
    number = state.take_decimal() or 0
    # gregex/non-printing.below-ten-refers, gregex/non-printing.enough-groups-refers
    if number <= state.last_group or number < 8:
        is_reference = True
    elif first in "89" and number >= _NINE_DIGITS and state.dialect.on("huge-reference-is-literal"):
        is_reference = False
    elif first in "89":
        style = state.dialect.choice("backslash-eight")
        is_reference = style == "reference" or number >= _TEN_DIGITS or (style == "nul" and number < 10)
    else:
        is_reference = False
    if is_reference:
        return backreference(state, Referent(number, start), start)
    state.position = start + 1
    return None


def read_angled_reference(state: ParseState, start: int) -> Node | None:
    r"""python/escapes.group-reference. It is none unless it is well formed, and outside its group."""
    after_letter = state.position
    if state.take("<"):
        number = take_group_number(state)
        group = take_identifier(state) if number is None else number
        is_open = any(
            group in (each.number, state.name_of_group.get(each.number)) for each in state.open_groups
        )
        if group and not is_open and state.take(">"):
            return backreference(state, Referent(group, start), start)
    state.position = after_letter
    return None


def read_g_escape(state: ParseState, start: int) -> Node:
    """gregex/back-references.g-absolute, pcre2/references.g-forms, pcre2/calls.oniguruma"""
    if state.sees(("<", "'")):
        state.require("g-calls", r"\g<...> calls")
        return call(state, read_delimited(state, _read_number_or_name), start)
    if state.sees("{"):
        return backreference(state, read_delimited(state, _read_g_target), start)
    if not sees_number(state):
        state.fail(
            "malformed-reference", r"\g must be followed by a number, or by a name or number in brackets"
        )
    return backreference(state, _read_g_target(state), start)


def _read_number_or_name(state: ParseState) -> Referent:
    return read_number(state) if sees_number(state) else read_name(state)


def _read_g_target(state: ParseState) -> Referent:
    if state.sees("+"):
        state.require("forward-relative-references", r"\g{+n} references")
    if not sees_number(state):
        state.require("names-in-braces", "names in braces")
    return _read_number_or_name(state)


def read_k_escape(state: ParseState, start: int) -> Node:
    """gregex/back-references.k-angle, gregex/back-references.k-quote"""
    if state.peek() not in CLOSERS:
        state.fail("malformed-reference", r"\k must be followed by a name in <>, '' or {}")
    if state.sees("{"):
        state.require("names-in-braces", "names in braces")
    return backreference(state, read_delimited(state, read_name), start)


def _check_defined_earlier(state: ParseState, target: Referent) -> None:
    """pcre2/references.forward-name, gregex/subroutines.either-order"""
    group = target.group
    is_earlier = group in state.names if isinstance(group, str) else group <= state.group_count
    if not is_earlier and not state.dialect.on("forward-calls-and-names"):
        state.fail("early-reference", f"there is no group {group!r} before this point", target.position)


def backreference(state: ParseState, target: Referent, start: int) -> Node:
    state.note("back-reference", start)
    node = Backreference(state.since(start), (), case_partners(state))
    if isinstance(target.group, str):
        _check_defined_earlier(state, target)
    if node.partners:
        node.fold = full_fold(state)
    enclosing = tuple(state.open_groups)
    # A lookbehind cannot be measured by a group of its own.
    earlier_than = start if state.lookbehind_start is None else state.lookbehind_start

    def finish() -> None:
        node.groups = resolve(state, target)
        is_inside = any(group.number in node.groups for group in enclosing)
        if is_inside or state.groups[node.groups[0]].span[0] > earlier_than:
            allowed = where_references_may_point(state)
            if allowed == "backwards" or (is_inside and allowed != "anywhere"):
                state.fail(
                    "early-reference", f"group {target.group!r} is not closed before this reference", start
                )
        for group in enclosing:
            if group.number in node.groups and state.dialect.on("self-reference-makes-group-atomic"):
                _make_atomic(group)

    state.deferred.append(finish)
    return node


def where_references_may_point(state: ParseState) -> str:
    """python/groups.references"""
    return state.dialect.choice("references-may-point")


def _make_atomic(group: Capture) -> None:
    """pcre2/references.self-reference"""
    if not isinstance(group.body, Atomic):
        group.body = Atomic(group.body.span, group.body)


def duplicate_names(state: ParseState) -> str:
    return state.dialect.choice("duplicate-names")


def call(state: ParseState, target: Referent, start: int, returned: tuple[Referent, ...] = ()) -> Node:
    state.note("call", start)
    node = Call(state.since(start), 0)
    state.has_calls = True
    _check_defined_earlier(state, target)

    def finish() -> None:
        # A name that several groups share calls the first of them.
        # pcre2/names.duplicate-call
        node.group = 0 if target.group == 0 else resolve(state, target)[0]
        if node.group in state.shared_numbers and duplicate_names(state) == "share-a-number":
            state.fail(
                "uncallable-group",
                f"several groups have the number {node.group}, so it cannot be called",
                start,
            )
        node.returned = resolve(state, *returned)

    state.deferred.append(finish)
    # gregex/subroutines.atomic, pcre2/calls.backtracking
    if state.dialect.on("calls-are-atomic"):
        return Atomic(node.span, node)
    node.atomic_branches = state.dialect.on("calls-retry-only-branches")
    return node
