"""Reads rows from JSON: one object a line, objects spread over lines, or an array of them."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from regexam.conformance.files.disk import Problems
from regexam.fuzz.pairs.rows import Row, key_of

SIGNATURE = re.compile(r'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:')
# Files that were joined keep their byte-order marks, and some writers end each line with a comma.
_BETWEEN_ROWS = re.compile(r"[\s,\ufeff\x1a\x1e]*")
_NEXT_ROW = re.compile(r"\n(?=\{)")
_DECODER = json.JSONDecoder()


def first_keys(text: str) -> set[str] | None:
    """The keys of the object that the text starts with, if it starts with a whole one."""
    try:
        value, _ = _DECODER.raw_decode(text.lstrip())
    except (ValueError, RecursionError):
        return None
    return set(map(key_of, value)) if isinstance(value, dict) else None


def json_rows(path: Path, text: str, problems: Problems) -> list[Row]:
    # JSON has no raw CR inside a string, so this changes no value.
    rows = list(_rows(path, text.replace("\r\n", "\n").replace("\r", "\n"), problems))
    if len({row.line for row in rows}) < len(rows):
        return [row._replace(name=str(place)) for place, row in enumerate(rows, 1)]
    return rows


def _rows(path: Path, text: str, problems: Problems) -> Iterator[Row]:
    line, counted, at, in_array = 1, 0, 0, False
    while (at := _after_separators(text, at)) < len(text):
        line, counted = line + text.count("\n", counted, at), at
        if text[at] == "]" if in_array else text[at] == "[" and _opens_rows(text, at):
            at, in_array = at + 1, not in_array
            continue
        try:
            value, at = _DECODER.raw_decode(text, at)
        except (ValueError, RecursionError) as error:
            problems.add(path, line, f"this row is not JSON: {_cause(error, line)}")
            following = _NEXT_ROW.search(text, at)
            if following is None:
                return
            at = following.end()
            continue
        if isinstance(value, dict):
            yield Row(line, {key_of(key): each for key, each in value.items()} | value)
        else:
            problems.add(path, line, 'a row is an object, as in {"pattern": "a+", "subject": "aa"}')
    if in_array:
        problems.add(path, line, "the array has no closing ], so the file may be cut short")


def _after_separators(text: str, at: int) -> int:
    found = _BETWEEN_ROWS.match(text, at)
    return found.end() if found else at


def _opens_rows(text: str, at: int) -> bool:
    return text.startswith(("{", "]"), _after_separators(text, at + 1))


def _cause(error: Exception, line: int) -> str:
    if not isinstance(error, json.JSONDecodeError):
        return "it is nested too deeply, or has too long a number"
    place = f"column {error.colno}" if error.lineno == line else f"line {error.lineno}"
    hint = r"; in JSON a backslash is written \\" if "escape" in error.msg else ""
    return f"{error.msg.removesuffix(' at').lower()} at {place}{hint}"
