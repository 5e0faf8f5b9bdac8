"""Turns what a caller gives, in any of its accepted forms, into what the library works with."""

import os
import sys
from collections.abc import Callable, Iterable
from functools import reduce
from os import PathLike
from pathlib import Path

from regexam.conformance.engines.naming import with_distinct_names
from regexam.conformance.engines.spec import IMPORT_PATH_VARIABLE
from regexam.conformance.errors import InputError
from regexam.conformance.files.dialects import load_dialect
from regexam.library.gate import Gate
from regexam.reference_engine.dialect import Dialect

PathName = str | PathLike[str]
Paths = PathName | Iterable[PathName]
# A spec, as --engine takes it, or a function like `re.compile` that another process can import.
EngineName = str | Callable[..., object]
Engines = EngineName | Iterable[EngineName]


def paths_of(given: Paths) -> tuple[Path, ...]:
    return tuple(map(Path, [given] if isinstance(given, str | PathLike) else given))


def words_of(given: str | Iterable[str]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)


def dialect_of(given: PathName | None) -> Dialect | None:
    return None if given is None else load_dialect(os.fspath(given))


def specs_of(given: Engines, timeout: float) -> list[str]:
    several = [given] if isinstance(given, str) or callable(given) else given
    return with_distinct_names(map(spec_of, several), timeout)


def gate_of(
    specs: list[str], baseline: PathName | None, update: bool, strict: bool, against: EngineName | None
) -> Gate:
    if against is not None and not specs:
        raise InputError("--against needs --engine, to say which build is the new one")
    path = None if baseline is None else Path(baseline)
    return Gate(path, update, strict, None if against is None else spec_of(against))


def spec_of(engine: EngineName) -> str:
    if isinstance(engine, str):
        return engine
    module_name, name = (getattr(engine, key, None) or "" for key in ("__module__", "__qualname__"))
    module = sys.modules.get(module_name)
    found: object = reduce(lambda owner, part: getattr(owner, part, None), name.split("."), module)
    if module_name == "__main__" or found != engine:
        raise InputError(
            f"{engine!r} cannot be an engine: it runs in another process, so it must be a function or "
            "class that a module other than the main script defines"
        )
    # The caller may have found it by a path that the other process does not have.
    if file := getattr(module, "__file__", None):
        depth = module_name.count(".") + (Path(file).stem == "__init__")
        folders = [
            *os.environ.get(IMPORT_PATH_VARIABLE, "").split(os.pathsep),
            str(Path(file).parents[depth]),
        ]
        os.environ[IMPORT_PATH_VARIABLE] = os.pathsep.join(dict.fromkeys(filter(None, folders)))
    return f"python:{module_name}:{name}"
