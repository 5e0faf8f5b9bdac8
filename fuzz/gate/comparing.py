"""Sets a campaign's record beside earlier ones: a baseline's, or those of an earlier run."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, cast

from regexam.conformance.gate.records import Reach, Record, Sheet
from regexam.conformance.questions import Question
from regexam.conformance.results import Loss, LossKind
from regexam.fuzz.findings import Finding, Fit
from regexam.fuzz.gate.spellings import spellings


class Lost(NamedTuple):
    """A pattern, and a mask of its subjects, that got answers then and get none now."""

    batch: int
    position: int
    subjects: int


class Difference(NamedTuple):
    """Over the `compared` patterns that both campaigns asked. `regressed` counts answers by finding."""

    fit: Fit
    compared: int
    regressed: Counter[str]
    fixed: int
    lost: list[Lost]


def difference(now: Record, earlier: Sequence[Record]) -> Difference:
    series = [record for record in earlier if record.series == now.series]
    then = {(sheet.index, sheet.questions): sheet for record in series for sheet in record.sheets}
    compared = fixed = 0
    regressed: Counter[str] = Counter()
    lost: list[Lost] = []
    for sheet in now.sheets:
        if before := then.get((sheet.index, sheet.questions)):
            both = min(sheet.asked, before.asked)
            compared += both
            wrong_now, wrong_then = _wrong(sheet, both), _wrong(before, both)
            regressed.update(wrong_now[answer] for answer in wrong_now.keys() - wrong_then.keys())
            troubled = {*sheet.unanswered, *(position for position, _ in wrong_now)}
            fixed += len({position for position, _ in wrong_then} - troubled)
            for position, mask in sheet.unanswered.items():
                if position < both and (subjects := mask & ~before.unanswered.get(position, 0)):
                    lost.append(Lost(sheet.index, position, subjects))
    indices = {index for index, _ in then}
    fit: Fit = "same-questions" if compared else "other-seed" if earlier else "nothing-recorded"
    if any(each.index in indices and (each.index, each.questions) not in then for each in now.sheets):
        fit = "other-questions"
    return Difference(fit, compared, regressed, fixed, lost)


def _wrong(sheet: Sheet, patterns: int) -> dict[tuple[int, str], str]:
    listed = (one for one in sheet.wrong if one.position < patterns)
    return {(one.position, code): one.cause for one in listed for code in one.codes}


def greeting_losses(dialect: str, reach: Reach, earlier: Sequence[Record]) -> Iterator[Loss]:
    if earlier and dialect not in (dialects := sorted({record.dialect for record in earlier})):
        yield Loss("dialect", f"was {', '.join(dialects)}, is now {dialect}")
        return
    for kind, name in sorted({each for record in earlier for each in record.reach.offers} - reach.offers):
        yield Loss(cast(LossKind, kind), name)


def inexact_losses(now: Record, earlier: Sequence[Record], compared: int) -> Iterator[Loss]:
    """Where questions cannot be compared, whatever the earlier campaigns never met is in doubt."""
    if not compared:
        declined = set(now.reach.declined).difference(*(record.reach.declined for record in earlier))
        yield from [Loss("syntax", "", len(declined))] if declined else ()
    if excuses := set(now.excuses).difference(*(record.excuses for record in earlier)):
        patterns = sum(len(sheet.unanswered) for sheet in now.sheets)
        yield Loss("unanswered", " or ".join(sorted(excuses)), patterns)


def format_1_match(finding: Finding, listed: Iterable[tuple[str, set[str], Question | None]]) -> str | None:
    """The key of the finding that this one repeats, among some that have only ids and a question each.

    An id alone can stand for two faults, so the example must also have all the syntax of the listed one.
    Its other examples may be spelt otherwise, but a fault in some syntax cannot show in plain text.
    """
    is_named_for_cause = finding.verdict in ("dialect", "unspecified", "flaky")
    has_plain_example = not all(spellings(each.question) for each in finding.examples)
    alike = None
    for key, ids, question in listed:
        if question and spellings(question) and has_plain_example and not is_named_for_cause:
            continue
        if question == finding.question:
            return key
        if finding.id in ids and (
            question is None or is_named_for_cause or spellings(question) <= spellings(finding.question)
        ):
            alike = alike or key
    return alike
