"""Measures how long an engine has had for a question, leaving out time spent waiting for a processor."""

import os
import time
from contextlib import suppress

from regexam.conformance.engines.asking.process_groups import processes_in

TICK_SECONDS = 0.05
# However loaded the machine, a second on the wall counts for at least this much.
_LEAST_SHARE = 0.05


class Stopwatch:
    """Counts processor time while the process groups want to run, and wall time while they sleep.

    Without /proc it counts wall time. It looks at the groups only after a first tick, so that a
    prompt answer costs nothing.
    """

    def __init__(self, groups: tuple[int, ...]) -> None:
        self._groups = groups
        self._looked_at = time.monotonic()
        self._processor_seconds: float | None = None
        self._counted = 0.0

    def seconds(self) -> float:
        now = time.monotonic()
        if now - self._looked_at >= TICK_SECONDS:
            # A longer gap means that this process was held up, perhaps with the request half sent.
            wall = min(now - self._looked_at, 2 * TICK_SECONDS)
            runnable, used = _usage(self._groups)
            gained = 0.0 if self._processor_seconds is None else used - self._processor_seconds
            self._counted += min(wall, max(gained, wall * _LEAST_SHARE)) if runnable else wall
            self._looked_at, self._processor_seconds = now, used
        return self._counted


def _usage(groups: tuple[int, ...]) -> tuple[bool, float]:
    """Whether any thread in the groups wants to run, and the processor seconds that they have used."""
    runnable, ticks = False, 0
    for process in processes_in(groups):
        with suppress(OSError, IndexError):
            for thread in (process / "task").iterdir():
                # proc(5): after the command's name comes the state, and 11 fields later utime and stime.
                fields = (thread / "stat").read_bytes().rpartition(b")")[2].split()
                runnable |= fields[0] in (b"R", b"D")
                ticks += int(fields[11]) + int(fields[12])
    return runnable, ticks / os.sysconf("SC_CLK_TCK")
