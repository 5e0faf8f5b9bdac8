"""Reads what `bisect` is given: saved results, cases and pairs. Of a saved engine, nothing is used."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import msgspec

from regexam.conformance.cases import load_cases
from regexam.conformance.errors import InputError
from regexam.conformance.files.disk import read_text
from regexam.conformance.questions import Question
from regexam.fuzz.bisection.results import Bisection, Item
from regexam.fuzz.pattern_files import Pair, holds_cases, load_pairs, read_pattern_list
from regexam.fuzz.triage.grouping import merge_findings
from regexam.library.triage_inputs import is_saved, named_apart
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import dialect_named
from regexam.reference_engine.errors import DialectError
from regexam.reports.saved import load_runs, places_under
from regexam.reports.text import visible


class BisectInputs(NamedTuple):
    """`not_asked` says, by id, why a row is no question. `dialects` are those of the saved results."""

    items: list[Item]
    not_asked: dict[str, str]
    dialects: set[str]

    def saved_dialect(self) -> Dialect | None:
        """The one in which the saved results were found, if they agree on one."""
        if len(self.dialects) != 1:
            return None
        (name,) = self.dialects
        try:
            return dialect_named(name)
        except DialectError:
            raise InputError(
                f"the results are for the dialect '{visible(name)}', which is not built in; "
                "give its file with --dialect"
            ) from None


def load_bisect_inputs(paths: Iterable[Path]) -> BisectInputs:
    items: list[Item] = []
    dialects: set[str] = set()
    tables: dict[Path, list[Pair]] = {}
    case_paths = []
    for path in dict.fromkeys(paths):
        if is_saved(path):
            for item, dialect in _saved_items(path):
                items.append(item)
                dialects.add(dialect)
        elif holds_cases(path):
            case_paths.append(path)
        elif pairs := load_pairs(path):
            tables[path] = pairs
        else:
            read_pattern_list(path)
            raise InputError(
                f"{path} is a list of patterns, with no subjects; "
                "run `regexam triage` on it, and bisect the findings"
            )
    for case in load_cases(case_paths, needs_expect=False):
        items += (Item(case.id, case.request.question(check.subject), (case.id,)) for check in case.checks)
    not_asked = {}
    for id, request, obstacle in named_apart(tables):
        if obstacle:
            not_asked[id] = obstacle
        else:
            items.append(Item(id, request.question(request.subjects[0]), (id,)))
    if not items:
        reason = next(iter(not_asked.values()), "")
        cause = (
            f"no row can be asked; the first has {reason}"
            if reason
            else "the results hold no finding or failure"
        )
        raise InputError(f"there is nothing to bisect: {cause}")
    return BisectInputs(_distinct(items), not_asked, dialects - {""})


def _saved_items(path: Path) -> Iterator[tuple[Item, str]]:
    if earlier := _earlier_bisection(path):
        yield from ((Item(each.id, each.question, each.inputs), earlier.dialect) for each in earlier.findings)
        return
    runs = [run for place in places_under([path]).values() for run in load_runs(place)]
    fixed = [finding for run in runs for campaign in run.campaigns for finding in campaign.fixed]
    for finding in [*merge_findings(finding for run in runs for finding in run.findings), *fixed]:
        inputs = finding.inputs or (finding.id,)
        yield Item(finding.id, finding.question, inputs, finding.verdict == "flaky"), finding.dialect
    for check in (check for run in runs for check in run.checks):
        yield from ((Item(each.id, each.question, (each.id,)), check.dialect) for each in check.failures)


def _earlier_bisection(path: Path) -> Bisection | None:
    with suppress(InputError, msgspec.DecodeError, RecursionError):
        return msgspec.json.decode(read_text(path), type=Bisection) if path.is_file() else None
    return None


def _distinct(items: list[Item]) -> list[Item]:
    """One item a question, each with an id of its own: a case's second subject is `ID#2`."""
    alike: dict[Question, list[Item]] = {}
    for item in items:
        alike.setdefault(item.question, []).append(item)
    distinct: dict[str, Item] = {}
    uses: Counter[str] = Counter()
    for question, group in alike.items():
        id = wanted = group[0].id
        while id in distinct:
            uses[wanted] += 1
            id = f"{wanted}#{uses[wanted] + 1}"
        inputs = tuple(dict.fromkeys(each for item in group for each in item.inputs))
        distinct[id] = Item(id, question, inputs, any(item.is_flaky for item in group))
    return list(distinct.values())
