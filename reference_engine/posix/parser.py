"""The grammar that both syntaxes share: branches of pieces, each an atom and perhaps a repeat."""

from abc import ABC, abstractmethod
from typing import ClassVar

from regexam.reference_engine.charset import chars
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.posix.brackets import read_bracket
from regexam.reference_engine.posix.escapes import read_unportable_escape
from regexam.reference_engine.posix.reader import PosixPattern, Reader
from regexam.reference_engine.rules.posix import PORTABLE_LENGTH
from regexam.reference_engine.scanner import DIGITS, decimal
from regexam.reference_engine.tree import (
    Alternation,
    Anchor,
    Backreference,
    Capture,
    Empty,
    Greed,
    Node,
    OneOf,
    Place,
    Repeat,
    Sequence,
    WordBoundary,
)

_COUNTS: dict[str, tuple[int, int | None]] = {"*": (0, None), "+": (1, None), "?": (0, 1)}
_NUL = chars("\0")
# What a dot leaves out: a newline or not, and NUL or not.
_DOTS = {left_out: ~chars(left_out) for left_out in ("", "\n", "\0", "\n\0")}


class Parser(ABC):
    # What stands before each of ( ) { } | + ? where it is an operator.
    ESCAPE: ClassVar[str]
    # The characters that a backslash makes ordinary in every engine.
    SPECIAL: ClassVar[str]

    def __init__(self, reader: Reader) -> None:
        self.reader = reader
        self.open_groups = 0
        self.nesting = 0
        self.stacked_repeats = 0
        self.group_count = 0
        # A back reference can name only groups 1 to 9, and these sets hold no others.
        self.closed_groups: set[int] = set()
        self.groups_in_other_branches: set[int] = set()
        self.early_references: list[Backreference] = []

    @abstractmethod
    def sees_bar(self) -> bool: ...

    @abstractmethod
    def next_repeat(self) -> str:
        """Which of * + ? { comes next as an operator, or "" if none does."""

    @abstractmethod
    def atom(self, first_in_branch: bool) -> Node: ...

    @abstractmethod
    def allows_stacking(self, operator: str) -> bool:
        """Whether a + or a ? may follow another repeat."""

    def sees_close(self) -> bool:
        return self.open_groups > 0 and self.reader.sees(self.ESCAPE + ")")

    def takes_lazy_mark(self) -> bool:
        return False

    def has_back_references(self) -> bool:
        return True

    def parse(self) -> PosixPattern:
        reader = self.reader
        self._check_length()
        root = self._alternation()
        for reference in self.early_references:
            if reference.groups[0] > self.group_count:
                reader.fail(
                    "missing-group", "back reference to a group that does not exist", reference.span[0]
                )
            reader.fail(
                "early-reference",
                "back reference before its group ends",
                reference.span[0],
                "early-back-reference",
            )
        return PosixPattern(
            reader.text,
            root,
            self.group_count,
            reader.flags,
            open_points=reader.open_points,
            notes=reader.notes,
            open_on_chars=reader.open_on_chars,
        )

    def _check_length(self) -> None:
        """posix/length.no-limit"""
        reader = self.reader
        size = len(reader.text.encode() if reader.mode == "text" else reader.text)
        if size > PORTABLE_LENGTH:
            reader.unportable("longest-pattern")
            if size > (longest := reader.dialect.number("longest-pattern")) > 0:
                reader.fail("pattern-too-long", f"pattern is longer than {longest} bytes", 0)

    def _alternation(self) -> Node:
        reader, start = self.reader, self.reader.position
        closed_before = set(self.closed_groups)
        branches = [self._branch()]
        while self.sees_bar():
            reader.take(self.ESCAPE + "|")
            reader.note(
                "escaped-alternation" if self.ESCAPE else "alternation",
                reader.position - len(self.ESCAPE + "|"),
            )
            self.groups_in_other_branches |= self.closed_groups - closed_before
            branches.append(self._branch())
        self.groups_in_other_branches &= closed_before
        return branches[0] if len(branches) == 1 else Alternation(reader.span_from(start), tuple(branches))

    def _branch(self) -> Node:
        reader, start = self.reader, self.reader.position
        pieces: list[Node] = []
        while not (reader.at_end() or self.sees_bar() or self.sees_close()):
            if reader.sees("\\Q") and reader.dialect.on("quoting"):
                pieces += self._quoted()
            else:
                pieces.append(self._piece(self.atom(not pieces)))
        if not pieces and not reader.allows("empty-branches"):
            reader.fail("forbidden-emptiness", "empty branch" if reader.text else "empty pattern")
        return pieces[0] if len(pieces) == 1 else Sequence(reader.span_from(start), tuple(pieces))

    def _quoted(self) -> list[Node]:
        """The quoted characters, then their closing mark, which is what a following repeat repeats."""
        reader = self.reader
        pieces: list[Node] = [Empty((reader.position, reader.position + 2))]
        reader.take("\\Q")
        reader.note("quoting", reader.position - 2)
        if reader.at_end():
            reader.leave_open("quote-of-nothing")
        while not (reader.at_end() or reader.sees("\\E")):
            start = reader.position
            pieces.append(reader.literal(reader.next(), start))
            reader.note("quoted-literal", start)
        start = reader.position
        reader.take("\\E")
        return [*pieces, self._piece(Empty(reader.span_from(start)))]

    def _piece(self, atom: Node) -> Node:
        reader, piece = self.reader, atom
        just_repeated = False
        while (operator := self.next_repeat()) and self.is_repeatable(atom, operator):
            if just_repeated:
                self._check_stacking(operator)
            self.stacked_repeats += piece is not atom
            if self.stacked_repeats > MAX_NESTING:
                reader.fail("nested-too-deeply", f"more than {MAX_NESTING} repeats of repeats")
            start = reader.position
            reader.take(operator if operator == "*" else self.ESCAPE + operator)
            minimum, maximum = self._bound() if operator == "{" else _COUNTS[operator]
            reader.note("repeat", start)
            just_repeated = not self.takes_lazy_mark()
            if not just_repeated:
                reader.note("lazy-repeat", start)
            greed = Greed.GREEDY if just_repeated != ("ungreedy" in reader.options) else Greed.LAZY
            piece = Repeat(reader.span_from(atom.span[0]), piece, minimum, maximum, greed)
        return piece

    def is_repeatable(self, atom: Node, operator: str) -> bool:
        if isinstance(atom, Anchor | WordBoundary) and self.reader.text[atom.span[0]] in "^\\":
            return self.reader.allows("repeatable-assertions")
        return True

    def _check_stacking(self, operator: str) -> None:
        """posix/pieces.single-repeat"""
        if operator in "+?":
            allowed = self.allows_stacking(operator)
        else:
            allowed = self.reader.allows("star-after-repeat" if operator == "*" else "bound-after-repeat")
        if not allowed:
            self.reader.fail("stacked-repeat", "a repeat cannot follow another")

    def _bound(self) -> tuple[int, int | None]:
        reader, start = self.reader, self.reader.position
        minimum = maximum = reader.take_decimal()
        if minimum is None and reader.sees(",") and reader.dialect.on("bound-without-minimum"):
            minimum = 0
        if reader.take(","):
            maximum = reader.take_decimal()
        if minimum is None or not reader.take(self.ESCAPE + "}"):
            reader.fail("unfinished-bound", "malformed bound", open_point="malformed-bound")
        if maximum is not None and minimum > maximum:
            reader.fail("bounds-out-of-order", "the bound's minimum exceeds its maximum", start)
        largest = reader.dialect.number("largest-bound")
        if (maximum or minimum) > largest:
            reader.unportable("largest-bound")
            reader.fail("bound-too-large", f"the bound exceeds {largest}", start)
        return minimum, maximum

    def capture(self, start: int) -> Capture:
        """The opening parenthesis at `start` has been read."""
        reader = self.reader
        reader.note("capture-group", start)
        self.group_count = number = self.group_count + 1
        if reader.sees(self.ESCAPE + ")") and not reader.allows("empty-groups"):
            reader.fail("forbidden-emptiness", "empty group", start)
        body = self.group_body(start)
        if number <= 9:
            self.closed_groups.add(number)
        return Capture(reader.span_from(start), body, number)

    def group_body(self, start: int) -> Node:
        reader, closer = self.reader, self.ESCAPE + ")"
        self.open_groups += 1
        is_empty = reader.at_end() or reader.sees(closer)
        body = Empty(reader.span_from(reader.position)) if is_empty else self.nested_alternation(start)
        self.open_groups -= 1
        if not reader.take(closer):
            reader.fail("unclosed-group", f"{self.ESCAPE}( has no {closer}", start)
        return body

    def nested_alternation(self, start: int) -> Node:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            self.reader.fail("nested-too-deeply", f"groups are nested more than {MAX_NESTING} deep", start)
        body = self._alternation()
        self.nesting -= 1
        return body

    def anchor(self) -> Anchor:
        """posix/atoms.caret, posix/atoms.dollar"""
        reader, start = self.reader, self.reader.position
        multiline = "multiline" in reader.options
        if reader.next() == "^":
            place = Place.LINE_START_EVEN_AT_END if multiline else Place.FIRST_LINE_START
        else:
            place = Place.LINE_END if multiline else Place.LAST_LINE_END
        reader.note("circumflex" if reader.text[start] == "^" else "dollar", start)
        return Anchor(reader.span_from(start), place)

    def common_atom(self) -> Node:
        """The atoms that are spelt alike in both syntaxes."""
        reader, start = self.reader, self.reader.position
        if reader.sees("["):
            return read_bracket(reader)
        char = reader.next()
        if char == ".":
            reader.note("dot", start)
            newline = "\n" if "multiline" in reader.options else ""
            nul = "" if reader.allows_for("dot-matches-nul", _NUL) else "\0"
            return OneOf(reader.span_from(start), _DOTS[newline + nul])
        if char != "\\":
            reader.note("literal", start)
            return reader.literal(char, start)
        char = reader.next() or reader.fail("trailing-backslash", "the pattern ends with a backslash", start)
        reader.note("escape", start)
        if char in self.SPECIAL:
            return reader.literal(char, start)
        if char in DIGITS and char != "0" and self.has_back_references():
            return self._back_reference(decimal(char), start)
        return read_unportable_escape(reader, char, start)

    def _back_reference(self, group: int, start: int) -> Backreference:
        self.reader.note("back-reference", start)
        reference = Backreference(self.reader.span_from(start), (group,), self.reader.case_partners())
        if group not in self.closed_groups:
            self.early_references.append(reference)
        if group in self.groups_in_other_branches:
            self.reader.leave_open("back-reference-to-another-branch")
        return reference
