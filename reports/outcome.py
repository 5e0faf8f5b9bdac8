"""What a run means for a CI job. Every report takes its verdict from here."""

from regexam.conformance.engines.protocol import is_protocol_breach
from regexam.conformance.errors import ExitStatus
from regexam.conformance.results import CheckRun
from regexam.conformance.runner import answered_nothing
from regexam.fuzz.findings import TRIAGE, Campaign, Finding
from regexam.reports.run import Run


def is_news(finding: Finding) -> bool:
    """No engine is blamed for a point that the document leaves open, unless its answer there has changed."""
    return finding.standing != "known" and (finding.verdict != "unspecified" or finding.regressed > 0)


def check_has_news(check: CheckRun) -> bool:
    is_outdated = bool(check.fixed or check.unanswered or check.losses)
    return is_outdated or any(each.standing != "known" for each in check.failures)


def campaign_has_news(campaign: Campaign) -> bool:
    return bool(campaign.losses) or any(map(is_news, campaign.findings))


def faults(run: Run) -> dict[str, str]:
    """By engine, why its results prove nothing. A new crash is a failure, and no fault."""
    silent = {
        check.engine: f"{check.engine} answered none of the cases of {check.dialect}{_first_excuse(check)}"
        for check in run.checks
        if answered_nothing(check) and all(failure.standing == "known" for failure in check.failures)
    }
    silent |= {
        campaign.engine: f"{campaign.engine} answered none of the fuzzer's questions"
        for campaign in run.campaigns
        if _campaign_answered_nothing(campaign)
    }
    return silent | _protocol_breaches(run) | run.engine_faults


def _protocol_breaches(run: Run) -> dict[str, str]:
    """The run goes on after one, but it is the adapter's fault, so no baseline can accept it."""
    suspects = [(check.engine, each.id, each.message) for check in run.checks for each in check.failures]
    suspects += [(each.engine, each.id, each.message) for part in run.campaigns for each in part.findings]
    return {
        engine: f"{engine}, asked {id}, {message}"
        for engine, id, message in reversed(suspects)
        if is_protocol_breach(message)
    }


def _first_excuse(check: CheckRun) -> str:
    return next((f" ({result.status}: {result.message})" for result in check.cases if result.message), "")


def _campaign_answered_nothing(campaign: Campaign) -> bool:
    return not (
        campaign.checks
        or any(map(is_news, campaign.findings))
        or (campaign.excluded and campaign.strategy == TRIAGE)
    )


def exit_status(run: Run) -> ExitStatus:
    if faults(run):
        return ExitStatus.ENGINE_FAULT
    if any(map(check_has_news, run.checks)) or any(map(campaign_has_news, run.campaigns)):
        return ExitStatus.NEW_FAILURES
    return ExitStatus.NOTHING_NEW
