"""The state of one search, and the loop that runs steps."""

from collections.abc import Callable, Iterator
from itertools import islice, repeat
from typing import Any, NamedTuple

from regexam.reference_engine.errors import OutOfStepsError
from regexam.reference_engine.program import Spans
from regexam.reference_engine.tree import Node

Step = Callable[["Machine"], "Step | None"]
# Register n holds the span of group n, or None. Register 0 holds where \K was last passed.
Registers = tuple[Any, ...]
# The constructs that are open, innermost first: (node, what it must remember, outer frames).
# The outermost link is None; `Any` spares every step a check for it.
Frames = Any
# A point to come back to: the step, then position, registers, frames and end.
Choice = tuple[Step, int, Registers, Frames, int]

_REGISTERS_COPIED_PER_STEP = 64


class Machine:
    """Registers and frames are immutable, so a choice restores them just by keeping them."""

    __slots__ = (
        "attempt",
        "choices",
        "end",
        "frames",
        "fuel",
        "open_points",
        "position",
        "registers",
        "result",
        "retry",
        "scratch",
        "start",
        "subject",
    )

    def __init__(self, subject: str, start: int, registers: Registers, budget: int) -> None:
        self.subject = subject
        self.start = start
        # Where the current attempt began.
        self.attempt = start
        self.position = start
        # Where the subject ends for now: some constructs bring it forward.
        self.end = len(subject)
        self.registers = registers
        self.frames: Frames = None
        self.choices: list[Choice] = []
        self.fuel = repeat(None, budget)
        self.result: Spans | None = None
        self.open_points: tuple[str, ...] = ()
        # State that backtracking does not undo, keyed by whoever keeps it.
        self.scratch: dict[object, Any] = {}

    # Quicker than making another machine.
    start_afresh = __init__

    def run(self, first: Step, retry: Step) -> None:
        """Runs until a step fails with no choice left. `retry` begins each attempt after the first."""
        self.retry = retry
        choices = self.choices
        step = first
        for _ in self.fuel:
            following = step(self)
            if following is not None:
                step = following
            elif choices:
                step, self.position, self.registers, self.frames, self.end = choices.pop()
            else:
                return
        raise OutOfStepsError("the reference ran out of steps")

    def on_failure(self, step: Step) -> None:
        """If what follows fails, `step` runs in the state as it is now."""
        self.choices.append((step, self.position, self.registers, self.frames, self.end))

    def has_choices_above(self, height: int) -> bool:
        return any(not isinstance(choice[0], Bookmark) for choice in self.choices[height:])

    def set_register(self, index: int, value: object) -> None:
        registers = list(self.registers)
        registers[index] = value
        self.registers = tuple(registers)
        if len(registers) > _REGISTERS_COPIED_PER_STEP:
            self.spend(len(registers) // _REGISTERS_COPIED_PER_STEP)

    def spend(self, steps: int) -> None:
        """Charges the budget for a step that did the work of many."""
        next(islice(self.fuel, steps, steps), None)

    def leave_open(self, point: str) -> None:
        """Notes that the answer now depends on something that the document does not fix."""
        if point not in self.open_points:
            self.open_points += (point,)

    def open_frames(self) -> Iterator[tuple[Node, Any, Frames]]:
        frame = self.frames
        while frame is not None:
            yield frame
            frame = frame[2]


class Bookmark:
    """A step among the choices that is no other way to match: it only learns that all above it failed."""

    __slots__ = ()

    def __call__(self, machine: Machine) -> None:
        return None


class Barrier(NamedTuple):
    """What an assertion or a call remembers in its frame."""

    # How many choices there were when its body began.
    height: int
    position: int
    registers: Registers
    end: int
    # The step after its body.
    finish: Step
    # Whether (*COMMIT), (*PRUNE) and (*SKIP) inside only make the body fail.
    confines_verbs: bool


def fail(machine: Machine) -> None:
    return None
