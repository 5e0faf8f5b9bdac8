"""Keeps the shipped corpus in the user's cache folder once it is read: its YAML costs more than its checks.

What is worked out for a built-in dialect is kept too. Each file holds plain data under a stamp of the
files that it came from. It is safe to delete, and where it cannot be written the work is done each time.
"""

import marshal
import os
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import write_atomically

# Holds cases/, conformance/ and the rest: the package once installed, and the top of a checkout.
PACKAGE = Path(__file__).resolve().parents[2]
Rows = list[tuple[Any, ...]]


def cache_folder() -> Path | None:
    """None for a user who has no home. The folder may not exist yet."""
    home = os.environ.get("HOME", "")
    folder = Path(os.environ.get("XDG_CACHE_HOME") or Path(home, ".cache"), "regexam")
    return folder if folder.is_absolute() else None


def cached_rows(name: str, read: Callable[[], Rows]) -> Rows:
    """What `read` returns, which must be made of built-in types."""
    folder = cache_folder()
    if folder is None:
        return read()
    path = folder / f"{name}-{zlib.crc32(os.fsencode(PACKAGE)):08x}"
    with suppress(OSError, EOFError, ValueError):
        content = path.read_bytes()
        if content[:4] == _checksum(content[4:]):
            stamp, rows = marshal.loads(content[4:])
            if stamp == _stamp():
                return list(rows)
    stamp, rows = _stamp(), read()
    content = marshal.dumps((stamp, rows))
    with suppress(InputError):
        write_atomically(path, _checksum(content) + content)
    return rows


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content, zlib.crc32(sys.version.encode())).to_bytes(4)


@cache
def _stamp() -> list[tuple[str, int, int]]:
    """Changes with the corpus, and with the code that works on it."""
    stamp = []
    for top in ("cases", "conformance", "reference_engine", "fuzz/grammar"):
        for folder, _, names in os.walk(PACKAGE / top):
            for name in names:
                if name.endswith((".yaml", ".yml", ".py")):
                    status = Path(folder, name).stat()
                    stamp.append((f"{folder}/{name}", status.st_size, status.st_mtime_ns))
    return sorted(stamp)
