"""An engine under test, in a process of its own."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from types import TracebackType
from typing import Literal, Self, TypeVar

from regexam.conformance.engines.asking.command_line import command_for
from regexam.conformance.engines.asking.conversation import Conversation
from regexam.conformance.engines.asking.foundations import Foundation, dialect_on, foundation_of, news
from regexam.conformance.engines.asking.messages import encode_request
from regexam.conformance.engines.builtin import BUILTINS
from regexam.conformance.engines.dialect_transfer import held_to
from regexam.conformance.engines.protocol import UnaskableError
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.notes import note
from regexam.conformance.questions import Answer, NoResult, Question, Request
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import builtin_dialect, dialect_named
from regexam.reference_engine.errors import DialectError
from regexam.reference_engine.flags import FLAGS, MODES, OPERATIONS

DEFAULT_TIMEOUT = 5.0
_HASTE = 20
_SHORTEST_TIMEOUT = 0.2

# own    it is built in, and the dialect was written from its manual
# named  its greeting or its user names the dialect
# none   the dialect was inferred from its answers
Claim = Literal["own", "named", "none"]
_Result = TypeVar("_Result")


class Engine:
    """Raises InputError for a bad spec, and EngineError if the engine cannot start or can answer nothing.

    `timeout` is in seconds, for one question. One thread at a time may ask. `budget` is the user's, for
    the reference's searches when it judges this engine. It runs in `folder`, or else in the current one.
    """

    def __init__(
        self,
        spec: str,
        dialect: Dialect | None = None,
        timeout: float = DEFAULT_TIMEOUT,
        budget: int | None = None,
        folder: Path | None = None,
    ) -> None:
        if not timeout > 0:
            raise InputError(f"the timeout must be more than 0 seconds, not {timeout}")
        self.spec = spec
        self.budget = budget
        self.parsed_spec = held_to(parse_spec(spec), dialect)
        self._given_dialect = dialect
        command = command_for(self.parsed_spec, dialect, folder)
        self._conversation = Conversation(
            spec, command, timeout, is_ours=self.parsed_spec.kind != "cmd", folder=folder
        )
        greeting = self._conversation.greeting
        self.name = self.parsed_spec.reported_name or greeting.name
        self.version = greeting.version
        self.offsets = greeting.offsets
        self.flags = frozenset(FLAGS if greeting.flags is None else greeting.flags)
        self.modes = MODES if greeting.modes is None else greeting.modes
        self.operations = frozenset(each for each in OPERATIONS if each in ("search", *greeting.operations))
        self.lineage = greeting.lineage
        spoken = (dialect, builtin_dialect(greeting.dialect or ""))
        self._conversation.may_split = self.offsets == "utf16" and any(
            each.syntax.splits_surrogate_pairs for each in spoken if each
        )

    @cached_property
    def own_dialect_name(self) -> str | None:
        named = self._conversation.greeting.dialect
        return named and dialect_on(named, self._foundation)

    @cached_property
    def _foundation(self) -> Foundation | None:
        builtin = BUILTINS.get(self.parsed_spec.kind)
        return foundation_of(builtin, self.ask) if builtin else None

    def note_if_newer(self) -> None:
        if not self._given_dialect and (text := news(self.parsed_spec.kind, self.version, self._foundation)):
            note(
                f"{text}. It is held to {self.dialect.name}, so a change by design may show as a failure;"
                f" `regexam identify` writes a dialect that fits."
            )

    @cached_property
    def dialect(self) -> Dialect:
        """The dialect that the engine is held to: the one given, or else its own."""
        if self._given_dialect:
            return self._given_dialect
        if not self.own_dialect_name:
            raise InputError(
                f"{self.name} names no dialect; give one with --dialect, or see `regexam identify`"
            )
        try:
            return dialect_named(self.own_dialect_name)
        except DialectError as error:
            raise InputError(f"{self.name} must be given a --dialect: it names an {error}") from None

    @cached_property
    def claim(self) -> Claim:
        """How far the engine stands behind the dialect that it is held to."""
        if self.dialect.is_inferred:
            return "none"
        is_own = self.parsed_spec.kind in BUILTINS and self.dialect.name == self.own_dialect_name
        return "own" if is_own else "named"

    @property
    def timeout(self) -> float:
        return self._conversation.timeout

    @timeout.setter
    def timeout(self, seconds: float) -> None:
        self._conversation.timeout = seconds

    def ask(self, requests: Iterable[Request], *, one_fault_a_pattern: bool = False) -> list[list[Answer]]:
        """One answer for each subject of each request. Requests are pipelined, so ask many at once.

        With `one_fault_a_pattern`, the subjects after a crash or hang may be skipped, as limits.
        """
        sent, lines = [], []
        declined: dict[int, list[Answer]] = {}
        for index, request in enumerate(requests):
            try:
                lines.append(self.encode(request))
                sent.append(request)
            except UnaskableError as error:
                declined[index] = self._ask_what_can_be(request, error)
        answers = self._conversation.ask(sent, lines, one_fault_a_pattern)
        for index, row in declined.items():
            answers.insert(index, row)
        return answers

    def unread_replies(self, lines: Sequence[bytes]) -> list[bytes] | NoResult:
        """A line for each that `encode` made, or else a fault. Only `ask` finds out its cause."""
        return self._conversation.unread_replies(lines)

    def hastily(self, work: Callable[[], _Result]) -> _Result:
        """Does the work with a fraction of the timeout. A stall is reported only if it lasts the whole."""
        patient = self.timeout
        self.timeout = min(patient, max(patient / _HASTE, _SHORTEST_TIMEOUT))
        try:
            with suppress(EngineError):
                return work()
        finally:
            self.timeout = patient
        # An engine may be slow to warm up, and then seems unable to answer anything.
        return work()

    def tolerate_miscounting(self) -> None:
        """Has offsets in the wrong unit answered as crashes, where they would end the conversation."""
        self._conversation.counts_rightly = True

    def ask_one(self, question: Question) -> Answer:
        return self.ask([question.as_request()])[0][0]

    def close(self) -> None:
        self._conversation.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        if error is None:
            self.close()
        else:
            self._conversation.kill()

    def encode(self, request: Request) -> bytes:
        self.require_support(request)
        return encode_request(request, self.offsets)

    def require_support(self, request: Request) -> None:
        if not self.flags.issuperset(request.flags):
            raise UnaskableError(
                f"{self.name} has no flag {', '.join(sorted(set(request.flags) - self.flags))}"
            )
        if request.mode not in self.modes:
            raise UnaskableError(f"{self.name} has no {request.mode} mode")
        if request.operation not in self.operations:
            raise UnaskableError(f"{self.name} has no operation {request.operation}")

    def _ask_what_can_be(self, request: Request, obstacle: UnaskableError) -> list[Answer]:
        """One subject that cannot be sent must not cost the others their answers."""
        if len(request.subjects) == 1:
            return [NoResult("unsupported", str(obstacle))]
        return [self.ask_one(request.question(subject)) for subject in request.subjects]
