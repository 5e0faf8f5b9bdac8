"""The reference engine, for Python programs. Import these names from `regexam`."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike, fspath
from types import MappingProxyType
from typing import Any

from regexam.conformance.errors import InputError
from regexam.conformance.files.dialects import load_dialect
from regexam.reference_engine.compiler import compile_pattern
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import (
    DialectError,
    LimitError,
    PatternError,
    UnsupportedError,
    did_you_mean,
)
from regexam.reference_engine.features import meaning_of
from regexam.reference_engine.features.open_points import PUBLIC_WORDING
from regexam.reference_engine.flags import FLAGS, Mode
from regexam.reference_engine.operations.series import Series
from regexam.reference_engine.program import Method, Outcome, Program

__all__ = ["DialectError", "LimitError", "Match", "Pattern", "PatternError", "UnsupportedError", "compile"]


@dataclass(frozen=True)
class Match:
    """A successful search. Offsets count code points. A group is given by number or by name."""

    subject: str
    #: The span of every group, group 0 first; None where a group is unset.
    spans: tuple[tuple[int, int] | None, ...]
    #: Points on which the document would let an engine answer otherwise.
    open_points: tuple[str, ...] = ()
    _names: Mapping[str, tuple[int, ...]] = field(default_factory=dict, repr=False, compare=False)

    def span(self, group: int | str = 0) -> tuple[int, int] | None:
        """None if the group is unset. A name that groups share gives the first that is set."""
        if group not in (self._names if isinstance(group, str) else range(len(self.spans))):
            raise IndexError(f"the pattern has no group {group!r}")
        numbers = self._names[group] if isinstance(group, str) else (group,)
        return next(filter(None, (self.spans[number] for number in numbers)), None)

    def group(self, group: int | str = 0) -> str | None:
        span = self.span(group)
        return None if span is None else self.subject[span[0] : span[1]]

    def groups(self) -> tuple[str | None, ...]:
        """The text of groups 1 and up."""
        return tuple(map(self.group, range(1, len(self.spans))))

    __getitem__ = group


@dataclass(frozen=True)
class Pattern:
    """A pattern that its dialect accepts. Make one with `compile`."""

    pattern: str
    dialect: str
    flags: frozenset[str]
    mode: Mode
    _program: Program = field(repr=False, compare=False)
    _rules: Dialect = field(repr=False, compare=False)

    @property
    def group_count(self) -> int:
        return self._program.pattern.group_count

    @property
    def group_names(self) -> Mapping[str, tuple[int, ...]]:
        """The numbers of the groups that have each name."""
        return MappingProxyType(self._program.pattern.names)

    @property
    def features(self) -> frozenset[str]:
        """The codes of the constructs that the pattern uses, and of the points that its text leaves open."""
        return self._program.pattern.features

    def search(self, subject: str, start: int = 0, *, budget: int | None = None) -> Match | None:
        """The leftmost match at or after `start`. Raises LimitError if `budget` steps are too few.

        Raises UnsupportedError if a span ends inside a surrogate pair, as it can in `ecmascript`.
        """
        return self._match(subject, self._outcome(subject, start, budget))

    def finditer(self, subject: str, start: int = 0, *, budget: int | None = None) -> Iterator[Match]:
        """Every match, as the dialect's global search finds them. Each search has the whole `budget`."""
        self._check(subject, start, budget)
        if "all" not in self._rules.operations:
            raise UnsupportedError(f"{self.dialect} has no global search")
        outcomes = Series(self._program, self._rules).outcomes(subject, start, budget, None, Method.BOTH)
        return filter(None, (self._match(subject, outcome) for outcome in outcomes))

    def open_points(self, subject: str, start: int = 0, *, budget: int | None = None) -> dict[str, str]:
        """The open points of that search, whether or not it finds a match: each one's code and meaning."""
        return {code: meaning_of(code) for code in self._outcome(subject, start, budget).open_points}

    def _match(self, subject: str, outcome: Outcome) -> Match | None:
        open_points = tuple(PUBLIC_WORDING.get(code, code) for code in outcome.open_points)
        names = self._program.pattern.names
        return None if outcome.spans is None else Match(subject, outcome.spans, open_points, names)

    def _outcome(self, subject: str, start: int, budget: int | None) -> Outcome:
        self._check(subject, start, budget)
        return self._program.search(subject, start, budget=budget)

    def _check(self, subject: str, start: int, budget: int | None) -> None:
        _require_text("subject", subject)
        if not 0 <= start <= len(subject):
            raise ValueError(f"start must be from 0 to the subject's length, {len(subject)}, not {start}")
        if budget is not None and budget < 1:
            raise ValueError(f"the budget must be at least one step, not {budget}")
        if self.mode == "bytes" and subject and max(subject) > "\xff":
            raise ValueError(f"in bytes mode a subject cannot hold U+{ord(max(subject)):04X}")


def compile(
    pattern: str,
    dialect: str | PathLike[str] = "pcre2",
    flags: str | Iterable[str] = (),
    mode: Mode = "text",
) -> Pattern:
    """Compiles `pattern` for the reference engine.

    `dialect` is a name from `regexam dialects`, or the path of a dialect file. Raises PatternError
    if the dialect rejects the pattern, UnsupportedError if it lacks a flag or the mode, and
    DialectError if there is no such dialect. For syntax that the reference does not model, the
    exception is both a PatternError and an UnsupportedError.
    """
    _require_text("pattern", pattern)
    names = _flag_names(flags)
    for unknown in sorted(names - FLAGS.keys()):
        raise UnsupportedError(f"unknown flag {unknown!r}{did_you_mean(unknown, FLAGS)}")
    try:
        rules = load_dialect(fspath(dialect))
    except InputError as error:
        raise DialectError(str(error)) from None
    return Pattern(pattern, rules.name, names, mode, compile_pattern(pattern, rules, names, mode), rules)


def _flag_names(flags: object) -> frozenset[str]:
    given: list[Any] = (
        [flags] if isinstance(flags, str | int) or not isinstance(flags, Iterable) else list(flags)
    )
    if not all(isinstance(each, str) for each in given):
        raise TypeError(f'flags are given by name, as in flags="caseless,multiline", and not as {flags!r}')
    return frozenset(
        word.lower().replace("-", "_") for each in given for word in each.replace(",", " ").split()
    )


def _require_text(what: str, value: object) -> None:
    if not isinstance(value, str):
        advice = '; for bytes, decode them as "latin-1" and use mode="bytes"'
        raise TypeError(f"the {what} must be a str, not {type(value).__name__}{advice}")
