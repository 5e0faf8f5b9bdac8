"""The ways in which the reference declines to answer."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

# Every adapter needs these errors, and the tree is slow to import.
if TYPE_CHECKING:
    from regexam.reference_engine.tree import Notes, Use


class PatternError(ValueError):
    """The dialect rejects the pattern. `position` is an offset in it, in characters.

    `code` is the error's in the table of features. `notes` are the parser's, on `text`, so far.
    """

    def __init__(
        self,
        message: str,
        position: int,
        open_point: str | None = None,
        code: str = "missing-construct",
        text: str = "",
        notes: Notes | None = None,
    ) -> None:
        super().__init__(message, position, open_point)
        self.message = message
        self.position = position
        # Set where the document lets an engine accept the pattern instead.
        self.open_point = open_point
        self.code = code
        self._text = text
        self._notes = notes or {}

    @property
    def uses(self) -> tuple[Use, ...]:
        """What the parser had met when it stopped, and then the error itself."""
        from regexam.reference_engine.tree import Use, uses_of

        return (*uses_of(self._text, self._notes, None), Use(self.code, (self.position, self.position)))

    @property
    def features(self) -> frozenset[str]:
        return frozenset(use.code for use in self.uses)

    def __str__(self) -> str:
        return f"{self.message} at position {self.position}"


class UnsupportedError(ValueError):
    """The dialect has no such flag or mode, so the question cannot be asked."""


class GapError(UnsupportedError, PatternError):
    """The pattern has something that the dialect has, or may have, and the reference does not model.

    It is a PatternError too, so that catching that is enough. Catch this first to tell the two apart.
    """


class LimitError(RuntimeError):
    """The reference gave up without an answer: out of steps, or in a recursion that never ends."""


class OutOfStepsError(LimitError):
    """The limit that a larger budget, or another way of searching, may lift."""


class DialectError(ValueError):
    """An unknown dialect, rule or rule value."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The end of an error message about a misspelt name; empty if nothing is near."""
    from difflib import get_close_matches

    nearest = get_close_matches(word, list(known), n=1)
    return f"; did you mean {nearest[0]!r}?" if nearest else ""
