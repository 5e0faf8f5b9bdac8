"""Compares the reference's two searches. For a long run: `python tests/searches.py PATTERNS SEED`."""

import sys
from collections import Counter
from itertools import product

from regexam.conformance.oracle import Ruling, compile_or_rule
from regexam.conformance.questions import Question, Subject
from regexam.fuzz.dice import between, chance, pick, seeded
from regexam.fuzz.strategies import Target, make_strategy
from regexam.reference_engine.dialects import DIALECTS
from regexam.reference_engine.errors import LimitError, UnsupportedError
from regexam.reference_engine.program import Method

# The fuzzer's patterns seldom meet a state twice. These do, and then read what may differ between the visits.
ATOMS = r"a a a b . . [ab] a? a* .* .*? .+ .? .?? a{1,3} .{0,2} (a) (.) (a*) (.?) (.*) (a|) (|.) () (a|.)"
READERS = r"""
\1 \1 \2 \1 \2 $ ^ \b \K \C \R \X \G (?1) (?2) (?R) \g<1> \g<2> \k<1+0> (?(1)a|b) (?(1)|(?!))
(?(2)(?!)) (?(R)a|b)
(?(R1)|b) (*ACCEPT) (*COMMIT) (*PRUNE) (*SKIP) (*THEN) (*:m) (*SKIP:m) (*FAIL) (*MAX{2}) (*MISMATCH) (?~|)
(*COUNT[t]{X})(*CMP{t,<,3}) (?<=a) (?<!a) (?<=(a)) (?<=(a?)) (?=(a*)) (?=.*()) (?i:[ßa]) (?i:ss)
"""
GROUPS = """
{0}{1} {0}{1} {0}{1} {0}{1} {0}{1} ({0}) ({0}) ({0}|{1}) (?:{0}|{1}) (?:{0}|{1}) (?:{0}){q}
(?:{0}){q} ({0}){q}
({0}){q} ({0}|{1}){q} (?:{0}|{1}){q} (?:{0}{1}){q} ({0}{1}){q}
"""
RARER_GROUPS = """
(?>{0}) (?={0}) (?!{0}) (?<={0}) (?<!{0}) (*napla:{0}) (*naplb:{0}) (*sr:{0}) (*scs:(1){0}) (?|({0})|({1}))
(?(1){0}|{1}) (?(?={0}){1}|a) (?({0}){1}|a) (?~{0}) (?~|{0}) (?~|{0}|{1}) (?<n>{0})(?<n>{1})
"""
QUANTIFIERS = "* * * + + + ? *? +? ?? *+ ++ {2} {2,} {0,2} {0,3} {1,3} {1,4}? {0,3}? {2,4} {2,}?"
ENDINGS = ("", "$", "$", "b", "b", "c", r"\1$", r"\1b", r"\2$", "(?(1)b|$)")
FLAGS = ("notempty", "notempty_atstart", "endanchored", "anchored", "caseless", "longest")


def tangled_trials(dialect, seed, count):
    roll = seeded("tangled", dialect.name, seed)

    def accepted(text):
        return not isinstance(compile_or_rule(Question(text, mode=dialect.modes[0]), dialect), Ruling)

    readers = [one for one in READERS.split() if accepted(f"(a)(b){one}")] or ["a"]
    rarer = [one for one in RARER_GROUPS.split() if accepted("(a)" + one.format("a", "b"))] or ["{0}"]
    quantifiers = [one for one in QUANTIFIERS.split() if accepted(f"(a){one}")]
    prefixes = ["", "", "", "^", *filter(accepted, ["(?L)"])]

    def written(depth, own_readers, own_groups):
        if depth == 0 or chance(roll, 0.15):
            return pick(roll, own_readers if chance(roll, 0.3) else ATOMS.split())
        template = pick(roll, own_groups if chance(roll, 0.2) else GROUPS.split())
        parts = (written(depth - 1, own_readers, own_groups) for _ in range(2))
        return template.format(*parts, q=pick(roll, quantifiers))

    for _ in range(count):
        # Few kinds in one pattern, so that each occurs often in it.
        own = [pick(roll, readers) for _ in range(3)], [pick(roll, rarer) for _ in range(2)]
        text = pick(roll, prefixes) + written(between(roll, 1, 3), *own) + written(between(roll, 0, 2), *own)
        flags = tuple(flag for flag in sorted(FLAGS) if flag in dialect.flags and chance(roll, 0.06))
        question = Question(text + pick(roll, ENDINGS), flags, pick(roll, dialect.modes))
        letters = pick(
            roll, ("aab", "aab", "ab", "aaab", "aabc", "aßs", "aα1" if question.mode == "text" else "a\n")
        )
        texts = ("".join(pick(roll, letters) for _ in range(between(roll, 1, 7))) for _ in range(8))
        yield question, compile_or_rule(question, dialect), [Subject(text) for text in texts]


def fuzzed_trials(dialect, seed, count):
    strategy = make_strategy("grammar", Target(dialect, dialect.flags, dialect.modes))
    return ((request, program, request.subjects) for request, program in strategy.batch(seed, 0, count))


def disagreements(trials, tally):
    """Each question that the plain search answers and the remembering one does not answer alike."""
    for question, program, subjects in trials:
        if isinstance(program, Ruling):
            continue
        tally["patterns"] += 1
        for searcher, (text, start) in product(_readings(program), subjects):
            try:
                plain = searcher.search(text, start, budget=5000, method=Method.PLAIN)
            except LimitError:
                tally["limits"] += 1
                break
            except UnsupportedError:
                continue
            tally["matches" if plain.spans else "mismatches"] += 1
            remembering = searcher.search(text, start, budget=10**7, method=Method.REMEMBERING)
            if remembering != plain:
                yield question[:3], text, start, plain, remembering


def _readings(program):
    """Some programs search under a second reading, and leave a point open if it runs out: compare each."""
    if hasattr(type(program), "_other_reading"):
        return program._program, program._other_reading
    # RE2's first reading is an automaton, which has only one search.
    return (getattr(program, "_backtracker", None) or program,)


if __name__ == "__main__":
    count, seed = map(int, sys.argv[1:3])
    tally = Counter()
    for dialect in map(DIALECTS.get, sys.argv[3:] or DIALECTS):
        for trials in (tangled_trials, fuzzed_trials):
            for found in disagreements(trials(dialect, seed, count), tally):
                tally["disagreements"] += 1
                print(dialect.name, *found, flush=True)
    print(dict(tally))
    sys.exit(tally["disagreements"] > 0)
