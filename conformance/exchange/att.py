"""Reads the .dat files of AT&T's testregex: flags, pattern, subject and answer, between tabs."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from regexam.conformance.cases.model import Case, Check, Expectation
from regexam.conformance.exchange.account import NotCarriedError
from regexam.conformance.exchange.c_strings import CONTROL_ESCAPES, byte
from regexam.conformance.exchange.source import Source, character_span, within_limit
from regexam.conformance.oracle import rule_on_request
from regexam.conformance.questions import NoResult, Subject, match_answer
from regexam.reference_engine.dialects import dialect_named

SIGNATURE = re.compile(r"^(?::[^:\n]*:)?[{?|]?[BEASKLP][\w$]*\t+[^\t\n]+\t+[^\t\n]+\t+[(A-Z]", re.MULTILINE)

_SYNTAXES = {"B": "posix-bre", "E": "posix-ere"}
_ALL_SYNTAXES = "BEASKLP"
_FLAGS = {"i": "caseless", "n": "multiline", "b": "notbol", "e": "noteol"}
_ERRORS = "BADBR BADPAT BADRPT EBRACE EBRACK ECOLLATE ECTYPE EESCAPE EPAREN ERANGE ESUBREG"
# The least that POSIX allows, and so a count that every engine must take.
_DUP_MAX = "255"
_CHARACTERS = CONTROL_ESCAPES | {"E": "\x1b", "s": " ", "\\": "\\"}
_ESCAPE = re.compile(r"\\(?:([0-7]{1,3})|x([0-9a-fA-F]+|\{[0-9a-fA-F]+\})|c([@-_a-z])|(.))", re.DOTALL)
_LABEL = re.compile(r"^:[^:]*:")
_SPAN = re.compile(r"\((?:(\d{1,9}),(\d{1,9})|\?,\?|-1,-1)\)")


class _Block(NamedTuple):
    """What holds between a line that starts with { and its }. Either leaves the tests there out."""

    has_locale: bool = False
    is_optional: bool = False


def read(source: Source) -> Iterator[Case]:
    # The last pattern, with whether its own line asked for escapes.
    pattern = "", False
    blocks = [_Block()]
    for number, line in source.numbered_lines():
        line = _LABEL.sub("", line).lstrip("\t")
        options, *fields = re.split("\t+", line.lstrip("{"))
        if line.startswith("{"):
            blocks.append(blocks[-1])
        elif line.startswith("}") and len(blocks) > 1:
            blocks.pop()
        if options == "C":
            blocks[-1] = blocks[-1]._replace(has_locale=fields[:1] not in (["C"], ["POSIX"]))
        # Notes, titles, comments, the end of a block and a categorisation's fallback ask nothing.
        if options.strip()[:1] in "NTC#:};" or (options.isdigit() and not fields):
            continue
        if fields and fields[0] != "SAME":
            pattern = fields[0].replace("RE_DUP_MAX", _DUP_MAX), "$" in options
        for syntax in [letter for letter in options if letter in _ALL_SYNTAXES and fields] or [""]:
            with source.account.attempt(source.place(number)):
                if len(fields) < 3 or not syntax:
                    raise NotCarriedError(
                        "a line that is not flags, pattern, subject and answer between tabs"
                    )
                if blocks[-1].has_locale:
                    raise NotCarriedError("a locale other than C")
                case = _case(source.case_id(number), syntax, options, _text(*pattern), *fields[1:3])
                if line.startswith("{") and _is_rejected(case):
                    blocks[-1] = blocks[-1]._replace(is_optional=True)
                if blocks[-1].is_optional:
                    raise NotCarriedError("a block for a feature that POSIX lacks")
                yield case


def _is_rejected(probe: Case) -> bool:
    """testregex skips a block whose first test fails, which is how it tries extensions."""
    (ruling,) = rule_on_request(probe.request, dialect_named(probe.dialects[0]))
    return ruling.answer == NoResult("error") and not probe.checks[0].accepts(ruling.answer)


def _case(id: str, syntax: str, options: str, pattern: str, subject: str, answer: str) -> Case:
    if options[0] in "?|&":
        raise NotCarriedError("a categorisation, which names behaviours and expects none")
    if syntax not in _SYNTAXES:
        raise NotCarriedError(f"the syntax {syntax}, which is neither BRE nor ERE")
    if unknown := sorted(set(options) - {*_ALL_SYNTAXES, *_FLAGS, *"$0123456789 "}):
        raise NotCarriedError(f"the flag {unknown[0]}")
    subject = _text(subject, "$" in options)
    expect = _expectation(answer.strip(), subject)
    count = re.search(r"\d{1,9}", options)
    groups = 1 if expect == (...,) else max(1, int(count[0])) if count and isinstance(expect, tuple) else None
    return Case(
        id=f"{id}-{_SYNTAXES[syntax].removeprefix('posix-')}",
        pattern=pattern,
        flags=tuple(sorted({_FLAGS[letter] for letter in options if letter in _FLAGS})),
        mode="bytes",
        dialects=(_SYNTAXES[syntax],),
        checks=(Check(Subject(subject), expect[:groups] if isinstance(expect, tuple) else expect, groups),),
    )


def _text(field: str, has_escapes: bool) -> str:
    if field == "NIL":
        raise NotCarriedError("a null pointer for a pattern or subject")
    return "" if field == "NULL" else within_limit(_ESCAPE.sub(_expanded, field) if has_escapes else field)


def _expanded(escape: re.Match[str]) -> str:
    """testregex has more escapes than C. One that it lacks stays whole, for the engine to read."""
    octal, hexadecimal, controlled, char = escape.groups()
    if controlled:
        return chr(ord(controlled) & 0x1F)
    if char and char in "cux":
        raise NotCarriedError(f"an escape \\{char} whose meaning depends on the locale, or is unclear")
    if char:
        return _CHARACTERS.get(char, escape[0])
    return byte(int(octal, 8) if octal else int(hexadecimal.strip("{}"), 16))


def _expectation(answer: str, subject: str) -> Expectation:
    if answer == "NOMATCH":
        return None
    if answer in ("OK", "NULL"):
        return (...,)
    if answer in _ERRORS.split():
        return "error"
    pairs = _SPAN.findall(answer)
    if _SPAN.sub("", answer) or not pairs or not pairs[0][0]:
        raise NotCarriedError("an answer that is not spans, NOMATCH or a compile error")
    return match_answer(character_span(subject, int(a), int(b), "bytes") if a else None for a, b in pairs)
