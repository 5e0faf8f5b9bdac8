"""The patterns that mutation starts from: the user's, the rules' probes and the corpus."""

from collections.abc import Iterable

from regexam.conformance.questions import Request, probe_question
from regexam.fuzz.strategies.trials import Target


def probe_requests(target: Target) -> list[Request]:
    """Between them, these tell apart every value of every rule."""
    probes = (probe for rule in target.dialect.rules.values() for probe in rule.probes)
    requests = askable((probe_question(probe).as_request() for probe in probes), target)
    return [request for request in requests if not target.excludes(request)]


def askable(requests: Iterable[Request], target: Target) -> list[Request]:
    """Each request once, without the flags or operation that the target lacks, and in a mode that it has."""
    flags, modes = target.usable_flags, target.usable_modes
    kept = []
    for request in requests:
        usable = request._replace(flags=tuple(flag for flag in request.flags if flag in flags))
        if request.operation != "search" and request.operation not in target.operations:
            usable = usable._replace(operation="search")
        if request.mode in modes:
            kept.append(usable)
        elif request.is_ascii():
            kept.append(usable._replace(mode=modes[0]))
    return list(dict.fromkeys(kept))
