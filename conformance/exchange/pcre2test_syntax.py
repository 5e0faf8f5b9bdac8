"""pcre2test's modifiers and subject lines, as its manual describes them."""

import re

from regexam.conformance.exchange.account import NotCarriedError
from regexam.conformance.exchange.c_strings import CONTROL_ESCAPES, byte, utf8_bytes
from regexam.conformance.exchange.source import require_length
from regexam.reference_engine.flags import FLAGS, NEWLINE_FLAGS, Mode, Operation

DELIMITERS = "/!\"'`-=_:;,%&@~"
WHITE_SPACE = " \t\n\r\f\v"
SUBJECT_FLAGS = frozenset({"notbol", "noteol", "notempty", "notempty_atstart"})
MODIFIER_OF_FLAG = {
    flag: flag.replace("_", "=") if flag in NEWLINE_FLAGS or flag == "bsr_anycrlf" else flag
    for flag in FLAGS
    if flag not in ("extra", "capture_group")
}
# Where a line has several of these, the first decides.
MODIFIER_OF_OPERATION: dict[Operation, str] = {"partial": "partial_hard", "all": "global", "mark": "mark"}

# By name, the value after "=", or "".
Modifiers = dict[str, str]

_LETTERS = {
    "xx": "extended_more",
    "x": "extended",
    "i": "caseless",
    "m": "multiline",
    "s": "dotall",
    "n": "no_auto_capture",
    "g": "global",
    "a": "ascii_all",
    "r": "caseless_restrict",
    "B": "bincode",
    "I": "info",
}
_SHORT_NAMES = {"ph": "partial_hard", "-ph": "-partial_hard"}
_LETTER = re.compile("|".join(_LETTERS))
_SUBJECT_PART = re.compile(
    r"\\(?:(?P<octal>[0-7]{1,3})|o\{(?P<long_octal>[0-7]+)\}|(?:x\{|N\{U\+)(?P<long_hex>[0-9a-fA-F]+)\}"
    r"|x(?P<hex>[0-9a-fA-F]{0,2})|=(?P<modifiers>.*)|(?P<char>.?))|\]\{(?P<times>[0-9]{1,9})\}|[^\\\]]+|\]",
    re.DOTALL,
)


def with_modifiers(defaults: Modifiers, text: str) -> Modifiers:
    modifiers = dict(defaults)
    for item in filter(None, (item.strip(WHITE_SPACE) for item in text.split(","))):
        name, _, value = _SHORT_NAMES.get(item, item).partition("=")
        if not _LETTER.sub("", item):
            modifiers |= {_LETTERS[letter]: "" for letter in _LETTER.findall(item)}
        elif name.startswith("-"):
            modifiers.pop(name[1:], None)
        else:
            modifiers[name] = value.lower()
    return modifiers


def split_subject(line: str, mode: Mode, octal_is_byte: bool) -> tuple[str, str]:
    """A subject line's bytes, a character each, and the text of its modifiers."""
    parts: list[str] = []
    modifiers = ""
    repeat_from = None
    length = 0
    for part in _SUBJECT_PART.finditer(line.strip(WHITE_SPACE)):
        if part["modifiers"] is not None:
            modifiers = part["modifiers"]
        elif part["char"] == "[":
            repeat_from = len(parts)
        elif part["times"] and repeat_from is not None:
            item = "".join(parts[repeat_from:])
            length += len(item) * int(part["times"])
            require_length(length)
            parts[repeat_from:] = [item * int(part["times"])]
            repeat_from = None
        else:
            parts.append(_bytes_of(part, mode, octal_is_byte))
    return "".join(parts), modifiers


def _bytes_of(part: re.Match[str], mode: Mode, octal_is_byte: bool) -> str:
    if part["hex"] is not None:
        return chr(int(part["hex"] or "0", 16))
    if digits := part["octal"] or part["long_octal"] or part["long_hex"]:
        code = int(digits, 16 if part["long_hex"] else 8)
        is_byte = mode == "bytes" or (octal_is_byte and part["octal"] and code <= 0xFF)
        return byte(code) if is_byte else utf8_bytes(code)
    char = part["char"]
    if char is None:
        return part[0]
    if char.isascii() and char.isalnum() and char not in CONTROL_ESCAPES:
        raise NotCarriedError(f"the unknown escape \\{char} in a subject")
    return CONTROL_ESCAPES.get(char, char)


def printed_text(text: str, mode: Mode) -> str:
    return "".join(printed(char, mode) for char in text)


def printed(char: str, mode: Mode) -> str:
    """How pcre2test shows a character, which is also a way to write it in a subject."""
    if " " <= char <= "~":
        return char
    return f"\\x{{{ord(char):02x}}}" if mode == "text" else f"\\x{ord(char):02x}"
