"""The messages of the engine protocol, version 1, as docs/protocol.md describes them."""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

from regexam.reference_engine.flags import Mode

VERSION = 1
MAX_LINE_BYTES = 64 * 2**20

# A breach is saved as a crash, and only this start of its message tells the two apart. Saved runs hold it.
BREACH = "broke the protocol"

# Likewise for a span that lies outside the subject or splits a character, which is the engine's own fault.
IMPOSSIBLE_SPAN = "gave an impossible span"

# And for an error inside the engine, which its adapter has lived to report.
INTERNAL_ERROR = "internal error of the engine"

OffsetUnit = Literal["codepoint", "utf8", "utf16"]


class Greeting(Struct, omit_defaults=True):
    """An engine that lists no `flags` or `modes` is asked everything."""

    protocol: int
    name: str
    version: str
    offsets: OffsetUnit
    dialect: str | None = None
    flags: tuple[str, ...] | None = None
    modes: tuple[Mode, ...] | None = None
    lineage: str = ""


class WireSubject(Struct, gc=False):
    text: str
    start: int = 0


class WireRequest(Struct, kw_only=True, gc=False):
    pattern: str
    flags: tuple[str, ...] = ()
    mode: Mode = "text"
    subjects: list[WireSubject]


class Limit(Struct, omit_defaults=True, gc=False):
    """The engine gave up on one subject, could not be asked about it, or met an internal error."""

    limit: str
    unsupported: bool = False
    crash: bool = False


Result = Sequence[tuple[int, int] | None] | Limit | None


class Reply(Struct, omit_defaults=True, gc=False):
    """Exactly one field is set."""

    results: list[Result] | None = None
    error: str | None = None
    unsupported: str | None = None


def is_protocol_breach(message: str) -> bool:
    """Whether a crash stands for a reply that made no sense."""
    return message.startswith(BREACH)
