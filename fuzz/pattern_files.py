"""Reads the user's own patterns: case files, folders of them, and plain lists."""

from collections.abc import Iterable
from pathlib import Path

from regexam.conformance.cases import load_cases
from regexam.conformance.errors import InputError
from regexam.conformance.files import is_yaml, read_text
from regexam.conformance.questions import Question, Request


def load_patterns(paths: Iterable[Path]) -> tuple[Request, ...]:
    requests: list[Request] = []
    for path in paths:
        if path.is_dir() or is_yaml(path):
            requests += (case.request for case in load_cases([path]))
        elif path.suffix.lower() == ".json":
            raise InputError(f"{path} is no list of patterns; `regexam triage` replays saved findings")
        else:
            requests += (Question(pattern).as_request() for pattern in read_pattern_list(path))
    return tuple(requests)


def read_pattern_list(path: Path) -> list[str]:
    """One pattern a line, exactly as typed. Only empty lines are passed over."""
    text = read_text(path).replace("\r\n", "\n")
    patterns = [line for line in text.split("\n" if "\n" in text else "\r") if line]
    if not patterns:
        raise InputError(f"{path} is empty; it should have one pattern a line")
    return patterns
