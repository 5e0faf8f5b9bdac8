"""The built-in dialects, by name."""

from functools import cache
from string import whitespace

from regexam.reference_engine import ascii
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import ecmascript, java, oniguruma, pcre, posix, re2, scripting
from regexam.reference_engine.dialects.foundations import built_on, foundations_of
from regexam.reference_engine.errors import DialectError, did_you_mean

DIALECTS: dict[str, Dialect] = {
    dialect.name: dialect
    for module in (pcre, scripting, oniguruma, posix, java, re2, ecmascript)
    for dialect in module.DIALECTS
}
# Further releases, each a few rules away from one of those. Cases, tables and `identify` pass them over.
RELEASES: dict[str, Dialect] = {
    release.name: release for module in (pcre, scripting, oniguruma, java) for release in module.RELEASES
}
_BUILT_IN = DIALECTS | RELEASES
# What a name without a version means.
ALIASES = {"pcre2": "pcre2@10.47", "oniguruma": "oniguruma@6.9.10", "java": "java@17"}
# With the dialects on another foundation, such as glib+pcre2@10.46, which are not listed.
DIALECT_NAMES = dict.fromkeys(
    [
        *_BUILT_IN,
        *ALIASES,
        *(f"{name}+{on}" for name, each in _BUILT_IN.items() for on in foundations_of(each)),
    ]
).keys()


@cache
def builtin_dialect(name: str) -> Dialect | None:
    if name not in DIALECT_NAMES:
        return None
    base, _, foundation = ALIASES.get(name, name).partition("+")
    return built_on(_BUILT_IN[base], foundation) if foundation else _BUILT_IN[base]


def dialect_named(name: str) -> Dialect:
    wanted = ascii.lower(name.strip(whitespace))
    if dialect := builtin_dialect(wanted):
        return dialect
    hint = did_you_mean(wanted, DIALECT_NAMES) or f"; the dialects are {', '.join(DIALECTS)}"
    raise DialectError(f"unknown dialect {name!r}{hint}")
