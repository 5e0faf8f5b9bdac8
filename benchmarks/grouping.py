"""How well triage groups wrong answers whose causes are known.

    python benchmarks/grouping.py rows mismatches.jsonl --engine pcre2:jit=1
    python benchmarks/grouping.py faults --patterns 30000 --keep wrong-answers.json

`rows` takes JSON lines with `pattern`, `subject`, `flags`, `mode`, `start` and `fixed_by`, the commit that
makes the answer right. A finding is led by the fix that most of its rows have, and its other rows are
under another cause. `unfixed` stands for several causes, so it may lead findings but counts as no fix.

`faults` puts one stream of the default strategy's questions to every fault in faults.py, and keeps the
first patterns that each gets wrong. They are triaged on an engine with that fault alone, so the right
number of findings is one.
"""

import argparse
import json
import shlex
import sys
from collections import Counter, defaultdict
from fnmatch import fnmatch
from pathlib import Path

import msgspec
from faults import DIALECT, FAULTS

from regexam.conformance.cases import cases_for, load_corpus
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import Ruling, compile_or_rule, rule_on_subject
from regexam.conformance.questions import Question, is_inconclusive, question_text
from regexam.fuzz.campaign.plan import BATCH_SIZE
from regexam.fuzz.findings import Finding
from regexam.fuzz.strategies import DEFAULT_STRATEGY, Target, make_strategy
from regexam.fuzz.triage.divergence import BUDGET, compare
from regexam.fuzz.triage.investigator import Investigator

UNFIXED = "unfixed"
_PATTERNS_A_FAULT = 30


def grouped(spec: str, questions: list[Question]) -> tuple[list[Finding], list[str | None]]:
    """The findings, and for each question the id of the one that it is in."""
    requests = [question.as_request() for question in questions]
    with Engine(spec) as engine, Investigator(engine) as investigator:
        screen = investigator.screen()
        findings = investigator.triage(requests, screen=screen)
        causes = {code: wrong.cause for wrong in screen.wrong for code in wrong.codes}
        asked = (compare(engine, [(each, compile_or_rule(each, engine.dialect))]) for each in requests)
        return findings, [causes.get(found[0][0].code) if found and found[0] else None for found in asked]


def score_rows(path: Path, spec: str, is_verbose: bool) -> None:
    rows = [json.loads(line) for line in path.read_text("utf-8").split("\n") if line.strip()]
    questions = [
        Question(row["pattern"], tuple(row["flags"]), row["mode"], row["subject"], row["start"])
        for row in rows
    ]
    findings, ids = grouped(spec, questions)
    fixes_in: dict[str, Counter[str]] = defaultdict(Counter)
    for row, id in zip(rows, ids, strict=True):
        if id:
            fixes_in[id][row["fixed_by"]] += 1
    # A tie goes by the fix's name, and not by the order of the rows.
    leaders = {id: max(sorted(fixes), key=fixes.__getitem__) for id, fixes in fixes_in.items()}
    fixes = {row["fixed_by"] for row in rows} - {UNFIXED}
    led = Counter(fix for fix in leaders.values() if fix != UNFIXED)
    for finding in findings if is_verbose else ():
        print(
            ascii(question_text(finding.question)),
            *finding.needs,
            dict(fixes_in[finding.id]),
            file=sys.stderr,
        )
    figures = {
        "Rows": len(rows),
        "Rows in no finding": ids.count(None),
        "Findings": len(findings),
        "Rows under another cause": sum(each.total() - each[leaders[id]] for id, each in fixes_in.items()),
        "Fixes": len(fixes),
        "Fixes that lead no finding": len(fixes - led.keys()),
        "Findings led, for each fix": f"{led.total() / max(len(fixes), 1):.2f}",
    }
    print("| Measure | Value |\n|---|--:|")
    for measure, value in figures.items():
        print(f"| {measure} | {value} |")


def wrong_answers(patterns: int, seed: int) -> dict[str, list[Question]]:
    """By fault, one question for each of the first patterns that it gets wrong."""
    seeds = tuple(case.request for case in cases_for(load_corpus(), DIALECT))
    strategy = make_strategy(DEFAULT_STRATEGY, Target(DIALECT, DIALECT.flags, DIALECT.modes, seeds))
    found: dict[str, list[Question]] = {name: [] for name in FAULTS}
    for index in range(patterns // BATCH_SIZE):
        for request, program in strategy.batch(seed, index, BATCH_SIZE):
            if isinstance(program, Ruling):
                continue
            right = [rule_on_subject(program, subject, BUDGET).answer for subject in request.subjects]
            for name in (name for name in FAULTS if len(found[name]) < _PATTERNS_A_FAULT):
                answers = zip(request.subjects, right, FAULTS[name](request, program, right), strict=True)
                wrong = [one for one, a, b in answers if a != b and not any(map(is_inconclusive, (a, b)))]
                found[name] += map(request.question, sorted(wrong, key=lambda one: len(one.text))[:1])
    return found


def score_faults(wrong: dict[str, list[Question]], globs: list[str], is_verbose: bool) -> None:
    print("| Fault | Patterns | Findings |\n|---|--:|--:|")
    counts = []
    for name, questions in wrong.items():
        if any(fnmatch(name, glob) for glob in globs):
            command = [sys.executable, str(Path(__file__).with_name("faults.py")), name]
            findings = grouped(f"cmd:{shlex.join(command)}", questions)[0] if questions else []
            counts.append(len(findings))
            print(f"| {name} | {len(questions)} | {len(findings)} |", flush=True)
            for finding in findings if is_verbose else ():
                print(
                    "   ",
                    finding.hits,
                    ascii(question_text(finding.question)),
                    *finding.needs,
                    file=sys.stderr,
                )
    print(f"| **all that were met: {sum(map(bool, counts))}** | | {sum(counts)} |")
    print(f"| **with more than three findings** | | {sum(count > 3 for count in counts)} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    rows, faults = commands.add_parser("rows"), commands.add_parser("faults")
    rows.add_argument("path", type=Path)
    rows.add_argument("--engine", default="pcre2:jit=1")
    faults.add_argument("--patterns", type=int, default=30_000)
    faults.add_argument("--seed", type=int, default=1)
    faults.add_argument("--fault", action="append", metavar="GLOB", help="default: all")
    faults.add_argument("--keep", type=Path, help="read the wrong answers from this file, or else write it")
    for command in (rows, faults):
        command.add_argument("--verbose", action="store_true", help="list the findings")
    arguments = parser.parse_args()
    if arguments.command == "rows":
        if not arguments.path.is_file():
            parser.error(f"{arguments.path} is no file")
        score_rows(arguments.path, arguments.engine, arguments.verbose)
        return
    if arguments.keep and arguments.keep.exists():
        wrong = msgspec.json.decode(arguments.keep.read_bytes(), type=dict[str, list[Question]])
    else:
        wrong = wrong_answers(arguments.patterns, arguments.seed)
        if arguments.keep:
            arguments.keep.write_bytes(msgspec.json.encode(wrong))
    score_faults(wrong, arguments.fault or ["*"], arguments.verbose)


if __name__ == "__main__":
    main()
