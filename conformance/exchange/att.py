"""Reads the .dat files of AT&T's testregex: flags, pattern, subject and answer, between tabs."""

import re
from collections.abc import Iterator

from regexam.conformance.cases.model import Case, Check, Expectation
from regexam.conformance.exchange.c_strings import unescaped
from regexam.conformance.exchange.source import Source, character_span, within_limit
from regexam.conformance.exchange.tally import NotCarriedError
from regexam.conformance.oracle import rule_on_request
from regexam.conformance.questions import NoResult, Subject, match_answer
from regexam.reference_engine.dialects import dialect_named

SIGNATURE = re.compile(r"^(?::[^:\n]*:)?[{?|]?[BEASKLP][\w$]*\t+[^\t\n]+\t+[^\t\n]+\t+[(A-Z]", re.MULTILINE)

_SYNTAXES = {"B": "posix-bre", "E": "posix-ere"}
_ALL_SYNTAXES = "BEASKLP"
_FLAGS = {"i": "caseless", "n": "multiline", "b": "notbol", "e": "noteol"}
_ERRORS = "BADBR BADPAT BADRPT EBRACE EBRACK ECOLLATE ECTYPE EESCAPE EPAREN ERANGE ESUBREG"
_LABEL = re.compile(r"^:[^:]*:")
_SPAN = re.compile(r"\((?:(\d{1,9}),(\d{1,9})|\?,\?|-1,-1)\)")


def read(source: Source) -> Iterator[Case]:
    pattern = ""
    has_locale = is_optional_block = False
    for number, line in source.numbered_lines():
        options, *fields = re.split("\t+", _LABEL.sub("", line).lstrip("\t{"))
        if options == "C":
            has_locale = fields[:1] not in (["C"], ["POSIX"])
        is_optional_block &= not options.startswith("}")
        # Notes, titles, comments, the end of a block and a categorisation's fallback ask nothing.
        if options.strip()[:1] in "NTC#:};" or (options.isdigit() and not fields):
            continue
        if fields and fields[0] != "SAME":
            pattern = fields[0]
        for syntax in [letter for letter in options if letter in _ALL_SYNTAXES and fields] or [""]:
            with source.tally.attempt(source.place(number)):
                if len(fields) < 3 or not syntax:
                    raise NotCarriedError(
                        "a line that is not flags, pattern, subject and answer between tabs"
                    )
                if has_locale:
                    raise NotCarriedError("a locale other than C")
                case = _case(source.case_id(number), syntax, options, pattern, *fields[1:3])
                is_optional_block |= line.startswith("{") and _is_rejected(case)
                if is_optional_block:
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
    pattern, subject = (_text(field, "$" in options) for field in (pattern, subject))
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
    return (
        "" if field == "NULL" else within_limit(unescaped(field, keep_unknown=True) if has_escapes else field)
    )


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
