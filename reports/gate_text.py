"""In words: how much was judged, what was lost, and how far a baseline could vouch for a run."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from regexam.conformance.results import CheckRun, Loss, LossKind
from regexam.fuzz.findings import IN_BASELINE, TRIAGE, Campaign, Fit
from regexam.reports.run import Run
from regexam.reports.text import EVIDENCE, counted, one_line, shortened, some_of, visible

_PLACES_SHOWN = 3
_FEATURES_SHOWN = 4
_LONGEST = 100
_LOSSES: dict[LossKind, str] = {
    "unsupported": "{cases} unsupported",
    "limit": "{cases} at a limit",
    "unspecified": "{cases} with another answer on an open point",
    "left-out": "{cases} left out",
    "unanswered": "{patterns} without an answer",
    "syntax": "{patterns} of the survey of its syntax unsupported",
    "dialect": "the dialect",
    "flag": "a flag has gone from the greeting",
    "mode": "a mode has gone from the greeting",
    "operation": "an operation has gone from the greeting",
}
_UPDATE = "Run with --update-baseline to make the gate exact."
_WEAK_FITS: dict[Fit, str] = {
    "other-questions": "This seed gave {engine} other questions than before, since regexam or the engine's "
    f"flags or syntax have changed, so answers could not be compared one by one. {_UPDATE}",
    "nothing-recorded": f"The baseline has no campaign on {{engine}}, so a loss can pass unseen. {_UPDATE}",
    "format-1": "What is known of {engine} is in format 1, which has one example a finding. A lost answer, "
    "or a new fault that resembles a known one, can pass unseen, and this regexam asks other questions "
    f"for the same seed. {_UPDATE}",
}


def judged_share(checks: Iterable[CheckRun] = (), campaigns: Iterable[Campaign] = ()) -> str:
    return percent_judged(*judged_counts(checks, campaigns))


def judged_counts(checks: Iterable[CheckRun], campaigns: Iterable[Campaign]) -> tuple[int, int]:
    """A case of the user's that is left out counts as one check."""
    judged = total = 0
    for check in checks:
        judged += check.counts.get("pass", 0) + check.counts.get("fail", 0)
        total += sum(check.counts.values()) + max(len(check.own_left_out), sum(check.excluded.values()))
    for campaign in campaigns:
        judged += campaign.checks
        total += campaign.checks + campaign.unsupported + campaign.limits + sum(campaign.excluded.values())
    return judged, total


def percent_judged(judged: int, total: int) -> str:
    """Rounded down, so that 100% means all."""
    return f"{1000 * judged // max(total, 1) / 10:g}% judged"


def exclusion_text(excluded: Mapping[str, int], most: int = _FEATURES_SHOWN) -> str:
    """What a dialect file has left out, the commonest first."""
    counts = Counter(excluded)
    parts = [f"{code} {number:,}" for code, number in counts.most_common(most)]
    parts += [f"and {len(counts) - most} more"] if len(counts) > most else []
    return f"{counted(counts.total(), 'question')} left out by the dialect file: {', '.join(parts)}"


def exclusion_lines(run: Run, most: int = _FEATURES_SHOWN) -> list[str]:
    by_engine: dict[str, Counter[str]] = defaultdict(Counter)
    for part in parts_of(run):
        by_engine[part.engine].update(part.excluded)
    return [visible(f"{engine}: {exclusion_text(each, most)}") for engine, each in by_engine.items() if each]


def parts_of(run: Run) -> list[CheckRun | Campaign]:
    return [*run.checks, *run.campaigns]


def loss_text(loss: Loss) -> str:
    text = _LOSSES[loss.kind].format(
        cases=counted(loss.count, "case"), patterns=counted(loss.count, "pattern")
    )
    if loss.reason:
        text += f"{'' if loss.kind == 'dialect' else ':'} {shortened(loss.reason, _LONGEST)}"
    if loss.where:
        places = ", ".join(shortened(each, _LONGEST) for each in loss.where[:_PLACES_SHOWN])
        text += f" ({'such as ' if loss.count > _PLACES_SHOWN else ''}{places})"
    return visible(text)


def losses_of(run: Run) -> list[tuple[str, Loss]]:
    """Each with its engine."""
    return [(part.engine, loss) for part in parts_of(run) for loss in part.losses]


def caveats(run: Run) -> list[str]:
    """Why a green run proves less than it could."""
    said = [
        f"The baseline does not record which cases {check.engine} answered, so a loss can pass unseen. "
        + _UPDATE
        for check in run.checks
        if check.is_recorded is False
    ]
    said += (
        _WEAK_FITS[campaign.gating.fit].format(engine=campaign.engine)
        for campaign in run.campaigns
        if campaign.gating and campaign.gating.fit in _WEAK_FITS
    )
    said += (
        f"The old build names the dialect {part.against.other_dialect}. Both builds were held to "
        f"{part.dialect}, so what only the old dialect requires was not compared."
        for part in parts_of(run)
        if part.against and part.against.other_dialect
    )
    return list(dict.fromkeys(said))


def gating_lines(campaign: Campaign) -> Iterator[str]:
    if not (gating := campaign.gating):
        return
    if gating.compared:
        whose = " of the baseline's own campaign" if gating.fit == "other-seed" else ""
        fixed = f"; now right: {gating.fixed:,}" if gating.fixed else ""
        yield f"{counted(gating.compared, 'pattern')}{whose} compared answer by answer{fixed}"
    for kind, number in gating.evidence.items():
        yield f"known for {counted(number, 'pattern')}: {EVIDENCE.get(kind, kind)}"


def against_lines(run: Run) -> list[str]:
    lines = []
    for part in parts_of(run):
        if against := part.against:
            noun = "case" if isinstance(part, CheckRun) else "input" if part.strategy == TRIAGE else "pattern"
            old = f"{against.engine} {against.version}".strip()
            figures = f"{against.fixed:,} fixed, {against.both_wrong:,} wrong in both"
            lines.append(
                visible(
                    f"{part.engine} against {old}: {counted(against.regressed, noun)} regressed, {figures}"
                )
            )
    return lines


def fixed_since_old(part: CheckRun | Campaign) -> dict[str, str]:
    """By id, what the old build got wrong and this one gets right."""
    if isinstance(part, CheckRun):
        return dict.fromkeys(part.against.fixed_ids if part.against else (), "")
    return {each.id: one_line(each) for each in part.fixed}


def row_lines(campaign: Campaign) -> Iterator[str]:
    """Accounts for every input of a triage."""
    if not (rows := campaign.rows) or campaign.patterns == len(campaign.replays):
        return
    replayed = {each.id for each in campaign.replays}
    behind = {
        id for ids in (*(each.inputs for each in campaign.findings), *rows.known.values()) for id in ids
    }
    agreed, unjudged, found = len(rows.agreed), len(rows.not_judged), len(behind - replayed)
    total = counted(agreed + unjudged + found, "input")
    yield f"{total}: {agreed:,} agreed, {unjudged:,} not judged, {found:,} in findings"
    ids = defaultdict(list)
    for id, reason in rows.not_judged.items():
        ids[reason].append(id)
    for reason in sorted(ids, key=lambda reason: -len(ids[reason]))[:_FEATURES_SHOWN]:
        yield visible(f"not judged, as {shortened(reason, _LONGEST)}: {some_of(ids[reason])}")
    if len(ids) > _FEATURES_SHOWN:
        yield "--json has the other reasons"


def fixed_findings(campaign: Campaign) -> list[str]:
    return [
        visible(f"{each.id}  {shortened(each.was.pattern, _LONGEST)}", each.was.mode)
        for each in campaign.replays
        if each.outcome == "fixed" and each.found_in == IN_BASELINE
    ]
