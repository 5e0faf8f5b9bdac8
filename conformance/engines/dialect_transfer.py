"""Carries a dialect to another process, as a built-in dialect and its differences from that."""

from dataclasses import replace

import msgspec

from regexam.conformance.engines.spec import Spec
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import DIALECTS, builtin_dialect, dialect_named
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.rule import RuleValue


class _Differences(msgspec.Struct):
    extends: str
    rules: dict[str, RuleValue]
    flags: frozenset[str]
    modes: tuple[Mode, ...]


def builtin_ancestor(dialect: Dialect) -> Dialect:
    """The nearest built-in dialect among this one and those that it extends."""
    # A user's dialect may have any name, so the name alone does not show that it is built in.
    builtin = builtin_dialect(dialect.name)
    if builtin and builtin.parent is dialect.parent:
        return builtin
    if dialect.parent:
        return builtin_ancestor(dialect.parent)
    return builtin or next(other for other in DIALECTS.values() if other.syntax == dialect.syntax)


def packed(dialect: Dialect) -> str:
    base = builtin_ancestor(dialect)
    rules = {name: value for name, value in dialect.values.items() if base.values[name] != value}
    return msgspec.json.encode(_Differences(base.name, rules, dialect.flags, dialect.modes)).decode()


def unpacked(text: str) -> Dialect:
    changes = msgspec.json.decode(text, type=_Differences)
    return replace(
        dialect_named(changes.extends).switched(changes.rules), flags=changes.flags, modes=changes.modes
    )


def held_to(spec: Spec, dialect: Dialect | None) -> Spec:
    return spec.speaking(builtin_ancestor(dialect).name) if dialect else spec
