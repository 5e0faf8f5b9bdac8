"""The memory in which a C library is given a pattern or a subject."""

from collections.abc import Callable
from typing import Any

from regexam.conformance.engines.adapters.declarations import ffi_for, function_in

_ffi = ffi_for("char *malloc(size_t); void free(char *); void __asan_init(void);")
_process: Any = _ffi.dlopen(None)
_ALIGNMENT = 8


def _exact_copy(data: bytes) -> Any:
    # malloc(0) gives a byte that may be read, so an empty buffer is the end of another.
    block = _process.malloc(len(data) or _ALIGNMENT)
    if not block:
        raise MemoryError
    _ffi.memmove(block, data, len(data))
    return _ffi.gc(block if data else block + _ALIGNMENT, lambda _: _process.free(block))


_IS_SANITIZED = bool(function_in(_process, "__asan_init"))
# Gives a `char *` that lasts as long as it is referred to. Python's own bytes lie between a header and a
# NUL, which would hide a stray read from AddressSanitizer. Without it, they make such a read repeatable.
c_buffer: Callable[[bytes], Any] = _exact_copy if _IS_SANITIZED else _ffi.from_buffer
# The same but quicker, for an argument that is only passed on.
c_argument: Callable[[bytes], Any] = _exact_copy if _IS_SANITIZED else bytes.__bytes__
