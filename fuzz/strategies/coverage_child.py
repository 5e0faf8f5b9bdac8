"""The process in which libFuzzer runs. It writes each request that it tries as a line of JSON.

libFuzzer only keeps the inputs that reach new code and picks among them. Every edit is the
grammar's, so nearly every input is a pattern.
"""

import gc
import os
import pickle
import sys
from contextlib import suppress
from types import FunctionType
from typing import BinaryIO

import atheris
import msgspec

from regexam.conformance.engines.adapters.base import Adapter
from regexam.conformance.engines.server import claim_standard_streams
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.engines.worker import describe_exception, load_adapter
from regexam.conformance.oracle import rule_on_subject
from regexam.conformance.questions import Request
from regexam.fuzz.dice import chance, seeded
from regexam.fuzz.strategies.mutate import MutateStrategy
from regexam.fuzz.strategies.mutation import LONGEST_PARENT
from regexam.fuzz.strategies.trials import Target, make_trial
from regexam.reference_engine.program import Method

# Enough steps to reach any branch; a longer search shows nothing new.
_BUDGET = 2000
_LIBFUZZER_OPTIONS = (
    "-max_len=4096",
    "-len_control=0",
    "-timeout=10",
    "-rss_limit_mb=0",
    f"-exact_artifact_path={os.devnull}",
)
_decode = msgspec.json.Decoder(Request).decode


class _Fuzzer:
    def __init__(self, target: Target, key: tuple[int, ...], campaign: BinaryIO) -> None:
        self._dialect = target.dialect
        self._campaign = campaign
        self._roll = seeded("coverage", *key)
        self._mutate = MutateStrategy(target)
        self._swarms = {mode: self._mutate.swarms.stream(self._roll, mode) for mode in target.usable_modes}
        self._fresh = self._mutate.swarms.stream(self._roll)
        self._engine: Adapter | None = None
        guides = ["regexam.reference_engine"]
        if target.engine_spec and (spec := parse_spec(target.engine_spec)).kind == "python":
            self._engine = load_adapter(spec, target.dialect)
            guides.append(spec.target.partition(":")[0].partition(".")[0])
        _instrument(guides)

    def run(self) -> None:
        seed = f"-seed={1 + int(self._roll() * 2**30)}"
        atheris.Setup([sys.argv[0], seed, *_LIBFUZZER_OPTIONS], self._try, custom_mutator=self._next_input)
        atheris.Fuzz()

    def _next_input(self, data: bytes, max_size: int, _seed: int) -> bytes:
        roll = self._roll
        parent = _request_in(data)
        if parent is None or len(parent.pattern) > LONGEST_PARENT or chance(roll, 0.1):
            parent = self._mutate.parent(roll)
        if chance(roll, 0.2):
            child = next(self._fresh).question().as_request()
        else:
            child = self._mutate.mutator.mutated(parent, next(self._swarms[parent.mode]), roll)
        return msgspec.json.encode(child)[:max_size]

    def _try(self, data: bytes) -> None:
        if (asked := _request_in(data)) is None:
            return
        request, compiled = make_trial(asked, self._dialect, self._roll)
        # Sent first, since the engine may never come back from it.
        try:
            _send(self._campaign, request)
        except BrokenPipeError:
            os._exit(0)
        for subject in request.subjects:
            rule_on_subject(compiled, subject, _BUDGET, Method.PLAIN)
        if self._engine:
            # Only its coverage matters here. The campaign judges its answers and its exceptions.
            with suppress(Exception):
                search = self._engine.compile(request.pattern, request.flags, request.mode, "search")
                for subject in request.subjects:
                    search(*subject)


def _request_in(data: bytes) -> Request | None:
    try:
        return _decode(data)
    except (msgspec.DecodeError, UnicodeDecodeError):
        return None


def _instrument(packages: list[str]) -> None:
    """Atheris's import hook takes only top-level packages, and the reference is already loaded."""
    prefixes = tuple(f"{package}." for package in packages)
    for function in gc.get_objects():
        if type(function) is FunctionType and f"{function.__module__}.".startswith(prefixes):
            function.__code__ = atheris.patch_code(function.__code__, trace_dataflow=False, nested=True)


def _send(campaign: BinaryIO, message: Request | str) -> None:
    campaign.write(msgspec.json.encode(message) + b"\n")
    campaign.flush()


def main() -> None:
    orders, campaign = claim_standard_streams()
    try:
        target, key = pickle.load(orders)
        fuzzer = _Fuzzer(target, key, campaign)
    except Exception as error:
        _send(campaign, describe_exception(error))
    else:
        fuzzer.run()


if __name__ == "__main__":
    main()
