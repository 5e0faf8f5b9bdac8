"""A C++ program for RE2."""

from regexam.conformance.engines.spec import Spec
from regexam.reports.reproducers.literals import c_literal
from regexam.reports.reproducers.model import (
    Reproducer,
    WrongAnswer,
    constants,
    program,
    require_operation,
)

_OPTIONS = {"anchored": "", "caseless": "set_case_sensitive(false)", "dotall": "set_dot_nl(true)"}
_SETTINGS = {"multiline": "(?m)", "ungreedy": "(?U)"}
_COMMAND = "c++ -std=c++17 repro.cc -o repro $(pkg-config --libs re2) && ./repro"


def write(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "names")
    options, settings = constants(wrong, _OPTIONS, _SETTINGS)
    if wrong.mode == "bytes":
        options.append("set_encoding(RE2::Options::EncodingLatin1)")
    source = program(
        "re2.cc",
        wrong,
        "utf8",
        pattern=c_literal("".join(settings) + wrong.pattern, wrong.mode),
        subject=c_literal(wrong.subject, wrong.mode),
        options=options,
        anchor="ANCHOR_START" if "anchored" in wrong.flags else "UNANCHORED",
    )
    return Reproducer("repro.cc", "cpp", _COMMAND, source)
