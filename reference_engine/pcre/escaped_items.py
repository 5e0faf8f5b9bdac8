"""The escapes that are neither a character nor a set, and so mean nothing in a class."""

from collections.abc import Callable

from regexam.reference_engine.charset import EVERYTHING
from regexam.reference_engine.pcre.clusters import cluster_finder
from regexam.reference_engine.pcre.ignored import skip_ignored
from regexam.reference_engine.pcre.quantifiers import sees_bounds
from regexam.reference_engine.pcre.sets import LINE_BREAKS, generic_type
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.tree import (
    Anchor,
    CodeUnit,
    Edge,
    Keep,
    LineBreak,
    Node,
    NotNewline,
    OneOf,
    Place,
    Segment,
    WordBoundary,
)

# Reads what follows the letter of the escape at `start`. None passes the escape on, with nothing consumed.
ItemReader = Callable[[ParseState, int], Node | None]

_BOUNDARY_TYPES = ("g", "gcb", "lb", "sb", "wb")


def anchor(place: Place) -> ItemReader:
    return lambda state, start: Anchor(state.since(start), place)


def search_start(state: ParseState, start: int) -> Node:
    """gregex/simple-assertions.search-start"""
    if start > 0:
        state.leave_open_if_doubted("late-search-start")
    return Anchor(state.since(start), Place.SEARCH_START)


def boundary(edge: Edge) -> ItemReader:
    """gregex/simple-assertions.boundary, python/escapes.word-edges"""
    return lambda state, start: WordBoundary(state.since(start), generic_type(state, "w"), edge)


def typed_boundary(state: ParseState, start: int) -> None:
    if state.sees("{") and state.dialect.on("typed-boundaries"):
        state.position += 1
        kind = state.take_until("}", "unknown-escape", r"missing } after \b{").strip(" \t")
        if kind in _BOUNDARY_TYPES:
            state.give_up("gap-typed-boundary", f"\\b{{{kind}}}")
        state.fail("unknown-escape", f"unknown kind of boundary {kind!r}", start)


def code_unit(state: ParseState, start: int) -> Node:
    """gregex/single-byte.one-byte"""
    return CodeUnit(state.since(start)) if state.utf else OneOf(state.since(start), EVERYTHING)


def retired(state: ParseState, start: int) -> Node:
    """perl/escapes.rejected"""
    state.fail("unknown-escape", f"{state.text[start : state.position]} no longer exists", start)


def keep(state: ParseState, start: int) -> Node:
    """pcre2/escapes.keep, pcre2/escapes.keep-in-lookaround"""
    if state.lookaround_depth:
        if not state.dialect.on("keep-in-lookaround"):
            state.fail("misplaced-keep", r"\K is not allowed in a lookaround", start)
        state.leave_open_if_doubted("lookaround-keep")
    return Keep(state.since(start))


def not_newline(state: ParseState, start: int) -> Node:
    """perl/escapes.not-newline"""
    end = state.position
    skip_ignored(state)
    if not state.quoting and state.sees("{") and not sees_bounds(state):
        if state.position == end:
            state.fail("unknown-character-name", r"\N{name} is not supported", start)
        if state.dialect.on("brace-apart-from-n-is-error"):
            state.fail("brace-after-escape", r"nothing may stand between \N and its {", end)
    state.position, state.quoting = end, False
    return NotNewline(state.since(start))


def line_break(state: ParseState, start: int) -> Node:
    """gregex/newline-sequences.single-characters, pcre2/newlines.bsr"""
    if "bsr_anycrlf" in state.options:
        return LineBreak(state.since(start), "\r\n")
    is_ascii = not state.utf and state.dialect.on("bytes-line-breaks-are-ascii")
    return LineBreak(state.since(start), "\n\v\f\r" if is_ascii else LINE_BREAKS)


def cluster(state: ParseState, start: int) -> Node:
    if state.knows_only_ascii and state.dialect.on("ascii-limits-clusters"):
        return OneOf(state.since(start), EVERYTHING)
    return Segment(state.since(start), cluster_finder(state))
