"""Recognises another suite's files and reads them as cases."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from regexam.conformance.cases.model import Case
from regexam.conformance.errors import InputError
from regexam.conformance.exchange import att, oniguruma_c, pcre2test_output, vectors
from regexam.conformance.exchange.account import Account
from regexam.conformance.exchange.source import Source, bytes_as_characters
from regexam.conformance.files.disk import read_text

# In the order in which they are tried on a file's text.
FORMATS = {
    "vectors": (vectors.SIGNATURE, vectors.read),
    "pcre2test": (pcre2test_output.SIGNATURE, pcre2test_output.read),
    "oniguruma": (oniguruma_c.SIGNATURE, oniguruma_c.read),
    "att": (att.SIGNATURE, att.read),
}


def import_suites(paths: Iterable[Path], format: str | None, account: Account) -> list[Case]:
    cases: list[Case] = []
    for path in paths:
        source = Source(path, bytes_as_characters(read_text(path, keep_bytes=True)), account)
        _, read = FORMATS[format or _recognised(source)]
        before = account.total
        cases += read(source)
        if account.total == before:
            raise InputError(f"{path} holds no test in this format; name its format with --format")
    return _with_unique_ids(cases)


def _recognised(source: Source) -> str:
    if not source.data.strip():
        raise InputError(f"{source.path}:1: the file is empty")
    for name, (signature, _) in FORMATS.items():
        if signature.search(source.data):
            return name
    raise InputError(
        f"{source.path} is not vectors, pcre2test output, Oniguruma's C tests or an AT&T .dat file; "
        "if it is pcre2test input, run pcre2test on it and import the output"
    )


def _with_unique_ids(cases: list[Case]) -> list[Case]:
    taken = {case.id for case in cases}
    uses: Counter[str] = Counter()
    unique = []
    for case in cases:
        uses[case.id] += 1
        while uses[case.id] > 1 and f"{case.id}-{uses[case.id]}" in taken:
            uses[case.id] += 1
        unique.append(case if uses[case.id] == 1 else replace(case, id=f"{case.id}-{uses[case.id]}"))
    return unique
