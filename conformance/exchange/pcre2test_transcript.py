"""Splits pcre2test's input into tests, or its output, which has the answers between the same lines."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from regexam.conformance.exchange.pcre2test_syntax import DELIMITERS, WHITE_SPACE, Modifiers, with_modifiers
from regexam.conformance.exchange.source import Source

_ANSWER = re.compile(r"(?: \d|\d\d+):(?: |$)|No match|Partial match|Failed: |Matched, but|Error -?\d|\*\* ")
# What else may follow an answer: the rest of the subject, a mark, a substring that was asked for.
_EXTRA = re.compile(
    r"(?: \d|\d\d+)[+CGL](?: |$)|MK: |Start of matched|Minimum \w+ limit|(?:Copy|Get) substring"
    r"|global repeat returned"
)
_BANNER = re.compile(r"PCRE2 version (\d+)\.(\d+)")
_SUBJECT_COMMENT = re.compile(r"\s*\\=(?:\s|$)")
_LISTING_MODIFIERS = frozenset({"info", "bincode", "fullbincode", "debug", "callout_info", "memory"})


@dataclass
class SubjectLine:
    number: int
    text: str
    output: list[str] = field(default_factory=list)


@dataclass
class Test:
    """`refusal` is what pcre2test said if it did not compile the pattern. A `flaw` makes it no test."""

    number: int
    pattern: str
    modifiers: Modifiers
    subject_defaults: Modifiers
    refusal: str = ""
    subjects: list[SubjectLine] = field(default_factory=list)
    flaw: str = ""
    # Of the pcre2test that wrote the file, if its first line says.
    release: tuple[int, ...] = ()


def tests_in(source: Source, has_answers: bool = True) -> Iterator[Test]:
    lines = iter(source.numbered_lines())
    banner = _BANNER.match(source.data)
    release = tuple(map(int, banner.groups())) if banner else ()
    defaults: dict[str, Modifiers] = {"#pattern": {}, "#subject": {}, "#newline_default": {}}
    for number, line in lines:
        command, _, rest = line.partition(" ")
        if command == "#newline_default":
            newlines = rest.lower().split()
            defaults[command] = {"newline": newlines[0]} if newlines and "lf" not in newlines else {}
        elif command in defaults:
            defaults[command] = with_modifiers(defaults[command], rest)
        elif line and line[0] in DELIMITERS:
            pattern, modifier_text = _pattern(line, lines)
            modifiers = with_modifiers(
                defaults["#newline_default"] | defaults["#pattern"], modifier_text or ""
            )
            test = Test(number, pattern, modifiers, defaults["#subject"], release=release)
            if modifier_text is None:
                test.flaw = "a pattern with no closing delimiter, which takes the rest of the file"
            (_read_subjects if has_answers else _read_bare_subjects)(test, lines)
            yield test
        elif not has_answers:
            if line.strip(WHITE_SPACE) and not line.startswith("#") and not _SUBJECT_COMMENT.match(line):
                yield Test(number, "", {}, {}, flaw="a line that follows no pattern")
        elif _ANSWER.match(line) and not line.startswith("**") and line.split(":")[0].strip() in ("0", line):
            source.account.dropped["an answer to no pattern, as after #pop"].append(source.place(number))


def _pattern(first_line: str, lines: Iterator[tuple[int, str]]) -> tuple[str, str | None]:
    """A pattern runs, over any number of lines, to a delimiter that no backslash escapes."""
    delimiter = re.escape(first_line[0])
    ending = re.compile(rf"((?:[^\\{delimiter}]|\\.)*+){delimiter}(\\?)(.*)", re.DOTALL)
    parts: list[str] = []
    line: str | None = first_line[1:]
    while line is not None:
        if found := ending.match(line):
            return "\n".join([*parts, found[1] + found[2]]), found[3]
        parts.append(line)
        line = next(lines, (0, None))[1]
    return "\n".join(parts), None


def _read_bare_subjects(test: Test, lines: Iterator[tuple[int, str]]) -> None:
    for number, line in lines:
        if not line.strip(WHITE_SPACE):
            break
        if not _SUBJECT_COMMENT.match(line):
            test.subjects.append(SubjectLine(number, line))


def _read_subjects(test: Test, lines: Iterator[tuple[int, str]]) -> None:
    in_callouts = False
    for number, line in lines:
        current = test.subjects[-1] if test.subjects else None
        if not line.strip(WHITE_SPACE):
            break
        if current is None and line.startswith(("Failed: ", "** ")):
            test.refusal = test.refusal or line
        elif (
            current and not test.refusal and (_ANSWER.match(line) or (current.output and _EXTRA.match(line)))
        ):
            current.output.append(line)
            in_callouts = False
        elif current and (in_callouts or _starts_callouts(line, test)):
            in_callouts = True
        elif not _SUBJECT_COMMENT.match(line) and not (test.refusal and line.startswith("        here: ")):
            if current and not current.output and _is_listing(test):
                test.subjects.pop()
            test.subjects.append(SubjectLine(number, line))
    if test.subjects and not test.subjects[-1].output and _is_listing(test):
        test.subjects.pop()


def _starts_callouts(line: str, test: Test) -> bool:
    if line.startswith(("Callout ", "Callout:")):
        # A listing names callouts too, but never after an indented line.
        return not _is_listing(test) or test.subjects[-1].text[0] in WHITE_SPACE
    return line.startswith("--->")


def _is_listing(test: Test) -> bool:
    """Whether the last line may belong to what pcre2test prints about the pattern, before any subject."""
    is_first = len(test.subjects) == 1 and not test.refusal
    return is_first and not _LISTING_MODIFIERS.isdisjoint(test.modifiers)
