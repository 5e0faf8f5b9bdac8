"""Patterns, subjects, answers and engines' messages as plain text that nothing can mistake for control."""

import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from regexam.conformance.clauses import Clause, load_clauses
from regexam.conformance.engines.protocol import IMPOSSIBLE_OFFSET
from regexam.conformance.engines.sanitizer_reports import is_report
from regexam.conformance.gate.old_build import BOTH_WRONG
from regexam.conformance.questions import Question, StoredAnswer, details_of, settings_of, whole_matches
from regexam.conformance.results import CheckRun, Failure
from regexam.fuzz.findings import Example, Finding
from regexam.reference_engine.flags import OPERATIONS, Mode
from regexam.reference_engine.program import Details, Spans
from regexam.reference_engine.tree import Span

FIXED = "the baseline lists it, and it no longer fails"
UNANSWERED = "the baseline lists a wrong answer, and now the engine gives none"
EVIDENCE = {
    "same-question": "the baseline has the same answer to the same question",
    "rule": "a rule that the baseline lists gives that very answer",
    "cut-down": "cut down, it is a question that the baseline has, with the same answer",
    "format-1": "it is grouped with a finding of a baseline in format 1",
}

_SHORT_ESCAPES = {"\n": r"\n", "\r": r"\r", "\t": r"\t"}
_ANSWER_WORDS = {None: "no match", "error": "pattern rejected"}
_OTHERWISE = {
    "mark": "gives the wrong mark",
    "groups": "counts or fetches groups wrongly",
    "names": "lists its names wrongly",
}
_MOST_GROUPS_SHOWN = 20
_LONGEST_GROUP = 40
_LONGEST_IN_LINE = 36
_LONGEST_LINE = 400
_LAST_LINES_SHOWN = 6


def visible(text: str, mode: Mode = "text") -> str:
    """Escapes what is invisible, combines with its neighbour or controls a terminal; and bytes above 127."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(char if _shows(char, mode) else _escape(char) for char in text)


def _shows(char: str, mode: Mode) -> bool:
    return char.isprintable() and (
        char.isascii() or (mode == "text" and unicodedata.category(char)[0] != "M")
    )


def _escape(char: str) -> str:
    code = ord(char)
    return _SHORT_ESCAPES.get(char) or (f"\\x{code:02X}" if code <= 0xFF else f"\\u{{{code:04X}}}")


def shortened(text: str, longest: int) -> str:
    if len(text) <= longest:
        return text
    kept = longest // 2
    return f"{text[:kept]}[... {len(text) - 2 * kept:,} more ...]{text[-kept:]}"


def quoted(text: str, mode: Mode = "text", longest: int = _LONGEST_LINE) -> str:
    """A subject as a string literal, in which a backslash always starts an escape."""
    return '"' + visible(shortened(text, longest).replace("\\", "\\\\").replace('"', '\\"'), mode) + '"'


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"


def some_of(ids: Sequence[str], most: int = 8) -> str:
    shown = ", ".join(shortened(id, _LONGEST_GROUP) for id in ids[:most])
    return f"{shown} and {len(ids) - most:,} more" if len(ids) > most else shown


def span_text(span: Span | None, subject: str, mode: Mode = "text") -> str:
    if span is None:
        return "unset"
    return f"{span[0]}-{span[1]} {quoted(subject[span[0] : span[1]], mode, _LONGEST_GROUP)}"


def question_lines(question: Question) -> list[str]:
    pattern, flags, mode, subject, start, operation = question
    asked = [] if operation == "search" else [f"asked    {operation}: {OPERATIONS[operation]}"]
    shown = visible(shortened(pattern, _LONGEST_LINE), mode)
    return [
        f"pattern  {shown}"
        if shown and shown == shown.strip()
        else f"pattern  /{shown}/ (between the slashes)",
        f"flags    {' '.join(flags) or 'none'}{', in bytes mode' if mode == 'bytes' else ''}",
        *asked,
        f"subject  {quoted(subject, mode)}{f' from offset {start}' if start else ''}",
    ]


def comparison_lines(expected: StoredAnswer, actual: StoredAnswer, subject: str, mode: Mode) -> list[str]:
    """A table of the wanted and the actual span of each group, with those that differ marked."""
    rows = [("", "wanted", "actual"), *_comparison_rows(expected, actual, subject, mode)]
    if len(rows) > _MOST_GROUPS_SHOWN:
        rows = [
            *rows[:2],
            *[row for row in rows[2:] if row[1] != row[2]][:_MOST_GROUPS_SHOWN],
            ("...", "", ""),
        ]
    width = max(len(row[1]) for row in rows)
    both_match = all(isinstance(each, tuple | Details) for each in (expected, actual))
    label_width = max(8, *(len(row[0]) for row in rows))
    lines = []
    for label, wanted, got in rows:
        mark = "<- differs" if both_match and label and wanted != got else ""
        lines.append(f"{label:<{label_width}} {wanted:<{width}}  {got}  {mark}".rstrip())
    return lines


def _comparison_rows(
    expected: StoredAnswer, actual: StoredAnswer, subject: str, mode: Mode
) -> Iterator[tuple[str, str, str]]:
    if isinstance(expected, Details) or isinstance(actual, Details):
        ours, theirs = (detail_rows(each, subject, mode) for each in (expected, actual))
        labels = ours | theirs
        for label in labels:
            shown = "match" if label == "match 1" and "match 2" not in labels else label
            yield shown, ours.get(label, "none"), theirs.get(label, "none")
        return

    def column(answer: Spans | str | None) -> list[str]:
        if answer is None or isinstance(answer, str):
            return [_ANSWER_WORDS.get(answer, str(answer))]
        return [span_text(span, subject, mode) for span in answer]

    wanted_filler, actual_filler = ("unset" if isinstance(each, tuple) else "" for each in (expected, actual))
    has_groups = bool(wanted_filler or actual_filler)
    for number, (wanted, got) in enumerate(zip_longest(column(expected), column(actual))):
        yield f"group {number}" if has_groups else "answer", wanted or wanted_filler, got or actual_filler


def detail_rows(answer: StoredAnswer, subject: str, mode: Mode) -> dict[str, str]:
    """By its label, each thing that an operation tells."""
    if isinstance(answer, str):
        return {"match 1": _ANSWER_WORDS.get(answer, answer)}
    details = details_of(answer)
    rows = {"match 1": "no match"}
    for number, (whole, *groups) in enumerate(details.matches, 1):
        spans = ", ".join(
            f"group {n}: {span_text(span, subject, mode)}" for n, span in enumerate(groups, 1) if span
        )
        text = span_text(whole, subject, mode) + (f" ({spans})" if spans else "")
        rows[f"match {number}"] = shortened(text, _LONGEST_LINE)
    if details.partial:
        rows["match 1"] = f"partial {span_text(details.partial, subject, mode)}"
    if details.mark is not None:
        rows["mark"] = quoted(details.mark, mode, _LONGEST_GROUP)
    if details.groups is not None:
        rows["group count"] = str(details.groups)
    told = [(name, quoted(text, mode, _LONGEST_GROUP)) for name, text in details.named]
    told += ((name, f"group {', '.join(map(str, numbers))}") for name, numbers in details.names)
    return rows | {f"name {visible(shortened(name, _LONGEST_GROUP), mode)}": text for name, text in told}


def message_line(label: str, message: str) -> str:
    return f"{label:<8} {visible(shortened(message, _LONGEST_LINE))}"


def engine_lines(message: str) -> list[str]:
    """What an engine said: all of a sanitizer's report, but of a traceback only the first and last lines."""
    lines = message.split("\n") if message else []
    if is_report(message):
        return [
            f"{'' if number else 'engine':<8} {visible(line)}".rstrip() for number, line in enumerate(lines)
        ]
    if len(lines) > _LAST_LINES_SHOWN + 2:
        lines[1:-_LAST_LINES_SHOWN] = ["..."]
    return [message_line("" if number else "engine", line) for number, line in enumerate(lines)]


def example_lines(wrong: Example | Failure) -> list[str]:
    """The question and both answers."""
    answers = comparison_lines(wrong.expected, wrong.actual, wrong.subject, wrong.mode)
    return question_lines(wrong.question) + answers


def symptom(wrong: Example | Failure) -> str:
    """What the engine does with the pattern."""
    wanted, actual = wrong.expected, wrong.actual
    if isinstance(wrong, Finding | Failure) and wrong.message.startswith(IMPOSSIBLE_OFFSET):
        return "is rejected at an impossible offset"
    if isinstance(actual, str):
        return {"crash": "crashes", "hang": "hangs", "error": "is rejected"}.get(actual, "gets no answer")
    if isinstance(wanted, str):
        return "is accepted"
    ours, theirs = details_of(wanted), details_of(actual)
    if ours.partial != theirs.partial:
        return "misses a partial match" if ours.partial and not theirs.partial else "matches partly in error"
    if ours.matches == theirs.matches and wanted != actual:
        return _OTHERWISE.get(wrong.operation, "answers wrongly")
    if wrong.operation == "all" and whole_matches(wanted) != whole_matches(actual):
        return _series_symptom(*(Counter(whole_matches(each)) for each in (wanted, actual)))
    if not theirs.matches:
        return "fails to match"
    if not ours.matches:
        return "matches wrongly"
    return "captures wrongly" if whole_matches(wanted) == whole_matches(actual) else "matches the wrong text"


def _series_symptom(wanted: Counter[Span | None], actual: Counter[Span | None]) -> str:
    if actual < wanted:
        return "finds too few matches"
    return "finds too many matches" if actual > wanted else "finds the wrong matches"


def one_line(wrong: Example | Failure) -> str:
    settings = ", ".join(settings_of(wrong.question))
    text = f"/{visible(shortened(wrong.pattern, _LONGEST_IN_LINE), wrong.mode)}/"
    text += f" ({settings}) {symptom(wrong)}" if settings else f" {symptom(wrong)}"
    if "error" in (wrong.expected, wrong.actual):
        return text
    subject = quoted(wrong.subject, wrong.mode, _LONGEST_IN_LINE // 2)
    start = f" from {wrong.start}" if wrong.start else ""
    return f"{text}{'' if text.endswith('to match') else ' on'} {subject}{start}"


def witness_lines(wrong: Finding | Failure) -> list[str]:
    shown = visible(shortened(wrong.witness, _LONGEST_LINE), wrong.mode)
    return [f"witness  {shown}  means the same, and gets the wanted answer"] if wrong.witness else []


def erratum_for(clause: Clause, dialect: str) -> str:
    """An erratum is about one document and its own release, and says nothing of another engine."""
    return clause.erratum if clause.document in dialect.replace("@", "-").split("-") else ""


def failure_lines(failure: Failure, dialect: str) -> list[str]:
    """The question, both answers, and what the documents say."""
    lines = example_lines(failure) + engine_lines(failure.message) + witness_lines(failure)
    for id in failure.clauses:
        clause = load_clauses().get(id)
        lines.append(message_line("clause", f"{id}: {clause.says}" if clause else id))
        if clause and erratum_for(clause, dialect):
            lines.append(message_line("erratum", clause.erratum))
    if failure.reason:
        lines.append(message_line("known" if failure.reason == BOTH_WRONG else "baseline", failure.reason))
    return lines


def finding_lines(finding: Finding, verbose: bool = False) -> list[str]:
    lines = example_lines(finding) + engine_lines(finding.message) + witness_lines(finding)
    notes = {
        "why": finding.explanation,
        "needs": finding.extent,
        "cured by": ", or ".join(finding.cured_by if verbose else finding.cured_by[:1]),
        "inputs": some_of(finding.inputs, len(finding.inputs)) if verbose else some_of(finding.inputs),
        "known" if finding.reason == BOTH_WRONG else "baseline": finding.reason,
        "known as": "; ".join(EVIDENCE.get(kind, kind) for kind in finding.evidence),
        "changed": f"{counted(finding.regressed, 'question')} had another answer before"
        * bool(finding.regressed),
    }
    lines += (message_line(label, note) for label, note in notes.items() if note)
    if verbose or finding.regressed:
        lines += (message_line("also", example.pattern) for example in finding.examples)
    return lines


def outdated_entries(check: CheckRun) -> dict[str, str]:
    """By case id, why its baseline entry no longer holds."""
    return dict.fromkeys(check.fixed, FIXED) | dict.fromkeys(check.unanswered, UNANSWERED)
