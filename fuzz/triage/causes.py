"""Gives each cause an id that is the same for every seed, run and machine.

An id is made of features' codes and facts of the question, and of no message.
"""

from collections.abc import Mapping
from hashlib import sha256

from regexam.fuzz.triage.divergence import Divergence
from regexam.fuzz.triage.ingredients import ingredients
from regexam.reference_engine import ascii
from regexam.reference_engine.rule import RuleValue

_BACKTRACKING = frozenset({"repeat", "alternation"})
_COMBINING = _BACKTRACKING | {"group", "atomic-group", "lookaround", "conditional"}
_CUTTING_VERBS = frozenset({"verb-prune", "verb-skip", "verb-then"})
# Constructs that are seldom in a shrunk example unless they are at fault.
_TELLING = _CUTTING_VERBS | {
    *("lazy-repeat", "possessive-repeat", "zero-bound", "atomic-group", "call", "conditional", "keep"),
    *("verb-accept", "verb-commit", "verb-mark"),
}
# What an example needs only to force a backtrack, or to make the fault show.
_SCAFFOLDING = frozenset({"anchor", "word-boundary", "empty-branch", "group", "character-set"})
_NEVER_TELLING = (
    *("repeated-group", "negative-lookahead", "negative-lookbehind", "wide-alternation"),
    *("subject:not Latin-1", "count:", "cluster:Other", "message:"),
)
_AFFIRMED = {"negated-class": "class", "escape-upper-p": "escape-p"}
_KINDS_OF_MEMBER = {
    **{f"escape-{letter}": "type" for letter in "dswhv"},
    **{f"escape-upper-{letter}": "negated type" for letter in "dswhv"},
    **dict.fromkeys(("escape-p", "escape-upper-p"), "property"),
    **{f"posix-class-{name}": "named class" for name in ascii.CLASSES},
}


def cause_id(*words: str) -> str:
    return sha256("\n".join(words).encode("utf-8", "backslashreplace")).hexdigest()[:10]


def rules_id(rule_values: Mapping[str, RuleValue]) -> str:
    return cause_id("dialect", *(f"{name}={value}" for name, value in sorted(rule_values.items())))


def open_point_id(point: str) -> str:
    return cause_id("unspecified", point)


def fault_id(shrunk: Divergence, mode: str) -> str:
    """For a cause that no rule names: its symptom, the mode that cures it, and what its example needs."""
    words = {word for word in ingredients(shrunk) if not word.startswith(_NEVER_TELLING)}
    spellings = {word.removeprefix("spelling:") for word in words if word.startswith("spelling:")}
    words = {_family(word) for word in words if not word.startswith("spelling:")}
    if mode:
        words = _beside_a_mode(words, spellings)
    elif "text-segment" in words:
        words = {word for word in words if not word.startswith("subject:")} - _SCAFFOLDING
    elif words.isdisjoint(_COMBINING) or shrunk.symptom == "rejects":
        # With nothing to combine them, the fault is in the atoms themselves. So is a rejection.
        words = _with_atoms(words, spellings)
    elif words & _BACKTRACKING and words & _TELLING:
        words -= _SCAFFOLDING
    elif words >= {"group", "repeat"} and shrunk.question.pattern.endswith("$"):
        words.discard("anchor")
    match shrunk.expected, shrunk.actual:
        case (wanted, *_), (got, *_) if wanted == got:
            words.add("only in a group")
    if shrunk.symptom == "rejects":
        words = {_AFFIRMED.get(word, word) for word in words if not word.startswith("subject:")}
    return cause_id(shrunk.symptom, mode, *sorted(words))


def _beside_a_mode(words: set[str], spellings: set[str]) -> set[str]:
    """The mode has already set the fault apart from most others, so its rarest ingredients are enough."""
    flags = {word for word in words if word.startswith("flag:")}
    if telling := words & (_TELLING | {"back-reference"}):
        return {"cutting verb" if word in _CUTTING_VERBS else word for word in telling} | flags
    if "flag:newline" in flags:
        return words & {"flag:newline", "subject:line break"}
    if words.isdisjoint(_COMBINING):
        has_named_class = any(spelling.startswith("posix-class-") for spelling in spellings)
        return flags | {"named class"} if has_named_class else _with_atoms(words, spellings)
    return {word for word in words if not word.startswith("subject:")} - _SCAFFOLDING


def _family(word: str) -> str:
    return next(
        (stem for stem in ("flag:newline", "flag:notempty", "subject:over") if word.startswith(stem)), word
    )


def _with_atoms(words: set[str], spellings: set[str]) -> set[str]:
    """Where a class needs two named members, the fault is in how their kinds combine."""
    if len(spellings & _KINDS_OF_MEMBER.keys()) < 2:
        return words | spellings
    # The member that shows it is whichever both sets happen to hold.
    words = {word for word in words if word == "subject:not ASCII" or not word.startswith("subject:")}
    return words | {_KINDS_OF_MEMBER.get(each, each) for each in spellings - {"class", "negated-class"}}
