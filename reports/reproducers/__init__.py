"""A wrong answer in a form that the engine's maintainers can run without regexam."""

import json
from contextlib import suppress

from regexam.conformance.engines.spec import Spec, parse_spec
from regexam.conformance.errors import InputError
from regexam.reports.reproducers import c_programs, java_program, javascript, pcre2test, re2_program, scripts
from regexam.reports.reproducers.case_file import case_file
from regexam.reports.reproducers.model import InexpressibleError, Reproducer, Writer, WrongAnswer

__all__ = ["Reproducer", "WrongAnswer", "reproducer_for"]

_WRITERS: dict[str, Writer] = {
    "pcre2": pcre2test.write,
    "pcre2-wheel": pcre2test.write,
    "pcre1": c_programs.pcre1,
    "gregex": c_programs.glib,
    "oniguruma": c_programs.oniguruma,
    "oniguruma-wheel": c_programs.oniguruma,
    "glibc": c_programs.posix,
    "tre": c_programs.posix,
    "java": java_program.write,
    "re2": re2_program.write,
    "re": scripts.python,
    "regex": scripts.python,
    "perl": scripts.perl,
    "ruby": scripts.ruby,
    "php": scripts.php,
    "node": javascript.node,
    "quickjs": javascript.quickjs,
}
# In PHP, ?> would end a comment too.
_COMMENT_MARKS = {"php": "__halt_compiler(); //"} | dict.fromkeys(
    ("perl", "python", "ruby", "text", "yaml"), "#"
)


def reproducer_for(wrong: WrongAnswer, engine: str, dialect: str) -> Reproducer:
    """`engine` is a reported name. Any engine but a built-in one gets a case file."""
    reproducer = _written(wrong, engine, dialect)
    if not wrong.witness:
        return reproducer
    # As JSON it is one line of ASCII, which no comment can take for its end.
    note = f"This equivalent pattern, as a JSON string, gets the wanted answer: {json.dumps(wrong.witness)}"
    mark = _COMMENT_MARKS.get(reproducer.language, "//")
    return reproducer._replace(source=reproducer.source + f"\n{mark} {note}\n".replace("\x7f", r"\u007f"))


def _written(wrong: WrongAnswer, engine: str, dialect: str) -> Reproducer:
    with suppress(InputError, InexpressibleError):
        spec = _spec_named(engine)
        if spec.kind in _WRITERS:
            return _WRITERS[spec.kind](wrong, spec)
    return case_file(wrong, dialect)


def _spec_named(engine: str) -> Spec:
    """A second build in one run has a name such as pcre2:jit=1+optimize=0#2."""
    return parse_spec(engine.partition("#")[0].replace("+", ","))
