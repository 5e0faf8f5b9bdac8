"""Engines against documents, as a tree of sections, clauses and cases."""

from typing import NamedTuple

from msgspec import Struct

from regexam.conformance.cases import load_corpus
from regexam.conformance.clauses import document_of, load_clauses
from regexam.conformance.results import CaseResult
from regexam.reports.summary import Tested
from regexam.reports.text import shortened, visible

# A case's result in one column is a letter, here from best to worst: not run, pass, left open,
# unsupported, limit, known failure, failure.
_LETTERS = ".poulkf"
_LETTER_OF_STATUS = {"pass": "p", "unspecified": "o", "unsupported": "u", "limit": "l", "fail": "f"}
_LONGEST_PATTERN = 60


class Branch(Struct, omit_defaults=True):
    """A document, a section or a clause. Only the last level has `cases`, which are indexes."""

    label: str
    says: str = ""
    erratum: str = ""
    untestable: str = ""
    branches: list["Branch"] = []
    cases: list[int] = []


class Row(NamedTuple):
    id: str
    pattern: str
    letters: str
    # By column, why the case was not judged.
    messages: dict[int, str]


class Matrix(Struct):
    columns: list[tuple[str, str, list[str]]]
    rows: list[Row]
    documents: list[Branch]


def matrix(tested: list[Tested]) -> Matrix:
    results: dict[str, CaseResult] = {}
    letters: dict[str, list[str]] = {}
    messages: dict[str, dict[int, str]] = {}
    for column, each in enumerate(tested):
        for check in each.checks:
            known = {failure.id for failure in check.failures if failure.standing == "known"}
            for result in check.cases:
                if result.id not in results:
                    results[result.id], letters[result.id] = result, ["."] * len(tested)
                letter, row = (
                    "k" if result.id in known else _LETTER_OF_STATUS[result.status],
                    letters[result.id],
                )
                row[column] = max(row[column], letter, key=_LETTERS.index)
                if result.message:
                    messages.setdefault(result.id, {})[column] = result.message
    patterns = _corpus_patterns(results)
    return Matrix(
        [(each.engine, each.version, each.dialects) for each in tested],
        [Row(id, patterns.get(id, ""), "".join(letters[id]), messages.get(id, {})) for id in results],
        _documents(list(results.values())),
    )


def _corpus_patterns(results: dict[str, CaseResult]) -> dict[str, str]:
    """A saved run has the patterns of its failures only. A user's case may share an id with one of ours."""
    if not any(result.clauses for result in results.values()):
        return {}
    return {
        case.id: visible(shortened(case.pattern, _LONGEST_PATTERN), case.mode)
        for case in load_corpus()
        if case.clauses and case.id in results and results[case.id].clauses == case.clauses
    }


def _documents(results: list[CaseResult]) -> list[Branch]:
    citing: dict[str, list[int]] = {}
    for index, result in enumerate(results):
        for id in result.clauses:
            citing.setdefault(id, []).append(index)
    catalogue = load_clauses() if citing else {}
    sections: dict[str, dict[str, Branch]] = {document_of(id): {} for id in catalogue if id in citing}
    for clause in catalogue.values():
        if clause.document in sections and (clause.id in citing or clause.untestable):
            section = sections[clause.document].setdefault(clause.section, Branch(clause.section))
            cases = citing.get(clause.id, [])
            section.branches.append(
                Branch(clause.id, clause.says, clause.erratum, clause.untestable, cases=cases)
            )
    documents = [Branch(name, branches=list(found.values())) for name, found in sections.items()]
    if foreign := [Branch(id, cases=cases) for id, cases in citing.items() if id not in catalogue]:
        documents.append(Branch("Other clauses", branches=foreign))
    if uncited := [index for index, result in enumerate(results) if not result.clauses]:
        documents.append(Branch("Cases that cite no clause", cases=uncited))
    return documents
