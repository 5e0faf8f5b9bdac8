"""Dialect files: a built-in dialect to extend, the rules that differ from it, and the features left out."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from regexam.conformance.files.disk import Problems, is_yaml
from regexam.conformance.files.yaml_nodes import Node, Scalar
from regexam.conformance.files.yaml_reader import YamlReader, brief
from regexam.conformance.files.yaml_writer import inline
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import DIALECT_NAMES, dialect_named
from regexam.reference_engine.errors import did_you_mean
from regexam.reference_engine.features import FEATURES, meaning_of
from regexam.reference_engine.rule import Rule, RuleValue

_FORMAT = 2
_KEYS = ("extends", "rules", "summary", "lacks", "differs", "inferred")


def is_dialect_file(name_or_path: str | Path) -> bool:
    path = Path(name_or_path)
    if str(name_or_path).strip().lower() in DIALECT_NAMES:
        return False
    return is_yaml(path) or len(path.parts) > 1 or path.is_file()


def load_dialect(name_or_path: str | Path) -> Dialect:
    """A built-in dialect or a dialect file. Raises DialectError for a bad name, InputError for a bad file."""
    if not is_dialect_file(name_or_path):
        return dialect_named(str(name_or_path))
    path = Path(name_or_path)
    problems = Problems()
    reader = YamlReader(path, problems, newest_format=_FORMAT)
    dialects: list[Dialect] = []
    for fields in reader.documents("dialect", _KEYS, "extends"):
        if dialects:
            reader.complain(fields["extends"], "a file holds one dialect; move this one to a file of its own")
        if base_name := reader.name(fields["extends"], "dialect", DIALECT_NAMES):
            base = dialect_named(base_name)
            summary = reader.text(fields.get("summary"), "summary") or f"Extends {base.name}."
            # Under a built-in's name, it would be given that dialect's cases unexamined.
            name = f"{path.stem}.yaml" if path.stem.lower() in DIALECT_NAMES else path.stem
            is_inferred = "inferred" in fields and reader.truth(fields["inferred"], "inferred")
            # "Held to dialect" would not tell a reader where to look.
            name = path.name if is_inferred else name
            dialects.append(
                replace(
                    base.extend(name, summary, read_rules(reader, fields.get("rules"), base.settable)),
                    lacks=_read_features(reader, fields.get("lacks")),
                    differs=_read_features(reader, fields.get("differs")),
                    is_inferred=is_inferred,
                )
            )
    problems.raise_any()
    return dialects[0]


def _read_features(reader: YamlReader, node: Node | None) -> frozenset[str]:
    codes = set()
    for item in reader.items(node):
        if (code := reader.text(item, "a feature").strip().lower()) in FEATURES:
            codes.add(code)
        elif isinstance(item, Scalar):
            hint = did_you_mean(code[:100], FEATURES) or "; `regexam dialects --features` lists them"
            hint = "; write a list, in [brackets]" if len(code.replace(",", " ").split()) > 1 else hint
            reader.complain(item, f"unknown feature {brief(item.text)}{hint}")
    return frozenset(codes)


def read_rules(reader: YamlReader, node: Node | None, known: Mapping[str, Rule]) -> dict[str, RuleValue]:
    values = {}
    for name, (key, value) in reader.entries(node, "rules", str.lower).items():
        if name in known:
            values[name] = _read_value(reader, value, known[name])
        else:
            hint = did_you_mean(name[:100], known) or "; `regexam dialects` lists the rules"
            reader.complain(key, f"unknown rule {brief(key.text)}{hint}")
    return values


def _read_value(reader: YamlReader, node: Node, rule: Rule) -> RuleValue:
    what = f"rule {rule.name}"
    if isinstance(rule.default, bool):
        return reader.truth(node, what)
    if isinstance(rule.default, int):
        return reader.number(node, what)
    if isinstance(rule.default, tuple):
        return tuple(reader.text(item, f"an item of {what}") for item in reader.items(node))
    choices = {str(value).lower(): value for value in rule.values}
    name = reader.name(node, f"{rule.name} value", choices)
    return rule.default if name is None else choices[name]


def dialect_yaml(dialect: Dialect) -> str:
    """For a dialect that extends a built-in one. Each feature has its meaning beside it."""
    assert dialect.parent
    rules = sorted(item for item in dialect.values.items() if item not in dialect.parent.values.items())
    lines = [
        f"format: {_FORMAT}",
        f"extends: {inline(dialect.parent.name)}",
        f"summary: {inline(dialect.summary)}",
    ]
    if dialect.is_inferred:
        lines.append("inferred: true  # delete this line to claim that the engine follows this dialect")
    lines.append("rules:" if rules else "rules: {}")
    lines += [f"  {name}: {inline(value)}" for name, value in rules]
    for key, codes in (("lacks", dialect.lacks), ("differs", dialect.differs)):
        lines.append(f"{key}:" if codes else f"{key}: []")
        lines += [f"  - {code:<34} # {meaning_of(code)}" for code in sorted(codes)]
    return "\n".join(lines) + "\n"


def value_text(value: RuleValue) -> str:
    """A rule's value in a message or a table, spelt as in a dialect file but without quotes."""
    if isinstance(value, tuple):
        return f"[{', '.join(value)}]"
    return str(value).lower() if isinstance(value, bool) else str(value)
