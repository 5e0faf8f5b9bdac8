"""ECMAScript's patterns, after ECMA-262, 15th edition. Names such as RepeatMatcher are that manual's."""

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.ecmascript.parser import read_pattern
from regexam.reference_engine.ecmascript.reader import Reader
from regexam.reference_engine.ecmascript.steps import build
from regexam.reference_engine.ecmascript.utf16 import CodeUnitProgram
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.program import Program
from regexam.reference_engine.tree import Pattern

__all__ = ["build", "build_bmp", "parse_bmp", "parse_unicode", "parse_unicode_sets"]


def parse_bmp(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> Pattern:
    return read_pattern(Reader(text, dialect, flags, unicode_mode=False, sets_mode=False))


def parse_unicode(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> Pattern:
    return read_pattern(Reader(text, dialect, flags, unicode_mode=True, sets_mode=False))


def parse_unicode_sets(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> Pattern:
    return read_pattern(Reader(text, dialect, flags, unicode_mode=True, sets_mode=True))


def build_bmp(pattern: Pattern, dialect: Dialect) -> Program:
    return CodeUnitProgram(build(pattern, dialect))
