"""Narrows a target to the syntax that its engine supports, so that few questions are wasted."""

from collections.abc import Iterable
from dataclasses import replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.codes import pattern_code
from regexam.conformance.questions import NoResult, Question, Request, Subject
from regexam.fuzz.grammar.fitting import fit
from regexam.fuzz.strategies.seeds import askable, probe_requests
from regexam.fuzz.strategies.trials import Target
from regexam.reference_engine.flags import Mode

# An engine that declines less than this share of the rules' probes is not worth the survey.
_NOTICEABLE_SHARE = 0.15
# A crash or a stall costs restarts, and the campaign has not begun. After this many, no more is asked.
_MOST_FAULTS = 4
_PIPELINED = 4
_UNSUPPORTED = NoResult("unsupported")
_FAULTS = (NoResult("crash"), NoResult("hang"))


def declined_patterns(target: Target, engine: Engine) -> tuple[str, ...]:
    """Codes for the grammar's samples and the seeds to which the engine says "unsupported"."""
    probes, scout = probe_requests(target), _Scout(engine)
    if len(scout.supported(probes)) >= len(probes) * (1 - _NOTICEABLE_SHARE):
        return ()
    declined: set[Request] = set()

    def is_declined(pattern: str, mode: Mode) -> bool:
        if not scout.supported([request := Question(pattern, mode=mode).as_request()]):
            declined.add(request)
        return request in declined or target.excludes(request)

    for mode in target.usable_modes:
        fit(target.dialect, mode, is_declined)
    seeds = askable(target.seeds, target)
    declined.update(set(seeds).difference(scout.supported(seeds)))
    return tuple(sorted({pattern_code(*request[:3]) for request in declined}))


def narrowed(target: Target, declined: Iterable[str]) -> Target:
    if not (codes := frozenset(declined)):
        return target
    seeds = (seed for seed in askable(target.seeds, target) if pattern_code(*seed[:3]) not in codes)
    return replace(target, seeds=tuple(seeds), declined=codes)


class _Scout:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._faults = 0

    def supported(self, requests: list[Request]) -> list[Request]:
        """What is not asked counts as supported, so the campaign loses no question by it."""
        kept: list[Request] = []
        for first in range(0, len(requests), _PIPELINED):
            if self._faults >= _MOST_FAULTS:
                return kept + requests[first:]
            group = requests[first : first + _PIPELINED]
            answers = self._engine.ask(request._replace(subjects=(Subject(""),)) for request in group)
            self._faults += sum(answer in _FAULTS for (answer,) in answers)
            kept += (each for each, (answer,) in zip(group, answers, strict=True) if answer != _UNSUPPORTED)
        return kept
