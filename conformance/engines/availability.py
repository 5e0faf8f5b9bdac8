"""Finds out, without running it, whether a built-in engine is on this machine."""

import ctypes
import shutil
from contextlib import suppress
from functools import cache
from importlib.util import find_spec

from regexam.conformance.engines.builtin import BUILTINS


def is_installed(name: str) -> bool:
    builtin = BUILTINS[name]
    if builtin.libraries:
        return system_library(name) is not None
    if builtin.interpreter:
        return all(map(shutil.which, (builtin.interpreter[0], *builtin.programs)))
    return not builtin.module or find_spec(builtin.module) is not None


@cache
def system_library(name: str) -> str | None:
    for library in BUILTINS[name].libraries:
        with suppress(OSError):
            ctypes.CDLL(library)
            return library
    return None
