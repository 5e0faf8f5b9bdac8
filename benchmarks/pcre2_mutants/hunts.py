"""Holds mutants to the unmutated build with regexam: by the corpus, and by a campaign."""

import gc
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from signal import SIG_DFL, SIGINT, signal
from tempfile import TemporaryDirectory

import psutil

from pcre2_mutants.building import MUTANT_VARIABLE, BuildError
from regexam.conformance.cases import Case, cases_for, load_corpus
from regexam.conformance.engines.engine import Engine
from regexam.conformance.gate.old_build import judge_against
from regexam.conformance.gate.records import Reach
from regexam.conformance.oracle import compile_or_rule
from regexam.conformance.questions import Request
from regexam.conformance.runner import check_engine
from regexam.fuzz.against.sorting import TwoBuilds
from regexam.fuzz.campaign.plan import BATCH_SIZE, Plan
from regexam.fuzz.campaign.saving import saved_campaigns
from regexam.fuzz.campaign.targets import surveyed_reach, target_of
from regexam.fuzz.findings import SetAside
from regexam.fuzz.strategies import Trial, make_strategy
from regexam.fuzz.triage.divergence import Tally

_POLL_SECONDS = 0.02


@contextmanager
def live(mutant: int, spec: str) -> Iterator[Engine]:
    """The variable stays set, because an engine is started again after a crash."""
    os.environ[MUTANT_VARIABLE] = str(mutant)
    try:
        with Engine(spec) as engine:
            yield engine
    finally:
        del os.environ[MUTANT_VARIABLE]


def corpus_of(engine: Engine) -> list[Case]:
    return cases_for(load_corpus(), engine.dialect)


def fails_case(mutant: Engine, plain: Engine, case: Case) -> bool:
    """As `check --against` judges it."""
    run = check_engine(mutant, [case])
    judge_against(run, check_engine(plain, [case]), "")
    return bool(run.against and run.against.regressed)


class Questions:
    """What `fuzz --against` asks. It depends on the engine's reach and not on its answers, so it is kept."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.is_guided = plan.strategy == "coverage"
        self._written: dict[tuple[Reach, str], list[Request]] = {}

    def first(self, patterns: int, plain: Engine) -> list[Request]:
        plan, reach = self.plan, surveyed_reach(plain, self.plan)
        strategy = make_strategy(plan.strategy, target_of(plain, plan, reach))
        requests = self._written.setdefault((reach, plain.spec if self.is_guided else ""), [])
        while len(requests) < patterns:
            batch = strategy.batch(plan.seed, len(requests) // BATCH_SIZE, BATCH_SIZE)
            requests += (trial.request for trial in batch)
            # The requests last to the end, so later collections need not look at them.
            del batch
            gc.collect()
            gc.freeze()
        return requests[:patterns]


def regresses(mutant: Engine, plain: Engine, request: Request) -> bool:
    """As `fuzz --against` judges it."""
    trial, set_aside = Trial(request, compile_or_rule(request, plain.dialect)), SetAside()
    narrowed = TwoBuilds(mutant, plain).regressions([trial], Tally(), set_aside)
    return any(each.request.subjects for each in narrowed) or "lost" in set_aside.counts


def patterns_within(seconds: float, new: str, old: str, plan: Plan) -> int:
    """How many the real command finishes before its processes have used that much CPU between them."""
    with TemporaryDirectory() as out:
        options = [
            f"--engine={new}",
            f"--against={old}",
            f"--seed={plan.seed}",
            f"--strategy={plan.strategy}",
        ]
        options += ["--jobs=1", "--time=1000000"]
        command = [sys.executable, "-m", "regexam", "fuzz", *options, f"--out={out}"]
        with psutil.Popen(
            command,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            # A shell's background job would hand down an ignored Ctrl-C.
            preexec_fn=lambda: signal(SIGINT, SIG_DFL),
        ) as campaign:
            while _cpu_seconds(campaign) < seconds and campaign.poll() is None:
                time.sleep(_POLL_SECONDS)
            if campaign.poll() is not None:
                raise BuildError(f"the campaign ended early:\n{campaign.stderr.read()}")
            campaign.send_signal(SIGINT)
            campaign.communicate()
        return next((saved.campaign.patterns for _, saved in saved_campaigns(Path(out))), 0)


def _cpu_seconds(root: psutil.Process) -> float:
    """With the children that have ended."""
    total = 0.0
    for process in (root, *root.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            total += sum(process.cpu_times()[:4])
    return total
