"""Infers an engine's dialect and writes its file, for `identify` and for an `audit` with no dialect."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from pathlib import Path

from regexam.conformance.cases import load_corpus
from regexam.conformance.engines.engine import DEFAULT_TIMEOUT, Engine
from regexam.conformance.files.dialects import dialect_yaml, load_dialect
from regexam.conformance.files.disk import write_atomically
from regexam.conformance.notes import note
from regexam.fuzz.findings import Example
from regexam.fuzz.identify import identification
from regexam.fuzz.identify.identification import Identification
from regexam.library.arguments import EngineName, PathName, spec_of
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.rule import RuleValue
from regexam.reports.terminal.identification import gist
from regexam.reports.text import visible


@dataclass(frozen=True)
class Identified:
    """A dialect, as inferred from an engine's answers."""

    engine: str
    extends: str
    rules: Mapping[str, RuleValue]
    lacks: tuple[str, ...]
    differs: tuple[str, ...]
    #: The answers that none of the above explains.
    unexplained: tuple[Example, ...]
    _found: Identification = field(repr=False, compare=False)
    _summary: str = field(repr=False, compare=False)

    def save(self, path: PathName) -> None:
        """Writes the dialect file."""
        write_atomically(Path(path), dialect_yaml(self._found.as_dialect(Path(path).stem, self._summary)))


def identify(
    engine: EngineName, *, extends: str | None = None, timeout: float = DEFAULT_TIMEOUT
) -> Identified:
    """Infers an engine's dialect, as `regexam identify` does. It writes no file."""
    among = () if extends is None else [dialect_named(extends)]
    with Engine(spec_of(engine), timeout=timeout) as running:
        return _identified(running, among)


def details(identified: Identified) -> Identification:
    """For the command, which shows more than the public attributes hold."""
    return identified._found


def _identified(engine: Engine, among: Sequence[Dialect] = ()) -> Identified:
    found = identification.identify(partial(engine.ask, one_fault_a_pattern=True), load_corpus(), among)
    unexplained = tuple(each for examples in found.unexplained.values() for each in examples)
    features = tuple(found.lacks), tuple(found.differs)
    return Identified(
        engine.name, found.base.name, found.rules, *features, unexplained, found, _summary(engine)
    )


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
    note(f"{name} names no dialect, so its dialect is being inferred")
    identified = _identified(engine)
    identified.save(path)
    return load_dialect(path), f"{gist(engine.name, details(identified))} Edit {path} to correct that."


def _summary(engine: Engine) -> str:
    return f"Inferred from the answers of {f'{engine.name} {engine.version}'.strip()}."
