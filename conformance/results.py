"""The result of checking one engine against cases, as `check --json` and saved runs hold it."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Literal, cast

from msgspec import Struct, field

from regexam.conformance.questions import Question, StoredAnswer
from regexam.reference_engine.flags import Mode, Operation

# pass         the expected answer
# fail         another answer, a crash or a hang
# unsupported  the engine cannot be asked
# limit        the engine gave up
# unspecified  another answer, on a point that the document leaves open
CheckStatus = Literal["pass", "fail", "unsupported", "limit", "unspecified"]
# How a failure or finding stands against the baseline. Without a baseline it is new.
Standing = Literal["new", "known", "changed"]


class Failure(Struct, kw_only=True):
    """One subject of a case that an engine answered wrongly."""

    id: str
    pattern: str
    flags: tuple[str, ...]
    mode: Mode
    subject: str
    start: int
    operation: Operation = "search"
    expected: StoredAnswer
    actual: StoredAnswer
    # Which of the case's subjects this is, from 1.
    subject_number: int = 1
    message: str = ""
    clauses: tuple[str, ...] = ()
    standing: Standing = "new"
    reason: str = ""
    # For a case that the dialect file leaves out: an equivalent pattern, which the engine gets right.
    witness: str = ""

    @property
    def question(self) -> Question:
        return Question(self.pattern, self.flags, self.mode, self.subject, self.start, self.operation)


# Beside the three statuses that are no verdict: what an engine or a run no longer covers.
LossKind = Literal[
    "unsupported",
    "limit",
    "unspecified",
    "unanswered",
    "left-out",
    "dialect",
    "flag",
    "mode",
    "operation",
    "syntax",
]


class Loss(Struct):
    """Something that got a verdict before, or that --strict wants one for, and gets none.

    `where` has the ids of the `count` cases, or a few of the fuzzer's questions as text.
    """

    kind: LossKind
    reason: str
    count: int = 1
    where: list[str] = field(default_factory=list)


def gathered_losses(lost: Iterable[tuple[str, str, str]]) -> list[Loss]:
    """From a kind, a reason and an id for each, the commonest first."""
    ids: dict[tuple[str, str], list[str]] = defaultdict(list)
    for kind, reason, id in lost:
        ids[kind, reason].append(id)
    losses = (Loss(cast(LossKind, kind), why, len(where), where) for (kind, why), where in ids.items())
    return sorted(losses, key=lambda loss: -loss.count)


class Against(Struct, kw_only=True):
    """How an engine compares with an older build, in cases or patterns. Only `regressed` is red."""

    engine: str
    version: str
    # The dialect that the old build names, if both name one and they differ.
    other_dialect: str = ""
    regressed: int = 0
    fixed: int = 0
    both_wrong: int = 0
    # Of a check, the cases that are fixed.
    fixed_ids: list[str] = field(default_factory=list)


class CaseResult(Struct, kw_only=True):
    """`status` is the worst among the case's subjects."""

    id: str
    status: CheckStatus
    clauses: tuple[str, ...] = ()
    message: str = ""
    # How many subjects it has (0 in format 1), and by number the status of each that got no verdict.
    checks: int = 0
    unjudged: dict[int, CheckStatus] = field(default_factory=dict)


class CheckRun(Struct, kw_only=True):
    """`counts` has the number of checks for every CheckStatus. `engine` is the reported name."""

    engine: str
    version: str
    dialect: str
    counts: dict[str, int]
    failures: list[Failure]
    # Ids that the baseline lists and that now pass.
    fixed: list[str] = field(default_factory=list)
    # Ids that the baseline lists with an answer, and that now meet a limit or are unsupported.
    unanswered: list[str] = field(default_factory=list)
    # Ids that the baseline lists and that name no case. Known only when the whole corpus is run.
    stale: list[str] = field(default_factory=list)
    # By id, why a case that the dialect would inherit was not asked.
    left_out: dict[str, str] = field(default_factory=dict)
    cases: list[CaseResult] = field(default_factory=list)
    seconds: float = 0.0
    # The dialect apart from its file's name. Empty in format 1.
    dialect_code: str = ""
    # Those of `left_out` that are the user's own.
    own_left_out: list[str] = field(default_factory=list)
    # By feature that the dialect file lists, how many checks were left out for it.
    excluded: dict[str, int] = field(default_factory=dict)
    against: Against | None = None
    losses: list[Loss] = field(default_factory=list)
    # How many cases pass that the baseline lists as unjudged.
    gained: int = 0
    # Whether the baseline records what was answered. None if there is no baseline.
    is_recorded: bool | None = None
