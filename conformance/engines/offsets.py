"""Converts offsets between code points and an engine's unit."""

from regexam.conformance.engines.protocol import OffsetUnit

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
    if not offset:
        return 0
    codec, width = _CODECS[unit]
    encoded = text.encode(codec)
    if not 0 <= offset * width <= len(encoded):
        raise OffsetError(f"offset {offset} is outside a subject of length {len(encoded) // width}")
    try:
        return len(encoded[: offset * width].decode(codec))
    except UnicodeDecodeError:
        raise SplitCharacterError(f"{unit} offset {offset} is inside a character") from None
