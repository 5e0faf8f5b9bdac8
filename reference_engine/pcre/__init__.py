"""The PCRE family: the GRegex, Squeak and G-Lock documents, PCRE1, PCRE2, and engines like them."""

from regexam.reference_engine.backtrack import STEP_MAKERS
from regexam.reference_engine.backtrack.search import BacktrackingProgram
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.pcre.parser import parse
from regexam.reference_engine.pcre.utf8 import Utf8Program
from regexam.reference_engine.program import Program
from regexam.reference_engine.tree import Pattern

__all__ = ["build", "parse"]


def build(pattern: Pattern, dialect: Dialect) -> Program:
    program = BacktrackingProgram(pattern, STEP_MAKERS)
    return Utf8Program(program) if "bytes_are_utf8" in pattern.flags else program
