"""Triage of what the user brings: saved findings to replay, and questions and patterns to ask."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice

from msgspec.structs import asdict, replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.codes import code_of, dialect_code
from regexam.conformance.gate.records import Record
from regexam.conformance.oracle import compile_or_rule, rule_on
from regexam.conformance.questions import (
    Answer,
    HardRequest,
    NoResult,
    Question,
    Request,
    is_inconclusive,
    stored,
)
from regexam.fuzz.campaign.targets import offered_reach
from regexam.fuzz.dice import seeded
from regexam.fuzz.findings import TRIAGE, Campaign, Finding, Replay, ReplayOutcome
from regexam.fuzz.gate.screen import NOTHING_KNOWN, Known, Screen
from regexam.fuzz.strategies.trials import make_trial
from regexam.fuzz.triage.divergence import Tally, compare, excused_if_hard
from regexam.fuzz.triage.grouping import merge_findings
from regexam.fuzz.triage.investigator import Investigator

_ASKINGS_OF_A_FLAKY_FINDING = 30
_ROUNDS_OF_SUBJECTS = 4
_REQUESTS_PER_BATCH = 500
_CUT_FORMS = 200


@dataclass
class Work:
    """The `requests` are asked as they are, and the bare `patterns` on subjects derived from them."""

    findings: list[Finding] = field(default_factory=list)
    requests: list[Request] = field(default_factory=list)
    patterns: list[str] = field(default_factory=list)

    def add(self, other: "Work") -> None:
        self.findings += other.findings
        self.requests += other.requests
        self.patterns += other.patterns

    def __len__(self) -> int:
        return len(self.findings) + len(self.requests) + len(self.patterns)


def triage_work(
    engine: Engine,
    work: Work,
    on_progress: Callable[[int, int], None] | None = None,
    known: Known = NOTHING_KNOWN,
) -> Campaign:
    """Its findings are those that are neither shown to be fixed nor `known`."""
    started = time.monotonic()
    tally = Tally()
    replays: list[Replay] = []
    findings: list[Finding] = []
    report = on_progress or (lambda done, total: None)
    with Investigator(engine) as investigator:
        screen = investigator.screen(known)
        for saved in work.findings:
            replay, finding = _replay(saved, investigator, tally)
            replays.append(replay)
            findings += [finding] if finding and _is_unknown(finding, engine, screen) else []
            report(len(replays), len(work))
        done, requests = len(replays), _requests(work, engine)
        while batch := list(islice(requests, _REQUESTS_PER_BATCH)):
            findings += investigator.triage(batch, tally, screen)
            report(done := done + len(batch), len(work))
        wrong = (*screen.wrong, *screen.cut_forms(_CUT_FORMS))
    inputs = code_of([each.question for each in work.findings], work.requests, work.patterns)
    return Campaign(
        engine=engine.name,
        version=engine.version,
        dialect=engine.dialect.name,
        seed=0,
        strategy=TRIAGE,
        patterns=len(work),
        checks=tally.checks,
        seconds=round(time.monotonic() - started, 3),
        findings=merge_findings(findings),
        unsupported=tally.unsupported,
        gaps=tally.gaps,
        excluded=tally.excluded,
        limits=tally.limits,
        replays=replays,
        record=Record(
            seed=0,
            strategy=TRIAGE,
            dialect=dialect_code(engine.dialect),
            inputs=inputs,
            reach=offered_reach(engine),
            others=wrong,
        ),
    )


def _is_unknown(finding: Finding, engine: Engine, screen: Screen) -> bool:
    trial = HardRequest(*finding.question.as_request()), compile_or_rule(finding.question, engine.dialect)
    for divergences in engine.hastily(lambda: compare(engine, [trial])):
        if not screen.sift(divergences):
            return False
        screen.attribute(divergences[0], finding.id)
    return True


def _requests(work: Work, engine: Engine) -> Iterator[Request]:
    yield from (HardRequest(*request) for request in work.requests)
    for pattern in work.patterns:
        request = Request(pattern, (), "text" if "text" in engine.modes else "bytes", ())
        roll = seeded("triage", pattern)
        for _ in range(_ROUNDS_OF_SUBJECTS):
            request = make_trial(request, engine.dialect, roll).request
        yield request


def _replay(saved: Finding, investigator: Investigator, tally: Tally) -> tuple[Replay, Finding | None]:
    engine = investigator.engine
    askings = _ASKINGS_OF_A_FLAKY_FINDING if saved.verdict == "flaky" else 1
    expected, actual = _answers(saved.question, engine, askings)
    today = replace(saved, engine=engine.name, version=engine.version, dialect=engine.dialect.name)
    # What an earlier run counted, and what its baseline said, is not this run's.
    today = replace(today, hits=1, first_seen=0, standing="new", reason="", evidence={}, regressed=0)

    def replay(outcome: ReplayOutcome, note: str = "") -> Replay:
        found_in = f"{saved.engine} {saved.version}".strip()
        return Replay(
            id=saved.id,
            outcome=outcome,
            was=saved.example,
            actual=stored(actual),
            found_in=found_in,
            note=note,
        )

    for answer in (actual, expected):
        if isinstance(answer, NoResult) and is_inconclusive(answer):
            tally.count_unanswered(answer)
            note = f"{answer.kind}: {answer.detail}"
            return replay("unanswered", note), replace(today, explanation=f"It could not be replayed; {note}")
    tally.checks += 1
    if actual != expected:
        today = replace(today, expected=stored(expected), actual=stored(actual))
        if today.actual == saved.actual or saved.verdict == "flaky":
            return replay("still wrong"), _still_wrong(saved, today, investigator)
        return replay("changed"), _changed(today, investigator)
    for example in saved.examples:
        # An example is not shrunk, so it may also hold another cause.
        if (other := investigator.finding_for(example.question)) and other.id == saved.id:
            return replay("changed", "its smallest example is right now, but another is still wrong"), other
    is_same_answer = stored(actual) == saved.actual
    return replay("fixed", "the engine has not changed, but the dialect has" if is_same_answer else ""), None


def _still_wrong(saved: Finding, today: Finding, investigator: Investigator) -> Finding:
    """Another engine, release or dialect gets its own verdict. The id stays, as a baseline may list it."""
    is_as_found = (saved.engine, saved.version, saved.dialect) == (today.engine, today.version, today.dialect)
    again = None if is_as_found else investigator.finding_for(today.question)
    return replace(again, id=today.id) if again else today


def _changed(today: Finding, investigator: Investigator) -> Finding:
    """Under the same id it keeps its question, by which a baseline knows that the answer has changed."""
    again = investigator.finding_for(today.question) or today
    return replace(again, **asdict(today.example)) if again.id == today.id else again


def _answers(question: Question, engine: Engine, askings: int) -> tuple[Answer, Answer]:
    """The reference's answer, and the engine's: its first wrong one, if it gives any."""
    expected = rule_on(question, engine.dialect, engine.budget).answer
    answers = (excused_if_hard(engine.ask_one(question), question, engine) for _ in range(askings))
    return expected, next((answer for answer in answers if answer != expected), expected)
