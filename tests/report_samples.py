"""Results for the tests of reports, which render what was saved and run no engine."""

from collections import Counter
from typing import get_args

from regexam.conformance.results import CaseResult, CheckRun, CheckStatus, Failure
from regexam.fuzz.findings import Campaign, Example, Finding, Opinion, Replay
from regexam.reports.run import Run

HOSTILE = (
    "</script><!--<img src=x onerror=\"document.title='injected'\">```]]>\0\x1b[31m'|@all [a](b)\n# \u202e"
)
QUESTION = {"pattern": "(a)|b", "flags": (), "mode": "text", "subject": "xa", "start": 0}
ANSWERS = {"expected": ((1, 2), (1, 2)), "actual": None}


def finding(id, **fields):
    usual = {"id": id, "engine": "pcre2", "version": "10.42", "dialect": "pcre2@10.42", "verdict": "bug"}
    return Finding(**usual | QUESTION | ANSWERS | fields)


def campaign(*findings, **fields):
    usual = {"engine": "pcre2", "version": "10.42", "dialect": "pcre2@10.42", "seed": 0, "strategy": "mix"}
    return Campaign(
        **usual | {"patterns": 100, "checks": 2000, "seconds": 1.0} | fields, findings=list(findings)
    )


def check(statuses, engine="pcre2", version="10.42", clauses=(), **failure_fields):
    """`statuses` is by case id."""
    counts = Counter(statuses.values())
    return CheckRun(
        engine=engine,
        version=version,
        dialect="pcre2@10.42",
        counts={status: counts[status] for status in get_args(CheckStatus)},
        failures=[
            Failure(id=id, clauses=clauses, **QUESTION | ANSWERS | failure_fields)
            for id, status in statuses.items()
            if status == "fail"
        ],
        cases=[CaseResult(id=id, status=status, clauses=clauses) for id, status in statuses.items()],
    )


def hostile_run():
    """HOSTILE in every text that a user or an engine can choose."""
    texts = dict.fromkeys(("pattern", "subject", "message", "reason"), HOSTILE)
    names = dict.fromkeys(("engine", "version", "dialect"), HOSTILE)
    opinion = Opinion(engine=HOSTILE, version=HOSTILE, answer=None, sides_with="neither")
    found = finding(HOSTILE, explanation=HOSTILE, cured_by=(HOSTILE,), opinions=(opinion,), **texts, **names)
    checked = check({HOSTILE: "fail"}, HOSTILE, HOSTILE, (HOSTILE,), **texts)
    checked.fixed = [HOSTILE]
    was = Example(**QUESTION | ANSWERS | {"pattern": HOSTILE})
    replays = [Replay(id=HOSTILE, outcome="fixed", was=was, actual=None, found_in=HOSTILE)]
    return Run(
        checks=[checked],
        campaigns=[
            campaign(found, strategy=HOSTILE, replays=replays, **names),
            campaign(finding("abc", **texts)),
        ],
        engine_faults={HOSTILE: HOSTILE},
        gaps=[HOSTILE],
    )
