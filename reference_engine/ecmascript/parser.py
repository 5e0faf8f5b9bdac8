"""Pattern, Disjunction, Alternative, Term and Atom."""

from regexam.reference_engine.charset import EVERYTHING
from regexam.reference_engine.ecmascript.case import literal
from regexam.reference_engine.ecmascript.class_sets import read_set_class
from regexam.reference_engine.ecmascript.classes import read_class
from regexam.reference_engine.ecmascript.escapes import read_escape
from regexam.reference_engine.ecmascript.groups import read_group
from regexam.reference_engine.ecmascript.quantifiers import read_quantifier, repeated
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.ecmascript.sets import LINE_TERMINATORS
from regexam.reference_engine.tree import (
    Alternation,
    Anchor,
    Node,
    NotNewline,
    OneOf,
    Pattern,
    Place,
    Sequence,
)


def read_pattern(reader: Reader) -> Pattern:
    root = _disjunction(reader)
    if not reader.at_end():
        reader.fail("unmatched-closer", "unmatched closing parenthesis")
    for check in reader.deferred:
        check()
    return Pattern(
        reader.source,
        root,
        reader.group_count,
        reader.flags,
        names=reader.names,
        # ecmascript/assertions.line-terminators
        newlines=tuple(LINE_TERMINATORS),
        notes=reader.source_notes(),
    )


def _disjunction(reader: Reader) -> Node:
    start, outer = reader.position, reader.branches
    branches = []
    while True:
        reader.branches = (*outer, (start, reader.position))
        branches.append(_alternative(reader))
        if not reader.take("|"):
            break
        reader.note("alternation", reader.position - 1)
    reader.branches = outer
    # ecmascript/alternatives.left-first
    return Alternation(reader.since(start), tuple(branches)) if branches[1:] else branches[0]


def _alternative(reader: Reader) -> Node:
    begin = reader.position
    terms: list[Node] = []
    while reader.peek() not in "|)":
        start = reader.position
        if quantifier := read_quantifier(reader):
            # ecmascript/syntax.quantifier-needs-atom, ecmascript/annex-b.braced-quantifier
            if not terms:
                reader.fail("nothing-to-repeat", "there is nothing to repeat", start)
            terms[-1] = repeated(reader, terms[-1], quantifier, start)
        else:
            terms.append(_atom_or_assertion(reader))
    return terms[0] if len(terms) == 1 else Sequence(reader.since(begin), tuple(terms))


def _atom_or_assertion(reader: Reader) -> Node:
    start = reader.position
    match char := reader.next():
        case "\\":
            return read_escape(reader, start)
        case "(":
            return read_group(reader, start, _disjunction)
        case "[":
            return read_set_class(reader, start) if reader.sets_mode else read_class(reader, start)
        case ".":
            reader.note("dot", start)
            # ecmascript/characters.dot, ecmascript/characters.dot-all
            span = reader.since(start)
            return OneOf(span, EVERYTHING) if "dotall" in reader.flags else NotNewline(span)
        case "^":
            reader.note("circumflex", start)
            # ecmascript/assertions.start, ecmascript/assertions.line-start
            place = Place.LINE_START_EVEN_AT_END if "multiline" in reader.flags else Place.FIRST_LINE_START
            return Anchor(reader.since(start), place)
        case "$":
            reader.note("dollar", start)
            # ecmascript/assertions.end, ecmascript/assertions.line-end
            place = Place.LINE_END if "multiline" in reader.flags else Place.LAST_LINE_END
            return Anchor(reader.since(start), place)
    reader.note("literal", start)
    # ecmascript/syntax.syntax-characters, ecmascript/annex-b.lone-brackets
    if char in "]{}" and not reader.annex_allows("lone-brackets-are-literal"):
        reader.fail(
            "unfinished-bound" if char == "{" else "unmatched-closer", f"{char} needs a backslash", start
        )
    return literal(reader, char, start)
