"""Programs in C, for the libraries."""

from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.flags import NEWLINE_FLAGS
from regexam.reports.reproducers.literals import c_literal
from regexam.reports.reproducers.model import InexpressibleError, Reproducer, WrongAnswer, constants, program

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
    compiling, matching = constants(wrong, *_PCRE1)
    compiling += ["PCRE_UTF8"] if wrong.mode == "text" else []
    compiling += [off for key, off in _PCRE1_SWITCHES.items() if spec.turns_off(key)]
    study = "PCRE_STUDY_JIT_COMPILE" if spec.is_on("jit") else "0"
    return _c("pcre1", " -lpcre", wrong, compiling, matching, study=study, pairs=_most_groups(wrong))


def glib(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    compiling, matching = constants(wrong, *_GLIB)
    compiling += ["G_REGEX_RAW"] if wrong.mode == "bytes" else []
    return _c("glib", " $(pkg-config --cflags --libs glib-2.0)", wrong, compiling, matching)


def oniguruma(wrong: WrongAnswer, spec: Spec) -> Reproducer:
    compiling, matching = constants(wrong, *_ONIGURUMA)
    syntax, anchored = spec.option("syntax").upper(), "anchored" in wrong.flags
    return _c("oniguruma", " -lonig", wrong, compiling, matching, syntax=syntax, anchored=anchored)


def posix(wrong: WrongAnswer, spec: Spec) -> Reproducer:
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
        compile_options=" | ".join(compiling) or "0",
        match_options=" | ".join(matching) or "0",
        **values,
    )
    return Reproducer("repro.c", "c", f"cc repro.c -o repro{libraries} && ./repro", source)
