"""Option letters, and the (*...) settings at the start of a pattern."""

from regexam.reference_engine.pcre.sets import LINE_BREAKS
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.scanner import DIGITS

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

_ASCII_OPTIONS = {
    "D": {"ascii_digit_type"},
    "S": {"ascii_space_type"},
    "W": {"ascii_word_type"},
    "T": {"ascii_posix_digits"},
    "P": {"ascii_posix_digits", "ascii_posix"},
}
ASCII_CLASSES = frozenset().union(*_ASCII_OPTIONS.values())
# letter: (the rule that allows it, if any; its option)
_LETTERS = {
    "i": ("", "caseless"),
    "m": ("", "multiline"),
    "s": ("", "dotall"),
    "x": ("", "extended"),
    "U": ("", "ungreedy"),
    "X": ("option-extra", "extra"),
    "J": ("option-dupnames", "dupnames"),
    "n": ("option-no-auto-capture", "no_auto_capture"),
    "r": ("option-caseless-restrict", "caseless_restrict"),
}
_RESET_BY_CIRCUMFLEX = {"caseless", "multiline", "no_auto_capture", "caseless_restrict", "dotall", "extended"}


def read_leading_settings(state: ParseState) -> None:
    """pcre2pattern, "Special start-of-pattern items". They override the question's flags."""
    options = set(state.options)
    while state.sees("(*") and (setting := _read_leading_setting(state)):
        option = _LEADING[setting][1]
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


def read_option_letters(state: ParseState) -> tuple[set[str], set[str]]:
    """Reads up to the : or ) after "(?". Returns the options to turn on, and those to turn off."""
    turned_on: set[str] = set()
    turned_off: set[str] = set()
    resets = state.sees("^") and state.dialect.on("option-reset") and state.take("^")
    changing = turned_on
    while not state.sees((":", ")")):
        if not state.take("-"):
            changing |= _read_option(state)
        elif resets or (changing is turned_off and not state.dialect.on("options-allow-many-hyphens")):
            state.fail("bad-options", "a hyphen is not allowed here", state.position - 1)
        else:
            changing = turned_off
    if resets:
        turned_off = _RESET_BY_CIRCUMFLEX - turned_on
    # One x, on or off, also cancels xx.
    if "extended" in turned_off or ("extended" in turned_on and "extended_more" not in turned_on):
        turned_off.add("extended_more")
    return turned_on, turned_off


def _read_option(state: ParseState) -> set[str]:
    start = state.position
    letter = state.next()
    if letter == "x" and state.sees("x") and state.dialect.on("option-extended-more"):
        state.position += 1
        return {"extended", "extended_more"}
    if letter == "a" and state.dialect.on("option-ascii"):
        if state.peek() in _ASCII_OPTIONS:
            return _ASCII_OPTIONS[state.next()]
        return set(ASCII_CLASSES)
    rule, option = _LETTERS.get(letter, ("", ""))
    if not option or (rule and not state.dialect.on(rule)):
        if not letter:
            state.fail("unclosed-group", "missing closing parenthesis", start)
        state.fail("unknown-option", f"unknown option {letter!r} after (?", start)
    return {option}
