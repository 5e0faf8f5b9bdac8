"""Other spellings of a pattern, which mean the same and which an optimiser does not see through."""

from collections.abc import Iterator
from typing import NamedTuple

from regexam.fuzz.triage.splicing import Splice, spliced
from regexam.reference_engine import tree
from regexam.reference_engine.tree import Greed, Node, OneOf, Pattern, Repeat

_MOST_UNROLLED = 8
# What a copy of an item would do differently: it would be another group, or another place to return to.
_NOT_TO_COPY = (tree.Capture, tree.Call, tree.Verb, tree.Keep)


class Idioms(NamedTuple):
    """How an engine's syntax says "never" and "always". Either is empty if it has no way."""

    never: str
    always: str


NEVER = ("(?!)", r"\b\B", r"[^\s\S]", "a^b")
ALWAYS = (r"(?:\b|\B)", "(?=)", "(?:|)")


def of_the_whole(text: str, idioms: Idioms) -> Iterator[str]:
    """These leave the pattern's text as it is, so they hold however an engine reads it."""
    if idioms.never:
        yield f"{text}|{idioms.never}"
    if idioms.always:
        yield f"{idioms.always}(?:{text})"
        yield f"(?:{text}){idioms.always}"


def of_the_parts(pattern: Pattern, idioms: Idioms) -> Iterator[str]:
    nodes = list(tree.walk(pattern.root))
    # A group or a branch sets the bounds within which a verb acts.
    if any(isinstance(node, tree.Verb) and node.control is tree.Control.THEN for node in nodes):
        return
    may_be_empty = {use.span for use in pattern.uses if use.code == "repeat-of-empty"}
    for node in nodes:
        source = pattern.text[slice(*node.span)]
        others = [*_fenced(node, source, idioms), *_as_alternatives(node, pattern.text)]
        if isinstance(node, Repeat):
            others += _as_atomic(node, source)
            others += () if node.span in may_be_empty else _unrolled(node, pattern.text)
        yield from (spliced(pattern.text, Splice(*node.span, other)) for other in others)


def of_the_repeats(pattern: Pattern) -> Iterator[str]:
    """Each lazy or possessive repeat, in other syntax."""
    for node in tree.walk(pattern.root):
        if isinstance(node, Repeat) and node.greed is not Greed.GREEDY:
            others = *_as_atomic(node, pattern.text[slice(*node.span)]), *_unrolled(node, pattern.text)
            yield from (spliced(pattern.text, Splice(*node.span, other)) for other in others)


def _fenced(node: Node, source: str, idioms: Idioms) -> Iterator[str]:
    if source and not isinstance(node, tree.Sequence | tree.Alternation | tree.Empty | tree.Behind):
        yield f"(?:{source})"
        yield from [f"(?:{source}{idioms.always})"] if idioms.always else ()
        yield from [f"(?:{source}|{idioms.never})"] if idioms.never else ()


def _as_alternatives(node: Node, text: str) -> Iterator[str]:
    if isinstance(node, OneOf) and len(spans := node.member_spans) > 1:
        members = [text[slice(*span)] for span in spans]
        if text[slice(*node.span)] == f"[{''.join(members)}]" and "^" not in members:
            yield f"(?:{'|'.join(f'[{member}]' for member in members)})"


def _as_atomic(node: Repeat, source: str) -> Iterator[str]:
    if node.greed is Greed.POSSESSIVE and source.endswith("+"):
        yield f"(?>{source[:-1]})"


def _unrolled(node: Repeat, text: str) -> Iterator[str]:
    """Only for a body that cannot be empty: dialects differ on what an empty iteration does."""
    if node.greed is Greed.POSSESSIVE or any(isinstance(each, _NOT_TO_COPY) for each in tree.walk(node.body)):
        return
    body, quantifier = text[slice(*node.body.span)], text[node.body.span[1] : node.span[1]]
    least, most = node.minimum, node.maximum
    # The mark keeps its spelling, which `ungreedy` reads the other way round.
    mark = "?" if len(quantifier) > 1 and quantifier.endswith("?") else ""
    if least > _MOST_UNROLLED or most == 0:
        return
    if least == most:
        yield body * least
    elif least:
        yield body * least + body + ("*" if most is None else f"{{0,{most - least}}}") + mark
    else:
        once = body if most == 1 else body + ("+" if most is None else f"{{1,{most}}}") + mark
        yield f"(?:|{once})" if node.greed is Greed.LAZY else f"(?:{once}|)"
