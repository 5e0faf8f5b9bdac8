"""Finds the requests that a mutant answers otherwise than the unmutated code, without asking it them all.

The requests are answered once with no mutant live, which notes the mutants that each one meets. A mutant
is then asked only those that met it, in a fork, where it may crash or hang.
"""

import ctypes
import gc
import mmap
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from io import BytesIO
from itertools import compress
from pathlib import Path
from tempfile import TemporaryFile
from typing import BinaryIO, cast

from pcre2_mutants.building import LIBRARY
from regexam.conformance.engines.answering.adapter_process import load_adapter
from regexam.conformance.engines.answering.replies import serve
from regexam.conformance.engines.asking.messages import decode_reply, encode_request
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.questions import Request

# Only a suspicion is raised here, so this is as hasty as a campaign's first asking.
_STALL_SECONDS = 0.25
# Takes a request's position and the reply to it.
_Judge = Callable[[int, bytes], bool]


def spec_of(build: Path, jit: bool) -> str:
    return f"pcre2:lib={build / LIBRARY},jit={int(jit)}"


class _Replies:
    """Stands for the server's output. The first line is the greeting."""

    def __init__(self, take: Callable[[int, bytes], None]) -> None:
        self._take = take
        self._number = -1

    def write(self, line: bytes) -> None:
        if self._number >= 0:
            self._take(self._number, line.rstrip())
        self._number += 1

    def flush(self) -> None:
        pass


class Replay:
    def __init__(self, build: Path, jit: bool, mutant_count: int, requests: Sequence[Request]) -> None:
        self._requests = requests
        self._lines = [encode_request(request, "utf8") + b"\n" for request in requests]
        self._adapter = load_adapter(parse_spec(spec_of(build, jit)), None)
        library = ctypes.CDLL(str(build / LIBRARY))
        self._chosen = ctypes.c_int.in_dll(library, "mutant_chosen")
        self._count = mutant_count
        # A row for each request, with a byte for each mutant.
        self._met = mmap.mmap(-1, mutant_count * len(requests))
        self._replies = self._trace((ctypes.c_ubyte * mutant_count).in_dll(library, "mutant_met"))

    def meeting(self, mutant: int) -> list[int]:
        return list(compress(range(len(self._lines)), self._met[mutant :: self._count]))

    def suspects(self, mutant: int) -> Iterator[int]:
        """In order, the positions of the requests on which it crashes, stalls or gives another answer."""
        return self._stops(mutant, self.meeting(mutant), self._is_usual)

    def _is_usual(self, position: int, reply: bytes) -> bool:
        usual, request = self._replies[position], self._requests[position]
        return reply == usual or decode_reply(reply, request, "utf8") == decode_reply(usual, request, "utf8")

    def _trace(self, met: ctypes.Array[ctypes.c_ubyte]) -> dict[int, bytes]:
        """A request on which the unmutated code crashes or stalls has no reply, and meets no mutant."""
        with TemporaryFile(buffering=0) as log:

            def note(position: int, reply: bytes) -> bool:
                log.write(b"%d %s\n" % (position, reply))
                self._met.seek(position * self._count)
                self._met.write(met)
                ctypes.memset(met, 0, self._count)
                return True

            list(self._stops(-1, list(range(len(self._lines))), note))
            log.seek(0)
            entries = (line.split(b" ", 1) for line in log.read().splitlines())
            return {int(position): reply for position, reply in entries}

    def _stops(self, mutant: int, positions: list[int], accepts: _Judge) -> Iterator[int]:
        while positions and (passed := self._passed(mutant, positions, accepts)) < len(positions):
            yield positions[passed]
            del positions[: passed + 1]

    def _passed(self, mutant: int, positions: list[int], accepts: _Judge) -> int:
        """How many replies a fork gives before one is not accepted, or fails to come."""
        passed = ctypes.c_long.from_buffer(mmap.mmap(-1, ctypes.sizeof(ctypes.c_long)))

        def take(number: int, reply: bytes) -> None:
            if not accepts(positions[number], reply):
                os._exit(0)
            passed.value = number + 1
            signal.setitimer(signal.ITIMER_PROF, _STALL_SECONDS)

        if child := os.fork():
            os.waitpid(child, 0)
            return passed.value
        try:
            # The C library complains of a damaged heap.
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
            gc.freeze()
            lines = BytesIO(b"".join([self._lines[position] for position in positions]))
            self._chosen.value = mutant
            signal.setitimer(signal.ITIMER_PROF, _STALL_SECONDS)
            serve(self._adapter, "pcre2", lines, cast(BinaryIO, _Replies(take)))
        finally:
            os._exit(0)
