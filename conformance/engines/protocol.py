"""The messages of the engine protocol, version 1, as docs/protocol.md describes them."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Annotated, Generic, Literal, TypeVar

from msgspec import Meta, Struct

from regexam.reference_engine.flags import Mode, Operation

VERSION = 1
MAX_LINE_BYTES = 64 * 2**20

# A breach is saved as a crash, and only this start of its message tells the two apart. Saved runs hold it.
BREACH = "broke the protocol"

# Likewise for a span that lies outside the subject or splits a character, which is the engine's own fault.
IMPOSSIBLE_SPAN = "gave an impossible span"

# Likewise for a rejection whose offset lies outside the pattern.
IMPOSSIBLE_OFFSET = "gave an impossible error offset"

# And for an error inside the engine, which its adapter has lived to report.
INTERNAL_ERROR = "internal error of the engine"

OffsetUnit = Literal["codepoint", "utf8", "utf16"]


class Greeting(Struct, omit_defaults=True):
    """An engine that lists no `flags` or `modes` is asked all. With no `operations`, it only searches."""

    protocol: int
    name: str
    version: str
    offsets: OffsetUnit
    dialect: str | None = None
    flags: tuple[str, ...] | None = None
    modes: tuple[Mode, ...] | None = None
    lineage: str = ""
    operations: tuple[str, ...] = ()


class WireSubject(Struct, gc=False):
    text: str
    start: int = 0


TEXT_OF, START_OF = attrgetter("text"), attrgetter("start")


class WireRequest(Struct, kw_only=True, gc=False):
    pattern: str
    flags: tuple[str, ...] = ()
    mode: Mode = "text"
    subjects: list[WireSubject]


class OperationRequest(WireRequest, kw_only=True, gc=False):
    """A search is sent without the key, as an adapter may refuse one that it does not know."""

    operation: Operation = "search"


class Limit(Struct, omit_defaults=True, gc=False):
    """The engine gave up on one subject, could not be asked about it, or met an internal error."""

    limit: str
    unsupported: bool = False
    crash: bool = False


class WirePartial(Struct, gc=False):
    partial: tuple[int, int]


WireMatch = Sequence[tuple[int, int] | None]
Result = WireMatch | Limit | None
_Count = Annotated[int, Meta(ge=0)]
_Result = TypeVar("_Result")


class Reply(Struct, Generic[_Result], omit_defaults=True, gc=False):
    """Exactly one of the first three fields is set. `error_offset` is in the greeting's unit."""

    results: list[_Result] | None = None
    error: str | None = None
    unsupported: str | None = None
    error_offset: int | None = None


class OperationReply(Reply[_Result], omit_defaults=True, gc=False):
    """With the extra keys of `mark`, `groups` and `names`. A list has an entry for each subject."""

    marks: list[str | None] | None = None
    groups: _Count | None = None
    named: list[dict[str, str | None] | None] | None = None
    names: dict[str, Annotated[list[_Count], Meta(min_length=1)]] | None = None


def is_protocol_breach(message: str) -> bool:
    """Whether a crash stands for a reply that made no sense."""
    return message.startswith(BREACH)


class UnaskableError(ValueError):
    """A request that the protocol cannot carry."""


def check_characters(text: str, mode: Mode) -> None:
    try:
        text.encode("latin-1" if mode == "bytes" else "utf-8")
    except UnicodeEncodeError as error:
        what = "is not a byte" if mode == "bytes" else "is a surrogate, not a character"
        raise UnaskableError(f"U+{ord(text[error.start]):04X} {what}") from None
