"""What a campaign finds, as `fuzz --json` and saved runs hold it."""

from typing import Literal

from msgspec import Struct, field

from regexam.conformance.questions import Question, StoredAnswer
from regexam.conformance.results import Standing
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.rule import RuleValue

# Most urgent first.
Verdict = Literal[
    "crash", "hang", "bug", "reference-suspect", "unconfirmed", "flaky", "dialect", "unspecified"
]


class Example(Struct, kw_only=True):
    """A question on which an engine and the reference differ."""

    pattern: str
    flags: tuple[str, ...]
    mode: Mode
    subject: str
    start: int
    expected: StoredAnswer
    actual: StoredAnswer

    @property
    def question(self) -> Question:
        return Question(self.pattern, self.flags, self.mode, self.subject, self.start)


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
    # The engine's own words, for a rejection or a crash.
    message: str = ""
    opinions: tuple[Opinion, ...] = ()
    examples: tuple[Example, ...] = ()
    # How many patterns the campaign had tried when it first met this cause.
    first_seen: int = 0
    standing: Standing = "new"
    reason: str = ""

    @property
    def example(self) -> Example:
        return Example(**self.question._asdict(), expected=self.expected, actual=self.actual)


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
    # Which part of a split campaign this is, and of how many.
    shard: tuple[int, int] = (1, 1)
    # From `triage`: what became of the saved findings.
    replays: list[Replay] = field(default_factory=list)
