"""Dialect files: a built-in dialect to extend, and the rules that differ from it."""

from collections.abc import Mapping
from pathlib import Path

from regexam.conformance.files import Problems, is_yaml
from regexam.conformance.yaml_nodes import Node
from regexam.conformance.yaml_reader import FORMAT, YamlReader, brief
from regexam.conformance.yaml_writer import inline
from regexam.reference_engine.dialect import Dialect, did_you_mean
from regexam.reference_engine.dialects import ALIASES, DIALECTS, dialect_named
from regexam.reference_engine.rule import Rule, RuleValue

DIALECT_NAMES = dict.fromkeys([*DIALECTS, *ALIASES]).keys()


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
    reader = YamlReader(path, problems)
    dialects: list[Dialect] = []
    for fields in reader.documents("dialect", ("extends", "rules", "summary"), "extends"):
        if dialects:
            reader.complain(fields["extends"], "a file holds one dialect; move this one to a file of its own")
        if base_name := reader.name(fields["extends"], "dialect", DIALECT_NAMES):
            base = dialect_named(base_name)
            summary = reader.text(fields.get("summary"), "summary") or f"Extends {base.name}."
            # Under a built-in's name, it would be given that dialect's cases unexamined.
            name = f"{path.stem}.yaml" if path.stem.lower() in DIALECT_NAMES else path.stem
            dialects.append(
                base.extend(name, summary, read_rules(reader, fields.get("rules"), base.settable))
            )
    problems.raise_any()
    return dialects[0]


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


def dialect_yaml(extends: str, rules: Mapping[str, RuleValue]) -> str:
    lines = [f"format: {FORMAT}", f"extends: {inline(extends)}", "rules:" if rules else "rules: {}"]
    lines += [f"  {name}: {inline(value)}" for name, value in sorted(rules.items())]
    return "\n".join(lines) + "\n"


def value_text(value: RuleValue) -> str:
    """A rule's value in a message or a table, spelt as in a dialect file but without quotes."""
    if isinstance(value, tuple):
        return f"[{', '.join(value)}]"
    return str(value).lower() if isinstance(value, bool) else str(value)
