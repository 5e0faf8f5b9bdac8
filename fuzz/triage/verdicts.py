"""Turns second opinions and witnesses into a verdict, and says why."""

from collections.abc import Sequence

from msgspec.structs import replace

from regexam.fuzz.findings import Finding, Verdict
from regexam.fuzz.triage.opinions import Vote
from regexam.reference_engine.features import meaning_of

# An answer that has lasted from one release to another may be meant, so it takes more votes to condemn.
_WEIGHT_OF_TWO_RELEASES = 2


def after_related_votes(finding: Finding, votes: Sequence[Vote]) -> Finding:
    """An engine that contradicts its own other mode or release, and the reference too, is wrong."""
    curing = [vote for vote in votes if vote.opinion.sides_with == "reference"]
    finding = replace(
        finding,
        opinions=tuple(vote.opinion for vote in votes),
        cured_by=tuple(vote.source.cure for vote in curing if vote.source.cure),
    )
    if curing and finding.verdict == "unconfirmed":
        return replace(finding, verdict="bug", explanation=f"{_agree(curing)} with the reference.")
    return finding


def after_witness(finding: Finding, witness: str) -> Finding:
    """So is one that answers two equivalent patterns differently."""
    if witness and finding.verdict == "unconfirmed":
        why = "The engine contradicts itself: it gives the wanted answer for an equivalent pattern."
        return replace(finding, witness=witness, verdict="bug", explanation=why)
    return replace(finding, witness=witness)


def as_difference(finding: Finding, symptom: str, feature: str) -> Finding:
    does = {"rejects": "rejects", "accepts": "accepts"}.get(symptom, "has its own reading of")
    why = f"The engine {does} {feature}: {meaning_of(feature)}."
    return replace(finding, verdict="difference", feature=feature, explanation=why)


def without_claim(finding: Finding, is_common_ground: bool) -> Finding:
    """Other engines say nothing of this one's manual, so their votes count only where manuals agree."""
    if finding.verdict != "bug":
        return finding
    if not is_common_ground:
        why = "But this engine's manual may give one of these characters, flags or spellings another meaning."
        return replace(finding, verdict="unconfirmed", explanation=f"{finding.explanation} {why}")
    why = "The engine reads each of these features as the dialect does, and gets their combination wrong."
    return replace(finding, explanation=f"{why} {finding.explanation}")


def after_unrelated_votes(finding: Finding, lineage: str, votes: Sequence[Vote]) -> Finding:
    """Each lineage has one vote, and none if its engines differ. `lineage` is the judged engine's."""
    is_in_other_release = any(
        vote.source.relation == "release" and vote.opinion.sides_with == "engine" for vote in votes
    )
    votes = [vote for vote in votes if vote.source.relation == "unrelated"]
    sides: dict[str, set[str]] = {}
    for vote in votes:
        sides.setdefault(vote.lineage or vote.source.spec, set()).add(vote.opinion.sides_with)
    for_reference = sum(side == {"reference"} for side in sides.values())
    for_engine = sum(side == {"engine"} for side in sides.values())
    # An engine of unknown lineage may be a wrapper round one of those that agree with it.
    if not lineage and for_engine:
        for_engine -= 1
    supporters = [vote for vote in votes if vote.opinion.sides_with == "reference"]
    opponents = [vote for vote in votes if vote.opinion.sides_with == "engine"]
    verdict: Verdict = "unconfirmed"
    if for_reference > for_engine + _WEIGHT_OF_TWO_RELEASES * is_in_other_release:
        verdict, explanation = "bug", f"{_agree(supporters)} with the reference."
    elif for_engine > for_reference:
        verdict, explanation = (
            "reference-suspect",
            f"{_agree(opponents)} with the engine, against the reference.",
        )
    elif supporters and is_in_other_release:
        explanation = (
            f"{_agree(supporters)} with the reference, but another release answers as this one does."
        )
    elif supporters:
        explanation = "Other engines are split between the engine and the reference."
    elif votes or finding.opinions:
        explanation = "No rule explains it, and no other engine sides with the reference."
    else:
        explanation = "No rule explains it, and no other installed engine can be asked the same question."
    opinions = (*finding.opinions, *(vote.opinion for vote in votes))
    return replace(finding, verdict=verdict, explanation=explanation, opinions=opinions)


def _agree(votes: Sequence[Vote]) -> str:
    *names, last = (f"{vote.opinion.engine} {vote.opinion.version}".strip() for vote in votes)
    return f"{', '.join(names)} and {last} agree" if names else f"{last} agrees"
