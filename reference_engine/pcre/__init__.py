"""The PCRE family: the GRegex, Squeak and G-Lock documents, PCRE1, PCRE2, and engines like them."""

from regexam.reference_engine.backtrack import STEP_MAKERS
from regexam.reference_engine.backtrack.builder import StepMakers
from regexam.reference_engine.backtrack.relevance import RELEVANCE, Relevance
from regexam.reference_engine.backtrack.search import BacktrackingProgram, FinishMaker
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.pcre.parser import parse
from regexam.reference_engine.pcre.utf8 import Utf8Program
from regexam.reference_engine.program import Program
from regexam.reference_engine.tree import Pattern

__all__ = ["build", "parse", "program_of"]


def build(pattern: Pattern, dialect: Dialect) -> Program:
    program = BacktrackingProgram(pattern, STEP_MAKERS)
    return Utf8Program(program) if "bytes_are_utf8" in pattern.flags else program


def program_of(
    pattern: Pattern, makers: StepMakers, finish: FinishMaker | None = None, relevance: Relevance = RELEVANCE
) -> Program:
    """As `build`, for an operation that has steps of its own."""
    program = BacktrackingProgram(pattern, makers, finish, relevance)
    return Utf8Program(program) if "bytes_are_utf8" in pattern.flags else program
