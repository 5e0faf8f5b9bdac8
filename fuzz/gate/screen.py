"""Sets aside the wrong answers that a baseline accounts for, each on evidence about its own question."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.records import Reach, Sheet, Wrong
from regexam.conformance.questions import Question
from regexam.fuzz.findings import Evidence
from regexam.fuzz.gate.spellings import spellings
from regexam.fuzz.triage.divergence import Divergence, size
from regexam.fuzz.triage.knowledge import same_cure
from regexam.fuzz.triage.opinions import Panel
from regexam.fuzz.triage.rule_search import RuleValues, known_explanation
from regexam.fuzz.triage.shrinker import Shrinker
from regexam.fuzz.triage.witnesses import Witnesses


@dataclass(frozen=True)
class Known:
    """What a baseline accepts of one engine. Every id is that of one of its entries."""

    # By the code of a wrong answer, its id.
    answers: Mapping[str, str] = field(default_factory=dict)
    rules: Mapping[str, RuleValues] = field(default_factory=dict)
    # By index, the batches of the baseline's campaign with this seed, and the reach that it had.
    sheets: Mapping[int, Sheet] = field(default_factory=dict)
    reach: Reach | None = None
    # Whether the campaign decides a status or is written to a baseline, so that no stall may stay in doubt.
    is_gated: bool = False
    is_recording: bool = False
    # In place of a baseline: the spec of a build, whose right answers are all that the engine is held to.
    old_build: str = ""


NOTHING_KNOWN = Known()


class Screen:
    """`sift` each pattern's divergences, triage what is left, and `attribute` that. `wrong` then has all."""

    def __init__(self, known: Known, engine: Engine, panel: Panel, witnesses: Witnesses) -> None:
        self._known = known
        self._engine = engine
        self._panel = panel
        self._witnesses = witnesses
        self._waiting: dict[tuple[object, ...], list[tuple[int, str]]] = defaultdict(list)
        self.wrong: list[Wrong] = []
        # By question: the finding that it went into, and the baseline's entry that accounted for it.
        self.causes: dict[Question, str] = {}
        self.entries: dict[Question, str] = {}
        # What must stay true of a question as it shrinks, such as that an older build gets it right.
        self.must_hold: Callable[[Question], bool] = lambda question: True
        # One divergence of each pattern and cause.
        self._samples: list[tuple[Divergence, str, str]] = []

    def sift(
        self, divergences: list[Divergence], position: int = 0, then: Sheet | None = None
    ) -> list[Divergence]:
        """Returns what is not known. `then` is the baseline's sheet, if it asked this very pattern."""
        excused: dict[tuple[str, Evidence], dict[str, Divergence]] = defaultdict(dict)
        unknown: list[Divergence] = []
        ordered = sorted(divergences, key=lambda found: size(found.question))
        if ordered and ordered[0].is_excluded:
            ordered = [each for each in ordered if each.is_fatal] or [*filter(self._counts, ordered[:1])]
        for divergence in ordered:
            code = divergence.code
            if then:
                listed = (one for one in then.wrong if one.position == position and code in one.codes)
                excuse = next((_excuse(one.cause, "same-question") for one in listed), None)
            else:
                # The run is red by now, so no more of this pattern's subjects need be cut down.
                excuse = self._evidence(divergence, code, may_cut=not unknown)
            if excuse:
                excused[excuse].setdefault(code, divergence)
                self.entries[divergence.question] = excuse[0]
            else:
                unknown.append(divergence)
                self._waiting[_kind(divergence)].append((position, code))
        for (cause, evidence), by_code in excused.items():
            self.wrong.append(Wrong(position, cause, tuple(by_code), evidence))
            self._samples.append((next(iter(by_code.values())), cause, evidence))
        return unknown

    def attribute(self, divergence: Divergence, cause: str) -> None:
        """The finding `cause` stands for the divergence, and for its pattern's others with its symptom."""
        codes: dict[int, list[str]] = defaultdict(list)
        for position, code in self._waiting.pop(_kind(divergence), ()):
            codes[position].append(code)
        self.wrong += (Wrong(position, cause, tuple(dict.fromkeys(each))) for position, each in codes.items())
        self._samples.append((divergence, cause, ""))
        self.causes[divergence.question] = cause

    def keeps_it_new(self, current: Divergence, smaller: Divergence) -> bool:
        """For shrinking what is not known, which must not end as something that is, or that is left out."""
        if smaller.is_excluded and not ((current.is_excluded or current.is_fatal) and self._counts(smaller)):
            return False
        is_new = not self._known.answers or (
            _is_cut(current, smaller) and smaller.code not in self._known.answers
        )
        return is_new and self.must_hold(smaller.question)

    def cut_forms(self, most: int) -> Iterable[Wrong]:
        """The smallest wrong answers, cut down, for a baseline to know other seeds' questions by."""
        samples = [each for each in self._samples if not (each[0].is_fatal or each[0].is_open)]
        samples.sort(key=lambda each: size(each[0].question))
        for divergence, cause, evidence in samples[:most] if self._known.is_recording else ():
            yield Wrong(0, cause, (self._cut_down(divergence, {}).code,), evidence)

    def _counts(self, excluded: Divergence) -> bool:
        return excluded.is_fatal or bool(self._witnesses.find(excluded.question, excluded.actual))

    def _evidence(self, divergence: Divergence, code: str, may_cut: bool) -> tuple[str, Evidence] | None:
        answers = self._known.answers
        if code in answers:
            return answers[code], "same-question"
        # An answer on an open point needs no excuse, unless the baseline got another to that question.
        if not answers or divergence.is_open:
            return None
        dialect = self._engine.dialect
        if not divergence.is_fatal and (cause := known_explanation(divergence, dialect, self._known.rules)):
            return cause, "rule"
        if may_cut and (cut := self._cut_down(divergence, answers)).code in answers:
            return (
                (answers[cut.code], "cut-down")
                if same_cure(*map(self._panel.cure, (divergence, cut)))
                else None
            )
        return None

    def _cut_down(self, divergence: Divergence, goals: Mapping[str, str]) -> Divergence:
        reached: set[Question] = set()

        def allows(current: Divergence, smaller: Divergence) -> bool:
            is_allowed = _is_cut(current, smaller) and not smaller.is_open
            if is_allowed and smaller.code in goals:
                reached.add(smaller.question)
            return is_allowed

        shrinker = Shrinker(self._engine, allows, reached)
        return self._engine.hastily(lambda: shrinker.shrink(divergence))[-1]


def _excuse(cause: str, evidence: Evidence) -> tuple[str, Evidence]:
    return cause, evidence


def _is_cut(current: Divergence, smaller: Divergence) -> bool:
    """A step that brings in no syntax cannot turn a fault in `++` into one in `*+`."""
    return spellings(smaller.question) <= spellings(current.question)


def _kind(divergence: Divergence) -> tuple[object, ...]:
    return *divergence.question[:3], divergence.question.operation, divergence.symptom, divergence.is_open
