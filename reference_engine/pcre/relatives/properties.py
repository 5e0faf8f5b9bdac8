r"""The names that \p takes in Perl and regex (perl/properties, python/properties)."""

from string import ascii_letters, digits

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CharSet
from regexam.reference_engine.pcre.relatives.sets import standard_class, unicode_class
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.unicode import loose

_KEYS = {
    **dict.fromkeys(("gc", "generalcategory"), "category"),
    **dict.fromkeys(("sc", "script"), "script"),
    **dict.fromkeys(("scx", "scriptextensions"), "script_extensions"),
    **dict.fromkeys(("bc", "bidiclass"), "bidi_class"),
    **dict.fromkeys(("blk", "block"), "block"),
}
_TRUTH = {**dict.fromkeys(("y", "yes", "t", "true"), True), **dict.fromkeys(("n", "no", "f", "false"), False)}
_TITLE_CASE = ("lt", "titlecaseletter")
_LETTER_CASES = ("lu", "ll", "uppercaseletter", "lowercaseletter", *_TITLE_CASE)
_CASES = ("upper", "uppercase", "lower", "lowercase")
# Perl lacks the properties that only help to derive others.
_CONTRIBUTORY = ("other", "o", "expands", "xo", "graphemelink", "grlink")
_NAME_CHARACTERS = frozenset(ascii_letters + digits + " _-=:&")
_UNASSIGNED = "\U0010fffe"


def named_property(state: ParseState, written: str, engine: str) -> CharSet:
    """Both engines know more properties than the reference has tables for, so no name is called wrong."""
    name = written.removeprefix("^")
    is_spelt_plainly = _NAME_CHARACTERS.issuperset(name) and name.strip("_-") == name
    members = _lookup(state, loose(name), engine) if is_spelt_plainly else None
    if members is None:
        state.give_up("gap-property", f"the property {written!r}")
    if engine == "regex" and "caseless" in state.options and loose(name).endswith(_TITLE_CASE):
        state.leave_open("caseless-title-case")
    if engine == "regex" and state.knows_only_ascii:
        # Every other character then counts as unassigned.
        in_ascii = ascii.CLASSES["ascii"]
        members = members | ~in_ascii if _UNASSIGNED in members else members & in_ascii
    return members if name == written else ~members


def _lookup(state: ParseState, name: str, engine: str) -> CharSet | None:
    key, separator, value = name.replace(":", "=").partition("=")
    if not separator:
        members = _bare(state, name, engine)
        if members is None and name.startswith("is"):
            return _script(state, name[2:]) or _binary(state, name[2:])
        return members or (state.unicode.block(name[2:]) if name.startswith("in") else None)
    if key in _KEYS:
        table = _KEYS[key]
        return _category(state, value) if table == "category" else getattr(state.unicode, table)(value)
    if value not in _TRUTH or (members := _binary(state, key)) is None:
        return None
    return members if _TRUTH[value] else ~members


def _bare(state: ParseState, name: str, engine: str) -> CharSet | None:
    if name in ("alnum", "blank", "graph", "print", "word", "xdigit"):
        # Only in Perl do these names mean just what the POSIX classes do.
        return (
            unicode_class(state.unicode, name, engine)
            if engine == "perl"
            else standard_class(state.unicode, name)
        )
    name = "lc" if name == "l&" and engine == "perl" else name
    return _category(state, name) or _script(state, name) or _binary(state, name)


def _category(state: ParseState, name: str) -> CharSet | None:
    is_widened = name in _LETTER_CASES and "caseless" in state.options
    return state.unicode.category("LC" if is_widened else name)


def _binary(state: ParseState, name: str) -> CharSet | None:
    if name.startswith(_CONTRIBUTORY):
        return None
    return state.unicode.binary("Cased" if name in _CASES and "caseless" in state.options else name)


def _script(state: ParseState, name: str) -> CharSet | None:
    members = state.unicode.script(name)
    if members is not None and state.bare_scripts_include_extensions:
        return state.unicode.script_extensions(name)
    return members
