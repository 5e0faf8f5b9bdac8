"""`coverage`: mutation guided by atheris. libFuzzer takes over its process, so it runs in a child."""

import pickle
import subprocess
import sys
import weakref
from importlib.util import find_spec
from tempfile import TemporaryFile

import msgspec

from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.oracle import compile_or_rule
from regexam.conformance.questions import Request
from regexam.fuzz.strategies.trials import Target, Trial

_CHILD = "regexam.fuzz.strategies.coverage_child"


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

    def batch(self, seed: int, index: int, size: int) -> list[Trial]:
        requests: list[Request] = []
        while len(requests) < size:
            if self._search is None:
                self._search = _Search(self._target, (seed, index, len(requests)))
            if request := self._search.next_request():
                requests.append(request)
            else:
                # A Python engine crashed or hung the child, on a request that the campaign now has.
                self._search = None
        return [Trial(request, compile_or_rule(request, self._target.dialect)) for request in requests]


class _Search:
    """One child. It waits while its pipe is full, and ends when the pipe is closed."""

    def __init__(self, target: Target, key: tuple[int, ...]) -> None:
        with TemporaryFile() as orders:
            pickle.dump((target, key), orders)
            orders.seek(0)
            self._child = subprocess.Popen(
                [sys.executable, "-P", "-m", _CHILD],
                stdin=orders,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                # Ctrl-C is for the campaign to handle.
                start_new_session=True,
            )
        self._has_spoken = False
        weakref.finalize(self, _stop, self._child)

    def next_request(self) -> Request | None:
        assert self._child.stdout is not None
        line = self._child.stdout.readline()
        if line.endswith(b"\n"):
            sent: Request | str = msgspec.json.decode(line, type=Request | str)
            if isinstance(sent, str):
                raise EngineError(f"the coverage strategy could not start: {sent}")
            self._has_spoken = True
            return sent
        if not self._has_spoken:
            raise EngineError(f"the coverage strategy's process ended with status {self._child.wait()}")
        return None


def _stop(child: subprocess.Popen[bytes]) -> None:
    with child:
        child.kill()
