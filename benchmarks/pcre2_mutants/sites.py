"""Finds the tokens of a C file that can be mutated, and writes many mutants into one copy of it.

Each mutant becomes a test of a number that is read at run time, so one build holds them all. The
macros are in schema.h.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

_TOKEN = re.compile(
    r"""(?P<ignored>/\*.*?\*/ | //[^\n]* | \w+_ASSERT\(.*?\);)
    | ^[ \t]*\#(?:\\\n|/\*.*?\*/|[^\n])*
    | "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])*'
    | \w+ | <<=? | >>=? | -> | \+\+ | -- | && | \|\| | [-+*/%&|^<>=!]= | \S""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
_COMPARISONS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
_CONNECTIVES = {"&&": "||", "||": "&&"}
_TRUTHS = {"TRUE": "FALSE", "FALSE": "TRUE"}
# C's operators from the loosest, as far as the comparisons.
_LEVELS = (
    "; , { } ? : return else = += -= *= /= %= &= |= ^= <<= >>=",
    "||",
    "&&",
    "|",
    "^",
    "&",
    "== !=",
    "< <= > >=",
)
_BINDING = {token: level for level, tokens in enumerate(_LEVELS) for token in tokens.split()}
_SIDE_EFFECT = re.compile(r"\+\+|--|[^=!<>]=[^=]|[\w)]\(")
_DEPTH = {"(": 1, "[": 1, ")": -1, "]": -1}


class Site(NamedTuple):
    """The token from `start` to `end` becomes `after`. With its operands it runs from `left` to `right`."""

    file: str
    line: int
    start: int
    end: int
    before: str
    after: str
    left: int
    right: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.before} to {self.after}"


def sites_in(file: str, text: str, executable_lines: Collection[int]) -> Iterator[Site]:
    tokens = [token for token in _TOKEN.finditer(text) if not token["ignored"]]
    words = [token[0].lstrip() for token in tokens]
    line, counted = 1, 0
    for at, (token, word) in enumerate(zip(tokens, words, strict=True)):
        line, counted = line + text.count("\n", counted, token.start()), token.start()
        if line not in executable_lines:
            continue
        start, end = token.span()
        if after := _COMPARISONS.get(word) or _CONNECTIVES.get(word):
            first, last = _operand_end(words, at, -1), _operand_end(words, at, 1)
            if first is not None and last is not None:
                yield Site(file, line, start, end, word, after, tokens[first].start(), tokens[last].end())
        elif word in _TRUTHS:
            yield Site(file, line, start, end, word, _TRUTHS[word], start, end)
        elif word == "1" and words[at - 1] in ("+", "-") and _ends_a_value(words[at - 2]):
            yield Site(file, line, start, end, f"{words[at - 1]} 1", f"{words[at - 1]} 0", start, end)


def _ends_a_value(word: str) -> bool:
    return word not in ("return", "case") and (word[-1].isalnum() or word[-1] in ")]_'")


def _operand_end(words: list[str], operator: int, step: int) -> int | None:
    """The furthest token of one operand, unless a preprocessor directive is in the way."""
    # Operators of one level group from the left.
    tightest_stop = _BINDING[words[operator]] - (step < 0)
    at, depth = operator + step, 0
    while not words[at].startswith("#"):
        depth += step * _DEPTH.get(words[at], 0)
        is_address = words[at] == "&" and not _ends_a_value(words[at - 1])
        if depth < 0 or (not depth and not is_address and _BINDING.get(words[at], 99) <= tightest_stop):
            return at - step
        at += step
    return None


def with_mutants(text: str, numbered: Iterable[tuple[int, Site]]) -> str:
    """The lines keep their numbers."""
    opening: dict[int, list[str]] = defaultdict(list)
    closing: dict[int, str] = defaultdict(str)
    replaced: dict[int, tuple[int, str]] = {}
    for number, site in sorted(numbered, key=lambda each: each[1].left - each[1].right):
        if site.before in _COMPARISONS:
            opening[site.left].append(f"MUTANT_COMPARISON({number}, {site.before}, {site.after}, ")
        elif site.before in _CONNECTIVES:
            decisive, acts = site.before == "||", bool(_SIDE_EFFECT.search(text, site.end, site.right))
            opening[site.left].append(f"MUTANT_CONNECTIVE({number}, {decisive:d}, {acts:d}, ")
        else:
            opening[site.left].append(f"MUTANT_BIT({number}, ")
        if site.left < site.start:
            replaced[site.start] = (site.end, ",")
        closing[site.right] += ")"
    pieces, done = [], 0
    for place in sorted({*opening, *closing, *replaced}):
        end, comma = replaced.get(place, (place, ""))
        pieces += [text[done:place], closing[place], *opening[place], comma]
        done = end
    return "".join([*pieces, text[done:]])
