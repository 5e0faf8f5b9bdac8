"""The end of an import or an export: the text to its place, and the account to standard error."""

import sys
from collections.abc import Iterable
from pathlib import Path

from regexam.conformance.errors import ExitStatus, InputError
from regexam.conformance.exchange.account import Account
from regexam.conformance.files.disk import real_path, write_atomically
from regexam.reports.text import visible


def deliver(text: str, account: Account, output: Path | None, inputs: Iterable[Path]) -> ExitStatus:
    summary = "\n".join(map(visible, account.summary()))
    if not account.carried:
        raise InputError(summary)
    if output and real_path(output) in map(real_path, inputs):
        raise InputError(f"{output} is also an input; choose another --output")
    emit(text, output)
    print(summary, file=sys.stderr)
    return ExitStatus.NOTHING_NEW


def emit(text: str, output: Path | None) -> None:
    if output:
        write_atomically(output, text)
    else:
        # UTF-8 whatever the locale. Buffered even under `python -u`, where a short write would go unnoticed.
        with open(sys.stdout.fileno(), "wb", closefd=False) as stream:
            stream.write(text.encode())
