"""What the parts of the parser share: the text, the options, the locale and the points left open."""

from dataclasses import dataclass, field
from typing import NoReturn

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import CasePartners, CharSet
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.flags import Mode
from regexam.reference_engine.posix.locale import NON_ASCII, irregular_case, unicode_classes
from regexam.reference_engine.scanner import Scanner
from regexam.reference_engine.tree import Literal, Pattern, Span
from regexam.reference_engine.unicode import database


@dataclass(slots=True, eq=False)
class PosixPattern(Pattern):
    # Points that are open only if the subject has one of these characters.
    open_on_chars: dict[str, CharSet] = field(default_factory=dict)


class Reader(Scanner):
    def __init__(self, text: str, dialect: Dialect, flags: frozenset[str], mode: Mode) -> None:
        super().__init__(text)
        self.dialect = dialect
        self.flags = flags
        self.mode = mode
        # The flags in force here, which inline options change.
        self.options = flags
        self.open_on_chars: dict[str, CharSet] = {}

    def unportable(self, rule: str) -> None:
        """The rule is a choice that POSIX leaves to the engine, so it is open unless the dialect makes it."""
        if rule not in self.dialect.stated:
            self.leave_open(rule)

    def allows(self, rule: str) -> bool:
        """Reads an unportable switch."""
        self.unportable(rule)
        return self.dialect.on(rule)

    def allows_for(self, rule: str, affected: CharSet) -> bool:
        """Reads an unportable switch that matters only to the `affected` characters of a subject."""
        if rule not in self.dialect.stated:
            self.open_on_chars[rule] = affected
        return self.dialect.on(rule)

    def fail(
        self, code: str, message: str, position: int | None = None, open_point: str | None = None
    ) -> NoReturn:
        # An engine that chose otherwise at an earlier point may not meet this error.
        super().fail(code, message, position, open_point or next(reversed(self.open_points), None))

    def span_from(self, start: int) -> Span:
        return start, self.position

    def literal(self, char: str, start: int) -> Literal:
        """posix/case.letter-matches-both-cases"""
        partners = self.case_partners(char)
        return Literal((start, self.position), partners(char) if partners else char)

    def case_partners(self, of_chars: str = "") -> CasePartners | None:
        """None unless case is ignored. `of_chars` are the pattern's characters that it is wanted for."""
        if "caseless" not in self.options:
            return None
        if self.mode == "bytes":
            return ascii.case_partners
        version = self.dialect.choice("unicode-version")
        # posix/bugs.case-is-vague
        irregular = self.open_on_chars["irregular-case"] = irregular_case(version)
        if any(char in irregular for char in of_chars):
            self.leave_open("irregular-case")
        return database(version).case_partners

    def named_class(self, name: str) -> CharSet:
        if (
            self.mode == "bytes"
            or name in ("digit", "xdigit")
            or not self.allows_for("unicode-classes", NON_ASCII)
        ):
            return ascii.CLASSES[name]
        return unicode_classes(self.dialect.choice("unicode-version"))[name]
