"""Steps that consume characters."""

from __future__ import annotations

from collections.abc import Callable

from regexam.reference_engine.backtrack.builder import Builder, StepMakers
from regexam.reference_engine.backtrack.machine import Machine, Step
from regexam.reference_engine.charset import CharSet
from regexam.reference_engine.tree import (
    Backreference,
    CodeUnit,
    FoldedText,
    LineBreak,
    Literal,
    Node,
    NotNewline,
    OneOf,
    Segment,
    Span,
)

_STEPS_TO_CLASSIFY = 8


class Membership(dict[str, bool]):
    """Remembers a set's answers: `membership[char]`."""

    __slots__ = ("_inside", "_members")

    def __init__(self, members: CharSet | str | tuple[str, ...], inside: bool = True) -> None:
        self._members = members
        self._inside = inside

    def __missing__(self, char: str) -> bool:
        answer = self[char] = (char in self._members) == self._inside
        return answer


def one_character_test(builder: Builder, node: Node) -> Membership | None:
    """The test, if the node matches exactly one character whatever surrounds it."""
    if isinstance(node, Literal):
        return Membership(node.spellings)
    if isinstance(node, OneOf):
        return _membership(builder, node)
    if isinstance(node, NotNewline) and builder.pattern.newlines != ("\r\n",):
        return Membership(builder.pattern.newlines, inside=False)
    return None


def _membership(builder: Builder, node: OneOf) -> Membership:
    test: Membership | None = builder.memberships.get(node)
    if test is None:
        test = builder.memberships[node] = Membership(node.members)
    return test


def _literal(builder: Builder, node: Literal, then: Step) -> Step:
    spellings = node.spellings

    def literal(machine: Machine) -> Step | None:
        position = machine.position
        # gregex/metacharacters.literals
        if position < machine.end and machine.subject[position] in spellings:
            machine.position = position + 1
            return then
        return None

    return literal


def _folded_text(builder: Builder, node: FoldedText, then: Step) -> Step:
    def folded_text(machine: Machine) -> Step | None:
        offset = 0
        while offset < len(node.folded):
            if machine.position >= machine.end:
                return None
            # oniguruma-later/case-folding.one-to-many, oniguruma-later/case-folding.many-to-one
            fold = node.fold(machine.subject[machine.position])
            if not node.folded.startswith(fold, offset) or (
                len(fold) > 1 and (offset, len(fold)) not in node.joins
            ):
                return None
            offset += len(fold)
            machine.position += 1
            machine.spend(1)
        return then

    return folded_text


def _one_of(builder: Builder, node: OneOf, then: Step) -> Step:
    accepts = _membership(builder, node)

    def one_of(machine: Machine) -> Step | None:
        position = machine.position
        # gregex/square-brackets.one-member
        if position < machine.end and accepts[machine.subject[position]]:
            machine.position = position + 1
            return then
        return None

    return one_of


def _not_newline(builder: Builder, node: NotNewline, then: Step) -> Step:
    newlines = builder.pattern.newlines

    def not_newline(machine: Machine) -> Step | None:
        position = machine.position
        # gregex/full-stop.not-newline, gregex/full-stop.crlf-lone-halves
        if position < machine.end and not machine.subject.startswith(newlines, position, machine.end):
            machine.position = position + 1
            return then
        return None

    return not_newline


def _line_break(builder: Builder, node: LineBreak, then: Step) -> Step:
    singles = tuple(node.singles)

    def line_break(machine: Machine) -> Step | None:
        # CR LF is a unit: no choice is left for CR alone (gregex/newline-sequences.crlf-is-indivisible).
        if machine.subject.startswith("\r\n", machine.position, machine.end):
            machine.position += 2
        elif machine.subject.startswith(singles, machine.position, machine.end):
            machine.position += 1
        else:
            return None
        return then

    return line_break


def _segment(builder: Builder, node: Segment, then: Step) -> Step:
    def segment(machine: Machine) -> Step | None:
        # pcre2/clusters.at-least-one
        if machine.position >= machine.end:
            return None
        end = node.end_from(machine.subject, machine.position)
        if end is None:
            return None
        machine.spend(_STEPS_TO_CLASSIFY * (end - machine.position))
        machine.position = min(end, machine.end)
        return then

    return segment


def _code_unit(builder: Builder, node: CodeUnit, then: Step) -> Step:
    # The position stays before a character until all of its bytes have been taken.
    progress = builder.register(CodeUnit)

    def code_unit(machine: Machine) -> Step | None:
        position = machine.position
        if position >= machine.end:
            return None
        width = len(machine.subject[position].encode(errors="surrogatepass"))
        # gregex/single-byte.splits-characters
        if width > 1:
            machine.leave_open("split-character")
        inside, taken = machine.registers[progress] or (position, 0)
        taken = taken + 1 if inside == position else 1
        machine.set_register(progress, None if taken == width else (position, taken))
        machine.position += taken == width
        return then

    return code_unit


def first_set_span(machine: Machine, groups: tuple[int, ...]) -> Span | None:
    # pcre2/names.duplicate-reference
    return next(filter(None, map(machine.registers.__getitem__, groups)), None)


def _takes_folded(machine: Machine, text: str, fold: Callable[[str], str]) -> bool:
    """perl/classes.long-folds: consumes whole characters whose folding is that of the text."""
    machine.spend(len(text))
    wanted, offset = "".join(map(fold, text)), 0
    while offset < len(wanted):
        if machine.position >= machine.end:
            return False
        found = fold(machine.subject[machine.position])
        if not wanted.startswith(found, offset):
            return False
        offset += len(found)
        machine.position += 1
    return True


def _backreference(builder: Builder, node: Backreference, then: Step) -> Step:
    partners, fold = node.partners, node.fold

    def backreference(machine: Machine) -> Step | None:
        span = first_set_span(machine, node.groups)
        if span is None:
            return None  # gregex/back-references.unset-fails
        if fold:
            return then if _takes_folded(machine, machine.subject[span[0] : span[1]], fold) else None
        end = machine.position + span[1] - span[0]
        if end > machine.end:
            return None
        wanted, found = machine.subject[span[0] : span[1]], machine.subject[machine.position : end]
        machine.spend(len(wanted) // 16)
        # gregex/back-references.same-text, gregex/back-references.case-at-reference
        if wanted == found or (
            partners and all(b in partners(a) for a, b in zip(wanted, found, strict=True))
        ):
            machine.position = end
            return then
        return None

    return backreference


STEP_MAKERS: StepMakers = {
    Literal: _literal,
    OneOf: _one_of,
    FoldedText: _folded_text,
    NotNewline: _not_newline,
    LineBreak: _line_break,
    Segment: _segment,
    CodeUnit: _code_unit,
    Backreference: _backreference,
}
