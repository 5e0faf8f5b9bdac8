r"""What \d, [:alpha:] and their kind contain, and which letters differ only in case."""

from functools import cache

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CasePartners, CharSet, Ranges, Union, between, chars
from regexam.reference_engine.pcre.standard_sets import standard_class
from regexam.reference_engine.pcre.state import ParseState
from regexam.reference_engine.unicode import Database

LINE_BREAKS = "\n\v\f\r\x85\u2028\u2029"
VERTICAL_SPACE = chars(LINE_BREAKS)
HORIZONTAL_SPACE = chars("\t \xa0\u1680\u180e\u202f\u205f\u3000") | between(0x2000, 0x200A)

_FULLWIDTH_HEX = Ranges.covering([(0xFF10, 0xFF19), (0xFF21, 0xFF26), (0xFF41, 0xFF46)])
_INFORMATION_SEPARATORS = between(0x1C, 0x1F)
_INVISIBLE_FORMATS = chars("\u061c\u2066\u2067\u2068\u2069")
_TURKISH_PARTNERS = {"i": "i\u0130", "\u0130": "\u0130i", "I": "I\u0131", "\u0131": "\u0131I"}
_PARTNERS_OF_I = {
    "plain": {},
    "turkish": _TURKISH_PARTNERS,
    "also-turkish": _TURKISH_PARTNERS | {"i": "iI\u0130", "I": "Ii\u0131"},
    "all-alike": {char: char + "iI\u0130\u0131".replace(char, "") for char in _TURKISH_PARTNERS},
}


def categories(state: ParseState, *names: str) -> CharSet:
    return Union(filter(None, map(state.unicode.category, names)))


def unicode_space(state: ParseState) -> CharSet:
    return Union((categories(state, "Z"), HORIZONTAL_SPACE, VERTICAL_SPACE))


def unicode_word(state: ParseState) -> CharSet:
    """pcre2/ucp.word-marks"""
    if state.dialect.on("ucp-word-includes-marks"):
        return categories(state, "L", "N", "Mn", "Pc")
    return categories(state, "L", "N") | chars("_")


def generic_type(state: ParseState, letter: str) -> CharSet:
    r"""\d, \s, \w, \h or \v. The capital letter is the complement."""
    members = _lower_case_type(state, ascii.lower(letter))
    return ~members if letter in "DHSVW" else members


def _lower_case_type(state: ParseState, letter: str) -> CharSet:
    # gregex/character-types.space-members, gregex/character-types.word-members, pcre2/ucp.types,
    # pcre2/escapes.space-vt
    match letter:
        case "d":
            return categories(state, "Nd") if _ucp(state, "ascii_digit_type") else ascii.CLASSES["digit"]
        case "w":
            return _unicode_class(state, "word") if _ucp(state, "ascii_word_type") else ascii.CLASSES["word"]
        case "s":
            space = (
                _unicode_class(state, "space") if _ucp(state, "ascii_space_type") else ascii.CLASSES["space"]
            )
            return space if state.dialect.on("space-includes-vt") else space - chars("\v")
        case "h":
            is_ascii = state.knows_only_ascii and state.dialect.on("ascii-limits-blanks")
            return ascii.CLASSES["blank"] if is_ascii else _unicode_class(state, "blank")
    return VERTICAL_SPACE


def _unicode_class(state: ParseState, name: str) -> CharSet:
    r"""A POSIX class with ucp. Two of them are also \w and \s."""
    on = state.dialect.on
    if name == "word":
        return standard_class(state.unicode, name) if on("ucp-word-follows-uts18") else unicode_word(state)
    if name == "space":
        kind = state.dialect.choice("ucp-space")
        space = unicode_space(state) if kind == "separators" else standard_class(state.unicode, name)
        return space | _INFORMATION_SEPARATORS if kind == "white-space-and-controls" else space
    if name == "punct" and on("ucp-punct-includes-all-symbols"):
        return categories(state, "P", "S") - standard_class(state.unicode, "alpha")
    if name in ("alnum", "digit", "xdigit") and on("ucp-posix-digits-are-ascii"):
        return (
            _unicode_class(state, "alpha") | ascii.CLASSES["digit"]
            if name == "alnum"
            else ascii.CLASSES[name]
        )
    if name in ("punct", "xdigit") or not on("ucp-posix-classes-follow-uts18"):
        return _class_by_categories(state, name)
    is_widened = name in ("upper", "lower") and "caseless" in state.options
    return standard_class(state.unicode, "cased" if is_widened else name)


def _ucp(state: ParseState, unless: str) -> bool:
    return unless not in state.options and state.ucp


def posix_class(state: ParseState, name: str, negated: bool) -> CharSet:
    """pcre2/classes.caseless-posix, pcre2/ucp.posix"""
    ucp = _ucp(state, "ascii_posix_digits" if name in ("digit", "xdigit") else "ascii_posix")
    if name in ("upper", "lower") and "caseless" in state.options:
        if negated and state.dialect.on("caseless-negated-class-keeps-letters"):
            return ~ascii.CLASSES[name] | ascii.CLASSES["alpha"]
        if not ucp or state.dialect.on("caseless-widens-ucp-posix-classes"):
            name = "alpha"
    members = _unicode_class(state, name) if ucp else ascii.CLASSES[name]
    return ~members if negated else members


def _class_by_categories(state: ParseState, name: str) -> CharSet:
    """pcre2pattern, "POSIX character classes", in UCP mode."""
    simple = {"alnum": "L N", "alpha": "L", "cntrl": "Cc", "digit": "Nd", "lower": "Ll", "upper": "Lu"}
    if name in simple and (name != "cntrl" or state.dialect.on("ucp-cntrl-is-unicode")):
        return categories(state, *simple[name].split(" "))
    match name:
        case "blank":
            return HORIZONTAL_SPACE
        # pcre2/ucp.graph-and-print
        case "graph":
            return categories(state, "L", "M", "N", "P", "S", "Cf") - (_INVISIBLE_FORMATS | chars("\u180e"))
        case "print":
            return categories(state, "L", "M", "N", "P", "S", "Cf", "Zs") - _INVISIBLE_FORMATS
        # pcre2/ucp.punct
        case "punct":
            return categories(state, "P") | ascii.CLASSES["punct"]
        # pcre2/ucp.xdigit
        case "xdigit" if state.dialect.on("ucp-xdigit-includes-fullwidth"):
            return ascii.CLASSES["xdigit"] | _FULLWIDTH_HEX
    return ascii.CLASSES[name]


def case_partners(state: ParseState) -> CasePartners | None:
    """None where case matters."""
    if "caseless" not in state.options:
        return None
    if not folds_by_unicode(state):
        return ascii.case_partners
    folding = state.dialect.choice("case-folding")
    if folding == "ascii":
        return ascii.case_partners
    # pcre2/case-folding.restrict, pcre2/case-folding.turkish
    restricted, turkish = "caseless_restrict" in state.options, "turkish_casing" in state.options
    letter_i = "turkish" if turkish else state.dialect.choice("caseless-i")
    return _unicode_partners(state.unicode, folding, restricted, letter_i)


def folds_by_unicode(state: ParseState) -> bool:
    """pcre2/case-folding.bytes"""
    return "ascii" not in state.options and (state.utf or (state.ucp and state.dialect.on("ucp-folds-bytes")))


def leave_folded_sets_open(state: ParseState, sets: list[CharSet]) -> None:
    """An engine may ignore case for a property beside other members of a class, though not for one alone."""
    if (partners := case_partners(state)) and state.doubt("caseless-set-in-class"):
        state.folded_sets += ((members, partners) for members in sets)
        folded, cased = state.folded_sets, standard_class(state.unicode, "cased")

        def is_open(char: str) -> bool:
            has_lone_case = char in cased and len(state.unicode.case_partners(char)) == 1
            return has_lone_case or any(
                (other in members) != (char in members) for members, cases in folded for other in cases(char)
            )

        state.open_characters["caseless-set-in-class"] = is_open


@cache
def _unicode_partners(unicode: Database, folding: str, restricted: bool, letter_i: str) -> CasePartners:
    special = {} if restricted else _PARTNERS_OF_I[letter_i]

    def partners(char: str) -> str:
        if char in special:
            return special[char]
        if folding == "pairs":
            other = unicode.simple_upper(char)
            other = unicode.simple_lower(char) if other == char else other
            return char if other == char else char + other
        # pcre2/case-folding.sets
        found = unicode.case_partners(char)
        if folding == "full-sets":
            found = "".join(dict.fromkeys(found + unicode.multi_folds.get(unicode.full_fold(char), "")))
        return "".join(other for other in found if other.isascii() == char.isascii()) if restricted else found

    return partners
