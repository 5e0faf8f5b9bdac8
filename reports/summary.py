"""A run in a few words and figures, which the page, the Markdown, the badge and the terminal share."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, get_args

from regexam.conformance.errors import ExitStatus
from regexam.conformance.results import CheckRun
from regexam.conformance.runner import answered_nothing
from regexam.fuzz.findings import Campaign, Verdict
from regexam.reports.gate_text import against_lines, caveats, judged_share, losses_of
from regexam.reports.outcome import check_has_news, exit_status, faults, is_news
from regexam.reports.run import STOPPED, Run
from regexam.reports.text import counted

# Only "clear" is green. "partial" has no news, but not everything was done.
Tone = Literal["clear", "partial", "news", "fault"]

VERDICT_MEANINGS: dict[Verdict, str] = {
    "crash": "The engine died, met an internal error, or gave an impossible span or error offset.",
    "hang": "The engine stalled on a question that the reference answers at once.",
    "bug": "The engine contradicts itself, or the dialect that it follows.",
    "reference-suspect": "Unrelated engines agree with one another against the reference.",
    "unconfirmed": "There is no proof either way.",
    "flaky": "It does not repeat.",
    "difference": "The engine rejects, accepts or reads one feature in its own way.",
    "dialect": "Switching the named rules makes the reference agree with the engine.",
    "unspecified": "The document leaves the point open.",
}
# The headings of the table of engines, and how each column is aligned.
COLUMNS = {
    "Engine": "<",
    "Held to": "<",
    "Pass": ">",
    "Fail": ">",
    "Not judged": ">",
    "Fuzzed": ">",
    "Findings": "<",
}
_OF_THE_GREETING = {
    "dialect": "another dialect",
    "flag": "a flag has gone",
    "mode": "a mode has gone",
    "operation": "an operation has gone",
}


class Headline(NamedTuple):
    tone: Tone
    words: str
    # The share of the questions on which there is a verdict.
    judged: str
    # How much was done, and what of the rest was accepted.
    detail: str


@dataclass
class Tested:
    """An engine held to a dialect. One that passes in several, as the reference does, has one for all."""

    engine: str
    version: str
    dialects: list[str]
    checks: list[CheckRun] = field(default_factory=list)
    campaigns: list[Campaign] = field(default_factory=list)
    # Whether it broke down after giving these results.
    has_fault: bool = False

    @property
    def dialect(self) -> str:
        return self.dialects[0] if len(self.dialects) == 1 else f"{len(self.dialects)} dialects"

    @property
    def tone(self) -> Tone:
        return "fault" if self.has_fault else _tone(Run(checks=self.checks, campaigns=self.campaigns))

    @property
    def counts(self) -> Counter[str]:
        """Of checks, by status."""
        return sum((Counter(check.counts) for check in self.checks), Counter[str]())

    @property
    def known_failures(self) -> int:
        return sum(failure.standing == "known" for check in self.checks for failure in check.failures)

    @property
    def unjudged(self) -> int:
        counts = self.counts
        return (
            counts.total()
            - counts["pass"]
            - counts["fail"]
            + sum(sum(each.excluded.values()) for each in self.checks)
        )

    @property
    def patterns(self) -> int:
        return sum(campaign.patterns for campaign in self.campaigns)

    @property
    def verdicts(self) -> dict[str, int]:
        found = Counter(finding.verdict for campaign in self.campaigns for finding in campaign.findings)
        return {verdict: found[verdict] for verdict in get_args(Verdict) if found[verdict]}

    @property
    def cells(self) -> list[str]:
        """As text, under COLUMNS."""
        counts, known = self.counts, f" ({self.known_failures:,} known)" if self.known_failures else ""
        checked = [f"{counts['pass']:,}", f"{counts['fail']:,}{known}", f"{self.unjudged:,}"]
        found = ", ".join(f"{number:,} {verdict}" for verdict, number in self.verdicts.items())
        return [
            f"{self.engine} {self.version}".strip(),
            self.dialect,
            *(checked if self.checks else ("", "", "")),
            *((f"{self.patterns:,}", found or "none") if self.campaigns else ("", "")),
        ]


def tested_engines(run: Run) -> list[Tested]:
    by_dialect: dict[tuple[str, str], dict[str, Tested]] = defaultdict(dict)

    def entry(result: CheckRun | Campaign) -> Tested:
        blank = Tested(
            result.engine, result.version, [result.dialect], has_fault=result.engine in run.engine_faults
        )
        return by_dialect[result.engine, result.version].setdefault(result.dialect, blank)

    for check in run.checks:
        entry(check).checks.append(check)
    for campaign in run.campaigns:
        entry(campaign).campaigns.append(campaign)
    return [each for entries in by_dialect.values() for each in _folded(list(entries.values()))]


def _folded(entries: list[Tested]) -> list[Tested]:
    quiet = [each for each in entries if not each.campaigns and all(map(_is_spotless, each.checks))]
    if len(quiet) < 2:
        return entries
    dialects = [each.dialect for each in quiet]
    together = Tested(quiet[0].engine, quiet[0].version, dialects, [c for each in quiet for c in each.checks])
    return [together, *(each for each in entries if each.dialect not in dialects)]


def _is_spotless(check: CheckRun) -> bool:
    return not (check.failures or check_has_news(check) or answered_nothing(check))


def _tone(run: Run) -> Tone:
    status = exit_status(run)
    if status is ExitStatus.ENGINE_FAULT:
        return "fault"
    if status is ExitStatus.NEW_FAILURES:
        return "news"
    return "partial" if _is_incomplete(run) or caveats(run) else "clear"


def _is_incomplete(run: Run) -> bool:
    return bool(any(map(answered_nothing, run.checks)) or run.gaps or not (run.checks or run.campaigns))


def headline(run: Run) -> Headline:
    failures, findings = [failure for check in run.checks for failure in check.failures], run.findings
    known_failures = sum(failure.standing == "known" for failure in failures)
    known = known_failures + sum(finding.standing == "known" for finding in findings)
    new = "new " if known else ""
    losses = [loss for _, loss in losses_of(run)]
    news = {
        f"{new}failure": len(failures) - known_failures,
        f"{new}finding": sum(map(is_news, findings)),
        "outdated baseline line": sum(len(check.fixed) + len(check.unanswered) for check in run.checks),
        "missing answer": sum(loss.count for loss in losses if loss.kind not in _OF_THE_GREETING),
    }
    parts = [counted(number, noun) for noun, number in news.items() if number]
    parts += dict.fromkeys(_OF_THE_GREETING[loss.kind] for loss in losses if loss.kind in _OF_THE_GREETING)
    stopped = [name for name in run.engine_faults if name.startswith(STOPPED)]
    if broken := faults(run).keys() - set(stopped):
        parts.insert(0, f"{counted(len(broken), 'engine')} could not be tested")
    parts[:0] = (f"{name} did not finish" for name in stopped)
    tone = _tone(run)
    if not parts:
        is_relative = known or findings or against_lines(run)
        parts = ["Nothing new" if is_relative else "No wrong answers"]
        if tone == "partial":
            parts.append("but the run is incomplete" if _is_incomplete(run) else "but the gate is not exact")
    judged = judged_share(run.checks, run.campaigns)
    return Headline(tone, ", ".join(parts), judged, _detail(run, known))


def _detail(run: Run, known: int) -> str:
    work = []
    if run.checks:
        work.append(f"{counted(sum(sum(check.counts.values()) for check in run.checks), 'check')} from cases")
    if run.campaigns:
        checks = counted(sum(campaign.checks for campaign in run.campaigns), "check")
        patterns = counted(sum(campaign.patterns for campaign in run.campaigns), "pattern")
        work.append(f"{checks} from fuzzing {patterns}")
    engines = {each.engine for each in run.checks} | {each.engine for each in run.campaigns}
    if not engines:
        return "Nothing was tested."
    open_points = sum(each.verdict == "unspecified" and each.standing != "known" for each in run.findings)
    aside = [f"{known:,} known already"] if known else []
    aside += [f"{open_points:,} on points that the documents leave open"] if open_points else []
    rest = f" Not counted: {' and '.join(aside)}." if aside else ""
    return f"{' and '.join(work)}, on {counted(len(engines), 'engine')}.{rest}"
