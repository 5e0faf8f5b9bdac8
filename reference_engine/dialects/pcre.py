"""The PCRE releases and documents, each as its differences from the next newer one."""

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects.bundles import PCRE_BUNDLES
from regexam.reference_engine.flags import FLAGS, OPERATIONS
from regexam.reference_engine.rule import RuleValue
from regexam.reference_engine.rules import (
    operations,
    pcre_characters,
    pcre_escapes,
    pcre_structure,
    pcre_syntax,
    scripting,
)
from regexam.reference_engine.syntax import Syntax

_SYNTAX = Syntax(
    family="pcre",
    parser="reference_engine.pcre:parse",
    matcher="reference_engine.pcre:build",
    grammar="fuzz.grammar.pcre:PCRE",
    readers=("pcre2-wheel", "pcre2", "pcre1", "perl", "oniguruma-wheel", "oniguruma", "regex", "re"),
)

PCRE2_10_47 = Dialect.base(
    "pcre2@10.47",
    "PCRE2 10.47, as pcre2pattern describes it.",
    _SYNTAX,
    (
        *pcre_characters.RULES,
        *pcre_structure.RULES,
        *pcre_escapes.RULES,
        *pcre_syntax.RULES,
        *scripting.RULES,
        *operations.PCRE_RULES,
    ),
    FLAGS.keys() - {"extra", "capture_group"},
    PCRE_BUNDLES,
).offering(*OPERATIONS)

# What each release of PCRE2 lacks that the next one has.
_BEFORE_NEXT_RELEASE: dict[str, dict[str, RuleValue]] = {
    "10.46": {
        "after-empty-match": "retry-then-step",
        "calls-return-captures": False,
        "version-minor-is-a-fraction": True,
    },
    "10.45": {},
    "10.44": {
        "caseless-properties": False,
        "casing-settings": False,
        "class-k-is-letter": False,
        "extended-classes": False,
        "hex-needs-digits": False,
        "ignored-text-parts-set-from-hyphen": True,
        "scan-substring": False,
        "unicode-version": "15.0",
    },
    "10.43": {"name-length-limit": 32},
    "10.42": {
        "braces-allow-spaces": False,
        "minimum-may-be-omitted": False,
        "option-ascii": False,
        "option-caseless-restrict": False,
        "ucp-word-includes-marks": False,
        "ucp-xdigit-includes-fullwidth": False,
        "unicode-version": "14.0",
        "variable-lookbehind": False,
    },
}


def _pcre2(version: str) -> tuple[str, str, dict[str, RuleValue]]:
    """The name, the summary and the differences from the newest release."""
    steps = [rules for each, rules in _BEFORE_NEXT_RELEASE.items() if each >= version]
    rules = {name: value for step in steps for name, value in step.items()}
    return f"pcre2@{version}", f"PCRE2 {version}, as pcre2pattern describes it.", rules | {"version": version}


PCRE2_10_42 = PCRE2_10_47.release(*_pcre2("10.42"))
# Oldest first. The cases list the first and the last, and the others inherit from both.
PCRE2_RELEASES = (
    PCRE2_10_42,
    *(PCRE2_10_47.extend(*_pcre2(each)).akin_to(PCRE2_10_42) for each in sorted(_BEFORE_NEXT_RELEASE)[1:]),
    PCRE2_10_47,
)

PCRE1 = PCRE2_10_42.release(
    "pcre1",
    "PCRE 8.39, as pcrepattern describes it.",
    {
        "alphabetic-assertions": False,
        "backslash-eight": "digit",
        "before-quantifier-suffix": "layout",
        "binary-and-keyed-properties": False,
        "callouts": "numbers",
        "calls-are-atomic": True,
        "caseless-widens-ucp-posix-classes": True,
        "class-escapes-are-letters": True,
        "class-k-is-letter": True,
        "comment-before-condition": False,
        "control-escape-takes": "ascii",
        "escape-code-point": False,
        "every-verb-takes-a-name": False,
        "extended-white-space": "ascii",
        "fixed-lookbehind-limit": 2**32 - 1,
        "forward-relative-references": False,
        "grapheme-clusters": "before-emoji",
        "group-named-define-wins": True,
        "keep-in-lookaround": True,
        "left-recursion-is-error": True,
        "lookbehind-allows-references": False,
        "lookbehind-allows-repeated-lookahead": False,
        "lookbehind-ends-at-fail": False,
        "lookbehind-may-measure-its-own-group": True,
        "loose-property-names": False,
        "names-may-be-empty": True,
        "negative-condition-keeps-captures": False,
        "non-atomic-assertions": False,
        "option-extended-more": False,
        "option-extra": True,
        "option-no-auto-capture": False,
        "option-reset": False,
        "options-allow-many-hyphens": True,
        "pcre2-leading-settings": False,
        "range-from-set-is-error": False,
        "recursion-condition-on-missing-group": True,
        "repeatable-accept": False,
        "repeated-assertions": "once",
        "script-runs": False,
        "scripts-include-extensions": False,
        "self-reference-makes-group-atomic": True,
        "then-stays-in-assertion": False,
        "ucp-cntrl-is-unicode": False,
        "ucp-folds-bytes": False,
        "unassigned-script-is-common": True,
        "unicode-names": False,
        "unicode-version": "7.0",
        "unknown-escapes-are-errors": False,
        "verbs-stay-in-condition": False,
        "version": "none",
    },
    flags=PCRE2_10_42.flags - {"extended_more", "endanchored"} | {"extra"},
).offering("all", "mark", "groups", "names")

# The loop of g_match_info_next.
GLIB_SERIES: dict[str, RuleValue] = {
    "after-empty-match": "step",
    "repeated-match-is-dropped": True,
    "step-over-crlf": False,
    "steps-only-where-search-began": True,
}

GREGEX = PCRE1.release(
    "gregex",
    'GLib\'s "Regular expression syntax", in step with PCRE 7.0.',
    {
        **GLIB_SERIES,
        "backslash-eight": "nul",
        "bad-hex-braces-are-literal": True,
        "before-quantifier-suffix": "nothing",
        "branch-reset": False,
        "case-folding": "pairs",
        "class-g-is-letter": False,
        "class-start-skips-empty-quotes": False,
        "codes-must-be-characters": False,
        "condition-on-missing-group": True,
        "control-escape-takes": "any",
        "duplicate-name-means-lowest": True,
        "escape-horizontal-vertical": False,
        "escape-keep": False,
        "escape-not-newline": False,
        "extended-white-space": "ascii-without-vt",
        "fixed-lookbehind-limit": 65535,
        "g-calls": False,
        "grapheme-clusters": "marks",
        "leading-settings": False,
        "lookbehind-allows-byte": False,
        "lookbehind-allows-calls": False,
        "lookbehind-unused-group": "ignored",
        "names-in-braces": False,
        "names-may-start-with-digit": True,
        "nesting-limit": 1000,
        "octal-braces": False,
        "posix-names-are-letters": True,
        "posix-word-boundaries": False,
        "range-to-posix-class-is-error": False,
        "range-to-set-is-error": False,
        "relative-calls-and-conditions": False,
        "repeated-assertions": "error",
        "self-reference-makes-group-atomic": False,
        "space-includes-vt": False,
        "special-properties": False,
        "unicode-version": "5.0",
        "verbs": False,
        "zero-repeat-hides-groups": True,
    },
    flags=PCRE1.flags - {"ucp", "notempty_atstart", "newline_anycrlf", "bsr_anycrlf"},
).offering("all", "groups")

GLOCK = GREGEX.release(
    "glock",
    "G-Lock Email Processor's regular expression syntax, on PCRE 4.x.",
    {
        "calls-are-atomic": False,
        "calls-retry-only-branches": True,
        "case-folding": "ascii",
        "caseless-negated-class-keeps-letters": True,
        "circumflex-after-final-newline": True,
        "escape-line-break": False,
        "forward-calls-and-names": False,
        "g-references": False,
        "hex-braces": "in-text-mode",
        "hex-braces-take-eight-digits": True,
        "k-references": False,
        "name-length-limit": 65535,
        "named-conditions": False,
        "nesting-limit": 200,
        "octal-keeps-low-byte": True,
        "option-dupnames": False,
        "perl-names": False,
        "quoted-range-ends": False,
        "range-to-posix-class-is-error": True,
        "unicode-properties": False,
    },
    flags=GREGEX.flags - {"dupnames", "newline_cr", "newline_lf", "newline_crlf", "newline_any"},
).offering()

SQUEAK = GLOCK.release(
    "squeak",
    'Andrew C. Greenberg\'s "Regular Expressions in Squeak" (RePlugin), on PCRE 2.0x.',
    {
        "callouts": "none",
        "calls": False,
        "class-escapes-are-letters": False,
        "condition-on-group-zero": True,
        "escape-code-unit": False,
        "escape-search-start": False,
        "extended-white-space": "ascii",
        "group-limit": 99,
        "hex-braces": "never",
        "missing-perl-escapes-are-errors": False,
        "posix-classes": False,
        "possessive-quantifiers": False,
        "python-names": False,
        "quoting": False,
        "range-to-set-is-error": True,
        "space-includes-vt": True,
        "top-level-options-are-global": True,
    },
    flags=GLOCK.flags - {"notempty", "no_auto_capture"},
).offering("all", "groups")

DIALECTS = (GREGEX, SQUEAK, GLOCK, PCRE1, PCRE2_10_42, PCRE2_10_47)
RELEASES = PCRE2_RELEASES[1:-1]
