"""Narrows a target to the syntax that its engine supports, so that few questions are wasted."""

from dataclasses import replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.questions import NoResult, Question, Request, Subject
from regexam.fuzz.grammar.fitting import fit
from regexam.fuzz.strategies.seeds import askable, probe_requests
from regexam.fuzz.strategies.trials import Target
from regexam.reference_engine.flags import Mode

# An engine that declines less than this share of the rules' probes is not worth the survey.
_NOTICEABLE_SHARE = 0.15
_UNSUPPORTED = NoResult("unsupported")


def within_reach(target: Target, engine: Engine) -> Target:
    probes = probe_requests(target)
    if len(_supported(probes, engine)) >= len(probes) * (1 - _NOTICEABLE_SHARE):
        return target
    declined: set[tuple[str, Mode]] = set()

    def is_declined(pattern: str, mode: Mode) -> bool:
        if engine.ask_one(Question(pattern, mode=mode)) == _UNSUPPORTED:
            declined.add((pattern, mode))
        return (pattern, mode) in declined

    for mode in target.usable_modes:
        fit(target.dialect, mode, is_declined)
    seeds = _supported(askable(target.seeds, target), engine)
    return replace(target, seeds=tuple(seeds), declined=frozenset(declined))


def _supported(requests: list[Request], engine: Engine) -> list[Request]:
    answers = engine.ask(request._replace(subjects=(Subject(""),)) for request in requests)
    return [request for request, (answer,) in zip(requests, answers, strict=True) if answer != _UNSUPPORTED]
