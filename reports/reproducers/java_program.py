"""A Java source file, which `java` runs as it stands."""

from regexam.conformance.engines.spec import Spec
from regexam.reports.reproducers.literals import java_literal
from regexam.reports.reproducers.model import (
    InexpressibleError,
    Reproducer,
    WrongAnswer,
    constants,
    names_in,
    program,
    require_operation,
)

_FLAGS = {
    "anchored": "",
    "caseless": "CASE_INSENSITIVE",
    "dotall": "DOTALL",
    "extended": "COMMENTS",
    "multiline": "MULTILINE",
    "newline_lf": "UNIX_LINES",
    "ucp": "UNICODE_CHARACTER_CLASS",
}


def write(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "all", "groups")
    (names,) = constants(wrong, _FLAGS)
    if wrong.mode != "text" or (wrong.operation == "all" and "anchored" in wrong.flags):
        raise InexpressibleError
    source = program(
        "Repro.java",
        wrong,
        "utf16",
        pattern=java_literal(wrong.pattern),
        subject=java_literal(wrong.subject),
        flags=" | ".join(f"java.util.regex.Pattern.{name}" for name in names),
        names=[java_literal(name) for name in names_in(wrong)],
        is_anchored="anchored" in wrong.flags,
    )
    return Reproducer("Repro.java", "java", "java Repro.java", source)
