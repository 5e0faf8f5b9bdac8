"""Chooses a pattern's flags: some blindly, and some because the pattern has what they govern."""

import re
from collections.abc import Collection

from regexam.fuzz.dice import Roll, chance, pick
from regexam.reference_engine.flags import NEWLINE_FLAGS

# How often a flag is chosen blindly, beside 1 for any other.
_WEIGHTS = {"caseless": 8, "multiline": 2, "ucp": 3}
_NEWLINES = "newline_cr newline_crlf newline_anycrlf newline_any"
# A sign in the pattern's text, and the flags that then matter. A flag named twice is likelier.
_CUES = {
    r"(?<!\[)\^": f"{'multiline ' * 6} notbol notbol {_NEWLINES}",
    r"\$|\\[Zz]": f"{'multiline ' * 6} noteol noteol dollar_endonly dollar_endonly {_NEWLINES}",
    r"\.|\\N": f"{'dotall ' * 4} {_NEWLINES}",
    r"\\R|\r": f"bsr_anycrlf {_NEWLINES}",
    r"\\[wWdDsSbB]|\[:": "ucp " * 6,
    r"[^\0-\x7f]|\\[1-9gkpPx]|\[": "caseless " * 7 + "ucp",
    r"[\s#]": "extended extended extended_more extended_more",
    r"[*?{]": "ungreedy notempty notempty_atstart endanchored",
    # These flags are applied where a match starts or ends, which calls, verbs and \K all move.
    r"\(\?[R0-9&]|\\g[<']|\(\*[A-Z]|\\K": f"{'endanchored ' * 4} anchored notempty notempty_atstart",
}


class FlagChooser:
    def __init__(self, flags: Collection[str]) -> None:
        self._weighted = [flag for flag in sorted(flags) for _ in range(_WEIGHTS.get(flag, 1))]
        self._cues = [
            (re.compile(sign), [flag for flag in names.split() if flag in flags])
            for sign, names in _CUES.items()
        ]

    def favourites(self, roll: Roll) -> list[str]:
        count = pick(roll, (0, 0, 0, 0, 1, 1, 2, 3)) if self._weighted else 0
        return [pick(roll, self._weighted) for _ in range(count)]

    def for_pattern(self, pattern: str, drawn: list[str], roll: Roll) -> tuple[str, ...]:
        """`drawn`, often with one or two more. Sorted, and with at most one newline convention."""
        if chance(roll, 0.5):
            cued = [flag for sign, flags in self._cues if sign.search(pattern) for flag in flags]
            drawn = drawn + [pick(roll, cued) for _ in range(pick(roll, (1, 1, 2)) if cued else 0)]
        if len(drawn) < 2:
            return tuple(drawn)
        newline = [flag for flag in drawn if flag in NEWLINE_FLAGS][-1:]
        return tuple(sorted({*drawn} - NEWLINE_FLAGS | {*newline}))
