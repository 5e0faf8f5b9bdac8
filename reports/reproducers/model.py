"""What a reproducer is, and what the writers of programs share."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from regexam.conformance.engines.adapters.base import most_matches
from regexam.conformance.engines.offsets import to_units
from regexam.conformance.engines.protocol import IMPOSSIBLE_OFFSET, OffsetUnit
from regexam.conformance.engines.spec import Spec
from regexam.conformance.questions import StoredAnswer, details_of
from regexam.conformance.results import Failure
from regexam.fuzz.findings import Finding
from regexam.reference_engine.flags import Operation
from regexam.reference_engine.tree import Span

WrongAnswer = Failure | Finding
_STRAY_OFFSET = re.compile(rf"{IMPOSSIBLE_OFFSET}: (-?\d+ in a pattern of length \d+)")
_UNSAFE = re.compile(r"[^A-Za-z0-9_ .,:=+!-]")


class Reproducer(NamedTuple):
    """`command` runs the `source` once it is saved as `filename`. `language` names a Markdown fence."""

    filename: str
    language: str
    command: str
    source: str


Writer = Callable[[WrongAnswer, Spec], Reproducer]


class InexpressibleError(ValueError):
    """The tool cannot ask this question, so the engine only shares a built-in one's name."""


def constants(wrong: WrongAnswer, *tables: Mapping[str, str]) -> list[list[str]]:
    """For each table, its spellings of the question's flags. An empty one asks for the default."""
    if not all(any(flag in table for table in tables) for flag in wrong.flags):
        raise InexpressibleError
    return [[table[flag] for flag in wrong.flags if table.get(flag)] for table in tables]


def offset_in(unit: OffsetUnit, wrong: WrongAnswer, position: int) -> int:
    return position if wrong.mode == "bytes" else to_units(wrong.subject, position, unit)


def require_operation(wrong: WrongAnswer, *operations: Operation) -> None:
    """`operations` are those that the program can show, beside the search."""
    if wrong.operation not in ("search", *operations):
        raise InexpressibleError


def names_in(wrong: WrongAnswer) -> list[str]:
    """What to fetch from an engine that lists no names."""
    return sorted({name for each in (wrong.expected, wrong.actual) for name, _ in details_of(each).named})


def answer_line(answer: StoredAnswer, wrong: WrongAnswer, unit: OffsetUnit) -> str:
    """As every program prints it: `0:0-3 2:1-2` for the groups that are set, then what else is asked."""
    if isinstance(answer, str):
        offset = answer == "crash" and _STRAY_OFFSET.match(wrong.message)
        return f"error at offset {offset[1]}" if offset else answer

    def span_text(span: Span) -> str:
        return f"{offset_in(unit, wrong, span[0])}-{offset_in(unit, wrong, span[1])}"

    details = details_of(answer)
    words = [
        " ".join(f"{group}:{span_text(span)}" for group, span in enumerate(spans) if span)
        for spans in details.matches
    ]
    if wrong.operation == "all":
        return " ; ".join([*words, f"{len(words)} found"])
    words = words or [f"partial {span_text(details.partial)}" if details.partial else "no match"]
    words += [] if details.mark is None else [f'mark "{_spelt(details.mark)}"']
    words += [] if details.groups is None else [f"groups {details.groups}"]
    words += (f'name {_spelt(name)} "{_spelt(text)}"' for name, text in details.named)
    words += (f"name {_spelt(name)} {number}" for name, numbers in details.names for number in numbers)
    return " ".join(words)


def _spelt(text: str) -> str:
    """So that it can end no comment, in any language."""
    return _UNSAFE.sub(lambda found: f"<U+{ord(found[0]):04X}>", text)


def program(template: str, wrong: WrongAnswer, unit: OffsetUnit, **values: object) -> str:
    """The `values` are source code already, or numbers."""
    return (
        _templates()
        .get_template(f"{template}.j2")
        .render(
            wanted=answer_line(wrong.expected, wrong, unit),
            actual=answer_line(wrong.actual, wrong, unit),
            start=offset_in(unit, wrong, wrong.start),
            is_text=wrong.mode == "text",
            operation=wrong.operation,
            most_matches=most_matches(wrong.subject.encode(errors="replace")),
            **values,
        )
    )


@cache
def _templates() -> Environment:
    return Environment(
        loader=PackageLoader("regexam.reports.reproducers"),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
