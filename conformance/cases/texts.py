"""Reads a pattern, a subject or a group's text: a scalar as typed, or a recipe for long text."""

import re

from regexam.conformance.files.yaml_nodes import MAX_DEPTH, Mapping, Node, Scalar
from regexam.conformance.files.yaml_reader import YamlReader, brief
from regexam.reference_engine.limits import MAX_PATTERN_LENGTH

MAX_TEXT_LENGTH = MAX_PATTERN_LENGTH
MAX_CHARACTERS_PER_FILE = 64_000_000

# YAML escapes that a regex reads as something else altogether.
_TWO_FACED_ESCAPES = {"b": "\x08", "N": "\x85", "L": "\u2028", "P": "\u2029"}
_UP_TO_TWO_FACED_ESCAPE = re.compile(r'[^"]*"(?:[^"\\]|\\[^bNLP])*+\\([bNLP])')


class TextReader:
    def __init__(self, reader: YamlReader) -> None:
        self._reader = reader
        self._characters_left = MAX_CHARACTERS_PER_FILE

    def read(self, node: Node, what: str, is_bytes: bool) -> str:
        text = self._expand(node, what, 0)
        if is_bytes and not text.isascii() and (highest := ord(max(text))) > 0xFF:
            cause = f"{what} has U+{highest:04X}, but in bytes mode a character is one byte, up to U+00FF"
            self._reader.complain(node, f'{cause}; use mode: text, or write the bytes, as in "\\xC4\\x80"')
        return text

    def _expand(self, node: Node, what: str, depth: int) -> str:
        if isinstance(node, Scalar):
            self._check_scalar(node, what)
            return node.text if self._has_room(node, what, len(node.text)) else ""
        keys = (
            {key.text.lower() for key, _ in node.entries + node.merged} if isinstance(node, Mapping) else ()
        )
        if depth >= MAX_DEPTH:
            self._reader.complain(node, f"{what} is nested past the limit of {MAX_DEPTH} levels")
            return ""
        if "join" in keys:
            items = self._reader.items(self._reader.fields(node, "joined text", ("join",))["join"])
            parts = [self._expand(item, what, depth + 1) for item in items]
            return "".join(parts) if self._has_room(node, what, sum(map(len, parts))) else ""
        if "repeat" in keys:
            fields = self._reader.fields(node, "repeated text", ("repeat", "times"), "times")
            part = self._expand(fields["repeat"], what, depth + 1)
            times = self._reader.number(fields.get("times"), "times")
            return part * times if self._has_room(node, what, len(part) * times) else ""
        return self._reader.text(node, what)

    def _has_room(self, node: Node, what: str, length: int) -> bool:
        if length > MAX_TEXT_LENGTH:
            self._reader.complain(node, f"{what} has {length:,} characters; the limit is {MAX_TEXT_LENGTH:,}")
            return False
        self._characters_left -= length
        if self._characters_left < 0 <= self._characters_left + length:
            cause = f"the file's text expands past the limit of {MAX_CHARACTERS_PER_FILE:,} characters"
            self._reader.complain(node, f"{cause}; split the file")
        return self._characters_left >= 0

    @property
    def is_exhausted(self) -> bool:
        return self._characters_left < 0

    def _check_scalar(self, node: Scalar, what: str) -> None:
        if not node.style and not node.text:
            fix = "write '' for empty text, and quote text that starts with # or &"
            self._reader.complain(node, f"{what} has no value; {fix}")
        elif not node.style:
            self._check_nothing_is_lost(node, what)
        elif node.style == '"' and what == "pattern" and not node.text.isprintable():
            found = _UP_TO_TWO_FACED_ESCAPE.match(self._reader.lines[node.line - 1], node.column)
            if found and (char := _TWO_FACED_ESCAPES[found[1]]) in node.text:
                cause = f"in double quotes, YAML turns \\{found[1]} into U+{ord(char):04X}"
                fix = f"use single quotes, or write \\u{ord(char):04X} if that character is meant"
                self._reader.complain(node, f"{cause}; {fix}")

    def _check_nothing_is_lost(self, node: Scalar, what: str) -> None:
        """Outside quotes, YAML takes " #" for a comment and a leading "&" for an anchor."""
        line, column = node.end
        rest = self._reader.lines[line - 1][column:].strip()
        if rest.startswith("#"):
            lost = f"{brief(rest)} for a comment"
        elif node.anchored and not node.is_aliased:
            lost = "the word that starts with & for an anchor"
        else:
            return
        self._reader.warn(
            node, f"{what} is only {brief(node.text)}, as YAML takes {lost}; put it in single quotes"
        )
