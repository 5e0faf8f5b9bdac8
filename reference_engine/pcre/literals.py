"""Characters that stand for themselves, and for their other cases where case is ignored.

With multi-character-folding, adjacent ones are compared as one folded text (perl/classes.long-folds).
"""

from functools import cache
from itertools import groupby, pairwise

from regexam.reference_engine.charset import MAX_CODE_POINT
from regexam.reference_engine.pcre.sets import case_partners, folds_by_unicode
from regexam.reference_engine.pcre.state import Fold, ParseState
from regexam.reference_engine.tree import Alternation, Fail, FoldedText, Group, Literal, Node, OneOf, Sequence
from regexam.reference_engine.unicode import Database

_LONGEST_FOLDING = 3
# What an engine may see through, so that the letters on its two sides become one text.
_TRANSPARENT = ("non-capturing-group", "class", "options", "branch-reset", "extended-class", "repeat")


def literal(state: ParseState, code: int, start: int) -> Node:
    span = (start, state.position)
    if code > MAX_CODE_POINT:
        return Group(span, Fail(span))
    char = chr(code)
    if char in "\r\n":
        state.has_cr_or_lf = True
    partners = case_partners(state) if "caseless" in state.options else None
    if partners is None:
        return Literal(span, char)
    node = Literal(span, partners(char))
    if fold := full_fold(state):
        state.foldable[node] = fold
    return node


def full_fold(state: ParseState) -> Fold | None:
    """Where case is ignored: the folding, if one character may match several."""
    if not (folds_by_unicode(state) and state.dialect.on("multi-character-folding")):
        return None
    return _folding(state.unicode, "caseless_restrict" in state.options)


@cache
def _folding(unicode: Database, keeps_ascii_apart: bool) -> Fold:
    def restricted(char: str) -> str:
        """perl/modifiers.character-sets: nothing beyond ASCII matches anything in it."""
        folded = unicode.full_fold(char)
        if char.isascii() or not any(each.isascii() for each in folded):
            return folded
        if folded == "ss":
            return "\u017f\u017f"
        return min(
            each
            for each in unicode.multi_folds.get(folded) or unicode.case_partners(char)
            if not each.isascii()
        )

    return restricted if keeps_ascii_apart else unicode.full_fold


def joined(state: ParseState, items: list[Node]) -> list[Node]:
    """Puts a FoldedText in place of each run of literals that such a folding touches."""
    found: list[Node] = []
    for fold, run in groupby(items, state.foldable.get):
        literals = list(run)
        if fold is not None:
            folded = "".join(fold(node.spellings[0]) for node in literals if isinstance(node, Literal))
            state.folded_runs.append(folded)
            if text := _folded_text(state, literals, folded, fold):
                literals = [text]
        found += literals
    return found


def _folded_text(state: ParseState, literals: list[Node], folded: str, fold: Fold) -> FoldedText | None:
    targets = _long_foldings(state.unicode, fold)
    lengths = range(2, _LONGEST_FOLDING + 1)
    places = ((offset, length) for length in lengths for offset in range(len(folded) - length + 1))
    joins = frozenset(
        (offset, length) for offset, length in places if folded[offset : offset + length] in targets
    )
    if not joins:
        return None
    span = (literals[0].span[0], literals[-1].span[1])
    body = literals[0] if len(literals) == 1 else Sequence(span, tuple(literals))
    return FoldedText(span, body, folded, joins, fold)


@cache
def _long_foldings(unicode: Database, fold: Fold) -> frozenset[str]:
    return frozenset(folded for chars in unicode.multi_folds.values() if len(folded := fold(chars[0])) > 1)


def with_long_foldings(state: ParseState, node: OneOf, listed: str) -> Node:
    """A class also matches what a character that it lists by itself folds to. The longest is tried first."""
    fold = full_fold(state) if "caseless" in state.options else None
    if fold is None:
        return node
    state.folded_runs += map(fold, listed)
    long = {fold(char): char for char in listed if len(fold(char)) > 1}
    texts = [
        _folded_text(state, [Literal(node.span, long[folded])], folded, fold)
        for folded in sorted(long, key=len, reverse=True)
    ]
    return Group(node.span, Alternation(node.span, (*filter(None, texts), node))) if texts else node


def shortest_match(node: FoldedText) -> int:
    """The fewest characters that can match it."""
    fewest = [0]
    for end in range(1, len(node.folded) + 1):
        starts = (
            end - length for length in range(2, _LONGEST_FOLDING + 1) if (end - length, length) in node.joins
        )
        fewest.append(1 + min(fewest[start] for start in (end - 1, *starts)))
    return fewest[-1]


def leave_split_foldings_open(state: ParseState) -> None:
    """The manual promises no folding across a group, a class or a quantifier, and engines do some."""
    runs = state.folded_runs
    if len(runs) < 2 or not any(code in _TRANSPARENT for code, _ in state.notes):
        return
    ends, starts, unicode = {run[-1] for run in runs}, {run[0] for run in runs}, state.unicode

    def is_split(char: str) -> bool:
        return any(left in ends and right in starts for left, right in pairwise(unicode.full_fold(char)))

    state.open_characters["split-folding"] = is_split
