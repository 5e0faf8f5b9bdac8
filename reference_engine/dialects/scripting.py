"""Engines that wrap PCRE2 or resemble it, each as its differences from a PCRE2 release."""

from regexam.reference_engine.dialects.pcre import GLIB_SERIES, PCRE2_10_42, PCRE2_10_47
from regexam.reference_engine.rule import RuleValue

_COMMON_FLAGS = frozenset({"caseless", "multiline", "dotall", "extended", "ucp"})

GLIB = PCRE2_10_42.extend(
    "glib",
    "GRegex in GLib 2.74: PCRE2 10.42 with Unicode properties and every Unicode newline.",
    {
        **GLIB_SERIES,
        "default-newline": "any",
        "partial-match-tells-its-start": False,
        "ucp-by-default": "always",
    },
    flags=PCRE2_10_42.flags - {"extended_more", "endanchored"},
).offering("all", "partial", "groups", "names")

PHP = PCRE2_10_42.extend(
    "php",
    "The preg functions of PHP 8.2: PCRE2 10.42, with Unicode properties in text mode.",
    {
        "failure-has-mark": False,
        "keep-in-lookaround": True,
        "shared-name-fetches": "last-set",
        "step-over-crlf": False,
        "ucp-by-default": "in-text-mode",
    },
    flags=_COMMON_FLAGS | {"anchored", "dollar_endonly", "dupnames", "no_auto_capture", "ungreedy"},
).offering("all", "mark", "groups", "names")

# What PCRE2 has of its own, and the limits that it sets.
_NOT_PCRE: dict[str, RuleValue] = {
    "callouts": "none",
    "calls-return-captures": False,
    "casing-settings": False,
    "grapheme-clusters": "standard",
    "leading-settings": False,
    "name-length-limit": 65535,
    "nesting-limit": 1000,
    "non-atomic-assertions": False,
    "pcre2-leading-settings": False,
    "posix-word-boundaries": False,
    "quoting": False,
    "scan-substring": False,
    "unicode-version": "14.0",
    "version": "none",
}

PERL = PCRE2_10_47.extend(
    "perl",
    "Perl 5.36, as perlre describes it, for a pattern that arrives in a variable.",
    {
        **_NOT_PCRE,
        "bounds-syntax": "perl",
        "case-folding": "full-sets",
        "class-escapes-are-letters": True,
        "condition-on-missing-group": True,
        "condition-syntax": "perl",
        "duplicate-names": "allowed",
        "empty-iteration-ends": "any-loop",
        "escape-syntax": "perl",
        "fixed-lookbehind-limit": 255,
        "forward-relative-references": False,
        "g-calls": False,
        "hex-needs-digits": False,
        "lookbehind-allows-references": False,
        "lookbehind-ends-at-fail": False,
        "lookbehind-matching": "as-a-whole",
        "missing-perl-escapes-are-errors": False,
        "multi-character-folding": True,
        "names-take-word-characters": True,
        "option-syntax": "perl",
        "posix-class-syntax": "perl",
        "property-syntax": "perl",
        "range-from-set-is-error": False,
        "range-to-posix-class-is-error": False,
        "range-to-set-is-error": False,
        "recursion-condition-on-missing-group": True,
        "repeated-assertions": "once",
        "skipped-group-is-unset": True,
        "then-stays-in-assertion": False,
        "ucp-by-default": "when-needed",
        "unicode-classes": "perl",
        "unknown-escapes-are-errors": False,
        "verb-syntax": "perl",
        "zero-width-items-repeat": True,
    },
    flags=_COMMON_FLAGS | {"dupnames", "extended_more", "no_auto_capture"},
).offering("all", "mark", "groups", "names")

_PYTHON: dict[str, RuleValue] = {
    **_NOT_PCRE,
    "alphabetic-assertions": False,
    "braces-allow-spaces": False,
    "circumflex-after-final-newline": True,
    "comments-take-escapes": True,
    "extended-classes": False,
    "extended-white-space": "ascii",
    "group-named-define-wins": True,
    "names-are-identifiers": True,
    "negative-condition-keeps-captures": False,
    "script-runs": False,
    "ucp-by-default": "in-text-mode",
}

RE = PCRE2_10_47.extend(
    "re",
    "The re module of Python 3.11.",
    {
        **_PYTHON,
        "before-quantifier-suffix": "nothing",
        "bounds-syntax": "re",
        "branch-reset": False,
        "calls": False,
        "case-folding": "full-sets",
        "caseless-i": "all-alike",
        "condition-syntax": "re",
        "empty-iteration-ends": "optional-part",
        "escape-syntax": "re",
        "fixed-lookbehind-limit": 2**32 - 1,
        "lookbehind-matching": "as-a-whole",
        "lookbehind-unused-group": "ignored",
        "option-syntax": "re",
        "perl-names": False,
        "posix-classes": False,
        "references-may-point": "backwards",
        "unicode-classes": "re",
        "variable-lookbehind": False,
        "verbs": False,
    },
    flags=_COMMON_FLAGS | {"anchored"},
).offering("all", "groups", "names")

REGEX = PCRE2_10_47.extend(
    "regex",
    "The regex module from PyPI, in its default mode (version 0).",
    {
        **_PYTHON,
        "before-quantifier-suffix": "layout",
        "bounds-syntax": "regex",
        "caseless-i": "also-turkish",
        "condition-syntax": "regex",
        "duplicate-names": "share-a-number",
        "empty-iteration-ends": "unless-referenced",
        "escape-syntax": "regex",
        "group-numbers-in-any-script": True,
        "lookbehind-matching": "backwards",
        "option-syntax": "regex",
        "posix-class-syntax": "regex",
        "property-syntax": "regex",
        "range-from-set-is-error": False,
        "range-to-posix-class-is-error": False,
        "range-to-set-is-error": False,
        "references-may-point": "outside-their-group",
        "scripts-include-extensions": False,
        "unicode-classes": "regex",
        "unicode-version": "18.0",
        "verb-syntax": "regex",
        "zero-width-items-repeat": True,
    },
    flags=_COMMON_FLAGS | {"anchored"},
).offering("all", "groups", "names")

DIALECTS = (GLIB, PHP, PERL, RE, REGEX)

_RE_3_12 = RE.extend(
    "re@3.12", "The re module of Python 3.12.", {"condition-numbers": "digits", "unicode-version": "15.0"}
)
_RE_3_13 = _RE_3_12.extend(
    "re@3.13", "The re module of Python 3.13.", {"options-not-modelled": ("L",), "unicode-version": "15.1"}
)
_REGEX_2025_11 = REGEX.extend(
    "regex@2025.11",
    "The regex module from 2025.11.3.",
    {"escape-subject-end": False, "unicode-version": "17.0"},
)
_REGEX_2024_11 = _REGEX_2025_11.extend(
    "regex@2024.11",
    "The regex module from 2024.11.6.",
    {"relative-calls-and-conditions": False, "unicode-version": "16.0"},
)
RELEASES = (_RE_3_12, _RE_3_13, _REGEX_2024_11, _REGEX_2025_11)
