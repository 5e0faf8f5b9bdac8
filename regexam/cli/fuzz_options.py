"""The options of a campaign, which `fuzz` and `audit` share."""

import os
from contextlib import suppress

import click

_MOST_DEFAULT_JOBS = 8


def schedule_as_batch_work() -> None:
    """Otherwise Linux wakes this process for every reply, and takes the core from the engine to do so."""
    with suppress(AttributeError, OSError):
        if os.sched_getscheduler(0) == os.SCHED_OTHER:
            os.sched_setscheduler(0, os.SCHED_BATCH, os.sched_param(0))


def _seconds(context: click.Context, parameter: click.Parameter, seconds: float | None) -> float | None:
    if seconds is not None and not 0 < seconds < float("inf"):
        raise click.BadParameter("must be a number of seconds above 0")
    return seconds


def _strategy(context: click.Context, parameter: click.Parameter, name: str) -> str:
    from regexam.fuzz.strategies import STRATEGIES

    choice = click.Choice(STRATEGIES, case_sensitive=False)
    return choice.convert(name, parameter, context)


def _default_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_DEFAULT_JOBS)


time_option = click.option(
    "--time",
    "seconds",
    type=float,
    metavar="SECONDS",
    callback=_seconds,
    help="How long to fuzz, shared among the engines. Default: 60, unless --patterns is given.",
)
patterns_option = click.option(
    "--patterns", type=click.IntRange(min=1), metavar="N", help="How many patterns to try on each engine."
)
seed_option = click.option(
    "--seed", type=int, default=0, metavar="N", help="The same seed asks the same questions. Default: 0."
)
jobs_option = click.option(
    "--jobs",
    "-j",
    type=click.IntRange(1, 256),
    default=_default_jobs,
    metavar="N",
    help=f"How many processes to fuzz in. Default: one a core, up to {_MOST_DEFAULT_JOBS}.",
)
strategy_option = click.option(
    "--strategy",
    default="mix",
    metavar="NAME",
    callback=_strategy,
    help="mix (the default), grammar, mutate, pairwise, enumerate, nested, coverage or hypothesis.",
)
