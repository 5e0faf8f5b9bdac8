"""What a baseline holds. docs/ci.md describes its file."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from regexam.conformance.gate.records import Record
from regexam.conformance.questions import Question

FORMAT = 2
# By subject number, from 1, the answers that are wrong, as `answer_text` spells them.
WrongAnswers = dict[int, str]


class CaseEntry(NamedTuple):
    """With no `actual`, any wrong answer is accepted."""

    reason: str = ""
    actual: WrongAnswers | None = None


class FindingEntry(NamedTuple):
    """`rules` explain it, as text. With no `question`, which only format 1 allows, the id is all there is."""

    reason: str = ""
    question: Question | None = None
    actual: str = ""
    rules: tuple[tuple[str, str], ...] = ()


class Unjudged(NamedTuple):
    """A case, or one of its subjects, that got no verdict. A long list keeps no `name`."""

    status: str
    reason: str
    name: str = ""


@dataclass
class Accepted:
    """All that a baseline holds for one engine."""

    # The `dialect_code`s in which its cases were checked.
    dialects: list[str] = field(default_factory=list)
    cases: dict[str, CaseEntry] = field(default_factory=dict)
    # By the code of its name.
    unjudged: dict[str, Unjudged] = field(default_factory=dict)
    findings: dict[str, FindingEntry] = field(default_factory=dict)
    campaigns: list[Record] = field(default_factory=list)


@dataclass
class Baseline:
    """By the name that each engine reports."""

    engines: dict[str, Accepted] = field(default_factory=lambda: defaultdict(Accepted))
    format: int = FORMAT

    def lacks(self, engine: str) -> bool:
        """Whether it was written for other engines only, as when a greeting changes its name.

        Nothing is then accepted, not even a missing answer. Format 1 lists no engine that is faultless.
        """
        listed = {name for name, accepted in self.engines.items() if accepted != Accepted()}
        return self.format > 1 and bool(listed) and engine not in listed
