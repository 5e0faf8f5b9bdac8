"""Every small pattern, in order of size. Each grammar's `small` vocabulary is the space that is covered.

Size is the number of tokens: `(?:a|b)*` has six. See `notation`.
"""

from functools import cache

from regexam.fuzz.grammar.notation import START, Grammar, Once, Part, read_grammar

_STRUCTURE = r"""
pattern     → ‹sequence›  ‹sequence›‹or›‹pattern›
sequence    → ∅  ‹piece›‹sequence›
piece       → ‹atom›  ‹atom›‹quantifier›  ‹anchor›
atom        → ‹single›  ‹open›‹pattern›‹close›
or          → |
close       → )
"""


class SmallPatterns:
    """An endless list: any pattern is found by counting, without making those before it."""

    def __init__(self, family_grammar: Grammar) -> None:
        small = read_grammar(_STRUCTURE, family_grammar.small, specials="", class_specials="")
        self._productions = small.productions
        self._count = cache(self._count_expansions)

    def __getitem__(self, rank: int) -> str:
        start, size = (Once(START),), 0
        while rank >= self._count(start, size):
            rank -= self._count(start, size)
            size += 1
        return self._expansion(start, size, rank)

    def _count_expansions(self, parts: tuple[Part, ...], size: int) -> int:
        if not parts:
            return int(size == 0)
        head, rest = parts[0], parts[1:]
        if isinstance(head, str):
            return self._count(rest, size - 1) if size else 0
        return sum(self._count(one.parts + rest, size) for one in self._productions[head.symbol])

    def _expansion(self, parts: tuple[Part, ...], size: int, rank: int) -> str:
        text = ""
        while parts:
            head, parts = parts[0], parts[1:]
            if isinstance(head, str):
                text += head
                size -= 1
                continue
            for production in self._productions[head.symbol]:
                count = self._count(production.parts + parts, size)
                if rank < count:
                    parts = production.parts + parts
                    break
                rank -= count
        return text
