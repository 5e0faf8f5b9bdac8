"""Oniguruma's releases, its Perl and Java syntaxes, and Ruby's fork of it."""

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects.bundles import ONIGURUMA_BUNDLES
from regexam.reference_engine.rule import RuleValue
from regexam.reference_engine.rules.oniguruma import NOT_IN_JAVA, NOT_IN_PERL, NOT_IN_RUBY, RULES
from regexam.reference_engine.rules.operations import ONIGURUMA_RULES
from regexam.reference_engine.syntax import Syntax

_SYNTAX = Syntax(
    family="oniguruma",
    parser="reference_engine.oniguruma:parse",
    matcher="reference_engine.oniguruma:build",
    grammar="fuzz.grammar.oniguruma:ONIGURUMA",
    readers=("oniguruma-wheel", "oniguruma", "ruby", "pcre2-wheel", "perl", "regex"),
)
_RUBY_FLAGS = {"caseless", "dotall", "extended"}

ONIGURUMA_6_9_10 = Dialect.base(
    "oniguruma@6.9.10",
    "Oniguruma 6.9.10, in its default syntax.",
    _SYNTAX,
    RULES + ONIGURUMA_RULES,
    _RUBY_FLAGS | {"anchored", "capture_group", "no_auto_capture", "notbol", "notempty", "noteol"},
    ONIGURUMA_BUNDLES,
)

_IN_6_9_8: dict[str, RuleValue] = {
    "hex-escape-without-digits": "letter-at-end",
    "posix-brackets": "any-text",
    "property-without-braces": False,
    "skip-callout": False,
    "stray-bytes": "some",
    "symbols-in-punct": "none",
    "unicode-version": "14.0",
    "word-property-is-shorthand": False,
}

ONIGURUMA_6_9_8 = ONIGURUMA_6_9_10.release(
    "oniguruma@6.9.8",
    "Oniguruma 6.9.8, in its default syntax.",
    _IN_6_9_8,
)

# What Oniguruma changed after 6.9.2, and Ruby's fork never did.
_BEFORE_THE_FORK: dict[str, RuleValue] = {
    "empty-pass-watches": "all-groups",
    "folding-crosses-groups-and-escapes": False,
    "foldings-overlap": True,
    "lookbehind-folds-to-several": True,
    "lookbehind-width": "fixed-alternatives",
    "octal-above-377-wraps": False,
    "product-of-counts-is-limited": False,
    "whole-options": False,
}

ONIGURUMA_6_9_2 = ONIGURUMA_6_9_8.release(
    "oniguruma@6.9.2",
    "Oniguruma 6.9.2, as its doc/RE describes it.",
    {
        **_BEFORE_THE_FORK,
        "braced-code-points": "single",
        "false-if-then-goes-on": False,
        "largest-code-point": 0x1FFFFF,
        "stray-bytes": "all",
        "unicode-version": "12.1",
    },
)

_PERL_AND_JAVA: dict[str, RuleValue] = {
    "exact-count-can-be-lazy": True,
    "hyphen-after-type-is-literal": True,
    "isolated-option-makes-a-group": False,
    "minimum-is-optional": False,
    "named-groups": False,
    "option-letters": "perl",
    "plus-after-braces-is-possessive": True,
    "quoting": True,
    "reversed-bounds-are-possessive": False,
    "whole-options": False,
}

ONIGURUMA_PERL = ONIGURUMA_6_9_10.release(
    "oniguruma-perl",
    "Oniguruma 6.9.10 with ONIG_SYNTAX_PERL.",
    {
        **_PERL_AND_JAVA,
        "class-set-operations": False,
        "escapes-without-meaning": NOT_IN_PERL,
        "lookbehind-width": "fixed",
    },
    ONIGURUMA_6_9_10.flags | {"multiline"},
)

ONIGURUMA_JAVA = ONIGURUMA_6_9_10.release(
    "oniguruma-java",
    "Oniguruma 6.9.10 with ONIG_SYNTAX_JAVA.",
    {
        **_PERL_AND_JAVA,
        "absent-operators": "none",
        "braced-code-points": "none",
        "callouts": False,
        "caret-negates-property": False,
        "conditions": "none",
        "escapes-without-meaning": NOT_IN_JAVA,
        "posix-brackets": "none",
        "property-without-braces": False,
    },
    ONIGURUMA_PERL.flags,
)

ONIGURUMA_PERL_6_9_8, ONIGURUMA_JAVA_6_9_8 = (
    syntax.extend(
        f"{syntax.name}@6.9.8",
        syntax.summary.replace("6.9.10", "6.9.8"),
        {**_IN_6_9_8, "hyphen-after-type-is-literal": False},
    )
    for syntax in (ONIGURUMA_PERL, ONIGURUMA_JAVA)
)

RUBY = ONIGURUMA_6_9_8.extend(
    "ruby",
    "Ruby 3.1, whose Onigmo is a fork of Oniguruma.",
    {
        **_BEFORE_THE_FORK,
        "steps-only-where-search-began": False,
        "absent-operators": "onigmo",
        "ascii-types-fold-beyond-ascii": False,
        "assertions-can-repeat": True,
        "bare-properties-fold": True,
        "braced-code-points": "error",
        "braced-u-escape": True,
        "callouts": False,
        "caseless-reference-keeps-byte-length": False,
        "condition-tests-every-group-of-a-name": False,
        "conditions": "onigmo",
        "control-and-meta-give-bytes": True,
        "control-question-mark-is-delete": False,
        "empty-pass-ends-counted-loop": False,
        "escapes-without-meaning": NOT_IN_RUBY,
        "folding-crosses-counts": True,
        "forward-relative-references": False,
        "hex-escape-without-digits": "error",
        "keyed-properties": True,
        "largest-code-point": 0x10FFFF,
        "lookbehind-is-atomic": False,
        "lookbehind-may-hold-condition": False,
        "lookbehind-may-hold-negative": True,
        "lookbehind-may-hold-recursion": False,
        "names-are-words": False,
        "names-may-start-with-wide-digit": False,
        "newline-property": False,
        "option-letters": "ruby",
        "reversed-bounds-are-possessive": False,
        "shorthands-are-unicode": False,
        "stray-bytes": "none",
        "symbols-in-punct": "ascii",
        "u-escape-needs-text-mode": True,
        "unicode-version": "13.0",
        "unused-recursion-is-checked": True,
        "whole-pattern-call-beside-names": True,
    },
    _RUBY_FLAGS,
)

DIALECTS = (
    ONIGURUMA_6_9_2,
    ONIGURUMA_6_9_8,
    ONIGURUMA_6_9_10,
    ONIGURUMA_PERL,
    ONIGURUMA_JAVA,
    ONIGURUMA_PERL_6_9_8,
    ONIGURUMA_JAVA_6_9_8,
    RUBY,
)

_IN_6_9_9: dict[str, RuleValue] = {
    "posix-brackets": "letters",
    "symbols-in-punct": "all",
    "unicode-version": "15.1",
    "word-property-is-shorthand": True,
}
RELEASES = tuple(
    older.extend(
        older.name.replace("6.9.8", "6.9.9"), older.summary.replace("6.9.8", "6.9.9"), _IN_6_9_9
    ).akin_to(newer)
    for older, newer in (
        (ONIGURUMA_6_9_8, ONIGURUMA_6_9_10),
        (ONIGURUMA_PERL_6_9_8, ONIGURUMA_PERL),
        (ONIGURUMA_JAVA_6_9_8, ONIGURUMA_JAVA),
    )
)
