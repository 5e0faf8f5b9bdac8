"""Strings that a pattern is likely to match, made by taking one random way through its tree.

Nothing here needs to be exact: a string that just fails to match is as good a question.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable
from math import floor
from typing import Any

from regexam.fuzz.dice import Roll, between, chance, pick
from regexam.fuzz.grammar.alphabets import (
    askable_part,
    awkward_character,
    highest,
    nearest_character,
    odd_character,
)
from regexam.reference_engine import tree
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.unicode import VERSIONS, database

_Visitor = Callable[["Sampler", Any], None]

_LONGEST = 300
# Past this length, repeats take their minimum and calls are left out.
_LONG_ENOUGH = 7
_MOST_CALLS = 4
_MOST_MEMBERS = 6
_FIRST_BOUNDS, _FAR_BOUNDS = 10, 2
_TABLE_ENDS = (0xFF, 0x100)
_LINE_BREAKS = ("\n", "\r", "\r\n", "\x0b", "\x0c", "\x85")
_CLUSTERS = ("e\u0301", "\r\n", "\U0001f468\u200d\U0001f469", "\U0001f1e6\U0001f1e7", "\u1100\u1161\u11a8")
_NOTABLE = (tree.Repeat, tree.Capture, tree.Alternation, tree.Call, tree.OneOfStrings)
_AFTER_NEWLINE = (tree.Place.LINE_START, tree.Place.LINE_START_EVEN_AT_END)
_BEFORE_NEWLINE = (
    tree.Place.LINE_END,
    tree.Place.LAST_LINE_END_OR_FINAL_NEWLINE,
    tree.Place.SUBJECT_END_OR_FINAL_NEWLINE,
)


class Sampler:
    """`letters` are the pattern's own. `nearby` gathers characters at the edges of its sets."""

    def __init__(self, pattern: tree.Pattern, mode: Mode, roll: Roll) -> None:
        self._pattern = pattern
        self._mode = mode
        self._roll = roll
        self._groups: dict[int, tree.Node] = {0: pattern.root}
        self._bounds: dict[tree.Node, list[tuple[int, ...]]] = {}
        self._members: dict[tree.Node, list[str]] = {}
        self._strings: dict[tree.Node, list[str]] = {}
        self.letters: list[str] = []
        self.nearby: list[str] = []
        # Roughly the power of the subject's length that a failing attempt may cost.
        self.degree = 0
        self._survey([pattern.root], 1)
        self.letters = list(askable_part("".join(self.letters), mode) or "ab")
        self._text: list[str] = []
        self._captured: dict[int, list[str]] = {}
        # What assertions want to see, and where it starts; it is written over the text at the end.
        self._overlays: list[tuple[int, list[str]]] = []
        self._looks_behind = self._awkward = False
        self._calls = 0
        self._stretch = 0
        # Where in the text each set has put its character.
        self._places: list[tuple[int, tree.OneOf]] = []

    def sample(self, awkward: bool = False, stretch: int = 0) -> str:
        """If `awkward`, its sets give the members that engines most often get wrong.

        With a `stretch` of 1 or -1, its repeats go once past their maximum or fall short of their minimum.
        """
        self._awkward, self._stretch = awkward, stretch
        self._places.clear()
        text = self._text = []
        self._captured.clear()
        self._overlays.clear()
        self._calls = 0
        self._visit(self._pattern.root)
        shift = 0
        for start, wanted in self._overlays:
            missing = max(0, -(start + shift))
            text[:0] = wanted[:missing]
            shift += missing
            text[start + shift : start + shift + len(wanted)] = wanted
        whole = "".join(text)
        return whole if whole.isascii() else askable_part(whole, self._mode)

    def at_edges(self, most: int) -> list[str]:
        """One sample again and again, with a set's character changed to one just inside or outside it."""
        self.sample()
        text, roll, found = self._text, self._roll, []
        if places := [(at, node) for at, node in self._places if at < len(text)]:
            codes = {node: self._edges_of(node) for _, node in places}
            for _ in range(most):
                at, node = pick(roll, places)
                if left := codes[node]:
                    char = nearest_character(left.pop(int(roll() * len(left))), self._mode)
                    found.append(askable_part("".join([*text[:at], char, *text[at + 1 :]]), self._mode))
        return found

    def _edges_of(self, node: tree.OneOf) -> list[int]:
        """On both sides of each bound. Of a set with very many, the first and a run from anywhere."""
        edges = {*_TABLE_ENDS}
        for bounds in self._bounds_of(node):
            usable = bisect_right(bounds, highest(self._mode) + 1)
            far = int(usable * self._roll())
            for bound in bounds[: min(usable, _FIRST_BOUNDS)] + bounds[far : far + _FAR_BOUNDS]:
                edges.update((bound - 1, bound))
        return sorted(edges)

    def _survey(self, nodes: Iterable[tree.Node], weight: int) -> None:
        for node in nodes:
            if type(node) is tree.Literal:
                self.letters.append(node.spellings[0])
                continue
            if (kind := type(node)) not in _VISITORS:
                # A family's own node is treated as the one that it derives from.
                _VISITORS[kind] = next(filter(None, map(_VISITORS.get, kind.__mro__)))
            is_loop = isinstance(node, _NOTABLE) and self._note(node, weight)
            if children := node.children():
                self._survey(children, 3 if is_loop else weight)

    def _note(self, node: tree.Node, weight: int) -> bool:
        """True for a repeat that may run long."""
        if isinstance(node, tree.Repeat):
            is_loop = node.maximum is None or node.maximum > 5
            self.degree += weight * is_loop
            return is_loop
        if isinstance(node, tree.Capture):
            self._groups.setdefault(node.number, node.body)
        elif isinstance(node, tree.Alternation):
            self.degree += weight - 1
        elif isinstance(node, tree.Call):
            self.degree += 2
        elif isinstance(node, tree.OneOfStrings):
            self._strings[node] = sorted(node.strings)
            self.letters += self._strings[node][-1]
            self.degree += weight - 1
        return False

    def _visit(self, node: tree.Node) -> None:
        _VISITORS[type(node)](self, node)

    def _children(self, node: tree.Node) -> None:
        for child in node.children():
            # Most nodes are plain letters.
            if type(child) is tree.Literal and len(child.spellings) == 1:
                self._text.append(child.spellings)
            else:
                _VISITORS[type(child)](self, child)

    def _alternation(self, node: tree.Alternation) -> None:
        self._visit(pick(self._roll, node.branches))

    def _literal(self, node: tree.Literal) -> None:
        spellings = node.spellings
        self._text.append(spellings if len(spellings) == 1 else pick(self._roll, spellings))

    def _folded_text(self, node: tree.FoldedText) -> None:
        """As it is written, or folded, with or without one character for several."""
        if chance(self._roll, 0.4):
            self._children(node)
            return
        text = node.folded
        if node.joins and chance(self._roll, 0.7):
            offset, length = pick(self._roll, sorted(node.joins))
            several = text[offset : offset + length]
            single = database(VERSIONS[-1]).multi_folds.get(several, "")
            text = text[:offset] + (pick(self._roll, single) if single else several) + text[offset + length :]
        self._text += askable_part(text, self._mode)

    def _one_of(self, node: tree.OneOf) -> None:
        known, text = self._members.setdefault(node, []), self._text
        # Finding a member is the dearest part of a sample, so those that were found are used again.
        is_spent = len(known) >= _MOST_MEMBERS or (len(known) > 1 and self._roll() >= 0.5)
        if is_spent and (not self._awkward or len(text) > _LONG_ENOUGH):
            char = known[floor(self._roll() * len(known))]
        else:
            known.append(char := self._new_member(node))
        self._places.append((len(text), node))
        text.append(char)

    def _new_member(self, node: tree.OneOf) -> str:
        for attempt in range(12 if self._awkward else 5):
            is_awkward = self._awkward and attempt < 8
            char = awkward_character(self._roll, self._mode) if is_awkward else self._candidate(node)
            if char in node.members:
                return char
        starts = (nearest_character(code, self._mode) for some in self._bounds_of(node) for code in some[:2])
        return next((start for start in starts if start in node.members), char)

    def _one_of_strings(self, node: tree.OneOfStrings) -> None:
        if chance(self._roll, 0.25):
            self._one_of(node)
        else:
            self._text += pick(self._roll, self._strings[node])

    def _bounds_of(self, node: tree.OneOf) -> list[tuple[int, ...]]:
        if node not in self._bounds:
            self._bounds[node] = [ranges.bounds for ranges in node.members.ranges_named() if ranges.bounds]
        return self._bounds[node]

    def _candidate(self, node: tree.OneOf) -> str:
        roll = self._roll
        kind = roll()
        if kind < 0.35:
            return pick(roll, self.letters)
        if kind >= 0.9 or not (named := self._bounds_of(node)):
            return odd_character(roll, self._mode)
        bounds = pick(roll, named)
        usable = bisect_right(bounds, highest(self._mode) + 1)
        # A Unicode property has hundreds of ranges, and the low ones are those in tables and bitmaps.
        index = int(usable * (roll() ** 3 if usable > 60 else roll()))
        if kind < 0.8:
            code = bounds[index] - chance(roll, 0.5)
        else:
            code = between(roll, bounds[index & ~1], bounds[index | 1] - 1)
        char = nearest_character(code, self._mode)
        self.nearby.append(char)
        return char

    def _anything(self, _node: tree.Node) -> None:
        kind = self._roll()
        if self._awkward:
            self._text.append(awkward_character(self._roll, self._mode))
        elif kind < 0.75:
            self._text.append(pick(self._roll, self.letters))
        elif kind < 0.85:
            self._text += pick(self._roll, _LINE_BREAKS)
        else:
            self._text.append(odd_character(self._roll, self._mode))

    def _line_break(self, node: tree.LineBreak) -> None:
        self._text += pick(self._roll, ("\n", "\r", "\r\n", *node.singles))

    def _segment(self, node: tree.Segment) -> None:
        if self._mode == "text" and chance(self._roll, 0.4):
            self._text += pick(self._roll, _CLUSTERS)
        else:
            self._anything(node)

    def _anchor(self, node: tree.Anchor) -> None:
        if chance(self._roll, 0.4):
            newline = list(pick(self._roll, self._pattern.newlines))
            if node.place in _AFTER_NEWLINE:
                self._overlays.append((len(self._text) - len(newline), newline))
            elif node.place in _BEFORE_NEWLINE:
                self._overlays.append((len(self._text), newline))

    def _word_boundary(self, _node: tree.WordBoundary) -> None:
        if chance(self._roll, 0.3):
            self._overlays.append((len(self._text) - chance(self._roll, 0.5), [pick(self._roll, " a-_\xe9")]))

    def _capture(self, node: tree.Capture) -> None:
        start = len(self._text)
        self._visit(node.body)
        self._captured[node.number] = self._text[start:]

    def _repeat(self, node: tree.Repeat) -> None:
        text, body = self._text, node.body
        visit = _VISITORS[type(body)]
        for done in range(self._count(node)):
            length = len(text)
            if length > _LONG_ENOUGH and (length > _LONGEST or (done >= node.minimum and self.degree >= 2)):
                break
            visit(self, body)
            if done > 2 and len(text) == length:
                break

    def _count(self, node: tree.Repeat) -> int:
        if self._stretch:
            most = node.minimum + 2 if node.maximum is None else node.maximum
            return most + 1 if self._stretch > 0 else node.minimum - 1
        kind = self._roll()
        if kind >= 0.94:
            return node.minimum - 1
        if node.maximum is None:
            return node.minimum + (between(self._roll, 4, 20) if kind >= 0.92 else floor(kind * 3.5))
        if kind >= 0.85:
            return node.maximum + 1
        return node.maximum if kind >= 0.6 else min(node.minimum + int(kind * 4), node.maximum)

    def _look(self, node: tree.Look) -> None:
        start = len(self._text)
        self._looks_behind = False
        self._visit(node.body)
        wanted = self._text[start:]
        del self._text[start:]
        if chance(self._roll, 0.3 if node.negated else 0.75):
            self._overlays.append((start - len(wanted) if self._looks_behind else start, wanted))

    def _behind(self, node: tree.Behind) -> None:
        self._visit(node.body)
        self._looks_behind = True

    def _backreference(self, node: tree.Backreference) -> None:
        if node.groups and len(self._text) < _LONGEST:
            for char in self._captured.get(pick(self._roll, node.groups), ()):
                partner = pick(self._roll, node.partners(char)) if node.partners else char
                self._text.append(partner)

    def _call(self, node: tree.Call) -> None:
        self._calls += 1
        if self._calls <= _MOST_CALLS and node.group in self._groups:
            self._visit(self._groups[node.group])

    def _conditional(self, node: tree.Conditional) -> None:
        if chance(self._roll, 0.5):
            self._visit(node.no)
        else:
            self._visit(node.test)
            self._visit(node.yes)


_VISITORS: dict[type, _Visitor] = {
    tree.Node: Sampler._children,
    tree.Alternation: Sampler._alternation,
    tree.Literal: Sampler._literal,
    tree.FoldedText: Sampler._folded_text,
    tree.OneOf: Sampler._one_of,
    tree.OneOfStrings: Sampler._one_of_strings,
    tree.NotNewline: Sampler._anything,
    tree.CodeUnit: Sampler._anything,
    tree.LineBreak: Sampler._line_break,
    tree.Segment: Sampler._segment,
    tree.Anchor: Sampler._anchor,
    tree.WordBoundary: Sampler._word_boundary,
    tree.Capture: Sampler._capture,
    tree.Repeat: Sampler._repeat,
    tree.Look: Sampler._look,
    tree.Behind: Sampler._behind,
    tree.Backreference: Sampler._backreference,
    tree.Call: Sampler._call,
    tree.Conditional: Sampler._conditional,
}
