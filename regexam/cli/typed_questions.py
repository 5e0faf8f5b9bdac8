"""Reads a question from the command line."""

import re
from collections.abc import Sequence

from regexam.conformance.errors import InputError
from regexam.conformance.questions import Request, Subject
from regexam.reference_engine.errors import did_you_mean
from regexam.reference_engine.flags import FLAGS, NEWLINE_FLAGS, Mode

_ESCAPE = re.compile(r"\\(?:[xu]\{([0-9A-Fa-f]{1,6})\}|x([0-9A-Fa-f]{2})|u([0-9A-Fa-f]{4})|(.?))", re.DOTALL)
_LETTERS = dict(zip('nrtfvae0\\"', '\n\r\t\f\v\a\x1b\0\\"', strict=True))
_LAST_CODE_POINT = 0x10FFFF


def typed_request(
    pattern: str, subjects: Sequence[str], flags: Sequence[str], mode: Mode, start: int, escapes: bool
) -> Request:
    """With no subject, it has the empty one, which is enough to show whether the pattern is accepted."""
    texts = [_unescaped(text) if escapes else text for text in subjects] or [""]
    _check_characters("the pattern", pattern, mode)
    for number, text in enumerate(texts, 1):
        _check_characters(f"subject {number}", text, mode)
        if start > len(text):
            raise InputError(
                f"--start {start} is past the end of subject {number}, whose length is {len(text)}"
            )
    return Request(pattern, _flags(flags), mode, tuple(Subject(text, start) for text in texts))


def _flags(given: Sequence[str]) -> tuple[str, ...]:
    flags = sorted(
        {word.lower().replace("-", "_") for each in given for word in each.replace(",", " ").split()}
    )
    for flag in flags:
        if flag not in FLAGS:
            hint = did_you_mean(flag, FLAGS) or f"; the flags are {', '.join(FLAGS)}"
            raise InputError(f"unknown flag {flag!r}{hint}")
    if len(NEWLINE_FLAGS.intersection(flags)) > 1:
        raise InputError("a question can have only one newline flag")
    return tuple(flags)


def _unescaped(text: str) -> str:
    def character(escape: re.Match[str]) -> str:
        digits = escape[1] or escape[2] or escape[3]
        if digits and int(digits, 16) <= _LAST_CODE_POINT:
            return chr(int(digits, 16))
        if escape[4] not in _LETTERS:
            raise InputError(
                f"the subject {text!r} has a bad escape at position {escape.start()}; "
                r"write \n, \r, \t, \f, \v, \a, \e, \0, \xHH, \u{HHHH}, or \\ for a backslash"
            )
        return _LETTERS[escape[4]]

    return _ESCAPE.sub(character, text)


def _check_characters(what: str, text: str, mode: Mode) -> None:
    """A byte of an argument that is not UTF-8 arrives as a surrogate."""
    for position, char in enumerate(text):
        if "\ud800" <= char <= "\udfff":
            raise InputError(
                f"{what} has a surrogate, or a byte that is not UTF-8, at position {position}; "
                r"for bytes, give --mode bytes and --escapes, and write \xHH"
            )
        if mode == "bytes" and char > "\xff":
            raise InputError(
                f"{what} has U+{ord(char):04X}, but in bytes mode a character is one byte, up to U+00FF"
            )
