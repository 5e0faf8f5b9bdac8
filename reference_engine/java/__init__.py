"""The pattern language of java.util.regex."""

from regexam.reference_engine.java.parser import parse
from regexam.reference_engine.java.steps import build

__all__ = ["build", "parse"]
