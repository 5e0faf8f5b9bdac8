"""Takes one engine through a campaign or a triage beside an older build, in place of a baseline."""

from collections.abc import Callable, Iterable

from msgspec.structs import replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError
from regexam.conformance.gate.codes import code_of
from regexam.conformance.gate.old_build import BOTH_WRONG, other_dialect
from regexam.conformance.notes import note
from regexam.conformance.oracle import compile_or_rule
from regexam.conformance.questions import NoResult, Question, Request, question_text
from regexam.conformance.results import Against, Loss
from regexam.fuzz.against.sorting import NEW_DIED, OLD_DIED, TwoBuilds
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.campaign.targets import surveyed_reach
from regexam.fuzz.findings import Campaign, Finding, SetAside
from regexam.fuzz.gate.screen import Known
from regexam.fuzz.pattern_files import Pair
from regexam.fuzz.strategies import Trial
from regexam.fuzz.triage.causes import cause_id
from regexam.fuzz.triage.grouping import merge_findings
from regexam.fuzz.triage.investigator import Investigator
from regexam.fuzz.triage.rows import triage_rows

_LOSSES_SHOWN = 3
# One crash that does not repeat may be a fault of both builds, which chance gave to the new one.
_CRASHES_BEYOND_CHANCE = 2


class Referee:
    def __init__(self, new: Engine, old: Engine) -> None:
        self._builds = TwoBuilds(new, old)
        mode = next((mode for mode in old.dialect.modes if mode in old.modes), old.dialect.modes[0])
        # Beside a build that is never right, everything would be green.
        if not any(self._builds.old_is_right(Question(text, (), mode, text)) for text in ("a", "b", "ab")):
            raise EngineError(f"the old build, {old.name}, does not find even a letter as {old.dialect.name}")

    def known(self, plan: Plan) -> Known:
        """Questions follow the old build's reach, so that what the new one has dropped is still asked."""
        old = self._builds.old
        return Known(reach=surveyed_reach(old, plan), is_gated=True, old_build=old.spec)

    def judged(self, campaign: Campaign, plan: Plan | None = None) -> Campaign:
        """The campaign's findings are its regressions. Adds a sample of what is fixed or wrong in both."""
        set_aside = campaign.set_aside or SetAside()
        rows = {
            kind: [Pair("", question.as_request()) for question in questions]
            for kind, questions in set_aside.questions.items()
        }
        regressed = sum(finding.hits for finding in campaign.findings)
        judged = self._concluded(campaign, rows, set_aside.counts | {"regressed": regressed})
        judged.losses += _unrepeated_crashes(
            *(set_aside.counts.get(each, 0) for each in (NEW_DIED, OLD_DIED))
        )
        return judged

    def triaged(self, campaign: Campaign, rows: list[Pair]) -> Campaign:
        """`campaign` has accounted for the rows, and has no findings yet."""
        builds = self._builds
        by_kind: dict[str, list[Pair]] = {}
        requests = [row.request for row in rows]
        for row, new, old in zip(rows, builds.new.ask(requests), builds.old.ask(requests), strict=True):
            trial = Trial(row.request, compile_or_rule(row.request, builds.new.dialect))
            answers = list(zip(row.request.subjects, new, old, strict=True))
            for kind, subjects in builds.sorted(trial, answers).items():
                by_kind.setdefault(kind, []).append(
                    Pair(row.id, row.request._replace(subjects=tuple(subjects)))
                )
        campaign.findings = self._findings(builds.new, by_kind.get("regressed", []), builds.old_is_right)
        return self._concluded(campaign, by_kind, {kind: len(each) for kind, each in by_kind.items()})

    def _concluded(self, campaign: Campaign, rows: dict[str, list[Pair]], counts: dict[str, int]) -> Campaign:
        builds = self._builds
        both_wrong = [
            replace(each, id=cause_id(each.id, "both-wrong"), standing="known", reason=BOTH_WRONG)
            for each in self._findings(
                builds.new, rows.get("both-wrong", []), lambda q: not builds.old_is_right(q)
            )
        ]
        against = Against(
            engine=builds.old.name,
            version=builds.old.version,
            other_dialect=other_dialect(builds.new, builds.old),
            regressed=counts.get("regressed", 0) + counts.get("lost", 0),
            fixed=counts.get("fixed", 0),
            both_wrong=counts.get("both-wrong", 0),
        )
        # Answers on which the builds agree were never judged, so no later run may be compared with these.
        record = campaign.record and replace(
            campaign.record, inputs=code_of(campaign.record.inputs, "against"), sheets=(), others=()
        )
        return replace(
            campaign,
            findings=merge_findings([*campaign.findings, *both_wrong]),
            fixed=self._findings(builds.old, rows.get("fixed", []), builds.new_is_right),
            losses=self._losses([row.request for row in rows.get("lost", [])], counts.get("lost", 0)),
            against=against,
            set_aside=None,
            record=record,
        )

    @staticmethod
    def _findings(
        engine: Engine, rows: Iterable[Pair], must_hold: Callable[[Question], bool]
    ) -> list[Finding]:
        with Investigator(engine) as investigator:
            screen = investigator.screen()
            screen.must_hold = must_hold
            return triage_rows(investigator, list(rows), screen)

    def _losses(self, requests: list[Request], count: int) -> list[Loss]:
        questions = [request.question(request.subjects[0]) for request in requests[:_LOSSES_SHOWN]]
        if not questions:
            return []
        answer = self._builds.new.ask_one(questions[0])
        reason = f"{answer.kind}: {answer.detail}" if isinstance(answer, NoResult) else ""
        return [Loss("unanswered", reason, count, [*map(question_text, questions)])]


def _unrepeated_crashes(new: int, old: int) -> list[Loss]:
    text = f"crashes that did not repeat when asked again: {new} in the new build, and {old} in the old one"
    if new >= _CRASHES_BEYOND_CHANCE and not old:
        return [Loss("unanswered", text, new)]
    if new:
        note(f"There were {text}.")
    return []
