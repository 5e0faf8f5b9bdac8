"""What a campaign asked and what was wrong or unanswered, in a form that compares question by question."""

from collections.abc import Callable, Container, Iterable, Iterator
from typing import Self
from urllib.parse import quote, unquote

from msgspec import Struct, field
from msgspec.structs import replace

from regexam.reference_engine.flags import Mode, Operation

# In place of a mask of subjects: all of them.
EVERY_SUBJECT = -1


class Wrong(Struct, frozen=True, array_like=True):
    """The `answer_code`s of a pattern's wrong answers, and the id of the finding that stands for them.

    With `evidence`, a baseline accepted them, and the id is that of its entry.
    """

    position: int
    cause: str
    codes: tuple[str, ...]
    evidence: str = ""


class Sheet(Struct, frozen=True, array_like=True):
    """One batch. `questions` is a code for all that it has to ask, and `asked` how many patterns it did.

    By a pattern's position, `unanswered` has a bit for each subject that the engine left without answer.
    """

    index: int
    questions: str
    asked: int
    unanswered: dict[int, int] = field(default_factory=dict)
    wrong: tuple[Wrong, ...] = ()

    def continued(self, rest: Self) -> Self:
        return replace(rest, unanswered=self.unanswered | rest.unanswered, wrong=self.wrong + rest.wrong)

    def line(self) -> str:
        """As a baseline holds it: `3 CODE 100 17 21/c 40:ID:CODE,CODE`."""
        masks = sorted(self.unanswered.items())
        items = [f"{at}" if mask == EVERY_SUBJECT else f"{at}/{mask:x}" for at, mask in masks]
        items += (f"{one.position}:{quote(one.cause, '')}:{','.join(one.codes)}" for one in self.wrong)
        return " ".join((str(self.index), self.questions, str(self.asked), *items))

    @classmethod
    def from_line(cls, line: str) -> Self:
        """Raises ValueError."""
        index, questions, asked, *items = line.split()
        unanswered, wrong = {}, []
        for item in items:
            if ":" in item:
                position, cause, codes = item.split(":")
                wrong.append(Wrong(int(position), unquote(cause), tuple(codes.split(","))))
            else:
                position, _, mask = item.partition("/")
                unanswered[int(position)] = int(mask, 16) if mask else EVERY_SUBJECT
        return cls(int(index), questions, int(asked), unanswered, tuple(wrong))


class Reach(Struct, frozen=True):
    """All that a campaign's questions take from the engine. `declined` has codes of patterns."""

    flags: tuple[str, ...] = ()
    modes: tuple[Mode, ...] = ()
    declined: tuple[str, ...] = ()
    # Beside the search.
    operations: tuple[Operation, ...] = ()

    @property
    def offers(self) -> set[tuple[str, str]]:
        """Each flag, mode and operation, after the word for its kind."""
        kinds = {"flag": self.flags, "mode": self.modes, "operation": self.operations}
        return {(kind, name) for kind, names in kinds.items() for name in names}


class Record(Struct, frozen=True, kw_only=True):
    """`dialect` is a `dialect_code`, and `inputs` a code for the user's patterns, if there were any."""

    seed: int
    strategy: str
    dialect: str
    inputs: str = ""
    regressions: bool = True
    reach: Reach = Reach()
    # Which of "unsupported" and "limit" the engine ever answered.
    excuses: tuple[str, ...] = ()
    sheets: tuple[Sheet, ...] = ()
    # Wrong answers that are in no batch, and so have no position.
    others: tuple[Wrong, ...] = ()

    @property
    def series(self) -> tuple[object, ...]:
        """Campaigns that share this ask one series of questions, in one regexam and within one reach."""
        return self.seed, self.strategy, self.inputs, self.regressions

    @property
    def patterns(self) -> int:
        return sum(sheet.asked for sheet in self.sheets)

    def is_within(self, later: Self) -> bool:
        """Whether the engine of the later record has this one's dialect, flags, modes and operations."""
        return self.dialect == later.dialect and self.reach.offers <= later.reach.offers

    def wrong_answers(self) -> Iterator[Wrong]:
        yield from (one for sheet in self.sheets for one in sheet.wrong)
        yield from self.others

    def with_each(self, change: Callable[[Wrong], Wrong]) -> Self:
        sheets = tuple(replace(sheet, wrong=tuple(map(change, sheet.wrong))) for sheet in self.sheets)
        return replace(self, sheets=sheets, others=tuple(map(change, self.others)))

    def with_only(self, causes: Container[str]) -> Self:
        def kept(wrong: tuple[Wrong, ...]) -> tuple[Wrong, ...]:
            return tuple(one for one in wrong if one.cause in causes)

        sheets = tuple(replace(sheet, wrong=kept(sheet.wrong)) for sheet in self.sheets)
        return replace(self, sheets=sheets, others=kept(self.others))

    def after(self, sheet: Sheet, others: Iterable[Wrong], excuses: Iterable[str]) -> Self:
        """With the next batch, or with the rest of the last one."""
        sheets = (*self.sheets, sheet)
        if self.sheets and self.sheets[-1].index == sheet.index:
            sheets = (*self.sheets[:-1], self.sheets[-1].continued(sheet))
        excuses = tuple(sorted({*self.excuses, *excuses}))
        return replace(self, sheets=sheets, others=(*self.others, *others), excuses=excuses)

    def over(self, earlier: Self) -> Self:
        """With what an earlier record of the series knows of the batches that this one did not finish."""
        sheets = {sheet.index: sheet for sheet in earlier.sheets}
        if any(each.questions != sheets.get(each.index, each).questions for each in self.sheets):
            return self
        for sheet in self.sheets:
            sheets[sheet.index] = _completed(sheet, sheets.get(sheet.index, sheet))
        if self.sheets and sum(sheet.asked for sheet in sheets.values()) == self.patterns:
            return self
        return replace(
            self,
            excuses=tuple(sorted({*self.excuses, *earlier.excuses})),
            sheets=tuple(sheets[index] for index in sorted(sheets)),
            others=earlier.others + self.others,
        )


def _completed(sheet: Sheet, earlier: Sheet) -> Sheet:
    if earlier.asked <= sheet.asked:
        return sheet
    unanswered = {at: mask for at, mask in earlier.unanswered.items() if at >= sheet.asked}
    wrong = tuple(one for one in earlier.wrong if one.position >= sheet.asked)
    return sheet.continued(replace(earlier, unanswered=unanswered, wrong=wrong))
