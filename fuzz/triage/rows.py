"""Triage of rows that have ids, so that each is accounted for: agreed, not judged, or behind a finding."""

from collections import defaultdict
from collections.abc import Callable, Mapping

from msgspec.structs import replace

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule, rule_on_request
from regexam.conformance.questions import HardRequest, NoResult, Question, is_inconclusive
from regexam.fuzz.findings import Finding, Rows
from regexam.fuzz.gate.screen import Screen
from regexam.fuzz.pattern_files import Pair
from regexam.fuzz.triage.divergence import Tally, compare_each
from regexam.fuzz.triage.grouping import merge_findings
from regexam.fuzz.triage.investigator import Investigator

LEFT_OUT = "the dialect file leaves it out"
_ROWS_AT_ONCE = 500


def diverging(engine: Engine, rows: list[Pair], tally: Tally, accounts: Rows) -> list[Pair]:
    """The other rows go into `accounts`."""
    found = []
    for row in rows:
        if row.obstacle:
            accounts.not_judged[row.id] = row.obstacle
            tally.unsupported += 1
            continue
        checks, excluded = tally.checks, tally.excluded
        compiled = compile_or_rule(row.request, engine.dialect)
        comparisons = compare_each(engine, [(HardRequest(*row.request), compiled)], tally)
        if any(each.divergences for each in comparisons):
            found.append(row)
        elif tally.excluded != excluded:
            accounts.not_judged[row.id] = LEFT_OUT
        elif tally.checks - checks == len(row.request.subjects):
            accounts.agreed.append(row.id)
        else:
            accounts.not_judged[row.id] = _excuse(
                engine, row, is_the_engines=any(each.unanswered for each in comparisons)
            )
    return found


def triage_rows(
    investigator: Investigator, rows: list[Pair], screen: Screen, on_progress: Callable[[int], object] = bool
) -> list[Finding]:
    """The findings that the screen lets through, each with its `inputs`."""
    findings = []
    for first in range(0, len(rows), _ROWS_AT_ONCE):
        batch = rows[first : first + _ROWS_AT_ONCE]
        findings += investigator.triage([HardRequest(*row.request) for row in batch], screen=screen)
        on_progress(first + len(batch))
    inputs = inputs_by_cause(rows, screen.causes)
    return [replace(each, inputs=tuple(inputs[each.id])) for each in merge_findings(findings)]


def inputs_by_cause(rows: list[Pair], causes: Mapping[Question, str]) -> dict[str, list[str]]:
    inputs: dict[str, list[str]] = defaultdict(list)
    for row in (each for each in rows if each.id):
        questions = map(row.request.question, row.request.subjects)
        for cause in dict.fromkeys(causes[question] for question in questions if question in causes):
            inputs[cause].append(row.id)
    return inputs


def _excuse(engine: Engine, row: Pair, is_the_engines: bool) -> str:
    request = row.request
    answers = (
        engine.ask([request])[0]
        if is_the_engines
        else [each.answer for each in rule_on_request(request, engine.dialect, engine.budget)]
    )
    excuses = (each for each in answers if isinstance(each, NoResult) and is_inconclusive(each))
    excuse = next(excuses, NoResult("limit", "the search is too hard"))
    who = "the engine" if is_the_engines else "the reference"
    return f"{who} {'met a limit' if excuse.kind == 'limit' else 'cannot be asked'} ({excuse.detail})"
