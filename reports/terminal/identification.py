"""What `identify` found, on a terminal."""

from collections.abc import Collection, Iterator
from textwrap import fill

from regexam.conformance.files.dialects import value_text
from regexam.fuzz.findings import Example
from regexam.fuzz.identify.identification import Identification
from regexam.reference_engine.features import FEATURES
from regexam.reports.text import counted, example_lines, one_line, visible

_MOST_TOPICS_SHOWN = 8
_MOST_RULES_SHOWN = 12
_WIDTH = 100
# Below this share of the answers, the dialect is more likely wrong than the engine.
_POOR_FIT = 0.9
_MOSTLY_UNDECIDED = 0.75


def gist(engine: str, found: Identification) -> str:
    but = f"with {counted(len(found.rules), 'rule')} switched" if found.rules else "with no rule switched"
    lacks, differs = len(_general(found.lacks)), len(found.differs)
    features = f" It lacks {counted(lacks, 'feature')} and differs in {differs}." if lacks or differs else ""
    return f"{visible(engine)} is nearest to {found.base.name}, {but}.{features}"


def _general(codes: Collection[str]) -> list[str]:
    return [code for code in codes if set(codes).isdisjoint(FEATURES[code].within)]


def _feature_lines(heading: str, examples: dict[str, Example], verbose: bool) -> Iterator[str]:
    if not examples:
        return
    yield from ("", f"{heading} these, so questions that use them are left out:")
    if verbose:
        yield from (f"  {code:<32} {one_line(example)}" for code, example in examples.items())
    else:
        yield _filled(_general(examples))


def _filled(words: list[str]) -> str:
    return fill(", ".join(words), _WIDTH, initial_indent="  ", subsequent_indent="  ", break_on_hyphens=False)


def identification_lines(engine: str, found: Identification, verbose: bool) -> Iterator[str]:
    """With `verbose`, every undecided rule and unexplained answer; otherwise a sample of each."""
    yield gist(engine, found)
    if found.same_as and not _is_mostly_undecided(found):
        yield f"That is the built-in dialect {' or '.join(found.same_as)}, as far as its answers show."
    for name, value in found.rules.items():
        yield f"  {name}: {value_text(value)}"
        yield f"      {found.base.rules[name].meaning}"
    yield from _feature_lines("It lacks", found.lacks, verbose)
    yield from _feature_lines("It has its own way with", found.differs, verbose)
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
    yield _filled(names)
    if _is_mostly_undecided(found):
        yield "With so few decided, other dialects may fit as well; --extends names the one that you aim at."


def _unexplained_lines(found: Identification, verbose: bool) -> Iterator[str]:
    count = sum(map(len, found.unexplained.values()))
    yield ""
    if not count:
        yield f"Nothing is unexplained in its {found.answers:,} answers."
        return
    yield f"Unexplained: no rule explains {count:,} of its {found.answers:,} answers."
    yield "Each is a bug, or a difference that has no rule or feature of its own."
    if 1 - count / found.answers < _POOR_FIT:
        yield "That is a poor fit: expect `check` and `fuzz` to report differences as well as bugs."
    topics = list(found.unexplained)
    most = len(topics) if verbose else _MOST_TOPICS_SHOWN
    for topic in topics[:most]:
        examples = found.unexplained[topic]
        if not verbose:
            yield f"  {len(examples):>4,} {topic:<28} {one_line(examples[0])}"
            continue
        yield from ("", f"{topic}: {counted(len(examples), 'answer')}")
        yield from (f"  {line}" for each in examples for line in example_lines(each))
    if topics[most:]:
        yield from ("", f"... and {counted(len(topics[most:]), 'more topic')}; --verbose shows every answer.")
