"""Writes cases in the form that `load_cases` reads."""

from collections.abc import Iterable, Iterator

from regexam.conformance.cases.model import Case, Check, Group
from regexam.conformance.files.yaml_reader import FORMAT
from regexam.conformance.files.yaml_writer import Value, inline, quoted
from regexam.reference_engine.flags import Operation

_LONGEST_GROUP_SHOWN = 80


def cases_yaml(cases: Iterable[Case]) -> str:
    cases = list(cases)
    lines = [f"format: {FORMAT}"]
    shared: dict[str, Value] = {}
    if len({case.dialects for case in cases}) == 1 and cases[0].dialects:
        shared["dialects"] = cases[0].dialects
    if {case.mode for case in cases} == {"bytes"}:
        shared["mode"] = "bytes"
    lines += [f"{key}: {inline(value)}" for key, value in shared.items()]
    lines.append("cases:")
    for case in cases:
        lines += case_lines(case, shared)
    return "\n".join(lines) + "\n"


def case_lines(case: Case, shared: dict[str, Value]) -> Iterator[str]:
    yield f"  - id: {inline(case.id)}"
    optional: dict[str, Value] = {
        "dialects": case.dialects,
        "clauses": case.clauses,
        "rules": case.rules,
        "note": case.note,
        "link": case.link,
        "mode": case.mode if case.mode == "bytes" else "",
        "flags": case.flags,
        "operation": "" if case.operation == "search" else case.operation,
    }
    yield from (
        f"    {key}: {inline(value)}" for key, value in optional.items() if value and key not in shared
    )
    yield f"    pattern: {quoted(case.pattern)}"
    if len(case.checks) == 1:
        yield from (
            f"    {key}: {inline(value)}"
            for key, value in _check_fields(case.checks[0], case.operation).items()
        )
    else:
        yield "    subjects:"
        yield from (f"      - {inline(_check_fields(check, case.operation))}" for check in case.checks)


def _check_fields(check: Check, operation: Operation) -> dict[str, Value]:
    fields: dict[str, Value] = {}
    if check.subject.text or check.expect != "error":
        fields["subject"] = check.subject.text
    if check.subject.start:
        fields["start"] = check.subject.start
    fields["expect"] = _expectation(check, operation)
    if check.groups is not None:
        fields["groups"] = check.groups
    return fields


def _expectation(check: Check, operation: Operation) -> Value:
    matches: list[Value] = [[_group_value(group, check) for group in groups] for groups in check.matches]
    details = check.details
    values: dict[str, Value] = {
        "match": matches[0] if matches else None,
        "partial": details.partial and check.subject.text[details.partial[0] :],
        "mark": details.mark,
        "groups": details.groups,
        "named": dict(details.named) or None,
        "names": dict(details.names) or None,
    }
    given = {key: value for key, value in values.items() if value is not None}
    if given.keys() - {"match"}:
        return given
    if matches:
        return matches if operation == "all" else matches[0]
    return "error" if check.expect == "error" else "no-match"


def _group_value(group: Group, check: Check) -> Value:
    if group is ...:
        return {"any": True}
    if group is None or isinstance(group, str):
        return group
    start, end = group
    if not 0 <= end - start <= _LONGEST_GROUP_SHOWN:
        return {"span": group}
    text = check.subject.text[start:end]
    return {"at": start, "text": text} if check.is_ambiguous(text) else text
