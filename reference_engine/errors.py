"""The ways in which the reference declines to answer."""


class PatternError(ValueError):
    """The dialect rejects the pattern. `position` is an offset in it, in characters."""

    def __init__(self, message: str, position: int, open_point: str | None = None) -> None:
        super().__init__(message, position, open_point)
        self.message = message
        self.position = position
        # Set where the document lets an engine accept the pattern instead.
        self.open_point = open_point

    def __str__(self) -> str:
        return f"{self.message} at position {self.position}"


class UnsupportedError(ValueError):
    """The dialect has no such flag or mode, so the question cannot be asked."""


class LimitError(RuntimeError):
    """The reference gave up without an answer: out of steps, or in a recursion that never ends."""


class DialectError(ValueError):
    """An unknown dialect, rule or rule value."""
