"""Results and progress on a terminal, or on whatever stands in for one."""

import os
import sys
from collections.abc import Iterable

import click

from regexam.reports.text import visible


def print_lines(lines: Iterable[str]) -> None:
    """Colours are dropped under NO_COLOR, and when the output is no terminal."""
    text = "".join(f"{line}\n" for line in lines)
    click.echo(text, nl=False, color=False if os.environ.get("NO_COLOR") else None)


def print_engine_faults(reasons: Iterable[str]) -> None:
    """A reason may quote several lines that an engine wrote."""
    for reason in reasons:
        print("regexam:", "\n".join(map(visible, reason.split("\n"))), file=sys.stderr)


def status_heading(is_green: bool, engine: str, version: str, dialect: str, judged: str) -> str:
    word = click.style("ok" if is_green else "FAILED", fg="green" if is_green else "red", bold=True)
    return f"{word} {visible(' '.join(filter(None, (engine, version, 'as', dialect))))}, {judged}"
