"""Reads each subject of a pcre2test file as a pair, named by its line."""

import re
from pathlib import Path

from regexam.conformance.exchange import pcre2test_output
from regexam.conformance.exchange.account import Account, NotCarriedError
from regexam.conformance.exchange.pcre2test_questions import question_of
from regexam.conformance.exchange.pcre2test_transcript import SubjectLine, tests_in
from regexam.conformance.exchange.source import Source, bytes_as_characters
from regexam.conformance.questions import Question
from regexam.fuzz.pairs.rows import Pair

_LINE_END = re.compile(r"\r\n?")
_INDENTED_SUBJECT = re.compile(r"^/.*/[\w,= -]*\n(?:\\=.*\n)*[ \t]+\S", re.MULTILINE)
_COMMAND = re.compile(r"^#(?:pattern|subject|newline_default|forbid_utf|perltest)\b", re.MULTILINE)
_COMMENT = re.compile(r"^#.*\n", re.MULTILINE)
_TEST = re.compile(r"/.*/(?P<modifiers>[\w,=]*)[ \t]*\n[^/]")
_COMMON_MODIFIERS = re.compile(r"[gimsx]+(?:,.*)?|(?:.*,)?(?:utf|ucp|jit|caseless)(?:,.*)?")


def looks_like_pcre2test(text: str) -> bool:
    """One line between slashes is not enough: a list may hold a pattern for a path."""
    text = _LINE_END.sub("\n", text)
    if _INDENTED_SUBJECT.search(text) or _COMMAND.search(text):
        return True
    blocks = re.split(r"\n\s*\n", _COMMENT.sub("", text).strip())
    tests = [test for test in map(_TEST.match, blocks) if test]
    if not tests or not all(block.startswith("/") for block in blocks):
        return False
    return len(tests) > 1 or bool(_COMMON_MODIFIERS.fullmatch(tests[0]["modifiers"]))


def pcre2test_pairs(path: Path, text: str) -> list[Pair]:
    """A pattern with no subject gets the empty one. If the file has answers too, they are passed over."""
    source = Source(path, bytes_as_characters(text), Account())
    pairs = []
    for test in tests_in(source, has_answers=bool(pcre2test_output.SIGNATURE.search(source.data))):
        for line in test.subjects or [SubjectLine(test.number, "")]:
            try:
                pairs.append(Pair(str(line.number), question_of(test, line).as_request()))
            except NotCarriedError as reason:
                pairs.append(Pair(str(line.number), Question("").as_request(), str(reason)))
    return pairs
