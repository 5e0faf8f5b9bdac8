"""The (*...) settings at the start of a pattern."""

from regexam.reference_engine.pcre.sets import LINE_BREAKS
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import DIGITS

# pcre2/newlines.conventions, pcre2/newlines.nul
_NEWLINES = {
    "newline_lf": ("\n",),
    "newline_cr": ("\r",),
    "newline_crlf": ("\r\n",),
    "newline_anycrlf": ("\r\n", "\r", "\n"),
    "newline_any": ("\r\n", *LINE_BREAKS),
    "newline_nul": ("\0",),
}

# setting: (the rule that allows it, the option that it turns on)
_LEADING = {
    "UTF": ("leading-settings", "bytes_are_utf8"),
    "UTF8": ("leading-settings", "bytes_are_utf8"),
    "UCP": ("leading-settings", "ucp"),
    "CR": ("leading-settings", "newline_cr"),
    "LF": ("leading-settings", "newline_lf"),
    "CRLF": ("leading-settings", "newline_crlf"),
    "ANYCRLF": ("leading-settings", "newline_anycrlf"),
    "ANY": ("leading-settings", "newline_any"),
    "BSR_ANYCRLF": ("leading-settings", "bsr_anycrlf"),
    "BSR_UNICODE": ("leading-settings", ""),
    "NO_AUTO_POSSESS": ("leading-settings", ""),
    "NO_START_OPT": ("leading-settings", "no_start_optimize"),
    "LIMIT_MATCH=": ("leading-settings", ""),
    "LIMIT_RECURSION=": ("leading-settings", ""),
    "NUL": ("pcre2-leading-settings", "newline_nul"),
    "NOTEMPTY": ("pcre2-leading-settings", "notempty"),
    "NOTEMPTY_ATSTART": ("pcre2-leading-settings", "notempty_atstart"),
    "NO_DOTSTAR_ANCHOR": ("pcre2-leading-settings", ""),
    "NO_JIT": ("pcre2-leading-settings", ""),
    "LIMIT_DEPTH=": ("pcre2-leading-settings", ""),
    "LIMIT_HEAP=": ("pcre2-leading-settings", ""),
    "CASELESS_RESTRICT": ("casing-settings", "caseless_restrict"),
    "TURKISH_CASING": ("casing-settings", "turkish_casing"),
}
_SETTING_LETTERS = frozenset("ABCDEFGHIJKLMNOPQRSTUVWXYZ_8=")
_LARGEST_LIMIT = 2**32 - 7


def read_leading_settings(state: ParseState) -> None:
    """pcre2pattern, "Special start-of-pattern items". They override the question's flags."""
    options = set(state.options)
    while state.sees("(*") and (setting := _read_leading_setting(state)):
        option = _LEADING[setting][1]
        # pcre2/newlines.last-wins
        if option in _NEWLINES:
            options -= _NEWLINES.keys()
        if setting == "BSR_UNICODE":
            options.discard("bsr_anycrlf")
        if option and not (option == "bytes_are_utf8" and state.utf):
            options.add(option)
    if "extended_more" in options:
        options.add("extended")
    if "turkish_casing" in options:
        if "caseless_restrict" in options:
            state.fail("bad-setting", "Turkish casing and caseless-restrict exclude each other")
        if not state.utf and "bytes_are_utf8" not in options:
            state.fail("bad-setting", "Turkish casing needs UTF mode")
    chosen = options & _NEWLINES.keys() or {"newline_" + state.dialect.choice("default-newline")}
    state.newlines = _NEWLINES[chosen.pop()]
    state.options = frozenset(options)


def _read_leading_setting(state: ParseState) -> str | None:
    """pcre2/leading-settings.placement, pcre2/leading-settings.limits"""
    start = state.position
    state.position += 2
    name, equals, digits = state.take_run(_SETTING_LETTERS).partition("=")
    state.position -= len(digits)
    setting = name + equals
    if setting in _LEADING and state.dialect.on(_LEADING[setting][0]):
        if equals and (state.peek() not in DIGITS or (state.take_decimal() or 0) > _LARGEST_LIMIT):
            state.fail("bad-setting", f"{setting} needs a number that fits in 32 bits")
        if state.take(")"):
            state.note("leading-setting", start)
            return setting
    state.position = start
    return None
