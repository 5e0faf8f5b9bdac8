"""Loads a C library through cffi's ABI mode, which needs no compiler."""

from pathlib import Path
from typing import Any

from regexam.conformance.engines.adapters.base import ENCODINGS
from regexam.conformance.engines.adapters.buffers import c_buffer
from regexam.conformance.engines.adapters.declarations import ffi_for, function_in
from regexam.conformance.engines.availability import system_library
from regexam.conformance.engines.spec import Spec
from regexam.conformance.errors import EngineError
from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.flags import Mode


def library_path(spec: Spec) -> str:
    if "lib" not in spec.options:
        return str(system_library(spec))
    # An absolute path, or a bare file name would be looked up among the system's libraries.
    path = Path(spec.options["lib"]).expanduser().absolute()
    if not path.is_file():
        raise EngineError(f"there is no library file {spec.options['lib']}")
    return str(path)


def open_library(path: str, declarations: str, expected_function: str = "") -> tuple[Any, Any]:
    """The FFI and the library. Their attributes come from the declarations, so they have no static type."""
    ffi = ffi_for(declarations)
    try:
        library = ffi.dlopen(path)
    except OSError as error:
        raise EngineError(str(error)) from None
    if expected_function:
        require_function(library, path, expected_function)
    return ffi, library


def require_function(library: Any, path: str, name: str) -> None:
    if not function_in(library, name):
        raise EngineError(f"{Path(path).name} is another kind of library: it has no {name}")


def paired(offsets: list[int]) -> list[tuple[int, int] | None]:
    """Spans from a flat list of starts and ends, in which a negative start marks an unset group."""
    if len(offsets) == 2:
        return [(offsets[0], offsets[1])]
    return [None if offsets[at] < 0 else (offsets[at], offsets[at + 1]) for at in range(0, len(offsets), 2)]


def c_string(pattern: str, mode: Mode) -> Any:
    """For a library that takes no length, and would silently cut the pattern short."""
    if "\0" in pattern:
        raise UnsupportedError("the library cannot be given a pattern that holds NUL")
    return c_buffer(pattern.encode(ENCODINGS[mode]) + b"\0")
