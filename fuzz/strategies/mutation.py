"""Edits a pattern as a tree, by splicing text at the spans of its nodes."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import compress, count
from operator import ne
from typing import NamedTuple

from regexam.conformance.questions import Request
from regexam.fuzz.dice import Roll, chance, pick
from regexam.fuzz.grammar.alphabets import askable_part
from regexam.fuzz.grammar.swarm import Swarm
from regexam.reference_engine import tree
from regexam.reference_engine.compiler import parse_pattern
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import PatternError
from regexam.reference_engine.flags import Mode

# Longer patterns are slow to ask and to shrink, and seldom show more.
LONGEST_PARENT = 80
_SINGLES = (tree.Literal, tree.OneOf, tree.NotNewline, tree.LineBreak, tree.Segment)


class _Outline(NamedTuple):
    """Where a pattern can be edited, and what a new piece of it may refer to."""

    nodes: list[tree.Span]
    singles: list[tree.Span]
    quantifiers: list[tree.Span]
    members: list[tree.Span]
    letters: str
    groups: int
    names: list[str]

    def before(self, place: int) -> "_Outline":
        """What still holds after an edit at that place."""
        nodes, singles, quantifiers, members = ([one for one in each if one[1] <= place] for each in self[:4])
        return _Outline(nodes, singles, quantifiers, members, *self[4:])


class Mutator:
    """`donors` lend their subtrees."""

    def __init__(self, dialect: Dialect, donors: Sequence[Request]) -> None:
        self._dialect = dialect
        self._donors = [donor for donor in donors if donor.pattern.isascii()]
        self._outline = lru_cache(maxsize=4096)(self._read_outline)

    def mutated(self, parent: Request, swarm: Swarm, roll: Roll) -> Request:
        """One to three edits away. It keeps a few of the parent's subjects."""
        text = parent.pattern
        outline, last = None, text
        for _ in range(pick(roll, (1, 1, 1, 2, 2, 3))):
            # Parsing is dear, so a further edit goes in front of the last one if there is room.
            outline = outline and outline.before(_first_difference(last, text))
            if not (outline and outline.nodes):
                outline = self._outline(text, parent.flags, parent.mode)
            if outline is None or chance(roll, 0.04):
                text = swarm.damaged(text)
                break
            last, text = text, self._edited(text, outline, swarm, roll)
        flags = parent.flags
        if chance(roll, 0.4):
            flags = swarm.flags(text, [flag for flag in flags if chance(roll, 0.7)])
        return Request(text, flags, parent.mode, parent.subjects[:4], parent.operation)

    def _edited(self, text: str, outline: _Outline, swarm: Swarm, roll: Roll) -> str:
        alphabet = outline.letters if outline.letters and chance(roll, 0.7) else swarm.alphabet

        def new(symbol: str, body: str | None = None) -> str:
            forced = None if body is None else {"branches": (body,)}
            return swarm.fragment(symbol, alphabet, outline.groups, outline.names, forced)

        def replaced(spans: list[tree.Span], symbol: str) -> str:
            start, end = pick(roll, spans)
            return text[:start] + new(symbol) + text[end:]

        start, end = pick(roll, outline.nodes)
        before, old, after = text[:start], text[start:end], text[end:]
        match int(roll() * 16):
            case 0 | 1 if outline.singles:
                return replaced(outline.singles, "single")
            case 2 | 3 if outline.quantifiers:
                return replaced(outline.quantifiers, "quantifier")
            case 4 if outline.members:
                return replaced(outline.members, "members")
            case 5:
                return before + after
            case 6:
                return before + old + old + after
            case 7:
                return before + new("group", old) + after
            case 8 | 9:
                body = old if (start, end) in outline.singles else new("group", old)
                return before + body + new("quantifier") + after
            case 10:
                either = (old, new("sequence")) if chance(roll, 0.5) else (new("sequence"), old)
                return before + new("group", new("or").join(either)) + after
            case 11:
                return before + new("lead") + old + after
            case 12:
                return before + old + new("piece") + after
            case 13:
                return before + self._borrowed(roll) + after
            case 14:
                return before + old + self._borrowed(roll) + after
            case _:
                return before + new("piece") + after

    def _borrowed(self, roll: Roll) -> str:
        if not self._donors:
            return ""
        donor = pick(roll, self._donors)
        outline = self._outline(donor.pattern, donor.flags, donor.mode)
        return donor.pattern[slice(*pick(roll, outline.nodes))] if outline else ""

    def _read_outline(self, text: str, flags: tuple[str, ...], mode: Mode) -> _Outline | None:
        try:
            pattern = parse_pattern(text, self._dialect, flags, mode)
        except PatternError:
            return None
        nodes = list(tree.walk(pattern.root))
        letters = "".join([node.spellings[0] for node in nodes if isinstance(node, tree.Literal)])
        return _Outline(
            nodes=[node.span for node in nodes],
            singles=[node.span for node in nodes if isinstance(node, _SINGLES)],
            quantifiers=[
                (node.body.span[1], node.span[1]) for node in nodes if isinstance(node, tree.Repeat)
            ],
            members=[span for node in nodes if isinstance(node, tree.OneOf) for span in node.member_spans],
            letters=askable_part(letters, mode),
            groups=pattern.group_count,
            names=list(pattern.names),
        )


def _first_difference(old: str, new: str) -> int:
    return next(compress(count(), map(ne, old, new)), min(len(old), len(new)))
