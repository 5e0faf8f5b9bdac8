"""A dialect on another foundation than its own: another release of PCRE2, or of Unicode."""

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects.pcre import PCRE2_RELEASES
from regexam.reference_engine.rules import operations

_PCRE2 = {release.name: release for release in PCRE2_RELEASES}


def foundations_of(dialect: Dialect) -> list[str]:
    """The others that it can have. One that wraps PCRE2 has that library's Unicode."""
    own = dialect.values["version"] if "version" in dialect.rules else "none"
    if own != "none":
        return [] if dialect.name in _PCRE2 else [name for name in _PCRE2 if name != f"pcre2@{own}"]
    versions = dialect.rules["unicode-version"].values
    return [f"unicode@{each}" for each in versions if each != dialect.values["unicode-version"]]


def built_on(dialect: Dialect, foundation: str) -> Dialect:
    product, _, version = foundation.partition("@")
    name = f"{dialect.name}+{foundation}"
    if product == "unicode":
        return dialect.extend(name, f"{dialect.name} with Unicode {version}.", {"unicode-version": version})
    old, new = _PCRE2[f"pcre2@{dialect.values['version']}"], _PCRE2[foundation]
    # A wrapper runs the operations in its own way, and keeps whatever else it has chosen.
    own = {rule.name for rule in operations.PCRE_RULES}
    own.update(rule for rule, value in dialect.values.items() if value != old.values[rule])
    rules = {rule: value for rule, value in new.values.items() if rule not in own}
    return dialect.extend(name, f"{dialect.name} on PCRE2 {version}.", rules).akin_to(new)
