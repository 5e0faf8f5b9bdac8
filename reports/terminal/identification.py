"""What `identify` found, on a terminal."""

from collections.abc import Iterator
from textwrap import fill

from regexam.conformance.dialect_files import value_text
from regexam.fuzz.identify.identification import Identification
from regexam.reports.text import counted, example_lines, visible

_MOST_TOPICS_SHOWN = 8
_MOST_RULES_SHOWN = 12
_WIDTH = 100
# Below this share of the answers, the dialect is more likely wrong than the engine.
_POOR_FIT = 0.9
_MOSTLY_UNDECIDED = 0.75


def identification_lines(engine: str, found: Identification, verbose: bool) -> Iterator[str]:
    """With `verbose`, every undecided rule and unexplained answer; otherwise a sample of each."""
    but = f"with {counted(len(found.rules), 'rule')} switched" if found.rules else "with no rule switched"
    yield f"{visible(engine)} is nearest to {found.base.name}, {but}."
    if found.same_as and not _is_mostly_undecided(found):
        yield f"That is the built-in dialect {' or '.join(found.same_as)}, as far as its answers show."
    for name, value in found.rules.items():
        yield f"  {name}: {value_text(value)}"
        yield f"      {found.base.rules[name].meaning}"
    yield from _undecided_lines(found, verbose)
    yield from _unexplained_lines(found, verbose)


def _is_mostly_undecided(found: Identification) -> bool:
    return len(found.undecided) > len(found.base.rules) * _MOSTLY_UNDECIDED


def _undecided_lines(found: Identification, verbose: bool) -> Iterator[str]:
    if not found.undecided:
        return
    yield ""
    rules = counted(len(found.undecided), "rule")
    yield f"Could not decide {rules}, for want of a flag, mode or construct:"
    names = [
        name
        if len(values) == len(found.base.rules[name].values)
        else f"{name} ({' or '.join(map(value_text, values))})"
        for name, values in found.undecided.items()
    ]
    if not verbose and names[_MOST_RULES_SHOWN:]:
        names[_MOST_RULES_SHOWN:] = [f"and {len(names) - _MOST_RULES_SHOWN} more, which --verbose lists"]
    yield fill(", ".join(names), _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False)
    if _is_mostly_undecided(found):
        yield "With so few decided, other dialects may fit as well; --extends names the one that you aim at."


def _unexplained_lines(found: Identification, verbose: bool) -> Iterator[str]:
    count = sum(map(len, found.unexplained.values()))
    yield ""
    if not count:
        yield f"Nothing is unexplained in its {found.answers:,} answers."
        return
    yield f"Unexplained: no rule explains {count:,} of its {found.answers:,} answers."
    yield "Each is a bug, or a difference that has no rule."
    if 1 - count / found.answers < _POOR_FIT:
        yield "That is a poor fit: expect `check` and `fuzz` to report differences as well as bugs."
    topics = list(found.unexplained)
    most = len(topics) if verbose else _MOST_TOPICS_SHOWN
    for topic in topics[:most]:
        examples = found.unexplained[topic]
        yield from ("", f"{topic}: {counted(len(examples), 'answer')}")
        for each in examples if verbose else examples[:1]:
            lines = example_lines(each)
            yield from (f"  {line}" for line in lines)
    if topics[most:]:
        yield from ("", f"... and {counted(len(topics[most:]), 'more topic')}; --verbose shows every answer.")
