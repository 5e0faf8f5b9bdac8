"""The built-in dialects, by name."""

from string import whitespace

from regexam.reference_engine import ascii
from regexam.reference_engine.dialect import Dialect, did_you_mean
from regexam.reference_engine.dialects import ecmascript, java, oniguruma, pcre, posix, re2, scripting
from regexam.reference_engine.errors import DialectError

DIALECTS: dict[str, Dialect] = {
    dialect.name: dialect
    for module in (pcre, scripting, oniguruma, posix, java, re2, ecmascript)
    for dialect in module.DIALECTS
}
# A name without a version means the newest release.
ALIASES = {"pcre2": "pcre2@10.47", "oniguruma": "oniguruma@6.9.10", "java": "java@17"}


def dialect_named(name: str) -> Dialect:
    wanted = ascii.lower(name.strip(whitespace))
    if dialect := DIALECTS.get(ALIASES.get(wanted, wanted)):
        return dialect
    hint = did_you_mean(wanted, [*DIALECTS, *ALIASES]) or f"; the dialects are {', '.join(DIALECTS)}"
    raise DialectError(f"unknown dialect {name!r}{hint}")
