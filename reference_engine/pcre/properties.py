r"""\p and \P (gregex, "Unicode character properties"; pcre2pattern for what came later)."""

from string import ascii_letters

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import EVERYTHING, MAX_CODE_POINT, CharSet, between, chars
from regexam.reference_engine.pcre.sets import categories, unicode_space, unicode_word
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.pcre.unicode_properties import is_property_name, named_property

_CATEGORIES = (
    "C Cc Cf Cn Co Cs L L& Ll Lm Lo Lt Lu M Mc Me Mn N Nd Nl No "
    "P Pc Pd Pe Pf Pi Po Ps S Sc Sk Sm So Z Zl Zp Zs"
)
_MAJOR_CATEGORIES = frozenset("CLMNPSZ")
_SPECIAL = ("Xan", "Xps", "Xsp", "Xuc", "Xwd")
_SPELLINGS = {ascii.lower(name): name for name in (*_CATEGORIES.split(" "), "Any", *_SPECIAL)}
_IGNORED_IN_NAMES = str.maketrans("", "", " \t\n\v\f\r-_")
_LONGEST_BIDI_NAME = 3
# Unicode's binary properties that only help to derive others, or that concern normalisation.
_PRIVATE_BINARY_PREFIXES = ("other", "expands", "composition", "fullcomposition", "changeswhennfkc", "hyphen")
_PRIVATE_BINARY_ALIASES = frozenset(
    [
        "oalpha",
        "odi",
        "ogrext",
        "oidc",
        "oids",
        "olower",
        "omath",
        "oupper",
        "xonfc",
        "xonfd",
        "xonfkc",
        "xonfkd",
        "ce",
        "compex",
        "cwkcf",
    ]
)


def sees_property(state: ParseState) -> bool:
    r"""After \p, whether a well-formed name follows."""
    if not state.sees("{"):
        return state.peek() in _MAJOR_CATEGORIES
    end = state.text.find("}", state.position)
    return end >= 0 and is_property_name(state.text[state.position + 1 : end])


def read_property(state: ParseState, negated: bool) -> CharSet:
    start = state.position
    state.need_unicode()
    # gregex/unicode-properties.braces-optional
    if state.take("{"):
        name = state.take_until("}", "malformed-property", r"missing } after \p")
    elif (name := state.next()) == "" or name not in ascii_letters:
        state.fail("malformed-property", r"\p needs a letter or a name in braces", start)
    if state.dialect.choice("property-names") == "unicode":
        named = named_property(state, name.strip(" \t"), start)
        return ~named if negated else named
    loose = ascii.lower(name.translate(_IGNORED_IN_NAMES))
    # pcre2/properties.loose-names
    if _is_misspelt(state, name.removeprefix("^"), loose.removeprefix("^")):
        state.require("loose-property-names", f"property spelt {name!r}")
    members = _lookup(state, loose.removeprefix("^")) if name.isascii() else None
    if members is None:
        state.fail("unknown-property", f"unknown property {name!r}", start)
    # gregex/unicode-properties.circumflex-negates
    return ~members if negated != loose.startswith("^") else members


def _is_misspelt(state: ParseState, written: str, loose: str) -> bool:
    """Whether it names a category or a script, but not just as the manual does."""
    if loose in _SPELLINGS:
        return _SPELLINGS[loose] != written
    return written not in state.unicode.script_names() and state.unicode.script(loose) is not None


def _lookup(state: ParseState, name: str) -> CharSet | None:
    if name in _SPELLINGS:
        return _named_in_the_manual(state, _SPELLINGS[name])
    if (script := _script(state, name, extensions=None)) is not None:
        return script
    if not state.dialect.on("binary-and-keyed-properties"):
        return None
    if name == "lc":
        return categories(state, "LC")
    if name == "ascii":
        return between(0, 0x7F)
    key, separator, value = name.replace(":", "=").partition("=")
    # pcre2/properties.binary
    if not separator:
        is_private = name in _PRIVATE_BINARY_ALIASES or name.startswith(_PRIVATE_BINARY_PREFIXES)
        return None if is_private else state.unicode.binary(name)
    # pcre2/properties.script-keys
    if key in ("sc", "script", "scx", "scriptextensions"):
        return _script(state, value, extensions=key in ("scx", "scriptextensions"))
    # pcre2/properties.bidi
    if key in ("bc", "bidiclass") and len(value) <= _LONGEST_BIDI_NAME:
        return state.unicode.bidi_class(value)
    return None


def _named_in_the_manual(state: ParseState, name: str) -> CharSet | None:
    """gregex/unicode-properties.two-letter-categories, pcre2/properties.special, pcre2/properties.caseless"""
    if name in _SPECIAL and not state.dialect.on("special-properties"):
        return None
    match name:
        case "Any":
            return EVERYTHING
        case "Xan":
            return categories(state, "L", "N")
        case "Xps" | "Xsp":
            return unicode_space(state)
        case "Xwd":
            return unicode_word(state)
        case "Xuc":
            return chars("$@`") | between(0xA0, 0xD7FF) | between(0xE000, MAX_CODE_POINT)
        case "L&":
            return categories(state, "LC")
        case "Lu" | "Ll" | "Lt" if "caseless" in state.options and state.dialect.on("caseless-properties"):
            return categories(state, "LC")
    return categories(state, name)


def _script(state: ParseState, name: str, extensions: bool | None) -> CharSet | None:
    """`extensions` is None for a bare name, where the dialect decides."""
    members = state.unicode.script(name)
    if members is None:
        return None
    # gregex/unicode-properties.common, pcre2/properties.unknown-script
    if name in ("common", "unknown") and state.dialect.on("unassigned-script-is-common"):
        return members | (state.unicode.script("unknown") or members) if name == "common" else None
    # pcre2/properties.bare-script
    if extensions is None:
        extensions = state.bare_scripts_include_extensions
    # A character keeps its basic script, even where its extensions do not list that.
    return members | (state.unicode.script_extensions(name) or members) if extensions else members
