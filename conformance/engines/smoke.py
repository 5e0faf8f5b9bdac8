"""Questions so easy that no engine gets them wrong. A wrong answer is therefore its adapter's fault."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

import msgspec

from regexam.conformance.engines.dialect_transfer import builtin_ancestor
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import InputError
from regexam.conformance.questions import (
    Answer,
    NoResult,
    Question,
    Request,
    Subject,
    is_inconclusive,
    stored,
)
from regexam.reference_engine.flags import Mode, Operation
from regexam.reference_engine.program import Details

_REJECTED = NoResult("error")
_OFFSETS = 'Spans and "start" are in the unit that the greeting declares as "offsets".'
_TO_BRE = str.maketrans({"(": r"\(", ")": r"\)"})


class SmokeResult(NamedTuple):
    title: str
    status: Literal["ok", "unsupported", "no effect", "fault"]
    detail: str = ""


class _Step(NamedTuple):
    title: str
    advice: str
    pattern: str
    expected: dict[Subject, Answer]
    flags: tuple[str, ...] = ()
    mode: Mode = "text"
    # For a flag's step: the engine itself may ignore the flag, or lack what the pattern needs.
    is_optional: bool = False
    operation: Operation = "search"


_STEPS = (
    _Step("a match", "A span is [start, end], end excluded.", "bc", {Subject("abcd"): ((1, 3),)}),
    _Step("no match", "No match is null.", "b", {Subject("a"): None, Subject(""): None}),
    _Step("an empty match", "An empty match is a match.", "a*", {Subject(""): ((0, 0),)}),
    _Step(
        "several subjects",
        "Give one result for each subject, in order.",
        "b",
        {Subject("ab"): ((1, 2),), Subject("c"): None, Subject("b"): ((0, 1),)},
    ),
    _Step("groups", "List group 0, then every group.", "(a)(b)", {Subject("ab"): ((0, 2), (0, 1), (1, 2))}),
    _Step(
        "unset and empty groups",
        "A group that took no part is null; an empty one has a span. Clear groups between searches.",
        "(a)*(b*)c",
        {Subject("ac"): ((0, 2), (0, 1), (1, 1)), Subject("c"): ((0, 1), None, (0, 0))},
    ),
    _Step("a rejected pattern", 'Reply {"error": ...} and carry on.', "[a", {Subject("[a"): _REJECTED}),
    _Step(
        "a start offset",
        "Search from the offset, and count spans from the start of the subject.",
        "a",
        {Subject("aba", 1): ((2, 3),), Subject("a", 1): None},
    ),
    _Step("offsets past ASCII", _OFFSETS, "é", {Subject("€é"): ((1, 2),), Subject("😀é"): ((1, 2),)}),
    _Step("a start offset past ASCII", _OFFSETS, "a", {Subject("😀aa", 2): ((2, 3),)}),
    _Step(
        "JSON escapes",
        "Decode every JSON escape, in the pattern and the subject.",
        '"\\\\\t\x01',
        {Subject('\n"\\\t\x01'): ((1, 5),)},
    ),
    _Step(
        "NUL in a subject",
        "Pass the subject's length, or reply unsupported.",
        "b",
        {Subject("a\0b"): ((2, 3),)},
    ),
    _Step(
        "NUL in a pattern",
        "Pass the pattern's length, or reply unsupported.",
        "a\0b",
        {Subject("a"): None},
    ),
    _Step(
        "bytes mode",
        "In bytes mode each character of a string is one byte, and offsets count those.",
        "\xe9",
        {Subject("\xff\xc3\xe9"): ((2, 3),)},
        mode="bytes",
    ),
    _Step(
        "a long line",
        "A request may be far longer than a buffer.",
        "b",
        {Subject("a" * 200_000 + "b"): ((200_000, 200_001),)},
    ),
)

# A pattern that starts with _NAMED is asked in the engine's own spelling, if it has one.
_NAMED, _OTHER_NAMED = "(?<n>", "(?P<n>"
_OPERATION_STEPS = (
    _Step(
        "every match",
        "A result is a list of matches, each a list of spans. With no match it is [].",
        "(a)",
        {
            Subject("aba"): Details((((0, 1), (0, 1)), ((2, 3), (2, 3)))),
            Subject("b"): None,
            Subject("a"): ((0, 1), (0, 1)),
        },
        operation="all",
    ),
    _Step(
        "every match past ASCII",
        _OFFSETS,
        "a",
        {Subject("😀aéa"): Details((((1, 2),), ((3, 4),)))},
        operation="all",
    ),
    _Step(
        "every match from an offset",
        "Begin the series at the offset, or reply unsupported.",
        "a",
        {Subject("aaa", 1): Details((((1, 2),), ((2, 3),)))},
        operation="all",
    ),
    _Step(
        "a partial match",
        'It is {"partial": [start, end]}. A whole match, or none, is as in a search.',
        "ab",
        {Subject("a"): Details(partial=(0, 1)), Subject("ab"): ((0, 2),), Subject("b"): None},
        operation="partial",
    ),
    _Step(
        "a partial match past ASCII",
        _OFFSETS,
        "ab",
        {Subject("😀a", 1): Details(partial=(1, 2))},
        operation="partial",
    ),
    _Step(
        "a mark",
        'Give "marks", with a name or null for each subject. Clear the mark between searches.',
        "a|b(*:m)",
        {Subject("b"): Details((((0, 1),),), mark="m"), Subject("a"): ((0, 1),)},
        operation="mark",
    ),
    _Step(
        "the number of groups",
        'Give "groups", counting unset groups but not group 0, and in "named" an entry for each subject.',
        "(a)(b)*",
        {Subject("a"): Details((((0, 1), (0, 1)),), groups=2), Subject("b"): None},
        operation="groups",
    ),
    _Step(
        "groups by name",
        'In "named", each subject has the text of its own groups, by name. An unset group has none.',
        f"{_NAMED}a)?b",
        {
            Subject("ab"): Details((((0, 2), (0, 1)),), groups=1, named=(("n", "a"),)),
            Subject("b"): Details((((0, 1),),), groups=1),
        },
        operation="groups",
    ),
    _Step("no names", 'Give "names" even if it is {}.', "a", {Subject("a"): ((0, 1),)}, operation="names"),
    _Step(
        "the table of names",
        'In "names", each name has a list of group numbers, whether or not there is a match.',
        f"{_NAMED}a)",
        {
            Subject("a"): Details((((0, 1), (0, 1)),), names=(("n", (1,)),)),
            Subject("b"): Details(names=(("n", (1,)),)),
        },
        operation="names",
    ),
)

# For each flag: a pattern, a subject, and the answer with the flag on.
FLAG_EFFECTS: dict[str, tuple[str, str, Answer]] = {
    "caseless": ("a", "A", ((0, 1),)),
    "multiline": ("^b", "a\nb", ((2, 3),)),
    "dotall": (".", "\n", ((0, 1),)),
    "extended": ("a b", "ab", ((0, 2),)),
    "extended_more": ("[a b]", " b", ((1, 2),)),
    "ungreedy": ("a+", "aa", ((0, 1),)),
    "dollar_endonly": ("a$", "a\n", None),
    "dupnames": ("(?<n>a)|(?<n>b)", "a", ((0, 1), (0, 1))),
    "no_auto_capture": ("(a)", "a", ((0, 1),)),
    "ucp": (r"\w", "Ж", ((0, 1),)),
    "extra": (r"\j", "j", _REJECTED),
    "anchored": ("b", "ab", None),
    "endanchored": ("a", "aba", ((2, 3),)),
    "notbol": ("^a", "a", None),
    "noteol": ("a$", "a", None),
    "notempty": ("a*", "ba", ((1, 2),)),
    "notempty_atstart": ("a*", "bb", ((1, 1),)),
    "newline_cr": (".", "\r\n", ((1, 2),)),
    "newline_lf": (".", "\n\r", ((1, 2),)),
    "newline_crlf": ("^..$", "\n\r\r\n", ((0, 2),)),
    "newline_anycrlf": (".", "\n\r\f", ((2, 3),)),
    "newline_any": (".", "\n\r\fa", ((3, 4),)),
    "bsr_anycrlf": (r"\R", "\f\n", ((1, 2),)),
    "capture_group": ("(a)(?<n>b)", "ab", ((0, 2), (0, 1), (1, 2))),
}


def smoke_test(engine: Engine) -> Iterator[SmokeResult]:
    engine.tolerate_miscounting()
    is_bre = False
    try:
        is_bre = builtin_ancestor(engine.dialect).name.endswith("-bre")
    except InputError as error:
        # Naming no dialect is allowed, since `identify` exists to find one.
        if engine.own_dialect_name:
            yield SmokeResult("the greeting", "fault", str(error))
    for step in _steps(engine):
        pattern = step.pattern.translate(_TO_BRE) if is_bre else step.pattern
        request = _fitted(
            Request(pattern, step.flags, step.mode, tuple(step.expected), step.operation), engine
        )
        # Twice in one write: the adapter must not lose input that it has read ahead.
        first, second = engine.ask([request, request])
        result = _judged(step, request, first)
        yield result if result.status == "fault" else _judged(step, request, second)


def _fitted(request: Request, engine: Engine) -> Request:
    return request._replace(mode="bytes") if "text" not in engine.modes and request.is_ascii() else request


def _operation_steps(engine: Engine) -> Iterator[_Step]:
    for step in _OPERATION_STEPS:
        if step.operation not in engine.operations:
            continue
        if not step.pattern.startswith(_NAMED):
            yield step
            continue
        for opener in (_NAMED, _OTHER_NAMED):
            if engine.ask([_fitted(Question(f"{opener}a)", subject="a").as_request(), engine)]) == [
                [((0, 1), (0, 1))]
            ]:
                yield step._replace(pattern=step.pattern.replace(_NAMED, opener))
                break


def _steps(engine: Engine) -> Iterator[_Step]:
    yield from _STEPS
    yield from _operation_steps(engine)
    for flag, (pattern, text, answer) in FLAG_EFFECTS.items():
        if flag in engine.flags:
            advice = 'If the adapter passes the flag on, the engine ignores it; leave it out of "flags".'
            yield _Step(f"flag {flag}", advice, pattern, {Subject(text): answer}, (flag,), is_optional=True)
    yield _Step("flags do not linger", "Start each request from no flags.", "a", {Subject("A"): None})


def _judged(step: _Step, request: Request, answers: list[Answer]) -> SmokeResult:
    result = SmokeResult(step.title, "ok")
    for (subject, wanted), answer in zip(step.expected.items(), answers, strict=True):
        if isinstance(answer, NoResult) and is_inconclusive(answer):
            result = SmokeResult(step.title, "unsupported", answer.detail)
        elif answer != wanted:
            start = f" from {subject.start}" if subject.start else ""
            detail = f"{request.pattern!r} on {subject.text[:20]!r}{start}: wanted {_shown(wanted)}"
            has_died = isinstance(answer, NoResult) and answer.kind != "error"
            status: Literal["no effect", "fault"] = (
                "no effect" if step.is_optional and not has_died else "fault"
            )
            return SmokeResult(step.title, status, f"{detail}, got {_shown(answer)}. {step.advice}")
    return result


def _shown(answer: Answer) -> str:
    detail = f" ({answer.detail})" if isinstance(answer, NoResult) and answer.detail else ""
    return msgspec.json.encode(stored(answer)).decode() + detail
