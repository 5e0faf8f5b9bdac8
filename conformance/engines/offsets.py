"""Converts offsets between code points and an engine's unit."""

from regexam.conformance.engines.protocol import OffsetUnit
from regexam.reference_engine.program import Spans

# For each unit, a codec and the bytes that one unit takes in it.
_CODECS = {"codepoint": ("utf-32-le", 4), "utf8": ("utf-8", 1), "utf16": ("utf-16-le", 2)}


class OffsetError(ValueError):
    """An offset that is no position in the subject."""


class SplitCharacterError(OffsetError):
    """An offset between two units of one character."""


def to_units(text: str, position: int, unit: OffsetUnit) -> int:
    codec, width = _CODECS[unit]
    return len(text[:position].encode(codec)) // width


def to_code_points(text: str, offset: int, unit: OffsetUnit) -> int:
    return _counted(text.encode(_CODECS[unit][0]), offset, unit)


def spans_in_code_points(text: str, spans: Spans, unit: OffsetUnit) -> Spans:
    codec, width = _CODECS[unit]
    encoded = text.encode(codec)
    known = {0: 0, len(encoded) // width: len(text)}
    found = []
    for span in spans:
        if span:
            start, end = span
            if start not in known:
                known[start] = _counted(encoded, start, unit)
            if end not in known:
                known[end] = _counted(encoded, end, unit)
            span = known[start], known[end]
        found.append(span)
    return tuple(found)


def _counted(encoded: bytes, offset: int, unit: OffsetUnit) -> int:
    codec, width = _CODECS[unit]
    if not 0 <= offset * width <= len(encoded):
        raise OffsetError(f"offset {offset} is outside a subject of length {len(encoded) // width}")
    try:
        return len(encoded[: offset * width].decode(codec))
    except UnicodeDecodeError:
        raise SplitCharacterError(f"{unit} offset {offset} is inside a character") from None
