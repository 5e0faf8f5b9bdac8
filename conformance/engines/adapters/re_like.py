"""Python engines with the interface of `re`: re itself, regex, and python:module:callable."""

import os
import platform
import sys
import warnings
from collections.abc import Callable
from functools import reduce
from importlib import import_module
from operator import or_
from pathlib import Path
from types import ModuleType
from typing import Any

from regexam.conformance.engines.adapters.base import (
    Adapter,
    InternalError,
    RejectedError,
    Search,
    series,
    told,
)
from regexam.conformance.engines.protocol import Result
from regexam.conformance.engines.releases import dialect_of_release
from regexam.conformance.engines.spec import IMPORT_PATH_VARIABLE, Spec
from regexam.conformance.errors import EngineError
from regexam.reference_engine.errors import LimitError, UnsupportedError
from regexam.reference_engine.flags import FLAGS, MODES, Mode, Operation
from regexam.reference_engine.program import Details

# A flag's constant has the flag's name in capitals, unless re has another name for it.
_CONSTANTS = {flag: flag.upper() for flag in FLAGS} | {"caseless": "IGNORECASE", "extended": "VERBOSE"}
_DIALECTS = {
    "re": {"re": "3.11", "re@3.12": "3.12", "re@3.13": "3.13"},
    "regex": {"regex@2024.11": "2024.11", "regex@2025.11": "2025.11", "regex": "2026.2"},
}
_GAVE_UP = (RecursionError, MemoryError, TimeoutError, LimitError)
_CANNOT = (NotImplementedError, UnsupportedError)


class ReLike(Adapter):
    """docs/engines.md states this contract. Any other exception ends the process, and so is a crash."""

    offsets = "codepoint"

    def __init__(self, module: ModuleType, function: Any) -> None:
        self._function = function
        self._values = {
            flag: getattr(module, name) for flag, name in _CONSTANTS.items() if hasattr(module, name)
        }
        own_error = getattr(module, "error", None)
        is_exception = isinstance(own_error, type) and issubclass(own_error, Exception)
        self._rejections: Any = (ValueError, OverflowError, own_error if is_exception else ValueError)
        self.flags = frozenset(self._values)
        self.version = str(getattr(module, "__version__", "unknown"))
        self.dialect = getattr(module, "REGEXAM_DIALECT", None)
        self.modes = getattr(module, "REGEXAM_MODES", ("text",))
        self.operations = _listed_operations(getattr(module, "REGEXAM_OPERATIONS", ()))

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        compiled = self._compiled(pattern, flags, mode)
        return _searcher(compiled, compiled.search, mode, operation)

    def _compiled(self, pattern: str, flags: tuple[str, ...], mode: Mode) -> Any:
        source = pattern if mode == "text" else pattern.encode("latin-1")
        values = [self._values[flag] for flag in flags if flag in self._values]
        try:
            return self._function(source, reduce(or_, values)) if values else self._function(source)
        except _CANNOT as error:
            raise UnsupportedError(error) from None
        except _GAVE_UP as error:
            raise LimitError(repr(error)) from None
        except self._rejections as error:
            if self._is_internal(error):
                raise InternalError(error) from None
            raise RejectedError(error, self._offset_of(error)) from None

    def _is_internal(self, error: Exception) -> bool:
        return False

    def _offset_of(self, error: Exception) -> int | None:
        return None


class Stock(ReLike):
    """re and regex, which can be asked a little more than the contract covers."""

    def __init__(self, name: str) -> None:
        warnings.simplefilter("ignore")
        module = import_module(name)
        super().__init__(module, module.compile)
        self.modes, self.operations = MODES, tuple(_OPERATIONS)
        self.flags |= {"anchored", "ucp"}
        if name == "re":
            self.version = platform.python_version()
        elif self.version.startswith("2."):
            # Until 2025 the module had another number than its package. The metadata is slow to import.
            self.version = import_module("importlib.metadata").version(name)
        self.dialect = dialect_of_release(self.version, _DIALECTS[name])

    def compile(self, pattern: str, flags: tuple[str, ...], mode: Mode, operation: Operation) -> Search:
        if "ucp" in flags and mode == "bytes":
            raise UnsupportedError("Unicode properties are always on for text, and never for bytes")
        if "anchored" in flags and operation == "all":
            raise UnsupportedError("finditer cannot be anchored")
        compiled = self._compiled(pattern, flags, mode)
        return _searcher(
            compiled, compiled.match if "anchored" in flags else compiled.search, mode, operation
        )

    def _offset_of(self, error: Exception) -> int | None:
        return getattr(error, "pos", None)

    def _is_internal(self, error: Exception) -> bool:
        # Both raise ValueError on purpose only for flags that do not go together.
        return "flag" not in str(error) if type(error) is ValueError else str(error).startswith("internal")


def _searcher(compiled: Any, find: Any, mode: Mode, operation: Operation) -> Search:
    ask = _OPERATIONS.get(operation)

    def search(text: str, start: int) -> Result | Details:
        subject = text if mode == "text" else text.encode("latin-1")
        try:
            return ask(compiled, find, subject, start) if ask else _spans(find(subject, start))
        except _CANNOT as error:
            raise UnsupportedError(error) from None
        except _GAVE_UP as error:
            raise LimitError(repr(error)) from None

    return search


def _spans(match: Any) -> Result:
    if match is None:
        return None
    spans = map(match.span, range(len(match.groups()) + 1))
    return [None if span is None or span[0] == span[1] == -1 else span for span in spans]


def _all(compiled: Any, find: Any, subject: Any, start: int) -> Details:
    return series(map(_spans, compiled.finditer(subject, start)), subject)


def _groups(compiled: Any, find: Any, subject: Any, start: int) -> Details:
    if (match := find(subject, start)) is None:
        return Details()
    named = ((_text(name), _text(found)) for name, found in match.groupdict().items() if found is not None)
    return told(_spans(match), groups=compiled.groups, named=tuple(named))


def _names(compiled: Any, find: Any, subject: Any, start: int) -> Details:
    names = ((_text(name), (number,)) for name, number in compiled.groupindex.items())
    return told(_spans(find(subject, start)), names=tuple(names))


def _text(value: str | bytes) -> str:
    return value if isinstance(value, str) else value.decode("latin-1")


_OPERATIONS: dict[Operation, Callable[[Any, Any, Any, int], Details]] = {
    "all": _all,
    "groups": _groups,
    "names": _names,
}


def _listed_operations(listed: object) -> tuple[Operation, ...]:
    if not (
        isinstance(listed, list | tuple | set | frozenset)
        and all(each in ("search", *_OPERATIONS) for each in listed)
    ):
        raise EngineError(
            f"REGEXAM_OPERATIONS must be a list of some of {', '.join(_OPERATIONS)}, not {listed!r}"
        )
    return tuple(each for each in _OPERATIONS if each in listed)


def load(spec: Spec) -> Adapter:
    if spec.kind != "python":
        return Stock(spec.kind)
    module_name, _, function_name = spec.target.partition(":")
    # Only now, with everything of ours imported, may the user's folder come first.
    sys.path.insert(0, str(Path.cwd()))
    sys.path += filter(None, os.environ.get(IMPORT_PATH_VARIABLE, "").split(os.pathsep))
    module = import_module(module_name)
    try:
        function: object = reduce(getattr, function_name.split("."), module)
    except AttributeError as error:
        raise EngineError(error) from None
    if not callable(function):
        raise EngineError(f"{function_name} in module {module_name} is not callable")
    return ReLike(module, function)
