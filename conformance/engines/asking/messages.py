"""Turns requests into lines, and lines into checked answers."""

from collections.abc import Callable
from itertools import starmap
from typing import Any

import msgspec
from msgspec.structs import asdict

from regexam.conformance.engines.offsets import (
    OffsetError,
    SplitCharacterError,
    spans_in_code_points,
    to_units,
)
from regexam.conformance.engines.protocol import (
    IMPOSSIBLE_OFFSET,
    IMPOSSIBLE_SPAN,
    INTERNAL_ERROR,
    MAX_LINE_BYTES,
    START_OF,
    TEXT_OF,
    VERSION,
    Greeting,
    Limit,
    OffsetUnit,
    OperationReply,
    OperationRequest,
    Reply,
    Result,
    UnaskableError,
    WireMatch,
    WirePartial,
    WireRequest,
    WireSubject,
    check_characters,
)
from regexam.conformance.questions import Answer, NoResult, Request, detailed_answer, match_answer
from regexam.reference_engine.flags import FLAGS, OPERATIONS, Operation
from regexam.reference_engine.program import Details, Spans

_EXCERPT_BYTES = 120
_encode = msgspec.json.Encoder().encode
_DECODERS: dict[Operation, Callable[[bytes], Reply[Any]]] = {
    **dict.fromkeys(OPERATIONS, msgspec.json.Decoder(OperationReply[Result]).decode),
    "search": msgspec.json.Decoder(Reply[Result]).decode,
    "all": msgspec.json.Decoder(Reply[list[WireMatch] | Limit]).decode,
    # Two kinds of object cannot be told apart while decoding.
    "partial": msgspec.json.Decoder(Reply[WireMatch | dict[str, Any] | None]).decode,
}


class ProtocolError(ValueError):
    """A line that the protocol does not allow."""


class _Versioned(msgspec.Struct):
    protocol: int


def decode_greeting(line: bytes) -> Greeting:
    try:
        # The version comes first, since another version's greeting may have another shape.
        if (version := msgspec.json.decode(line, type=_Versioned).protocol) != VERSION:
            raise ProtocolError(f"it speaks protocol {version}, and this regexam speaks protocol {VERSION}")
        greeting = msgspec.json.decode(line, type=Greeting)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise ProtocolError(f"its first line, {excerpt(line)}, is not a greeting: {error}") from None
    if not greeting.name.strip():
        raise ProtocolError("its greeting has an empty name")
    if greeting.flags is not None and (unknown := set(greeting.flags) - FLAGS.keys()):
        raise ProtocolError(f"its greeting lists unknown flags: {', '.join(sorted(unknown))}")
    return greeting


def encode_request(request: Request, unit: OffsetUnit) -> bytes:
    """One line, without its line end."""
    pattern, flags, mode, subjects, operation = request
    sent = list(starmap(WireSubject, subjects))
    if mode == "bytes":
        check_characters(pattern + "".join(map(TEXT_OF, sent)), mode)
    for subject in filter(START_OF, sent):
        if not 0 < subject.start <= len(subject.text):
            raise UnaskableError(f"start {subject.start} is outside the subject")
        if mode == "text" and not subject.text.isascii():
            check_characters(subject.text, mode)
            subject.start = to_units(subject.text, subject.start, unit)
    wire = WireRequest(pattern=pattern, flags=flags, mode=mode, subjects=sent)
    if operation != "search":
        wire = OperationRequest(**asdict(wire), operation=operation)
    try:
        line = _encode(wire)
    except UnicodeEncodeError as error:
        check_characters(error.object, mode)
        raise
    if len(line) > MAX_LINE_BYTES:
        raise UnaskableError(f"the request is longer than {MAX_LINE_BYTES} bytes")
    return line


def decode_reply(line: bytes, request: Request, unit: OffsetUnit, may_split: bool = False) -> list[Answer]:
    """`may_split` is for an engine that matches code units by design."""
    try:
        reply = _DECODERS[request.operation](line)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise ProtocolError(f"{excerpt(line)} is not a reply: {error}") from None
    results, subjects = reply.results, request.subjects
    if (results is None) + (reply.error is None) + (reply.unsupported is None) != 2:
        raise ProtocolError(f'{excerpt(line)} must have one of "results", "error" and "unsupported"')
    if request.mode == "bytes":
        unit = "codepoint"
    if results is None:
        return [_refusal(reply, request.pattern, unit)] * len(subjects)
    if len(results) != len(subjects):
        raise ProtocolError(f"{excerpt(line)} has {len(results)} results for {len(subjects)} subjects")
    is_search = request.operation == "search"
    answers: list[Answer] = []
    for result, subject in zip(results, subjects, strict=True):
        try:
            if is_search and type(result) is not Limit:
                answers.append(None if result is None else _match(result, subject[0], unit))
                continue
            if isinstance(result, dict):
                result = msgspec.convert(result, WirePartial if "partial" in result else Limit)
            if isinstance(result, Limit):
                answers.append(_no_result(result))
            else:
                answers.append(detailed_answer(_details(reply, len(answers), result, request, unit)))
        except (ProtocolError, msgspec.ValidationError) as error:
            raise ProtocolError(f"{excerpt(line)} {error}") from None
        except OffsetError as error:
            # \C matches one code unit, so it may rightly stop where no code point offset exists.
            if isinstance(error, SplitCharacterError) and (may_split or "\\C" in request.pattern):
                answers.append(NoResult("unsupported", str(error)))
            else:
                answers.append(NoResult("crash", f"{IMPOSSIBLE_SPAN}: {error}"))
    return answers


def answer_alike(first: bytes, second: bytes, request: Request) -> bool:
    """Whether two replies in one unit surely agree, and leave no subject out. No span is checked."""
    decode = _DECODERS[request.operation]
    try:
        reply = decode(first)
        if b'"limit"' in first or (first != second and reply != decode(second)):
            return False
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError):
        return False
    if reply.results is None:
        return reply.error is not None and reply.unsupported is None
    return len(reply.results) == len(request.subjects) and reply.error is reply.unsupported is None


def _refusal(reply: Reply[Any], pattern: str, unit: OffsetUnit) -> NoResult:
    if reply.error is None:
        return NoResult("unsupported", reply.unsupported or "")
    offset = reply.error_offset
    length = to_units(pattern, len(pattern), unit) if offset else 0
    if offset and not 0 < offset <= length:
        return NoResult(
            "crash", f"{IMPOSSIBLE_OFFSET}: {offset} in a pattern of length {length} ({reply.error})"
        )
    return NoResult("error", reply.error)


def _no_result(result: Limit) -> NoResult:
    if result.crash:
        return NoResult("crash", f"{INTERNAL_ERROR}: {result.limit}")
    return NoResult("unsupported" if result.unsupported else "limit", result.limit)


def _match(result: WireMatch, text: str, unit: OffsetUnit) -> Spans:
    if not result or result[0] is None:
        raise ProtocolError("has a match without group 0; no match is null")
    spans = tuple(result) if result[-1] else match_answer(result)
    if not (text.isascii() or unit == "codepoint"):
        return spans_in_code_points(text, spans, unit)
    length = len(text)
    for span in spans:
        if span and not (0 <= span[0] <= length and 0 <= span[1] <= length):
            raise OffsetError(f"span {list(span)} is outside a subject of length {length}")
    return spans


def _details(reply: Any, number: int, result: Any, request: Request, unit: OffsetUnit) -> Details:
    """For the subject with this number."""

    def required(key: str) -> Any:
        value = getattr(reply, key)
        if value is None or (isinstance(value, list) and len(value) != len(request.subjects)):
            each = " with an entry for each subject" * (key in ("marks", "named"))
            raise ProtocolError(f'must have "{key}"{each}, for the operation {request.operation}')
        return value

    text = request.subjects[number].text
    if isinstance(result, WirePartial):
        return Details(partial=_match([result.partial], text, unit)[0])
    found = result if request.operation == "all" else [] if result is None else [result]
    matches = tuple([_match(each, text, unit) for each in found])
    match request.operation:
        case "mark":
            return Details(matches, mark=required("marks")[number])
        case "groups" if matches:
            named = (pair for pair in (required("named")[number] or {}).items() if pair[1] is not None)
            return Details(matches, groups=required("groups"), named=tuple(sorted(named)))
        case "names":
            names = ((name, tuple(sorted(set(each)))) for name, each in required("names").items())
            return Details(matches, names=tuple(sorted(names)))
    return Details(matches)


def excerpt(line: bytes) -> str:
    shown = repr(line[:_EXCERPT_BYTES].decode(errors="replace"))
    return f"{shown}..." if len(line) > _EXCERPT_BYTES else shown
