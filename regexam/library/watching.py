"""Lets a command show progress. By default nothing is shown."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from contextvars import ContextVar
from typing import TYPE_CHECKING, NamedTuple

from regexam.conformance.runner import Progress
from regexam.fuzz.findings import Campaign

# Importing it would load the whole fuzzer, which `check` does not need.
if TYPE_CHECKING:
    from regexam.fuzz.campaign.plan import Plan


class Watcher(NamedTuple):
    """Each takes the engine's name, and gives the function to call as the work goes on."""

    cases: Callable[[str], AbstractContextManager[Progress | None]]
    campaign: Callable[[str, "Plan", Campaign | None], AbstractContextManager[Callable[[Campaign], object]]]


_SILENT = Watcher(lambda label: nullcontext(), lambda label, plan, before: nullcontext(bool))
WATCHER: ContextVar[Watcher] = ContextVar("watcher", default=_SILENT)
