"""POSIX extended and basic regular expressions, as Henry Spencer's regex(7) describes them."""

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.posix.basic import BasicParser
from regexam.reference_engine.posix.extended import ExtendedParser
from regexam.reference_engine.posix.matcher import LongestMatcher
from regexam.reference_engine.posix.reader import PosixPattern, Reader


def parse(text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> PosixPattern:
    # Each syntax has its own set of rules, which is how a dialect says which one it is.
    parser = BasicParser if "escaped-alternation" in dialect.rules else ExtendedParser
    return parser(Reader(text, dialect, flags, mode)).parse()


def build(pattern: PosixPattern, dialect: Dialect) -> LongestMatcher:
    return LongestMatcher(pattern)
