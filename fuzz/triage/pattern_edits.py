"""Ways to make a pattern simpler. Each yields candidates, boldest first, and knows no dialect.

A candidate need not be valid or even smaller: the shrinker keeps only those that are and that still diverge.
"""

import re
from collections.abc import Iterator
from itertools import combinations, pairwise

from regexam.fuzz.triage.splicing import Editor, Splice, group_named_by, spliced
from regexam.reference_engine import tree

_QUANTIFIERS = ("?", "*", "+", "??", "*?", "+?", "?+", "*+", "++", "{0}", "{2}", r"\{0\}", r"\{2\}", "{2,}")
_OPENINGS = ("(", "(?:", "(?=", "(?!", "(?>", "(?<=", "(?<!")
_SETS = (".", r"\d", r"\s", r"\w", r"\D", r"\S", r"\W")
_ASSERTIONS = ("^", "$", r"\b", r"\B", "()")
_LONGER_ATOMS = ("a?", "a*", r"\R", "(a)", "[a]", r"\pL", "[^a]", "(*F)", "(?=)")
_ESCAPES = {"\n": r"\n", "\r": r"\r", "\t": r"\t"}
_HEXADECIMAL = re.compile(
    r"\\(?:(?:[xu]\{|N\{U\+)0*([0-9a-fA-F]{1,5})\}|x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4}))"
)
_NUMBER = re.compile(r"\d{1,9}")
# Beyond this length, edits that cost the square of the length wait until others have done their work.
_SHORT = 40


def keep_one_part(editor: Editor) -> Iterator[str]:
    for node in editor.nodes:
        yield editor.apply(Splice(0, node.span[0]), Splice(node.span[1], len(editor.text)))


def delete_parts(editor: Editor) -> Iterator[str]:
    for node in editor.nodes:
        parts = [child.span for child in node.children()]
        if isinstance(node, tree.OneOf):
            parts = list(node.member_spans)
        for first, last in runs(len(parts)):
            if isinstance(node, tree.Alternation) and last - first < len(parts):
                # A branch goes with the bar after it, and the last branch with the bar before it.
                if last < len(parts):
                    yield editor.apply(Splice(parts[first][0], parts[last][0]))
                else:
                    yield editor.apply(Splice(parts[first - 1][1], parts[-1][1]))
            yield editor.apply(Splice(parts[first][0], parts[last - 1][1]))


def hoist_parts(editor: Editor) -> Iterator[str]:
    """Puts a part in the place of what holds it."""
    for node in editor.nodes:
        inner = [part.span for child in node.children() for part in _near(child, depth=3)]
        for start, end in node.member_spans if isinstance(node, tree.OneOf) else inner:
            yield editor.apply(Splice(node.span[0], start), Splice(end, node.span[1]))
        if isinstance(node, tree.Conditional):
            for branch in (node.yes, node.no):
                yield editor.apply(Splice(*node.span, editor.source(node.test) + editor.source(branch)))


def _near(node: tree.Node, depth: int) -> Iterator[tree.Node]:
    yield node
    if depth > 1:
        for child in node.children():
            yield from _near(child, depth - 1)


def delete_pairs(editor: Editor) -> Iterator[str]:
    """For parts that can only go together, such as a group and the reference to it."""
    if len(editor.text) <= _SHORT:
        spans = sorted({node.span for node in editor.nodes if node.span[0] < node.span[1]})
        for left, right in combinations(spans, 2):
            if left[1] <= right[0]:
                yield editor.apply(Splice(*left), Splice(*right))


def simplify_quantifiers(editor: Editor) -> Iterator[str]:
    for node in editor.nodes:
        if isinstance(node, tree.Repeat):
            start, end = node.body.span[1], node.span[1]
            for quantifier in _QUANTIFIERS:
                yield editor.apply(Splice(start, end, quantifier))
            yield editor.apply(Splice(start, end, editor.source(node.body)))
            if isinstance(node.body, tree.Enclosing):
                # From (a)* to (a*).
                inside = node.body.body.span[1]
                yield editor.apply(Splice(inside, inside, editor.text[start:end]), Splice(start, end))


def simplify_brackets(editor: Editor) -> Iterator[str]:
    for node in editor.nodes:
        if isinstance(node, tree.Enclosing) and node.span[0] < node.body.span[0]:
            for opening in _OPENINGS:
                yield editor.apply(Splice(node.span[0], node.body.span[0], opening, opening == "("))
        elif isinstance(node, tree.Conditional):
            yield editor.apply(Splice(node.span[0], node.yes.span[0], "(", opens_group=True))


def number_references(editor: Editor) -> Iterator[str]:
    """Respells references by number. Some dialects allow that only if no group keeps its name."""
    unnamed = [Splice(node.span[0], node.body.span[0], "(") for node in editor.captures]
    for call in ("(?{})", r"\g<{}>"):
        numbered = []
        for node in editor.nodes:
            group = group_named_by(node)
            if isinstance(node, tree.Backreference | tree.Call) and group is not None:
                spelling = call if isinstance(node, tree.Call) else r"\{}"
                numbered.append(Splice(*node.span, spelling.format(group)))
            elif isinstance(node, tree.GroupIsSet):
                bracketed = editor.source(node).startswith("(")
                numbered.append(Splice(*node.span, f"({group})" if bracketed else str(group)))
        yield spliced(editor.text, *numbered, *unnamed)
        for splice in numbered:
            yield spliced(editor.text, splice)


def swap_neighbours(editor: Editor) -> Iterator[str]:
    for node in editor.nodes:
        if isinstance(node, tree.Alternation | tree.Sequence):
            for left, right in pairwise(node.children()):
                swaps = Splice(*left.span, editor.source(right)), Splice(*right.span, editor.source(left))
                yield spliced(editor.text, *swaps)


def simplify_atoms(editor: Editor, subject: str) -> Iterator[str]:
    """Tries a few canonical atoms, and the subject's own characters, in the place of each part."""
    literals = [spelling(char) for char in dict.fromkeys("ab" + subject[:8])]
    for node in editor.nodes:
        for start, end in node.member_spans if isinstance(node, tree.OneOf) else ():
            for atom in (*literals, *_SETS):
                yield editor.apply(Splice(start, end, atom))
        if isinstance(node, tree.OneOf) and node.member_spans:
            yield from (editor.apply(Splice(*node.span, f"[a-{last}]")) for last in literals[2:])
        if not isinstance(node, tree.Sequence | tree.Alternation):
            for atom in (*literals, *_SETS, *_ASSERTIONS, *_LONGER_ATOMS):
                if len(atom) <= node.span[1] - node.span[0]:
                    yield editor.apply(Splice(*node.span, atom))


def spelling(char: str) -> str:
    """A pattern for one character, in a form that can be read in a report."""
    if char in r"\^$.|?*+()[]{}":
        return "\\" + char
    return char if char.isprintable() else _ESCAPES.get(char, rf"\x{{{ord(char):x}}}")


def delete_text(text: str) -> Iterator[str]:
    """For what a tree does not show: comments, settings, spellings, and patterns that have no tree."""
    for start, end in runs(len(text)):
        yield spliced(text, Splice(start, end))
    if len(text) <= _SHORT:
        for length in (4, 3, 2):
            for start in range(len(text) - length + 1):
                yield spliced(text, Splice(start, start + length))


def delete_brackets(text: str) -> Iterator[str]:
    """Takes out what a pair of brackets holds, or the brackets, or all else, without parsing."""
    opened: list[int] = []
    for end, char in enumerate(text, start=1):
        if char in "([{":
            opened.append(end - 1)
        elif char in ")]}" and opened:
            start = opened.pop()
            yield text[start:end]
            yield spliced(text, Splice(start, end))
            yield spliced(text, Splice(start, end, "a"))
            for opening in range(min(4, end - start - 1), 0, -1):
                yield spliced(text, Splice(start, start + opening), Splice(end - 1, end))


def lower_numbers(text: str) -> Iterator[str]:
    for number in _NUMBER.finditer(text):
        value = int(number[0])
        for lower in (0, 1, 2, 3, *(value - (value >> shift) for shift in range(1, value.bit_length()))):
            yield spliced(text, Splice(*number.span(), str(lower)))


def spell_out_codes(text: str) -> Iterator[str]:
    for escape in _HEXADECIMAL.finditer(text):
        yield spliced(
            text, Splice(*escape.span(), spelling(chr(int(escape[1] or escape[2] or escape[3], 16))))
        )


def simplify_text(text: str) -> Iterator[str]:
    if len(text) <= _SHORT:
        for length in (4, 3, 2, 1):
            for start in range(len(text) - length + 1):
                yield spliced(text, Splice(start, start + length, "a"))


def runs(count: int) -> Iterator[tuple[int, int]]:
    """Stretches of `count` items to try without: all, halves, quarters, and at last single items."""
    length = count
    while length:
        for start in range(0, count, length):
            yield start, min(start + length, count)
        length //= 2
