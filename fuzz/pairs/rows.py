"""Turns a row's values, from JSON or from a table, into a question."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from regexam.conformance.files.disk import Problems
from regexam.conformance.files.yaml_reader import brief
from regexam.conformance.questions import Question, Request
from regexam.reference_engine.errors import did_you_mean
from regexam.reference_engine.flags import FLAGS, NEWLINE_FLAGS, OPERATIONS, Mode, Operation

KEYS = ("pattern", "subject", "id", "flags", "mode", "start", "operation")
# A table's cell may hold a list as Python or JSON prints it.
_FLAG_WORD = re.compile(r"""[^\s,;|\[\]'"]+""")
_WHOLE_NUMBER = re.compile(r"\+?[0-9]{1,9}(?:[.,]0{1,2}|(?:[.,][0-9]+)?[eE]\+?0?[0-9])?")
_SURROGATE = re.compile("[\ud800-\udfff]")


class Pair(NamedTuple):
    """`request` has one subject. With an `obstacle`, which says why, it must not be asked."""

    id: str
    request: Request
    obstacle: str = ""


class Row(NamedTuple):
    """`name` serves if the row has no id, and is the line's number unless rows share a line."""

    line: int
    values: Mapping[str, object]
    name: str = ""


class _BadRowError(Exception):
    pass


def key_of(heading: str) -> str:
    return heading.replace("\ufeff", "").strip().lower()


def pairs_of(path: Path, rows: Iterable[Row], problems: Problems) -> list[Pair]:
    """A row whose id is taken gets `#2` and so on after it, so that each row can be accounted for."""
    pairs: dict[str, Pair] = {}
    repeats: dict[str, int] = {}
    for row in rows:
        try:
            pair = _pair(row)
        except _BadRowError as error:
            problems.add(path, row.line, str(error))
            continue
        name = pair.id
        while name in pairs:
            repeats[pair.id] = repeats.get(pair.id, 1) + 1
            name = f"{pair.id}#{repeats[pair.id]}"
        pairs[name] = pair._replace(id=name)
    return list(pairs.values())


def _pair(row: Row) -> Pair:
    values = row.values
    mode = _mode(values.get("mode"))
    pattern, subject = _text(values, "pattern", mode), _text(values, "subject", mode)
    question = Question(
        pattern,
        _flags(values.get("flags")),
        mode,
        subject,
        _start(values.get("start"), subject),
        _operation(values.get("operation")),
    )
    name = _id(values.get("id")) or row.name or str(row.line)
    if _SURROGATE.search(pattern + subject):
        return Pair(name, Question("").as_request(), "a lone surrogate, which is no character")
    return Pair(name, question.as_request())


def _text(values: Mapping[str, object], key: str, mode: Mode) -> str:
    if key not in values:
        near = did_you_mean(key, values.keys() - set(KEYS)).replace("did you mean", "is it")
        raise _BadRowError(f"'{key}' is missing{near}")
    text = values[key]
    if not isinstance(text, str):
        raise _BadRowError(f"'{key}' must be a string, in double quotes")
    if mode == "bytes" and (widest := max(text, default="")) > "\xff":
        raise _BadRowError(
            f"the {key} has U+{ord(widest):04X}, but in bytes mode a character is one byte, up to U+00FF"
        )
    return text


def _word(value: object) -> str:
    return "" if value is None else str(value).strip()


def _id(value: object) -> str:
    if isinstance(value, list | dict) or _SURROGATE.search(_word(value)):
        raise _BadRowError("'id' must be text or a number")
    return _word(value)


def _mode(value: object) -> Mode:
    word = _word(value).lower()
    if word not in ("", "text", "bytes"):
        raise _BadRowError(f"'mode' is text or bytes, not {brief(word)}")
    return "bytes" if word == "bytes" else "text"


def _operation(value: object) -> Operation:
    word = _word(value).lower() or "search"
    for operation in OPERATIONS:
        if operation == word:
            return operation
    raise _BadRowError(f"'operation' is one of {', '.join(OPERATIONS)}, not {brief(word)}")


def _flags(value: object) -> tuple[str, ...]:
    items = value if isinstance(value, list) else [] if value is None else [value]
    if not all(isinstance(item, str) for item in items):
        raise _BadRowError("'flags' must be a list of names, or names separated by commas or spaces")
    flags = sorted(
        {word.lower().replace("-", "_") for item in items for word in _FLAG_WORD.findall(str(item))}
    )
    for flag in flags:
        if flag not in FLAGS:
            hint = did_you_mean(flag[:100], FLAGS) or "; flags are names, such as caseless, multiline, dotall"
            raise _BadRowError(f"unknown flag {brief(flag)}{hint}")
    if len(NEWLINE_FLAGS.intersection(flags)) > 1:
        raise _BadRowError("a row can have only one newline flag")
    return tuple(flags)


def _start(value: object, subject: str) -> int:
    """A spreadsheet may write 2 as 2.0 or 2E+00. To some 1.000 is a thousand, so that is refused."""
    word = _word(value) or "0"
    if not (_WHOLE_NUMBER.fullmatch(word) and (number := float(word.replace(",", "."))).is_integer()):
        raise _BadRowError(f"'start' must be a whole number from 0, not {brief(word)}")
    if (start := int(number)) > len(subject):
        raise _BadRowError(
            f"start {start} is past the end of the subject, which has {len(subject)} characters"
        )
    return start
