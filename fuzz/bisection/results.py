"""What a bisection is given and what it finds, as `bisect --json` holds it."""

from typing import Literal, NamedTuple

from msgspec import Struct, field

from regexam.conformance.errors import ExitStatus
from regexam.conformance.questions import Question, StoredAnswer
from regexam.reference_engine.flags import Mode, Operation

Change = Literal["broken", "fixed"]
# found       `commit` changed the answer
# hidden      one of the `suspects` did, and commits that cannot be asked hide which
# unmerged    one of the `suspects` did, on a branch that only the old end has
# unfinished  the run was interrupted
# right, wrong, not-judged: there is no change between the ends to look for
Outcome = Literal["found", "hidden", "unmerged", "unfinished", "right", "wrong", "not-judged"]


class Item(NamedTuple):
    """A question to bisect. `inputs` are the ids of the rows, cases or findings that ask it."""

    id: str
    question: Question
    inputs: tuple[str, ...]
    is_flaky: bool = False


class Commit(Struct, frozen=True):
    commit: str
    subject: str
    author: str
    date: str


class Build(Struct):
    """`problem` says why the commit could not be asked."""

    commit: str
    seconds: float
    problem: str = ""


class TracedFinding(Struct, kw_only=True):
    id: str
    inputs: tuple[str, ...]
    pattern: str
    flags: tuple[str, ...]
    mode: Mode
    subject: str
    start: int
    operation: Operation = "search"
    outcome: Outcome = "unfinished"
    commit: str | None = None
    change: Change | None = None
    # The earliest first. It holds just the `commit`, if that is known.
    suspects: list[str] = field(default_factory=list)
    # By "expected", "old" and "new". An end that was not reached is left out.
    answers: dict[str, StoredAnswer] = field(default_factory=dict)
    note: str = ""

    @property
    def question(self) -> Question:
        return Question(self.pattern, self.flags, self.mode, self.subject, self.start, self.operation)


class Bisection(Struct, kw_only=True):
    old: str
    new: str
    engine: str = ""
    dialect: str = ""
    interrupted: bool = False
    findings: list[TracedFinding]
    # Each commit that a finding names, the earliest first. Of many suspects, only the first and the last.
    commits: list[Commit] = field(default_factory=list)
    builds: list[Build] = field(default_factory=list)
    # By id, why a row could not be made into a question.
    not_asked: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @property
    def exit_status(self) -> ExitStatus:
        if all(finding.outcome == "not-judged" for finding in self.findings):
            return ExitStatus.ENGINE_FAULT
        is_broken = any(finding.change == "broken" for finding in self.findings)
        return ExitStatus.NEW_FAILURES if is_broken else ExitStatus.NOTHING_NEW
