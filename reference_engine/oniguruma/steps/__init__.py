"""Oniguruma's matcher: the shared backtracking steps, with those that differ replaced."""

from regexam.reference_engine.oniguruma.steps.search import build

__all__ = ["build"]
