"""PCRE-family rules that each add, remove or change one escape. pcre/escapes.py reads them.

Defaults are those of the newest PCRE2. Those on which its releases differ are in pcre_characters.py.
"""

from regexam.reference_engine.rule import Probe as P
from regexam.reference_engine.rule import choice, switch

LETTERS = (
    switch("escape-escape", True, r"\e is U+001B.", P(r"\e", "\x1b")),
    switch("escape-control", True, r"\cX is a control character.", P(r"\cJ", "\n")),
    switch("escape-vertical-tab", False, r"\v is U+000B alone.", P(r"\v", "\n\v")),
    switch("escape-negated-space", True, r"Where \h exists, so do \H and \V.", P(r"\H", " a")),
    switch("escape-subject-end", True, r"\z matches at the very end.", P(r"a\z", "a")),
    switch("upper-z-is-subject-end", False, r"\Z does not match before a final newline.", P(r"a\Z", "a\n")),
    switch(
        "escape-word-edges", False, r"\m and \M match at the start and the end of a word.", P(r"\ma", "a")
    ),
    switch("escape-cluster", True, r"Where \p exists, so does \X.", P(r"\X", "a")),
    switch("escape-four-digit-code", False, r"\uHHHH gives a character by its code.", P(r"\u0061", "a")),
    switch(
        "escape-eight-digit-code", False, r"\UHHHHHHHH gives a character by its code.", P(r"\U00000061", "a")
    ),
    choice(
        "character-names",
        ("none", "exact", "any-case"),
        r"How the name in \N{name} is spelt: just as in Unicode or as script:letter, or in any case.",
        P(r"\N{DIGIT ONE}", "1"),
        P(r"\N{digit one}", "1"),
    ),
    switch("angled-g-is-reference", False, r"\g<...> is a back reference.", P(r"(a|b)\g<1>", "abb")),
    switch(
        "typed-boundaries",
        False,
        r"Braces after \b or \B name a kind of boundary. The reference does not model those that exist.",
        P(r"\b{x}", "a{x}"),
    ),
    switch(
        "code-unit-is-error",
        False,
        r"Where \C has no meaning, it is an error outside a class even if unknown escapes are not.",
        P(r"\C", "a"),
    ),
)

ARGUMENTS = (
    switch("hex-needs-two-digits", False, r"\x with fewer than two digits is an error.", P(r"\xA", "\n")),
    switch(
        "braced-codes-are-lenient",
        False,
        r"A code in braces may have underscores, ends at its first wrong digit, and need only fit in 63 "
        r"bits.",
        P(r"\x{6_1}", "a"),
    ),
    switch(
        "large-codes-in-bytes",
        False,
        "In bytes mode, a code above 255 is allowed, and matches nothing.",
        P(r"\400|a", "a", mode="bytes"),
    ),
    switch(
        "octal-above-377-is-error", False, r"\400 to \777 are errors even in text mode.", P(r"\400|a", "a")
    ),
    switch(
        "digit-escapes-go-by-length",
        False,
        r"Three octal digits are a code and one or two digits a reference, however many groups there are.",
        P(r"\12", "\n"),
    ),
    switch(
        "unicode-escapes-need-text-mode",
        False,
        r"In bytes mode, \u, \U and \N{name} have no meaning.",
        P(r"\u0061", "a", mode="bytes"),
    ),
    switch(
        "incomplete-escapes-are-letters",
        False,
        r"\g, \N, \p and \P are those letters unless a well-formed argument follows. Only \pL and its kind "
        r"need no braces.",
        P(r"\p", "p"),
    ),
    switch("control-brace-is-error", False, r"\c{ is an error, not a semicolon.", P(r"\c{", ";")),
    switch(
        "brace-after-letter-is-error",
        False,
        r"A literal { straight after an escaped letter is an error.",
        P(r"\d{", "1{"),
    ),
    switch(
        "brace-apart-from-n-is-error",
        False,
        r"After \N and some ignored text, a { that begins no bound is an error.",
        P(r"\N(?#){", "a{"),
    ),
    switch(
        "long-repeat-of-keep-is-error",
        False,
        r"A quantifier on \K needs a maximum of at most 21845.",
        P(r"a\K+", "a"),
    ),
)

RULES = LETTERS + ARGUMENTS
