"""Where anchors and word boundaries hold. Text before the start offset still counts as context."""

from regexam.reference_engine.tree import Anchor, Edge, Place, WordBoundary


def holds(node: Anchor | WordBoundary, subject: str, position: int, flags: frozenset[str]) -> bool:
    before, after = subject[position - 1] if position else "", subject[position : position + 1]
    if isinstance(node, WordBoundary):
        word_before, word_after = bool(before) and before in node.word, bool(after) and after in node.word
        if node.edge is Edge.NEITHER:
            return word_before == word_after
        return word_before != word_after and node.edge is not (Edge.START if word_before else Edge.END)
    match node.place:
        case Place.FIRST_LINE_START:
            return not before and "notbol" not in flags
        case Place.LAST_LINE_END:
            return not after and "noteol" not in flags
        case Place.LINE_START_EVEN_AT_END:
            return before == "\n" if before else "notbol" not in flags
        case Place.LINE_END:
            return after == "\n" if after else "noteol" not in flags
        case place:
            return not (before if place is Place.SUBJECT_START else after)
