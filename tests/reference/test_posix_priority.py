"""The POSIX matcher against a model that shares nothing with it: list every parse, and take the best."""

import random

import pytest

from regexam.reference_engine.compiler import compile_pattern
from regexam.reference_engine.dialects import dialect_named

DIALECT = dialect_named("posix-ere").switched({"extended-back-references": True, "empty-branches": True})
COUNTS = [(0, None), (0, None), (1, None), (0, 1), (2, None), (2, 2), (0, 2), (1, 3), (0, 0), (3, 3)]


class Maker:
    """Makes a random pattern as nested tuples, together with its text."""

    def __init__(self, seed, back_references):
        self.random = random.Random(seed)
        self.back_references = back_references
        self.groups = 0
        self.closed = []

    def alternation(self, depth):
        branches = [self.branch(depth) for _ in range(self.random.choice([1, 1, 2, 3]))]
        return ("or", [tree for tree, _ in branches]), "|".join(text for _, text in branches)

    def branch(self, depth):
        pieces = [self.piece(depth) for _ in range(self.random.choice([0, 1, 1, 1, 2, 2, 3]))]
        return ("and", [tree for tree, _ in pieces]), "".join(text for _, text in pieces)

    def piece(self, depth):
        first_group = self.groups + 1
        tree, text = self.atom(depth)
        if self.random.random() < 0.5:
            return tree, text
        low, high = self.random.choice(COUNTS)
        inner = range(first_group, self.groups + 1)
        return ("repeat", tree, low, high, inner), f"{text}{{{low},{'' if high is None else high}}}"

    def atom(self, depth):
        roll = self.random.random()
        if depth and roll < 0.45 and self.groups < 9:
            self.groups = number = self.groups + 1
            tree, text = self.alternation(depth - 1)
            self.closed.append(number)
            return ("group", tree, number), f"({text})"
        if self.back_references and self.closed and roll > 0.7:
            number = self.random.choice(self.closed)
            return ("recall", number), f"\\{number}"
        char = self.random.choice("aaaabb..^$")
        return ("char", char), char


def parses(tree, subject, at, groups):
    """Yields (end, rank, groups) for each parse. Ranks compare as the document orders parses."""
    match tree:
        case "char", "^" | "$" as anchor:
            if at == (0 if anchor == "^" else len(subject)):
                yield at, (), groups
        case "char", char:
            if at < len(subject) and char in (".", subject[at]):
                yield at + 1, (), groups
        case "recall", number:
            if number in groups and subject.startswith(text := subject[slice(*groups[number])], at):
                yield at + len(text), (), groups
        case "group", body, number:
            for end, rank, inner in parses(body, subject, at, groups):
                yield end, rank, inner | {number: (at, end)}
        case "or", branches:
            for index, branch in enumerate(branches):
                for end, rank, inner in parses(branch, subject, at, groups):
                    yield end, (-index, rank), inner
        case "and", []:
            yield at, (), groups
        case "and", [first, *rest]:
            for middle, rank, inner in parses(first, subject, at, groups):
                for end, rest_rank, after in parses(("and", rest), subject, middle, inner):
                    yield end, (middle, rank, rest_rank), after
        case _:
            yield from iterations(tree, subject, at, groups, 0)


def iterations(tree, subject, at, groups, count):
    _, body, low, high, inside = tree
    if count >= low:
        # Stopping loses to a null iteration only if there has been no other.
        yield at, (at, 1 if count else -1), groups
    if count == high:
        return
    cleared = {number: span for number, span in groups.items() if number not in inside}
    for middle, rank, inner in parses(body, subject, at, cleared):
        if middle == at and count >= low:
            yield at, (at, 0, rank, ()), inner
            continue
        for end, rest_rank, after in iterations(tree, subject, middle, inner, count + 1):
            yield end, (middle, 0, rank, rest_rank), after


def best_parse(tree, group_count, subject):
    for start in range(len(subject) + 1):
        if best := max(parses(tree, subject, start, {}), key=lambda parse: parse[:2], default=None):
            return ((start, best[0]), *(best[2].get(number) for number in range(1, group_count + 1)))
    return None


def compare(seeds, back_references):
    """Returns how many matches had a group set."""
    with_groups = 0
    for seed in seeds:
        maker = Maker(seed, back_references)
        tree, text = maker.alternation(2)
        if len(text) > 32:
            continue
        program = compile_pattern(text, DIALECT)
        for length in (0, 1, 2, 3, 4):
            subject = "".join(maker.random.choices("aab", k=length))
            expected = best_parse(tree, maker.groups, subject)
            assert program.search(subject).spans == expected, (text, subject)
            with_groups += bool(expected and any(expected[1:]))
    return with_groups


@pytest.mark.parametrize("back_references", [False, True])
def test_the_matcher_picks_the_best_of_all_parses(back_references):
    assert compare(range(2500), back_references) > 1000
