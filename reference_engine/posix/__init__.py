"""POSIX extended and basic regular expressions, as Henry Spencer's regex(7) describes them."""

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.posix.basic import BasicParser
from regexam.reference_engine.posix.extended import ExtendedParser
from regexam.reference_engine.posix.matcher import LongestMatcher
from regexam.reference_engine.posix.reader import PosixPattern, Reader


def parse_extended(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> PosixPattern:
    return ExtendedParser(Reader(text, dialect, flags, mode)).parse()


def parse_basic(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> PosixPattern:
    return BasicParser(Reader(text, dialect, flags, mode)).parse()


def build(pattern: PosixPattern, dialect: Dialect) -> LongestMatcher:
    return LongestMatcher(pattern)
