"""Input for pcre2test, PCRE2's own test program."""

from regexam.conformance.engines.adapters.base import JIT_STACK_BYTES
from regexam.conformance.engines.adapters.pcre2_widths import WIDTHS
from regexam.conformance.engines.spec import Spec
from regexam.conformance.exchange.account import NotCarriedError
from regexam.conformance.exchange.pcre2test_input import pattern_line, subject_line
from regexam.reports.reproducers.model import (
    InexpressibleError,
    Reproducer,
    WrongAnswer,
    answer_line,
    names_in,
)

_SWITCHES = {
    "auto_possess": "no_auto_possess",
    "start_optimize": "no_start_optimize",
    "dotstar_anchor": "no_dotstar_anchor",
}


def write(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    # PCRE2 always refuses an unknown escape, and has no option for it.
    flags = tuple(flag for flag in wrong.flags if flag != "extra")
    request = wrong.question.as_request()._replace(flags=flags)
    width = WIDTHS[spec.options.get("width", "8")]
    try:
        pattern = pattern_line(request)
        subject = subject_line(request, request.subjects[0], width.offsets, names_in(wrong))
    except NotCarriedError:
        raise InexpressibleError from None
    modifiers = ["jit", f"jitstack={JIT_STACK_BYTES // 1024}"] if spec.is_on("jit") else []
    modifiers += [off for key, off in _SWITCHES.items() if spec.turns_off(key)]
    # pcre2test prints no offsets, but the text after a group shows where it lies.
    modifiers.append("allaftertext")
    lines = [
        f"# wanted: {answer_line(wrong.expected, wrong, width.offsets)}",
        f"# actual: {answer_line(wrong.actual, wrong, width.offsets)}",
        f"{pattern}{',' if pattern[-1].isalnum() else ''}{','.join(modifiers)}",
        subject,
    ]
    command = "pcre2test repro.txt" if width.bits == 8 else f"pcre2test -{width.bits} repro.txt"
    return Reproducer("repro.txt", "text", command, "\n".join(lines) + "\n")
