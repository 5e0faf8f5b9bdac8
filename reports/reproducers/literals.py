"""String literals. Each is plain ASCII, so that it survives a bug tracker, and none is ever code."""

import re
from collections.abc import Callable

from regexam.reference_engine.flags import Mode

_SHORT = {"\n": r"\n", "\r": r"\r", "\t": r"\t"}
# Between single quotes, a backslash is itself unless one of these follows.
_NEEDS_ESCAPE = re.compile(r"'|\\(?=[\\']|\Z)")


def _is_plain(text: str) -> bool:
    return text.isascii() and text.isprintable()


def _double_quoted(text: str, special: str, escape: Callable[[int], str]) -> str:
    def spelt(char: str) -> str:
        if char in special:
            return f"\\{char}"
        return char if _is_plain(char) else _SHORT.get(char) or escape(ord(char))

    return f'"{"".join(map(spelt, text))}"'


def _script_literal(text: str, special: str, escape: Callable[[int], str]) -> str:
    if _is_plain(text):
        return "'" + _NEEDS_ESCAPE.sub(r"\\\g<0>", text) + "'"
    return _double_quoted(text, special, escape)


def _braced_escape(mode: Mode) -> Callable[[int], str]:
    return lambda code: f"\\u{{{code:x}}}" if mode == "text" and code > 0x7F else f"\\x{code:02x}"


def c_literal(text: str, mode: Mode) -> str:
    """Octal, as a hexadecimal escape would swallow the digits after it. "??" could start a trigraph."""
    units = text.encode().decode("latin-1") if mode == "text" else text
    return re.sub(r"(?<=\?)\?", r"\\?", _double_quoted(units, '"\\', "\\{:03o}".format))


def java_literal(text: str) -> str:
    """Java replaces a \\u escape before it reads the literal, so a control character takes octal."""

    def escape(code: int) -> str:
        digits = chr(code).encode("utf-16-be").hex(" ", 2)
        return f"\\{code:03o}" if code < 0x80 else "".join(f"\\u{unit}" for unit in digits.split())

    return _double_quoted(text, '"\\', escape)


def python_literal(text: str, mode: Mode) -> str:
    if _is_plain(text) and "\\" in text and "'" not in text and not text.endswith("\\"):
        spelt = f"r'{text}'"
    else:
        spelt = ascii(text)
    return spelt if mode == "text" else f"b{spelt}"


def perl_literal(text: str) -> str:
    return _script_literal(text, '"\\$@', "\\x{{{:02x}}}".format)


def ruby_literal(text: str, mode: Mode) -> str:
    return _script_literal(text, '"\\#', _braced_escape(mode)) + ("" if mode == "text" else ".b")


def php_literal(text: str, mode: Mode) -> str:
    return _script_literal(text, '"\\$', _braced_escape(mode))
