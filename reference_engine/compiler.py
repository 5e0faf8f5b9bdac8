"""The way in: checks a question, then hands it to its family's parser and matcher."""

import sys
from collections.abc import Callable, Iterable
from functools import cache
from typing import cast

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import PatternError, UnsupportedError
from regexam.reference_engine.flags import NEWLINE_FLAGS, Mode, Operation
from regexam.reference_engine.limits import MAX_NESTING, MAX_PATTERN_LENGTH
from regexam.reference_engine.operations import for_operation
from regexam.reference_engine.program import Program
from regexam.reference_engine.syntax import Syntax, load
from regexam.reference_engine.tree import Pattern

_FRAMES_PER_NESTING_LEVEL = 16

_Parser = Callable[[str, Dialect, frozenset[str], Mode], Pattern]


@cache
def _parser(syntax: Syntax) -> _Parser:
    # Parsers recurse on nesting, which they bound. Matchers do not recurse on the subject.
    sys.setrecursionlimit(max(sys.getrecursionlimit(), MAX_NESTING * _FRAMES_PER_NESTING_LEVEL))
    return cast(_Parser, load(syntax.parser))


def parse_pattern(text: str, dialect: Dialect, flags: Iterable[str] = (), mode: Mode = "text") -> Pattern:
    """Raises PatternError for a bad pattern, and UnsupportedError for a flag that the dialect lacks."""
    flags = frozenset(flags)
    if missing := flags - dialect.flags:
        raise UnsupportedError(f"{dialect.name} has no flag {', '.join(sorted(missing))}")
    if len(flags & NEWLINE_FLAGS) > 1:
        raise UnsupportedError("a question can have only one newline flag")
    if mode not in dialect.modes:
        raise UnsupportedError(f"{dialect.name} has no {mode} mode")
    if len(text) > MAX_PATTERN_LENGTH:
        raise PatternError(
            f"pattern is longer than {MAX_PATTERN_LENGTH} characters",
            MAX_PATTERN_LENGTH,
            code="pattern-too-long",
        )
    if not text.isascii():
        _check_characters(text, mode)
    return _parser(dialect.syntax)(text, dialect, flags, mode)


def compile_pattern(
    text: str,
    dialect: Dialect,
    flags: Iterable[str] = (),
    mode: Mode = "text",
    operation: Operation = "search",
) -> Program:
    if operation not in dialect.operations:
        raise UnsupportedError(f"{dialect.name} has no operation {operation}")
    pattern = parse_pattern(text, dialect, flags, mode)
    program: Program = load(dialect.syntax.matcher)(pattern, dialect)
    return program if operation == "search" else for_operation(program, dialect, operation)


def _check_characters(text: str, mode: Mode) -> None:
    try:
        text.encode("latin-1" if mode == "bytes" else "utf-8")
    except UnicodeEncodeError as error:
        what = "is not a byte" if mode == "bytes" else "is a surrogate, not a character"
        raise PatternError(
            f"U+{ord(text[error.start]):04X} {what}", error.start, code="unaskable-character"
        ) from None
