"""Reads the user's own patterns: case files, folders of them, and plain lists."""

import re
from collections.abc import Iterable
from pathlib import Path

from regexam.conformance.cases import load_cases
from regexam.conformance.errors import InputError
from regexam.conformance.files import is_yaml, read_text
from regexam.conformance.questions import Question, Request

_OTHER_KINDS = {
    "JSON lines": ({".ndjson", ".jsonl"}, re.compile(r'\A\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:')),
    "a table": ({".csv", ".tsv"}, re.compile(r'\A(?:.*[,;\t])?"?pattern"?[,;\t].*subject', re.IGNORECASE)),
    "pcre2test input": (set(), re.compile(r"^/.*/[\w,=]*\n(?:\\= .*\n)?[ \t]+\S", re.MULTILINE)),
}


def load_patterns(paths: Iterable[Path]) -> tuple[Request, ...]:
    requests: list[Request] = []
    for path in paths:
        if holds_cases(path):
            requests += (case.request for case in load_cases([path]))
        elif is_results_file(path):
            raise InputError(f"{path} is no list of patterns; `regexam triage` replays saved findings")
        else:
            requests += (Question(pattern).as_request() for pattern in read_pattern_list(path))
    return tuple(requests)


def holds_cases(path: Path) -> bool:
    return path.is_dir() or is_yaml(path.with_suffix("") if path.suffix.lower() == ".gz" else path)


def is_results_file(path: Path) -> bool:
    """By its name, or else by its text. A pipe is not looked into, as it can be read only once."""
    if holds_cases(path):
        return False
    is_named_json = any(suffix.lower() in (".json", ".jsonl") for suffix in path.suffixes)
    return is_named_json or (path.is_file() and _looks_like_results(read_text(path)))


def _looks_like_results(text: str) -> bool:
    return text.lstrip().startswith("{") and '"format":' in text


def _other_kind(path: Path, text: str) -> str:
    """Read as patterns, the rows of such a file would ask nothing that they mean, and pass."""
    suffixes = {suffix.lower() for suffix in path.suffixes}
    if ".patterns" in suffixes:
        return ""
    return next(
        (kind for kind, (names, sign) in _OTHER_KINDS.items() if suffixes & names or sign.search(text)), ""
    )


def read_pattern_list(path: Path) -> list[str]:
    """One pattern a line, exactly as typed. Only empty lines are passed over."""
    text = read_text(path).replace("\r\n", "\n")
    if _looks_like_results(text):
        raise InputError(f"{path} holds saved results; save them as a file and give that to `regexam triage`")
    if kind := _other_kind(path, text):
        raise InputError(
            f"{path} looks like {kind}, and a list has one pattern a line; convert it to case files, "
            "or name it .patterns if its lines really are patterns"
        )
    patterns = [line for line in text.split("\n" if "\n" in text else "\r") if line]
    if not patterns:
        raise InputError(f"{path} is empty; it should have one pattern a line")
    return patterns
