"""Writes cases as input for pcre2test, each answer in a comment above its subject."""

from collections.abc import Collection, Iterable, Iterator

from regexam.conformance.cases.model import Case, Check, Group
from regexam.conformance.engines.offsets import to_units
from regexam.conformance.engines.protocol import OffsetUnit
from regexam.conformance.errors import InputError
from regexam.conformance.exchange.account import Account, NotCarriedError
from regexam.conformance.exchange.pcre2test_syntax import (
    DELIMITERS,
    MODIFIER_OF_FLAG,
    MODIFIER_OF_OPERATION,
    SUBJECT_FLAGS,
    printed_text,
)
from regexam.conformance.questions import Request, Subject
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.program import Details

_LONGEST_GROUP_SHOWN = 80
_GROUPS_SHOWN_BY_DEFAULT = 15
# The room that pcre2test has on a line for the names to fetch, with a terminator for each and for the list.
_ROOM_FOR_NAMES = 64
# `info` lists the number of groups and the table of names.
_PATTERN_MODIFIERS = {
    "all": MODIFIER_OF_OPERATION["all"],
    "mark": MODIFIER_OF_OPERATION["mark"],
    "groups": "info",
    "names": "info",
}


def write(cases: Iterable[Case], dialect: Dialect, account: Account) -> Iterator[str]:
    if dialect.family != "pcre":
        raise InputError(f"pcre2test cannot run {dialect.name}; choose a PCRE dialect, such as pcre2")
    yield from (f"# Cases for {dialect.name}, from regexam.", "", "#newline_default lf", "")
    for case in cases:
        with account.attempt(case.id, len(case.checks)):
            request = case.request
            names = sorted({name for check in case.checks for name, _ in check.details.named})
            lines = [f"# {case.id}", pattern_line(request)]
            for check in case.checks:
                lines.append(f"\\= Expect {_expected(check, case.mode)}")
                lines.append(subject_line(request, check.subject, names=names))
            yield from (*lines, "")


def pattern_line(request: Request) -> str:
    """Raises NotCarriedError for a flag that pcre2test lacks."""
    if missing := [flag for flag in request.flags if flag not in MODIFIER_OF_FLAG]:
        raise NotCarriedError(f"the flag {missing[0]}, which pcre2test lacks")
    modifiers = [MODIFIER_OF_FLAG[flag] for flag in request.flags if flag not in SUBJECT_FLAGS]
    modifiers += ["utf"] if request.mode == "text" else []
    modifiers += [_PATTERN_MODIFIERS[request.operation]] if request.operation in _PATTERN_MODIFIERS else []
    pattern = request.pattern
    delimiter = next((char for char in DELIMITERS if char not in pattern), None)
    is_legible = pattern.isprintable() and (pattern.isascii() or request.mode == "text")
    if delimiter and is_legible and not pattern.endswith("\\"):
        return f"{delimiter}{pattern}{delimiter}{','.join(modifiers)}"
    return f"/{_encoded(pattern, request.mode).hex(' ')}/{','.join(['hex', *modifiers])}"


def subject_line(
    request: Request, subject: Subject, unit: OffsetUnit = "utf8", names: Collection[str] = ()
) -> str:
    """Fetches the groups with these `names`. Raises NotCarriedError if pcre2test cannot."""
    modifiers = [flag for flag in request.flags if flag in SUBJECT_FLAGS]
    modifiers += [MODIFIER_OF_OPERATION["partial"]] if request.operation == "partial" else []
    if sum(len(name.encode()) + 1 for name in names) >= _ROOM_FOR_NAMES:
        raise NotCarriedError("more names than pcre2test can fetch at once")
    if any(name[:1].isdigit() or not (name.isascii() or request.mode == "text") for name in names):
        raise NotCarriedError("a name that pcre2test cannot fetch")
    modifiers += [f"get={name}" for name in names]
    if subject.start:
        offset = to_units(subject.text, subject.start, unit) if request.mode == "text" else subject.start
        modifiers.append(f"offset={offset}")
    if request.pattern.count("(") >= _GROUPS_SHOWN_BY_DEFAULT:
        modifiers.append("ovector=0")
    if "(?C" in request.pattern:
        modifiers.append("callout_none")
    text = printed_text(subject.text.replace("\\", "\\\\"), request.mode)
    # pcre2test trims a line, and an empty one would end the test. A last backslash is ignored.
    text = "\\" + text if text.startswith(" ") else text
    ending = f"\\={','.join(modifiers)}" if modifiers else "\\" if text[-1:] in ("", " ") else ""
    return f"    {text}{ending}"


def _encoded(text: str, mode: Mode) -> bytes:
    return text.encode("utf-8" if mode == "text" else "latin-1")


def _expected(check: Check, mode: Mode) -> str:
    if check.expect == "error":
        return "an error"
    parts = [_expected_match(groups, check, mode) for groups in check.matches]
    if partial := check.details.partial:
        parts.append(f"a partial match at {partial[0]}-{partial[1]}")
    return "; ".join((*(parts or ["no match"]), *details_in_words(check.details, mode)))


def details_in_words(details: Details, mode: Mode) -> Iterator[str]:
    """All but the matches, whole or partial. Each is part of one line."""
    if details.mark is not None:
        yield f'mark "{printed_text(details.mark, mode)}"'
    if details.groups is not None:
        yield f"group count {details.groups}"
    for name, text in details.named:
        yield f'{printed_text(name, mode)} fetches "{printed_text(text, mode)}"'
    for name, numbers in details.names:
        yield f"{printed_text(name, mode)} names {','.join(map(str, numbers))}"


def _expected_match(groups: tuple[Group, ...], check: Check, mode: Mode) -> str:
    parts = []
    for number, group in enumerate(groups):
        if isinstance(group, tuple):
            text = check.subject.text[group[0] : group[1]]
            shown = f' "{printed_text(text, mode)}"' if len(text) <= _LONGEST_GROUP_SHOWN else ""
            parts.append(f"{number}:{shown} at {group[0]}-{group[1]}")
        elif group is not ...:
            parts.append(
                f"{number}: <unset>" if group is None else f'{number}: "{printed_text(group, mode)}"'
            )
    return ", ".join(parts) or "a match"
