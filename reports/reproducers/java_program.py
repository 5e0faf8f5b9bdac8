"""A Java source file, which `java` runs as it stands."""

from regexam.conformance.engines.spec import Spec
from regexam.reports.reproducers.literals import java_literal
from regexam.reports.reproducers.model import InexpressibleError, Reproducer, WrongAnswer, constants, program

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
    (names,) = constants(wrong, _FLAGS)
    if wrong.mode != "text":
        raise InexpressibleError
    source = program(
        "Repro.java",
        wrong,
        "utf16",
        pattern=java_literal(wrong.pattern),
        subject=java_literal(wrong.subject),
        flags=" | ".join(f"java.util.regex.Pattern.{name}" for name in names),
        is_anchored="anchored" in wrong.flags,
    )
    return Reproducer("Repro.java", "java", "java Repro.java", source)
