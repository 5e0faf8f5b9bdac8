"""The constructs that are literals, anchors, classes and repeats, and the text that is ignored."""

from regexam.reference_engine import ascii
from regexam.reference_engine.features.feature import construct as c
from regexam.reference_engine.rule import Probe as P

_LITERALS = (
    c("literal", "a character that stands for itself", "b"),
    c("non-ascii-literal", "a character above U+007F, in a class or out of it", P("é", "aé"), P("[é]", "aé")),
    c(
        "astral-literal",
        "a character above U+FFFF, in a class or out of it",
        P("\U0001f600", "a\U0001f600"),
        P("[\U0001f600]", "a\U0001f600"),
        P("\U0001f600{2}", "\U0001f600\U0001f600"),
        within="non-ascii-literal",
    ),
    c("nul-literal", "U+0000 itself in the pattern", P("a\0b", "a\0b")),
    c("literal-open-brace", "a { that begins no bound", P("a{", "a{"), P("a{x", "a{x"), P("{", "{")),
    c("literal-close-brace", "a } that ends no bound", P("a}", "a}")),
    c("literal-close-bracket", "a ] that ends no class", P("a]", "a]")),
    c(
        "literal-operator",
        "one of ^ $ * + ? ( ) | where it is no operator",
        *(P(text, text) for text in ("a)", "*a", "a^b", "a$b", "a+", "a|b")),
    ),
    c("dot", "a dot", P(".", "\na"), P(".", "\ra"), P(".", "\x85\u2028a")),
    c("circumflex", "the anchor ^", "^a", "^b", P("^b", "a\nb"), P("\n^", "a\n", "multiline")),
    c("dollar", "the anchor $", "b$", P("a$", "a\n"), P("a$", "a\r\n"), P("a$", "a\nb", "multiline")),
    c("anchor", "any anchor, however it is spelt", "^a", "b$"),
    c("word-boundary", "a word boundary, however it is spelt", P(r"\bb", "ab b"), P("[[:<:]]b", "ab b")),
    c("character-set", "one character of a set: a dot, a class, a type or a property", "[b]", "."),
    c("line-break", "a line break of one character or two", P(r"\R", "a\r\n")),
    c("text-segment", "a grapheme cluster, or another segment of text", P(r"\X", "e\u0301")),
    c("cluster-boundary", r"\b{g}, a boundary of grapheme clusters", P(r"e\b{g}", "e\u0301e")),
    c("code-unit", "one byte of a character", P(r"\C", "a")),
    c("keep", "a new start for the reported match", r"a\Kb"),
    c("alternation", "branches", "b|a", "a|ab", r"b\|a"),
    c("wide-alternation", "more than two branches", "d|c|b", r"d\|c\|b"),
    c("escaped-alternation", r"\| between branches", r"b\|a", within="alternation"),
    c("empty-branch", "a branch, or a whole pattern, with nothing in it", "", "b|", "|a"),
)

_IGNORED = (
    c("comment-group", "(?#...)", "a(?#c)b"),
    c("white-space", "white space that extended mode ignores", P("a b", "ab", "extended")),
    c(
        "rare-white-space",
        "ignored white space other than a space, tab, CR or LF",
        *(P(f"a{char}b", "ab", "extended") for char in "\f\v\x85\u2028"),
        within="white-space",
    ),
    c("line-comment", "a # comment in extended mode", P("a#c\nb", "ab", "extended")),
    c(
        "layout-in-class",
        "white space or # that is a member of a class in extended mode",
        P("[a b]", " ", "extended"),
        P("[a#]", "#", "extended"),
    ),
    c(
        "ignored-blank-in-class",
        "a blank in a class that is ignored",
        P("[a b]", " a", "extended_more"),
        P("[a b]", " a", "extended"),
    ),
    c(
        "ignored-text-before-repeat",
        "ignored text between an item and its quantifier",
        P("a +", "aa", "extended"),
        P("a(?#c)+", "aa"),
    ),
    c(
        "ignored-text-in-repeat",
        "ignored text between a quantifier and its ? or +",
        P("a+ ?", "aa", "extended"),
        P("a+(?#c)?", "aa"),
    ),
    c("layout-in-escape", "ignored text within an escape", P(r"\x6 1", "a", "extended")),
    c("layout-in-opener", "ignored text within the opener of a group", P("( ?:a)", "a", "extended")),
    c("quoting", r"\Q, after which text is literal", P(r"\Q.\E", "a."), within="escape-upper-q"),
    c("quoted-literal", r"a character after \Q", P(r"\Q.\E", "a."), within="quoting"),
    c("unclosed-quote", r"\Q with no \E", P(r"\Q.", "a."), within="quoting"),
    c("empty-quote", r"\Q\E", r"a\Q\Eb", within="quoting"),
    c("quote-in-class", r"\Q or \E in a class", P(r"[\Qa-c\E]", "b-")),
    c("stray-quote-end", r"\E with no \Q", r"a\Eb", within="escape-upper-e"),
)

_CLASSES = (
    c("class", "a bracketed class", "[b]"),
    c("negated-class", "[^...]", "[^a]", P("[^a]", "\n"), within="class"),
    c("class-literal", "a character that stands for itself in a class", "[b]"),
    c("range", "a range in a class", "[b-d]"),
    c("close-bracket-first", "a ] that comes first in a class, and is a member", P("[]a]", "]"), "[^]a]"),
    c(
        "open-bracket-in-class",
        "a [ that is a member of a class",
        P("[[]", "["),
        P("[a[b]]", "[]"),
        P("[[:a:b:]]", "["),
    ),
    c("backslash-in-class", "a backslash that is itself a member of a class", P(r"[\b]", "\\")),
    c("double-ampersand-in-class", "&& as two members of a class", P("[a&&b]", "&")),
    c("double-hyphen-in-class", "-- in a class", P("[%--]", "-"), P("[--a]", "0")),
    c(
        "doubled-punctuation-in-class",
        "another mark twice in a class, as || or ~~",
        P("[a||b]", "|"),
        P("[__]", "_"),
    ),
    c("hyphen-at-class-edge", "a literal hyphen that is first or last in a class", P("[-a]", "-"), "[a-]"),
    c("hyphen-inside-class", "a literal hyphen elsewhere in a class", P("[a-c-e]", "d-")),
    c(
        "hyphen-after-set",
        r"a literal hyphen after a set, as in [\d-a]",
        P(r"[\d-a]", "-"),
        P(r"[\d\E-a]", "-"),
    ),
    c("hyphen-before-set", r"a literal hyphen before a set, as in [a-\d]", P(r"[a-\d]", "-")),
    c("nested-class", "a class inside a class", "[c[b]]"),
    c("negated-nested-class", "[^...] inside a class", "[c[^a]]", within="nested-class"),
    c("class-intersection", "&& between the operands of a class", "[ab&&b]", "[[ab]&&b]"),
    c("extended-class", "(?[...])", "(?[[ab]-[a]])"),
    c("posix-class", "[:name:] in a class", "[[:alpha:]]"),
    *(
        c(f"posix-class-{name}", f"[:{name}:]", P(f"[[:{name}:]]", "\x01 _1Bb"), within="posix-class")
        for name in ascii.CLASSES
    ),
    c("negated-posix-class", "[:^name:]", "[[:^digit:]]", within="posix-class"),
    c("posix-class-property", "a property's name as [:name:]", P("[[:Greek:]]", "aα"), within="posix-class"),
    c("posix-class-outside-class", "[:name:] as a class of its own letters", P("[:alpha:]", "b:")),
    c("collating-element", "[.x.] in a class", "[[.b.]]"),
    c("named-collating-element", "[.name.]", P("[[.hyphen.]]", "-"), within="collating-element"),
    c("equivalence-class", "[=x=] in a class", "[[=b=]]"),
    c("bracket-word-boundary", "[[:<:]] or [[:>:]]", "[[:<:]]a", "b[[:>:]]"),
)


def _bounds(inside: str, subject: str = "aaa") -> tuple[P, P]:
    return P(f"a{{{inside}}}", subject), P(f"a\\{{{inside}\\}}", subject)


_REPEATS = (
    c("repeat", "any quantifier", P("a*", "aab")),
    c("star", "the quantifier *", P("a*", "aab")),
    c("plus", "the quantifier +", P("a+", "baa"), P(r"a\+", "baa")),
    c("question-mark", "the quantifier ?", "a?b", r"a\?b"),
    c("escaped-repeat", r"\+ or \? as a quantifier", P(r"a\+", "baa"), r"a\?b"),
    c("bound", "a quantifier in braces", *_bounds("1,2")),
    c("exact-bound", "{n}", *_bounds("2"), within="bound"),
    c("open-bound", "{n,}", *_bounds("2,"), within="bound"),
    c("range-bound", "{n,m}", *_bounds("1,2"), within="bound"),
    c("bound-without-minimum", "{,m}", *_bounds(",2"), within="bound"),
    c("bound-without-numbers", "{,}", *_bounds(","), within="bound"),
    c("counted-bound", "a bound with a number above 1", *_bounds("2"), within="bound"),
    c("zero-bound", "a bound whose maximum is 0", *_bounds("0"), within="bound"),
    c(
        "spaced-bound",
        "white space in a bound",
        "a{1, 2}",
        "a{ 1 }",
        P("a{1, 2}", "aa", "extended"),
        within="bound",
    ),
    c("bound-with-leading-zero", "{02}", *_bounds("02"), within="bound"),
    c("bound-without-item", "a bound that repeats the empty string", "{2}a", "a{1}{2}", within="bound"),
    c("reversed-bound", "{n,m} with n above m", "a{2,1}|b", within="bound"),
    c("bound-above-8", "a number above 8 in a bound", *_bounds("1,9"), within="counted-bound"),
    c("bound-above-255", "a number above 255 in a bound", *_bounds("1,256"), within="bound-above-8"),
    c("bound-above-1000", "a number above 1000 in a bound", *_bounds("1,1001"), within="bound-above-255"),
    c("bound-above-65535", "a number above 65535 in a bound", "a{1,65536}", within="bound-above-1000"),
    c("lazy-repeat", "a ? after a quantifier, which turns its greed round", P("a+?", "aa"), P("a??", "a")),
    c("lazy-exact-bound", "{n}? as a lazy quantifier", P("a{2}?", "baa"), within="lazy-repeat"),
    c("possessive-repeat", "a quantifier that gives nothing back", P("a++", "aa"), P("a*+a", "aa")),
    c("possessive-bound", "{n,m}+ as a possessive one", P("a{1,2}+", "aaa"), within="possessive-repeat"),
    c(
        "repeat-of-repeat",
        "a quantifier straight after another",
        P("a**", "aa"),
        P("a{2}{2}", "aaaaa"),
        P(r"a*\+", "aa"),
        P("a{2}(?i){2}", "aaaaa"),
    ),
    c("repeated-group", "a quantifier on a group", "(ab)*", "(?:ab)*", r"\(ab\)*"),
    c("repeated-assertion", "a quantifier on something of no width", "^?b", "(?=b)?a", r"^\{0,1\}b"),
    c(
        "repeated-anchor",
        "a quantifier on an anchor",
        "^?b",
        r"\b+a",
        r"^\{0,1\}b",
        within="repeated-assertion",
    ),
    c("repeated-lookaround", "a quantifier on a lookaround", "(?=b)?a", within="repeated-assertion"),
    c("repeated-verb", r"a quantifier on a verb or on \K", "a(*ACCEPT)?b", within="repeated-assertion"),
    c(
        "repeat-of-empty",
        "a quantifier on something that can match the empty string",
        *("(a*)*", "(a*)+", "(a*)?b", "(|a)*", "(?:|a)*", "(?:|a)?", "(?:a??)+", r"\(a*\)*"),
        P("(a*)*", "b"),
        P("(a*)?", "b"),
    ),
    c("capture-in-loop", "a capturing group that can match more than once", "(.)*", r"\(.\)*"),
    c(
        "optional-capture-in-loop",
        "such a group that an iteration can pass over",
        *("(?:(a)|b)*", "((a)|b)*", "(?:(a)?.)*", r"\(\(a\)*.\)*"),
    ),
)

FEATURES = _LITERALS + _IGNORED + _CLASSES + _REPEATS
