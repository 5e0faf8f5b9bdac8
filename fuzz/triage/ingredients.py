"""What a divergence is made of, as a set of words.

Shrinking takes out all that a fault does not need. So the ingredients of a shrunk example describe its
cause, and another divergence that lacks one of them probably has another cause.
"""

import re
from collections.abc import Iterator

from regexam.conformance.questions import NoResult
from regexam.fuzz.triage.divergence import Divergence
from regexam.reference_engine import tree
from regexam.reference_engine.charset import NOTHING
from regexam.reference_engine.unicode import database

_SPELLING = re.compile(
    r"""\\[pPxoNgk](?:\{[^}]*)? # an escape with an argument
      | \\.                     # any other escape
      | \(\*[A-Za-z_]*          # a verb or a setting
      | \(\?(?:<[=!]|[^-+\d])   # a kind of group
      | \[:\^?[a-z<>]+          # a named class
      | \[[.=^]? | && | [{^$] """,
    re.VERBOSE | re.DOTALL,
)
_WORDS_OF_A_GIST = 8
_ONE_CHARACTER = tree.Literal | tree.OneOf | tree.NotNewline
_LINE_BREAKS = frozenset("\n\r\v\f\x85\u2028\u2029")
_LONG_SUBJECTS = (8, 16, 32)


def ingredients(divergence: Divergence) -> frozenset[str]:
    """Each is "kind" or "kind:detail"."""
    question = divergence.question
    if divergence.parsed is None and not divergence.is_fatal:
        return frozenset({f"error:{_gist(divergence.expected)}"})
    found = {f"spelling:{token}" for token in _spellings(question.pattern)}
    found.update(f"flag:{flag}" for flag in question.flags)
    found.update(_subject_words(question.subject))
    found.update(f"subject:over {length}" for length in _LONG_SUBJECTS if len(question.subject) > length)
    if question.mode != "text":
        found.add("mode:bytes")
    if question.start:
        found.add("offset")
    if divergence.symptom == "rejects":
        found.add(f"error:{_gist(divergence.actual, question.pattern)}")
    if divergence.parsed:
        found.update(_tree_words(divergence.parsed))
    if "segment" in found:
        found.update(map(_cluster_word, question.subject))
    return frozenset(found)


def outcome(divergence: Divergence) -> tuple[object, ...]:
    """Both answers, where rejections differ if their reasons do."""
    return tuple(
        _gist(answer, divergence.question.pattern) if answer == NoResult("error") else answer
        for answer in (divergence.expected, divergence.actual)
    )


def _spellings(pattern: str) -> Iterator[str]:
    for token in _SPELLING.findall(pattern):
        if token[0] != "\\":
            yield token
        elif token[1].isascii() and token[1].isalpha():
            yield token[:2]


def _gist(rejection: object, pattern: str = "") -> str:
    """A rejection's message without the positions and pieces of pattern that vary from case to case."""
    message = rejection.detail if isinstance(rejection, NoResult) else ""
    if len(pattern) > 2:
        message = message.replace(pattern, "")
    words = [
        word
        for word in message.split()
        if word.rstrip(",.:;").isalpha() or word in ("(", ")", "[", "]", "{", "}")
    ]
    return " ".join(words[:_WORDS_OF_A_GIST])


def _subject_words(text: str) -> Iterator[str]:
    highest = max(text, default="a")
    for word, first in (("not ASCII", "\x80"), ("not Latin-1", "\u0100"), ("astral", "\U00010000")):
        if highest >= first:
            yield f"subject:{word}"
    if not _LINE_BREAKS.isdisjoint(text):
        yield "subject:line break"
    if "\0" in text:
        yield "subject:NUL"


def _cluster_word(char: str) -> str:
    # Ids depend on these classes, so the version stays when later ones are added.
    unicode = database("17.0")
    is_pictograph = char in (unicode.binary("Extended_Pictographic") or NOTHING)
    return f"cluster:{'pictograph' if is_pictograph else unicode.grapheme_class(char)}"


def _tree_words(pattern: tree.Pattern) -> Iterator[str]:
    if pattern.group_count > 3:
        yield "group:many"
    nodes = list(tree.walk(pattern.root))
    if sum(isinstance(node, tree.Repeat) for node in nodes) > 1:
        yield "repeat:several"
    for node in nodes:
        if node.span[0] == node.span[1] and not node.children():
            yield "empty"
        else:
            yield from _node_words(node)


def _node_words(node: tree.Node) -> Iterator[str]:
    match node:
        case tree.Sequence() | tree.Literal():
            pass
        case tree.OneOf() | tree.NotNewline():
            yield "set"
        case tree.Group() | tree.Capture():
            yield "group"
        case tree.Alternation():
            yield "alternation"
            if len(node.branches) > 2:
                yield "alternation:wide"
        case tree.Repeat():
            yield from _repeat_words(node)
        case tree.Look():
            yield "look"
            if not node.atomic:
                yield "non-atomic"
            yield "look:negative" if node.negated else "look:positive"
        case tree.Verb():
            yield f"verb:{node.control.name.lower()}"
        case _:
            yield type(node).__name__.lower()


def _repeat_words(node: tree.Repeat) -> Iterator[str]:
    yield "repeat"
    if node.greed is not tree.Greed.GREEDY:
        yield f"repeat:{node.greed.name.lower()}"
    if node.maximum == 0:
        yield "repeat:never"
    elif node.minimum > 1 or (node.maximum or 0) > 1:
        yield "repeat:counted"
    if max(node.minimum, node.maximum or 0) > 8:
        yield "repeat:large"
    if not isinstance(node.body, _ONE_CHARACTER) and node.body.children():
        yield "repeat:of group"
