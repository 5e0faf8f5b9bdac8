"""Shrinks a divergence by trying edits in a fixed order until none helps."""

import time
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from itertools import islice

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import Ruling, compile_or_rule, is_hard
from regexam.conformance.questions import HardRequest, Question, Request, Subject
from regexam.fuzz.triage import pattern_edits, question_edits
from regexam.fuzz.triage.divergence import BUDGET, Divergence, Tally, compare, size
from regexam.fuzz.triage.splicing import Editor
from regexam.reference_engine.program import Program
from regexam.reference_engine.tree import Pattern

# Whether a step from one divergence to a smaller one keeps the cause.
SameCause = Callable[[Divergence, Divergence], bool]
Pass = Callable[[Divergence], Iterable[Question]]

# Candidates go to the engine in groups of this many. Each that crashes or stalls is dear, so those go alone.
_PIPELINED = 8
# Bounds the cost of a pattern that resists, such as one that is wrong only when it is huge.
_MOST_CANDIDATES = 4000
_MOST_EFFORT = 500_000
_MOST_FAULTS = 25
_LONG_SUBJECT = 16


class Shrinker:
    """`minimal` questions are known to shrink no further."""

    def __init__(
        self,
        engine: Engine,
        same_cause: SameCause,
        minimal: Container[Question] = (),
        deadline: float = float("inf"),
    ) -> None:
        self._engine = engine
        self._dialect = engine.dialect
        self._same_cause = same_cause
        self._minimal = minimal
        self._deadline = deadline
        self._tried: set[Request] = set()
        self._effort = 0
        self._faults = 0
        self._programs: dict[Question, Program | Ruling] = {}
        self._path: list[Divergence] = []
        self._is_hard = False

    def shrink(
        self, divergence: Divergence, is_enough: Callable[[Divergence], object] = lambda cut: False
    ) -> list[Divergence]:
        """Every step taken, ending with the smallest, or with one that cannot be cut and `is_enough`."""
        self._path = [divergence]
        # A fault in a cache shows only on hard questions, so the smaller ones may have to be hard too.
        self._is_hard = is_hard(divergence.question, self._dialect, BUDGET)
        self._run((self._as_search,))
        if len(divergence.question.subject) > _LONG_SUBJECT:
            # It may be long only because a count is high, and then all effort spent on it is lost.
            for with_nearby in (True, False):
                self._run((_on_text(pattern_edits.lower_numbers),), with_nearby)
        # Cheap and safe steps come first, and again after any progress.
        while self._run((*_CUTTING, self._as_search)) or (not is_enough(self._path[-1]) and self._rework()):
            pass
        return self._path

    def _rework(self) -> bool:
        return (
            self._run(_CUTTING_FURTHER, with_nearby=True)
            or self._run((self._settings_to_flags, *_RESPELLING, *_POLISHING))
            or self._run((_drop_flags, *_RESPELLING), with_nearby=True)
        )

    def prune(self, divergence: Divergence) -> Divergence:
        """Only takes parts out of the pattern. That is dear on a long subject, which is left as it is."""
        self._path = [divergence]
        if divergence.symptom == "answer" and len(divergence.question.subject) <= _LONG_SUBJECT:
            self._run((_PRUNE,))
        return self._path[-1]

    def _as_search(self, found: Divergence) -> Iterable[Question]:
        flags = self._dialect.flags & self._engine.flags
        return question_edits.as_searches(found.question, found.expected, found.actual, flags)

    def _settings_to_flags(self, found: Divergence) -> Iterable[Question]:
        flags = self._dialect.flags & self._engine.flags
        return question_edits.settings_to_flags(found.question, found.parsed, flags) if found.parsed else ()

    def _run(self, passes: Sequence[Pass], with_nearby: bool = False) -> bool:
        if self._path[-1].is_fatal:
            passes = [_boldest_first(passes)]
        # A rejection does not depend on the subject, and among many subjects many may crash or stall.
        with_nearby = with_nearby and self._path[-1].symptom == "answer"
        steps = len(self._path)
        for edits in passes:
            while not self._is_finished() and (smaller := self._first_smaller(edits, with_nearby)):
                self._path.append(smaller)
        return len(self._path) > steps

    def _is_finished(self) -> bool:
        return (
            self._path[-1].question in self._minimal
            or len(self._tried) > _MOST_CANDIDATES
            or self._effort > _MOST_EFFORT
            or self._faults > _MOST_FAULTS
            or time.time() > self._deadline
        )

    def _first_smaller(self, edits: Pass, with_nearby: bool) -> Divergence | None:
        current = self._path[-1]
        is_long = len(current.question.subject) > _LONG_SUBJECT
        nearby = question_edits.subject_pieces if is_long else question_edits.nearby_subjects
        requests = self._untried(edits(current), nearby(current.question) if with_nearby else ())
        bound = size(current.question)
        while group := list(islice(requests, 1 if current.is_fatal else _PIPELINED)):
            trials = [(request, self._compiled(request)) for request in group]
            if current.symptom in ("answer", "rejects"):
                trials = [trial for trial in trials if not isinstance(trial[1], Ruling)]
            elif current.symptom == "accepts":
                trials = [trial for trial in trials if isinstance(trial[1], Ruling)]
            for divergences in self._compared(trials):
                self._faults += any(found.is_fatal for found in divergences)
                alike = (
                    found
                    for found in divergences
                    if found.symptom == current.symptom and found.site == current.site
                )
                for found in islice(alike, 3):
                    if size(found.question) < bound and self._same_cause(current, found):
                        return found
            self._tried.update(group)
            if self._is_finished():
                break
        return None

    def _compared(self, trials: list[tuple[Request, Program | Ruling]]) -> list[list[Divergence]]:
        if not self._is_hard:
            return compare(self._engine, trials)
        tally = Tally()
        found = compare(
            self._engine, [(HardRequest(*request), program) for request, program in trials], tally
        )
        # An excused stall costs as much as any other.
        self._faults += tally.limits
        return found

    def _untried(self, candidates: Iterable[Question], subjects: tuple[Subject, ...]) -> Iterator[Request]:
        bound = size(self._path[-1].question)
        seen = set()
        for question in candidates:
            pattern, flags, mode, text, start, operation = question
            request = Request(pattern, flags, mode, subjects or (Subject(text, start),), operation)
            if request not in seen and request not in self._tried and size(question) < bound:
                seen.add(request)
                yield request

    def _compiled(self, request: Request) -> Program | Ruling:
        self._effort += _effort(request)
        key = Question(request.pattern, request.flags, request.mode, operation=request.operation)
        if key not in self._programs:
            self._programs[key] = compile_or_rule(key, self._dialect)
        return self._programs[key]


def _effort(request: Request) -> int:
    """A measure that does not depend on the clock. A search may cost the square of its subject's length."""
    lengths = (len(subject.text) for subject in request.subjects)
    return len(request.pattern) + sum(min(length + length**2 // 16, 1500) for length in lengths)


def _on_tree(*edits: Callable[[Editor], Iterable[str]]) -> Pass:
    def candidates(found: Divergence) -> Iterator[Question]:
        if found.parsed:
            editor = Editor(found.parsed)
            yield from (found.question._replace(pattern=text) for edit in edits for text in edit(editor))

    return candidates


def _on_text(*edits: Callable[[str], Iterable[str]], only_rejected: bool = False) -> Pass:
    def candidates(found: Divergence) -> Iterator[Question]:
        question = found.question
        if not (only_rejected and found.parsed):
            yield from (question._replace(pattern=text) for edit in edits for text in edit(question.pattern))

    return candidates


def _simplify_atoms(found: Divergence) -> Iterable[Question]:
    return _on_tree(lambda editor: pattern_edits.simplify_atoms(editor, found.question.subject))(found)


def _plain_match(found: Divergence) -> Iterable[Question]:
    return question_edits.plain_match(found.question, found.expected) if found.symptom == "answer" else ()


def _drop_flags(found: Divergence) -> Iterable[Question]:
    return question_edits.drop_flags(found.question)


def _with_tree(edit: Callable[[Question, Pattern], Iterable[Question]]) -> Pass:
    return lambda found: edit(found.question, found.parsed) if found.parsed else ()


def _boldest_first(passes: Sequence[Pass]) -> Pass:
    """A step that keeps a crash or a stall costs a restart, while one that loses it is cheap."""
    return lambda found: sorted(
        islice((question for edits in passes for question in edits(found)), _MOST_CANDIDATES), key=size
    )


_PRUNE = _on_tree(pattern_edits.keep_one_part, pattern_edits.delete_parts, pattern_edits.hoist_parts)
_CUTTING: tuple[Pass, ...] = (
    lambda found: question_edits.shorten_subject(found.question),
    _drop_flags,
    _PRUNE,
    _on_text(pattern_edits.delete_brackets, pattern_edits.delete_text, only_rejected=True),
)
_CUTTING_FURTHER = (_PRUNE, _on_tree(pattern_edits.delete_pairs))
_RESPELLING = (
    _with_tree(question_edits.flags_to_syntax),
    _on_tree(pattern_edits.number_references, pattern_edits.simplify_brackets),
    _on_tree(pattern_edits.simplify_quantifiers, pattern_edits.swap_neighbours),
    _on_text(pattern_edits.lower_numbers),
    _simplify_atoms,
)
_POLISHING: tuple[Pass, ...] = (
    _plain_match,
    _on_text(pattern_edits.delete_text, pattern_edits.delete_brackets),
    _with_tree(question_edits.rename_characters),
    lambda found: question_edits.simplify_subject(found.question),
    _on_text(pattern_edits.spell_out_codes, pattern_edits.simplify_text),
)
