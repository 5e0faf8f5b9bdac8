"""Tells the user's files apart, and reads those that hold questions: cases, pairs and lists of patterns."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from regexam.conformance.cases import load_cases
from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import Problems, decoded, is_yaml, read_text
from regexam.conformance.questions import Question, Request, Subject
from regexam.fuzz.pairs import json_rows, pcre2test, tables
from regexam.fuzz.pairs.rows import Pair, pairs_of

__all__ = ["Pair", "holds_cases", "is_results_file", "load_pairs", "load_patterns", "read_pattern_list"]

_Kind = Literal["saved results", "JSON lines", "a table", "pcre2test input", "patterns"]
# A pipe can be read only once, so what `load_pairs` took from one and left waits for `read_pattern_list`.
_left_from_pipes: dict[Path, str] = {}


def load_patterns(paths: Iterable[Path]) -> tuple[Request, ...]:
    requests: list[Request] = []
    for path in paths:
        if holds_cases(path):
            requests += (case.request for case in load_cases([path], needs_expect=False))
        elif is_results_file(path):
            raise InputError(f"{path} is no list of patterns; `regexam triage` replays saved findings")
        elif pairs := load_pairs(path):
            requests += _by_pattern(path, pairs)
        else:
            requests += (Question(pattern).as_request() for pattern in read_pattern_list(path))
    return tuple(requests)


def _by_pattern(path: Path, pairs: list[Pair]) -> list[Request]:
    subjects: dict[Request, dict[Subject, None]] = {}
    for pair in pairs:
        if not pair.obstacle:
            subjects.setdefault(pair.request._replace(subjects=()), {}).update(
                dict.fromkeys(pair.request.subjects)
            )
    if not subjects:
        raise InputError(f"no row of {path} can be asked; the first has {pairs[0].obstacle}")
    return [request._replace(subjects=tuple(each)) for request, each in subjects.items()]


def holds_cases(path: Path) -> bool:
    return path.is_dir() or is_yaml(path.with_suffix("") if path.suffix.lower() == ".gz" else path)


def is_results_file(path: Path) -> bool:
    """By its name and its text. A pipe is not looked into, as it can be read only once."""
    if holds_cases(path):
        return False
    is_named_json = ".json" in _suffixes(path)
    if not path.is_file():
        return is_named_json
    try:
        return _kind(path, read_text(path, keep_bytes=True)) == "saved results"
    except InputError:
        # Results may be larger than any other file, and their reader says what else is wrong.
        if is_named_json:
            return True
        raise


def load_pairs(path: Path) -> list[Pair] | None:
    """At least one pair, each with an id of its own. None for cases, saved results or a list of patterns."""
    if holds_cases(path) or is_results_file(path):
        return None
    text = read_text(path, keep_bytes=True)
    kind = _kind(path, text)
    if kind in ("patterns", "saved results"):
        if not path.is_file():
            _left_from_pipes[path] = text
        return None
    pairs = pcre2test.pcre2test_pairs(path, text) if kind == "pcre2test input" else _rows(path, text, kind)
    if not pairs:
        raise InputError(f"{path} has no rows; each should have a pattern and a subject")
    return pairs


def _rows(path: Path, text: str, kind: _Kind) -> list[Pair]:
    text, problems = _strictly_decoded(path, text), Problems()
    if kind == "JSON lines":
        pairs = pairs_of(path, json_rows.json_rows(path, text, problems), problems)
    elif header := tables.find_header(text, _is_named_a_table(path)):
        pairs = pairs_of(path, tables.table_rows(path, text, header, problems), problems)
    else:
        raise InputError(
            f"{path}:1: the table has no header that names the columns 'pattern' and 'subject'; add one, "
            "or name the file .patterns if each line is a pattern"
        )
    problems.raise_any()
    return pairs


def read_pattern_list(path: Path) -> list[str]:
    """One pattern a line, exactly as typed. Only empty lines are passed over."""
    text = _strictly_decoded(path, _left_from_pipes.pop(path, "") or read_text(path, keep_bytes=True))
    kind = _kind(path, text)
    if kind == "saved results":
        raise InputError(f"{path} holds saved results; save them as a file and give that to `regexam triage`")
    if kind != "patterns":
        # Read as patterns, its rows would ask nothing that they mean, and pass.
        raise InputError(f"{path} looks like {kind}; name it .patterns if its lines really are patterns")
    text = text.replace("\r\n", "\n")
    patterns = [line for line in text.split("\n" if "\n" in text else "\r") if line]
    if not patterns:
        raise InputError(f"{path} is empty; it should have one pattern a line")
    return patterns


def _kind(path: Path, text: str) -> _Kind:
    suffixes = _suffixes(path)
    if _looks_like_results(text, ".json" in suffixes):
        return "saved results"
    if ".patterns" in suffixes:
        return "patterns"
    if suffixes & {".json", ".jsonl", ".ndjson"} or json_rows.SIGNATURE.match(text):
        return "JSON lines"
    if _is_named_a_table(path) or tables.find_header(text, is_named_a_table=False):
        return "a table"
    if ".pcre2test" in suffixes or path.name.startswith("testinput") or pcre2test.looks_like_pcre2test(text):
        return "pcre2test input"
    return "patterns"


def _looks_like_results(text: str, is_named_json: bool) -> bool:
    """A row may have a key named `format` too, and results that are cut short have no whole object."""
    if not text.lstrip().startswith("{"):
        return is_named_json and not json_rows.SIGNATURE.match(text)
    keys = json_rows.first_keys(text)
    if keys is None:
        before_rows, has_rows, _ = text.partition('"pattern"')
        return '"format"' in before_rows or (is_named_json and not has_rows)
    return "subject" not in keys and ("format" in keys or (is_named_json and "pattern" not in keys))


def _is_named_a_table(path: Path) -> bool:
    return not _suffixes(path).isdisjoint((".csv", ".tsv"))


def _suffixes(path: Path) -> set[str]:
    return {suffix.lower() for suffix in path.suffixes}


def _strictly_decoded(path: Path, text: str) -> str:
    """Only pcre2test's format is defined as bytes."""
    return decoded(path, text.encode("utf-8", "surrogateescape"), "utf-8")
