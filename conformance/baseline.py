"""A baseline: the failures and findings that a project knows of, and so accepts."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Literal, Protocol

from regexam.conformance.questions import Question, StoredAnswer
from regexam.conformance.results import CheckRun, Standing

Kind = Literal["cases", "findings"]
KINDS: tuple[Kind, ...] = ("cases", "findings")
# By subject number, from 1, the answers that are wrong, as `answer_text` spells them.
WrongAnswers = dict[int, str]


@dataclass(frozen=True, slots=True)
class Entry:
    """With no `actual`, any wrong answer is accepted. `question` is the example of a finding."""

    reason: str = ""
    actual: WrongAnswers = field(default_factory=dict)
    question: str = ""


class FindingLike(Protocol):
    """What a baseline needs of a fuzzer's finding."""

    id: str
    engine: str
    actual: StoredAnswer
    standing: Standing
    reason: str

    @property
    def question(self) -> Question: ...


@dataclass
class Baseline:
    """Entries by the engine's reported name, the kind and the id."""

    entries: dict[tuple[str, Kind, str], Entry] = field(default_factory=dict)

    def case_ids(self, engine: str) -> set[str]:
        return {id for name, kind, id in self.entries if (name, kind) == (engine, "cases")}

    def judge_check(self, run: CheckRun) -> None:
        """Sets the standing of each failure, and lists the entries that no longer hold."""
        wrong = _wrong_answers(run)
        for failure in run.failures:
            entry = self.entries.get((run.engine, "cases", failure.id))
            failure.reason = entry.reason if entry else ""
            if entry is None:
                failure.standing = "new"
            else:
                failure.standing = (
                    "changed" if entry.actual and entry.actual != wrong[failure.id] else "known"
                )
        run.fixed, run.unanswered = [], []
        for result in run.cases:
            entry = self.entries.get((run.engine, "cases", result.id))
            if entry and result.id not in wrong:
                run.fixed.append(result.id)
            elif entry and result.status != "fail" and entry.actual != wrong[result.id]:
                run.unanswered.append(result.id)

    def accept_checks(self, runs: list[CheckRun]) -> None:
        """Lists today's failures and drops what now passes. Entries for cases that did not run stay."""
        failing = set()
        for run in runs:
            wrong = _wrong_answers(run)
            for result in run.cases:
                key = (run.engine, KINDS[0], result.id)
                if result.status == "fail" or (
                    result.id in wrong and key in self.entries and key not in failing
                ):
                    self.entries[key] = replace(self.entries.get(key, Entry()), actual=wrong[result.id])
                    failing.add(key)
        # Only now, as two builds of an engine share a name and one of them may still fail.
        for key in {(run.engine, KINDS[0], result.id) for run in runs for result in run.cases} - failing:
            self.entries.pop(key, None)

    def judge_findings(self, findings: Iterable[FindingLike]) -> None:
        """A campaign meets a cause by chance, so an entry that it does not meet is left alone."""
        for finding in findings:
            entry = self.entries.get((finding.engine, "findings", finding.id))
            finding.reason = entry.reason if entry else ""
            finding.standing = "new" if entry is None else "changed" if _differs(entry, finding) else "known"

    def accept_findings(self, findings: Iterable[FindingLike]) -> None:
        for finding in findings:
            key = (finding.engine, KINDS[1], finding.id)
            entry = self.entries.get(key, Entry())
            if not entry.question or _differs(entry, finding):
                actual = {1: answer_text(finding.actual)}
                self.entries[key] = Entry(entry.reason, actual, _question_text(finding.question))


def _differs(entry: Entry, finding: FindingLike) -> bool:
    """Another example of the same cause has another answer anyway, so only the same question counts."""
    is_same_question = entry.question == _question_text(finding.question)
    return is_same_question and bool(entry.actual) and entry.actual != {1: answer_text(finding.actual)}


def _wrong_answers(run: CheckRun) -> dict[str, WrongAnswers]:
    wrong: dict[str, WrongAnswers] = defaultdict(dict)
    for failure in run.failures:
        wrong[failure.id][failure.subject_number] = answer_text(failure.actual)
    unanswered = {
        each.id: {1: str(each.status)} for each in run.cases if each.status in ("limit", "unsupported")
    }
    return {**wrong, **unanswered}


def answer_text(answer: StoredAnswer) -> str:
    """`0-3 unset 1-2` for a match, else a word."""
    if answer is None or isinstance(answer, str):
        return answer or "no-match"
    return " ".join("unset" if span is None else f"{span[0]}-{span[1]}" for span in answer)


def _question_text(question: Question) -> str:
    settings = [*question.flags, *(["bytes"] if question.mode == "bytes" else [])]
    text = f"/{question.pattern}/{','.join(settings)} on /{question.subject}/"
    return f"{text} from {question.start}" if question.start else text
