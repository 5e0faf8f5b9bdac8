"""The dialects and their rules, as text for a terminal and as the Markdown page in docs/."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from textwrap import TextWrapper

from regexam.conformance.files.dialects import value_text
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import DIALECTS
from regexam.reference_engine.rule import Rule, RuleValue


def _families(dialects: Iterable[Dialect]) -> Iterator[tuple[str, list[Dialect]]]:
    order = [dialect.family for dialect in DIALECTS.values()]
    by_family = sorted(dialects, key=lambda dialect: order.index(dialect.family))
    for family, members in groupby(by_family, lambda dialect: dialect.family):
        yield family, list(members)


def _rules(dialects: list[Dialect], wanted: set[str]) -> list[Rule]:
    by_name = {name: rule for dialect in dialects for name, rule in dialect.rules.items()}
    return [rule for name, rule in by_name.items() if name in wanted]


def _holders(rule: Rule, dialects: list[Dialect]) -> dict[RuleValue, list[str]]:
    """The dialects that have each value."""
    holders: dict[RuleValue, list[str]] = {value: [] for value in rule.values}
    for dialect in dialects:
        if rule.name in dialect.values:
            holders.setdefault(dialect.values[rule.name], []).append(dialect.name)
    return holders


def dialects_text(dialects: list[Dialect]) -> str:
    width = max(len(dialect.name) for dialect in dialects)
    return "\n".join(f"{dialect.name:{width}}  {dialect.summary}" for dialect in dialects)


def rules_text(dialects: list[Dialect], wanted: set[str], width: int) -> str:
    meaning = TextWrapper(width, "  ", "  ")
    entry = TextWrapper(width, "    ", "      ", break_on_hyphens=False)
    lines = [dialects_text(dialects)]
    for dialect in dialects:
        for key, codes in (("lacks", dialect.lacks), ("differs in", dialect.differs)):
            lines += [meaning.fill(f"{dialect.name} {key}: {', '.join(sorted(codes))}")] if codes else []
    for family, members in _families(dialects):
        rules = _rules(members, wanted)
        lines += ["", f"Rules of the {family} family"] if rules else []
        for rule in rules:
            lines += ["", rule.name, meaning.fill(rule.meaning)]
            for value, names in _holders(rule, members).items():
                lines += [entry.fill(f"{value_text(value)}: {', '.join(names)}")] if names else []
    return "\n".join(lines)


def rules_json(dialects: list[Dialect], wanted: set[str]) -> dict[str, object]:
    return {
        "format": 1,
        "dialects": [
            {
                "name": dialect.name,
                "summary": dialect.summary,
                "family": dialect.family,
                "extends": dialect.parent and dialect.parent.name,
                "flags": sorted(dialect.flags),
                "lacks": sorted(dialect.lacks),
                "differs": sorted(dialect.differs),
                "rules": {name: dialect.value_of(name) for name in dialect.settable if name in wanted},
            }
            for dialect in dialects
        ],
        "rules": [
            {"name": rule.name, "family": family, "meaning": rule.meaning, "values": rule.values}
            for family, members in _families(dialects)
            for rule in {name: rule for each in members for name, rule in each.settable.items()}.values()
            if rule.name in wanted
        ],
    }


def rules_markdown(dialects: list[Dialect], wanted: set[str]) -> str:
    lines = [
        "# Rules",
        "",
        "Made by `regexam dialects --markdown`. [Dialects](dialects.md) tells how to use them.",
    ]
    for family, members in _families(dialects):
        lines += [
            "",
            f"## The {family} family",
            "",
            "| dialect | extends | is | flags |",
            "|---|---|---|---|",
        ]
        for dialect in members:
            extends = f"`{dialect.parent.name}`" if dialect.parent else ""
            flags = " ".join(sorted(dialect.flags))
            lines.append(f"| `{dialect.name}` | {extends} | {escaped(dialect.summary)} | {flags} |")
        lines += ["", "| rule | meaning | values |", "|---|---|---|"]
        for rule in _rules(members, wanted):
            lines.append(f"| `{rule.name}` | {escaped(rule.meaning)} | {_values_cell(rule, members)} |")
        lines += _bundle_rows(members[0], wanted)
    return "\n".join(lines)


def _bundle_rows(dialect: Dialect, wanted: set[str]) -> list[str]:
    rows = [
        f"| `{bundle.name}: {value}` | "
        + (
            ", ".join(f"`{name}: {value_text(each)}`" for name, each in setting.rules.items())
            or "the defaults"
        )
        + " |"
        for bundle in dialect.bundles.values()
        if not wanted.isdisjoint(bundle.members)
        for value, setting in bundle.settings.items()
    ]
    return rows and ["", "| bundle | sets |", "|---|---|", *rows]


def _values_cell(rule: Rule, dialects: list[Dialect]) -> str:
    holders = _holders(rule, dialects)
    is_shared = all(rule.name in dialect.values for dialect in dialects)
    usual = max(holders, key=lambda value: len(holders[value]))
    others = [
        f"`{value_text(value)}`: {', '.join(names) or 'none'}"
        for value, names in holders.items()
        if value != usual
    ]
    return "<br>".join(
        [*others, f"`{value_text(usual)}`: {'the rest' if is_shared else ', '.join(holders[usual])}"]
    )


def escaped(text: str) -> str:
    return "".join(f"\\{char}" if char in "\\`*_[]<>|&~$" else char for char in text)
