"""How much memory an engine may have, and the later cap for one that a sanitizer watches."""

import os
import re
import resource
from contextlib import suppress

from regexam.conformance.engines.asking.process_groups import processes_in
from regexam.conformance.errors import InputError

MEMORY_VARIABLE = "REGEXAM_ENGINE_MEMORY_MB"
DEFAULT_MEMORY_MB = 2048
# Guard zones, and freed blocks that are held back, make a sanitized engine this much larger.
_SANITIZER_OVERHEAD = 2
_NO_SHADOW = re.compile(r"Sanitizer:? (?:failed to (?:allocate|mmap)|can ?not mmap)|ReserveShadowMemory")


def memory_mb() -> int:
    """0 for no cap."""
    setting = os.environ.get(MEMORY_VARIABLE) or str(DEFAULT_MEMORY_MB)
    if not setting.isdecimal():
        raise InputError(f"{MEMORY_VARIABLE} must be a number of megabytes, or 0 for no cap, not {setting!r}")
    return int(setting)


def is_stopped_by_cap(message: str) -> bool:
    """Whether a sanitizer could not start, because its terabytes of shadow memory count as data."""
    return bool(_NO_SHADOW.search(message))


def cap_growth(groups: tuple[int, ...]) -> None:
    """Caps the processes in these groups, not counting what they have reserved so far."""
    allowance = _SANITIZER_OVERHEAD * memory_mb() * 2**20
    for process in processes_in(groups) if allowance else ():
        with suppress(OSError, ValueError, IndexError):
            reserved = int((process / "status").read_text().partition("VmData:")[2].split()[0]) * 1024
            resource.prlimit(int(process.name), resource.RLIMIT_DATA, (reserved + allowance,) * 2)
