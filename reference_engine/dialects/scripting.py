"""Engines that wrap PCRE2 or resemble it, each as its differences from a PCRE release."""

from regexam.reference_engine.dialects.pcre import PCRE2_10_42

_COMMON_FLAGS = frozenset({"caseless", "multiline", "dotall", "extended", "ucp"})

GLIB = PCRE2_10_42.extend(
    "glib",
    "GRegex in GLib 2.74: PCRE2 10.42 with GLib's defaults.",
    {},
    flags=PCRE2_10_42.flags - {"extended_more", "endanchored"},
)
PHP = PCRE2_10_42.extend("php", "PHP 8.2's preg functions.", {}, flags=_COMMON_FLAGS)
PERL = PCRE2_10_42.extend("perl", "Perl 5.36, as perlre describes it.", {}, flags=_COMMON_FLAGS)
RE = PCRE2_10_42.extend("re", "Python 3.11's re.", {}, flags=_COMMON_FLAGS)
REGEX = PCRE2_10_42.extend("regex", "PyPI's regex in its default mode.", {}, flags=_COMMON_FLAGS)

DIALECTS = (GLIB, PHP, PERL, RE, REGEX)
