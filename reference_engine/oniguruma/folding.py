"""Ignoring case where one character folds to several, as ß does to ss.

This works within a string: a run of adjacent caseless literals. The document is silent on it.
"""

from collections.abc import Iterator

from regexam.reference_engine.oniguruma.reader import Reader
from regexam.reference_engine.oniguruma.rewriting import replace_children
from regexam.reference_engine.tree import FoldedText, Greed, Literal, Node, Repeat, Sequence

_LENGTHS = (3, 2)
_LONGEST_WRITTEN_OUT = 100


def fold_strings(reader: Reader, root: Node) -> Node:
    """Puts a FoldedText in place of each string that such a folding touches."""
    if not reader.foldable:
        return root
    # Most patterns lack the letters for any such folding.
    letters = {char for node in reader.foldable for char in reader.unicode.full_fold(node.spellings[0])}
    return _fold(reader, root) if any(map(letters.issuperset, reader.unicode.multi_folds)) else root


def _fold(reader: Reader, node: Node) -> Node:
    # oniguruma-later/lookbehind.lookbehind-folding
    if node in reader.lookbehinds and not reader.dialect.on("lookbehind-folds-to-several"):
        return node
    if isinstance(node, Literal):
        return (_folded_text(reader, [node]) if node in reader.foldable else None) or node
    if isinstance(node, Repeat) and (text := _written_out(reader, node)):
        return text
    if not isinstance(node, Sequence):
        return replace_children(node, lambda child: _fold(reader, child))
    items: list[Node] = []
    for piece in _strings_and_others(reader, node):
        if not isinstance(piece, list):
            items.append(_fold(reader, piece))
        elif text := _folded_text(reader, piece):
            items.append(text)
        else:
            items += piece
    node.items = tuple(items)
    return node


def _written_out(reader: Reader, node: Repeat) -> FoldedText | None:
    """A short string under an exact count, as one longer string."""
    body = reader.without_brackets(node.body)
    items = body.items if isinstance(body, Sequence) else (body,)
    string = [item for item in items if isinstance(item, Literal) and item in reader.foldable]
    is_short = 1 < node.minimum <= _LONGEST_WRITTEN_OUT // len(items)
    if len(string) < len(items) or node.minimum != node.maximum or not is_short:
        return None
    text = _folded_text(reader, string * node.minimum)
    # ruby/differences.caseless-counts
    if text is None or not reader.dialect.on("folding-crosses-counts"):
        return None
    text.span, text.body = node.span, node
    return text


def _strings_and_others(reader: Reader, sequence: Sequence) -> list[list[Literal] | Node]:
    """oniguruma-later/case-folding.folds-stop-at-items"""
    pieces: list[list[Literal] | Node] = []
    for item in _flattened(reader, sequence):
        if not (isinstance(item, Literal) and item in reader.foldable):
            pieces.append(item)
        elif pieces and isinstance(pieces[-1], list) and not _escape_parts(reader, pieces[-1][-1], item):
            pieces[-1].append(item)
        else:
            pieces.append([item])
    return pieces


def _flattened(reader: Reader, sequence: Sequence) -> Iterator[Node]:
    """The items, with (?:...) and {1} seen through. A group that comes first must hold only a string."""
    for item in sequence.items:
        inner = item
        while reader.is_plain_group(inner) or _is_once(inner):
            (inner,) = inner.children()
        if inner is item or not isinstance(inner, Literal | Sequence) or not _strings_merge(reader):
            yield item
        elif isinstance(inner, Literal):
            yield inner
        elif item is not sequence.items[0] or all(part in reader.foldable for part in inner.items):
            yield from _flattened(reader, inner)
        else:
            yield item


def _is_once(node: Node) -> bool:
    return (
        isinstance(node, Repeat) and node.minimum == node.maximum == 1 and node.greed is not Greed.POSSESSIVE
    )


def _escape_parts(reader: Reader, *neighbours: Literal) -> bool:
    return any(reader.text[node.span[0]] == "\\" for node in neighbours) and not _strings_merge(reader)


def _strings_merge(reader: Reader) -> bool:
    """oniguruma-later/case-folding.folds-across-items"""
    return reader.dialect.on("folding-crosses-groups-and-escapes")


def _folded_text(reader: Reader, string: list[Literal]) -> FoldedText | None:
    """oniguruma-later/case-folding.one-to-many, oniguruma-later/case-folding.many-to-one"""
    unicode = reader.unicode
    folds = [unicode.full_fold(node.spellings[0]) for node in string]
    folded = "".join(folds)
    joins = {
        (offset, length)
        for length in _LENGTHS
        for offset in range(len(folded) - length + 1)
        if folded[offset : offset + length] in unicode.multi_folds
    }
    # Which of the pattern's characters each character of `folded` came from; -1 if it stands alone.
    origins = [index if len(fold) > 1 else -1 for index, fold in enumerate(folds) for _ in fold]
    # oniguruma-later/case-folding.folds-not-realigned
    aligned = {
        (offset, length) for offset, length in joins if len(set(origins[offset : offset + length])) == 1
    }
    if not aligned:
        return None
    leftmost = _leftmost_longest(aligned, len(folded))
    if joins != leftmost and reader.dialect.on("foldings-overlap"):
        if joins != aligned:
            reader.leave_open("fold-across-character")
        leftmost = aligned
    span = (string[0].span[0], string[-1].span[1])
    return FoldedText(span, Sequence(span, tuple(string)), folded, frozenset(leftmost), unicode.full_fold)


def _leftmost_longest(joins: set[tuple[int, int]], end: int) -> set[tuple[int, int]]:
    """oniguruma-later/case-folding.overlapping-folds"""
    chosen = set()
    offset = 0
    while offset < end:
        length = next((length for length in _LENGTHS if (offset, length) in joins), 1)
        if length > 1:
            chosen.add((offset, length))
        offset += length
    return chosen
