"""The rules of POSIX's two syntaxes. Each default is what regex(7) says.

Most are choices that POSIX leaves to the engine. Such a choice is an open point until a dialect
states the rule. Where POSIX allows only one behaviour there is no rule, so that a defect stays one.
"""

from regexam.reference_engine.rule import Probe, Rule, choice, switch
from regexam.reference_engine.rules.unicode import unicode_version

PORTABLE_LENGTH = 256


def _in_both(escape: str) -> tuple[Rule, ...]:
    """The rules of both syntaxes. `escape` is what stands before a grouping or bounding bracket."""

    def bound(inside: str) -> str:
        return f"{escape}{{{inside}{escape}}}"

    return (
        switch(
            "empty-branches", False, "An empty pattern or branch matches the null string.", Probe("", "a")
        ),
        switch("empty-groups", True, "A group may be empty.", Probe(f"{escape}({escape})", "a")),
        switch("star-after-repeat", False, "A * (or an ERE's +) may follow a repeat.", Probe("a**", "aa")),
        switch("bound-after-repeat", False, "A bound may follow a repeat.", Probe("a*" + bound("2"), "aa")),
        switch(
            "repeatable-assertions",
            True,
            "A ^ or a backslash assertion may be repeated.",
            Probe(f"^{bound('1')}a", "a"),
        ),
        switch("bound-without-minimum", False, "{,n} means {0,n}.", Probe("a" + bound(",2"), "aaa")),
        choice(
            "largest-bound",
            (255, 32767),
            "The largest number in a bound (RE_DUP_MAX).",
            Probe("a" + bound("0,256"), "a"),
        ),
        choice(
            "longest-pattern",
            (0, PORTABLE_LENGTH),
            "The most bytes in a pattern, or 0 for no limit.",
            Probe("[" + "a" * PORTABLE_LENGTH + "]", "a"),
        ),
        switch("dot-matches-nul", True, "A dot matches U+0000.", Probe(".", "\0")),
        *_ESCAPES,
        *_BRACKETS,
    )


_ESCAPES = (
    switch(
        "unknown-escapes-are-literal",
        True,
        "A backslash before an ordinary character is ignored; otherwise it is an error.",
        Probe(r"\%", "%"),
    ),
    choice(
        "case-of-escaped-letter",
        ("ignored", "kept"),
        "Whether ignoring case extends to a letter that a backslash gives.",
        Probe(r"\q*", "qQ", "caseless"),
    ),
    switch("word-and-space-escapes", False, r"\w, \W, \s and \S are classes.", Probe(r"\w", "a")),
    switch("digit-escapes", False, r"\d and \D are classes.", Probe(r"\d", "1")),
    switch("word-boundary-escapes", False, r"\<, \>, \b and \B are word assertions.", Probe(r"\<a", "ba a")),
    switch("subject-edge-escapes", False, r"\` and \' match at the subject's ends.", Probe(r"\`a", "a")),
    switch(
        "control-escapes", False, r"\a, \e, \f, \n, \r and \t are control characters.", Probe(r"\t", "\t")
    ),
    switch("hex-escapes", False, r"\xHH and \x{H...} give a character by its code.", Probe(r"\x41", "A")),
    switch("quoting", False, r"Text from \Q to \E is literal.", Probe(r"\Q.\E", "a.")),
)

_BRACKETS = (
    switch(
        "bracket-word-boundaries",
        True,
        "[[:<:]] and [[:>:]] match at the start and the end of a word.",
        Probe("[[:<:]]a", "ba a"),
    ),
    switch(
        "collating-names",
        True,
        "ASCII characters have their portable names, as in [[.hyphen.]].",
        Probe("[[.hyphen.]]", "-"),
    ),
    choice(
        "collating-elements",
        ((), ("ch",)),
        "The sequences of several characters that collate as one.",
        Probe("[[.ch.]]", "ch"),
    ),
    choice(
        "equivalences",
        ((), ("o ô",)),
        "The equivalence classes. Each is its collating elements, with spaces between them.",
        Probe("[[=o=]]", "ô"),
    ),
    switch(
        "non-ascii-collation",
        True,
        "In text mode, a character beyond ASCII may end a range or be a collating element.",
        Probe("[à-ü]", "é"),
    ),
    switch(
        "unicode-classes",
        True,
        "In text mode, named classes and words take in characters beyond ASCII.",
        Probe("[[:alpha:]]", "é"),
    ),
    unicode_version(
        "14.0 15.0 15.1 16.0 17.0",
        "The version of Unicode behind named classes and letter case in text mode.",
        lambda letter: Probe("[[:alpha:]]", letter),
    ),
)

EXTENDED_RULES = (
    *_in_both(""),
    choice(
        "question-after-repeat",
        ("error", "optional", "lazy"),
        "What a ? does after a repeat.",
        Probe("a+?", "aa"),
    ),
    switch("leading-repeats", False, "A repeat with no atom repeats the null string.", Probe("*a", "a")),
    switch("lone-brace-is-literal", True, "A { with no digit after it is ordinary.", Probe("a{x", "a{x")),
    switch("lone-parenthesis-is-literal", True, "A ) that closes no group is ordinary.", Probe("a)", "a)")),
    switch("extended-back-references", False, r"\1 to \9 are back references.", Probe(r"(a)\1", "aa")),
    switch(
        "inline-options",
        False,
        "(?inrU-inrU) sets options, (?inrU-inrU:...) only groups, and (?#...) is a comment.",
        Probe("(?i)a", "A"),
    ),
)

BASIC_RULES = (
    *_in_both("\\"),
    switch(
        "anchors-at-group-edges",
        True,
        "A ^ that starts a group and a $ that ends one are anchors.",
        Probe(r"\(^a$\)", "a"),
    ),
    switch("escaped-alternation", False, r"\| separates branches.", Probe(r"a\|b", "b")),
    switch("escaped-repeats", False, r"\+ and \? are repeats.", Probe(r"a\+", "aa")),
    switch("leading-bound-is-literal", False, r"A \{ with no atom is ordinary.", Probe(r"\{a", "{a")),
    switch(
        "lone-closing-brace-is-literal", False, r"A \} that ends no bound is ordinary.", Probe(r"a\}", "a}")
    ),
)
