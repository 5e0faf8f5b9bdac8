"""Replies to each request with an adapter in this process."""

import os
import sys
from collections.abc import Iterator
from typing import Any, BinaryIO

import msgspec

from regexam.conformance.engines.adapters.base import Adapter, InternalError, RejectedError, Search
from regexam.conformance.engines.offsets import OffsetError, to_code_points
from regexam.conformance.engines.protocol import (
    MAX_LINE_BYTES,
    START_OF,
    TEXT_OF,
    VERSION,
    Greeting,
    Limit,
    OperationReply,
    OperationRequest,
    Reply,
    Result,
    UnaskableError,
    WirePartial,
    check_characters,
)
from regexam.reference_engine.errors import LimitError, UnsupportedError
from regexam.reference_engine.flags import NEWLINE_FLAGS, Operation
from regexam.reference_engine.program import Details

_encode = msgspec.json.Encoder().encode
_decode_request = msgspec.json.Decoder(OperationRequest).decode


def claim_standard_streams() -> tuple[BinaryIO, BinaryIO]:
    """Takes standard input and output for the protocol. Whatever an engine prints goes to standard error."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return requests, replies


def serve(adapter: Adapter, name: str, requests: BinaryIO, replies: BinaryIO) -> None:
    flags = tuple(sorted(adapter.flags))
    greeting = Greeting(
        VERSION,
        name,
        adapter.version,
        adapter.offsets,
        adapter.dialect,
        flags,
        adapter.modes,
        adapter.lineage,
        ("search", *adapter.operations),
    )
    replies.write(_encode(greeting) + b"\n")
    replies.flush()
    for line in _lines(requests):
        replies.write(_encode(reply_to(line, adapter)) + b"\n")
        # Were replies held back, a crash would take earlier answers with it.
        replies.flush()


def _lines(stream: BinaryIO) -> Iterator[bytes | None]:
    """Skips blank lines. One that is too long is read in pieces, dropped, and given as None."""
    while line := stream.readline(MAX_LINE_BYTES + 1):
        if len(line) > MAX_LINE_BYTES and not line.endswith(b"\n"):
            while line and not line.endswith(b"\n"):
                line = stream.readline(MAX_LINE_BYTES)
            yield None
        elif not line.isspace():
            yield line


def reply_to(line: bytes | None, adapter: Adapter) -> Reply[Any]:
    # A bad request is never an "error", which would pass for a rejected pattern.
    if line is None:
        return Reply(unsupported=f"bad request: the line is longer than {MAX_LINE_BYTES} bytes")
    try:
        request = _decode_request(line)
        _check(request, adapter)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError, UnaskableError, OffsetError) as error:
        return Reply(unsupported=f"bad request: {error}")
    except UnsupportedError as error:
        return Reply(unsupported=str(error))
    try:
        search = adapter.compile(request.pattern, request.flags, request.mode, request.operation)
    except RejectedError as error:
        return _rejection(error)
    except UnsupportedError as error:
        return Reply(unsupported=_printable(error))
    except LimitError as error:
        return Reply([Limit(_printable(error))] * len(request.subjects))
    except InternalError as error:
        return Reply([Limit(_printable(error), crash=True)] * len(request.subjects))
    return _search_all(search, request)


def _search_all(search: Search, request: OperationRequest) -> Reply[Any]:
    results: list[Result | Details] = []
    for subject in request.subjects:
        try:
            results.append(search(subject.text, subject.start))
        except LimitError as error:
            results.append(Limit(_printable(error)))
        except UnsupportedError as error:
            results.append(Limit(_printable(error), unsupported=True))
        except InternalError as error:
            results.append(Limit(_printable(error), crash=True))
        except RejectedError as error:
            return _rejection(error)
    return reply_with(results, request.operation)


def _rejection(error: RejectedError) -> Reply[Any]:
    return Reply(error=_printable(error), error_offset=error.offset)


def reply_with(results: list[Result | Details], operation: Operation) -> Reply[Any]:
    if operation == "search":
        return Reply(results)
    told = [each if isinstance(each, Details) else Details() for each in results]
    reply = OperationReply([_on_the_wire(each, operation) for each in results])
    if operation == "mark":
        reply.marks = [each.mark for each in told]
    elif operation == "groups":
        reply.groups = next((each.groups for each in told if each.groups is not None), None)
        reply.named = [dict(each.named) for each in told]
    elif operation == "names":
        reply.names = {name: list(numbers) for each in told for name, numbers in each.names}
    return reply


def _on_the_wire(result: Result | Details, operation: Operation) -> object:
    if not isinstance(result, Details):
        return result
    if result.partial:
        return WirePartial(result.partial)
    return result.matches if operation == "all" else next(iter(result.matches), None)


def _check(request: OperationRequest, adapter: Adapter) -> None:
    """C libraries trust their arguments, so nothing unchecked reaches an adapter."""
    if flags := request.flags:
        if not adapter.flags.issuperset(flags):
            raise UnsupportedError(f"no flag {', '.join(sorted(set(flags) - adapter.flags))}")
        if len(NEWLINE_FLAGS.intersection(flags)) > 1:
            raise UnsupportedError("a question can have only one newline flag")
    if request.mode not in adapter.modes:
        raise UnsupportedError(f"no {request.mode} mode")
    if request.operation != "search" and request.operation not in adapter.operations:
        raise UnsupportedError(f"no operation {request.operation}")
    in_bytes = request.mode == "bytes"
    if in_bytes:
        check_characters(request.pattern + "".join(map(TEXT_OF, request.subjects)), "bytes")
    for subject in filter(START_OF, request.subjects):
        if not (subject.text.isascii() and 0 < subject.start <= len(subject.text)):
            to_code_points(subject.text, subject.start, "codepoint" if in_bytes else adapter.offsets)


def _printable(error: Exception) -> str:
    return str(error).encode(errors="backslashreplace").decode()
