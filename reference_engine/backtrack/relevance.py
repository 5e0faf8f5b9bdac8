"""What of a state can decide whether a search fails from it. `remembering` has the argument.

A new kind of node needs a row in `reads`, and one in `frames` if it keeps a frame. Without them the
answers stay right, but no state is remembered inside it or on the way to it.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from regexam.reference_engine import tree
from regexam.reference_engine.backtrack.builder import Builder
from regexam.reference_engine.backtrack.machine import Barrier, Machine
from regexam.reference_engine.tree import Node, Span, walk

# Given a frame's node, what it holds, and the position as that construct sees it: what matters of the
# frame, and the position as the constructs round it see it. None is for a construct that cuts its choices
# on the way out, so that a failure inside it owes nothing to it or to those round it.
FrameView = Callable[[Machine, Any, Any, int], tuple[Hashable, int] | None]
Reading = Callable[["State", Any], Hashable]
# How to read something from a state, and which one.
Fact = tuple[Reading, Hashable]

# A longer capture is known by its span, to bound the memory.
_LONGEST_KEPT = 500


class Relevance(NamedTuple):
    # The nodes whose first step can leave a choice.
    forks: tuple[type[Node], ...]
    frames: Mapping[type[Node], FrameView]
    # The facts that a node's own steps read, besides the subject, the position and its end.
    reads: Mapping[type[Node], Callable[[Builder, Any], Collection[Fact]]]


class State:
    """The machine as it is at a fork. `frames` are the constructs that a failure can depend on."""

    __slots__ = ("context", "frames", "machine", "position", "registers")

    def __init__(self, machine: Machine, views: Mapping[type[Node], FrameView]) -> None:
        self.machine, self.registers = machine, machine.registers
        self.position = position = machine.position
        frame = machine.frames
        self.frames: list[tuple[Node, Any, int]] = []
        context = []
        while frame is not None:
            node, held, frame = frame
            if (view := views.get(type(node), _like_no_other)(machine, node, held, position)) is None:
                break
            self.frames.append((node, held, position))
            part, position = view
            context.append(part)
        self.context = tuple(context)

    def values_of(self, facts: tuple[Fact, ...]) -> Hashable:
        if not facts:
            return ()
        self.machine.spend(len(facts))
        return tuple([read(self, which) for read, which in facts])


def _like_no_other(machine: Machine, node: Node, held: object, position: int) -> tuple[Hashable, int]:
    return object(), position


def _loop(machine: Machine, node: tree.Repeat, held: Any, position: int) -> tuple[Hashable, int] | None:
    if isinstance(held, int):
        return None  # The frame that makes a repeat possessive.
    done, began = held[:2]
    # An iteration moves one way, so once it has moved it cannot end empty.
    return (min(done, node.minimum + 1), began == position), position


def _look(machine: Machine, node: tree.Look, held: Barrier, position: int) -> tuple[Hashable, int] | None:
    return None if node.atomic else _returning(machine, node, held, position)


def _returning(machine: Machine, node: Node, held: Barrier, position: int) -> tuple[Hashable, int]:
    return (held.position, held.end), held.position


def capture_span(state: State, group: int) -> Hashable:
    """What a group holds, and all that it may come to hold or be compared with that is already fixed."""
    spans, starts = _live_spans_and_starts(state, group)
    return *spans, *starts


def capture_text(state: State, group: int) -> Hashable:
    """As `capture_span`, for a back reference, which cannot tell where its text was captured."""
    spans, starts = _live_spans_and_starts(state, group)
    subject = state.machine.subject
    texts = [subject[slice(*span)] if span and span[1] - span[0] <= _LONGEST_KEPT else span for span in spans]
    return *texts, *starts


def capture_shape(state: State, group: int) -> Hashable:
    """As `capture_span`, but only whether each is unset, holds text, or is empty (and where, if not behind).

    That is enough for a condition. If `captures_stay_in_step`, it is enough for a loop to tell what an empty
    iteration changed, since all that the iteration can capture is the empty text where it stands.
    """
    spans, starts = _spans_and_starts(state, group)
    behind = state.position - 1
    shapes = [span and (max(span[0], behind) if span[0] == span[1] else "text") for span in spans]
    return *shapes, *(start == state.position for start in starts)


def _spans_and_starts(state: State, group: int) -> tuple[list[Span | None], list[int]]:
    spans, starts = [state.registers[group]], []
    for node, held, position in state.frames:
        if isinstance(node, tree.Capture):
            if node.number == group:
                starts.append(held)
        elif isinstance(node, tree.Repeat):
            if held[1] == position:
                spans.append(held[2][group])
        elif isinstance(node, tree.Call) and isinstance(held, Barrier):
            spans.append(held.registers[group])
    return spans, starts


def _live_spans_and_starts(state: State, group: int) -> tuple[list[Span | None], list[int]]:
    spans, starts = _spans_and_starts(state, group)
    if any(isinstance(node, tree.Capture) and _overwrites(node, group) for node, _, _ in state.frames):
        spans[0] = None
    return spans, starts


def _overwrites(capture: tree.Capture, group: int) -> bool:
    return capture.number == group and _is_blind_to_itself(capture)


@lru_cache(maxsize=256)
def _is_blind_to_itself(capture: tree.Capture) -> bool:
    """Whether nothing inside a group can read or set what it held before."""
    return not any(
        isinstance(node, tree.Call)
        or capture.number in getattr(node, "groups", ())
        or (isinstance(node, tree.Capture) and node.number == capture.number)
        for node in walk(capture.body)
    )


def captures_stay_in_step(root: Node) -> bool:
    """Whether no iteration can capture away from where it stands, nor any capture lie behind a fork."""

    def has(node: Node, *kinds: type[Node]) -> bool:
        return any(isinstance(inner, kinds) for inner in walk(node))

    has_calls = has(root, tree.Call)
    pending = [(root, has_calls)]
    while pending:
        node, is_repeated = pending.pop()
        if isinstance(node, tree.ScanSubstring) or (isinstance(node, tree.Look) and not node.atomic):
            return False
        strays = isinstance(node, tree.Behind) or (is_repeated and isinstance(node, tree.Look))
        if strays and has(node, tree.Capture, tree.Call):
            return False
        pending += ((child, is_repeated or isinstance(node, tree.Repeat)) for child in node.children())
    return True


def loop_count(state: State, loop: tree.Repeat) -> Hashable:
    return tuple([held[0] for node, held, _ in state.frames if node is loop])


def _register(state: State, index: int) -> Hashable:
    held: Hashable = state.registers[index]
    return held


# Whether a match is empty, or the longest so far, depends on where it began.
MATCH_START: Fact = (lambda state, _: (state.machine.attempt, state.registers[0]), None)
# Noted by a step that depends on the way by which it was reached, or that counts its visits.
UNKNOWABLE: Fact = (lambda state, _: object(), None)


def reads_nothing(builder: Builder, node: Node) -> Collection[Fact]:
    return ()


def reads_texts(builder: Builder, node: tree.Backreference) -> Collection[Fact]:
    return [(capture_text, group) for group in node.groups]


def _verb_reads(builder: Builder, node: tree.Verb) -> Collection[Fact]:
    # (*SKIP:NAME) looks for its mark among the choices. The others act alike until they cut.
    return (UNKNOWABLE,) if node.control is tree.Control.SKIP and node.name else ()


RELEVANCE = Relevance(
    forks=(tree.Alternation, tree.Repeat, tree.Behind),
    frames={
        tree.Repeat: _loop,
        tree.Look: _look,
        tree.ScanSubstring: _returning,
        tree.Atomic: lambda machine, node, held, position: None,
        tree.Conditional: lambda machine, node, held, position: None,
        tree.Alternation: lambda machine, node, held, position: (None, position),
        # Where a group began matters only to a step that reads the group.
        tree.Capture: lambda machine, node, held, position: (None, position),
        tree.Filter: lambda machine, node, start, position: (start, position),
        tree.Behind: lambda machine, node, held, position: (held[0], held[0]),
        tree.Call: lambda machine, node, barrier, position: (barrier.finish, position),
    },
    reads={
        **dict.fromkeys(
            (
                *(tree.Sequence, tree.Alternation, tree.Empty, tree.Fail, tree.Group, tree.Capture),
                *(tree.Literal, tree.OneOf, tree.NotNewline, tree.LineBreak, tree.Segment, tree.FoldedText),
                *(tree.Anchor, tree.WordBoundary, tree.Keep, tree.Repeat, tree.Atomic, tree.Filter),
                *(tree.Look, tree.Behind, tree.Backwards, tree.Conditional, tree.Call),
            ),
            reads_nothing,
        ),
        tree.Backreference: reads_texts,
        tree.ScanSubstring: lambda builder, node: [(capture_span, group) for group in node.groups],
        tree.GroupIsSet: lambda builder, node: [(capture_shape, group) for group in node.groups],
        # Each called group has steps of its own, so the fork itself tells which call is the innermost.
        tree.InCall: reads_nothing,
        tree.CodeUnit: lambda builder, node: [(_register, builder.register(tree.CodeUnit))],
        tree.Verb: _verb_reads,
    },
)
