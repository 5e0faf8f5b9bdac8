"""The clause catalogue: each statement of each document, with a stable id."""

from dataclasses import astuple, dataclass
from functools import cache

from regexam.conformance.files.corpus_cache import PACKAGE, cached_rows
from regexam.conformance.files.disk import Problems, yaml_files
from regexam.conformance.files.yaml_nodes import Mapping
from regexam.conformance.files.yaml_reader import YamlReader

CORPUS = PACKAGE / "cases"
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
def load_clauses() -> dict[str, Clause]:
    """By id, in the order of the documents' text."""
    rows = cached_rows("clauses", lambda: [astuple(clause) for clause in _read_catalogue()])
    return {row[0]: Clause(*row) for row in rows}


def _read_catalogue() -> list[Clause]:
    problems = Problems()
    clauses = [clause for path in yaml_files(CATALOGUE) for clause in _read(YamlReader(path, problems))]
    problems.raise_any()
    return sorted(clauses, key=lambda clause: (clause.document, clause.position))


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
