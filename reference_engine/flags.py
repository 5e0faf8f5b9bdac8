"""The flags, modes and operations of a question. A flag is named for its effect, in every dialect."""

from typing import Literal

Mode = Literal["text", "bytes"]
MODES: tuple[Mode, ...] = ("text", "bytes")

Operation = Literal["search", "all", "partial", "mark", "groups", "names"]
OPERATIONS: dict[Operation, str] = {
    "search": "the leftmost match",
    "all": "every match that the engine's own global search finds",
    "partial": "a search that may run out of subject, as in PCRE2's hard partial matching",
    "mark": "a search, and the name that a verb such as (*MARK) hands back",
    "groups": "a search, and with a match the number of groups and the text that each name fetches",
    "names": "a search, and the numbers of the groups that have each name",
}

FLAGS = {
    "caseless": "Letters match in either case.",
    "multiline": "^ and $ also match at line breaks (POSIX: REG_NEWLINE).",
    "dotall": "A dot also matches a newline (Oniguruma: the m option).",
    "extended": "White space and # comments in the pattern are ignored.",
    "extended_more": "As extended, and spaces and tabs in a class are ignored too.",
    "ungreedy": "Greedy and lazy quantifiers change places.",
    "dollar_endonly": "$ does not match before a final newline.",
    "dupnames": "Several groups may share a name.",
    "no_auto_capture": "Plain parentheses do not capture.",
    "ucp": r"\d, \s, \w and POSIX classes use Unicode properties.",
    "extra": "A backslash before a letter with no meaning is an error.",
    "anchored": "The match must begin at the start offset.",
    "endanchored": "The match must end at the end of the subject.",
    "notbol": "The start of the subject is not the start of a line.",
    "noteol": "The end of the subject is not the end of a line.",
    "notempty": "An empty match does not count.",
    "notempty_atstart": "An empty match at the start offset does not count.",
    "newline_cr": "A newline is CR.",
    "newline_lf": "A newline is LF.",
    "newline_crlf": "A newline is CR LF.",
    "newline_anycrlf": "A newline is CR, LF or CR LF.",
    "newline_any": "A newline is any Unicode line break.",
    "bsr_anycrlf": r"\R matches only CR, LF or CR LF.",
    "capture_group": "Plain parentheses capture even beside named groups.",
}

NEWLINE_FLAGS = frozenset(flag for flag in FLAGS if flag.startswith("newline_"))
