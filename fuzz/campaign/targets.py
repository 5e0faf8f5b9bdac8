"""What a campaign takes from its engine: the flags, modes and syntax within which it asks."""

from functools import lru_cache

from msgspec.structs import replace

from regexam.conformance.cases import cases_for, load_corpus
from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.codes import dialect_code, questions_code
from regexam.conformance.gate.records import Reach, Record
from regexam.conformance.questions import Request
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.strategies import Target
from regexam.fuzz.strategies.reach import declined_patterns, narrowed
from regexam.reference_engine.dialect import Dialect


def offered_reach(engine: Engine) -> Reach:
    """By the greeting alone."""
    modes = tuple(mode for mode in engine.dialect.modes if mode in engine.modes)
    operations = tuple(sorted(engine.operations & engine.dialect.operations - {"search"}))
    return Reach(tuple(sorted(engine.flags & engine.dialect.flags)), modes, operations=operations)


def surveyed_reach(engine: Engine, plan: Plan) -> Reach:
    offered = offered_reach(engine)
    target = target_of(engine, plan, offered)
    return replace(offered, declined=engine.hastily(lambda: declined_patterns(target, engine)))


def target_of(engine: Engine, plan: Plan, reach: Reach) -> Target:
    seeds = _corpus_seeds(engine.dialect, plan.regressions)
    target = Target(
        engine.dialect,
        frozenset(reach.flags),
        reach.modes,
        seeds,
        engine.spec,
        plan.own_seeds,
        operations=reach.operations,
    )
    return narrowed(target, reach.declined)


@lru_cache(maxsize=1)
def _corpus_seeds(dialect: Dialect, with_regressions: bool) -> tuple[Request, ...]:
    cases = (
        case
        for case in load_corpus()
        if with_regressions or not (case.path and case.path.parent.name == "regressions")
    )
    return tuple(case.request for case in cases_for(cases, dialect))


def blank_record(engine: Engine, plan: Plan, reach: Reach | None = None) -> Record:
    return Record(
        seed=plan.seed,
        strategy=plan.strategy,
        dialect=dialect_code(engine.dialect),
        inputs=questions_code(plan.own_seeds) if plan.own_seeds else "",
        regressions=plan.regressions,
        reach=reach or offered_reach(engine),
    )
