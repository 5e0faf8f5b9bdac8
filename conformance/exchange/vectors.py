"""Vectors: one JSON object a line, with a pattern, its subjects and their answers as spans."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Annotated, Literal

import msgspec
from msgspec import UNSET, Meta, Struct, UnsetType
from msgspec.structs import replace

from regexam.conformance.cases.details import OPERATION_OF_KEY
from regexam.conformance.cases.loading import MAX_ID_LENGTH
from regexam.conformance.cases.model import Case, Check
from regexam.conformance.exchange.account import Account, NotCarriedError
from regexam.conformance.exchange.source import Source, character_offset, character_span, within_limit
from regexam.conformance.files.disk import Problems
from regexam.conformance.oracle import Ruling, rule_on_request
from regexam.conformance.questions import StoredAnswer, Subject, detailed_answer, details_of
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import DIALECT_NAMES
from regexam.reference_engine.errors import did_you_mean
from regexam.reference_engine.flags import FLAGS, NEWLINE_FLAGS, OPERATIONS, Mode, Operation
from regexam.reference_engine.program import Details, Spans

SIGNATURE = re.compile(r'\A[\s[]*\{\s*"')


class Vector(Struct, kw_only=True):
    dialect: str = ""
    pattern: str
    flags: tuple[str, ...] | str = ()
    mode: Mode = "text"
    operation: str | UnsetType = UNSET
    subjects: tuple[str, ...] = ()
    starts: tuple[int, ...] | UnsetType | None = UNSET
    expect: list[Spans | Details | None] | Literal["error"]
    groups: Annotated[int, Meta(ge=1)] | UnsetType | None = UNSET
    origin: str = ""
    report: str | UnsetType = UNSET
    # Present where the document would let an engine answer otherwise.
    open_points: tuple[str, ...] | UnsetType = UNSET


def read(source: Source) -> Iterator[Case]:
    source.require_utf8()
    problems = Problems()
    for number, line in source.numbered_lines():
        if not line.strip():
            continue
        try:
            vector = _decoded(line.encode("latin-1"))
        except (msgspec.DecodeError, RecursionError) as error:
            problems.add(source.path, number, f"not a vector, which is a JSON object on one line: {error}")
            continue
        with source.account.attempt(source.place(number), len(vector.subjects) or 1):
            has_name = 0 < len(vector.origin) < MAX_ID_LENGTH - 10 and vector.origin.isprintable()
            yield _case(vector.origin if has_name else source.case_id(number), vector)
    problems.raise_any()


def _decoded(line: bytes) -> Vector:
    """Other keys are someone else's notes, unless one looks like a misspelling of a key that is missing."""
    fields = {key.lower(): value for key, value in msgspec.json.decode(line, type=dict).items()}
    keys = set(Vector.__struct_fields__)
    for key in fields.keys() - keys:
        if hint := did_you_mean(key[:100], keys - fields.keys()):
            raise msgspec.ValidationError(f"unknown key {key!r}{hint}")
    if isinstance(fields.get("mode"), str):
        fields["mode"] = fields["mode"].lower()
    for answer in fields["expect"] if isinstance(fields.get("expect"), list) else ():
        if isinstance(answer, dict) and (unknown := sorted(answer.keys() - Details.__struct_fields__)):
            hint = did_you_mean(unknown[0][:100], Details.__struct_fields__)
            raise msgspec.ValidationError(f"unknown key {unknown[0]!r} in an answer{hint}")
    return msgspec.convert(fields, Vector, strict=False)


def _case(id: str, vector: Vector) -> Case:
    dialect = vector.dialect.lower()
    flags = {flag.lower() for flag in ([vector.flags] if isinstance(vector.flags, str) else vector.flags)}
    if dialect and dialect not in DIALECT_NAMES:
        raise NotCarriedError(f"the unknown dialect {vector.dialect!r}")
    if unknown := sorted(flags - FLAGS.keys()):
        raise NotCarriedError(f"the unknown flag {unknown[0]!r}")
    if len(flags & NEWLINE_FLAGS) > 1:
        raise NotCarriedError("more than one newline flag")
    word = vector.operation.lower() if vector.operation else "search"
    if (operation := next((each for each in OPERATIONS if each == word), None)) is None:
        raise NotCarriedError(f"the unknown operation {word[:100]!r}")
    told = [each for each in vector.expect if isinstance(each, Details)]
    fetched = [text for each in told for text in (each.mark or "", *(text for _, text in each.named))]
    for text in (vector.pattern, *vector.subjects, *fetched):
        if max(within_limit(text), default="") > "\xff" and vector.mode == "bytes":
            raise NotCarriedError("a character above U+00FF in bytes mode")
    return Case(
        id=id,
        pattern=vector.pattern,
        flags=tuple(sorted(flags)),
        mode=vector.mode,
        operation=operation,
        dialects=(dialect,) if dialect else (),
        checks=tuple(_checks(vector, operation)),
        link=vector.report or "",
    )


def _checks(vector: Vector, operation: Operation) -> Iterator[Check]:
    texts = vector.subjects or (("",) if vector.expect == "error" else ())
    if not texts and not vector.expect:
        raise NotCarriedError("a pattern with no subject")
    starts = vector.starts or (0,) * len(texts)
    if (
        not texts
        or len(starts) != len(texts)
        or (vector.expect != "error" and len(vector.expect) != len(texts))
    ):
        raise NotCarriedError("subjects, starts and answers that differ in number")
    groups = vector.groups or None
    for index, (text, start) in enumerate(zip(texts, starts, strict=True)):
        # A vector's offsets count characters already, as bytes mode's do, so these only check the range.
        subject = Subject(text, character_offset(text, start, "bytes"))
        if vector.expect == "error":
            yield Check(subject, "error")
            continue
        details = details_of(vector.expect[index])
        if not all(spans and spans[0] for spans in details.matches):
            raise NotCarriedError("a match without a group 0")
        _require_fitting(details, operation, text)
        matches = tuple(
            tuple(span and character_span(text, *span, "bytes") for span in spans[:groups])
            for spans in details.matches
        )
        names = tuple(sorted((name, tuple(sorted(set(numbers)))) for name, numbers in details.names))
        details = replace(details, matches=matches, named=tuple(sorted(details.named)), names=names)
        yield Check.expecting(subject, detailed_answer(details))._replace(groups=groups if matches else None)


def _require_fitting(details: Details, operation: Operation, subject: str) -> None:
    """Refuses what a case file would."""
    needed = {each for key, each in OPERATION_OF_KEY.items() if getattr(details, key) not in (None, ())}
    if needed - {operation} or (len(details.matches) > 1 and operation != "all"):
        raise NotCarriedError("an answer that its operation does not give")
    if details.partial and (
        details.matches or not 0 <= details.partial[0] <= details.partial[1] == len(subject)
    ):
        raise NotCarriedError(
            "a partial match beside a match, or that does not run to the end of its subject"
        )
    is_counted = details.groups is not None and details.groups >= 0
    if operation == "groups" and (not is_counted if details.matches else needed):
        raise NotCarriedError("a match without its number of groups, or groups without a match")
    for table in (details.named, details.names):
        if len(dict(table)) < len(table):
            raise NotCarriedError("a name that is listed twice")
    if any(min(numbers, default=-1) < 0 for _, numbers in details.names):
        raise NotCarriedError("a name without the number of a group")


def write(cases: Iterable[Case], dialect: Dialect, account: Account) -> Iterator[str]:
    for case in cases:
        answered = []
        for check, ruling in zip(case.checks, rule_on_request(case.request, dialect), strict=True):
            with account.attempt(case.id):
                _require_spans(check, ruling)
                answered.append((check, ruling))
        for _, alike in groupby(answered, lambda pair: (pair[0].groups, pair[1].open_points)):
            yield msgspec.json.encode(_vector(case, dialect, list(alike))).decode()


def _require_spans(check: Check, ruling: Ruling) -> None:
    groups = [group for match in check.matches for group in match]
    if ... in groups:
        raise NotCarriedError("a group that is not compared, before one that is")
    if any(map(check.is_ambiguous, groups)) and not check.accepts(ruling.answer):
        raise NotCarriedError("a group without 'at', whose offset the reference cannot supply")


def _compared(answer: StoredAnswer, groups: int | None) -> Spans | Details | None:
    details = details_of(answer)
    return detailed_answer(replace(details, matches=tuple(spans[:groups] for spans in details.matches)))


def _vector(case: Case, dialect: Dialect, answered: list[tuple[Check, Ruling]]) -> Vector:
    first, first_ruling = answered[0]
    starts = tuple(check.subject.start for check, _ in answered)
    results = [_compared(check.wanted(ruling.answer), first.groups) for check, ruling in answered]
    return Vector(
        dialect=dialect.name,
        pattern=case.pattern,
        flags=case.flags,
        mode=case.mode,
        operation=UNSET if case.operation == "search" else case.operation,
        subjects=tuple(check.subject.text for check, _ in answered),
        starts=starts if any(starts) else UNSET,
        expect="error" if first.expect == "error" else results,
        groups=first.groups or UNSET,
        origin=case.id,
        report=case.link or UNSET,
        open_points=first_ruling.open_points or UNSET,
    )
