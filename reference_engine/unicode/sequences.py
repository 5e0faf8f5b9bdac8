"""The tables whose entries are several characters: UTS #51's properties of strings, and long upper cases."""

from functools import cache

from regexam.reference_engine.unicode.properties import VERSIONS, Database, load_tables

# The versions that these tables cover. Each lists only what it added.
SEQUENCE_VERSIONS = VERSIONS[VERSIONS.index("14.0") :]
EMOJI_PROPERTIES = (
    "Basic_Emoji",
    "Emoji_Keycap_Sequence",
    "RGI_Emoji_Flag_Sequence",
    "RGI_Emoji_Modifier_Sequence",
    "RGI_Emoji_Tag_Sequence",
    "RGI_Emoji_ZWJ_Sequence",
)


@cache
def _entries(version: str, table: str) -> frozenset[str]:
    added = load_tables("sequences")[table]
    so_far = SEQUENCE_VERSIONS[: SEQUENCE_VERSIONS.index(version) + 1]
    return frozenset(entry for each in so_far for entry in added[each])


@cache
def _long_upper_cases(version: str) -> dict[str, str]:
    return {entry[0]: entry[1:] for entry in _entries(version, "long_upper")}


def full_upper(unicode: Database, char: str) -> str:
    """The character's upper case in no context or language, which may be longer than it."""
    return _long_upper_cases(unicode.version).get(char) or unicode.simple_upper(char)


@cache
def _all_emoji(version: str) -> frozenset[str]:
    return frozenset().union(*(_entries(version, name) for name in EMOJI_PROPERTIES))


def property_of_strings(unicode: Database, name: str) -> frozenset[str]:
    """Its members, single characters among them. Empty unless the name is one, spelt exactly."""
    if name == "RGI_Emoji":
        return _all_emoji(unicode.version)
    return _entries(unicode.version, name) if name in EMOJI_PROPERTIES else frozenset()
