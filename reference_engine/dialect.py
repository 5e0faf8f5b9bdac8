"""A dialect is data: a family of syntax, a value for each of its rules, and the flags that it has."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, ClassVar

from regexam.reference_engine import ascii
from regexam.reference_engine.errors import DialectError, did_you_mean
from regexam.reference_engine.flags import MODES, Mode, Operation
from regexam.reference_engine.rule import Bundle, Rule, RuleValue
from regexam.reference_engine.syntax import Syntax


@dataclass(frozen=True, eq=False)
class Dialect:
    """Read rules with `on`, `number`, `choice` and `strings`.

    Read them while compiling and only on meeting the construct that they govern: triage learns
    from `watching` which rules could explain a divergence.
    """

    name: str
    summary: str
    syntax: Syntax
    rules: Mapping[str, Rule]
    values: Mapping[str, RuleValue]
    flags: frozenset[str]
    modes: tuple[Mode, ...] = MODES
    operations: frozenset[Operation] = frozenset({"search", "all", "groups", "names"})
    # The dialect whose cases this one inherits. Documents and releases have none.
    parent: "Dialect | None" = None
    # Others whose cases it inherits too, such as the release on its other side.
    kin: "tuple[Dialect, ...]" = ()
    # The rules that were given a value, even the default. That settles a point which a document leaves open.
    stated: frozenset[str] = frozenset()
    bundles: Mapping[str, Bundle] = field(default_factory=dict)
    # The codes of the points that only this dialect's manual leaves open. They never change an answer.
    doubts: frozenset[str] = frozenset()
    # The codes of features that an engine rejects, and that it reads in its own way. Only a file has any.
    lacks: frozenset[str] = frozenset()
    differs: frozenset[str] = frozenset()
    # Whether it was worked out from an engine's answers, so that the engine has never claimed it.
    is_inferred: bool = False
    _consulted: set[str] | None = field(default=None, repr=False)

    @classmethod
    def base(
        cls,
        name: str,
        summary: str,
        syntax: Syntax,
        rules: Iterable[Rule],
        flags: Iterable[str],
        bundles: Iterable[Bundle] = (),
    ) -> "Dialect":
        """The dialect in which every rule has its default."""
        by_name = {rule.name: rule for rule in rules}
        values = {rule.name: rule.default for rule in by_name.values()}
        named = {bundle.name: bundle for bundle in bundles}
        return cls(name, summary, syntax, by_name, values, frozenset(flags), bundles=named)

    @property
    def family(self) -> str:
        return self.syntax.family

    @cached_property
    def excluded(self) -> frozenset[str]:
        """Questions that use one of these features are left out."""
        return self.lacks | self.differs

    @property
    def settable(self) -> Mapping[str, Rule]:
        """What a dialect file, a case or a spec may give a value: the rules and the bundles."""
        return {**self.rules, **self.bundles}

    def extend(
        self, name: str, summary: str, rules: Mapping[str, RuleValue], flags: Iterable[str] | None = None
    ) -> "Dialect":
        """An engine's or a user's dialect, which inherits this one's cases."""
        return replace(self.release(name, summary, rules, flags), parent=self)

    def release(
        self, name: str, summary: str, rules: Mapping[str, RuleValue], flags: Iterable[str] | None = None
    ) -> "Dialect":
        """Another document or release, written as its differences from this one."""
        flags = self.flags if flags is None else frozenset(flags)
        return replace(self.switched(rules), name=name, summary=summary, flags=flags, parent=None, kin=())

    def akin_to(self, *others: "Dialect") -> "Dialect":
        return replace(self, kin=others)

    def offering(self, *operations: Operation) -> "Dialect":
        """With these operations beside the search, and no others."""
        return replace(self, operations=frozenset({"search", *operations}))

    def switched(self, rules: Mapping[str, RuleValue]) -> "Dialect":
        for name, value in rules.items():
            self._check(name, value)
        if self.bundles.keys().isdisjoint(rules):
            return replace(self, values={**self.values, **rules}, stated=self.stated.union(rules))
        # A rule that is given by name overrides a bundle.
        dialect = self
        for name in filter(self.bundles.__contains__, rules):
            dialect = dialect._with_bundle(self.bundles[name], rules[name])
        return dialect.switched({name: value for name, value in rules.items() if name in self.rules})

    def has(self, rules: Mapping[str, RuleValue]) -> bool:
        """Whether these rules and bundles exist and have these values already."""
        if self.bundles.keys().isdisjoint(rules):
            return rules.items() <= self.values.items()
        known = self.settable
        fits = all(name in known and known[name].accepts(value) for name, value in rules.items())
        return fits and self.switched(rules).values == self.values

    def value_of(self, name: str) -> RuleValue | None:
        """A rule's value, or the setting of a bundle from which the fewest of its rules differ."""
        if name not in self.bundles:
            return self.values.get(name)
        bundle = self.bundles[name]

        def distance(value: RuleValue) -> int:
            rules = bundle.settings[value].rules
            return sum(
                self.values[each] != rules.get(each, self.rules[each].default) for each in bundle.members
            )

        return min(bundle.values, key=distance)

    def _with_bundle(self, bundle: Bundle, value: RuleValue) -> "Dialect":
        """The setting in force is undone first: the one that the dialect mostly has, if any."""
        rules: dict[str, RuleValue] = {}
        doubts = self.doubts
        for setting in bundle.settings.values():
            changes = {name for name, each in setting.rules.items() if each != self.rules[name].default}
            if 2 * sum(self.values[name] == setting.rules[name] for name in changes) > len(changes):
                rules |= {name: self.rules[name].default for name in changes}
                doubts -= setting.doubts
        wanted = bundle.settings[value]
        return replace(self.switched({**rules, **wanted.rules}), doubts=doubts | wanted.doubts)

    def watching(self, consulted: set[str]) -> "Dialect":
        """The same dialect, which adds to `consulted` the name of each rule that is read."""
        return replace(self, _consulted=consulted)

    def on(self, rule: str) -> bool:
        # Most reads come here, so this one spares the call to `_read`.
        if self._consulted is not None:
            self._consulted.add(rule)
        return self.values[rule] is True

    def _read(self, rule: str) -> Any:
        if self._consulted is not None:
            self._consulted.add(rule)
        return self.values[rule]

    # They differ only in the type of the value.
    number: ClassVar[Callable[["Dialect", str], int]] = _read
    choice: ClassVar[Callable[["Dialect", str], str]] = _read
    strings: ClassVar[Callable[["Dialect", str], tuple[str, ...]]] = _read

    def _check(self, name: str, value: object) -> None:
        rule = self.rules.get(name) or self.bundles.get(name)
        if rule is None:
            raise DialectError(f"{self.name} has no rule {name!r}{did_you_mean(name, self.rules)}")
        if not rule.accepts(value):
            allowed = ", ".join(ascii.lower(str(known)) for known in rule.values)
            raise DialectError(f"rule {name} cannot be {value!r}; it takes values such as {allowed}")
