"""A conformance suite and differential fuzzer for regular-expression engines.

`compile` asks the reference engine. `regexam.strategies` has Hypothesis strategies. Every other
module is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from regexam.api import (
        DialectError,
        LimitError,
        Match,
        Pattern,
        PatternError,
        UnsupportedError,
        compile,
    )

__all__ = ["DialectError", "LimitError", "Match", "Pattern", "PatternError", "UnsupportedError", "compile"]

if not TYPE_CHECKING:
    # Loaded on first use, because the command line and the pytest plugin import this package too.
    def __getattr__(name: str) -> object:
        if name in __all__:
            return getattr(import_module("regexam.api"), name)
        if name == "__version__":
            return import_module("importlib.metadata").version("regexam")
        raise AttributeError(f"module 'regexam' has no attribute {name!r}")
