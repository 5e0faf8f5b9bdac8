"""The pieces of syntax that a pattern is spelt with, whatever its dialect and even if it is invalid."""

import re

from regexam.conformance.questions import Question

_SPELLING = re.compile(
    r"""\\[pP]\{[^}]*\} | \\. | \[:\^?[a-z]+:\] | \[\^? | \(\*\w* | \(\?(?:[-^a-zA-Z]+|<[=!*]|.)
    | (?:[*+?]|\{[\d, ]*\})[?+]? | [^\w\s\x00-\x1f\x7f-\U0010ffff]""",
    re.VERBOSE | re.DOTALL,
)


def spellings(question: Question) -> frozenset[str]:
    """Each escape, quantifier, bracket, mark, flag and operation. Plain characters are none."""
    return frozenset(
        (*_SPELLING.findall(question.pattern), *question.flags, *{question.operation} - {"search"})
    )
