"""What the parts of the parser share: the cursor, the grammar's parameters, the flags and the groups."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import NoReturn

from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.ecmascript.utf16 import CodeUnits, is_astral
from regexam.reference_engine.errors import PatternError
from regexam.reference_engine.limits import MAX_NESTING
from regexam.reference_engine.scanner import Scanner
from regexam.reference_engine.tree import Notes, Span
from regexam.reference_engine.unicode import Database, database

# For each disjunction round a place, outermost first: where it starts, and where its current branch does.
Branches = tuple[tuple[int, int], ...]


class Reader(Scanner):
    """`text` and positions count the manual's characters, and spans count those of `source`."""

    def __init__(
        self, source: str, dialect: Dialect, flags: frozenset[str], *, unicode_mode: bool, sets_mode: bool
    ) -> None:
        # ecmascript/characters.bmp-pattern
        self._units = CodeUnits(source) if not unicode_mode and is_astral(source) else None
        super().__init__(self._units.units if self._units else source)
        self.source = source
        self.dialect = dialect
        self.unicode_mode = unicode_mode
        self.sets_mode = sets_mode
        # The question's flags, as changed by the enclosing modifiers.
        self.flags = flags
        self.group_count = 0
        self.names: dict[str, tuple[int, ...]] = {}
        self.branches: Branches = ()
        self.branches_of_latest: dict[str, Branches] = {}
        # The early errors that wait until every group is known.
        self.deferred: list[Callable[[], None]] = []
        self._depth = 0

    @property
    def unicode(self) -> Database:
        return database(self.dialect.choice("unicode-version"))

    @property
    def ignores_case(self) -> bool:
        return "caseless" in self.flags

    def annex_allows(self, rule: str) -> bool:
        # ecmascript/annex-b.only-bmp
        return not self.unicode_mode and self.dialect.on(rule)

    @cached_property
    def capturing_openers(self) -> list[str]:
        """Each `(` or `(?<` that captures. Annex B reads some escapes by groups that are still to come."""
        openers = []
        ahead, in_class = Scanner(self.text), False
        while char := ahead.next():
            if char == "\\":
                ahead.next()
            elif char in "[]":
                in_class = char == "["
            elif char == "(" and not in_class:
                if not ahead.sees("?"):
                    openers.append("(")
                elif ahead.sees("?<") and not ahead.sees(("?<=", "?<!")):
                    openers.append("(?<")
        return openers

    @cached_property
    def has_group_names(self) -> bool:
        return "(?<" in self.capturing_openers

    @contextmanager
    def nested(self) -> Iterator[None]:
        self._depth += 1
        if self._depth > MAX_NESTING:
            self.fail("nested-too-deeply", f"brackets are nested more than {MAX_NESTING} deep")
        yield
        self._depth -= 1

    def since(self, start: int) -> Span:
        return self._in_source((start, self.position))

    def source_notes(self) -> Notes:
        if self._units is None:
            return self._notes_so_far()
        spans = ((code, self._in_source((start, end))) for (code, start), end in self._notes_so_far().items())
        return {(code, start): end for code, (start, end) in spans}

    def fail(
        self, code: str, message: str, position: int | None = None, open_point: str | None = None
    ) -> NoReturn:
        offset = self.position if position is None else position
        position, _ = self._in_source((offset, offset))
        raise PatternError(message, position, open_point, code, self.source, self.source_notes())

    def _in_source(self, span: Span) -> Span:
        return self._units.characters_over(span) if self._units else span
