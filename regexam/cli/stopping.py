"""After a command that gave no results, the reports of an earlier run must not pass for its own."""

import os
from contextlib import suppress
from pathlib import Path

from regexam.cli.settings import Settings, load_settings
from regexam.conformance.errors import InputError

_PUBLISHING = ("audit", "check", "fuzz", "report", "triage")


def mark_reports(arguments: list[str], problem: str) -> None:
    if arguments and arguments[0] in _PUBLISHING and os.path.isdir(out := _output_folder(arguments)):  # noqa: PTH112 - it never raises
        from regexam.reports.publish import publish_stop

        publish_stop(arguments[0], problem, out)


def _output_folder(arguments: list[str]) -> Path:
    """From the words themselves, since the command line may be what is wrong."""
    out = Settings().out
    with suppress(InputError):
        out = load_settings().out
    for word, following in zip(arguments, [*arguments[1:], ""], strict=True):
        name, equals, value = word.partition("=")
        if name == "--out":
            out = Path(value if equals else following)
    return out
