"""Makes C declarations known to cffi. Parsing them is a third of an adapter's start, so it is done once."""

import zlib
from contextlib import redirect_stdout
from io import StringIO
from typing import Any

import _cffi_backend
import cffi

from regexam.conformance.files.corpus_cache import Rows, cached_rows


def ffi_for(declarations: str) -> Any:
    """In what cffi calls the out-of-line ABI mode."""

    def parsed() -> Rows:
        builder: Any = cffi.FFI()
        module = StringIO()
        builder.cdef(declarations)
        builder.set_source("declared", None)
        with redirect_stdout(StringIO()):
            builder.emit_python_code(module)
        return [(module.getvalue(),)]

    [(source,)] = cached_rows(f"cffi-{cffi.__version__}-{zlib.crc32(declarations.encode()):08x}", parsed)
    namespace: dict[str, Any] = {}
    exec(source, namespace)
    return namespace["ffi"]


def function_in(library: Any, name: str) -> Any:
    """None if it is declared, and the library lacks it."""
    try:
        return getattr(library, name)
    except _cffi_backend.FFI.error:
        return None
