"""Reads what `triage` is given: saved results, pairs, case files and lists of patterns."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from regexam.conformance.cases import Case, load_cases
from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.errors import InputError
from regexam.conformance.gate.baseline import Baseline
from regexam.conformance.gate.cases import judge_check
from regexam.conformance.questions import Question
from regexam.fuzz.pattern_files import Pair, holds_cases, is_results_file, load_pairs, read_pattern_list
from regexam.fuzz.triage.grouping import merge_findings
from regexam.fuzz.triage.replay import Work
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.errors import DialectError
from regexam.reports.saved import is_output_folder, load_runs, places_under
from regexam.reports.text import visible


class Origin(NamedTuple):
    """The names that a saved result gives. A file may come from anywhere, so they are only names."""

    engine: str
    dialect: str

    def builtin_engine(self) -> str:
        """The spec, if it can only start one of the built-in engines as it is installed."""
        with suppress(InputError):
            spec = parse_spec(self.engine)
            if spec.kind in BUILTINS and spec.options.keys().isdisjoint(("lib", "name")):
                return str(spec)
        raise InputError(
            f"the results of '{visible(self.engine)}' need --engine: a file can start only a built-in engine"
        )

    def builtin_dialect(self) -> Dialect:
        try:
            return dialect_named(self.dialect)
        except DialectError:
            raise InputError(
                f"the results of '{visible(self.engine)}' are for the dialect '{visible(self.dialect)}', "
                "which is not built in; give its file with --dialect"
            ) from None


class TriageInputs(NamedTuple):
    """`loose` work belongs to no engine. Its rows include those of the `cases`."""

    saved: dict[Origin, Work]
    loose: Work
    cases: list[Case]


def load_triage_inputs(paths: Iterable[Path], baseline: Baseline | None = None) -> TriageInputs:
    """Leaves out the failures of `check` that the baseline accepts, which would come back as new findings."""
    results, case_paths, patterns = [], [], []
    tables: dict[Path, list[Pair]] = {}
    for path in paths:
        if (pairs := load_pairs(path)) is not None:
            tables[path] = pairs
        elif is_saved(path):
            results.append(path)
        elif holds_cases(path):
            case_paths.append(path)
        else:
            patterns += read_pattern_list(path)
    cases = load_cases(case_paths, needs_expect=False)
    rows = [*(Pair(case.id, case.request) for case in cases), *named_apart(tables)]
    loose = Work(rows=rows, patterns=list(dict.fromkeys(patterns)))
    return TriageInputs(_saved_work(results, baseline), loose, cases)


def named_apart(tables: dict[Path, list[Pair]]) -> list[Pair]:
    """Where two files share an id, as line numbers do, each id is given with its file."""
    ids = Counter(id for pairs in tables.values() for id in {pair.id for pair in pairs})
    is_shared = any(number > 1 for number in ids.values())
    return [
        pair._replace(id=f"{path}:{pair.id}") if is_shared else pair
        for path, pairs in tables.items()
        for pair in pairs
    ]


def is_saved(path: Path) -> bool:
    if path.is_dir():
        return any(map(is_output_folder, places_under([path])))
    return is_results_file(path)


def _saved_work(paths: list[Path], baseline: Baseline | None) -> dict[Origin, Work]:
    """The failures of `check` have no cause yet, so they are asked as questions."""
    saved: dict[Origin, Work] = defaultdict(Work)
    runs = [run for place in places_under(paths).values() for run in load_runs(place)]
    for finding in merge_findings(finding for run in runs for finding in run.findings):
        saved[Origin(finding.engine, finding.dialect)].findings.append(finding)
    checks = [check for run in runs for check in run.checks]
    if baseline:
        for check in checks:
            judge_check(check, baseline)
            check.failures = [each for each in check.failures if each.standing != "known"]
    failed: dict[tuple[Origin, str], dict[Question, None]] = defaultdict(dict)
    for check in checks:
        for failure in check.failures:
            failed[Origin(check.engine, check.dialect), failure.id][failure.question] = None
    for (origin, id), questions in failed.items():
        saved[origin].rows += (Pair(id, question.as_request()) for question in questions)
    return dict(saved)
