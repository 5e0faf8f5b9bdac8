"""For an engine with no tool that we know: a case file, headed by the same question as a protocol request."""

import json
import shlex

from regexam.conformance.cases.model import Case, Check
from regexam.conformance.cases.writing import cases_yaml
from regexam.conformance.questions import Subject
from regexam.reports.reproducers.model import Reproducer, WrongAnswer
from regexam.reports.text import visible


def case_file(wrong: WrongAnswer, dialect: str) -> Reproducer:
    check = Check.expecting(Subject(wrong.subject, wrong.start), wrong.expected)
    case = Case(
        id=wrong.id,
        pattern=wrong.pattern,
        flags=wrong.flags,
        mode=wrong.mode,
        operation=wrong.operation,
        checks=(check,),
    )
    subject = {"text": wrong.subject, "start": wrong.start}
    request = {"pattern": wrong.pattern, "flags": wrong.flags, "mode": wrong.mode, "subjects": [subject]}
    request |= {} if wrong.operation == "search" else {"operation": wrong.operation}
    # JSON may hold DEL as it is, and YAML may not.
    line = json.dumps(request).replace("\x7f", r"\u007f")
    unit = ", with its start in code points" if wrong.start else ""
    command = f"regexam check repro.yaml --engine ENGINE --dialect {shlex.quote(visible(dialect))}"
    return Reproducer(
        "repro.yaml", "yaml", command, f"# As a protocol request{unit}:\n# {line}\n{cases_yaml([case])}"
    )
