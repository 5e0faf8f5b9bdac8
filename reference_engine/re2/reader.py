"""What the parts of the parser share: the mode, and how case is ignored in it."""

from abc import ABC
from collections.abc import Callable

from regexam.reference_engine import ascii
from regexam.reference_engine.charset import Caseless, CasePartners, CharSet
from regexam.reference_engine.descent import Descent
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.tree import Literal
from regexam.reference_engine.unicode import database

# The manual names no version of Unicode, so an engine may have any up to this one.
_NEWEST_UNICODE = "17.0"


class Reader(Descent, ABC):
    def __init__(self, text: str, dialect: Dialect, flags: frozenset[str], is_text: bool) -> None:
        super().__init__(text, dialect, flags)
        self.is_text = is_text
        self.open_characters: dict[str, Callable[[str], bool]] = {}

    def literal(self, char: str, start: int) -> Literal:
        return Literal(self.since(start), self._partners()(char) if "caseless" in self.options else char)

    def widened(self, members: CharSet, negated: bool = False) -> CharSet:
        """Case widens every set, and does so before the set is negated (re2/flags.caseless-sets)."""
        if "caseless" in self.options:
            members = Caseless(members, self._partners())
        return ~members if negated else members

    def _partners(self) -> CasePartners:
        # re2/flags.caseless-unicode, re2/flags.caseless-bytes
        if not self.is_text:
            return ascii.case_partners
        partners = self.unicode.case_partners
        self.open_characters["later-case-partner"] = lambda char: (
            not char.isascii() and len(database(_NEWEST_UNICODE).case_partners(char)) > len(partners(char))
        )
        return partners
