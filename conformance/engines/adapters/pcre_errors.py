"""Sorts PCRE's errors into rejections, limits, what cannot be asked, and faults of the engine itself."""

from regexam.conformance.engines.adapters.base import InternalError, RejectedError
from regexam.reference_engine.errors import LimitError, UnsupportedError

# All by message, since PCRE, PCRE2 and GLib number them differently.
_OUT_OF_ROOM = (
    "expression is too large",
    "expression too large",
    "too complicated",
    "too many forward references",
    "failed to get memory",
    "failed to allocate",
    "(stack check)",
    "no more memory",
    "out of memory",
)
_SEARCH_LIMITS = (*_OUT_OF_ROOM, "limit exceeded", "limit reached", "recursion loop", "nested recursion")
# A pattern can turn UTF on in bytes mode, and the subject or the offset may then be invalid.
_UNFIT_SUBJECT = ("UTF-8", "UTF string", "disallowed use of \\K")
# What a build was configured without.
_LEFT_OUT = (
    "disabled in this PCRE2 library",
    "this version of PCRE",
    "is compiled without",
    "has not been compiled",
)
_INTERNAL = ("internal error", "unknown opcode", "unknown error", "code overflow")


def compile_failure(reason: str, offset: int | None) -> Exception:
    message = reason if offset is None else f"{reason} at offset {offset}"
    if _says(reason, _INTERNAL):
        return InternalError(message)
    if _says(reason, _OUT_OF_ROOM):
        return LimitError(message)
    return UnsupportedError(message) if _says(reason, _LEFT_OUT) else RejectedError(message, offset)


def jit_failure(reason: str) -> Exception:
    """The JIT declines some patterns, and may say that it has no memory when it does."""
    if _says(reason, _INTERNAL):
        return InternalError(reason)
    return UnsupportedError("the JIT does not compile this pattern")


def search_failure(reason: str) -> Exception:
    if _says(reason, _SEARCH_LIMITS):
        return LimitError(reason)
    return UnsupportedError(reason) if _says(reason, _UNFIT_SUBJECT) else InternalError(reason)


def _says(reason: str, phrases: tuple[str, ...]) -> bool:
    return any(phrase in reason for phrase in phrases)
