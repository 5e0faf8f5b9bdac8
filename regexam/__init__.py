"""A conformance suite and differential fuzzer for regular-expression engines.

`check`, `fuzz`, `triage` and `identify` do what the commands do, and `compile` asks the reference engine.
`regexam.strategies` has Hypothesis strategies. Every other module is internal.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from regexam.api import DialectError, LimitError, Match, Pattern, PatternError, UnsupportedError, compile
    from regexam.conformance.errors import EngineError, InputError
    from regexam.library.checking import check
    from regexam.library.fuzzing import fuzz
    from regexam.library.identifying import Identified, identify
    from regexam.library.results import Results
    from regexam.library.triaging import triage

__all__ = [
    "DialectError",
    "EngineError",
    "Identified",
    "InputError",
    "LimitError",
    "Match",
    "Pattern",
    "PatternError",
    "Results",
    "UnsupportedError",
    "check",
    "compile",
    "fuzz",
    "identify",
    "triage",
]
_HOMES = {
    "EngineError": "conformance.errors",
    "InputError": "conformance.errors",
    "Identified": "library.identifying",
    "Results": "library.results",
    "check": "library.checking",
    "fuzz": "library.fuzzing",
    "identify": "library.identifying",
    "triage": "library.triaging",
}


class _Package(ModuleType):
    def __setattr__(self, name: str, value: object) -> None:
        # Importing the internal package regexam.fuzz would otherwise replace the function of that name.
        if not (name in _HOMES and isinstance(value, ModuleType)):
            super().__setattr__(name, value)


sys.modules[__name__].__class__ = _Package

if not TYPE_CHECKING:
    # Loaded on first use, because the command line and the pytest plugin import this package too.
    def __getattr__(name: str) -> object:
        if name in __all__:
            return getattr(import_module(f"regexam.{_HOMES.get(name, 'api')}"), name)
        if name == "__version__":
            return import_module("importlib.metadata").version("regexam")
        raise AttributeError(f"module 'regexam' has no attribute {name!r}")
