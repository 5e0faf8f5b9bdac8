"""Asks an engine the baseline's own questions again, and writes a campaign's findings into a baseline."""

from typing import NamedTuple

from msgspec.structs import replace

from regexam.conformance.answer_text import answer_text, parsed_answer
from regexam.conformance.files.dialects import value_text
from regexam.conformance.gate.baseline import Accepted, FindingEntry
from regexam.conformance.oracle import Ruling, compile_or_rule, rule_on_subject
from regexam.conformance.questions import NoResult, Question, StoredAnswer, Subject, is_inconclusive, stored
from regexam.fuzz.findings import IN_BASELINE, TRIAGE, Campaign, Example, Finding, Replay, ReplayOutcome
from regexam.fuzz.triage.divergence import TOO_HARD, Divergence, excused_if_hard
from regexam.fuzz.triage.investigator import Investigator


class Replayed(NamedTuple):
    """`finding` is the entry as today's triage describes it, if it is still wrong, and `code` its answer."""

    replay: Replay
    finding: Finding | None = None
    code: str = ""
    is_lost: bool = False


def replay_entry(id: str, entry: FindingEntry, question: Question, investigator: Investigator) -> Replayed:
    engine = investigator.engine
    program = compile_or_rule(question, engine.dialect)
    ruling = rule_on_subject(program, Subject(question.subject, question.start), engine.budget)
    # A listed hang is not waited out again.
    actual = engine.hastily(lambda: engine.ask_one(question))
    if actual == NoResult("hang") and entry.actual != "hang":
        actual = engine.ask_one(question)
    actual = excused_if_hard(actual, question, engine)
    is_as_listed = entry.actual in ("", answer_text(stored(actual)))
    listed: StoredAnswer = parsed_answer(entry.actual) if entry.actual else stored(actual)
    was = Example(**question._asdict(), expected=stored(ruling.answer), actual=listed)

    def replay(outcome: ReplayOutcome, note: str = "") -> Replay:
        return Replay(id=id, outcome=outcome, was=was, actual=stored(actual), found_in=IN_BASELINE, note=note)

    for answer in (actual, ruling.answer):
        if isinstance(answer, NoResult) and is_inconclusive(answer):
            is_lost = (
                answer is actual and actual is not TOO_HARD and entry.actual not in ("limit", "unsupported")
            )
            return Replayed(replay("unanswered", f"{answer.kind}: {answer.detail}"), is_lost=is_lost)
    if actual == ruling.answer:
        return Replayed(replay("fixed"))
    parsed = None if isinstance(program, Ruling) else program.pattern
    divergence = Divergence(question, parsed, ruling.answer, actual, ruling.open_points)
    finding = replace(
        investigator.described(divergence),
        standing="known" if is_as_listed else "changed",
        regressed=int(not is_as_listed),
        reason=entry.reason,
    )
    return Replayed(replay("still wrong" if is_as_listed else "changed"), finding, divergence.code)


def rules_text(finding: Finding) -> tuple[tuple[str, str], ...]:
    values = finding.rule_values if finding.verdict == "dialect" else {}
    return tuple(sorted((name, value_text(value)) for name, value in values.items()))


def accept_campaign(campaign: Campaign, accepted: Accepted) -> None:
    """Records the campaign, and leaves it as it would stand against the baseline that results."""
    for replay in campaign.replays:
        if replay.found_in == IN_BASELINE and (entry := accepted.findings.get(replay.id)):
            accepted.findings[replay.id] = entry._replace(actual=answer_text(replay.actual))
            if replay.outcome == "fixed":
                del accepted.findings[replay.id]
    for finding in campaign.findings:
        reason = accepted.findings.get(finding.id, FindingEntry()).reason
        actual = answer_text(finding.actual)
        accepted.findings[finding.id] = FindingEntry(reason, finding.question, actual, rules_text(finding))
        finding.standing, finding.regressed = "known", 0
    campaign.losses, campaign.gating = [], None
    if record := campaign.record:
        if record.strategy == TRIAGE:
            record = replace(record, inputs="")
        # What the engine no longer offers was just accepted, and is not asked of other seeds either.
        kept = [each for each in accepted.campaigns if each.is_within(record)]
        for earlier in (each for each in kept if each.series == record.series):
            record = record.over(earlier)
        accepted.campaigns = [record, *(each for each in kept if each.series != record.series)]
    accepted.campaigns = [each.with_only(accepted.findings) for each in accepted.campaigns]
