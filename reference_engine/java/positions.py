r"""^, $, \Z, \b, \b{g} and \X: what they take for a line, a word and a grapheme cluster."""

from functools import partial

from regexam.reference_engine.charset import chars
from regexam.reference_engine.java.nodes import ClusterBoundary, LineAnchor, MarkedWordBoundary
from regexam.reference_engine.java.reader import Reader
from regexam.reference_engine.java.sets import categories, shorthand
from regexam.reference_engine.tree import Anchor, Edge, Node, Place, Segment, WordBoundary
from regexam.reference_engine.unicode import Database
from regexam.reference_engine.unicode.segmentation import is_grapheme_boundary


def circumflex(reader: Reader, start: int) -> Node:
    # java/boundaries.circumflex
    if "multiline" not in reader.options:
        return Anchor(reader.since(start), Place.SUBJECT_START)
    terminators, in_empty_subject = reader.terminators, reader.dialect.on("circumflex-in-empty-subject")

    def holds(subject: str, position: int) -> bool:
        # java/line-terminators.multiline-circumflex, java/line-terminators.circumflex-not-at-end
        if position == len(subject):
            return in_empty_subject and not subject
        return not position or (
            subject[position - 1] in terminators and not _splits(terminators, subject, position)
        )

    return LineAnchor(reader.since(start), Place.LINE_START, holds)


def dollar(reader: Reader, start: int) -> Node:
    if "multiline" in reader.options:
        # java/line-terminators.multiline-dollar
        return LineAnchor(reader.since(start), Place.LINE_END, partial(_ends_line, reader.terminators))
    # java/boundaries.dollar
    if reader.dialect.on("dollar-only-at-end"):
        return Anchor(reader.since(start), Place.SUBJECT_END)
    return last_line_end(reader, start)


def last_line_end(reader: Reader, start: int) -> Node:
    terminators = reader.terminators

    def holds(subject: str, position: int) -> bool:
        # java/boundaries.final-terminator
        left = len(subject) - position
        is_last = left <= 1 or (left == 2 and _splits(terminators, subject, position + 1))
        return is_last and _ends_line(terminators, subject, position)

    return LineAnchor(reader.since(start), Place.SUBJECT_END_OR_FINAL_NEWLINE, holds)


def _ends_line(terminators: str, subject: str, position: int) -> bool:
    if position == len(subject):
        return True
    return subject[position] in terminators and not _splits(terminators, subject, position)


def _splits(terminators: str, subject: str, position: int) -> bool:
    # java/line-terminators.crlf-is-one
    return "\r" in terminators and position > 0 and subject.startswith("\r\n", position - 1)


def word_boundary(reader: Reader, start: int, edge: Edge) -> Node:
    # java/boundaries.word, java/boundaries.not-word, java/boundaries.unicode-word
    span, word = reader.since(start), shorthand(reader, "w")
    if "ucp" in reader.options:
        return WordBoundary(span, word, edge)
    bases = categories(reader.unicode, "L Nd")
    if reader.dialect.on("word-boundary-is-unicode"):
        # java/boundaries.word-of-any-script
        word = bases | chars("_")
    if not reader.dialect.on("marks-continue-words"):
        return WordBoundary(span, word, edge)
    marks = categories(reader.unicode, "Mn")

    def is_in_word(subject: str, index: int) -> bool:
        # java/boundaries.marks
        base = index
        while base > 0 and subject[base] in marks:
            base -= 1
        return subject[base] in (word if base == index else bases)

    def holds(subject: str, position: int) -> bool:
        before = position > 0 and is_in_word(subject, position - 1)
        after = position < len(subject) and is_in_word(subject, position)
        return (before != after) == (edge is Edge.EITHER)

    return MarkedWordBoundary(span, word, edge, holds)


def cluster_boundary(reader: Reader, start: int) -> Node:
    # java/unicode.cluster-boundary
    return ClusterBoundary(reader.since(start), partial(is_grapheme_boundary, reader.unicode))


def cluster(reader: Reader, start: int) -> Node:
    return Segment(reader.since(start), partial(_cluster_end, reader.unicode))


def _cluster_end(unicode: Database, subject: str, start: int) -> int:
    """The text before `start` plays no part (java/unicode.cluster)."""
    rest = subject[start:]
    return start + next(end for end in range(1, len(rest) + 1) if is_grapheme_boundary(unicode, rest, end))
