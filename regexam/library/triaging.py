"""Decides which engine replays what, and in which dialect."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import nullcontext

from regexam.conformance.cases import Case
from regexam.conformance.engines.catalogue import EMBEDDED_REAL
from regexam.conformance.engines.engine import DEFAULT_TIMEOUT, Engine
from regexam.conformance.errors import EngineError
from regexam.conformance.oracle import rule_on_request
from regexam.conformance.questions import is_inconclusive
from regexam.fuzz.against.referee import Referee
from regexam.fuzz.triage.replay import Work, triage_beside, triage_work
from regexam.library.arguments import (
    EngineName,
    Engines,
    PathName,
    Paths,
    dialect_of,
    gate_of,
    paths_of,
    specs_of,
)
from regexam.library.gate import Gate
from regexam.library.results import Results
from regexam.library.triage_inputs import Origin, TriageInputs, load_triage_inputs
from regexam.library.watching import WATCHER
from regexam.reference_engine.dialect import Dialect
from regexam.reports.run import Run
from regexam.reports.text import counted


def triage(
    engine: Engines,
    inputs: Paths,
    *,
    dialect: PathName | None = None,
    baseline: PathName | None = None,
    update_baseline: bool = False,
    against: EngineName | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    budget: int | None = None,
) -> Results:
    """Shrinks and explains pairs, cases, patterns or saved results, as `regexam triage` does."""
    specs = specs_of(engine, timeout)
    gate = gate_of(specs, baseline, update_baseline, False, against)
    loaded = load_triage_inputs(paths_of(inputs), gate.baseline)
    run = triage_engines(loaded, specs, dialect_of(dialect), timeout, gate, budget)
    gate.judge(run)
    return Results(run)


def triage_engines(
    inputs: TriageInputs,
    specs: Sequence[str],
    dialect: Dialect | None,
    timeout: float,
    gate: Gate,
    budget: int | None,
) -> Run:
    """An engine replays the results saved under its name. If it is given and has none, it replays all."""
    own = {} if specs else {origin: origin.builtin_engine() for origin in inputs.saved}
    for_loose = specs or (EMBEDDED_REAL if inputs.loose else ())
    run = Run(asked=list(dict.fromkeys([*own.values(), *for_loose])))
    left_out = dict.fromkeys(inputs.saved)
    for spec in run.asked:
        try:
            with Engine(spec, dialect, timeout, budget) as engine:
                engine.note_if_newer()
                origins = [
                    each for each in inputs.saved if each.engine == engine.name or own.get(each) == spec
                ]
                origins = origins or (list(inputs.saved) if specs else [])
                left_out = {origin: None for origin in left_out if origin not in origins}
                work = _by_dialect(engine, {origin: inputs.saved[origin] for origin in origins}, dialect)
                if spec in for_loose and inputs.loose:
                    work[engine.dialect].add(inputs.loose)
                    run.gaps += _disputed_cases(inputs.cases, engine.dialect)
                for held_to, share in work.items():
                    _triage(run, engine, held_to, share, gate, is_held=dialect is not None)
        except EngineError as error:
            run.engine_faults[spec] = str(error)
    if left_out and not run.engine_faults:
        names = ", ".join(dict.fromkeys(origin.engine for origin in left_out))
        run.gaps.append(f"The saved results of other engines were not replayed: {names}.")
    run.gaps = list(dict.fromkeys(run.gaps))
    return run


def _by_dialect(engine: Engine, saved: dict[Origin, Work], given: Dialect | None) -> dict[Dialect, Work]:
    """A finding is replayed in the dialect that it was found in, since in another it could seem fixed."""
    work: dict[Dialect, Work] = defaultdict(Work)
    for origin, share in saved.items():
        work[origin.builtin_dialect() if origin.dialect and not given else engine.dialect].add(share)
    return work


def _triage(run: Run, running: Engine, dialect: Dialect, work: Work, gate: Gate, is_held: bool) -> None:
    is_ready = is_held or dialect.name == running.own_dialect_name
    with (
        nullcontext(running)
        if is_ready
        else Engine(running.spec, dialect, running.timeout, running.budget) as engine,
        WATCHER.get().cases(running.name) as on_progress,
        gate.judge_of(engine) as judge,
    ):
        if isinstance(judge, Referee):
            campaign = triage_beside(engine, work, judge)
        else:
            campaign = judge.judged(triage_work(engine, work, on_progress, judge.known()))
    run.campaigns.append(campaign)
    if not (campaign.checks or campaign.excluded):
        raise EngineError(f"{engine.name} could answer none of the questions as {dialect.name}")


def _disputed_cases(cases: list[Case], dialect: Dialect) -> list[str]:
    """Triage holds an engine to the reference, so it cannot speak for a case that expects something else."""
    disputed = [
        case.id
        for case in cases
        if not all(
            is_inconclusive(answer) or check.accepts(answer)
            for check, (answer, _) in zip(case.checks, rule_on_request(case.request, dialect), strict=True)
        )
    ]
    if not disputed:
        return []
    return [
        f"As {dialect.name}, the reference's answer was used, and differs from that of "
        f"{counted(len(disputed), 'case')}, such as {disputed[0]}."
    ]
