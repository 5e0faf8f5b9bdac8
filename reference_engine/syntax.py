"""What a family declares, once, beside its dialects: the code that reads, runs and writes its patterns."""

from functools import cache
from importlib import import_module
from typing import Any, NamedTuple


class Syntax(NamedTuple):
    """`parser`, `matcher` and `grammar` are "module:name" under `regexam`, and are loaded on first use.

    A family has one syntax, or like POSIX several that share its name.
    """

    family: str
    # (text, dialect, flags, mode) -> Pattern
    parser: str
    # (pattern, dialect) -> Program
    matcher: str
    # The fuzzer's Grammar.
    grammar: str
    # The built-in engines that can read most of it, the most trusted first. They give second opinions.
    readers: tuple[str, ...]
    # Whether it matches UTF-16 code units, so that a right span may end inside a character.
    splits_surrogate_pairs: bool = False


@cache
def load(reference: str) -> Any:
    module, _, name = reference.partition(":")
    return getattr(import_module(f"regexam.{module}"), name)
