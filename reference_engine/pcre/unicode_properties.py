r"""Unicode's own names after \p (perl/properties.names, python/properties.names)."""

from string import ascii_letters, digits

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CharSet
from regexam.reference_engine.pcre.sets import posix_class
from regexam.reference_engine.pcre.standard_sets import standard_class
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
_CLASS_NAMES = ("alnum", "blank", "graph", "print", "word", "xdigit")
_POSIX_NAMES = {"posixalnum": "alnum", "posixdigit": "digit", "posixpunct": "punct", "posixxdigit": "xdigit"}
# The properties that only help to derive others, and those that Unicode has deprecated.
_CONTRIBUTORY = ("other", "o", "graphemelink", "grlink")
_DEPRECATED = ("expands", "xo")
# Names in Unicode, and UTS #18's for white space, for which the reference has no table.
_UNTABLED = frozenset(
    ascii.words(
        """canonicalcombiningclass ccc decompositiontype dt eastasianwidth ea graphemeclusterbreak gcb
hangulsyllabletype hst indicconjunctbreak incb indicpositionalcategory inpc indicsyllabiccategory insc
joininggroup jg joiningtype jt linebreak lb numerictype nt numericvalue nv sentencebreak sb wordbreak wb
nfcquickcheck nfcqc nfdquickcheck nfdqc nfkcquickcheck nfkcqc nfkdquickcheck nfkdqc katakanaorhiragana hrkt
bengalisup cjkextj miscarrowsext miscsymbolssup musicsup sharadasup tangutcomponentssup
alphanumeric horizspace h vertspace v"""
    )
)
_WORD = frozenset(ascii_letters + digits + " &_-.")
_UNASSIGNED = "\U0010fffe"


def is_property_name(text: str) -> bool:
    """Whether it has the form of one: a name, or a key and a value, perhaps after a caret."""
    key, separator, value = text.removeprefix("^").replace(":", "=", 1).partition("=")
    return _WORD.issuperset(key + value.replace("/", "")) and bool(value.strip(" ") or not separator)


def named_property(state: ParseState, written: str, start: int) -> CharSet:
    name = written.removeprefix("^")
    members = _lookup(state, loose(name)) if is_property_name(written) else None
    # Where an engine has names of its own, they include some with a leading underscore.
    if members is None or name.strip("_-") != name:
        parts = loose(name).replace(":", "=").split("=")
        bare = {*parts, *(part[2:] for part in parts if part.startswith(("is", "in")))}
        is_untabled = not _UNTABLED.isdisjoint(bare) or loose(name).removeprefix("is") in _KEYS
        is_bad_truth = (
            members is None and len(parts) == 2 and state.unicode.binary(parts[0]) and parts[1] not in _TRUTH
        )
        if (members is None and is_untabled) or not (
            is_bad_truth or state.dialect.on("unknown-properties-are-errors")
        ):
            state.give_up("gap-property", f"the property {written!r}")
    if members is None:
        state.fail("unknown-property", f"unknown property {written!r}", start)
    if "caseless" in state.options and loose(name).endswith(_TITLE_CASE):
        state.leave_open_if_doubted("caseless-title-case")
    if state.knows_only_ascii and state.dialect.on("ascii-limits-properties"):
        # python/properties.bytes: every other character then counts as unassigned.
        in_ascii = ascii.CLASSES["ascii"]
        members = members | ~in_ascii if _UNASSIGNED in members else members & in_ascii
    return members if name == written else ~members


def _lookup(state: ParseState, name: str) -> CharSet | None:
    key, separator, value = name.replace(":", "=").partition("=")
    if not separator:
        members = _bare(state, name)
        if members is None and name.startswith("is"):
            return _script(state, name[2:]) or _binary(state, name[2:])
        return members or (state.unicode.block(name[2:]) if name.startswith("in") else None)
    if key in _KEYS:
        table = _KEYS[key]
        return _category(state, value) if table == "category" else getattr(state.unicode, table)(value)
    if value not in _TRUTH or (members := _binary(state, key)) is None:
        return None
    return members if _TRUTH[value] else ~members


def _bare(state: ParseState, name: str) -> CharSet | None:
    if found := _category(state, name) or _script(state, name):
        return found
    block, binary = state.unicode.block(name), _binary(state, name)
    if block and binary:
        return block if state.dialect.on("blocks-before-binary-properties") else binary
    return block or binary


def _category(state: ParseState, name: str) -> CharSet | None:
    if name == "assigned":
        return state.unicode.binary(name)
    if name[1:] == "&":
        is_whole = state.dialect.on("ampersand-means-whole-category")
        name = name[0] if is_whole else "lc" if name == "l&" else ""
    is_widened = name in _LETTER_CASES and "caseless" in state.options
    return state.unicode.category("LC" if is_widened else name)


def _binary(state: ParseState, name: str) -> CharSet | None:
    if name == "xdigit" and not state.dialect.on("xdigit-property-includes-digits"):
        name = "hexdigit"
    if name in _CLASS_NAMES:
        return standard_class(state.unicode, name)
    if name in _POSIX_NAMES:
        # python/classes.posix: where a POSIX class is a property, these are its names.
        exists = state.dialect.on("posix-classes-take-properties")
        return posix_class(state, _POSIX_NAMES[name], negated=False) if exists else None
    members = state.unicode.binary("Cased" if name in _CASES and "caseless" in state.options else name)
    if members and name.startswith(_CONTRIBUTORY) and not state.dialect.on("contributory-properties"):
        return None
    return None if name.startswith(_DEPRECATED) else members


def _script(state: ParseState, name: str) -> CharSet | None:
    """perl/properties.scripts"""
    members = state.unicode.script(name)
    if members is not None and state.bare_scripts_include_extensions:
        return state.unicode.script_extensions(name)
    return members
