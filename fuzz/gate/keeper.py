"""Takes one engine through a gated campaign: the baseline's own questions, the campaign, the judgement."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import replace as changed
from itertools import count

from msgspec.structs import replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.baseline import Accepted, Baseline
from regexam.conformance.gate.codes import dialect_code
from regexam.conformance.gate.records import Record, Wrong
from regexam.conformance.questions import NoResult, question_text
from regexam.conformance.results import Loss
from regexam.fuzz.campaign.plan import BATCH_SIZE, Plan
from regexam.fuzz.campaign.runner import run_campaign
from regexam.fuzz.campaign.targets import blank_record, offered_reach, surveyed_reach, target_of
from regexam.fuzz.findings import TRIAGE, Campaign, Finding, Gating
from regexam.fuzz.gate.comparing import Lost, difference, format_1_match, greeting_losses, inexact_losses
from regexam.fuzz.gate.entries import Replayed, replay_entry, rules_text
from regexam.fuzz.gate.screen import Known
from regexam.fuzz.strategies import make_strategy
from regexam.fuzz.triage.causes import cause_id
from regexam.fuzz.triage.grouping import merge_findings
from regexam.fuzz.triage.investigator import Investigator

# How much of the baseline's campaign is asked again beside a campaign with another seed.
_REPLAYED_PATTERNS = 1000
_LOSSES_SHOWN = 3


class Keeper:
    """Making one replays the baseline's findings. Give the campaign `known`, and its result to `judged`."""

    def __init__(self, engine: Engine, baseline: Baseline | None, is_updating: bool, is_strict: bool) -> None:
        self._engine = engine
        self._has_baseline = baseline is not None
        self._is_updating = is_updating
        self._accepted = accepted = baseline.engines[engine.name] if baseline else Accepted()
        self._is_format_1 = bool(accepted.findings) and not accepted.campaigns
        self._has_fuzzed = any(record.strategy != TRIAGE for record in accepted.campaigns)
        self._counts_losses = bool(
            is_strict or self._has_fuzzed or (baseline and baseline.lacks(engine.name))
        )
        self._replayed: dict[str, Replayed] = {}
        with Investigator(engine) as investigator:
            for id, entry in accepted.findings.items():
                if entry.question:
                    self._replayed[id] = replay_entry(id, entry, entry.question, investigator)
        # An update drops a fixed entry, so whatever else it stood for needs an entry of its own.
        fixed = {id for id, each in self._replayed.items() if each.replay.outcome == "fixed"}
        self._ids = accepted.findings.keys() - (fixed if is_updating else set())
        # To delete an entry is to stop accepting all that it stands for.
        self._records = [record.with_only(self._ids) for record in accepted.campaigns]

    def known(self, plan: Plan | None = None) -> Known:
        """With no plan, it is for triage."""
        known = Known(is_gated=self._has_baseline or self._counts_losses, is_recording=self._is_updating)
        if self._is_format_1:
            return known
        answers = {
            code: one.cause for each in self._records for one in each.wrong_answers() for code in one.codes
        }
        rules = {}
        for id, (_, finding, code, _) in self._replayed.items():
            if finding and finding.standing == "known":
                answers[code] = id
                if rules_text(finding) and rules_text(finding) == self._accepted.findings[id].rules:
                    rules[id] = finding.rule_values
        record = plan and self._record_of(plan)
        return changed(
            known,
            answers=answers,
            rules=rules,
            sheets={sheet.index: sheet for sheet in record.sheets} if record else {},
            # The questions follow the reach, so an engine that gains or loses is asked the same ones.
            reach=record.reach if record and not self._is_updating else None,
        )

    def judged(self, campaign: Campaign, plan: Plan | None = None) -> Campaign:
        record = campaign.record or blank_record(self._engine, plan or Plan())
        campaign = replace(campaign, record=record, gating=Gating(fit="other-seed"))
        if plan:
            campaign = self._compared(campaign, record, plan)
        if self._counts_losses:
            campaign.losses += greeting_losses(record.dialect, offered_reach(self._engine), self._records)
        if lost := [each.replay for each in self._replayed.values() if each.is_lost]:
            where = [question_text(each.was.question) for each in lost[:_LOSSES_SHOWN]]
            campaign.losses.append(Loss("unanswered", lost[0].note, len(lost), where))
        return self._with_entries(campaign) if self._has_baseline else replace(campaign, gating=None)

    def _record_of(self, plan: Plan) -> Record | None:
        wanted = blank_record(self._engine, plan).series, dialect_code(self._engine.dialect)
        return next((each for each in self._records if (each.series, each.dialect) == wanted), None)

    def _compared(self, campaign: Campaign, record: Record, plan: Plan) -> Campaign:
        """With another seed, a part of the baseline's own campaign is run too, and compared in its place."""
        exact, exact_plan = campaign, plan
        is_unmatched = difference(record, self._records).fit == "other-seed"
        if is_unmatched and not self._is_updating and (own_plan := self._own_plan(plan)):
            exact_plan = own_plan
            exact = run_campaign(self._engine, own_plan, known=self.known(own_plan))
        assert exact.record
        found = difference(exact.record, self._records)
        findings = [replace(each, regressed=found.regressed[each.id]) for each in exact.findings]
        fit = found.fit if self._has_fuzzed else "nothing-recorded"
        if exact is not campaign:
            findings = merge_findings([*findings, *campaign.findings])
            unknown = (one for one in exact.record.wrong_answers() if not one.evidence)
            campaign = replace(campaign, record=replace(record, others=(*record.others, *unknown)))
            fit = "other-seed" if fit == "same-questions" else fit
        losses: list[Loss] = []
        if self._counts_losses and found.lost:
            losses.append(self._loss(found.lost, exact.record, exact_plan))
        elif self._counts_losses:
            today = record if found.compared else replace(record, reach=surveyed_reach(self._engine, plan))
            losses += inexact_losses(today, self._records, found.compared)
        gating = Gating(fit=fit, compared=found.compared, fixed=found.fixed)
        return replace(campaign, findings=findings, losses=losses, gating=gating)

    def _own_plan(self, plan: Plan) -> Plan | None:
        for record in self._records:
            patterns = min(record.patterns, _REPLAYED_PATTERNS)
            own_seeds = plan.own_seeds if record.inputs else ()
            own = Plan(
                seed=record.seed,
                strategy=record.strategy,
                patterns=patterns,
                own_seeds=own_seeds,
                regressions=record.regressions,
            )
            if patterns and record.strategy not in (TRIAGE, "coverage") and self._record_of(own) is record:
                return own
        return None

    def _loss(self, lost: list[Lost], record: Record, plan: Plan) -> Loss:
        """A record holds no question, so a few are made again."""
        strategy = make_strategy(plan.strategy, target_of(self._engine, plan, record.reach))
        questions = []
        for batch, position, subjects in lost[:_LOSSES_SHOWN]:
            request = strategy.batch(plan.seed, batch, BATCH_SIZE)[position].request
            first = (subjects & -subjects).bit_length() - 1
            questions.append(request.question(request.subjects[min(first, len(request.subjects) - 1)]))
        answer = self._engine.hastily(lambda: self._engine.ask_one(questions[0]))
        reason = f"{answer.kind}: {answer.detail}" if isinstance(answer, NoResult) else ""
        return Loss("unanswered", reason, len(lost), [*map(question_text, questions)])

    def _with_entries(self, campaign: Campaign) -> Campaign:
        """Puts the baseline's findings beside the new ones, each under an id of its own."""
        assert campaign.record and campaign.gating
        known = {id: replace(each.finding, id=id) for id, each in self._replayed.items() if each.finding}
        codes: dict[str, set[str]] = defaultdict(set)
        for one in campaign.record.wrong_answers():
            codes[one.cause].update(() if one.evidence else one.codes)
        entry_for = self._format_1_entry if self._is_format_1 else self._listing_entry(codes)
        taken = {*self._ids, *(finding.id for finding in campaign.findings)}
        moved: dict[str, tuple[str, str]] = {}
        new = []
        for finding in campaign.findings:
            if id := entry_for(finding):
                reason = self._accepted.findings[id].reason
                known.setdefault(id, replace(finding, id=id, standing="known", reason=reason, regressed=0))
                known[id].inputs = tuple(dict.fromkeys(known[id].inputs + finding.inputs))
                moved[finding.id] = id, "format-1" if self._is_format_1 else "same-question"
                continue
            id = finding.id if finding.id not in self._ids else _free_id(finding.id, taken)
            moved[finding.id] = id, ""
            new.append(replace(finding, id=id))

        def placed(one: Wrong) -> Wrong:
            cause, evidence = (
                (one.cause, one.evidence) if one.evidence else moved.get(one.cause, (one.cause, ""))
            )
            return replace(one, cause=cause, evidence=evidence)

        record = campaign.record.with_each(placed)
        evidence: dict[str, Counter[str]] = defaultdict(Counter)
        for one in (
            (one for sheet in record.sheets for one in sheet.wrong) if record.sheets else record.others
        ):
            evidence[one.cause].update([one.evidence] if one.evidence else [])
        for id, finding in known.items():
            finding.evidence, finding.hits = dict(evidence[id]), max(evidence[id].total(), 1)
            finding.inputs += tuple(campaign.rows.known.get(id, ())) if campaign.rows else ()
        gating = replace(campaign.gating, evidence=dict(sum(evidence.values(), Counter[str]())))
        replayed = {each.was.question for each in campaign.replays}
        replays = [each.replay for each in self._replayed.values()]
        return replace(
            campaign,
            findings=merge_findings([*new, *known.values()]),
            record=record,
            gating=replace(gating, fit="format-1") if self._is_format_1 else gating,
            replays=campaign.replays
            + [each for each in replays if self._is_updating or each.was.question not in replayed],
        )

    def _listing_entry(self, codes: dict[str, set[str]]) -> Callable[[Finding], str | None]:
        """For the findings of a part that was run with no baseline, and resumed with one."""
        answers = self.known().answers

        def entry_for(finding: Finding) -> str | None:
            own = codes[finding.id]
            return answers[min(own)] if own and own <= answers.keys() and not finding.regressed else None

        return entry_for

    def _format_1_entry(self, finding: Finding) -> str | None:
        """An entry is known by its question, and by the id that this regexam would give that."""
        listed = []
        for id in sorted(self._ids):
            today = self._replayed[id].finding if id in self._replayed else None
            ids = {id, today.id} if today else {id}
            listed.append((id, ids, self._accepted.findings[id].question))
        return format_1_match(finding, listed)


def _free_id(id: str, taken: set[str]) -> str:
    return next(other for number in count(2) if (other := cause_id(id, str(number))) not in taken)
