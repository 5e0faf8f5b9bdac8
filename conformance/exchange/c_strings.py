"""The escapes of C's string literals, and what other suites' escapes share with them."""

import re

from regexam.conformance.exchange.account import NotCarriedError

CONTROL_ESCAPES = {"a": "\a", "b": "\b", "e": "\x1b", "f": "\f", "n": "\n", "r": "\r", "t": "\t", "v": "\v"}
_SIMPLE_ESCAPES = CONTROL_ESCAPES | {"\n": ""} | {char: char for char in "\\\"'?"}
_ESCAPE = re.compile(r"\\(?:([0-7]{1,3})|x([0-9a-fA-F]+)|(u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8})|(.))", re.DOTALL)


def unescaped(literal: str) -> str:
    """The literal's bytes, a character each."""

    def expand(escape: re.Match[str]) -> str:
        octal, hexadecimal, universal, char = escape.groups()
        if char:
            return _SIMPLE_ESCAPES.get(char, char)
        if universal:
            return utf8_bytes(int(universal[1:], 16))
        return byte(int(octal, 8) if octal else int(hexadecimal, 16))

    return _ESCAPE.sub(expand, literal)


def byte(code: int) -> str:
    if code > 0xFF:
        raise NotCarriedError("an escape above 255 where a byte is needed")
    return chr(code)


def utf8_bytes(code: int) -> str:
    try:
        return chr(code).encode().decode("latin-1")
    except (ValueError, OverflowError):
        raise NotCarriedError("an escape that names no Unicode character") from None
