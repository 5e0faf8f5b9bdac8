"""The grammar reaches all of a dialect, and follows its rules."""

import re
from collections import Counter
from functools import cache
from itertools import islice

import pytest

from regexam.conformance.cases import cases_for, load_corpus
from regexam.conformance.oracle import Ruling, compile_or_rule, uses_in
from regexam.conformance.questions import Question
from regexam.fuzz.dice import pick, seeded
from regexam.fuzz.grammar.fitting import grammar_for
from regexam.fuzz.grammar.notation import START, Once, Same, Several, read_grammar
from regexam.fuzz.grammar.posix import BASIC, EXTENDED
from regexam.fuzz.grammar.small import SmallPatterns
from regexam.fuzz.grammar.writer import TERMINALS, Writer
from regexam.fuzz.strategies.trials import Swarms, Target
from regexam.reference_engine import tree
from regexam.reference_engine.compiler import compile_pattern
from regexam.reference_engine.dialects import DIALECTS, dialect_named
from regexam.reference_engine.errors import PatternError
from regexam.reference_engine.features import FEATURES

FAMILIES = {"pcre2": 6000, "oniguruma": 4000, "posix-ere": 2000, "glibc-bre": 2000, "java": 3000, "re2": 2000}
FAMILIES |= dict.fromkeys(("ecmascript-2025", "ecmascript-2025-u", "ecmascript-2025-v"), 2000)
SPELLING = re.compile(
    r"""\\[gk][{<']? | \\[xopPN]\{ | \\.           # escapes
      | \(\*[A-Za-z_]+ | \(\?(?:P[<=>]|<[=!*]|\(R|\(DEFINE|\(VERSION|~\||[-+#:=!>|&'*\[{~^(<RC])
      | \[:[a-z]+:\] | \[\[[.=] | && | \{, """,
    re.VERBOSE | re.DOTALL,
)


def questions(dialect, count):
    swarms = Swarms(Target(dialect, dialect.flags, dialect.modes))
    return [swarm.question() for swarm in islice(swarms.stream(seeded(1)), count)]


def parsed(asked, dialect):
    for one in asked:
        try:
            yield compile_pattern(one.pattern, dialect, one.flags, one.mode).pattern
        except PatternError:
            continue


@cache
def written(name):
    """The questions, the patterns among them that compile, and the rules that were consulted."""
    dialect, consulted = dialect_named(name), set()
    asked = [*questions(dialect, FAMILIES[name]), *each_production(dialect)]
    return asked, list(parsed(asked, dialect.watching(consulted))), consulted


def each_production(dialect):
    """A few patterns for each production, since the rarest take a long run to come up by chance."""
    grammar, roll = grammar_for(dialect), seeded(1)
    paths = {START: {}}
    pending = [START]
    for symbol in pending:
        for production in grammar.productions[symbol]:
            forced = {**paths[symbol], symbol: production.parts}
            for used in production.symbols:
                if used in grammar.productions and used not in paths:
                    paths[used] = forced
                    pending.append(used)
            for attempt in range(200 if "ascii-letter" in production.symbols else 4):

                def choose(name, _closing, simplest=attempt < 2):
                    closing = [one for one in grammar.productions[name] if one in grammar.closing]
                    return closing[0] if simplest else pick(roll, closing)

                yield Question(Writer(grammar, choose, roll, "ab", "text", 0, forced=forced).write(START))


def features(patterns):
    found = set()
    for pattern in patterns:
        found.update(
            token for token in SPELLING.findall(pattern.text) if not re.fullmatch(r"\\[\W\d_]", token)
        )
        for node in tree.walk(pattern.root):
            details = ("place", "edge", "greed", "control", "negated", "atomic")
            found.add((type(node).__name__, *(getattr(node, name, None) for name in details)))
    return {one for one in found if not isinstance(one, str) or one.isascii()}


@pytest.mark.parametrize("name", FAMILIES)
def test_every_construct_and_spelling_of_the_corpus_is_written(name):
    dialect = dialect_named(name)
    corpus = parsed(cases_for(load_corpus(), dialect), dialect)
    assert features(corpus) - features(written(name)[1]) == set()


@pytest.mark.parametrize("name", FAMILIES)
def test_every_item_of_every_production_maps_to_a_feature(name):
    dialect = dialect_named(name)
    for question in each_production(dialect):
        compiled = compile_or_rule(question, dialect)
        uses = uses_in(compiled)
        assert uses, question.pattern
        assert {use.code for use in uses} <= FEATURES.keys()
        if not isinstance(compiled, Ruling):
            covered = {at for _, span in uses for at in range(*span)}
            begun = [node.span[0] for node in tree.walk(compiled.pattern.root) if node.span[0] < node.span[1]]
            assert covered.issuperset(begun), question.pattern


@pytest.mark.parametrize("name", FAMILIES)
def test_every_flag_is_asked_in_every_mode(name):
    dialect = dialect_named(name)
    asked = {(flag, one.mode) for one in written(name)[0] for flag in one.flags}
    assert asked == {(flag, mode) for flag in dialect.flags for mode in dialect.modes}


@pytest.mark.parametrize("name", FAMILIES)
def test_nearly_every_rule_is_consulted(name):
    rules, consulted = dialect_named(name).rules, written(name)[2]
    of_searches = {name for name, rule in rules.items() if rule.probes[0].operation == "search"}
    assert len(consulted) > 0.85 * len(of_searches), sorted(of_searches - consulted)


@pytest.mark.parametrize("name", FAMILIES)
def test_sizes_are_mostly_small_and_now_and_then_large(name):
    patterns = written(name)[1][: FAMILIES[name] // 2]
    lengths = sorted(len(pattern.text) for pattern in patterns)
    repeats = [node for one in patterns for node in tree.walk(one.root) if isinstance(node, tree.Repeat)]
    assert lengths[len(lengths) // 2] < 23
    assert any(pattern.group_count >= 12 for pattern in patterns)
    assert any(20 <= node.minimum < 100 for node in repeats)


@pytest.mark.parametrize("name", DIALECTS)
def test_most_patterns_are_valid_and_some_just_miss(name):
    dialect = DIALECTS[name]
    compiled = [compile_or_rule(one, dialect) for one in questions(dialect, 300)]
    refusals = Counter(one.answer.kind for one in compiled if isinstance(one, Ruling))
    assert refusals.total() - refusals["error"] <= 3
    assert 3 < refusals["error"] < 90


def test_a_switched_rule_takes_its_construct_out_of_the_grammar():
    def possessive(dialect):
        return sum("*+" in one.pattern for one in questions(dialect, 2000))

    pcre2 = dialect_named("pcre2")
    assert possessive(pcre2.switched({"possessive-quantifiers": False})) < possessive(pcre2) / 3


def test_the_parser_decides_between_the_posix_grammars():
    assert [grammar_for(dialect_named(name)) for name in ("tre-ere", "tre-bre")] == [EXTENDED, BASIC]


@pytest.mark.parametrize("name", FAMILIES)
def test_every_symbol_is_defined_and_no_notation_is_left_as_text(name):
    grammar = grammar_for(dialect_named(name))
    productions = [one for some in grammar.productions.values() for one in some]
    used = {symbol for one in productions for symbol in one.symbols}
    text = "".join(part for one in productions for part in one.parts if isinstance(part, str))
    assert used <= {*grammar.productions, *TERMINALS}
    assert text.isascii()


def test_notation():
    text = "pattern → a␣‹x›  2.5×‹x:2-3›‹=x›\n   (‹pattern›)\n# x → no\nx → b"
    grammar = read_grammar(text, "x → ∅", specials="", class_specials="")
    first, second, nested = grammar.productions[START]
    assert (first.weight, first.parts) == (1, ("a ", Once("x")))
    assert (second.weight, second.parts) == (2.5, (Several("x", 2, 3), Same("x")))
    assert [one.parts for one in grammar.productions["x"]] == [()]
    assert second in grammar.closing
    assert nested not in grammar.closing


def test_small_patterns_come_in_order_and_each_once():
    small = SmallPatterns(EXTENDED)
    patterns = [small[rank] for rank in range(3000)]
    assert set(patterns[:8]) == {"", "a", "b", ".", "[^a]", "^", "$", "|"}
    assert len(set(patterns)) == len(patterns)
    assert patterns.index("a*") < patterns.index("(a)") < patterns.index("a*b{2}")
