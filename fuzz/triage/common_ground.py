"""What manuals agree on. Off this ground, an engine whose manual we have not read may well be right."""

from regexam.conformance.questions import Question


def _codes(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Manuals agree on these, and most patterns use some. To call one a difference would hide too much.
ELEMENTARY = _codes("""
    alternation anchor capture-group character-set class class-literal escape escape-in-class group literal
    negated-class plus question-mark range repeat star
""")
# Text that one syntax takes literally and the next gives a meaning, so that even its extent is in doubt.
_LOOSE_SPELLINGS = _codes("""
    backslash-in-class close-bracket-first comment-group control-of-non-letter digit-after-octal
    double-ampersand-in-class double-hyphen-in-class doubled-punctuation-in-class escaped-digit escaped-letter
    escaped-non-ascii hex-without-digits hyphen-after-set hyphen-before-set hyphen-inside-class
    late-option-setting literal-close-brace literal-close-bracket literal-open-brace literal-operator
    long-digit-reference octal open-bracket-in-class option-x posix-class-outside-class quote-in-class quoting
    repeat-of-repeat short-hex stray-quote-end white-space
""")
# Which characters these hold is each manual's own choice.
_NAMED_SETS = _codes("""
    escape-d escape-h escape-s escape-v escape-w posix-class property text-segment word-boundary
""")
_SEEING_EDGES = frozenset({"anchor", "keep", "lookbehind", "word-boundary"})
# Nearly every engine limits these in some way of its own, and documents a rejection.
_RESTRICTED = _codes("""
    back-reference bound-above-8 call conditional keep lookbehind named-group options posix-class property
    repeated-assertion verb
""")
_HARMLESS_FLAGS = frozenset({"anchored", "caseless", "dotall", "multiline"})


def is_firmly_spelt(question: Question, features: frozenset[str]) -> bool:
    """Whether any engine that has these features will divide the pattern into the same items."""
    is_extended = any("extended" in flag for flag in question.flags)
    # Any of these may open a named set, even where the dialect sees only members of a class.
    opens_a_set = "posix-class" not in features and any(
        each in question.pattern for each in ("[:", "[=", "[.")
    )
    return features.isdisjoint(_LOOSE_SPELLINGS) and not (is_extended or opens_a_set)


def folds_beyond_ascii(question: Question, features: frozenset[str]) -> bool:
    """Some engines then match one character with several, and only within one run of literals."""
    return _is_caseless(question, features) and not (question.pattern + question.subject).isascii()


def is_common_ground(question: Question, features: frozenset[str]) -> bool:
    """Whether the answer rests on how features combine, and not on what a character or flag means."""
    text = question.pattern + question.subject
    has_edges = not features.isdisjoint(_SEEING_EDGES)
    is_beyond_ascii = not text.isascii() or "high-hex" in features
    return (
        is_firmly_spelt(question, features)
        and question.operation == "search"
        and _HARMLESS_FLAGS.issuperset(question.flags)
        and all(" " <= char <= "~" or char == "\n" or (char.isalpha() and char <= "\uffff") for char in text)
        and not (has_edges and (question.start or "\n" in text))
        and not (is_beyond_ascii and (_is_caseless(question, features) or features & _NAMED_SETS))
        and not (_is_caseless(question, features) and features & {"posix-class", "property"})
    )


def is_often_restricted(features: frozenset[str]) -> bool:
    return not features.isdisjoint(_RESTRICTED)


def _is_caseless(question: Question, features: frozenset[str]) -> bool:
    return "caseless" in question.flags or "option-i" in features
