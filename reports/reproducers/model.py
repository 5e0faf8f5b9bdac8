"""What a reproducer is, and what the writers of programs share."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from regexam.conformance.engines.offsets import to_units
from regexam.conformance.engines.protocol import OffsetUnit
from regexam.conformance.engines.spec import Spec
from regexam.conformance.questions import StoredAnswer, details_of
from regexam.conformance.results import Failure
from regexam.fuzz.findings import Finding

WrongAnswer = Failure | Finding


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


def answer_line(answer: StoredAnswer, wrong: WrongAnswer, unit: OffsetUnit) -> str:
    """As every program prints it: `0:0-3 2:1-2` for the groups that are set."""
    if answer is None or isinstance(answer, str):
        return answer or "no match"
    return " ".join(
        f"{group}:{offset_in(unit, wrong, span[0])}-{offset_in(unit, wrong, span[1])}"
        for group, span in enumerate(details_of(answer).matches[0])
        if span
    )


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
