"""The table of option letters, and what "(?" and some of them turn on and off (gregex/option-setting)."""

from regexam.reference_engine.pcre.ignored import skip_ignored
from regexam.reference_engine.pcre.state import ParseState

# The options to turn on, and those to turn off.
Change = tuple[set[str], set[str]]

# pcre2/ucp.ascii-options, pcre2/ucp.ascii-posix
_ASCII_OPTIONS = {
    "aD": {"ascii_digit_type"},
    "aS": {"ascii_space_type"},
    "aW": {"ascii_word_type"},
    "aT": {"ascii_posix_digits"},
    "aP": {"ascii_posix_digits", "ascii_posix"},
}
_ASCII_CLASSES = set().union(*_ASCII_OPTIONS.values())
# For each spelling, the first row whose rule is on, or that has none, gives its options.
_LETTERS: dict[str, list[tuple[str, set[str]]]] = {
    # gregex/option-setting.caseless, gregex/option-setting.multiline, gregex/option-setting.dotall,
    # gregex/option-setting.extended
    "i": [("", {"caseless"})],
    "m": [("", {"multiline"})],
    "s": [("", {"dotall"})],
    "x": [("", {"extended"})],
    "xx": [("option-extended-more", {"extended", "extended_more"})],
    "n": [("option-no-auto-capture", {"no_auto_capture"})],
    "r": [("option-caseless-restrict", {"caseless_restrict"})],
    "J": [("option-dupnames", {"dupnames"})],
    "U": [("option-ungreedy", {"ungreedy"})],
    "X": [("option-extra", {"extra"})],
    "a": [("option-ascii", _ASCII_CLASSES)],
    **{spelling: [("option-ascii", options)] for spelling, options in _ASCII_OPTIONS.items()},
}
# By the value of character-set-options: the letters that may go together, and their options. Each undoes
# the others.
_CHARACTER_SETS: dict[str, dict[str, set[str]]] = {
    "none": {},
    # perl/modifiers.character-sets
    "classes": {
        "d": set(),
        "u": {"ucp"},
        "a": {"ucp", *_ASCII_CLASSES},
        "aa": {"ucp", "caseless_restrict", *_ASCII_CLASSES},
    },
    # python/flags.ascii
    "classes-and-case": {"u": {"unicode"}, "a": {"ascii", *_ASCII_CLASSES}},
}
_RESET_BY_CIRCUMFLEX = {"caseless", "multiline", "no_auto_capture", "caseless_restrict", "dotall", "extended"}


class _Letters:
    """What stands on one side of the hyphen."""

    def __init__(self) -> None:
        self.spellings: list[str] = []
        self.options: set[str] = set()
        self.character_set = ""
        self.not_modelled = ""


def read_options(state: ParseState, start: int) -> Change:
    """Reads up to the : or ) after "(?"."""
    # pcre2/options.reset, pcre2/options.one-hyphen
    resets = state.sees("^") and state.dialect.on("option-reset") and state.take("^")
    on, off, has_hyphen = _Letters(), _Letters(), False
    while not state.sees((":", ")")):
        if not state.take("-"):
            _read_letter(state, off if has_hyphen else on, has_hyphen)
        elif resets or (has_hyphen and not state.dialect.on("options-allow-many-hyphens")):
            state.fail("bad-options", "a hyphen is not allowed here", state.position - 1)
        else:
            has_hyphen = True
    if has_hyphen and not off.spellings and state.dialect.on("hyphen-needs-an-option"):
        state.fail("bad-options", "expected option letters after the hyphen")
    if not set(on.spellings).isdisjoint(off.spellings) and state.dialect.on("option-on-and-off-is-error"):
        state.fail("bad-options", "an option is turned both on and off")
    # python/flags.placement
    is_leading = state.sees(")") and _is_leading(state, start)
    is_plain = state.sees(":") or (is_leading and on.spellings and not has_hyphen)
    if not is_plain and state.dialect.on("settings-must-lead"):
        state.fail(
            "misplaced-options",
            "flags for the whole pattern must come first, and can only be turned on",
            start,
        )
    if on.not_modelled:
        state.give_up("gap-option", f"the option (?{on.not_modelled})")
    # perl/modifiers.two-x
    if on.spellings.count("x") > 1 and state.dialect.on("every-x-counts"):
        on.options.add("extended_more")
    if resets:
        off.options = _RESET_BY_CIRCUMFLEX - on.options
    # One x, on or off, also cancels xx.
    if "extended" in off.options or ("extended" in on.options and "extended_more" not in on.options):
        off.options.add("extended_more")
    if resets or on.character_set or off.character_set:
        _choose_character_set(state, on, off, resets, is_leading)
    return on.options, off.options


def _read_letter(state: ParseState, side: _Letters, is_off: bool) -> None:
    start, dialect = state.position, state.dialect
    if state.at_end():
        state.fail("unclosed-group", "missing closing parenthesis")
    # The longer spelling is tried first.
    spellings = dict.fromkeys((state.text[start : start + 2], state.peek()))
    for spelling in spellings:
        for rule, options in _LETTERS.get(spelling, ()):
            if not rule or dialect.on(rule):
                state.take(spelling)
                side.spellings.append(spelling)
                side.options |= options
                return
    is_character_set = state.peek() in "adu" and state.peek() in _character_sets(state)
    for spelling in spellings:
        if is_off:
            is_known = spelling in dialect.strings("other-options-that-turn-off")
        elif is_known := spelling in dialect.strings("options-not-modelled"):
            side.not_modelled = spelling
        else:
            is_known = (is_character_set and len(spelling) == 1) or spelling in dialect.strings(
                "options-without-effect"
            )
        if is_known:
            state.take(spelling)
            side.spellings.append(spelling)
            side.character_set += spelling * is_character_set
            return
    state.fail("unknown-option", f"unknown option {state.peek()!r} after (?", start)


def _character_sets(state: ParseState) -> dict[str, set[str]]:
    return _CHARACTER_SETS[state.dialect.choice("character-set-options")]


def _choose_character_set(
    state: ParseState, on: _Letters, off: _Letters, resets: bool, is_leading: bool
) -> None:
    sets = _character_sets(state)
    # Where a doubled letter has no meaning of its own, it counts once.
    letters = on.character_set if "aa" in sets else "".join(set(on.character_set))
    doubt = None if is_leading else state.doubt("character-set-scope")
    if (letters and letters not in sets) or (resets and letters == "d"):
        state.fail("bad-options", "these option letters exclude each other", open_point=doubt)
    chosen = sets.get(letters, set())
    in_force = chosen | state.options if state.sees(")") else chosen
    if "unicode" in in_force and ("ascii" in in_force or not state.utf):
        state.fail("bad-options", "the option u cannot go with a, or with bytes", open_point=doubt)
    on.options |= chosen
    if letters or resets:
        off.options = off.options.union(*sets.values()) - chosen
    for letter in off.character_set:
        if not sets[letter].isdisjoint(state.options):
            off.options |= sets[letter]
            state.leave_open_if_doubted("character-set-scope")
    if letters and doubt and state.sees(")"):
        # The manual calls such a setting scoped, and also says that it applies to the entire pattern.
        state.leave_open(doubt)
        if state.depth == 0:
            state.top_level_settings.append(lambda options: options | chosen)


def _is_leading(state: ParseState, start: int) -> bool:
    """Whether only other settings come before the one that is about to close."""
    if state.depth or state.leading_options_end is None:
        return False
    closer, state.position = state.position, state.leading_options_end
    skip_ignored(state)
    is_leading = state.position == start
    state.position, state.quoting = closer, False
    state.leading_options_end = closer + 1 if is_leading else None
    return is_leading
