"""A few lines of JavaScript. The pattern is a string, and never a regex literal."""

import json

from regexam.conformance.engines.spec import Spec
from regexam.reports.reproducers.model import (
    Reproducer,
    WrongAnswer,
    constants,
    program,
    require_operation,
)

_LETTERS = {"caseless": "i", "multiline": "m", "dotall": "s", "anchored": "y"}
# The script also runs as `qjs repro.js`, but the wheel has no such program.
_WITH_THE_WHEEL = (
    "python3 -c 'import quickjs; js = quickjs.Context(); "
    'js.add_callable("print", print); js.eval(open("repro.js").read())\''
)


def node(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    return Reproducer("repro.js", "javascript", "node repro.js", _source(wrong, spec, "console.log"))


def quickjs(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    return Reproducer("repro.js", "javascript", _WITH_THE_WHEEL, _source(wrong, spec, "print"))


def _source(wrong: WrongAnswer, spec: Spec, print_function: str) -> str:
    require_operation(wrong, "all", "groups")
    (letters,) = constants(wrong, _LETTERS)
    # d records the groups' spans, and g makes the search begin at lastIndex.
    letters += [
        "d",
        "g" if wrong.start or wrong.operation == "all" else "",
        spec.option("syntax").replace("none", ""),
    ]
    return program(
        "javascript.js",
        wrong,
        "utf16",
        pattern=json.dumps(wrong.pattern),
        subject=json.dumps(wrong.subject),
        letters="".join(sorted(letters)),
        print=print_function,
    )
