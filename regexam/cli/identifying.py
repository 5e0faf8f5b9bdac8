"""Infers an engine's dialect and writes its file, for `identify` and for an `audit` with no dialect."""

import sys
from functools import partial
from itertools import count
from pathlib import Path

from regexam.conformance.cases import load_corpus
from regexam.conformance.dialect_files import dialect_yaml, load_dialect
from regexam.conformance.engines.engine import Engine
from regexam.conformance.files import write_atomically
from regexam.fuzz.identify.identification import Identification, identify
from regexam.reference_engine.dialect import Dialect
from regexam.reports.terminal.identification import gist
from regexam.reports.text import visible


def identify_engine(engine: Engine, output: Path, base: Dialect | None = None) -> Identification:
    found = identify(partial(engine.ask, one_fault_a_pattern=True), load_corpus(), [base] if base else ())
    write_atomically(output, dialect_yaml(found.as_dialect(output.stem, _summary(engine))))
    return found


def inferred_dialect(engine: Engine, out: Path) -> tuple[Dialect, str]:
    """With a sentence on where it is. An earlier file is used again, as its user may have edited it."""
    name = visible(engine.name)
    for path in (out / f"dialect{f'-{number}' if number > 1 else ''}.yaml" for number in count(1)):
        if not path.exists():
            break
        if (dialect := load_dialect(path)).summary == _summary(engine):
            return (
                dialect,
                f"{name} was held to {path}, as inferred before. Delete that file to infer it afresh.",
            )
    print(f"{name} names no dialect, so its dialect is being inferred", file=sys.stderr)
    found = identify_engine(engine, path)
    return load_dialect(path), f"{gist(engine.name, found)} Edit {path} to correct that."


def _summary(engine: Engine) -> str:
    return f"Inferred from the answers of {f'{engine.name} {engine.version}'.strip()}."
