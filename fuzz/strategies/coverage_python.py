"""Guides the search by the Python that a question runs: the reference's, and a `python:` engine's."""

import gc
from collections.abc import Callable
from contextlib import suppress
from types import FunctionType

import atheris

from regexam.conformance.engines.adapters.base import Adapter
from regexam.conformance.engines.answering.adapter_process import load_adapter
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.oracle import rule_on_subject
from regexam.conformance.questions import Request
from regexam.fuzz.dice import Roll, chance
from regexam.fuzz.strategies.mutate import MutateStrategy
from regexam.fuzz.strategies.mutation import LONGEST_PARENT
from regexam.fuzz.strategies.trials import Target, make_trial
from regexam.reference_engine.program import Method

# Enough steps to reach any branch; a longer search shows nothing new.
_BUDGET = 2000


class PythonGuide:
    """An input is a pattern with a few subjects. More are derived each time that it is tried."""

    options: tuple[str, ...] = ("-max_len=4096", "-timeout=10", "-rss_limit_mb=0")

    def __init__(self, target: Target, roll: Roll) -> None:
        self._dialect = target.dialect
        self._roll = roll
        self._mutate = MutateStrategy(target)
        self._swarms = {mode: self._mutate.swarms.stream(roll, mode) for mode in target.usable_modes}
        self._fresh = self._mutate.swarms.stream(roll)
        self._engine: Adapter | None = None
        packages = ["regexam.reference_engine"]
        if target.engine_spec and (spec := parse_spec(target.engine_spec)).kind == "python":
            self._engine = load_adapter(spec, target.dialect)
            packages.append(spec.target.partition(":")[0].partition(".")[0])
        _instrument(packages)

    def next_input(self, parent: Request | None) -> Request:
        roll = self._roll
        if parent is None or len(parent.pattern) > LONGEST_PARENT or chance(roll, 0.1):
            parent = self._mutate.parent(roll)
        if chance(roll, 0.2):
            return next(self._fresh).question().as_request()
        return self._mutate.mutator.mutated(parent, next(self._swarms[parent.mode]), roll)

    def attempt(self, asked: Request, announce: Callable[[Request], None]) -> None:
        request, compiled = make_trial(asked, self._dialect, self._roll)
        announce(request)
        for subject in request.subjects:
            rule_on_subject(compiled, subject, _BUDGET, Method.PLAIN)
        if self._engine:
            # Only its coverage matters here. The campaign judges its answers and its exceptions.
            with suppress(Exception):
                search = self._engine.compile(request.pattern, request.flags, request.mode, "search")
                for subject in request.subjects:
                    search(*subject)


def _instrument(packages: list[str]) -> None:
    """Atheris's import hook takes only top-level packages, and the reference is already loaded."""
    prefixes = tuple(f"{package}." for package in packages)
    for function in gc.get_objects():
        if type(function) is FunctionType and f"{function.__module__}.".startswith(prefixes):
            function.__code__ = atheris.patch_code(function.__code__, trace_dataflow=False, nested=True)
