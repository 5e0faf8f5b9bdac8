"""What a divergence is made of, as a set of words. Those for its pattern are features' codes.

Shrinking takes out all that a fault does not need. So the ingredients of a shrunk example describe its
cause, and another divergence that lacks one of them probably has another cause.
"""

from collections.abc import Iterator

from regexam.conformance.questions import Answer, NoResult
from regexam.fuzz.triage.divergence import Divergence
from regexam.reference_engine.charset import NOTHING
from regexam.reference_engine.errors import PatternError
from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.features.escapes import LETTER_WORDS
from regexam.reference_engine.tree import Use
from regexam.reference_engine.unicode import database

# The features that say what a pattern does, however it is spelt.
CONSTRUCTS = frozenset(
    {
        *("character-set", "line-break", "text-segment", "code-unit", "anchor", "word-boundary", "keep"),
        *("group", "atomic-group", "script-run", "scan-substring", "absent-operator", "counting-callout"),
        *("alternation", "wide-alternation", "empty-branch", "many-groups"),
        *("repeat", "lazy-repeat", "possessive-repeat", "repeated-group"),
        *("zero-bound", "counted-bound", "bound-above-8"),
        *("lookaround", "lookbehind", "negative-lookahead", "negative-lookbehind", "non-atomic-lookaround"),
        *("back-reference", "call", "conditional", "recursion-condition", "group-recursion-condition"),
        *("verb-accept", "verb-commit", "verb-mark", "verb-prune", "verb-skip", "verb-then"),
    }
)
# The features that say how it is spelt, as far as that tends to survive shrinking only if it matters.
SPELLINGS = frozenset(
    {
        *(f"{place}-{word}" for word in LETTER_WORDS.values() for place in ("escape", "class-escape")),
        *(code for code in FEATURES if code.startswith(("posix-class-", "setting-"))),
        *(f"option-{word}" for word in LETTER_WORDS.values()),
        *("class", "negated-class", "negated-posix-class", "class-intersection", "extended-class"),
        *(
            "collating-element",
            "equivalence-class",
            "bracket-word-boundary",
            "character-name",
            "code-point-name",
        ),
        *(
            "bound",
            "literal-open-brace",
            "circumflex",
            "dollar",
            "comment-group",
            "callout",
            "verb-f",
            "verb-fail",
        ),
        *(
            "non-capturing-group",
            "branch-reset",
            "alphabetic-group",
            "positive-lookahead",
            "positive-lookbehind",
        ),
        *(
            "angled-named-group",
            "quoted-named-group",
            "p-named-group",
            "p-reference",
            "p-call",
            "ampersand-call",
        ),
    }
    & FEATURES.keys()
)
_WORDS_OF_A_GIST = 8
_LINE_BREAKS = frozenset("\n\r\v\f\x85\u2028\u2029")
_LONG_SUBJECTS = (8, 16, 32)


def ingredients(divergence: Divergence) -> frozenset[str]:
    """Each is one of CONSTRUCTS, or "kind:detail"."""
    question, rejection = divergence.question, _rejection(divergence.expected)
    if divergence.parsed is None and not divergence.is_fatal:
        return frozenset({f"error:{_reason(rejection)}"})
    uses = divergence.parsed.uses if divergence.parsed else rejection.uses if rejection else ()
    found = {use.code for use in uses if use.code in CONSTRUCTS}
    if any(use.code == "empty-group" for use in uses):
        found.add("empty-branch")
    found.update(f"spelling:{code}" for code in _finest(uses) if code in SPELLINGS)
    if sum(use.code == "repeat" for use in uses) > 1:
        found.add("count:several repeats")
    found.update(f"flag:{flag}" for flag in question.flags)
    found.update(_subject_words(question.subject))
    found.update(f"subject:over {length}" for length in _LONG_SUBJECTS if len(question.subject) > length)
    if question.mode != "text":
        found.add("mode:bytes")
    if question.start:
        found.add("start:later")
    if divergence.symptom == "rejects":
        found.add(f"message:{_gist(divergence.actual, question.pattern)}")
    if "text-segment" in found:
        found.update(map(_cluster_word, question.subject))
    return frozenset(found)


def outcome(divergence: Divergence) -> tuple[object, ...]:
    """Both answers, where rejections differ if their reasons do."""
    expected, actual, rejected = divergence.expected, divergence.actual, NoResult("error")
    return (
        _reason(_rejection(expected)) if expected == rejected else expected,
        _gist(actual, divergence.question.pattern) if actual == rejected else actual,
    )


def _finest(uses: tuple[Use, ...]) -> Iterator[str]:
    """Leaves out a spelling that is there only for a finer one, as escape-d is for escape-upper-d."""
    general = {(each, span) for code, span in uses if code in SPELLINGS for each in FEATURES[code].within}
    return (use.code for use in uses if use not in general)


def _rejection(answer: Answer) -> PatternError | None:
    return answer.rejection if isinstance(answer, NoResult) else None


def _reason(rejection: PatternError | None) -> str:
    """The reference's error. For a construct that the dialect lacks, that construct too."""
    if rejection is None or rejection.code != "missing-construct":
        return rejection.code if rejection else ""
    *met, _ = rejection.uses
    return " ".join(sorted(use.code for use in met if use.span[0] == met[-1].span[0]))


def _gist(rejection: Answer, pattern: str) -> str:
    """The engine's own message, without the positions and pieces of pattern that vary from case to case."""
    message = rejection.detail if isinstance(rejection, NoResult) else ""
    if len(pattern) > 2:
        message = message.replace(pattern, "")
    words = [
        word
        for word in message.split()
        if word.rstrip(",.:;").isalpha() or word in ("(", ")", "[", "]", "{", "}")
    ]
    return " ".join(words[:_WORDS_OF_A_GIST])


def _subject_words(text: str) -> Iterator[str]:
    highest = max(text, default="a")
    for word, first in (("not ASCII", "\x80"), ("not Latin-1", "\u0100"), ("astral", "\U00010000")):
        if highest >= first:
            yield f"subject:{word}"
    if not _LINE_BREAKS.isdisjoint(text):
        yield "subject:line break"
    if "\0" in text:
        yield "subject:NUL"


def _cluster_word(char: str) -> str:
    # Ids depend on these classes, so the version stays when later ones are added.
    unicode = database("17.0")
    is_pictograph = char in (unicode.binary("Extended_Pictographic") or NOTHING)
    return f"cluster:{'pictograph' if is_pictograph else unicode.grapheme_class(char)}"
