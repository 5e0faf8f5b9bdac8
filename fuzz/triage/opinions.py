"""Second opinions: the same engine in another mode, another release of it, and unrelated engines."""

from collections.abc import Iterator
from contextlib import ExitStack
from typing import Literal, NamedTuple

from regexam.conformance.engines.catalogue import Relation, SecondOpinion, second_opinions
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.oracle import Ruling, compile_or_rule, rule_on_subject
from regexam.conformance.questions import NoResult, Subject, stored
from regexam.fuzz.findings import Opinion
from regexam.fuzz.triage.divergence import BUDGET, Divergence
from regexam.reference_engine import tree
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import DIALECTS

# A second opinion that takes more seconds than this is none.
_LONGEST_WAIT = 0.5
KNOWN_DIALECTS = list(DIALECTS.values())


class Vote(NamedTuple):
    source: SecondOpinion
    lineage: str
    opinion: Opinion


class Panel:
    """Starts each other engine when it is first needed. One that fails is left out from then on."""

    def __init__(self, engine: Engine, running: ExitStack) -> None:
        self._engine = engine
        self._running = running
        self._timeout = min(engine.timeout, _LONGEST_WAIT)
        self._sources = second_opinions(engine)
        self._started: dict[str, Engine | None] = {}

    def cure(self, divergence: Divergence) -> str | None:
        """What sides with the reference: the name of the first mode that does, or else "release".

        It is "" if nothing does, and None if something cannot say. Different cures mean different causes.
        """
        # Each mode would stall as well, at the cost of a timeout. A site says more than a cure.
        if divergence.symptom == "hang" or divergence.site:
            return None
        cure: str | None = ""
        for source in self._related("mode", "release"):
            vote = self._vote(source, divergence)
            if vote is None:
                cure = None
            elif vote.opinion.sides_with == "reference":
                return source.name if source.relation == "mode" else source.relation
        return cure

    def is_mode(self, cure: str | None) -> bool:
        return any(source.name == cure and source.relation == "mode" for source in self._sources)

    def related_votes(self, divergence: Divergence) -> list[Vote]:
        sources = self._related("mode", "other-width", "release")
        return [vote for source in sources if (vote := self._vote(source, divergence))]

    def other_engines_votes(self, divergence: Divergence) -> list[Vote]:
        sources = self._related("release", "unrelated")
        return [vote for source in sources if (vote := self._vote(source, divergence))]

    def _related(self, *relations: Relation) -> Iterator[SecondOpinion]:
        for relation in relations:
            yield from (source for source in self._sources if source.relation == relation)

    def _vote(self, source: SecondOpinion, divergence: Divergence) -> Vote | None:
        try:
            other = self._start(source)
            if other is None or not (source.is_same_build or means_the_same(divergence, other.dialect)):
                return None
            answer = other.ask_one(divergence.question)
        except (EngineError, InputError):
            self._started[source.spec] = None
            return None
        side: Literal["reference", "engine", "neither"]
        if answer == divergence.expected:
            side = "reference"
        elif answer == divergence.actual:
            side = "engine"
        elif isinstance(answer, NoResult) and answer.kind != "error":
            return None
        else:
            side = "neither"
        opinion = Opinion(engine=other.name, version=other.version, answer=stored(answer), sides_with=side)
        return Vote(source, other.lineage, opinion)

    def _start(self, source: SecondOpinion) -> Engine | None:
        if source.spec not in self._started:
            dialect = self._engine.dialect if source.is_same_build else None
            other = Engine(source.spec, dialect, self._timeout)
            self._started[source.spec] = self._running.enter_context(other)
        return self._started[source.spec]


def means_the_same(divergence: Divergence, dialect: Dialect) -> bool:
    """Whether the other dialect reads the pattern alike, and requires the same answer of its engine."""
    question = divergence.question
    program = compile_or_rule(question, dialect)
    answer, open_points = rule_on_subject(program, Subject(question.subject, question.start), BUDGET)
    if answer != divergence.expected or open_points:
        return False
    # Equal answers may be chance: "no match" is also the answer where \R is just a letter.
    if isinstance(program, Ruling) or divergence.parsed is None:
        return repr(answer) == repr(divergence.expected)
    return _atoms(program.pattern) == _atoms(divergence.parsed)


def is_required_elsewhere(divergence: Divergence, held_to: Dialect) -> bool:
    """Whether some known dialect reads the pattern alike, and requires the answer that the engine gave."""
    as_given = divergence._replace(expected=divergence.actual)
    # Leftmost-longest and leftmost-first disagree by design, so neither speaks for the other.
    alike = (each for each in KNOWN_DIALECTS if (each.family == "posix") == (held_to.family == "posix"))
    return divergence.symptom == "answer" and any(means_the_same(as_given, each) for each in alike)


def _atoms(pattern: tree.Pattern) -> set[tuple[tree.Span, bool]]:
    return {
        (node.span, isinstance(node, tree.Literal))
        for node in tree.walk(pattern.root)
        if not node.children() and node.span[0] < node.span[1]
    }
