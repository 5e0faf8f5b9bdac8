"""Keeps the shipped corpus in the user's cache folder once it is read: its YAML costs more than its checks.

So is what is worked out for a built-in dialect, and what cffi and Jinja compile. Each file holds its rows
under a stamp of the files that they came from. It is safe to delete, and where it cannot be written the
work is done each time.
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
    if (rows := kept_rows(name)) is None:
        # Taken first, so that a file which changes meanwhile is read again next time.
        _stamp()
        keep_rows(name, rows := read())
    return rows


def kept_rows(name: str) -> Rows | None:
    with suppress(OSError, EOFError, ValueError):
        content = path.read_bytes() if (path := _file(name)) else b""
        if content[:4] == _checksum(content[4:]):
            stamp, rows = marshal.loads(content[4:])
            if stamp == _stamp():
                return list(rows)
    return None


def keep_rows(name: str, rows: Rows) -> None:
    if path := _file(name):
        content = marshal.dumps((_stamp(), rows))
        with suppress(InputError):
            write_atomically(path, _checksum(content) + content)


def _file(name: str) -> Path | None:
    folder = cache_folder()
    return folder and folder / f"{name}-{zlib.crc32(os.fsencode(PACKAGE)):08x}"


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content, zlib.crc32(sys.version.encode())).to_bytes(4)


@cache
def _stamp() -> bytes:
    """Changes with the corpus, and with the code that works on it."""
    stamp = []
    for top in ("cases", "conformance", "reference_engine", "fuzz/grammar"):
        for folder, inner, names in os.walk(PACKAGE / top):
            inner[:] = (name for name in inner if name != "__pycache__")
            for name in names:
                if name.endswith((".yaml", ".yml", ".py")):
                    status = os.stat(path := f"{folder}/{name}")  # noqa: PTH116 - thrice as quick
                    stamp.append((path, status.st_size, status.st_mtime_ns))
    return ascii(sorted(stamp)).encode()
