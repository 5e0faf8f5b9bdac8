"""Reads what earlier commands saved: runs, interrupted campaigns, and the files of `--json`."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import get_args

import msgspec
from msgspec import Struct

from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import read_text, real_path
from regexam.conformance.results import CheckStatus, Failure
from regexam.fuzz.campaign.saving import SavedCampaign, load_campaign, saved_campaigns
from regexam.fuzz.findings import Finding
from regexam.fuzz.triage.grouping import in_order, merge_findings
from regexam.reference_engine.flags import FLAGS
from regexam.reports.json_results import JsonResults
from regexam.reports.run import FORMAT, RUNS_FOLDER, Run
from regexam.reports.text import counted, visible

_MAX_RUN_BYTES = 512 * 2**20
_HINT = "give an output folder of check, fuzz or audit, or a file that --json wrote"


class _Outline(Struct):
    """Enough of a file to tell which kind it is."""

    format: int
    checks: msgspec.Raw = msgspec.Raw()
    campaigns: msgspec.Raw = msgspec.Raw()
    runs: msgspec.Raw = msgspec.Raw()
    findings: msgspec.Raw = msgspec.Raw()
    campaign: msgspec.Raw = msgspec.Raw()


def load_runs(path: Path) -> list[Run]:
    """A file's run, or all that an output folder holds, the earliest first."""
    if not path.is_dir():
        return [_load_file(path)]
    runs = [*map(_load_file, sorted((path / RUNS_FOLDER).glob("*.json")))]
    runs += _campaigns_in_no_run(path, runs)
    if not runs:
        raise InputError(f"there is no saved run in {path}; {_HINT}")
    return sorted(runs, key=lambda run: run.time)


def load_findings(paths: Iterable[Path]) -> list[Finding]:
    """Every finding saved under the paths, in any run: one for each engine and cause."""
    places = places_under(paths).values()
    return merge_findings(finding for place in places for run in load_runs(place) for finding in run.findings)


def places_under(paths: Iterable[Path]) -> dict[Path, Path]:
    """The output folders and files, each once, by its real path."""
    return {real_path(place): place for path in paths for place in _places(path)}


def _places(path: Path) -> list[Path]:
    """A CI service downloads each job's output folder into one parent, which can be given for them all."""
    if not path.is_dir() or is_output_folder(path):
        return [path]
    found = []
    for parent, folders, _ in os.walk(path):
        if is_output_folder(Path(parent)):
            found.append(Path(parent))
            folders.clear()
        folders[:] = [name for name in folders if not name.startswith(".")]
    return sorted(found) or [path]


def is_output_folder(folder: Path) -> bool:
    return any(next((folder / name).glob("*.json"), None) for name in (RUNS_FOLDER, "campaigns"))


def _campaigns_in_no_run(out: Path, runs: list[Run]) -> Iterator[Run]:
    """Those of an interrupted command, including the engines that it had finished with."""
    published = {(each.engine, each.patterns, each.seconds) for run in runs for each in run.campaigns}
    for path, saved in saved_campaigns(out):
        if (saved.campaign.engine, saved.campaign.patterns, saved.campaign.seconds) not in published:
            # A resumed campaign may have replaced the file meanwhile.
            with suppress(FileNotFoundError):
                yield _checked(path, _campaign_run(path, saved))


def _campaign_run(path: Path, saved: SavedCampaign) -> Run:
    campaign = saved.campaign
    gap = f"The fuzzing of {campaign.engine} is unfinished, after {counted(campaign.patterns, 'pattern')}."
    return Run(
        time=_written(path),
        # One that was stopped before its first answer says nothing against the engine.
        campaigns=[in_order(campaign)] if saved.finished or campaign.patterns else [],
        gaps=[] if saved.finished else [gap],
    )


def _written(path: Path) -> datetime:
    return datetime.fromtimestamp(path.stat().st_mtime, UTC)


def _load_file(path: Path) -> Run:
    text = read_text(path, limit=_MAX_RUN_BYTES)
    try:
        outline = msgspec.json.decode(text, type=_Outline)
        if outline.format > FORMAT:
            raise InputError(
                f"{path} has format {outline.format}, and this regexam reads format {FORMAT}; upgrade it"
            )
        is_run = outline.checks and outline.campaigns
        if outline.format < 1 or not (outline.campaign or is_run or outline.runs or outline.findings):
            raise InputError(f"{path} is not a saved run; {_HINT}")
        if outline.campaign:
            run = _campaign_run(path, load_campaign(path))
        elif is_run:
            run = msgspec.json.decode(text, type=Run)
        else:
            run = msgspec.json.decode(text, type=JsonResults).as_run(str(path), _written(path))
    except msgspec.ValidationError as error:
        raise InputError(f"{path} is damaged, or is not a saved run: {visible(str(error))}") from None
    except (msgspec.DecodeError, RecursionError) as error:
        if "truncated" in str(error):
            raise InputError(f"{path} is cut short; copy it again, or remove it") from None
        raise InputError(f"{path} is damaged, or is not a saved run: {error}; {_HINT}") from None
    return _checked(path, run)


def _checked(path: Path, run: Run) -> Run:
    if flaw := next(_flaws(run), ""):
        raise InputError(f"{path} is damaged: {visible(flaw)}")
    return run


def _flaws(run: Run) -> Iterator[str]:
    """What the types allow, and yet no run can hold."""
    if run.time.tzinfo is None:
        yield "its time has no zone"
    for check in run.checks:
        if check.counts.keys() != set(get_args(CheckStatus)) or check.counts["fail"] != len(check.failures):
            yield f"the counts of {check.engine} do not fit its failures"
    for campaign in run.campaigns:
        if not 1 <= campaign.shard[0] <= campaign.shard[1]:
            yield f"the campaign of {campaign.engine} has an impossible shard"
    wrong: list[Failure | Finding] = [failure for check in run.checks for failure in check.failures]
    wrong += run.findings
    for each in wrong:
        if not 0 <= each.start <= len(each.subject):
            yield f"{each.id} starts outside its subject"
        if each.mode == "bytes" and max(each.pattern + each.subject, default="") > "\xff":
            yield f"{each.id} has a character above U+00FF in bytes mode"
        if unknown := set(each.flags) - FLAGS.keys():
            yield f"{each.id} has the unknown flag {min(unknown)}"
