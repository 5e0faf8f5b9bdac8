"""Blocks by name, as the page of Character.UnicodeBlock gives them (java/properties.block-names)."""

from functools import cache

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import NOTHING, CharSet
from regexam.reference_engine.unicode import Database

# A block that Unicode has renamed keeps its old name for its constant.
_OLD_NAMES = {
    "GREEK_AND_COPTIC": "GREEK",
    "CYRILLIC_SUPPLEMENT": "CYRILLIC_SUPPLEMENTARY",
    "COMBINING_DIACRITICAL_MARKS_FOR_SYMBOLS": "COMBINING_MARKS_FOR_SYMBOLS",
}
# The tables spell a hyphen as they do a space. A final letter has one after these words.
_BEFORE_HYPHEN = frozenset({"AREA", "ARROWS", "EXTENDED", "FORMS", "SYMBOLS"})
_OTHER_HYPHENS = {"LATIN_1_SUPPLEMENT": "LATIN-1 SUPPLEMENT", "PHAGS_PA": "PHAGS-PA"}
# The constant of a block that was split in three. It has no characters.
_RETIRED = "SURROGATES_AREA"


def block_named(unicode: Database, name: str) -> CharSet | None:
    wanted = ascii.upper(name)
    block = _spellings(unicode).get(wanted)
    return unicode.block(block) if block else NOTHING if wanted == _RETIRED else None


def block_with_constant(unicode: Database, constant: str) -> CharSet | None:
    block = _spellings(unicode).get(constant)
    return unicode.block(block) if block and _OLD_NAMES.get(block, block) == constant else None


@cache
def _spellings(unicode: Database) -> dict[str, str]:
    spellings = {}
    for block in set(map(ascii.upper, unicode.block_names())) - {"NO_BLOCK"}:
        constant = _OLD_NAMES.get(block, block)
        spellings[constant] = block
        for canonical in (_canonical(block), _canonical(constant)):
            spellings[canonical] = spellings[canonical.replace(" ", "")] = block
    return spellings


def _canonical(block: str) -> str:
    *words, last = block.split("_")
    if len(last) == 1 and words[-1] in _BEFORE_HYPHEN:
        return f"{' '.join(words)}-{last}"
    return _OTHER_HYPHENS.get(block, block.replace("_", " "))
