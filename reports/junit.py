"""A run as JUnit XML, which has a failure or an error exactly when the exit status is not 0."""

from collections import defaultdict
from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from regexam.conformance.results import CheckRun, Failure, Loss
from regexam.fuzz.findings import Campaign
from regexam.reports.gate_text import fixed_since_old, loss_text
from regexam.reports.outcome import faults, is_news
from regexam.reports.run import Run
from regexam.reports.text import (
    counted,
    example_lines,
    failure_lines,
    outdated_entries,
    visible,
    witness_lines,
)

_TOTALS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def junit_xml(run: Run) -> str:
    root = Element("testsuites", name="regexam")
    root.extend([*map(_check_suite, run.checks), *map(_campaign_suite, run.campaigns)])
    for engine, reason in faults(run).items():
        _add_test(SubElement(root, "testsuite", name=visible(engine)), "engine-answers", "error", reason)
    for element in (root, *root):
        element.set("tests", str(len(element.findall(".//testcase"))))
        for total, tag in _TOTALS.items():
            element.set(total, str(len(element.findall(f".//{tag}"))))
    # The schema of Jenkins's xUnit plugin allows this only on a suite.
    del root.attrib["skipped"]
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _add_test(suite: Element, name: str, tag: str = "", message: str = "", lines: Iterable[str] = ()) -> None:
    test = SubElement(suite, "testcase", classname=suite.attrib["name"], name=visible(name))
    if tag:
        SubElement(test, tag, message=visible(message)).text = "\n".join(lines)


def _check_suite(check: CheckRun) -> Element:
    suite = Element(
        "testsuite", name=visible(f"{check.engine} as {check.dialect}"), time=f"{check.seconds:.3f}"
    )
    failures: dict[str, list[Failure]] = defaultdict(list)
    for failure in check.failures:
        failures[failure.id].append(failure)
    outdated = outdated_entries(check)
    lost = {
        id: _labelled(f"missing answer, {loss.kind}", loss.reason)
        for loss in check.losses
        for id in loss.where
    }
    for result in check.cases:
        if wrong := failures.get(result.id):
            tag = "skipped" if wrong[0].standing == "known" else "failure"
            lines = [line for failure in wrong for line in failure_lines(failure, check.dialect)]
            message = _labelled(f"{wrong[0].standing} failure", wrong[0].reason)
            _add_test(
                suite, result.id, "failure" if result.id in lost else tag, lost.get(result.id, message), lines
            )
        elif message := outdated.get(result.id) or lost.get(result.id, ""):
            _add_test(suite, result.id, "failure", message)
        else:
            tag = "" if result.status == "pass" else "skipped"
            _add_test(suite, result.id, tag, _labelled(result.status, result.message))
    for id, reason in check.left_out.items():
        _add_test(suite, id, "failure" if id in lost else "skipped", _labelled("left out", reason))
    _add_fixed(suite, check)
    shown = {*check.left_out, *(result.id for result in check.cases)}
    _add_losses(suite, [loss for loss in check.losses if not (loss.where and shown.issuperset(loss.where))])
    return suite


def _campaign_suite(campaign: Campaign) -> Element:
    name = visible(f"fuzzing {campaign.engine} as {campaign.dialect}")
    suite = Element("testsuite", name=name, time=f"{campaign.seconds:.3f}")
    # So that a campaign with no finding is not an empty suite, which CI services take for a mistake.
    _add_test(suite, "campaign")
    SubElement(suite[0], "system-out").text = f"{counted(campaign.checks, 'check')}, seed {campaign.seed}"
    for finding in campaign.findings:
        lines = example_lines(finding) + witness_lines(finding)
        message = _labelled(f"{finding.standing} {finding.verdict}", finding.reason or finding.explanation)
        _add_test(suite, finding.id, "failure" if is_news(finding) else "skipped", message, lines)
    _add_fixed(suite, campaign)
    _add_losses(suite, campaign.losses)
    return suite


def _add_fixed(suite: Element, part: CheckRun | Campaign) -> None:
    """A test that passes, for each thing that the old build got wrong."""
    for id, text in fixed_since_old(part).items():
        _add_test(suite, f"fixed-{id}")
        SubElement(suite[-1], "system-out").text = text


def _add_losses(suite: Element, losses: list[Loss]) -> None:
    for number, loss in enumerate(losses, 1):
        _add_test(suite, f"lost-{loss.kind}-{number}", "failure", loss_text(loss))


def _labelled(label: str, detail: str) -> str:
    return f"{label}: {detail}" if detail else label
