"""Campaigns on disk, as they go. Each run has a file of its own in OUT/campaigns/."""

import os
import time
from collections.abc import Iterator
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

import msgspec
from msgspec import Struct, field

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import read_text, write_atomically
from regexam.conformance.gate.codes import dialect_code
from regexam.conformance.questions import Question
from regexam.fuzz.campaign.ledger import Ledger
from regexam.fuzz.campaign.plan import Plan, Shard
from regexam.fuzz.findings import Campaign
from regexam.fuzz.gate.screen import Known
from regexam.fuzz.triage.knowledge import Knowledge, Lesson, Shape
from regexam.reference_engine.rule import RuleValue

FORMAT = 3
_FOLDER = "campaigns"


class SavedCampaign(Struct, kw_only=True):
    """Data only: the engine is known by the name that it reports, never by a command."""

    format: int = FORMAT
    campaign: Campaign
    # Whether it reached its end. If not, it has no part in a saved run.
    finished: bool
    patterns_wanted: int | None
    seconds_wanted: float | None
    shard: Shard
    regressions: bool
    dialect_digest: str
    seeds_digest: str
    # For what a baseline had it pass over, if anything.
    known_digest: str = ""
    position: int
    # Formats 1 and 2 have these in other terms, so a campaign that is resumed from one learns them anew.
    shapes: list[Shape] = field(default_factory=list)
    seen: dict[str, frozenset[str]] = field(default_factory=dict)
    minimal: list[tuple[Question, str]]
    explanations: dict[str, dict[str, RuleValue]]
    recent: list[tuple[int, Lesson]]

    @property
    def ledger(self) -> Ledger:
        settled = Knowledge(self.shapes, self.seen, dict(self.minimal), self.explanations)
        return Ledger(self.campaign, self.shard, self.position, settled, tuple(self.recent))


class _Header(Struct):
    format: int


class CampaignFile:
    """Where one run saves. The file that it resumed from goes once this one holds all that that did."""

    def __init__(
        self, out: Path, engine: Engine, plan: Plan, known: Known, replaces: Path | None = None
    ) -> None:
        stamp = time.strftime("%Y%m%d-%H%M%S", time.gmtime())
        self._path = out / _FOLDER / f"{stamp}-{os.urandom(4).hex()}.json"
        self._plan = plan
        self._replaces = replaces
        self._dialect_digest = dialect_code(engine.dialect)
        self._known_digest = known_digest(known)
        self._seeds_digest = seeds_digest(plan)

    def save(self, ledger: Ledger, seconds_wanted: float | None, finished: bool = False) -> None:
        saved = SavedCampaign(
            campaign=ledger.campaign,
            finished=finished,
            patterns_wanted=self._plan.patterns,
            seconds_wanted=seconds_wanted,
            shard=ledger.shard,
            regressions=self._plan.regressions,
            dialect_digest=self._dialect_digest,
            seeds_digest=self._seeds_digest,
            known_digest=self._known_digest,
            position=ledger.position,
            shapes=ledger.settled.shapes,
            seen=ledger.settled.seen,
            minimal=list(ledger.settled.minimal.items()),
            explanations=ledger.settled.explanations,
            recent=list(ledger.recent),
        )
        write_atomically(self._path, msgspec.json.encode(saved) + b"\n")
        if self._replaces:
            self._replaces.unlink(missing_ok=True)
            self._replaces = None


def known_digest(known: Known) -> str:
    if known.old_build:
        return "old build"
    return _digest((known.answers, known.rules)) if known.answers else ""


def seeds_digest(plan: Plan) -> str:
    return _digest(plan.own_seeds)


def _digest(value: object) -> str:
    return sha256(msgspec.json.encode(value, order="sorted")).hexdigest()[:16]


def load_campaign(path: Path) -> SavedCampaign:
    text = read_text(path)
    try:
        if (found := msgspec.json.decode(text, type=_Header).format) > FORMAT:
            raise InputError(f"{path} has format {found}, and this regexam reads format {FORMAT}; upgrade it")
        saved = msgspec.json.decode(text, type=SavedCampaign)
    except (msgspec.MsgspecError, RecursionError) as error:
        raise InputError(f"{path} is not a saved campaign: {error}") from None
    causes = {*(shape.cause for shape in saved.shapes), *(cause for _, cause in saved.minimal)}
    causes |= {*saved.explanations, *(lesson.cause for _, lesson in saved.recent)}
    if missing := causes - {finding.id for finding in saved.campaign.findings}:
        raise InputError(f"{path} is not a saved campaign: it lacks the finding {min(missing)}")
    return saved


def saved_campaigns(out: Path) -> Iterator[tuple[Path, SavedCampaign]]:
    """The latest first. A file that another run removes meanwhile is passed over."""
    dated = []
    for path in (out / _FOLDER).glob("*.json"):
        with suppress(FileNotFoundError):
            dated.append((path.stat().st_mtime_ns, path))
    for _, path in sorted(dated, reverse=True):
        try:
            saved = load_campaign(path)
        except InputError:
            if path.exists():
                raise
        else:
            yield path, saved
