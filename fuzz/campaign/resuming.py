"""Chooses the saved campaign that --resume goes on with, and what remains of its plan."""

from dataclasses import replace
from pathlib import Path

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import InputError
from regexam.conformance.gate.codes import dialect_code
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.campaign.saving import SavedCampaign, known_digest, saved_campaigns, seeds_digest
from regexam.fuzz.gate.screen import Known


def find_resumable(
    out: Path, engine: Engine, plan: Plan, given: frozenset[str]
) -> tuple[Path, SavedCampaign] | None:
    """The latest campaign on this engine that fits the fields of the plan that the user has `given`.

    None if no campaign on the engine is saved. If some are and none fits, that is an error.
    """
    objection = None
    for path, saved in saved_campaigns(out):
        if saved.campaign.engine == engine.name:
            if not (difference := _difference(saved, engine, plan, given)):
                return path, saved
            objection = objection or f"cannot resume {path}: {difference}; leave out --resume to start afresh"
    if objection:
        raise InputError(objection)
    return None


def _difference(saved: SavedCampaign, engine: Engine, plan: Plan, given: frozenset[str]) -> str | None:
    campaign = saved.campaign
    if campaign.version != engine.version:
        return f"it tested version {campaign.version}, and the engine is now {engine.version}"
    # Format 1 has a digest of every rule's value, which each new rule changes.
    is_same = saved.format == 1 and campaign.dialect == engine.dialect.name
    if not (saved.dialect_digest == dialect_code(engine.dialect) or is_same):
        return f"it held the engine to other rules ({campaign.dialect})"
    if saved.seeds_digest != seeds_digest(plan):
        return "it had other seed files"
    earlier = _with_saved_settings(plan, saved)
    for name in ("seed", "strategy", "shard", "regressions"):
        if name in given and getattr(earlier, name) != getattr(plan, name):
            return f"its {name} was {getattr(earlier, name)}"
    return None


def _with_saved_settings(plan: Plan, saved: SavedCampaign) -> Plan:
    campaign = saved.campaign
    return replace(
        plan, seed=campaign.seed, strategy=campaign.strategy, shard=saved.shard, regressions=saved.regressions
    )


def require_same_baseline(path: Path, saved: SavedCampaign, known: Known) -> None:
    """What one baseline had the campaign pass over was never triaged, and another may not accept it."""
    if (saved.known_digest or known.old_build) and saved.known_digest != known_digest(known):
        raise InputError(
            f"cannot resume {path}: it had another baseline or old build; leave out --resume to start afresh"
        )


def remaining_plan(saved: SavedCampaign, plan: Plan, given: frozenset[str]) -> Plan:
    """Unless the user gives new limits, it runs to the end that it had."""
    plan = _with_saved_settings(plan, saved)
    if given & {"patterns", "seconds"}:
        return plan
    seconds = (
        None if saved.seconds_wanted is None else max(saved.seconds_wanted - saved.campaign.seconds, 0.0)
    )
    return replace(plan, patterns=saved.patterns_wanted, seconds=seconds)
