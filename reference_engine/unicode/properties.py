"""Character properties. scripts/generate_unicode.py writes data/, and a table is decoded on first use."""

import gzip
import json
from bisect import bisect_right
from collections.abc import Iterable, Mapping
from functools import cache, cached_property
from itertools import accumulate
from pathlib import Path
from typing import Any

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import Ranges

VERSIONS = ("5.0", "7.0", "12.1", "13.0", "14.0", "15.0", "15.1", "16.0", "17.0", "18.0")
# A letter that came with each version from 12.1, which is how an engine shows which one it has.
NEW_LETTERS = {
    "12.1": "\u0e86",
    "13.0": "\u08be",
    "14.0": "\U00010570",
    "15.0": "\U00011f04",
    "15.1": "\U0002ebf0",
    "16.0": "\U000105c0",
    "17.0": "\U00010940",
    "18.0": "\U00018e00",
}

_IGNORED_IN_NAMES = str.maketrans("", "", " \t\n\v\f\r_-")


def loose(name: str) -> str:
    """A name without its case, white space, hyphens and underscores (UAX #44, LM3)."""
    return ascii.lower(name.translate(_IGNORED_IN_NAMES))


@cache
def load_tables(name: str) -> Any:
    return json.loads(gzip.decompress((Path(__file__).parent / "data" / f"{name}.json.gz").read_bytes()))


class _Property:
    """The values of one property, and the characters that have each."""

    def __init__(self, encoded: dict[str, str], aliases: Iterable[list[str]] = ()) -> None:
        self.encoded = encoded
        self.aliases = aliases
        self.decoded: dict[str, Ranges] = {}

    @cached_property
    def _by_loose_name(self) -> dict[str, str]:
        values = {loose(value): value for value in self.encoded}
        for names in self.aliases:
            spellings = [loose(name) for name in names]
            if value := next((values[name] for name in spellings if name in values), None):
                values.update(dict.fromkeys(spellings, value))
        return values

    @cached_property
    def by_exact_name(self) -> dict[str, str]:
        values = {value: value for value in self.encoded}
        for names in self.aliases:
            if value := next((name for name in names if name in self.encoded), None):
                values.update(dict.fromkeys(names, value))
        return values

    def named(self, name: str) -> Ranges | None:
        value = self._by_loose_name.get(loose(name))
        return None if value is None else self.members(value)

    def members(self, value: str) -> Ranges:
        if value not in self.decoded:
            self.decoded[value] = Ranges(accumulate(map(int, ascii.words(self.encoded[value]))))
        return self.decoded[value]

    def partition(self, default: str) -> "_Partition":
        return _Partition({value: self.members(value) for value in self.encoded}, default)


class _Partition:
    """Finds which of some disjoint sets holds a character."""

    def __init__(self, sets: dict[str, Ranges], default: str) -> None:
        changes = {0: default} | {end: default for members in sets.values() for end in members.bounds[1::2]}
        changes |= {start: value for value, members in sets.items() for start in members.bounds[::2]}
        self.starts = sorted(changes)
        self.values = [changes[start] for start in self.starts]

    def __getitem__(self, char: str) -> str:
        return self.values[bisect_right(self.starts, ord(char)) - 1]


class Database:
    """One version of Unicode. Sets are found by any alias, spelt loosely; an unknown name gives None."""

    def __init__(self, version: str) -> None:
        self.version = version
        self.major = int(version.partition(".")[0])
        self._properties: dict[str, _Property] = {}
        self._scripts_by_character: dict[str, frozenset[str]] = {}
        self._partitions: dict[str, _Partition] = {}

    def category(self, name: str) -> Ranges | None:
        return self._property("category").named(name)

    def script(self, name: str) -> Ranges | None:
        return self._property("script").named(name)

    def script_extensions(self, name: str) -> Ranges | None:
        """The characters used with a script. Before Unicode 6.0 these are the script's own."""
        return self._extensions.named(name)

    def binary(self, name: str) -> Ranges | None:
        """Also knows Any, ASCII and Assigned (UTS #18)."""
        return self._property("binary").named(name)

    def bidi_class(self, name: str) -> Ranges | None:
        return self._property("bidi_class").named(name)

    def block(self, name: str) -> Ranges | None:
        return self._property("block").named(name)

    def exact_names(self, table: str) -> Mapping[str, str]:
        """By each name as Unicode spells it, the long name of a "category", "script" or "binary" property."""
        return self._property(table).by_exact_name

    def script_names(self) -> tuple[str, ...]:
        return tuple(self._property("script").encoded)

    def block_names(self) -> tuple[str, ...]:
        return tuple(self._property("block").encoded)

    def category_of(self, char: str) -> str:
        return self._categories[char]

    def scripts_of(self, char: str) -> frozenset[str]:
        """The character's Script_Extensions."""
        if char not in self._scripts_by_character:
            extensions = self._extensions
            found = frozenset(script for script in extensions.encoded if char in extensions.members(script))
            self._scripts_by_character[char] = found
        return self._scripts_by_character[char]

    def digit_value(self, char: str) -> int | None:
        # Unicode promises that decimal digits come in runs from zero to nine.
        bounds = self._property("category").members("Decimal_Number").bounds
        index = bisect_right(bounds, ord(char))
        return (ord(char) - bounds[index - 1]) % 10 if index % 2 else None

    def grapheme_class(self, char: str) -> str:
        return self._value_of("grapheme_class", char, "Other")

    def word_class(self, char: str) -> str:
        return self._value_of("word_class", char, "Other")

    def conjunct_class(self, char: str) -> str:
        """Indic_Conjunct_Break, which is "None" for every character before Unicode 15.1."""
        return self._value_of("conjunct_class", char, "None")

    def case_partners(self, char: str) -> str:
        """The character, then the others with the same simple case folding."""
        return self._partners.get(char, char)

    def simple_upper(self, char: str) -> str:
        return self._mapping(self.version, "upper").get(char, char)

    def simple_lower(self, char: str) -> str:
        return self._mapping(self.version, "lower").get(char, char)

    def simple_fold(self, text: str) -> str:
        folded = self._mapping(self.version, "simple_fold")
        return "".join([folded.get(char, char) for char in text])

    def full_fold(self, char: str) -> str:
        longer = self._mapping(self.version, "full_fold").get(char)
        return longer or self._mapping(self.version, "simple_fold").get(char, char)

    @cached_property
    def chars_with_case(self) -> frozenset[str]:
        """The characters that have a case partner or a simple case mapping."""
        mapped = (self._mapping(self.version, table) for table in ("upper", "lower"))
        return frozenset(self._partners).union(*mapped)

    @cached_property
    def multi_folds(self) -> dict[str, str]:
        """For each folded text of two or three characters, the characters that fold to it."""
        sources: dict[str, str] = {}
        for char, folded in self._mapping(self.version, "full_fold").items():
            sources[folded] = sources.get(folded, "") + char
        return sources

    @cached_property
    def _partners(self) -> dict[str, str]:
        families: dict[str, str] = {}
        for char, folded in self._mapping(self.version, "simple_fold").items():
            families[folded] = families.get(folded, folded) + char
        return {char: char + family.replace(char, "") for family in families.values() for char in family}

    @cached_property
    def _categories(self) -> _Partition:
        table = self._property("category")
        leaves = {short: long for short, long, *_ in table.aliases if len(short) == 2 and short != "LC"}
        return _Partition({short: table.members(long) for short, long in leaves.items()}, "Cn")

    @cached_property
    def _extensions(self) -> _Property:
        tables = load_tables(self.version)
        return _Property(tables["script"] | tables["script_extensions"], load_tables("aliases")["script"])

    @staticmethod
    @cache
    def _mapping(version: str, table: str) -> dict[str, str]:
        return {word[0]: word[1:] for word in load_tables(version)[table].split(" ")}

    def _property(self, table: str) -> _Property:
        if table not in self._properties:
            self._properties[table] = _Property(
                load_tables(self.version)[table], load_tables("aliases").get(table, ())
            )
        return self._properties[table]

    def _value_of(self, table: str, char: str, default: str) -> str:
        if table not in self._partitions:
            self._partitions[table] = self._property(table).partition(default)
        return self._partitions[table][char]


@cache
def database(version: str) -> Database:
    if version not in VERSIONS:
        raise ValueError(f"no tables for Unicode {version}; there are tables for {', '.join(VERSIONS)}")
    return Database(version)
