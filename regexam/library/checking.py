"""Checks several engines, so that one which cannot be run costs only its own results."""

from collections.abc import Iterable, Sequence

from regexam.conformance.cases import Case, load_cases, load_corpus
from regexam.conformance.cases.applicability import FEW_CASES, listed_dialects, nothing_applies
from regexam.conformance.cases.selection import select
from regexam.conformance.engines.catalogue import EMBEDDED
from regexam.conformance.engines.engine import DEFAULT_TIMEOUT, Engine
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.gate.old_build import judge_against, other_dialect
from regexam.conformance.results import CheckRun
from regexam.conformance.runner import FindWitness, Progress, check_engine, dialects_to_check
from regexam.library.arguments import (
    EngineName,
    Engines,
    PathName,
    Paths,
    dialect_of,
    gate_of,
    paths_of,
    specs_of,
    words_of,
)
from regexam.library.gate import Gate
from regexam.library.results import Results
from regexam.library.watching import WATCHER
from regexam.reference_engine.dialect import Dialect
from regexam.reports.run import Run
from regexam.reports.text import counted, visible


def check(
    engine: Engines = (),
    cases: Paths = (),
    *,
    dialect: PathName | None = None,
    ids: str | Iterable[str] = (),
    clauses: str | Iterable[str] = (),
    documents: str | Iterable[str] = (),
    baseline: PathName | None = None,
    update_baseline: bool = False,
    strict: bool = False,
    against: EngineName | None = None,
    timeout: float = DEFAULT_TIMEOUT,
) -> Results:
    """Runs the corpus, or the given case files and folders, as `regexam check` does."""
    specs, paths = specs_of(engine, timeout), paths_of(cases)
    gate = gate_of(specs, baseline, update_baseline, strict, against)
    selection = [words_of(each) for each in (ids, clauses, documents)]
    held_to = dialect_of(dialect)
    chosen = select(load_cases(paths) if paths else load_corpus(), *selection)
    run = check_engines(specs, held_to, chosen, timeout, gate)
    is_whole_corpus = not (paths or any(selection))
    run.gaps += few_cases(run.checks) if is_whole_corpus else ()
    gate.judge(run, {case.id for case in chosen} if is_whole_corpus else None)
    return Results(run, chosen)


def check_cases(
    engine: Engine, cases: list[Case], gate: Gate, on_progress: Progress | None = None
) -> CheckRun:
    """On a running engine. Unless there is an old build, the gate has yet to judge the result."""
    run = check_engine(engine, cases, on_progress, _witness_finder(engine))
    with gate.old_build(engine) as old:
        if old:
            before = check_engine(old, cases, on_progress, _witness_finder(old))
            if run.cases and not before.counts["pass"]:
                raise EngineError(
                    f"the old build, {old.name}, passes none of the cases, so nothing could be red"
                )
            judge_against(run, before, other_dialect(engine, old))
    return run


def check_engines(
    specs: Sequence[str], dialect: Dialect | None, cases: list[Case], timeout: float, gate: Gate
) -> Run:
    """Raises InputError if no case applies to one of the `specs`, which would otherwise pass unexamined.

    With no `specs`, checks those of the embedded engines to which some case applies.
    """
    run = Run(asked=list(specs or EMBEDDED))
    idle = []
    for spec in run.asked:
        try:
            dialects = dialects_to_check(spec, dialect, cases)
            for each in dialects:
                own = _not_for_others(cases, each) if each and len(dialects) > 1 else cases
                with WATCHER.get().cases(spec) as on_progress, Engine(spec, each, timeout) as engine:
                    engine.note_if_newer()
                    checked = check_cases(engine, own, gate, on_progress)
                if checked.cases:
                    run.checks.append(checked)
                else:
                    idle.append(nothing_applies(checked.engine, checked.dialect, cases, checked.left_out))
        except EngineError as error:
            run.engine_faults[spec] = str(error)
    if idle and (specs or not (run.checks or run.engine_faults)):
        raise InputError("\n".join(idle))
    return run


def few_cases(checks: list[CheckRun]) -> list[str]:
    """A warning for each engine to which little of the whole corpus applies."""
    return [
        visible(
            f"The corpus has only {counted(len(check.cases), 'case')} for {check.engine} as {check.dialect}, "
            "so a pass shows little; `regexam fuzz` asks far more."
        )
        for check in checks
        if sum(len(each.cases) for each in checks if each.engine == check.engine) < FEW_CASES
    ]


def _witness_finder(engine: Engine) -> FindWitness | None:
    if not engine.dialect.differs:
        return None
    # It loads much of the fuzzer, which a check seldom needs.
    from regexam.fuzz.triage.witnesses import witnesses_for

    return witnesses_for(engine).find


def _not_for_others(cases: list[Case], dialect: Dialect) -> list[Case]:
    """A case that another run takes in its own dialect is not left out."""
    return [
        case
        for case in cases
        if case.is_in_corpus or not case.dialects or dialect.name in listed_dialects([case])
    ]
