"""Option letters in Perl, re and regex (perl/modifiers, python/flags)."""

from string import ascii_letters

from regexam.reference_engine.pcre.ignored import skip_ignored
from regexam.reference_engine.pcre.quantifiers import sees_bounds
from regexam.reference_engine.pcre.settings import ASCII_CLASSES
from regexam.reference_engine.pcre.state import ParseState

# The options to turn on, and those to turn off.
_Change = tuple[set[str], set[str]]

_LETTERS = frozenset(ascii_letters + "01")
_OPTIONS = {"i": "caseless", "m": "multiline", "s": "dotall", "x": "extended", "n": "no_auto_capture"}
_PERL_CHARACTER_SETS = {
    "d": set(),
    "u": {"ucp"},
    "a": {"ucp", *ASCII_CLASSES},
    "aa": {"ucp", "caseless_restrict", *ASCII_CLASSES},
}
_PYTHON_ASCII = {"ascii", *ASCII_CLASSES}
# Locales, full folding, word boundaries, leftmost-longest and reverse matching, version 1, templates.
_UNMODELLED = {"re": "Lt", "regex": "Lfwpr1"}
# These tune fuzzy matching, or ask for the default version.
_WITHOUT_EFFECT = {"re": "", "regex": "be0"}


def read_setting(state: ParseState, start: int, engine: str) -> _Change:
    """Reads up to the : or ) after "(?"."""
    resets = engine == "perl" and state.take("^")
    on = state.take_run(_LETTERS)
    off = state.take_run(_LETTERS) if not resets and state.take("-") else None
    if not state.sees((":", ")")):
        state.fail("unknown-option", "expected option letters and then : or )")
    if engine == "perl":
        return _perl_change(state, on, off or "", resets)
    change = _python_change(state, on, off, engine)
    if state.sees(")"):
        is_leading = _is_leading(state, start)
        if engine == "re" and not (is_leading and on and off is None):
            state.fail(
                "misplaced-options",
                "flags for the whole pattern must come first, and can only be turned on",
                start,
            )
        if not is_leading and set(on) & set("au"):
            # The README calls them scoped, and also says that they apply to the entire pattern.
            state.give_up("gap-option-scope", "(?a) or (?u) after the start of the pattern")
        _check_not_repeated(state)
    return change


def _named(letters: str) -> set[str]:
    return {_OPTIONS[letter] for letter in letters if letter in _OPTIONS}


def _perl_change(state: ParseState, on: str, off: str, resets: bool) -> _Change:
    character_set = "".join(letter for letter in on if letter in "adlu")
    if character_set == "l":
        state.give_up("gap-option", "locales")
    is_known = set(on) <= set("imsxnadupogc") and set(off) <= set("imsxnpogc")
    if not is_known or character_set not in ("", *_PERL_CHARACTER_SETS) or (resets and "d" in on):
        state.fail("unknown-option", "these option letters are unknown, or exclude each other")
    turned_on, turned_off = _named(on), _named(off)
    if on.count("x") > 1:
        turned_on.add("extended_more")
    if resets:
        turned_off = set(_OPTIONS.values()) - turned_on
    if "extended" in turned_off or on.count("x") == 1:
        turned_off.add("extended_more")
    if character_set or resets:
        turned_on |= _PERL_CHARACTER_SETS[character_set or "d"]
        turned_off |= _PERL_CHARACTER_SETS["aa"] - turned_on
    return turned_on, turned_off


def _python_change(state: ParseState, on: str, off: str | None, engine: str) -> _Change:
    if engine == "regex":
        on = on.replace("V0", "0").replace("V1", "1")
    known = set("imsxau" + _UNMODELLED[engine] + _WITHOUT_EFFECT[engine])
    if off == "" or not known.issuperset(on + (off or "")) or set(on) & set(off or ""):
        state.fail("unknown-option", "these option letters are unknown, or turned both on and off")
    if set(off or "") - set("imsx"):
        if engine == "re":
            state.fail("bad-options", "only i, m, s and x can be turned off")
        state.give_up("gap-option-scope", "turning off a flag other than i, m, s and x")
    if set(on) & set(_UNMODELLED[engine]):
        state.give_up("gap-option", f"the flags (?{_UNMODELLED[engine].replace('1', 'V1')})")
    turned_on = _named(on) | (_PYTHON_ASCII if "a" in on else set()) | ({"unicode"} if "u" in on else set())
    in_force = turned_on | state.options if state.sees(")") else turned_on
    if "unicode" in in_force and ("ascii" in in_force or not state.utf):
        if engine == "re":
            state.fail("bad-options", "the flag u cannot go with a, or with bytes")
        state.give_up("gap-option-scope", "the flag u together with a, or with bytes")
    return turned_on, _named(off or "") | (_PYTHON_ASCII if "u" in on else set())


def _is_leading(state: ParseState, start: int) -> bool:
    """Whether only other settings come before the one that is about to close."""
    closer, state.position = state.position, state.leading_options_end
    skip_ignored(state)
    is_leading = state.position == start
    state.position = closer
    if is_leading:
        state.leading_options_end = closer + 1
    return is_leading


def _check_not_repeated(state: ParseState) -> None:
    closer = state.position
    state.position += 1
    skip_ignored(state)
    if sees_bounds(state):
        state.give_up("gap-odd-repeat", "a quantifier after an option setting")
    state.position = closer
