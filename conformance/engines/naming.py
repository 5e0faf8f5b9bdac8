"""Gives each engine of one run a name of its own, since baselines and reports know it by no more."""

from collections.abc import Iterable

from regexam.conformance.engines.engine import DEFAULT_TIMEOUT, Engine
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.errors import EngineError


def with_distinct_names(specs: Iterable[str], timeout: float = DEFAULT_TIMEOUT) -> list[str]:
    """Each spec once, where a second build of an engine is renamed: pcre2, pcre2#2, ..."""
    texts = list(dict.fromkeys(specs))
    parsed = [parse_spec(text) for text in texts]
    if len(texts) < 2:
        return texts
    distinct = []
    taken = set()
    for text, spec in zip(texts, parsed, strict=True):
        name = own = spec.reported_name or _greeted_name(text, timeout)
        number = 1
        while own and name in taken:
            number += 1
            name = f"{own.replace(',', '+')}#{number}"
        taken.add(name)
        distinct.append(text if name == own else str(spec.with_options(name=name)))
    return distinct


def _greeted_name(spec: str, timeout: float) -> str:
    """Empty if the command does not start, which the run itself will report."""
    try:
        with Engine(spec, timeout=timeout) as engine:
            return engine.name
    except EngineError:
        return ""
