"""The clause catalogue: each statement of each document, with a stable id."""

from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path

from regexam.conformance.files import Problems, yaml_files
from regexam.conformance.yaml_nodes import Mapping
from regexam.conformance.yaml_reader import YamlReader

CORPUS = Path(str(files("regexam"))) / "cases"
CATALOGUE = CORPUS / "clauses"


@dataclass(frozen=True, slots=True)
class Clause:
    """`position` is the section's place in the document. `untestable` says why no case can ask it."""

    id: str
    document: str
    section: str
    position: int
    says: str
    erratum: str = ""
    untestable: str = ""


def document_of(clause_id: str) -> str:
    return clause_id.partition("/")[0]


@cache
def load_clauses(catalogue: Path = CATALOGUE) -> dict[str, Clause]:
    """By id, in the order of the documents' text."""
    problems = Problems()
    clauses = [clause for path in yaml_files(catalogue) for clause in _read(YamlReader(path, problems))]
    problems.raise_any()
    clauses.sort(key=lambda clause: (clause.document, clause.position))
    return {clause.id: clause for clause in clauses}


def _read(reader: YamlReader) -> list[Clause]:
    document = reader.path.parent.name
    clauses = []
    for fields in reader.documents("clause", ("section", "position", "clauses"), "clauses"):
        section = reader.text(fields.get("section"), "section") or reader.path.stem
        position = reader.number(fields.get("position"), "position")
        for key, (_, node) in reader.entries(fields["clauses"], "clauses").items():
            keys = ("says", "erratum", "untestable")
            parts = (
                reader.fields(node, "a clause", keys, "says") if isinstance(node, Mapping) else {"says": node}
            )
            texts = [reader.text(parts.get(name), name) for name in keys]
            clauses.append(
                Clause(f"{document}/{reader.path.stem}.{key}", document, section, position, *texts)
            )
    return clauses
