"""Whether a campaign names each rule, on an engine that is the reference with that one rule switched.

    python benchmarks/fuzz_rules.py --seconds 20 --dialect pcre2 --rule 'call*'

Each campaign ends when a finding names the rule. The table lists the switches that took any other
verdict than `dialect`, or were not named in time, or came with a finding that no rule explains.
"""

import argparse
from collections.abc import Iterator
from contextlib import suppress
from fnmatch import fnmatch

from regexam.conformance.engines.engine import Engine
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.campaign.runner import run_campaign
from regexam.fuzz.findings import Campaign, Finding
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import dialect_named


class NamedError(Exception):
    """Ends a campaign early."""


def switches(dialect: Dialect, glob: str) -> Iterator[tuple[str, str]]:
    for name, rule in dialect.rules.items():
        for value in rule.values:
            if fnmatch(name, glob) and value != dialect.values[name]:
                yield name, " ".join(value) if isinstance(value, tuple) else str(value)


def findings_until_named(dialect: Dialect, rule: str, value: str, seconds: float) -> list[Finding]:
    findings: list[Finding] = []

    def watch(campaign: Campaign) -> None:
        findings[:] = campaign.findings
        if any(rule in finding.rules for finding in findings):
            raise NamedError

    with Engine(f"reference:dialect={dialect.name},{rule}={value}", dialect) as engine, suppress(NamedError):
        run_campaign(engine, Plan(seconds=seconds), watch)
    return findings


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--dialect", action="append")
    parser.add_argument("--rule", default="*", metavar="GLOB")
    parser.add_argument("--seconds", type=float, default=20, help="the most for each switch")
    arguments = parser.parse_args()
    print("| Dialect | Switch | Findings |\n|---|---|---|")
    for dialect in map(dialect_named, arguments.dialect or ["pcre2", "oniguruma", "posix-ere"]):
        tried = named = 0
        for rule, value in switches(dialect, arguments.rule):
            findings = findings_until_named(dialect, rule, value, arguments.seconds)
            is_named = any(finding.verdict == "dialect" and rule in finding.rules for finding in findings)
            tried, named = tried + 1, named + is_named
            if not is_named or not all(finding.rules for finding in findings):
                found = ", ".join(" ".join((finding.verdict, *finding.rules)) for finding in findings)
                print(f"| {dialect.name} | `{rule}={value}` | {found or 'none'} |", flush=True)
        print(f"| {dialect.name} | all {tried} | {named} named by a `dialect` finding |", flush=True)


if __name__ == "__main__":
    main()
