"""Triage of what the user brings: saved findings to replay, and questions and patterns to ask."""

import time
from dataclasses import dataclass, field

from msgspec.structs import asdict, replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.codes import code_of, dialect_code
from regexam.conformance.gate.records import Record, Wrong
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
from regexam.conformance.runner import Progress
from regexam.fuzz.against.referee import Referee
from regexam.fuzz.campaign.targets import offered_reach
from regexam.fuzz.dice import seeded
from regexam.fuzz.findings import TRIAGE, Campaign, Finding, Replay, ReplayOutcome, Rows
from regexam.fuzz.gate.screen import NOTHING_KNOWN, Known, Screen
from regexam.fuzz.pattern_files import Pair
from regexam.fuzz.strategies.trials import make_trial
from regexam.fuzz.triage.divergence import Tally, compare, excused_if_hard
from regexam.fuzz.triage.grouping import merge_findings
from regexam.fuzz.triage.investigator import Investigator
from regexam.fuzz.triage.rows import diverging, inputs_by_cause, triage_rows

_ASKINGS_OF_A_FLAKY_FINDING = 30
_ROUNDS_OF_SUBJECTS = 4
_CUT_FORMS = 200


@dataclass
class Work:
    """The `rows` are asked as they are, and the bare `patterns` on subjects derived from them."""

    findings: list[Finding] = field(default_factory=list)
    rows: list[Pair] = field(default_factory=list)
    patterns: list[str] = field(default_factory=list)

    def add(self, other: "Work") -> None:
        self.findings += other.findings
        self.rows += other.rows
        self.patterns += other.patterns

    def __len__(self) -> int:
        return len(self.findings) + len(self.rows) + len(self.patterns)


def triage_work(
    engine: Engine, work: Work, on_progress: Progress | None = None, known: Known = NOTHING_KNOWN
) -> Campaign:
    """Its findings are those that are neither shown to be fixed nor `known`."""
    started = time.monotonic()
    tally, accounts = Tally(), Rows()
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
        rows = diverging(engine, _rows(work, engine), tally, accounts)
        findings += triage_rows(
            investigator, rows, screen, lambda done: report(len(work) - len(rows) + done, len(work))
        )
        accounts.known = dict(inputs_by_cause(rows, screen.entries))
        wrong = (*screen.wrong, *screen.cut_forms(_CUT_FORMS))
    campaign = _campaign(engine, work, tally, accounts, wrong)
    campaign.findings, campaign.replays = merge_findings(findings), replays
    return _closed(campaign, rows, started)


def triage_beside(engine: Engine, work: Work, referee: Referee) -> Campaign:
    """Beside an older build, a saved finding is one more question."""
    started = time.monotonic()
    tally, accounts = Tally(), Rows()
    rows = [*(Pair(each.id, each.question.as_request()) for each in work.findings), *_rows(work, engine)]
    wrong = diverging(engine, rows, tally, accounts)
    askable = [row for row in rows if not row.obstacle]
    return _closed(referee.triaged(_campaign(engine, work, tally, accounts, ()), askable), wrong, started)


def _campaign(engine: Engine, work: Work, tally: Tally, accounts: Rows, wrong: tuple[Wrong, ...]) -> Campaign:
    inputs = code_of(
        [each.question for each in work.findings], [row.request for row in work.rows], work.patterns
    )
    return Campaign(
        engine=engine.name,
        version=engine.version,
        dialect=engine.dialect.name,
        seed=0,
        strategy=TRIAGE,
        patterns=len(work),
        seconds=0.0,
        findings=[],
        rows=accounts,
        record=Record(
            seed=0,
            strategy=TRIAGE,
            dialect=dialect_code(engine.dialect),
            inputs=inputs,
            reach=offered_reach(engine),
            others=wrong,
        ),
        **asdict(tally),
    )


def _closed(campaign: Campaign, diverged: list[Pair], started: float) -> Campaign:
    """Accounts for the rows that diverged, and yet made no finding."""
    assert campaign.rows
    placed = {
        id
        for ids in (*(each.inputs for each in campaign.findings), *campaign.rows.known.values())
        for id in ids
    }
    for row in (each for each in diverged if each.id not in placed):
        campaign.rows.not_judged[row.id] = "it is left out, or the engine stalled on it only once"
    return replace(campaign, seconds=round(time.monotonic() - started, 3))


def _is_unknown(finding: Finding, engine: Engine, screen: Screen) -> bool:
    trial = HardRequest(*finding.question.as_request()), compile_or_rule(finding.question, engine.dialect)
    for divergences in engine.hastily(lambda: compare(engine, [trial])):
        if not screen.sift(divergences):
            return False
        screen.attribute(divergences[0], finding.id)
    return True


def _rows(work: Work, engine: Engine) -> list[Pair]:
    """A bare pattern is its own id."""
    rows = list(work.rows)
    for pattern in work.patterns:
        request = Request(pattern, (), "text" if "text" in engine.modes else "bytes", ())
        roll = seeded("triage", pattern)
        for _ in range(_ROUNDS_OF_SUBJECTS):
            request = make_trial(request, engine.dialect, roll).request
        rows.append(Pair(pattern, request))
    return rows


def _replay(saved: Finding, investigator: Investigator, tally: Tally) -> tuple[Replay, Finding | None]:
    engine = investigator.engine
    askings = _ASKINGS_OF_A_FLAKY_FINDING if saved.verdict == "flaky" else 1
    expected, actual = _answers(saved.question, engine, askings)
    today = replace(saved, engine=engine.name, version=engine.version, dialect=engine.dialect.name)
    # What an earlier run counted, and what its baseline said, is not this run's.
    today = replace(
        today, hits=1, first_seen=0, standing="new", reason="", evidence={}, regressed=0, inputs=(saved.id,)
    )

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
