"""Puts foreign text in Markdown as code, where it cannot become a link, a mention or HTML."""

import re
from collections.abc import Iterable, Sequence

from regexam.reports.text import shortened, visible

_BACKTICKS = re.compile("`+")
_LONGEST_SPAN = 400


def _fence_for(text: str, least: int) -> str:
    return "`" * max(least, max(map(len, _BACKTICKS.findall(text)), default=0) + 1)


def code_span(text: str) -> str:
    text = visible(shortened(text, _LONGEST_SPAN)) or " "
    fence = _fence_for(text, 1)
    # One space at each end is dropped when the span is rendered.
    margin = " " if text.strip() and (text[0] in "` " or text[-1] in "` ") else ""
    return f"{fence}{margin}{text}{margin}{fence}"


def code_block(lines: Sequence[str], language: str = "text") -> list[str]:
    """The `lines` are visible already."""
    fence = _fence_for("\n".join(lines), 3)
    return [f"{fence}{language}", *lines, fence]


def table(headings: Sequence[str], alignment: str, rows: Iterable[Sequence[str]]) -> list[str]:
    """`alignment` has "<" or ">" for each column."""
    rule = ["---:" if side == ">" else "---" for side in alignment]
    return [f"| {' | '.join(_cell(text) for text in row)} |" for row in (headings, rule, *rows)]


def _cell(text: str) -> str:
    return text.replace("|", "\\|")
