"""`pairwise` deals every pair before it repeats one, and `mix` asks the corpus as it is."""

from collections import Counter

import pytest

from regexam.conformance.oracle import Ruling
from regexam.conformance.questions import Request, Subject
from regexam.fuzz.dice import seeded, shuffled
from regexam.fuzz.grammar import decks
from regexam.fuzz.grammar.fitting import grammar_for
from regexam.fuzz.grammar.writer import TERMINALS
from regexam.fuzz.strategies import Target, make_strategy
from regexam.fuzz.subjects import derive_subjects
from regexam.reference_engine.compiler import parse_pattern
from regexam.reference_engine.dialects import DIALECTS, dialect_named

PCRE2 = dialect_named("pcre2")


def whole(dialect, **more):
    return Target(dialect, dialect.flags, dialect.modes, **more)


@pytest.mark.parametrize("size", [1, 2, 12, 49, 777, 1024])
def test_a_shuffle_gives_each_number_once(size):
    assert sorted(shuffled(turn, size, seed=3) for turn in range(5, 5 + size)) == list(range(size))


def test_no_card_comes_again_until_its_deck_is_spent(monkeypatch):
    dealt = Counter()
    card = decks.Scheme.card

    def counted(scheme, number):
        dealt[scheme, number] += 1
        return card(scheme, number)

    monkeypatch.setattr(decks.Scheme, "card", counted)
    strategy = make_strategy("pairwise", whole(dialect_named("re2")))
    for index in reversed(range(30)):
        strategy.batch(1, index, 35)
    spreads = {}
    for scheme in {scheme for scheme, _ in dealt}:
        counts = [dealt[scheme, number] for number in range(scheme.size)]
        spreads[scheme] = (min(counts), max(counts))
    assert all(most - least <= 1 for least, most in spreads.values())
    assert {least > 0 for least, _ in spreads.values()} == {True, False}


@pytest.mark.parametrize("name", DIALECTS)
def test_most_patterns_are_valid_in_every_dialect(name):
    trials = make_strategy("pairwise", whole(DIALECTS[name])).batch(1, 0, 150)
    assert sum(isinstance(trial.compiled, Ruling) for trial in trials) < 50
    assert len({trial.request.pattern for trial in trials}) > 120


def test_the_schemes_use_only_symbols_that_exist_and_hide_none():
    grammars = {grammar_for(dialect) for dialect in DIALECTS.values()}
    of_grammars = {symbol for grammar in grammars for symbol in grammar.productions}.union(TERMINALS)
    used = {symbol.lstrip("*+") for some in decks._DECKS.values() for one in some for symbol in one.symbols}
    assert used - of_grammars == decks._DECKS.keys() - {"sound", "flawed"}


@pytest.mark.parametrize(
    ("pattern", "wanted"),
    [
        ("^x{3,5}?y", {"x", "xx", "xxy", "xxxxxxy"}),
        (r"[\x{7ff}-\x{800}]", {"\u07fe", "\u07ff", "\u0800", "\u0801", "\xff", "\u0100"}),
    ],
)
def test_thorough_subjects_always_reach_the_bounds(pattern, wanted):
    for seed in range(20):
        subjects = derive_subjects(
            parse_pattern(pattern, PCRE2, (), "text"), "text", seeded(seed), thorough=True
        )
        assert wanted <= {subject.text for subject in subjects}


def test_the_default_asks_each_seed_once_with_its_own_subjects():
    seeds = tuple(
        Request(f"QUUX{n}", (), "text", tuple(Subject(f"{n}{c}") for c in "vwxyz")) for n in range(50)
    )
    strategy = make_strategy("mix", Target(PCRE2, PCRE2.flags, PCRE2.modes, seeds))
    asked = [trial.request for index in range(5) for trial in strategy.batch(1, index, 100)]
    assert len(asked) == 500
    assert Counter(one._replace(subjects=one.subjects[:5]) for one in asked) >= Counter(seeds)
