"""The examples of a feature that hold in one dialect."""

from regexam.reference_engine import ascii
from regexam.reference_engine.compiler import compile_pattern, parse_pattern
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import PatternError, UnsupportedError
from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.rule import Probe


def examples_in(dialect: Dialect, code: str) -> list[Probe]:
    """A construct's examples that the dialect accepts and reads as that construct.

    For an error or a gap, those that end in it. Empty if the dialect has no such feature.
    """
    return [example for example in FEATURES[code].examples if code in _codes(example, dialect)]


def _codes(example: Probe, dialect: Dialect) -> frozenset[str]:
    pattern, flags = example.pattern, ascii.words(example.flags)
    try:
        if example.operation != "search":
            return compile_pattern(pattern, dialect, flags, example.mode, example.operation).pattern.features
        return parse_pattern(pattern, dialect, flags, example.mode).features
    except PatternError as error:
        return frozenset({error.code})
    except UnsupportedError:
        return frozenset()
