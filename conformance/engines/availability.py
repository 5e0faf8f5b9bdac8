"""Finds out, without running it, whether a built-in engine is on this machine."""

import ctypes
import shutil
from contextlib import suppress
from functools import cache
from importlib.util import find_spec

from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.spec import Spec


def is_installed(spec: Spec) -> bool:
    builtin = BUILTINS[spec.kind]
    if builtin.libraries:
        return system_library(spec) is not None
    if builtin.interpreter:
        return all(map(shutil.which, (builtin.interpreter[0], *builtin.programs)))
    return not builtin.module or find_spec(builtin.module) is not None


def system_library(spec: Spec) -> str | None:
    return _first_that_loads(*map(spec.filled, BUILTINS[spec.kind].libraries))


@cache
def _first_that_loads(*libraries: str) -> str | None:
    for library in libraries:
        with suppress(OSError):
            ctypes.CDLL(library)
            return library
    return None
