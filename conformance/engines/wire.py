"""The asking side of the protocol: requests into lines, and lines into checked answers."""

import msgspec

from regexam.conformance.engines.offsets import OffsetError, SplitCharacterError, to_code_points, to_units
from regexam.conformance.engines.protocol import (
    IMPOSSIBLE_SPAN,
    INTERNAL_ERROR,
    MAX_LINE_BYTES,
    VERSION,
    Greeting,
    Limit,
    OffsetUnit,
    Reply,
    WireRequest,
    WireSubject,
)
from regexam.conformance.questions import Answer, NoResult, Request, match_answer
from regexam.reference_engine.flags import FLAGS, Mode
from regexam.reference_engine.program import Spans

_EXCERPT_BYTES = 120
_encode = msgspec.json.Encoder().encode
_decode_reply = msgspec.json.Decoder(Reply).decode


class ProtocolError(ValueError):
    """A line that the protocol does not allow."""


class UnaskableError(ValueError):
    """A request that the protocol cannot carry."""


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
    pattern, flags, mode, subjects = request
    if not pattern.isascii():
        check_characters(pattern, mode)
    sent = []
    for text, start in subjects:
        if start and not 0 < start <= len(text):
            raise UnaskableError(f"start {start} is outside the subject")
        if not text.isascii():
            check_characters(text, mode)
            if start and mode == "text":
                start = to_units(text, start, unit)
        sent.append(WireSubject(text, start))
    line = _encode(WireRequest(pattern=pattern, flags=flags, mode=mode, subjects=sent))
    if len(line) > MAX_LINE_BYTES:
        raise UnaskableError(f"the request is longer than {MAX_LINE_BYTES} bytes")
    return line


def check_characters(text: str, mode: Mode) -> None:
    try:
        text.encode("latin-1" if mode == "bytes" else "utf-8")
    except UnicodeEncodeError as error:
        what = "is not a byte" if mode == "bytes" else "is a surrogate, not a character"
        raise UnaskableError(f"U+{ord(text[error.start]):04X} {what}") from None


def decode_reply(line: bytes, request: Request, unit: OffsetUnit, may_split: bool = False) -> list[Answer]:
    """`may_split` is for an engine that matches code units by design."""
    try:
        reply = _decode_reply(line)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise ProtocolError(f"{excerpt(line)} is not a reply: {error}") from None
    results, subjects = reply.results, request.subjects
    if (results is None) + (reply.error is None) + (reply.unsupported is None) != 2:
        raise ProtocolError(f'{excerpt(line)} must have one of "results", "error" and "unsupported"')
    if results is None:
        if reply.error is not None:
            return [NoResult("error", reply.error)] * len(subjects)
        return [NoResult("unsupported", reply.unsupported or "")] * len(subjects)
    if len(results) != len(subjects):
        raise ProtocolError(f"{excerpt(line)} has {len(results)} results for {len(subjects)} subjects")
    if request.mode == "bytes":
        unit = "codepoint"
    answers: list[Answer] = []
    for result, subject in zip(results, subjects, strict=True):
        if result is None:
            answers.append(None)
        elif isinstance(result, Limit) and result.crash:
            answers.append(NoResult("crash", f"{INTERNAL_ERROR}: {result.limit}"))
        elif isinstance(result, Limit):
            answers.append(NoResult("unsupported" if result.unsupported else "limit", result.limit))
        elif not result or result[0] is None:
            raise ProtocolError(f"{excerpt(line)} has a match without group 0; no match is null")
        else:
            try:
                spans = tuple(result) if result[-1] else match_answer(result)
                answers.append(_in_code_points(spans, subject.text, unit))
            except OffsetError as error:
                # \C matches one code unit, so it may rightly stop where no code point offset exists.
                if isinstance(error, SplitCharacterError) and (may_split or "\\C" in request.pattern):
                    answers.append(NoResult("unsupported", str(error)))
                else:
                    answers.append(NoResult("crash", f"{IMPOSSIBLE_SPAN}: {error}"))
    return answers


def _in_code_points(spans: Spans, text: str, unit: OffsetUnit) -> Spans:
    if unit == "codepoint" or text.isascii():
        length = len(text)
        for span in spans:
            if span and not (0 <= span[0] <= length and 0 <= span[1] <= length):
                raise OffsetError(f"span {list(span)} is outside a subject of length {length}")
        return spans
    return tuple(
        [
            span and (to_code_points(text, span[0], unit), to_code_points(text, span[1], unit))
            for span in spans
        ]
    )


def excerpt(line: bytes) -> str:
    shown = repr(line[:_EXCERPT_BYTES].decode(errors="replace"))
    return f"{shown}..." if len(line) > _EXCERPT_BYTES else shown
