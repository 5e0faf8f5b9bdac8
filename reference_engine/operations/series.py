"""The operation `all`. Each search begins where the last match ended; the rules say how it moves on."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.errors import UnsupportedError
from regexam.reference_engine.program import Details, Method, Outcome, Program, Spans, Tracer
from regexam.reference_engine.syntax import load
from regexam.reference_engine.tree import Span

_IN_CODE_UNITS = "reference_engine.ecmascript.utf16:series_in_units"
# By the value of after-empty-match, the flags of the search that is tried before a step, if there is one.
_RETRIES = {
    # pcre2/series.next-match, perl/global-matching.second-best, python/results.after-empty
    "search-again": ("notempty_atstart",),
    # pcre2/series.retry, php/functions.match-all
    "retry-then-step": ("notempty_atstart", "anchored"),
    # ecmascript/results.advance, ruby/methods.scan-empty
    "step": (),
}


class Series:
    """A family declares only the rules on which its engines differ. Without one, the plainest way holds."""

    def __init__(self, search: Program, dialect: Dialect) -> None:
        def on(rule: str) -> bool:
            return rule in dialect.rules and dialect.on(rule)

        self.pattern = pattern = search.pattern
        self._plain = search
        self._in_units: Callable[..., Iterator[Outcome]] | None = (
            load(_IN_CODE_UNITS) if dialect.syntax.splits_surrogate_pairs else None
        )
        self._variants: dict[tuple[str, ...], Program] = {}
        self._retry = (
            _RETRIES[dialect.choice("after-empty-match")] if "after-empty-match" in dialect.rules else ()
        )
        self._may_step = self._retry != _RETRIES["search-again"]
        self._steps_over_crlf = self._may_step and "\r\n" in pattern.newlines and on("step-over-crlf")
        self._steps_a_unit = self._may_step and on("step-is-a-code-unit")
        # oniguruma-later/api.scan-empty, glib/match-info.after-empty
        self._steps_late = on("steps-only-where-search-began")
        self._drops_repeats = self._steps_late and on("repeated-match-is-dropped")
        # re2/header.successive
        self._drops_touching = on("touching-empty-match-is-dropped")
        # java/results.after-empty, gregex/simple-assertions.search-start-is-not-previous-end
        leaves_anchor = self._may_step and "\\G" in pattern.text and on("search-start-stays-after-step")
        self._after_step = ("search_start_is_one_back",) if leaves_anchor else ()
        # Matchers read rules too, and rules are read only while compiling.
        for flags in filter(None, (self._retry, self._after_step)):
            changed = replace(pattern, flags=pattern.flags.union(flags))
            self._variants[flags] = load(dialect.syntax.matcher)(changed, dialect)

    def search(
        self,
        subject: str,
        start: int = 0,
        *,
        budget: int | None = None,
        trace: Tracer | None = None,
        method: Method = Method.BOTH,
    ) -> Outcome:
        """Each search of the series has the whole budget."""
        outcomes = list(self.outcomes(subject, start, budget, trace, method))
        matches = tuple(spans for spans, _, _ in outcomes if spans)
        points = dict.fromkeys(point for outcome in outcomes for point in outcome.open_points)
        return Outcome(matches[0] if matches else None, tuple(points), Details(matches))

    def outcomes(
        self, subject: str, start: int, budget: int | None, trace: Tracer | None, method: Method
    ) -> Iterator[Outcome]:
        """One for each search. A match that is dropped has no spans."""
        searches = partial(self._searches, budget=budget, method=method)
        return (
            self._in_units(searches, subject, start, trace)
            if self._in_units
            else searches(subject, start, trace)
        )

    def _searches(
        self, subject: str, start: int, trace: Tracer | None, budget: int | None, method: Method
    ) -> Iterator[Outcome]:
        flags: tuple[str, ...] = ()
        last: Span | None = None
        while start <= len(subject):
            program = self._variants.get(flags, self._plain)
            outcome = program.search(subject, start, budget=budget, trace=trace, method=method)
            if outcome.spans is None:
                yield outcome
                if flags != _RETRIES["retry-then-step"]:
                    return
                start, flags = self._stepped(subject, start), self._after_step
                continue
            first, end = whole = _whole(outcome.spans)
            if not start <= first <= end:
                yield outcome._replace(open_points=(*outcome.open_points, "series-goes-back"))
                return
            yield outcome._replace(spans=None) if self._is_dropped(whole, last) else outcome
            last = whole
            # pcre2/series.resume, pcre2/series.keep, squeak/introduction.repeated-search
            if end > (start if self._steps_late else first):
                start, flags = end, ()
            elif self._retry:
                start, flags = end, self._retry
            else:
                start, flags = self._stepped(subject, end), self._after_step

    def _is_dropped(self, match: Span, last: Span | None) -> bool:
        if last is None:
            return False
        return (self._drops_repeats and match == last) or (self._drops_touching and match[1] == last[1])

    def _stepped(self, subject: str, position: int) -> int:
        # pcre2/series.step, pcre2/series.crlf
        if self._steps_over_crlf and subject.startswith("\r\n", position):
            return position + 2
        if self._steps_a_unit and subject[position : position + 1] > "\uffff":
            raise UnsupportedError("the next search starts inside a surrogate pair")
        position += 1
        if "bytes_are_utf8" in self.pattern.flags:
            while "\x80" <= subject[position : position + 1] < "\xc0":
                position += 1
        return position


def _whole(spans: Spans) -> Span:
    assert spans[0]
    return spans[0]
