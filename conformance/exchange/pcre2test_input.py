"""Writes cases as input for pcre2test, each answer in a comment above its subject."""

from collections.abc import Iterable, Iterator

from regexam.conformance.cases.model import Case, Check
from regexam.conformance.engines.offsets import to_units
from regexam.conformance.engines.protocol import OffsetUnit
from regexam.conformance.errors import InputError
from regexam.conformance.exchange.pcre2test_syntax import DELIMITERS, MODIFIER_OF_FLAG, SUBJECT_FLAGS, printed
from regexam.conformance.exchange.tally import NotCarriedError, Tally
from regexam.conformance.questions import Request, Subject
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode

_LONGEST_GROUP_SHOWN = 80
_GROUPS_SHOWN_BY_DEFAULT = 15


def write(cases: Iterable[Case], dialect: Dialect, tally: Tally) -> Iterator[str]:
    if dialect.family != "pcre":
        raise InputError(f"pcre2test cannot run {dialect.name}; choose a PCRE dialect, such as pcre2")
    yield from (f"# Cases for {dialect.name}, from regexam.", "", "#newline_default lf", "")
    for case in cases:
        with tally.attempt(case.id, len(case.checks)):
            request = case.request
            yield from (f"# {case.id}", pattern_line(request))
            for check in case.checks:
                yield from (f"\\= Expect {_expected(check, case.mode)}", subject_line(request, check.subject))
            yield ""


def pattern_line(request: Request) -> str:
    """Raises NotCarriedError for a flag that pcre2test lacks."""
    if missing := [flag for flag in request.flags if flag not in MODIFIER_OF_FLAG]:
        raise NotCarriedError(f"the flag {missing[0]}, which pcre2test lacks")
    modifiers = [MODIFIER_OF_FLAG[flag] for flag in request.flags if flag not in SUBJECT_FLAGS]
    modifiers += ["utf"] if request.mode == "text" else []
    pattern = request.pattern
    delimiter = next((char for char in DELIMITERS if char not in pattern), None)
    is_legible = pattern.isprintable() and (pattern.isascii() or request.mode == "text")
    if delimiter and is_legible and not pattern.endswith("\\"):
        return f"{delimiter}{pattern}{delimiter}{','.join(modifiers)}"
    return f"/{_encoded(pattern, request.mode).hex(' ')}/{','.join(['hex', *modifiers])}"


def subject_line(request: Request, subject: Subject, unit: OffsetUnit = "utf8") -> str:
    modifiers = [flag for flag in request.flags if flag in SUBJECT_FLAGS]
    if subject.start:
        offset = to_units(subject.text, subject.start, unit) if request.mode == "text" else subject.start
        modifiers.append(f"offset={offset}")
    if request.pattern.count("(") >= _GROUPS_SHOWN_BY_DEFAULT:
        modifiers.append("ovector=0")
    if "(?C" in request.pattern:
        modifiers.append("callout_none")
    text = _shown(subject.text.replace("\\", "\\\\"), request.mode)
    # pcre2test trims a line, and an empty one would end the test. A last backslash is ignored.
    text = "\\" + text if text.startswith(" ") else text
    ending = f"\\={','.join(modifiers)}" if modifiers else "\\" if text[-1:] in ("", " ") else ""
    return f"    {text}{ending}"


def _encoded(text: str, mode: Mode) -> bytes:
    return text.encode("utf-8" if mode == "text" else "latin-1")


def _shown(text: str, mode: Mode) -> str:
    return "".join(printed(char, mode) for char in text)


def _expected(check: Check, mode: Mode) -> str:
    if not isinstance(check.expect, tuple):
        return "an error" if check.expect else "no match"
    parts = []
    for number, group in enumerate(check.expect):
        if isinstance(group, tuple):
            text = check.subject.text[group[0] : group[1]]
            shown = f' "{_shown(text, mode)}"' if len(text) <= _LONGEST_GROUP_SHOWN else ""
            parts.append(f"{number}:{shown} at {group[0]}-{group[1]}")
        elif group is not ...:
            parts.append(f"{number}: <unset>" if group is None else f'{number}: "{_shown(group, mode)}"')
    return ", ".join(parts) or "a match"
