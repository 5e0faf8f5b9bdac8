"""The account that an import or an export keeps, so that nothing is dropped silently."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field


class NotCarriedError(Exception):
    """The other format cannot say this. The message is the reason, under which it is counted."""


@dataclass
class Account:
    """Counts subjects. `dropped` and `weakened` have, by reason, the place that each came from."""

    carried: int = 0
    dropped: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    weakened: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    @contextmanager
    def attempt(self, place: str, subjects: int = 1) -> Iterator[None]:
        """Counts the subjects as carried over, unless the block raises NotCarriedError."""
        try:
            yield
        except NotCarriedError as reason:
            self.dropped[str(reason)] += [place] * subjects
        else:
            self.carried += subjects

    @property
    def total(self) -> int:
        return self.carried + sum(map(len, self.dropped.values()))

    def summary(self) -> list[str]:
        total = self.total
        share = f" ({self.carried * 1000 // total / 10}%)" if total else ""
        lines = [f"Carried over {self.carried:,} of {total:,} subjects{share}."]
        for heading, reasons in (
            ("Not carried over:", self.dropped),
            ("Carried over in part:", self.weakened),
        ):
            lines += [heading] if reasons else []
            for reason, places in sorted(reasons.items(), key=lambda item: -len(item[1])):
                lines.append(f"{len(places):>7,}  {reason} (first at {places[0]})")
        return lines
