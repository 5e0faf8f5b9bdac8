"""How many publicly reported bugs a campaign finds again, with cases/regressions/ out of its seeds.

    python benchmarks/real_bugs.py reported-bugs.jsonl --seconds 600 --engine pcre2

The file has one vector a line, with `wrong_in` ("pcre2-jit 10.42") and the `wrong` answer. An entry
counts if that release is installed and gives that answer. An entry with no subjects is about compiling,
and counts if the engine wrongly accepts or rejects the pattern, or dies on it.

Only a fix could prove that two examples share a cause, so the method is a fingerprint. The entry's
own reproducer is shrunk by triage, after the campaign. It is rediscovered if the campaign kept an
example that has

- the same symptom: a lost match, a false one, a wrong span, a wrong group, a rejection, ...;
- the same vote from each other mode and release of the engine (JIT off, each optimisation off, ...);
- every construct of the reproducer, shrunk or not, and at most one kind more; and the flags and
  kinds of character that the shrunk one needs.

The table shows both examples, so that a reader can judge each pair.
"""

import argparse
import json
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any, NamedTuple

from regexam.conformance.engines.catalogue import installed_engines
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule
from regexam.conformance.questions import Question, stored
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.campaign.runner import run_campaign
from regexam.fuzz.findings import Finding
from regexam.fuzz.strategies import DEFAULT_STRATEGY, STRATEGIES
from regexam.fuzz.triage.divergence import Divergence, compare, size
from regexam.fuzz.triage.ingredients import CHOICES, CONSTRUCTS, ingredients
from regexam.fuzz.triage.investigator import Investigator

# The engines that may be the one that a report names; its version decides.
SPECS = {
    "pcre2": ("pcre2", "pcre2-wheel"),
    "pcre2-jit": ("pcre2:jit=1", "pcre2-wheel:jit=1"),
    "pcre": ("pcre1",),
    "pcre-jit": ("pcre1:jit=1",),
    "oniguruma": ("oniguruma", "oniguruma-wheel"),
    "python-re": ("re",),
}
FACTS = ("flag:", "subject:", "error:")
# Other features are only spellings of these.
MEANINGS = CONSTRUCTS | CHOICES | {"anchor", "word-boundary", "group", "character-set"}

Report = dict[str, Any]


class Fingerprint(NamedTuple):
    symptom: str
    votes: tuple[tuple[str, str], ...]
    words: frozenset[str]

    def covers(self, reported: "Fingerprint") -> bool:
        extra = {word for word in self.words - reported.words if ":" not in word}
        is_alike = (self.symptom, self.votes) == (reported.symptom, reported.votes)
        return is_alike and self.words >= reported.words and len(extra) <= 1


def question_of(entry: Report) -> Question:
    subject, start = (entry.get("subjects") or [""])[0], (entry.get("starts") or [0])[0]
    return Question(entry["pattern"], tuple(sorted(entry["flags"])), entry["mode"], subject, start)


def shows_the_bug(entry: Report, answer: object) -> bool:
    if entry.get("subjects"):
        return bool(answer == entry["wrong"])
    return answer in ("crash", "hang") or (answer == "error") != (entry["expect"] == "error")


def engine_with_the_bug(entry: Report, installed: list[str]) -> str | None:
    name, version = entry["wrong_in"].split()
    basic = entry["dialect"] == "posix-bre"
    for spec in SPECS.get(name, (f"{name}:syntax=bre" if basic else name,)):
        if spec in installed:
            with Engine(spec) as engine:
                answer = json.loads(json.dumps(stored(engine.ask_one(question_of(entry)))))
                if engine.version.startswith(version) and shows_the_bug(entry, answer):
                    return spec
    return None


def symptom(divergence: Divergence) -> str:
    expected, actual = divergence.expected, divergence.actual
    if divergence.symptom != "answer":
        return divergence.symptom
    if not (isinstance(expected, tuple) and isinstance(actual, tuple)):
        return "false match" if actual else "lost match"
    return "wrong group" if expected[0] == actual[0] else "wrong span"


def fingerprint(question: Question, investigator: Investigator) -> Fingerprint | None:
    engine = investigator.engine
    found = compare(engine, [(question.as_request(), compile_or_rule(question, engine.dialect))])
    if not found:
        return None
    divergence = found[0][0]
    votes = investigator.panel.related_votes(divergence)
    return Fingerprint(
        symptom(divergence),
        tuple((vote.opinion.engine, vote.opinion.sides_with) for vote in votes),
        frozenset(word for word in ingredients(divergence) if word in MEANINGS or word.startswith(FACTS)),
    )


def reported_fingerprint(question: Question, investigator: Investigator) -> Fingerprint | None:
    """In an engine with many faults, shrinking may slide to a simpler one, so both forms count."""
    whole = fingerprint(question, investigator)
    finding = investigator.finding_for(question)
    shrunk = finding and fingerprint(finding.question, investigator)
    if not whole or not shrunk:
        return None
    return whole._replace(words=shrunk.words | whole.words & MEANINGS)


def rediscoveries(engine: Engine, entries: list[Report], findings: list[Finding]) -> list[Question | None]:
    """For each entry, the smallest example with its fingerprint."""
    examples = sorted(
        (one.question for finding in findings for one in (finding, *finding.examples)), key=size
    )
    with Investigator(engine) as investigator:
        known = [(question, fingerprint(question, investigator)) for question in examples]
        matches = []
        for entry in entries:
            reported = reported_fingerprint(question_of(entry), investigator)
            alike = (question for question, marks in known if reported and marks and marks.covers(reported))
            matches.append(next(alike, None))
    return matches


def cell(question: Question | None) -> str:
    if question is None:
        return "-"
    pattern, subject = (json.dumps(text)[1:-1] for text in (question.pattern, question.subject))
    pattern = pattern.replace("\\\\", "\\")
    words = [*question.flags, *(["bytes"] if question.mode == "bytes" else [])]
    words += [f"from {question.start}"] if question.start else []
    return f'`` {pattern} `` on `` "{subject}" `` {" ".join(words)}'.strip().replace("|", "\\|")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("vectors", type=Path, help="the reported bugs")
    parser.add_argument("--seconds", type=float, default=600, help="for each engine (default: 600)")
    parser.add_argument("--patterns", type=int, help="stop each engine after this many, if that is sooner")
    parser.add_argument("--engine", action="append", help="default: each that has a reported bug")
    parser.add_argument("--strategy", choices=STRATEGIES, default=DEFAULT_STRATEGY)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    if not arguments.vectors.is_file():
        parser.error(f"there is no file {arguments.vectors}")
    installed = [spec for spec in installed_engines() if spec in (arguments.engine or [spec])]
    by_engine: dict[str | None, list[Report]] = defaultdict(list)
    for line in arguments.vectors.read_text(encoding="utf-8").splitlines():
        entry = json.loads(line)
        by_engine[engine_with_the_bug(entry, installed)].append(entry)
    left_out = len(by_engine.pop(None, []))
    if not by_engine:
        parser.error("no chosen engine is installed and has one of these bugs")

    plan = Plan(
        seed=arguments.seed,
        strategy=arguments.strategy,
        seconds=arguments.seconds,
        patterns=arguments.patterns,
        regressions=False,
    )
    results = []
    print("| engine | reported | found again as |\n| --- | --- | --- |")
    for spec, entries in by_engine.items():
        with Engine(spec) as engine:
            campaign = run_campaign(engine, plan)
            print(f"{spec}: {campaign.patterns} patterns, {len(campaign.findings)} findings", file=sys.stderr)
            for entry, match in zip(entries, rediscoveries(engine, entries, campaign.findings), strict=True):
                print(f"| {entry['wrong_in']} | {cell(question_of(entry))} | {cell(match)} |", flush=True)
                results.append(match is not None)
    print(f"\nFound again: {sum(results)} of {len(results)}. Left out, for want of their engine: {left_out}.")


if __name__ == "__main__":
    main()
