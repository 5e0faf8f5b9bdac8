"""Short codes for what is too much to spell out. Stored files hold them, so none may change."""

import json
from base64 import urlsafe_b64encode
from collections.abc import Sequence
from hashlib import sha256

import msgspec

from regexam.conformance.answer_text import answer_text
from regexam.conformance.engines.dialect_transfer import builtin_ancestor
from regexam.conformance.engines.protocol import IMPOSSIBLE_SPAN
from regexam.conformance.questions import Answer, NoResult, Question, Request, stored
from regexam.reference_engine.dialect import Dialect

# 48 bits: among 100,000 codes, a new one is taken for an old one once in three thousand million.
CODE_LENGTH = 8


def code_of(*values: object) -> str:
    digest = sha256(json.dumps(values, sort_keys=True).encode()).digest()
    return urlsafe_b64encode(digest)[:CODE_LENGTH].decode()


def pattern_code(pattern: str, flags: tuple[str, ...], mode: str) -> str:
    return code_of(pattern, flags, mode)


def questions_code(requests: Sequence[Request]) -> str:
    """For a whole batch. Every batch needs one, and this encoder is much the quicker."""
    try:
        return code_of(sha256(msgspec.json.encode(requests)).hexdigest())
    except UnicodeEncodeError:
        return code_of(requests)


def answer_code(question: Question, actual: Answer, is_about_pattern: bool) -> str:
    """For one answer to one question. Whether a pattern is valid does not depend on the subject."""
    if is_about_pattern and not isinstance(actual, NoResult):
        return code_of(*question[:3], "accepted")
    if actual == NoResult("error"):
        return code_of(*question[:3], "error")
    is_span = isinstance(actual, NoResult) and actual.detail.startswith(IMPOSSIBLE_SPAN)
    asked = question[:-1] if question.operation == "search" else question
    return code_of(*asked, "impossible-span" if is_span else answer_text(stored(actual)))


def dialect_code(dialect: Dialect) -> str:
    """A built-in dialect's name, and a code for whatever a file changes in it. No file's name is in it."""
    base = builtin_ancestor(dialect)
    rules = {name: value for name, value in dialect.values.items() if base.values[name] != value}
    changes = [rules, sorted(dialect.lacks), sorted(dialect.differs)] if dialect.excluded else [rules]
    return f"{base.name}+{code_of(*changes)}" if any(changes) else base.name
