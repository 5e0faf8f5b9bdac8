"""The findings and failures of a run, as the page's scripts list them."""

from collections import Counter

from msgspec import Struct

from regexam.conformance.clauses import load_clauses
from regexam.conformance.gate.old_build import BOTH_WRONG
from regexam.conformance.results import Failure
from regexam.fuzz.triage.grouping import precedence
from regexam.reports.changes import Change, Changes, Key, finding_key
from regexam.reports.reproducers import WrongAnswer, reproducer_for
from regexam.reports.reproducers.bug_report import bug_report
from regexam.reports.run import Run
from regexam.reports.text import erratum_for, symptom


class Entry(Struct):
    """`kind` is a verdict or "case". `source` and `markdown` are numbers of lines, which many share."""

    anchor: str
    kind: str
    standing: str
    engine: str
    version: str
    dialect: str
    symptom: str
    wrong: WrongAnswer
    filename: str
    command: str
    source: list[int]
    markdown: list[int]
    # By clause, an erratum that bears on this engine's dialect.
    errata: dict[str, str]


class Entries:
    """News first, then what is known, then what an earlier run had."""

    def __init__(self, run: Run, changes: Changes | None) -> None:
        self.listed: list[Entry] = []
        self.lines: dict[str, int] = {}
        # By id, what each cited clause says.
        self.clauses: dict[str, str] = {}
        self._anchors: Counter[str] = Counter()
        for finding in sorted(run.findings, key=precedence):
            key = finding_key(finding)
            self._add(finding, key, finding.version, changes.findings[key] if changes else None)
        for check in run.checks:
            for failure in check.failures:
                key = check.engine, check.dialect, failure.id
                self._add(failure, key, check.version, changes.cases[key] if changes else None)
        self.listed.sort(key=lambda entry: (entry.wrong.standing == "known", entry.kind == "unspecified"))
        for gone in changes.gone if changes else ():
            self._add(gone.wrong, gone.key, gone.version, gone.change)

    def _add(self, wrong: WrongAnswer, key: Key, version: str, change: Change | None) -> None:
        engine, dialect, id = key
        reproducer = reproducer_for(wrong, engine, dialect)
        entry = Entry(
            anchor=self._anchor(f"{engine}/{id}"),
            kind="case" if isinstance(wrong, Failure) else wrong.verdict,
            standing=_standing(wrong, change),
            engine=engine,
            version=version,
            dialect=dialect,
            symptom=symptom(wrong),
            wrong=wrong,
            filename=reproducer.filename,
            command=reproducer.command,
            source=self._numbered(reproducer.source),
            markdown=self._numbered(bug_report(wrong, engine, version, dialect, reproducer)),
            errata={},
        )
        self.listed.append(entry)
        for clause_id in wrong.clauses if isinstance(wrong, Failure) else ():
            if clause := load_clauses().get(clause_id):
                self.clauses[clause_id] = clause.says
                if erratum := erratum_for(clause, dialect):
                    entry.errata[clause_id] = erratum

    def _anchor(self, name: str) -> str:
        self._anchors[name] += 1
        return name if self._anchors[name] == 1 else f"{name}/{self._anchors[name]}"

    def _numbered(self, text: str) -> list[int]:
        return [self.lines.setdefault(line, len(self.lines)) for line in text.split("\n")]


def _standing(wrong: WrongAnswer, change: Change | None) -> str:
    """What the baseline accepts is never called new."""
    if wrong.reason == BOTH_WRONG:
        return "in both builds"
    is_accepted = wrong.standing == "known" and change in ("new", "changed")
    return wrong.standing if change is None or is_accepted else change
