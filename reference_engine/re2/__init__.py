"""RE2's syntax, and the answers that its automaton gives."""

from regexam.reference_engine.re2.automaton import build
from regexam.reference_engine.re2.parser import parse

__all__ = ["build", "parse"]
