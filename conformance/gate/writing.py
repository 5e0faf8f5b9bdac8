"""Rewrites a baseline file: first what people read, and last the codes that only regexam reads."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from regexam.conformance.files.disk import locked, real_path, write_atomically
from regexam.conformance.files.yaml_writer import Value, inline
from regexam.conformance.gate.baseline import FORMAT, Accepted, Baseline, CaseEntry, FindingEntry, Unjudged
from regexam.conformance.gate.reading import BaselineReader, Comments
from regexam.conformance.gate.records import Record

# A longer list of unjudged cases is written as codes, and rarer reasons than these are folded into one.
_MOST_NAMED = 25
_MOST_REASONS = 20
_LONGEST_REASON = 100
_CODES_A_LINE = 12


@contextmanager
def updating_baseline(path: Path) -> Iterator[Baseline]:
    """Gives the file's present entries, and writes them back if they change. Other updates wait."""
    with locked(real_path(path).parent):
        reader = BaselineReader(path) if path.exists() else None
        baseline = reader.baseline if reader else Baseline()
        comments = reader.comments() if reader else {}
        before = list(_lines(baseline, comments))
        yield baseline
        if (after := list(_lines(baseline, comments))) != before or not reader:
            baseline.format = FORMAT
            write_atomically(path, "\n".join(after) + "\n")


def _lines(baseline: Baseline, comments: Comments) -> Iterator[str]:
    engines = {name: each for name, each in sorted(baseline.engines.items()) if each != Accepted()}
    yield from comments.get((), ())
    yield f"format: {FORMAT}"
    yield "engines:" if engines else "engines: {}"
    for engine, accepted in engines.items():
        yield from _indented(comments.get((engine,), ()))
        yield from _indented(_section(inline(engine), _engine_lines(engine, accepted, comments)))


def _engine_lines(engine: str, accepted: Accepted, comments: Comments) -> Iterator[str]:
    def listed(kind: str, entries: Mapping[str, Iterator[str]]) -> Iterator[str]:
        for id in sorted(entries):
            yield from comments.get((engine, kind, id), ())
            yield f"{inline(id)}:"
            yield from _indented(entries[id])

    cases = {id: _case_lines(entry) for id, entry in accepted.cases.items()}
    findings = {id: _finding_lines(entry) for id, entry in accepted.findings.items()}
    campaigns = sorted(accepted.campaigns, key=lambda record: record.series)
    yield from _keys(dialects=accepted.dialects)
    yield from _section("cases", listed("cases", cases))
    yield from _section("findings", listed("findings", findings))
    yield from _section("unjudged", _items(_unjudged_groups(accepted.unjudged)))
    yield from _section("campaigns", _items(map(_campaign_lines, campaigns)))


def _case_lines(entry: CaseEntry) -> Iterator[str]:
    actual = entry.actual or {}
    if actual.keys() == {1}:
        yield f"actual: {actual[1]}"
    else:
        yield from _section("actual", (f"{number}: {answer}" for number, answer in sorted(actual.items())))
    yield from _keys(reason=entry.reason)


def _finding_lines(entry: FindingEntry) -> Iterator[str]:
    if question := entry.question:
        yield f"pattern: {inline(question.pattern)}"
        yield from _keys(flags=question.flags, mode="bytes" if question.mode == "bytes" else "")
        yield from _keys(subject=question.subject, start=question.start)
        yield from _keys(operation="" if question.operation == "search" else question.operation)
    if entry.actual:
        yield f"actual: {entry.actual}"
    yield from _keys(rules=dict(entry.rules), reason=entry.reason)


def _unjudged_groups(unjudged: dict[str, Unjudged]) -> Iterator[Iterable[str]]:
    sizes = Counter((each.status, each.reason[:_LONGEST_REASON]) for each in unjudged.values())
    commonest = sorted(sizes, key=lambda group: (-sizes[group], group))[:_MOST_REASONS]
    groups: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for code, (status, reason, name) in unjudged.items():
        group = status, reason[:_LONGEST_REASON]
        groups[group if group in commonest else (status, "")][code] = name
    for (status, reason), names in sorted(groups.items()):
        named = sorted(filter(None, names.values())) if len(names) <= _MOST_NAMED else []
        yield (
            *_keys(status=status, reason=reason, count=len(names)),
            *_section("cases", (f"- {inline(name)}" for name in named)),
            *_codes("codes", (code for code, name in names.items() if not (named and name))),
        )


def _campaign_lines(record: Record) -> Iterator[str]:
    yield f"seed: {record.seed}"
    yield from _keys(strategy=record.strategy, dialect=record.dialect, inputs=record.inputs)
    if not record.regressions:
        yield "regressions: false"
    yield from _keys(
        patterns=record.patterns,
        wrong=sum(len({one.position for one in sheet.wrong}) for sheet in record.sheets),
        unanswered=sum(len(sheet.unanswered) for sheet in record.sheets),
        flags=record.reach.flags,
        modes=record.reach.modes,
        operations=record.reach.operations,
        excuses=record.excuses,
    )
    yield from _codes("declined", record.reach.declined)
    others: dict[str, set[str]] = defaultdict(set)
    for one in record.others:
        others[one.cause].update(one.codes)
    yield from _section("others", (line for id in sorted(others) for line in _codes(inline(id), others[id])))
    yield from _section("batches", (sheet.line() for sheet in record.sheets), " |")


def _keys(**values: Value) -> Iterator[str]:
    return (f"{key}: {inline(value)}" for key, value in values.items() if value)


def _codes(key: str, codes: Iterable[str]) -> list[str]:
    ordered = sorted(codes)
    rows = (ordered[first : first + _CODES_A_LINE] for first in range(0, len(ordered), _CODES_A_LINE))
    return _section(key, map(" ".join, rows), " |")


def _section(key: str, lines: Iterable[str], style: str = "") -> list[str]:
    body = list(_indented(lines))
    return [f"{key}:{style}", *body] if body else []


def _items(items: Iterable[Iterable[str]]) -> Iterator[str]:
    for first, *rest in items:
        yield f"- {first}"
        yield from _indented(rest)


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)
