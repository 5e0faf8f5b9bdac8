"""Writes to a terminal, or to whatever stands in for one."""

import os
from collections.abc import Iterable

import click


def print_lines(lines: Iterable[str]) -> None:
    """Colours are dropped under NO_COLOR, and when the output is no terminal."""
    text = "".join(f"{line}\n" for line in lines)
    click.echo(text, nl=False, color=False if os.environ.get("NO_COLOR") else None)
