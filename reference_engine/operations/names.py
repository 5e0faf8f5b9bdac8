"""The operations `groups` and `names`: what a program learns of a pattern's groups."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.program import Details, Method, Outcome, Program, Spans, Tracer
from regexam.reference_engine.tree import Span

# The values of shared-name-fetches. Each picks from the spans of the groups that share a name.
_FETCHES: dict[str, Callable[[Sequence[Span | None]], Span | None]] = {
    # gregex/named-subpatterns.fetch-by-name, pcre2/name-table.shared, perl/global-matching.named
    "first-set": lambda spans: next(filter(None, spans), None),
    # oniguruma-later/api.shared, php/functions.shared-name
    "last-set": lambda spans: next(filter(None, reversed(spans)), None),
    # re2/header.names
    "first": lambda spans: spans[0],
}


def _fetching(names: dict[str, tuple[int, ...]], dialect: Dialect) -> Callable[[Spans, str], Span | None]:
    """Gives the span that a name fetches from a match."""
    has_choice = "shared-name-fetches" in dialect.rules and _is_shared(names)
    pick = _FETCHES[dialect.choice("shared-name-fetches") if has_choice else "first-set"]
    return lambda spans, name: pick([spans[number] for number in names[name]])


def _is_shared(names: dict[str, tuple[int, ...]]) -> bool:
    return any(len(each) > 1 for each in names.values())


class _Describing(ABC):
    def __init__(self, search: Program, dialect: Dialect) -> None:
        self.pattern = search.pattern
        self._search = search

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        spans, open_points, _ = self._search.search(subject, start, budget=budget, trace=trace, method=method)
        return Outcome(spans, open_points, self._details(spans, subject))

    @abstractmethod
    def _details(self, spans: Spans | None, subject: str) -> Details: ...

    def _as_asked(self, name: str) -> str:
        return name.encode().decode("latin-1") if "bytes_are_utf8" in self.pattern.flags else name


class GroupsByName(_Describing):
    def __init__(self, search: Program, dialect: Dialect) -> None:
        super().__init__(search, dialect)
        self._fetch = _fetching(self.pattern.names, dialect)

    def _details(self, spans: Spans | None, subject: str) -> Details:
        if spans is None:
            return Details()
        fetched = ((self._as_asked(name), self._fetch(spans, name)) for name in self.pattern.names)
        named = sorted((name, subject[span[0] : span[1]]) for name, span in fetched if span)
        # squeak/introduction.group-count, pcre2/name-table.count, posix/group-count.re-nsub
        return Details((spans,), groups=self.pattern.group_count, named=tuple(named))


class NameTable(_Describing):
    def __init__(self, search: Program, dialect: Dialect) -> None:
        super().__init__(search, dialect)
        # pcre2/name-table.table-shared, pcre2/name-table.table-reset, re2/header.names
        names, rule = self.pattern.names, "name-table-has-first-group-only"
        most = 1 if rule in dialect.rules and _is_shared(names) and dialect.on(rule) else None
        self._table = tuple(
            sorted((self._as_asked(name), tuple(sorted(set(each))[:most])) for name, each in names.items())
        )

    def _details(self, spans: Spans | None, subject: str) -> Details:
        return Details((spans,) if spans else (), names=self._table)
