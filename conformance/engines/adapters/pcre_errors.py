"""Tells a pattern that PCRE rejects from one that is only beyond the build at hand."""

from regexam.conformance.engines.adapters.base import RejectedError
from regexam.reference_engine.errors import LimitError, UnsupportedError

# By message, since PCRE, PCRE2 and GLib number these differently.
_OUT_OF_ROOM = (
    "expression is too large",
    "expression too large",
    "too complicated",
    "too many forward references",
    "failed to get memory",
    "failed to allocate",
    "(stack check)",
)


def compile_failure(reason: str, where: str) -> Exception:
    message = f"{reason} {where}".strip()
    if any(words in reason for words in _OUT_OF_ROOM):
        return LimitError(message)
    return UnsupportedError(message) if "disabled in this PCRE2 library" in reason else RejectedError(message)
