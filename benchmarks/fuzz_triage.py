"""How many findings a campaign leaves to read, and how far a baseline from other seeds covers them.

    python benchmarks/fuzz_triage.py --engine pcre2:jit=1 --seconds 120 --seeds 3

A finding is covered if a campaign with another seed has its id. What is not covered is either a cause
that the others never met or one that they named otherwise. Rare causes weigh little in the share of hits.
"""

import argparse
from collections import Counter
from statistics import median

from regexam.conformance.engines.engine import Engine
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.campaign.runner import run_campaign
from regexam.fuzz.findings import Campaign


def row(campaign: Campaign, baseline: set[str]) -> str:
    findings = campaign.findings
    verdicts = Counter(finding.verdict for finding in findings)
    covered = [finding for finding in findings if finding.id in baseline]
    hits = sum(finding.hits for finding in findings)
    cells = (
        f"`{campaign.engine}`",
        campaign.seed,
        f"{campaign.patterns:,}",
        len(findings),
        ", ".join(f"{number} {verdict}" for verdict, number in verdicts.items()),
        median(len(finding.pattern) for finding in findings) if findings else "",
        len(covered),
        f"{sum(finding.hits for finding in covered) / hits:.0%}" if hits else "",
    )
    return f"| {' | '.join(map(str, cells))} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--engine", action="append")
    parser.add_argument("--seconds", type=float, default=120, help="for each seed")
    parser.add_argument("--patterns", type=int, help="end each campaign here, if that is sooner")
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    print("| Engine | Seed | Patterns | Findings | Verdicts | Median pattern | Covered | Hits covered |")
    print("|---|--:|--:|--:|---|--:|--:|--:|")
    for spec in arguments.engine or ["pcre2:jit=1"]:
        with Engine(spec) as engine:
            campaigns = [
                run_campaign(
                    engine,
                    Plan(
                        seed=seed, seconds=arguments.seconds, patterns=arguments.patterns, jobs=arguments.jobs
                    ),
                )
                for seed in range(arguments.seeds)
            ]
        for campaign in campaigns:
            others = [other for other in campaigns if other is not campaign]
            print(row(campaign, {finding.id for other in others for finding in other.findings}), flush=True)


if __name__ == "__main__":
    main()
