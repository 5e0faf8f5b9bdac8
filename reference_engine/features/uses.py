"""From a parser's notes, and its tree if it finished, to every feature that a pattern uses."""

from collections.abc import Iterable, Iterator
from functools import cache

from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.features.shapes import shape_uses
from regexam.reference_engine.features.spellings import REFINERS
from regexam.reference_engine.scanner import LAYOUT
from regexam.reference_engine.tree import Node, Notes, Use

_CONTEXT = 2


def all_uses(text: str, notes: Notes, root: Node | None) -> tuple[Use, ...]:
    """In the order of the text."""
    found = [*_spelt(text, notes), *(shape_uses(text, root) if root else ())]
    if any(code == "named-group" for code, _ in notes):
        found += [Use("plain-group-beside-named", span) for code, span in found if code == "capture-group"]
    uses = {Use(code, span): None for finest, span in found for code in with_general(finest)}
    return tuple(sorted(uses, key=lambda use: use.span[0]))


def _spelt(text: str, notes: Notes) -> Iterator[Use]:
    for (code, start), end in notes.items():
        yield Use(code, (start, end))
        if code == "quoting":
            closer = text.find("\\E", end)
            yield (
                Use("unclosed-quote", (start, end))
                if closer < 0
                else Use("escape-upper-e", (closer, closer + 2))
            )
            if closer == end:
                yield Use("empty-quote", (start, closer + 2))
        elif refine := REFINERS.get(code):
            spelt = text[start:end]
            if ("layout-in-escape", start) in notes:
                spelt = "".join(char for char in spelt if char not in LAYOUT)
            finer = refine(spelt, text[max(start - _CONTEXT, 0) : start], text[end : end + _CONTEXT])
            yield from (Use(each, (start, end)) for each in finer)


@cache
def with_general(code: str) -> Iterable[str]:
    """The code, and then all that it is within."""
    return (code, *(each for general in FEATURES[code].within for each in with_general(general)))
