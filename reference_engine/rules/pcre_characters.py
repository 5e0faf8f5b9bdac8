"""PCRE-family rules about escapes, classes and Unicode. Defaults are those of the newest PCRE2."""

from regexam.reference_engine.rule import Probe as P
from regexam.reference_engine.rule import choice, switch
from regexam.reference_engine.rules.unicode import unicode_version

ESCAPES = (
    switch(
        "unknown-escapes-are-errors",
        True,
        "A backslash before a letter with no meaning is an error, not that letter.",
        P(r"\j", "j"),
    ),
    switch(
        "missing-perl-escapes-are-errors",
        True,
        r"\l \L \u \U, and \N \p \P \X where they are missing, are errors even if unknown escapes are not.",
        P(r"\l", "l"),
    ),
    switch("hex-needs-digits", True, r"\x with no digit after it is an error, not NUL.", P(r"\x", "\0")),
    choice(
        "hex-braces",
        ("always", "in-text-mode", "never"),
        r"Where \x{...} gives a character by its code.",
        P(r"\x{41}", "A"),
        P(r"\x{41}", "A", mode="bytes"),
    ),
    switch(
        "bad-hex-braces-are-literal",
        False,
        r"A malformed \x{ is \x followed by literal text, and \x{} is NUL.",
        P(r"\x{}", "\0"),
        P(r"\x{z}", "\0{z}"),
    ),
    switch(
        "hex-braces-take-eight-digits",
        False,
        r"More than eight digits in \x{...} are an error, leading zeros included.",
        P(r"\x{000000041}", "A"),
    ),
    switch(
        "codes-must-be-characters",
        True,
        "A code that is a surrogate or above U+10FFFF is an error.",
        P(r"\x{110000}|a", "a"),
    ),
    switch(
        "braces-allow-spaces",
        True,
        "Spaces and tabs may pad what stands in the braces of a quantifier or escape.",
        P("a{1, 2}", "aa"),
    ),
    switch("octal-braces", True, r"\o{...} gives a character by its octal code.", P(r"\o{101}", "A")),
    switch(
        "octal-keeps-low-byte",
        False,
        r"An octal escape above \377 keeps its low eight bits.",
        P(r"\501", "A", mode="bytes"),
    ),
    choice(
        "backslash-eight",
        ("reference", "digit", "nul"),
        r"What \81 is with fewer than 81 groups before it: a reference, the digits, or NUL and the digits.",
        P(r"\81", "\x0081"),
    ),
    switch(
        "huge-reference-is-literal",
        False,
        r"\8 or \9 with eight or more digits after it is literal text, not an error. This is a defect of "
        r"10.42.",
        P(r"\800000000000", "800000000000"),
        defects=(True,),
    ),
    choice(
        "control-escape-takes",
        ("printable-ascii", "ascii", "any"),
        r"Which characters may follow \c.",
        P("\\c\x01", "A"),
        P("\\c\xe9", "\xa9", mode="bytes"),
    ),
    switch("quoting", True, r"Text between \Q and \E is literal.", P(r"\Q.\E", "a.")),
    switch("escape-search-start", True, r"\G matches at the start offset.", P(r"\Ga", "a")),
    switch("escape-code-unit", True, r"\C matches one byte.", P(r"\C", "a", mode="bytes")),
    switch(
        "escape-horizontal-vertical",
        True,
        r"\h and \v match horizontal and vertical white space.",
        P(r"\h", " "),
    ),
    switch("escape-line-break", True, r"\R matches a line break.", P(r"\R", "\n")),
    switch("escape-not-newline", True, r"\N matches any character but a newline.", P(r"\N", "a")),
    switch("escape-code-point", True, r"\N{U+...} gives a character by its code.", P(r"\N{U+41}", "A")),
    switch("escape-keep", True, r"\K moves the start of the reported match.", P(r"a\Kb", "ab")),
    switch("keep-in-lookaround", False, r"\K may stand inside a lookaround.", P(r"(?=\Ka)a", "a")),
)

CLASSES = (
    switch("space-includes-vt", True, r"\s matches a vertical tab.", P(r"\s", "\v")),
    switch("posix-classes", True, "[:name:] in a class is a POSIX class.", P("[[:alpha:]]", "b")),
    switch(
        "posix-names-are-letters",
        False,
        "[:...:] is POSIX syntax only if it holds nothing but letters.",
        P("[[:a1:]]", "a]"),
    ),
    switch(
        "posix-word-boundaries",
        True,
        "[[:<:]] and [[:>:]] match at the start and end of a word.",
        P("[[:<:]]a", "a"),
    ),
    switch(
        "caseless-negated-class-keeps-letters",
        False,
        "Ignoring case, [:^upper:] and [:^lower:] match every letter instead of none.",
        P("[[:^upper:]]", "a", "caseless"),
    ),
    switch(
        "caseless-widens-ucp-posix-classes",
        False,
        "Ignoring case, [:upper:] and [:lower:] match every letter with ucp too.",
        P("[[:lower:]]", "A", "caseless ucp"),
    ),
    switch(
        "range-from-set-is-error",
        True,
        r"A hyphen after a set, as in [\d-a], is an error, not a literal.",
        P(r"[\d-a]", "-"),
    ),
    switch(
        "ignored-text-parts-set-from-hyphen",
        False,
        r"With \E or an ignored space between a set and a hyphen, the hyphen is literal.",
        P(r"[\d\E-a]", "-"),
    ),
    switch(
        "range-to-set-is-error",
        True,
        r"A hyphen before a set, as in [a-\d], is an error, not a literal.",
        P(r"[a-\d]", "-"),
    ),
    switch(
        "range-to-posix-class-is-error",
        True,
        "[A-[:digit:]] is an error, not a range that ends at [.",
        P("[A-[:digit:]]", "B]"),
    ),
    switch(
        "quoted-range-ends",
        True,
        r"A character in \Q...\E can begin or end a range.",
        P(r"[\Qa\E-\Qz\E]", "m"),
    ),
    switch(
        "class-start-skips-empty-quotes",
        True,
        r"After \E or \Q\E, a ^ or ] still counts as first in its class.",
        P(r"[\Q\E]a]", "]"),
    ),
    switch(
        "class-escapes-are-letters",
        False,
        r"In a class, \A, \B, \R, \X and their kind are plain letters, not errors.",
        P(r"[\B]", "B"),
    ),
    switch("class-g-is-letter", True, r"In a class, \g is the letter, not an error.", P(r"[\g]", "g")),
    switch("class-k-is-letter", True, r"In a class, \k is the letter, not an error.", P(r"[\k]", "k")),
    switch("extended-classes", True, "(?[...]) holds an expression on sets.", P("(?[[ab]-[b]])", "ba")),
)

UNICODE = (
    unicode_version(
        "16.0 18.0 17.0 15.1 15.0 14.0 7.0 5.0",
        "The version of the Unicode Character Database.",
        lambda letter: P(r"\p{Cn}", letter),
        # Characters that arrived in 6.1 and 14.0.
        *(P(r"\p{Cn}", char) for char in "\U0001f600\u0870"),
    ),
    switch("unicode-properties", True, r"\p, \P and \X exist.", P(r"\pL", "a")),
    choice(
        "case-folding",
        ("sets", "full-sets", "pairs", "ascii"),
        "What a caseless letter matches in text mode: all with the same simple folding, all with the same "
        "full folding, one other case, or ASCII only.",
        P("\ufb05", "\ufb06", "caseless"),
        P("k", "\u212a", "caseless"),
        P("\u0100", "\u0101", "caseless"),
    ),
    switch(
        "ucp-folds-bytes",
        True,
        "In bytes mode, ucp makes caseless matching follow Unicode.",
        P("\xe9", "\xc9", "caseless ucp", "bytes"),
    ),
    switch(
        "caseless-properties",
        True,
        r"Ignoring case, \p{Lu}, \p{Ll} and \p{Lt} all match any cased letter.",
        P(r"\p{Lu}", "a", "caseless"),
    ),
    switch(
        "loose-property-names",
        True,
        "Property names ignore case, spaces, hyphens and underscores, and scripts have short names.",
        P(r"\p{greek}", "α"),
    ),
    switch(
        "binary-and-keyed-properties",
        True,
        r"\p takes binary properties, Lc, and the keys sc, scx and bc.",
        P(r"\p{Alphabetic}", "a"),
    ),
    switch("special-properties", True, r"\p takes Xan, Xps, Xsp, Xuc and Xwd.", P(r"\p{Xan}", "a")),
    switch(
        "scripts-include-extensions",
        True,
        "A bare script name also matches characters that list it among their script extensions.",
        P(r"\p{Han}", "\u3001"),
    ),
    switch(
        "unassigned-script-is-common",
        False,
        "Unassigned characters are in the script Common, and there is no Unknown.",
        P(r"\p{Common}", "\u0378"),
    ),
    choice(
        "grapheme-clusters",
        ("extended", "standard", "before-emoji", "marks"),
        r"What \X matches: PCRE2's cluster, UAX #29's, one with no emoji rules, or a non-mark and its marks.",
        P(r"\X", "\u0915\u094d\u0937"),
        P(r"\X", "\r\n"),
        P(r"\X", "\U0001f1e6\U0001f1e7\U0001f1e8"),
    ),
    switch(
        "ucp-word-includes-marks",
        True,
        r"With ucp, \w also matches non-spacing marks and all connector punctuation.",
        P(r"\w", "\u0301", "ucp"),
        P(r"\p{Xwd}", "\u0301"),
    ),
    switch(
        "ucp-cntrl-is-unicode",
        True,
        "With ucp, [:cntrl:] also matches U+0080 to U+009F.",
        P("[[:cntrl:]]", "\x85", "ucp"),
    ),
    switch(
        "ucp-xdigit-includes-fullwidth",
        True,
        "With ucp, [:xdigit:] also matches the fullwidth forms.",
        P("[[:xdigit:]]", "\uff21", "ucp"),
    ),
    switch(
        "script-runs", True, "(*sr:...) and (*asr:...) match only text in one script.", P("(*sr:..)", "aαβ")
    ),
)

RULES = ESCAPES + CLASSES + UNICODE
