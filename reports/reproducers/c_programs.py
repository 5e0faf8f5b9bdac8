"""Programs in C, for the libraries."""

from regexam.conformance.engines.adapters.base import JIT_STACK_BYTES, MAIN_STACK_BYTES, STACK_ENTRIES
from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.flags import NEWLINE_FLAGS
from regexam.reports.reproducers.literals import c_literal
from regexam.reports.reproducers.model import (
    InexpressibleError,
    Reproducer,
    WrongAnswer,
    constants,
    names_in,
    program,
    require_operation,
)

# PCRE and GLib name these as we do.
_COMPILE_FLAGS = (
    *("caseless", "multiline", "dotall", "extended", "anchored", "dollar_endonly", "ungreedy"),
    *("no_auto_capture", "dupnames", "ucp", "bsr_anycrlf", *NEWLINE_FLAGS),
)
_MATCH_FLAGS = ("notbol", "noteol", "notempty", "notempty_atstart")


def _prefixed(prefix: str, *flags: str) -> dict[str, str]:
    return {flag: prefix + flag.upper() for flag in flags}


_PCRE1 = _prefixed("PCRE_", *_COMPILE_FLAGS, "extra"), _prefixed("PCRE_", *_MATCH_FLAGS)
_PCRE1_SWITCHES = {"auto_possess": "PCRE_NO_AUTO_POSSESS", "start_optimize": "PCRE_NO_START_OPTIMIZE"}
_GLIB = (
    _prefixed("G_REGEX_", *_COMPILE_FLAGS) | {"ucp": "", "newline_any": ""},
    _prefixed("G_REGEX_MATCH_", *_MATCH_FLAGS),
)
_ONIGURUMA = (
    {
        "caseless": "ONIG_OPTION_IGNORECASE",
        "extended": "ONIG_OPTION_EXTEND",
        "dotall": "ONIG_OPTION_MULTILINE",
        "notempty": "ONIG_OPTION_FIND_NOT_EMPTY",
        "multiline": "ONIG_OPTION_NEGATE_SINGLELINE",
        "no_auto_capture": "ONIG_OPTION_DONT_CAPTURE_GROUP",
        "capture_group": "ONIG_OPTION_CAPTURE_GROUP",
        "anchored": "",
    },
    _prefixed("ONIG_OPTION_", "notbol", "noteol"),
)
_POSIX = {"caseless": "REG_ICASE", "multiline": "REG_NEWLINE"}, _prefixed("REG_", "notbol", "noteol")


def pcre1(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "all", "mark", "groups", "names")
    compiling, matching = constants(wrong, *_PCRE1)
    compiling += ["PCRE_UTF8"] if wrong.mode == "text" else []
    compiling += [off for key, off in _PCRE1_SWITCHES.items() if spec.turns_off(key)]
    stacks = {"jit_stack": JIT_STACK_BYTES if spec.is_on("jit") else 0, "main_stack": MAIN_STACK_BYTES}
    return _c("pcre1", " -lpcre", wrong, compiling, matching, pairs=_most_groups(wrong), **stacks)


def glib(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "all", "partial", "groups")
    compiling, matching = constants(wrong, *_GLIB)
    compiling += ["G_REGEX_RAW"] if wrong.mode == "bytes" else []
    matching += ["G_REGEX_MATCH_PARTIAL_HARD"] if wrong.operation == "partial" else []
    return _c("glib", " $(pkg-config --cflags --libs glib-2.0)", wrong, compiling, matching)


def oniguruma(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "all", "groups", "names")
    if wrong.operation == "all" and (wrong.start or "anchored" in wrong.flags):
        raise InexpressibleError
    compiling, matching = constants(wrong, *_ONIGURUMA)
    syntax, anchored = spec.option("syntax").upper(), "anchored" in wrong.flags
    return _c(
        "oniguruma",
        " -lonig",
        wrong,
        compiling,
        matching,
        syntax=syntax,
        anchored=anchored,
        call_depth=STACK_ENTRIES,
    )


def posix(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    require_operation(wrong, "groups")
    is_tre = spec.kind == "tre"
    if is_tre and wrong.start:
        raise InexpressibleError
    compiling, matching = constants(wrong, *_POSIX)
    compiling += ["REG_EXTENDED"] if spec.option("syntax") == "ere" else []
    matching += [] if is_tre else ["REG_STARTEND"]
    libraries = " -ltre" if is_tre else ""
    return _c("posix", libraries, wrong, compiling, matching, is_tre=is_tre, pairs=_most_groups(wrong))


def _most_groups(wrong: WrongAnswer) -> int:
    return wrong.pattern.count("(") + 1


def _c(
    template: str,
    libraries: str,
    wrong: WrongAnswer,
    compiling: list[str],
    matching: list[str],
    **values: object,
) -> Reproducer:
    source = program(
        f"{template}.c",
        wrong,
        "utf8",
        pattern=c_literal(wrong.pattern, wrong.mode),
        subject=c_literal(wrong.subject, wrong.mode),
        names=[c_literal(name, wrong.mode) for name in names_in(wrong)],
        compile_options=" | ".join(compiling) or "0",
        match_options=" | ".join(matching) or "0",
        **values,
    )
    return Reproducer("repro.c", "c", f"cc repro.c -o repro{libraries} && ./repro", source)
