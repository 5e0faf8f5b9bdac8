"""What a run is held to: nothing, a baseline, or an older build."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import InputError
from regexam.conformance.gate.cases import accept_checks, judge_check
from regexam.conformance.gate.reading import load_baseline
from regexam.conformance.gate.writing import updating_baseline
from regexam.conformance.notes import note
from regexam.conformance.runner import answered_nothing
from regexam.reports.run import Run

# Importing them would load the whole fuzzer, which `check` does not need.
if TYPE_CHECKING:
    from regexam.fuzz.against.referee import Referee
    from regexam.fuzz.gate.keeper import Keeper


class Gate:
    """Make one before the work starts, so that a bad baseline is refused at once. Then `judge` the run."""

    def __init__(
        self,
        baseline: Path | None = None,
        update: bool = False,
        strict: bool = False,
        against: str | None = None,
    ) -> None:
        if against and (baseline or update or strict):
            raise InputError(
                "--against takes the place of a baseline, so give neither that nor --strict with it"
            )
        if update and baseline is None:
            raise InputError("--update-baseline needs --baseline FILE, or baseline in [tool.regexam]")
        self.baseline = load_baseline(baseline, may_be_missing=update) if baseline else None
        self.strict = strict
        self.against = against
        self._file_to_update = baseline if update else None

    @contextmanager
    def old_build(self, engine: Engine) -> Iterator[Engine | None]:
        """Running, and held to the engine's dialect."""
        if self.against is None:
            yield None
        else:
            with Engine(self.against, engine.dialect, engine.timeout, engine.budget) as old:
                yield old

    @contextmanager
    def judge_of(self, engine: Engine) -> Iterator["Keeper | Referee"]:
        """For a campaign, which must be judged while its engine runs."""
        from regexam.fuzz.against.referee import Referee
        from regexam.fuzz.gate.keeper import Keeper

        with self.old_build(engine) as old:
            is_updating = self._file_to_update is not None
            yield Referee(engine, old) if old else Keeper(engine, self.baseline, is_updating, self.strict)

    def judge(self, run: Run, corpus_ids: set[str] | None = None, may_update: bool = True) -> None:
        """Updates the baseline if asked to, and sets the standing of every failure.

        Give `corpus_ids` after a run of the whole corpus, to have entries for no case listed as stale.
        """
        if self._file_to_update and may_update:
            self._update(run, self._file_to_update)
        for check in (each for each in run.checks if not each.against):
            judge_check(check, self.baseline, self.strict)
            if self.baseline and corpus_ids is not None:
                check.stale = sorted(self.baseline.engines[check.engine].cases.keys() - corpus_ids)

    def _update(self, run: Run, path: Path) -> None:
        """An engine that answers nothing must not overwrite what it answered when it worked."""
        with updating_baseline(path) as self.baseline:
            accept_checks([check for check in run.checks if not answered_nothing(check)], self.baseline)
            for campaign in (
                each for each in run.campaigns if each.is_whole and (each.checks or each.findings)
            ):
                from regexam.fuzz.gate.entries import accept_campaign

                accept_campaign(campaign, self.baseline.engines[campaign.engine])
        note(f"The baseline {path} is up to date.")
