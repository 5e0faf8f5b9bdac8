"""The rule `unicode-version`, which every family has."""

from collections.abc import Callable

from regexam.reference_engine.rule import Probe, Rule, choice
from regexam.reference_engine.unicode import NEW_LETTERS


def unicode_version(values: str, meaning: str, about: Callable[[str], Probe], *older: Probe) -> Rule:
    """`about` makes a probe that shows whether a character is a letter."""
    versions = values.split(" ")
    letters = [letter for version, letter in NEW_LETTERS.items() if version in versions]
    return choice("unicode-version", tuple(versions), meaning, *older, *map(about, letters[1:]))
