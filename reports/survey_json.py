"""What `try --json` writes."""

import msgspec

from regexam.conformance.questions import NoResult, stored
from regexam.fuzz.survey import Survey
from regexam.reports.run import JSON_FORMAT


def survey_json(survey: Survey) -> bytes:
    pattern, flags, mode, subjects, operation = survey.request
    answers = [
        {
            "engine": each.engine,
            "version": each.version,
            "dialect": each.dialect.name,
            "subject": subject.text,
            "start": subject.start,
            "status": reply.agreement,
            "expected": stored(reply.ruling.answer),
            "actual": stored(reply.actual),
            "message": reply.actual.detail if isinstance(reply.actual, NoResult) else "",
            "error_position": each.rejection.position if each.rejection else None,
            "rule_values": reply.rules,
        }
        for each in survey.respondents
        for subject, reply in zip(subjects, each.replies, strict=True)
    ]
    document = {
        "format": JSON_FORMAT,
        "pattern": pattern,
        "flags": flags,
        "mode": mode,
        "operation": operation,
    }
    return msgspec.json.encode(document | {"answers": answers, "engine_faults": survey.engine_faults}) + b"\n"
