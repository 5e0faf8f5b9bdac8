"""Vectors: one JSON object a line, with a pattern, its subjects and their answers as spans."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Annotated, Literal

import msgspec
from msgspec import UNSET, Meta, Struct, UnsetType

from regexam.conformance.cases.loading import MAX_ID_LENGTH
from regexam.conformance.cases.model import Case, Check
from regexam.conformance.dialect_files import DIALECT_NAMES
from regexam.conformance.exchange.source import Source, character_offset, character_span, within_limit
from regexam.conformance.exchange.tally import NotCarriedError, Tally
from regexam.conformance.files import Problems
from regexam.conformance.oracle import Ruling, rule_on_request
from regexam.conformance.questions import Subject, match_answer
from regexam.reference_engine.dialect import Dialect, did_you_mean
from regexam.reference_engine.flags import FLAGS, NEWLINE_FLAGS, Mode
from regexam.reference_engine.program import Spans

SIGNATURE = re.compile(r'\A[\s[]*\{\s*"')


class Vector(Struct, kw_only=True):
    dialect: str = ""
    pattern: str
    flags: tuple[str, ...] | str = ()
    mode: Mode = "text"
    subjects: tuple[str, ...] = ()
    starts: tuple[int, ...] | UnsetType | None = UNSET
    expect: list[Spans | None] | Literal["error"]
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
        with source.tally.attempt(source.place(number), len(vector.subjects) or 1):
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
    for text in (vector.pattern, *vector.subjects):
        if max(within_limit(text), default="") > "\xff" and vector.mode == "bytes":
            raise NotCarriedError("a character above U+00FF in bytes mode")
    return Case(
        id=id,
        pattern=vector.pattern,
        flags=tuple(sorted(flags)),
        mode=vector.mode,
        dialects=(dialect,) if dialect else (),
        checks=tuple(_checks(vector)),
        link=vector.report or "",
    )


def _checks(vector: Vector) -> Iterator[Check]:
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
        elif (result := vector.expect[index]) is None:
            yield Check(subject, None)
        elif not result or result[0] is None:
            raise NotCarriedError("a match without a group 0")
        else:
            spans = match_answer(span and character_span(text, *span, "bytes") for span in result[:groups])
            yield Check(subject, spans, groups)


def write(cases: Iterable[Case], dialect: Dialect, tally: Tally) -> Iterator[str]:
    for case in cases:
        answered = []
        for check, ruling in zip(case.checks, rule_on_request(case.request, dialect), strict=True):
            with tally.attempt(case.id):
                _require_spans(check, ruling)
                answered.append((check, ruling))
        for _, alike in groupby(answered, lambda pair: (pair[0].groups, pair[1].open_points)):
            yield msgspec.json.encode(_vector(case, dialect, list(alike))).decode()


def _require_spans(check: Check, ruling: Ruling) -> None:
    groups = check.expect if isinstance(check.expect, tuple) else ()
    if ... in groups:
        raise NotCarriedError("a group that is not compared, before one that is")
    if any(map(check.is_ambiguous, groups)) and not check.accepts(ruling.answer):
        raise NotCarriedError("a group without 'at', whose offset the reference cannot supply")


def _vector(case: Case, dialect: Dialect, answered: list[tuple[Check, Ruling]]) -> Vector:
    first, first_ruling = answered[0]
    starts = tuple(check.subject.start for check, _ in answered)
    wanted = [check.wanted(ruling.answer) for check, ruling in answered]
    results = [each[: first.groups] if isinstance(each, tuple) else None for each in wanted]
    return Vector(
        dialect=dialect.name,
        pattern=case.pattern,
        flags=case.flags,
        mode=case.mode,
        subjects=tuple(check.subject.text for check, _ in answered),
        starts=starts if any(starts) else UNSET,
        expect="error" if first.expect == "error" else [each and match_answer(each) for each in results],
        groups=first.groups or UNSET,
        origin=case.id,
        report=case.link or UNSET,
        open_points=first_ruling.open_points or UNSET,
    )
