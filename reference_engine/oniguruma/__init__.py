"""Oniguruma's pattern language. "Section N" in a comment means that section of its doc/RE."""

from regexam.reference_engine.oniguruma.parser import parse
from regexam.reference_engine.oniguruma.steps import build

__all__ = ["build", "parse"]
