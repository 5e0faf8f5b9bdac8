"""Whole syntaxes by their engines' names, each as the rules that it sets. The first value is the default."""

from regexam.reference_engine.rule import RuleValue, Setting, bundle

_Rules = dict[str, RuleValue]

_PYTHON_ESCAPES: _Rules = {
    "character-names": "any-case",
    "class-escapes-are-letters": False,
    "class-g-is-letter": False,
    "digit-escapes-go-by-length": True,
    "escape-code-point": False,
    "escape-code-unit": False,
    "escape-control": False,
    "escape-eight-digit-code": True,
    "escape-escape": False,
    "escape-four-digit-code": True,
    "escape-negated-space": False,
    "escape-not-newline": False,
    "escape-vertical-tab": True,
    "g-references": False,
    "hex-braces": "never",
    "hex-needs-two-digits": True,
    "k-references": False,
    "octal-braces": False,
    "unknown-escapes-are-errors": True,
    "upper-z-is-subject-end": True,
}
_ONLY_IN_REGEX = (
    "escape-horizontal-vertical",
    "escape-keep",
    "escape-line-break",
    "escape-search-start",
    "escape-subject-end",
    "unicode-properties",
)

_ESCAPES = bundle(
    "escape-syntax",
    "Whose escapes apply.",
    {
        "pcre": Setting(),
        "perl": Setting(
            {
                "brace-after-letter-is-error": True,
                "brace-apart-from-n-is-error": True,
                "braced-codes-are-lenient": True,
                "character-names": "exact",
                "code-unit-is-error": True,
                "control-brace-is-error": True,
                "escape-code-unit": False,
                "extended-classes-are-strict": True,
                "large-codes-in-bytes": True,
                "long-repeat-of-keep-is-error": True,
                "typed-boundaries": True,
            },
            frozenset({"late-search-start"}),
        ),
        "re": Setting(
            {
                **_PYTHON_ESCAPES,
                **dict.fromkeys(_ONLY_IN_REGEX, False),
                "octal-above-377-is-error": True,
                "unicode-escapes-need-text-mode": True,
            }
        ),
        "regex": Setting(
            {
                **_PYTHON_ESCAPES,
                **dict.fromkeys(_ONLY_IN_REGEX, True),
                "angled-g-is-reference": True,
                "ascii-limits-clusters": True,
                "bytes-line-breaks-are-ascii": True,
                "escape-word-edges": True,
                "incomplete-escapes-are-letters": True,
                "keep-in-lookaround": True,
                "large-codes-in-bytes": True,
                "layout-in-items": True,
            },
            frozenset({"lookaround-keep"}),
        ),
    },
)

_PYTHON_BOUNDS: _Rules = {"bounds-may-be-empty": True, "largest-bound": 2**32 - 2}
_BOUNDS = bundle(
    "bounds-syntax",
    "Whose {n,m} applies.",
    {
        "pcre": Setting(),
        "perl": Setting(
            {
                "bounds-allow-leading-zero": False,
                "largest-bound": 65534,
                "leading-bound-is-literal": True,
                "reversed-bounds-never-match": True,
            }
        ),
        "re": Setting(_PYTHON_BOUNDS),
        "regex": Setting({**_PYTHON_BOUNDS, "fuzzy-matching": True, "layout-in-bounds": True}),
    },
)

_NO_PCRE_OPTIONS: _Rules = dict.fromkeys(
    (
        "option-ascii",
        "option-caseless-restrict",
        "option-dupnames",
        "option-extra",
        "option-ungreedy",
        "options-allow-many-hyphens",
    ),
    False,
)
_PERL_OPTIONS = ("option-extended-more", "option-no-auto-capture", "option-reset")
_PYTHON_OPTIONS: _Rules = {
    **_NO_PCRE_OPTIONS,
    **dict.fromkeys(_PERL_OPTIONS, False),
    "character-set-options": "classes-and-case",
    "hyphen-needs-an-option": True,
    "option-on-and-off-is-error": True,
}
_OPTIONS = bundle(
    "option-syntax",
    "Whose option letters follow (?.",
    {
        "pcre": Setting(),
        "perl": Setting(
            {
                **_NO_PCRE_OPTIONS,
                **dict.fromkeys(_PERL_OPTIONS, True),
                "character-set-options": "classes",
                "every-x-counts": True,
                "options-not-modelled": ("l",),
                "options-without-effect": ("c", "g", "o", "p"),
                "other-options-that-turn-off": ("c", "g", "o", "p"),
            }
        ),
        "re": Setting({**_PYTHON_OPTIONS, "options-not-modelled": ("L", "t"), "settings-must-lead": True}),
        "regex": Setting(
            {
                **_PYTHON_OPTIONS,
                "options-not-modelled": ("L", "V1", "f", "p", "r", "w"),
                "options-without-effect": ("V0", "b", "e"),
                "other-options-that-turn-off": ("L", "a", "f", "u", "w"),
                "p-ampersand-calls": True,
                "p-references-take-numbers": True,
                "quantifier-passes-over-setting": True,
            },
            frozenset({"character-set-scope", "relative-zero"}),
        ),
    },
)

_NO_PCRE_CONDITIONS: _Rules = {"comment-before-condition": False, "relative-conditions": False}
_PYTHON_CONDITIONS: _Rules = {
    **_NO_PCRE_CONDITIONS,
    "delimited-name-conditions": False,
    "recursion-conditions": False,
}
_CONDITIONS = bundle(
    "condition-syntax",
    "Whose conditions exist.",
    {
        "pcre": Setting(),
        "perl": Setting(
            {
                **_NO_PCRE_CONDITIONS,
                "bare-name-conditions": False,
                "condition-numbers": "no-leading-zero",
                "recursion-condition-means-first-group": True,
            }
        ),
        "re": Setting(
            {
                **_PYTHON_CONDITIONS,
                "assertion-conditions": False,
                "condition-numbers": "loose",
                "define-condition": False,
            }
        ),
        "regex": Setting(_PYTHON_CONDITIONS, frozenset({"idle-conditional"})),
    },
)

_LOOSE_POSIX_CLASSES: _Rules = {
    "hyphen-before-posix-class-is-literal": True,
    "posix-class-needs-a-class": False,
    "posix-names-are-letters": False,
}
_POSIX_CLASSES = bundle(
    "posix-class-syntax",
    "Whose [:name:] applies.",
    {
        "pcre": Setting(),
        "perl": Setting(
            {**_LOOSE_POSIX_CLASSES, "misspelt-posix-classes-are-members": True}, frozenset({"posix-guess"})
        ),
        "regex": Setting(
            {
                **_LOOSE_POSIX_CLASSES,
                "collating-syntax-is-error": False,
                "posix-classes-take-properties": True,
            }
        ),
    },
)

_PROPERTIES = bundle(
    "property-syntax",
    r"Whose names \p takes.",
    {
        "pcre": Setting(),
        "perl": Setting({"property-names": "unicode", "unknown-properties-are-errors": False}),
        "regex": Setting(
            {
                "ampersand-means-whole-category": True,
                "ascii-limits-properties": True,
                "blocks-before-binary-properties": True,
                "contributory-properties": True,
                "property-names": "unicode",
                "xdigit-property-includes-digits": True,
            },
            frozenset({"caseless-title-case"}),
        ),
    },
)

_VERBS = bundle(
    "verb-syntax",
    "Whose verbs exist, and how far they reach.",
    {
        "pcre": Setting(),
        "perl": Setting(
            {"verb-name-limit": 0},
            frozenset({"abandoned-mark", "nested-verb", "several-verbs", "skipped-attempt"}),
        ),
        "regex": Setting(
            {
                "verbs-beyond-prune-and-skip": False,
                "verbs-stay-in-atomic-group": True,
                "verbs-take-names": False,
            },
            frozenset({"skipped-attempt"}),
        ),
    },
)

_UTS18: _Rules = {
    "ucp-posix-classes-follow-uts18": True,
    "ucp-space": "white-space",
    "ucp-word-follows-uts18": True,
}
_CLASSES = bundle(
    "unicode-classes",
    r"Whose \w, \s, \h and POSIX classes apply with ucp.",
    {
        "pcre": Setting(),
        "perl": Setting({**_UTS18, "ucp-xdigit-includes-fullwidth": True}),
        "re": Setting(
            {
                "ucp-posix-classes-follow-uts18": True,
                "ucp-space": "white-space-and-controls",
                "ucp-word-includes-marks": False,
            }
        ),
        "regex": Setting(
            {
                **_UTS18,
                "ascii-limits-blanks": True,
                "ucp-posix-digits-are-ascii": True,
                "ucp-punct-includes-all-symbols": True,
            },
            frozenset({"caseless-set-in-class"}),
        ),
    },
)

PCRE_BUNDLES = (_ESCAPES, _BOUNDS, _OPTIONS, _CONDITIONS, _POSIX_CLASSES, _PROPERTIES, _VERBS, _CLASSES)

_NO_ONIGURUMA_OPTIONS: _Rules = {"ascii-options": False, "segment-options": False}
ONIGURUMA_BUNDLES = (
    bundle(
        "option-letters",
        "Whose option letters there are besides i and x.",
        {
            "oniguruma": Setting(),
            "perl": Setting(
                {
                    **_NO_ONIGURUMA_OPTIONS,
                    "anchors-are-always-multiline": False,
                    "option-m-is-multiline": True,
                    "option-s": True,
                }
            ),
            "ruby": Setting({**_NO_ONIGURUMA_OPTIONS, "character-set-options": True}),
        },
    ),
    bundle(
        "absent-operators",
        "Whose absent operators exist.",
        {
            "oniguruma": Setting(),
            "onigmo": Setting({"absent-allows-prefix": True, "absent-range-operators": False}),
            "none": Setting({"absent-repeater": False}),
        },
    ),
    bundle(
        "conditions",
        "Whose conditions exist.",
        {
            "oniguruma": Setting(),
            "onigmo": Setting(
                dict.fromkeys(
                    (
                        "bare-relative-conditions",
                        "branchless-conditional-is-a-test",
                        "conditionals-take-many-branches",
                        "level-conditions",
                        "pattern-conditions",
                    ),
                    False,
                )
            ),
            "none": Setting({"conditionals": False}),
        },
    ),
)
