"""`coverage`: mutation guided by atheris. libFuzzer takes over its process, so it runs in a child."""

import os
import pickle
import shutil
import subprocess
import sys
import weakref
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryFile, mkdtemp
from typing import NamedTuple

import msgspec

from regexam.conformance.engines.asking.preloading import Library
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.notes import note
from regexam.conformance.oracle import compile_or_rule
from regexam.conformance.questions import Request
from regexam.fuzz.strategies.trials import Target, Trial

_CHILD = "regexam.fuzz.strategies.coverage_child"
# Nobody reads the child's reports: the campaign's own engine meets the same faults.
_QUIET_SANITIZERS = {
    "ASAN_OPTIONS": "detect_leaks=0:allocator_may_return_null=1:symbolize=0",
    "UBSAN_OPTIONS": "symbolize=0",
}


class Orders(NamedTuple):
    """`corpus` is the folder in which a search that a library guides keeps its inputs; else it is ""."""

    target: Target
    seed: int
    batch: int
    position: int
    corpus: str


class CoverageStrategy:
    """A batch depends on those before it, since the search keeps whatever reached new code."""

    def __init__(self, target: Target) -> None:
        if find_spec("atheris") is None:
            raise InputError(
                "the coverage strategy needs atheris, which is not installed; "
                "try `pip install atheris`, or choose another --strategy"
            )
        self._target = target
        self._search: _Search | None = None
        self._launcher: list[str] = []
        self._corpus = ""
        if target.engine_spec and "lib" in (spec := parse_spec(target.engine_spec)).options:
            if (library := Library(spec)).counts_coverage:
                self._launcher = library.fuzzing_launcher()
                self._corpus = mkdtemp(prefix="regexam-")
                weakref.finalize(self, shutil.rmtree, self._corpus, ignore_errors=True)
            else:
                note(
                    f"regexam: {spec.options['lib']} was not built with -fsanitize=fuzzer-no-link,"
                    " so only the reference guides the search"
                )

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        requests: list[Request] = []
        while len(requests) < size:
            if self._search is None:
                self._search = _Search(
                    self._launcher, Orders(self._target, seed, index, len(requests), self._corpus)
                )
            if request := self._search.next_request():
                requests.append(request)
            else:
                # The engine crashed or hung the child, on a request that the campaign now has.
                search, self._search = self._search, None
                if not (search.has_spoken or self._forget_corpus()):
                    raise EngineError(f"the coverage strategy's process ended with status {search.status()}")
        return [Trial(request, compile_or_rule(request, self._target.dialect)) for request in requests]

    def _forget_corpus(self) -> bool:
        """For when reading it kills the child. Says whether it held anything."""
        inputs = list(Path(self._corpus).iterdir()) if self._corpus else []
        for each in inputs:
            each.unlink()
        return bool(inputs)


class _Search:
    """One child. It waits while its pipe is full, and ends when the pipe is closed."""

    def __init__(self, launcher: list[str], orders: Orders) -> None:
        with TemporaryFile() as file:
            pickle.dump(orders, file)
            file.seek(0)
            self._child = subprocess.Popen(
                [*launcher, sys.executable, "-P", "-m", _CHILD],
                env=os.environ | _QUIET_SANITIZERS,
                stdin=file,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                # Ctrl-C is for the campaign to handle.
                start_new_session=True,
            )
        self.has_spoken = False
        weakref.finalize(self, _stop, self._child)

    def next_request(self) -> Request | None:
        assert self._child.stdout is not None
        line = self._child.stdout.readline()
        if line.endswith(b"\n"):
            sent: Request | str = msgspec.json.decode(line, type=Request | str)
            if isinstance(sent, str):
                raise EngineError(f"the coverage strategy could not start: {sent}")
            self.has_spoken = True
            return sent
        return None

    def status(self) -> int:
        return self._child.wait()


def _stop(child: subprocess.Popen[bytes]) -> None:
    with child:
        child.kill()
