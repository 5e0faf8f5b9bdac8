"""The two syntaxes of regex(7), and the choices that glibc and TRE make within them."""

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.rule import RuleValue
from regexam.reference_engine.rules.posix import BASIC_RULES, EXTENDED_RULES
from regexam.reference_engine.syntax import Syntax

_EXTENDED_SYNTAX = Syntax(
    family="posix",
    parser="reference_engine.posix:parse_extended",
    matcher="reference_engine.posix:build",
    grammar="fuzz.grammar.posix:EXTENDED",
    readers=("glibc", "tre", "pcre2-wheel", "oniguruma-wheel"),
)
_BASIC_SYNTAX = _EXTENDED_SYNTAX._replace(
    parser="reference_engine.posix:parse_basic", grammar="fuzz.grammar.posix:BASIC"
)
_FLAGS = ("caseless", "multiline", "notbol", "noteol")

EXTENDED = Dialect.base(
    "posix-ere", "POSIX extended syntax, as in regex(7)", _EXTENDED_SYNTAX, EXTENDED_RULES, _FLAGS
).offering("groups")
BASIC = Dialect.base(
    "posix-bre", "POSIX basic syntax, as in regex(7)", _BASIC_SYNTAX, BASIC_RULES, _FLAGS
).offering("groups")

# A rule that is given its default here stops being an open point, so the engine is held to it.
_GLIBC_AND_TRE: dict[str, RuleValue] = {
    "empty-branches": True,
    "empty-groups": True,
    "unknown-escapes-are-literal": True,
    "word-and-space-escapes": True,
    "word-boundary-escapes": True,
    "bracket-word-boundaries": False,
    "collating-names": False,
    "unicode-classes": True,
}
_GLIBC: dict[str, RuleValue] = _GLIBC_AND_TRE | {
    "repeatable-assertions": False,
    "bound-without-minimum": True,
    "largest-bound": 32767,
    "longest-pattern": 0,
    "dot-matches-nul": False,
    "subject-edge-escapes": True,
    "non-ascii-collation": False,
}
_TRE: dict[str, RuleValue] = _GLIBC_AND_TRE | {
    "star-after-repeat": False,
    "bound-after-repeat": True,
    "repeatable-assertions": True,
    "dot-matches-nul": True,
    "digit-escapes": True,
    "control-escapes": True,
    "hex-escapes": True,
    "quoting": True,
    "non-ascii-collation": True,
}
_BOTH_EXTENDED: dict[str, RuleValue] = {"lone-brace-is-literal": False, "extended-back-references": True}
_BOTH_BASIC: dict[str, RuleValue] = {"anchors-at-group-edges": True, "lone-closing-brace-is-literal": True}

DIALECTS: tuple[Dialect, ...] = (
    EXTENDED,
    BASIC,
    EXTENDED.extend(
        "glibc-ere",
        "The GNU C library's regcomp with REG_EXTENDED",
        _GLIBC
        | _BOTH_EXTENDED
        | {
            "star-after-repeat": True,
            "bound-after-repeat": True,
            "question-after-repeat": "optional",
            "leading-repeats": False,
        },
    ),
    BASIC.extend(
        "glibc-bre",
        "The GNU C library's regcomp without REG_EXTENDED",
        _GLIBC
        | _BOTH_BASIC
        | {
            "star-after-repeat": False,
            "bound-after-repeat": False,
            "escaped-alternation": True,
            "escaped-repeats": True,
            "leading-bound-is-literal": False,
        },
    ),
    EXTENDED.extend(
        "tre-ere",
        "TRE with REG_EXTENDED",
        _TRE
        | _BOTH_EXTENDED
        | {"question-after-repeat": "lazy", "leading-repeats": True, "inline-options": True},
    ),
    BASIC.extend(
        "tre-bre", "TRE without REG_EXTENDED", _TRE | _BOTH_BASIC | {"leading-bound-is-literal": True}
    ),
)
