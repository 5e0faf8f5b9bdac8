"""Cases: what they are, how they are read and written, and which of them apply."""

from regexam.conformance.cases.applicability import cases_for
from regexam.conformance.cases.loading import load_cases, load_corpus
from regexam.conformance.cases.model import Case, Check
from regexam.conformance.cases.writing import cases_yaml

__all__ = ["Case", "Check", "cases_for", "cases_yaml", "load_cases", "load_corpus"]
