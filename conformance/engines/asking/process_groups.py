"""Finds an engine's processes."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path


def processes_in(groups: tuple[int, ...]) -> Iterator[Path]:
    """Their folders in /proc, so none on a system without it."""
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if os.getpgid(int(process.name)) in groups:
                yield process
