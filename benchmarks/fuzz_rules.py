"""Whether a campaign names each rule, on an engine that is the reference with that one rule switched.

    python benchmarks/fuzz_rules.py --seconds 20 --rule 'call*'

A switch is tried on the newest dialect in which it changes an answer, and by preference an answer that
the document does not leave open. Each campaign ends when a finding names the rule. The table has a row
for each switch that no `dialect` finding names, and then the totals.
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from fnmatch import fnmatch

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import rule_on
from regexam.conformance.questions import probe_question
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.campaign.runner import run_campaign
from regexam.fuzz.findings import Campaign
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import DIALECTS, dialect_named
from regexam.reference_engine.rule import RuleValue

BASES = [
    dialect_named("pcre2"),
    dialect_named("oniguruma"),
    dialect_named("posix-ere"),
    *reversed(DIALECTS.values()),
]


class NamedError(Exception):
    """Ends a campaign early."""


def effect(dialect: Dialect, name: str, value: RuleValue) -> int:
    """0 if the switch changes no probe's answer, 1 if only on open points, and otherwise 2."""
    switched = dialect.switched({name: value})
    questions = map(probe_question, dialect.rules[name].probes)
    rulings = ((rule_on(question, dialect), rule_on(question, switched)) for question in questions)
    return max((2 - bool(old.open_points) for old, new in rulings if old.answer != new.answer), default=0)


def switches(glob: str) -> Iterator[tuple[Dialect, str, RuleValue]]:
    """For each rule, one switch."""
    for family, name in dict.fromkeys((base.family, name) for base in BASES for name in base.rules):
        if fnmatch(name, glob):
            bases = [base for base in BASES if base.family == family and name in base.rules]
            options = ((base, name, value) for base in bases for value in base.rules[name].values)
            yield max(options, key=lambda option: effect(*option))


def verdict_naming(dialect: Dialect, name: str, spec: str, seconds: float) -> str:
    verdicts: list[str] = []

    def watch(campaign: Campaign) -> None:
        verdicts[:] = [finding.verdict for finding in campaign.findings if name in finding.rules]
        if "dialect" in verdicts:
            raise NamedError

    with Engine(spec, dialect) as engine, suppress(NamedError):
        run_campaign(engine, Plan(seconds=seconds), watch)
    return min(verdicts, default="not named")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--rule", default="*", metavar="GLOB")
    parser.add_argument("--seconds", type=float, default=20, help="the most for each rule")
    arguments = parser.parse_args()
    print("| Engine | Verdict that names the rule |\n|---|---|")
    totals: Counter[str] = Counter()
    for dialect, name, value in switches(arguments.rule):
        text = "".join(f"{item};" for item in value) if isinstance(value, tuple) else value
        spec = f"reference:dialect={dialect.name},{name}={text}"
        verdict = verdict_naming(dialect, name, spec, arguments.seconds)
        totals[verdict] += 1
        if verdict != "dialect":
            print(f"| `{spec}` | {verdict} |", flush=True)
    for verdict, number in totals.most_common():
        print(f"| {number} of {totals.total()} rules | {verdict} |")


if __name__ == "__main__":
    main()
