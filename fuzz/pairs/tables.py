"""Reads rows from CSV and TSV, as people and spreadsheets save them."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import MAX_FILE_BYTES, Problems
from regexam.fuzz.pairs.rows import KEYS, Row, key_of

_LINES_ABOVE_HEADER = 30
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t]*[\r\n]', re.IGNORECASE)
_QUOTED_CELL = re.compile(r'(?<![^\t\r\n])"((?:[^"]|"")*+)"(?![^\t\r\n])')
_REASON_TO_QUOTE = re.compile(r'[\t\r\n",;]|^ | $')


class Header(NamedTuple):
    lines_above: int
    separator: str
    cells: list[str]


def find_header(text: str, is_named_a_table: bool) -> Header | None:
    """The first line that names both columns. In a list of patterns, a bar would be an alternation."""
    declared = _DECLARED_SEPARATOR.match(text)
    separators = declared[1].replace('"', "") if declared else ",;\t|" if is_named_a_table else ",;\t"
    for above, line in enumerate(islice(io.StringIO(text, newline=""), _LINES_ABOVE_HEADER)):
        for separator in separators:
            cells = line.rstrip("\r\n").split(separator)
            if {"pattern", "subject"} <= {key_of(cell.strip().strip('"')) for cell in cells}:
                return Header(above, separator, cells)
    return None


def table_rows(path: Path, text: str, header: Header, problems: Problems) -> Iterator[Row]:
    records = [*_records(path, text.removesuffix("\x1a"), header, problems)]
    if not records:
        return
    (line, headings), *body = records
    keys = [key_of(heading.strip().strip('"')) for heading in headings]
    if twice := [key for key in KEYS if keys.count(key) > 1]:
        raise InputError(f"{path}:{line}: two columns are named '{twice[0]}'; rename one")
    # Tables that were joined repeat their header.
    body = [(line, cells) for line, cells in body if [*map(key_of, cells)] != keys]
    _refuse_padding(path, headings, keys, body)
    all_end_alike = len(body) > 1 and len({len(cells) for _, cells in body}) == 1
    for line, cells in body:
        if len(cells) > len(keys) and (any(cells[len(keys) :]) or not all_end_alike):
            cause = f"this row has {len(cells)} cells, and the header has {len(keys)}"
            problems.add(path, line, f"{cause}; put a cell that holds {header.separator!r} in double quotes")
        else:
            yield Row(line, dict(zip(keys, cells, strict=False)))


def _records(path: Path, text: str, header: Header, problems: Problems) -> Iterator[tuple[int, list[str]]]:
    """From the header on, each row that is not empty, with the line on which it starts."""
    lines = io.StringIO(text, newline="").readlines()[header.lines_above :]
    is_quoted = header.separator != "\t" or _uses_quotes("".join(lines))
    csv.field_size_limit(max(csv.field_size_limit(), MAX_FILE_BYTES))
    reader = csv.reader(
        lines,
        delimiter=header.separator,
        quoting=csv.QUOTE_MINIMAL if is_quoted else csv.QUOTE_NONE,
        strict=True,
    )
    while reader.line_num < len(lines):
        line = header.lines_above + reader.line_num + 1
        try:
            cells = next(reader)
        except csv.Error:
            fix = 'put the whole cell in double quotes, and write each of its own as ""'
            problems.add(path, line, f"a cell starts with a double quote and does not end with one; {fix}")
            if line == header.lines_above + 1:
                return
            continue
        if any(cells) and (len(cells) > 1 or cells[0].strip()):
            yield line, cells


def _uses_quotes(text: str) -> bool:
    """Some writers of TSV quote as in CSV. Others never do, and then a quote belongs to its pattern."""
    if '"' in _QUOTED_CELL.sub("", text):
        return False
    return text.startswith('"') or any(map(_REASON_TO_QUOTE.search, _QUOTED_CELL.findall(text)))


def _refuse_padding(
    path: Path, headings: list[str], keys: list[str], body: list[tuple[int, list[str]]]
) -> None:
    """A space means something in a pattern or a subject, so one that may be layout is not guessed at."""
    for column, key in enumerate(keys):
        texts = [headings[column], *(cells[column] for _, cells in body if column < len(cells))]
        is_padded = all(text[:1] == " " for text in texts) or all(text[-1:] == " " for text in texts)
        if key in ("pattern", "subject") and len(texts) > 1 and is_padded:
            raise InputError(
                f"{path}:{body[0][0]}: every {key} has a space beside it, as its heading has; "
                f"remove the spaces, or only the heading's if they belong to each {key}"
            )
