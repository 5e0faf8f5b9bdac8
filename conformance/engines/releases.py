"""Compares the versions of engines."""

from collections.abc import Mapping


def dialect_of_release(version: str, dialects: Mapping[str, str]) -> str:
    """`dialects` gives each one's first release, oldest first. An older release gets the oldest."""
    begun = [name for name, first in dialects.items() if version_numbers(first) <= version_numbers(version)]
    return begun[-1] if begun else next(iter(dialects))


def version_numbers(version: str) -> tuple[int, ...]:
    """(10, 48) for "10.48-DEV"."""
    return tuple(int(part) for part in version.partition("-")[0].split(".") if part.isdecimal())
