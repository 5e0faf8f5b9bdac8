"""The table of features, as the Markdown page in docs/."""

from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.features.feature import Feature, Kind
from regexam.reference_engine.features.open_points import LATITUDES
from regexam.reports.rule_tables import escaped

_LONGEST_EXAMPLE = 30
_SECTIONS: dict[Kind, str] = {
    "construct": "Constructs",
    "error": "Errors",
    "open point": "Open points",
    "gap": "Gaps",
}


def features_markdown() -> str:
    lines = [
        "# Features",
        "",
        "Made by `regexam dialects --features`. [Dialects](dialects.md#features) explains the codes.",
    ]
    for kind, title in _SECTIONS.items():
        lines += ["", f"## {title}", "", "| code | meaning | example |", "|---|---|---|"]
        lines += [_row(feature) for feature in FEATURES.values() if feature.kind == kind]
    return "\n".join(lines)


def _row(feature: Feature) -> str:
    within = "".join(f"; also `{code}`" for code in feature.within)
    allows = f". Allows {LATITUDES[feature.code].value}" if feature.code in LATITUDES else ""
    patterns = (each.pattern for each in feature.examples)
    example = next((each for each in patterns if each.isprintable() and len(each) <= _LONGEST_EXAMPLE), "")
    return f"| `{feature.code}` | {escaped(feature.meaning)}{within}{allows} | {escaped(example)} |"
