"""What a campaign finds, as `fuzz --json` and saved runs hold it."""

from typing import Literal

from msgspec import Struct, field

from regexam.conformance.gate.records import Record
from regexam.conformance.questions import Question, StoredAnswer
from regexam.conformance.results import Against, Loss, Standing
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.rule import RuleValue

# Most urgent first.
Verdict = Literal[
    "crash",
    "hang",
    "bug",
    "reference-suspect",
    "unconfirmed",
    "flaky",
    "difference",
    "dialect",
    "unspecified",
]


class Example(Struct, kw_only=True):
    """A question on which an engine and the reference differ."""

    pattern: str
    flags: tuple[str, ...]
    mode: Mode
    subject: str
    start: int
    operation: Operation = "search"
    expected: StoredAnswer
    actual: StoredAnswer

    @property
    def question(self) -> Question:
        return Question(self.pattern, self.flags, self.mode, self.subject, self.start, self.operation)


class Opinion(Struct, kw_only=True):
    """What another engine, release or mode answers to a finding's question."""

    engine: str
    version: str
    answer: StoredAnswer
    sides_with: Literal["reference", "engine", "neither"]


class Finding(Example, kw_only=True):
    """One cause, with its smallest example. `engine` is the name that the engine reports."""

    id: str
    engine: str
    version: str = ""
    dialect: str = ""
    verdict: Verdict
    # For a "dialect" verdict: the rules that explain it, and the values that the engine has.
    rules: tuple[str, ...] = ()
    rule_values: dict[str, RuleValue] = field(default_factory=dict)
    hits: int = 1
    # One sentence on why it has this verdict.
    explanation: str = ""
    # What makes the engine right again, such as "turning off the JIT".
    cured_by: tuple[str, ...] = ()
    # From `triage`: the ids of the rows or cases behind it.
    inputs: tuple[str, ...] = ()
    # An equivalent pattern, on which the engine gives the wanted answer.
    witness: str = ""
    # The codes of what the fault cannot do without, and if that is a position or a length, the words for it.
    needs: tuple[str, ...] = ()
    extent: str = ""
    # For a "difference": the code of the feature that the engine has its own way with.
    feature: str = ""
    # The engine's own words, for a rejection or a crash.
    message: str = ""
    opinions: tuple[Opinion, ...] = ()
    examples: tuple[Example, ...] = ()
    # How many patterns the campaign had tried when it first met this cause.
    first_seen: int = 0
    standing: Standing = "new"
    reason: str = ""
    # For a known finding: how many wrong answers were put down to it, by the kind of evidence.
    evidence: dict[str, int] = field(default_factory=dict)
    # How many of its wrong answers are to questions that the baseline asked too, and got other answers to.
    regressed: int = 0

    @property
    def example(self) -> Example:
        return Example(**self.question._asdict(), expected=self.expected, actual=self.actual)


# The `strategy` of a run of `triage`, and the `found_in` of a baseline's finding.
TRIAGE = "triage"
IN_BASELINE = "the baseline"

ReplayOutcome = Literal["fixed", "still wrong", "changed", "unanswered"]


class Replay(Struct, kw_only=True):
    """A saved finding, asked again. `was` is its example as saved, and `actual` is today's answer to it."""

    id: str
    outcome: ReplayOutcome
    was: Example
    actual: StoredAnswer
    # The engine and version in which it was found.
    found_in: str
    note: str = ""


# Why a wrong answer counts as known. docs/ci.md explains each.
Evidence = Literal["same-question", "rule", "cut-down", "format-1"]
# How far a baseline, or an earlier run, could be compared with a campaign.
Fit = Literal["same-questions", "other-seed", "other-questions", "format-1", "nothing-recorded"]


class Gating(Struct, kw_only=True):
    """What holding a campaign to a baseline, or to an earlier run, showed beside its findings."""

    fit: Fit
    # The patterns that both asked, whose answers were compared one by one, and the wrong ones that are gone.
    compared: int = 0
    fixed: int = 0
    evidence: dict[str, int] = field(default_factory=dict)


class SetAside(Struct):
    """By "fixed", "both-wrong" or "lost": how many patterns there were, and questions of the smallest.

    Crashes that do not repeat have counts of their own.
    """

    counts: dict[str, int] = field(default_factory=dict)
    questions: dict[str, list[Question]] = field(default_factory=dict)


class Rows(Struct):
    """By id. `known` has those that a baseline accounts for, under its entries' ids."""

    agreed: list[str] = field(default_factory=list)
    not_judged: dict[str, str] = field(default_factory=dict)
    known: dict[str, list[str]] = field(default_factory=dict)


class Campaign(Struct, kw_only=True):
    """The fuzzing of one engine."""

    engine: str
    version: str
    dialect: str
    seed: int
    strategy: str
    patterns: int
    checks: int
    seconds: float
    findings: list[Finding]
    # Questions that the engine could not be asked, and those on which either side gave up.
    unsupported: int = 0
    limits: int = 0
    # Of the unsupported questions, those that the reference itself does not model.
    gaps: int = 0
    # By feature that the dialect file lists, the questions that were left out for it.
    excluded: dict[str, int] = field(default_factory=dict)
    # Which part of a split campaign this is, and of how many.
    shard: tuple[int, int] = (1, 1)
    # What became of the baseline's findings, and in `triage` of the saved ones.
    replays: list[Replay] = field(default_factory=list)
    # False if its engine or its workers broke down, or it was interrupted.
    is_whole: bool = True
    losses: list[Loss] = field(default_factory=list)
    gating: Gating | None = None
    against: Against | None = None
    # With `against`: the old build's findings that this one gets right.
    fixed: list[Finding] = field(default_factory=list)
    # With `against`, while it runs: what is not red, to be triaged at the end.
    set_aside: SetAside | None = None
    # From `triage`: what became of the inputs that are behind no finding.
    rows: Rows | None = None
    # Format 1 has none.
    record: Record | None = None
    # Those of the campaigns that were merged into this one.
    other_records: list[Record] = field(default_factory=list)

    @property
    def records(self) -> list[Record]:
        return [self.record, *self.other_records] if self.record else self.other_records
