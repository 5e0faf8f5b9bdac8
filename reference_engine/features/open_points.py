"""The points that a document leaves to the engine, and which other answers each allows."""

from enum import Enum

from regexam.reference_engine.features.feature import open_point as o
from regexam.reference_engine.rule import Probe as P


class Latitude(Enum):
    RULE = "the answer under any value of the rule of the same name"
    VERDICT = "accepting or rejecting the pattern"
    GROUPS = "the same match with other groups"
    ATTEMPTS = "no match, or the answer from a later start"
    MARK = "the same match or failure, with another of the pattern's marks or none"
    STOP = "a partial match at that place, or the answer from searching on"
    SEARCH = "any match, or none"
    ANYTHING = "any answer, or rejecting the pattern"


_BACKTRACKING = (
    o(
        "skipped-attempt",
        "a start-of-match optimisation may skip the attempt in which a verb acts",
        P("(*COMMIT)a", "ba"),
    ),
    o(
        "accepted-call",
        "the manual does not say whether a call that (*ACCEPT) ended can be re-entered",
        P("^(?1)z(x(*ACCEPT)|xy){0}", "xyz"),
    ),
    o(
        "circumflex-inside-crlf",
        "^ stands between CR and LF, and each of them is a newline too",
        P(r"(*ANY)(?m)^\n", "\r\n"),
    ),
    o(
        "verb-in-varying-lookbehind",
        "a verb in a variable lookbehind depends on which lengths are tried",
        "(?<=(*SKIP)ab?)",
    ),
    o(
        "series-goes-back",
        r"\K puts a match of a global search before the place where its search began, or after its own end",
        P(r"(?<=\Ka)", "aa", operation="all"),
    ),
    o(
        "mark-of-failure",
        "an optimisation may skip the attempt in which a failed search meets its last mark",
        P("a(*MARK:m)b", "ac", operation="mark"),
    ),
    o(
        "abandoned-mark",
        "perlre gives a match both the last mark that was executed and the last that is involved in it",
        P("(?:a(*MARK:m))?a", "a", operation="mark"),
    ),
    o(
        "mark-in-negative-condition",
        "a negative assertion hands back no mark, and yet as a condition it lies on the matching path",
        P("(?(?!(*MARK:m))a|b)", "b", operation="mark"),
    ),
    o(
        "empty-partial",
        "it is unclear whether the pattern counts as one that looks behind, or that can match nothing",
        P(r"a\b", "b", operation="partial"),
    ),
    o(
        "partial-in-vain",
        "an item meets the end of the text, where no further text could help it",
        P(r"(a)?b\1", "b", operation="partial"),
    ),
    o(
        "hopeless-attempt",
        "an optimisation may skip an attempt that runs out of text, since no match can start as it does",
        P("(?!ba)a", "b", operation="partial"),
    ),
    o("split-character", r"\C splits a character", P(r"\C", "é")),
    o("wide-control", r"\c is followed by a character of several bytes", "\\cé"),
    o(
        "doubtful-recursion",
        "an engine may reject a recursive call that might loop for ever",
        "(?(1)(?R))()",
    ),
    o("later-unicode", "a later Unicode may assign a character of the subject", P(r"\w", "\u0378")),
    o("host-character-name", "a name needs a newer Unicode than some hosts have", r"\N{KAWI DIGIT ZERO}"),
    o("late-search-start", r"Perl supports \G fully only at the start of a pattern", r"a\G"),
    o("nested-verb", "perlre does not say how far a verb reaches from inside this construct", "(?=(*PRUNE))"),
    o("several-verbs", "perlre does not say which of several verbs acts", "(*PRUNE)(*THEN)"),
    o(
        "repeat-after-reversed-bounds",
        "the manual does not say what a quantifier does after reversed bounds",
        "a{2,1}?",
    ),
    o("character-set-scope", "the manual gives (?a) and (?u) both a scope and the entire pattern", "a(?a)"),
    o("posix-guess", "the manual does not say what is taken for a misspelt POSIX class", "[[:Alpha:]]"),
    o("relative-zero", "the manual does not say whether a relative number may be zero", "()(?+0)"),
    o("idle-conditional", "the manual does not say whether a branch that does nothing is checked", "(?(1))"),
    o("lookaround-keep", r"the manual does not say what \K does in a lookaround", r"(?=\K)"),
    o("backward-cluster", "no manual says how a grapheme cluster or a byte is matched backwards", r"(?<=\X)"),
    o("caseless-title-case", "the manual does not say how case widens the title-case letters", r"(?i)\p{Lt}"),
    o(
        "caseless-set-in-class",
        "the manual does not say how case widens a set in a class",
        P(r"(?i)[\p{Greek}x]", "\xb5"),
    ),
    o(
        "split-folding",
        "a character of the subject could fold across a group, a class or a quantifier",
        P("(?i)s(?:s)", "ß"),
    ),
)

_ONIGURUMA = (
    o("nested-absent", "absent operators are nested", "(?~a(?~b))"),
    o("absent-context", "what must be absent captures, or depends on what surrounds it", "(?~$)"),
    o("empty-counted-pass", "an empty pass may or may not end a counted loop", P("^(?:^b?|a){2}$", "a")),
    o(
        "lookbehind-capture-order",
        "a lookbehind captures in one of several alternatives of varying width",
        "(?<=(aa)|(a+))b",
    ),
    o("wide-lookbehind", "a lookbehind may be wider than 65535 characters", "(?<=a{1,70000})"),
    o("simplified-lookbehind", "an engine may simplify a lookbehind until it has one width", "(?<=a+)"),
    o("skip-callout-starts", "(*SKIP) depends on which start positions an engine tries", "a(*SKIP)"),
    o(
        "total-count-starts",
        "(*TOTAL_COUNT) depends on which start positions an engine tries",
        "(*TOTAL_COUNT)",
    ),
    o(
        "reference-byte-length",
        "a caseless back reference meets text of another length in bytes",
        P(r"(?i)(\u212A)\1", "\u212ak"),
    ),
    o("hyphen-beside-class", "a hyphen stands beside an inner class", "[a-[b]]"),
    o("control-of-escape", "a control or meta escape is applied to another kind of escape", r"\c\n"),
    o("mixed-byte-notations", "a class spells one character in bytes of two notations", r"[\xc3\251]"),
    o("overlong-utf8", "escaped bytes have the form of UTF-8 but encode no character", r"\xe0\x80\x80"),
    o("byte-property-case", "a property of bytes is spelt in another case", P(r"\p{alpha}", mode="bytes")),
    o("fold-across-character", "a character of the subject could fold across one of the pattern", "(?i)ßs"),
)

_JAVA = (
    o(
        "optional-empty-capture",
        "the manual does not say whether * enters a group that is always empty",
        "()*",
    ),
    o(
        "layout-in-token",
        "the manual does not say whether layout may split a token",
        P("[ ^a]", "b", "extended"),
    ),
    o("missing-operand", "the manual does not say what && does without an operand", "[a&&]"),
    o(
        "limitless-lookbehind",
        "the manual does not say which lookbehinds may have no longest length",
        "(?<=a+)b",
    ),
)

_RE2 = (
    o(
        "tangled-empty-loop",
        "an automaton and a backtracker differ on a loop that can be empty, and holds a loop and a choice",
        P("(?:|b??a+?)+b", "abab"),
    ),
    o("count-under-zero", "the manual does not say whether counts under {0} multiply", "((a{501}){0}){2}"),
    o(
        "later-case-partner",
        "a later Unicode may give a character another case partner",
        P("(?i)a", "\ufb05"),
    ),
)

# Each of these is open until a dialect states the rule of the same name.
_POSIX_RULES = (
    o("empty-branches", "a branch or the pattern is empty", "a|"),
    o("empty-groups", "a group is empty", "()"),
    o("star-after-repeat", "a * or a + follows a repeat", "a**"),
    o("bound-after-repeat", "a bound follows a repeat", "a*{2}"),
    o("question-after-repeat", "a ? follows a repeat", "a+?"),
    o("repeatable-assertions", "an anchor is repeated", "^*a"),
    o("leading-repeats", "a repeat has no atom", "*a"),
    o("largest-bound", "a bound is above the portable limit", "a{256}"),
    o("longest-pattern", "the pattern is above the portable length", "a" * 257),
    o("dot-matches-nul", "a dot may meet U+0000", P(".", "\0")),
    o("unknown-escapes-are-literal", "a backslash stands before an ordinary character", r"\%"),
    o("bracket-word-boundaries", "the pattern has [[:<:]] or [[:>:]]", "[[:<:]]a"),
    o("collating-names", "a collating element is given by name", "[[.hyphen.]]"),
    o("non-ascii-collation", "a character beyond ASCII is collated", "[à-ü]"),
    o("unicode-classes", "a named class may meet a character beyond ASCII", P("[[:alpha:]]", "é")),
    o("lone-brace-is-literal", "a { has no digit after it", "a{x"),
    o("anchors-at-group-edges", "a ^ starts a group or a $ ends one", r"\(^a\)"),
    o("leading-bound-is-literal", r"a \{ has no atom", r"\{a"),
    o("lone-closing-brace-is-literal", r"a \} ends no bound", r"a\}"),
)

_POSIX = (
    o(
        "only-groups-have-priority",
        "another parse of the same match would report a longer group",
        P("a?(ab)?b?", "ab"),
    ),
    o("null-last-iteration", "a null iteration follows others", P("(a*){2,}", "a")),
    o(
        "back-reference-to-earlier-iteration",
        "a back reference would match if a later iteration had not unset its group",
        P(r"a\(\(b\)*\2\)*d", "abbbd"),
    ),
    o("early-back-reference", "a back reference comes before its group ends", r"\(a\1\)"),
    o("back-reference-to-another-branch", "a back reference names a group in another branch", r"(a)|\1"),
    o("back-reference-zero", r"the pattern has \0", r"\0"),
    o("malformed-bound", "a bound is not well formed", "a{1"),
    o("range-endpoint", "a range is reversed, or an end of it is no single character", "[a-c-e]"),
    o("negated-collating-element", "a negated list has a collating element of several characters"),
    o(
        "irregular-case",
        "case is ignored for a letter whose cases are no plain pair",
        P("σ", "ς", "caseless"),
    ),
    o(
        "caseless-class",
        "case is ignored for [:upper:] or [:lower:] beyond ASCII",
        P("[[:upper:]]", "é", "caseless"),
    ),
    o("case-of-escaped-letter", "case is ignored for an escaped letter", P(r"\q*", "qQ", "caseless")),
    o("lazy-repeat-priority", "a lazy repeat competes with the longest match", P("a+?", "aa")),
    o("right-associative", "the option r is set", "(?r)a"),
    o("quote-of-nothing", r"the pattern ends with \Q", r"a\Q"),
    o("code-out-of-range", "no character has the code", r"\x{110000}"),
)

FEATURES = _BACKTRACKING + _ONIGURUMA + _JAVA + _RE2 + _POSIX_RULES + _POSIX

# By code, what `regexam.Match.open_points` calls a point. The public API keeps its first wording.
PUBLIC_WORDING = {
    **{point.code: point.meaning for point in _BACKTRACKING + _ONIGURUMA + _JAVA + _RE2},
    "lazy-repeat-priority": "lazy-repeat",
}

_BY_LATITUDE = {
    Latitude.RULE: "empty-branches empty-groups star-after-repeat bound-after-repeat question-after-repeat "
    "repeatable-assertions largest-bound longest-pattern dot-matches-nul bracket-word-boundaries "
    "collating-names anchors-at-group-edges leading-bound-is-literal lone-closing-brace-is-literal "
    "case-of-escaped-letter",
    Latitude.VERDICT: "doubtful-recursion posix-guess repeat-after-reversed-bounds "
    "relative-zero idle-conditional wide-lookbehind simplified-lookbehind byte-property-case "
    "early-back-reference malformed-bound range-endpoint code-out-of-range "
    "limitless-lookbehind count-under-zero",
    Latitude.GROUPS: "lookbehind-capture-order only-groups-have-priority null-last-iteration "
    "optional-empty-capture",
    Latitude.ATTEMPTS: "skipped-attempt",
    Latitude.MARK: "mark-of-failure abandoned-mark mark-in-negative-condition",
    Latitude.STOP: "empty-partial partial-in-vain hopeless-attempt",
    # The syntax is undefined, so an engine may give it any meaning or none.
    Latitude.ANYTHING: "wide-control character-set-scope nested-absent hyphen-beside-class control-of-escape "
    "mixed-byte-notations overlong-utf8 leading-repeats unknown-escapes-are-literal lone-brace-is-literal "
    "non-ascii-collation back-reference-zero negated-collating-element quote-of-nothing "
    "back-reference-to-another-branch layout-in-token missing-operand host-character-name",
}
# What is not listed concerns only matching.
LATITUDES = dict.fromkeys((point.code for point in FEATURES), Latitude.SEARCH) | {
    code: latitude for latitude, codes in _BY_LATITUDE.items() for code in codes.split(" ")
}
