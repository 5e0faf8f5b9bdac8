"""The operations beyond a search. Each wraps a search's program in one that fills in the `details`."""

from dataclasses import replace

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Operation
from regexam.reference_engine.program import Program
from regexam.reference_engine.syntax import load

# Each is called with a search's program and the dialect.
_WRAPPERS: dict[Operation, str] = {
    "all": "reference_engine.operations.series:Series",
    "partial": "reference_engine.operations.partial:Partial",
    "mark": "reference_engine.operations.marks:Marks",
    "groups": "reference_engine.operations.names:GroupsByName",
    "names": "reference_engine.operations.names:NameTable",
}


def for_operation(search: Program, dialect: Dialect, operation: Operation) -> Program:
    """The operation counts among the pattern's features, so a dialect file can list it."""
    program: Program = load(_WRAPPERS[operation])(search, dialect)
    pattern = program.pattern
    program.pattern = replace(pattern, notes={**pattern.notes, (f"operation-{operation}", 0): 0})
    return program
