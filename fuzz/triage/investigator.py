"""Takes one divergence through replay, shrinking and explanation to a finding."""

from collections.abc import Iterable
from contextlib import ExitStack
from typing import Any, Self

from msgspec.structs import asdict, replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.files.dialects import value_text
from regexam.conformance.oracle import Ruling, compile_or_rule
from regexam.conformance.questions import HardRequest, NoResult, Question, Request, restored
from regexam.fuzz.findings import Finding, Verdict
from regexam.fuzz.gate.screen import NOTHING_KNOWN, Known, Screen
from regexam.fuzz.triage import causes, experiments, grouping
from regexam.fuzz.triage.common_ground import is_common_ground
from regexam.fuzz.triage.differences import differing_feature
from regexam.fuzz.triage.divergence import Divergence, Tally, compare, one_of_each_kind
from regexam.fuzz.triage.ingredients import CONSTRUCTS, ingredients, telling
from regexam.fuzz.triage.knowledge import Knowledge, Lesson, Shape
from regexam.fuzz.triage.opinions import Panel, is_required_elsewhere
from regexam.fuzz.triage.rule_search import RuleValues, explain
from regexam.fuzz.triage.shrinker import Shrinker
from regexam.fuzz.triage.verdicts import (
    after_related_votes,
    after_unrelated_votes,
    after_witness,
    as_difference,
    without_claim,
)
from regexam.fuzz.triage.witnesses import witnesses_for
from regexam.reference_engine.features import meaning_of
from regexam.reference_engine.features.examples import examples_in

_REPLAYS = 3


class Investigator:
    """Triages on a running engine, held to its `dialect`. Leaving the `with` stops the second opinions."""

    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self._running = ExitStack()
        self.panel = Panel(engine, self._running)
        self._witnesses = witnesses_for(engine)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: Any) -> None:
        self._running.__exit__(*error)

    def screen(self, known: Known = NOTHING_KNOWN) -> Screen:
        return Screen(known, self.engine, self.panel, self._witnesses)

    def triage(
        self, requests: Iterable[Request], tally: Tally | None = None, screen: Screen | None = None
    ) -> list[Finding]:
        """The grouped findings among these questions. Every pattern that diverges anew is shrunk."""
        trials = ((request, compile_or_rule(request, self.engine.dialect)) for request in requests)
        screen = screen or self.screen()
        knowledge = Knowledge()
        findings = []
        for divergence in one_of_each_kind(map(screen.sift, compare(self.engine, trials, tally))):
            cure = self.panel.cure(divergence)
            finding, lesson = self.investigate(divergence, cure, knowledge, screen)
            if lesson:
                knowledge.learn(lesson)
            if finding:
                findings.append(finding)
                screen.attribute(divergence, finding.id)
        return [self.confirmed(finding) for finding in grouping.merge_findings(findings)]

    def described(self, divergence: Divergence) -> Finding:
        """The finding for a divergence that is small already."""
        return self.confirmed(self._finding(divergence, self.panel.cure(divergence)))

    def finding_for(self, question: Question) -> Finding | None:
        """None if the engine agrees with the reference, or if either gives no answer."""
        return next(iter(self.triage([HardRequest(*question.as_request())])), None)

    def investigate(
        self,
        divergence: Divergence,
        cure: str | None,
        knowledge: Knowledge,
        screen: Screen,
        deadline: float = float("inf"),
        may_recognise: bool = False,
    ) -> tuple[Finding | None, Lesson | None]:
        """`cure` is the panel's. A finding that is `unconfirmed` has yet to go through `confirmed`.

        With `may_recognise`, there is only a lesson if it is cut down to what a well-known cause needs.
        """
        if not (replayed := self._replayed(divergence)):
            # A stall that does not last the whole timeout is a slow answer or a busy machine.
            return None if divergence.symptom == "hang" else self._flaky(divergence), None
        guard = causes.SameCause(divergence, cure, self.engine, self.panel, knowledge.explanations)

        def allows(current: Divergence, smaller: Divergence) -> bool:
            return screen.keeps_it_new(current, smaller) and guard(current, smaller)

        def keeps_matches(current: Divergence, smaller: Divergence) -> bool:
            return causes.same_matches(current, smaller) and allows(current, smaller)

        def recognised(cut: Divergence) -> str | None:
            cause = guard.likely_id(cut) if may_recognise else None
            if not cause or knowledge.minimal.get(cut.question, cause) != cause:
                return None
            return cause if knowledge.knows_well(cause, ingredients(cut)) else None

        def lesson_from(end: Divergence, cause: str, minimal: Question) -> Lesson:
            raw = ingredients(divergence)
            shape = Shape(cause, divergence.symptom, guard.cure, raw & ingredients(end))
            return Lesson(cause, minimal, shape, telling(raw))

        def shrunk() -> list[Divergence]:
            # What has no part in this wrong answer goes first, or another subject might bring out its faults.
            pruned = Shrinker(self.engine, keeps_matches, knowledge.minimal, deadline).prune(divergence)
            shrinker = Shrinker(self.engine, allows, knowledge.minimal, deadline)
            return [divergence, *shrinker.shrink(pruned, recognised)]

        path = self.engine.hastily(shrunk)
        if cause := recognised(path[-1]):
            return None, lesson_from(path[-1], cause, knowledge.example_of(cause))
        while path[-1].question != divergence.question:
            if smallest := self._replayed(path[-1]):
                replayed = smallest
                break
            del path[len(path) // 2 :]
        finding = grouping.with_hits(self._finding(replayed, guard.cure), 0, [divergence.example])
        # A campaign that an earlier release began has its own id for this example.
        finding = replace(finding, id=knowledge.minimal.get(finding.question, finding.id))
        if finding.verdict == "dialect":
            return finding, Lesson(finding.id, finding.question, rule_values=finding.rule_values)
        if finding.verdict == "unspecified" or replayed.site:
            # It has no shape, lest a wrong answer that merely looks like it be put down to it.
            return finding, Lesson(finding.id, finding.question)
        return finding, lesson_from(replayed, finding.id, finding.question)

    def confirmed(self, finding: Finding) -> Finding:
        """Asks unrelated engines, if the engine's own modes and releases have not settled the verdict."""
        if finding.verdict != "unconfirmed":
            return finding
        program = compile_or_rule(finding.question, self.engine.dialect)
        parsed = None if isinstance(program, Ruling) else program.pattern
        expected = program.answer if isinstance(program, Ruling) else restored(finding.expected)
        divergence = Divergence(finding.question, parsed, expected, restored(finding.actual), ())
        claim = self.engine.claim
        voted = after_unrelated_votes(
            finding, self.engine.lineage, self.panel.other_engines_votes(divergence)
        )
        if claim == "none" or (claim == "named" and divergence.symptom != "answer"):
            is_agreed = is_common_ground(finding.question, divergence.features)
            return without_claim(
                voted, is_agreed and not is_required_elsewhere(divergence, self.engine.dialect)
            )
        is_undecided = claim == "named" and voted.verdict == "unconfirmed"
        return self._as_difference(voted, divergence) if is_undecided else voted

    def _replayed(self, divergence: Divergence) -> Divergence | None:
        """None unless the engine does the same again."""
        replays = [divergence.question.as_request()] * (1 if divergence.is_fatal else _REPLAYS)
        answers = [answer for (answer,) in self.engine.ask(replays)]
        return divergence._replace(actual=answers[0]) if set(answers) == {divergence.actual} else None

    def _flaky(self, divergence: Divergence) -> Finding:
        cause = causes.cause_id("flaky", divergence.symptom)
        return self._draft(divergence, cause, "flaky", "The engine answers otherwise when it is asked again.")

    def _finding(self, shrunk: Divergence, cure: str | None) -> Finding:
        if site := shrunk.site:
            # No vote counts: a JIT's code, like another release, may do the same unwatched.
            return self._draft(shrunk, causes.site_id(site), "crash", f"A sanitizer reports {site}.")
        mode = cure if cure and self.panel.is_mode(cure) else ""
        rules = {} if mode or shrunk.is_fatal or shrunk.is_excluded else self._rules_for(shrunk)
        if shrunk.is_open:
            why = f"The document leaves this open: {meaning_of(min(shrunk.open_points))}."
            return _with_rules(
                self._draft(shrunk, causes.open_point_id(min(shrunk.open_points)), "unspecified", why), rules
            )
        if rules:
            settings = " and ".join(f"{name} = {value_text(value)}" for name, value in sorted(rules.items()))
            why = f"The reference agrees with the engine given {settings}."
            return _with_rules(self._draft(shrunk, causes.rules_id(rules), "dialect", why), rules)
        position = experiments.position(shrunk, self.engine)
        words = (
            frozenset({"subject:position"}) if position else experiments.indispensable(shrunk, self.engine)
        )
        needs = causes.needs(words)
        cause = causes.needs_id(shrunk.symptom, cure, needs)
        if shrunk.symptom == "crash":
            finding = self._draft(
                shrunk,
                cause,
                "crash",
                "The engine died, failed inside, or gave an impossible span or offset.",
            )
        elif shrunk.symptom == "hang":
            finding = self._draft(shrunk, cause, "hang", "The engine stalled; the reference answers at once.")
        else:
            finding = self._draft(shrunk, cause, "unconfirmed", "")
        finding = replace(finding, needs=needs, extent=position or experiments.length(shrunk, needs))
        finding = after_related_votes(finding, self.panel.related_votes(shrunk))
        finding = after_witness(finding, self._witnesses.find(shrunk.question, shrunk.actual))
        # A wrong match by an engine that names its dialect goes to the vote first.
        claim = self.engine.claim
        if finding.verdict == "unconfirmed" and (
            claim == "none" or (claim == "named" and shrunk.symptom != "answer")
        ):
            difference = self._as_difference(finding, shrunk)
            if difference.feature:
                # Where it takes two constructs, the feature is only the rarest spelling among them.
                is_misread = self._witnesses.readings.misread(shrunk.question, shrunk.features)
                if len(CONSTRUCTS.intersection(needs)) > 1 and not is_misread:
                    return difference
                cause = causes.cause_id("difference", shrunk.symptom, difference.feature)
                return replace(difference, id=cause)
        return finding

    def _rules_for(self, shrunk: Divergence) -> RuleValues:
        """A rule explains no rejection of a construct that the engine lacks, and that the rule leaves in."""
        rules = explain(shrunk, self.engine)
        if rules and shrunk.symptom == "rejects":
            switched = self.engine.dialect.switched(rules)
            if any(
                examples_in(switched, code)
                for code in filter(self._witnesses.readings.lacks, shrunk.features)
            ):
                return {}
        return rules

    def _as_difference(self, finding: Finding, shrunk: Divergence) -> Finding:
        feature = differing_feature(shrunk, self._witnesses.readings)
        return as_difference(finding, shrunk.symptom, feature) if feature else finding

    def _draft(self, divergence: Divergence, cause: str, verdict: Verdict, explanation: str) -> Finding:
        return Finding(
            **asdict(divergence.example),
            id=cause,
            engine=self.engine.name,
            version=self.engine.version,
            dialect=self.engine.dialect.name,
            verdict=verdict,
            explanation=explanation,
            message=divergence.actual.detail if isinstance(divergence.actual, NoResult) else "",
        )


def _with_rules(finding: Finding, rules: RuleValues) -> Finding:
    return replace(finding, rules=tuple(sorted(rules)), rule_values=dict(sorted(rules.items())))
