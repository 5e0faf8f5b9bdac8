"""Starts an adapter that is a Java source file, without compiling it at every start."""

import os
import shutil
import subprocess
import tempfile
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from regexam.conformance.files.corpus_cache import cache_folder

_COMPILE_SECONDS = 120
# Joining strings through invokedynamic would double the time to the first reply.
_COMPILER = ("javac", "-J-XX:TieredStopAtLevel=1", "-XDstringConcat=inline")


def java_arguments(source: Path) -> list[str]:
    """What follows `java`: the cached class, or where there can be no cache, the source to compile."""
    classes = _compiled(source)
    return ["-cp", str(classes), source.stem] if classes else [str(source)]


@cache
def _compiled(source: Path) -> Path | None:
    folder, compiler = cache_folder(), shutil.which(_COMPILER[0])
    if folder is None or compiler is None:
        return None
    # Another JDK may not read this one's classes.
    stamp = sha256(source.read_bytes() + os.fsencode(Path(compiler).resolve())).hexdigest()[:16]
    classes = folder / f"{source.stem}-{stamp}"
    if not classes.is_dir():
        # Several workers may compile at once. The first to finish wins, and the others' renaming fails.
        with suppress(OSError, subprocess.SubprocessError):
            folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=folder) as scratch:
                built = Path(scratch, "classes")
                command = [*_COMPILER, "-d", str(built), str(source)]
                subprocess.run(command, check=True, capture_output=True, timeout=_COMPILE_SECONDS)
                built.rename(classes)
    return classes if (classes / f"{source.stem}.class").is_file() else None
