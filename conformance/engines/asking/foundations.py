"""Asks a built-in engine what it is built on, since its own version does not say."""

from collections.abc import Callable
from typing import NamedTuple

from regexam.conformance.engines.builtin import BUILTINS, Builtin
from regexam.conformance.engines.releases import version_numbers
from regexam.conformance.questions import Answer, Question, Request, whole_matches
from regexam.reference_engine.dialects import DIALECT_NAMES
from regexam.reference_engine.unicode import NEW_LETTERS

Ask = Callable[[list[Request]], list[list[Answer]]]
_PCRE2_MINORS = range(42, 100)


class Foundation(NamedTuple):
    product: str
    version: str


def foundation_of(builtin: Builtin, ask: Ask) -> Foundation | None:
    """None if the answers fit no release. The engine then keeps its dialect, and its faults show as such."""
    if builtin.wraps_pcre2:
        questions = {f"10.{n}": Question(f"(?(VERSION>=10.{n})a|b)", (), "text", "a") for n in _PCRE2_MINORS}
    elif builtin.letter:
        questions = {
            version: Question(builtin.letter.replace("{}", letter), (), "text", letter)
            for version, letter in NEW_LETTERS.items()
        }
    else:
        return None
    rows = ask([question.as_request() for question in questions.values()])
    reached = [version for version, (answer,) in zip(questions, rows, strict=True) if whole_matches(answer)]
    if not reached or reached != list(questions)[: len(reached)]:
        return None
    return Foundation("pcre2" if builtin.wraps_pcre2 else "unicode", reached[-1])


def dialect_on(name: str, foundation: Foundation | None) -> str:
    if foundation is None:
        return name
    product, version = foundation
    if product == "pcre2":
        version = min(version, BUILTINS[product].newest, key=version_numbers)
    return built if (built := f"{name}+{product}@{version}") in DIALECT_NAMES else name


def news(kind: str, version: str, foundation: Foundation | None) -> str:
    """Says which release, of the engine or beneath it, is newer than any that was checked. Empty if none."""
    for product, release in filter(None, (foundation, (kind, version))):
        newest = BUILTINS[product].newest if product in BUILTINS else ""
        known = version_numbers(newest)
        if known and version_numbers(release)[: len(known)] > known:
            return f"{product} {release} is newer than {newest}, the last that regexam knows"
    return ""
