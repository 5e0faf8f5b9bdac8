"""What a divergence is made of, as a set of codes, and how much each says about its cause."""

from collections.abc import Iterator
from itertools import zip_longest

from regexam.conformance.questions import NoResult
from regexam.fuzz.triage.divergence import Divergence
from regexam.reference_engine import ascii, tree
from regexam.reference_engine.errors import PatternError

# Features that are seldom in a shrunk example unless they are at fault.
CONSTRUCTS = frozenset(
    {
        *("lazy-repeat", "possessive-repeat", "zero-bound", "atomic-group", "lookahead", "lookbehind"),
        *("back-reference", "call", "conditional", "keep", "line-break", "text-segment", "code-unit"),
        *("script-run", "scan-substring", "absent-operator", "counting-callout", "non-atomic-lookaround"),
        *("verb-accept", "verb-commit", "verb-mark", "verb-prune", "verb-skip", "verb-then"),
    }
)
# Most examples need one of these only to force a backtrack, and some atoms only to have something to match.
CHOICES = frozenset({"repeat", "alternation"})
ATOMS = frozenset(
    {
        *(f"escape-{case}{letter}" for case in ("", "upper-") for letter in "bdhsvwz"),
        *(f"posix-class-{name}" for name in ascii.CLASSES),
        *("property", "range", "negated-class", "anchor", "empty-group"),
    }
)
# By feature, the flag that does the same.
_FLAGS = {
    "option-i": "caseless",
    "option-m": "multiline",
    "option-s": "dotall",
    "option-x": "extended",
    "option-upper-j": "dupnames",
    "option-upper-u": "ungreedy",
    **{f"setting-{word}": word for word in ("ucp", "newline", "bsr", "notempty")},
}
_LINE_BREAKS = frozenset("\n\r\v\f\x85\u2028\u2029")
_SHORT_IN_CHARACTERS, _SHORT_IN_BYTES = 8, 15


def ingredients(divergence: Divergence) -> frozenset[str]:
    """Features' codes, and facts of the question and of its answers as "kind:detail"."""
    question, parsed = divergence.question, divergence.parsed
    if parsed is None and not divergence.is_fatal:
        rejection = divergence.expected.rejection if isinstance(divergence.expected, NoResult) else None
        return frozenset({f"error:{_reason(rejection)}"})
    found = {*divergence.features, *_subject_facts(question.subject), *_answer_facts(divergence)}
    if parsed and "escaped-letter" in found:
        found -= _idle_escapes(parsed)
    # The values of one setting, such as newline_cr and newline_any, share their first word.
    flags = {flag.partition("_")[0] for flag in question.flags}
    found.update(f"flag:{flag}" for flag in flags.union(_FLAGS[code] for code in found & _FLAGS.keys()))
    found.update(["flag:bytes"] if question.mode == "bytes" else [])
    for node in tree.walk(parsed.root) if parsed else ():
        if isinstance(node, tree.Repeat) and node.greed is tree.Greed.LAZY:
            found.add("lazy-repeat")
        elif isinstance(node, tree.OneOf) and len(node.member_spans) > 1:
            found.add("class:several-members")
    return frozenset(found)


def flags_among(words: frozenset[str]) -> frozenset[str]:
    """An operation counts as a flag."""
    return frozenset(word for word in words if word.startswith(("flag:", "operation-")))


def telling(words: frozenset[str]) -> frozenset[str]:
    return words & CONSTRUCTS | flags_among(words)


def _idle_escapes(parsed: tree.Pattern) -> set[str]:
    """Where an escape stands only for its letter, it is no matter which letter that is."""
    idle = {use.span for use in parsed.uses if use.code == "escaped-letter"}
    return {use.code for use in parsed.uses if use.span in idle and use.code.startswith("escape-")}


def _subject_facts(text: str) -> Iterator[str]:
    if not text.isascii():
        yield "subject:not-ascii"
    if not _LINE_BREAKS.isdisjoint(text):
        yield "subject:line-break"
    if len(text) > _SHORT_IN_CHARACTERS or len(text.encode("utf-8", "replace")) > _SHORT_IN_BYTES:
        yield "subject:long"


def _answer_facts(divergence: Divergence) -> Iterator[str]:
    wanted, got = divergence.expected, divergence.actual
    if isinstance(wanted, tuple) and isinstance(got, tuple) and wanted[0] == got[0]:
        pairs = list(zip_longest(wanted, got))
        if any(not ours for ours, theirs in pairs if theirs):
            yield "answer:stale-group"
        elif any(not theirs for ours, theirs in pairs if ours):
            yield "answer:lost-group"
        else:
            yield "answer:wrong-group"


def _reason(rejection: PatternError | None) -> str:
    """The reference's error. For a construct that the dialect lacks, that construct too."""
    if rejection is None or rejection.code != "missing-construct":
        return rejection.code if rejection else ""
    *met, _ = rejection.uses
    return " ".join(sorted(use.code for use in met if use.span[0] == met[-1].span[0]))
