"""A rule is one named point on which dialects differ."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from regexam.reference_engine.flags import Mode, Operation

# A tuple of strings is for open-ended rules, such as a list of collating elements.
RuleValue = bool | int | str | tuple[str, ...]


class Probe(NamedTuple):
    """A question whose answer depends on a rule. `flags` are separated by spaces."""

    pattern: str
    subject: str = ""
    flags: str = ""
    mode: Mode = "text"
    start: int = 0
    operation: Operation = "search"


@dataclass(frozen=True, slots=True)
class Rule:
    """`values` starts with the default. Between them, the `probes` tell all the values apart.

    A rule whose values are numbers or tuples accepts others of that type too.
    """

    name: str
    meaning: str
    values: tuple[RuleValue, ...]
    probes: tuple[Probe, ...]
    # Values that contradict the manual of the release that has them. No built-in dialect has one, and
    # neither triage nor `identify` takes one for an explanation.
    defects: tuple[RuleValue, ...] = field(default=(), kw_only=True)

    @property
    def sound_values(self) -> tuple[RuleValue, ...]:
        return tuple(value for value in self.values if value not in self.defects)

    @property
    def default(self) -> RuleValue:
        return self.values[0]

    def accepts(self, value: object) -> bool:
        if type(value) is not type(self.default):
            return False
        if isinstance(value, tuple):
            return all(isinstance(item, str) for item in value)
        return value >= 0 if type(value) is int else value in self.values


class Setting(NamedTuple):
    """Values for some rules, and the codes of some points that are then open."""

    rules: Mapping[str, RuleValue] = {}
    doubts: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Bundle(Rule):
    """A name that sets several rules at once. It can be given wherever a rule can, and nothing reads it."""

    settings: Mapping[RuleValue, Setting]

    @property
    def members(self) -> set[str]:
        return {name for setting in self.settings.values() for name in setting.rules}


def bundle(name: str, meaning: str, settings: Mapping[RuleValue, Setting]) -> Bundle:
    return Bundle(name, meaning, tuple(settings), (), settings)


def switch(
    name: str, default: bool, meaning: str, *probes: Probe, defects: tuple[RuleValue, ...] = ()
) -> Rule:
    """A rule that is on or off. `meaning` says what holds when it is on."""
    return Rule(name, meaning, (default, not default), probes, defects=defects)


def choice(
    name: str,
    values: tuple[RuleValue, ...],
    meaning: str,
    *probes: Probe,
    defects: tuple[RuleValue, ...] = (),
) -> Rule:
    return Rule(name, meaning, values, probes, defects=defects)
