"""Makes a regression case of a finding."""

from collections.abc import Sequence

from regexam.conformance.answer_text import answer_text
from regexam.conformance.cases import Case, Check
from regexam.conformance.errors import InputError
from regexam.conformance.oracle import Ruling, excusing_points, rule_on
from regexam.conformance.questions import NoResult, Subject, restored, stored
from regexam.fuzz.findings import Finding, Verdict
from regexam.reference_engine.dialects import DIALECTS, builtin_dialect
from regexam.reference_engine.errors import did_you_mean

WARNINGS: dict[Verdict, str] = {
    "reference-suspect": "other engines agree with this one, so the answer in the case may be the wrong one",
    "flaky": "the engine is not wrong every time, so the case may pass before the bug is fixed",
    "unconfirmed": "no second opinion has confirmed the answer in the case",
    "dialect": "a rule explains this finding; if the engine is meant to differ, use a dialect file instead",
}
_MOST_IDS_SHOWN = 10


def finding_with_id(findings: Sequence[Finding], prefix: str | None, engine: str | None) -> Finding:
    """Engines that share a cause share its id, so `engine` may have to choose among them."""
    saved = sorted({finding.id for finding in findings})
    if not saved:
        raise InputError("the saved results hold no finding")
    listing = (
        f"; the ids are {', '.join(saved[:_MOST_IDS_SHOWN])}{', ...' if saved[_MOST_IDS_SHOWN:] else ''}"
    )
    if prefix is None:
        if len(saved) > 1:
            raise InputError(f"say which of the {len(saved)} findings to promote{listing}")
        prefix = saved[0]
    found = [finding for finding in findings if finding.id.startswith(prefix.lower())]
    if not found or not prefix:
        raise InputError(f"no saved finding has the id {prefix!r}{did_you_mean(prefix, saved) or listing}")
    names = ", ".join(map(repr, dict.fromkeys(finding.engine for finding in found)))
    found = [finding for finding in found if engine in (None, finding.engine)]
    if not found:
        raise InputError(f"{prefix} was not found in the engine {engine!r}, but in {names}")
    if len(ids := sorted({finding.id for finding in found})) > 1:
        raise InputError(
            f"{prefix!r} begins {len(ids)} ids, such as {ids[:_MOST_IDS_SHOWN]}; give more of it"
        )
    if len({finding.engine for finding in found}) > 1:
        raise InputError(f"{ids[0]!r} was found in {names}; choose one with --engine")
    return found[0]


def regression_case(finding: Finding, name: str | None, force: bool) -> Case:
    """Refuses a finding whose case could not fail, or could not pass."""
    # A dialect file is not saved with its findings, so there the saved answer has to do.
    dialect = builtin_dialect(finding.dialect)
    ruling = rule_on(finding.question, dialect) if dialect else Ruling(restored(finding.expected))
    expected = ruling.answer
    is_excused = dialect and excusing_points(finding.question, dialect, ruling, restored(finding.actual))
    if finding.verdict == "unspecified" or is_excused:
        raise InputError(
            f"{finding.id!r} is unspecified: the document allows both answers, so no case could fail on it; "
            "to hold the engine to one, state the rule in a dialect file and triage with that"
        )
    if finding.verdict == "reference-suspect" and not force:
        raise InputError(f"{finding.id!r} is reference-suspect: {WARNINGS[finding.verdict]}; --force adds it")
    if expected == restored(finding.actual):
        raise InputError(f"the reference now gives the engine's answer to {finding.id!r}, so it is no bug")
    if isinstance(expected, NoResult) and expected.kind != "error":
        raise InputError(f"the reference has no answer to {finding.id!r}: {expected.detail or expected.kind}")
    found_in = f"{finding.engine} {finding.version}".strip()
    return Case(
        id=name or f"finding-{finding.id}",
        pattern=finding.pattern,
        checks=(Check.expecting(Subject(finding.subject, finding.start), stored(expected)),),
        operation=finding.operation,
        flags=tuple(sorted(finding.flags)),
        mode=finding.mode,
        dialects=_releases_that_agree(finding, ruling) if dialect else (),
        note=f"Finding {finding.id} ({finding.verdict}): {found_in} gave {answer_text(finding.actual)}.",
    )


def _releases_that_agree(finding: Finding, ruling: Ruling) -> tuple[str, ...]:
    """The release that fixes the bug may have a newer dialect, and the case must still apply to it."""
    product = _product(finding.dialect)
    releases = [each for name, each in DIALECTS.items() if _product(name) == product]
    agreeing = [each for each in releases if rule_on(finding.question, each) == ruling]
    # A dialect inherits the cases of its parent and kin.
    listed = [each.name for each in agreeing if set(agreeing).isdisjoint({each.parent, *each.kin})]
    return tuple(listed or [finding.dialect])


def _product(dialect_name: str) -> str:
    return dialect_name.partition("+")[0].partition("@")[0]
