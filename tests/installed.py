"""A missing engine or tool is a failure in CI, and elsewhere a skip with its reason."""

import ctypes
import os
import shutil
from contextlib import suppress
from pathlib import Path

import pytest

from regexam.conformance.engines.asking.command_line import require_installed
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.errors import EngineError


def require_engine(spec):
    try:
        require_installed(parse_spec(spec))
    except EngineError as error:
        _missing(str(error))


def require_program(name):
    """Returns the program's path. The system's comes first: the pcre2 wheel brings a pcre2test of its own."""
    return shutil.which(name, path=os.defpath) or shutil.which(name) or _missing(f"{name} is not installed")


def require_file(path):
    return path if Path(path).exists() else _missing(f"{path} is not installed")


def system_library_file(name):
    """Where the loader finds this library. Of one that is loaded already, the start of the name will do."""
    with suppress(OSError):
        ctypes.CDLL(name)
    mapped = (line.split()[-1] for line in Path("/proc/self/maps").read_text().splitlines())
    return next(path for path in mapped if Path(path).name.startswith(name))


def _missing(reason):
    if os.environ.get("CI", "").lower() == "true":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)
