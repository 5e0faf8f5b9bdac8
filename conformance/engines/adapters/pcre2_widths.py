"""PCRE2's three libraries, and where a wider code unit rightly changes the meaning of a question.

The dialects describe the 8-bit library. In bytes mode, a wider one gets each byte as one code unit.
"""

import re
import sys
from typing import NamedTuple

from regexam.conformance.engines.protocol import OffsetUnit
from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.flags import Mode

_ORDER = "le" if sys.byteorder == "little" else "be"


class _Difference(NamedTuple):
    """`spelling` may also match where it means something else. That only loses a question."""

    bits: tuple[int, ...]
    mode: Mode
    spelling: str
    what: str


_LOOKBEHIND = r"\(\?<[=!*]|\(\*\w*(?:lb|lookbehind):"
_LONG_NAME = r"(?:[<'{&>=]|\?\()\s*(?=[^\0-\x7f]|\w+[^\0-\x7f])\w{9}"
_DIFFERENCES = (
    _Difference((16, 32), "bytes", r"\\x\{\s*0*[1-9a-fA-F][0-9a-fA-F]{2}", "a code above 255"),
    _Difference(
        (16, 32), "bytes", r"\\o\{\s*0*(?:[4-7]|[1-3][0-7])[0-7]{2}|\\[4-7][0-7]{2}", "a code above 255"
    ),
    _Difference((16, 32), "bytes", r"\(\*UTF", "(*UTF) in bytes mode"),
    _Difference((16, 32), "text", r"\(\*UTF(?:8|16|32)\)", "a setting that names a width"),
    _Difference((16, 32), "text", _LONG_NAME, "the length of a name that is not ASCII"),
    _Difference((16, 32), "text", r"\(\*\w*:[^)]{64}", "the length of a verb's name"),
    _Difference((16, 32), "bytes", r"\(\*\w*:[^)]{256}", "the length of a verb's name"),
    _Difference((32,), "text", rf"(?s)\A(?=.*\\C).*(?:{_LOOKBEHIND})", r"\C in a lookbehind"),
)


class Width(NamedTuple):
    bits: int
    offsets: OffsetUnit
    codec: str

    def encoding(self, mode: Mode) -> str:
        return "latin-1" if (self.bits, mode) == (8, "bytes") else self.codec

    def require_same_pattern(self, pattern: str, mode: Mode) -> None:
        if self.bits > 8:
            for each in _DIFFERENCES:
                if self.bits in each.bits and mode == each.mode and re.search(each.spelling, pattern):
                    raise self.unsupported(each.what)

    def needs_ascii_subjects(self, pattern: str, mode: Mode) -> bool:
        """Only an ASCII character is one code unit at every width."""
        return self.bits > 8 and mode == "text" and "\\C" in pattern

    def unsupported(self, what: str) -> UnsupportedError:
        return UnsupportedError(f"{what} depends on the width of a code unit")


WIDTHS = {
    "8": Width(8, "utf8", "utf-8"),
    "16": Width(16, "utf16", f"utf-16-{_ORDER}"),
    "32": Width(32, "codepoint", f"utf-32-{_ORDER}"),
}
