"""Conversations with an engine that may fail at any moment, and the search for the question at fault."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from regexam.conformance.engines.asking.memory_cap import is_stopped_by_cap
from regexam.conformance.engines.asking.messages import (
    ProtocolError,
    decode_greeting,
    decode_reply,
    encode_request,
    excerpt,
)
from regexam.conformance.engines.asking.process import EngineProcess, ProcessError
from regexam.conformance.engines.protocol import BREACH, IMPOSSIBLE_SPAN, Greeting
from regexam.conformance.engines.sanitizer_reports import is_report
from regexam.conformance.errors import EngineError
from regexam.conformance.questions import Answer, NoResult, Request, Subject
from regexam.reference_engine.flags import MODES, Mode

_START_SECONDS = 10.0
_LINGER_SECONDS = 0.1
# Trivial patterns. An engine that can answer none of them is broken, whatever it is asked.
_CANARIES = ("q", "7", "_")
_WIDE_CHARACTERS = {"text": "é€😀", "bytes": "\xe9\xff"}
NOT_ALONE = "(not when this question is asked alone)"
NOT_ASKED = NoResult("limit", "not asked: the engine has already failed on this pattern")


class _Exchange(NamedTuple):
    """The answers to the first requests, and what stopped the rest or spoiled them all."""

    answers: list[list[Answer]]
    fault: NoResult | None = None


class Conversation:
    """Starts the engine's command, and starts it again after every fault.

    `is_ours` is for regexam's own adapters, which can be asked to compile a pattern and no more.
    """

    def __init__(
        self, label: str, command: Sequence[str], timeout: float, *, is_ours: bool, folder: Path | None = None
    ) -> None:
        self._folder = folder
        self._is_ours = is_ours
        self._label = label
        self._command = command
        self.timeout = timeout
        self._child: EngineProcess | None = None
        self._is_capped = True
        self.counts_rightly = is_ours
        # Whether a span may rightly end inside a character.
        self.may_split = False
        self._start()

    def ask(
        self, requests: Sequence[Request], lines: Sequence[bytes], one_fault_a_pattern: bool
    ) -> list[list[Answer]]:
        """`lines` are the requests, encoded."""
        answers: list[list[Answer]] = []
        while (done := len(answers)) < len(requests):
            answered, fault = self._exchange(requests[done:], lines[done:])
            if fault:
                self._require_sanity(fault)
                answered = self._pin(
                    fault, requests[done : done + len(answered) + 1], answered, one_fault_a_pattern
                )
            answers += answered
        if not self.counts_rightly and any(_is_impossible(one) for row in answers for one in row):
            self._require_right_units()
        return answers

    def unread_replies(self, lines: Sequence[bytes]) -> list[bytes] | NoResult:
        replies: list[bytes] = []
        fault = self._send(lines, lambda child: replies.extend(child.read_line(self.timeout) for _ in lines))
        return fault or replies

    def close(self) -> None:
        """Lets the engine exit by itself, so that it can save its coverage or profile."""
        try:
            if self._child:
                self._child.finish()
                if (surplus := self._child.unread_output()).startswith(b"{"):
                    raise EngineError(
                        f"{self._label} broke the protocol: {excerpt(surplus)} answers no request,"
                        " so its other replies may be out of step"
                    )
        finally:
            self.kill()

    def kill(self) -> None:
        child, self._child = self._child, None
        if child:
            child.kill()

    def _start(self) -> EngineProcess:
        try:
            self._child = child = EngineProcess(self._command, self._folder, self._is_capped)
            self.greeting: Greeting = decode_greeting(child.read_line(max(self.timeout, _START_SECONDS)))
        except BaseException as error:
            self.kill()
            if isinstance(error, ProcessError):
                if self._is_capped and is_stopped_by_cap(error.detail):
                    self._is_capped = False
                    return self._start()
                hint = "; an adapter must write and flush its greeting first" if error.kind == "hang" else ""
                raise EngineError(f"{self._label} did not start: {error.detail}{hint}") from None
            if isinstance(error, ProtocolError):
                raise EngineError(f"{self._label} broke the protocol: {error}") from None
            if isinstance(error, OSError):
                raise EngineError(f"{self._label} did not start: {error}") from None
            raise
        if not self._is_capped:
            child.cap_growth()
        return child

    def _exchange(
        self, requests: Sequence[Request], lines: Sequence[bytes] = (), *, linger: bool = False
    ) -> _Exchange:
        """With `linger`, also waits to see if the engine writes more, or dies, after the last reply."""
        unit, timeout = self.greeting.offsets, self.timeout
        answers: list[list[Answer]] = []

        def read(child: EngineProcess) -> None:
            for request in requests:
                answers.append(decode_reply(child.read_line(timeout), request, unit, self.may_split))
            if linger:
                child.linger(_LINGER_SECONDS)

        return _Exchange(answers, self._send(lines or [encode_request(one, unit) for one in requests], read))

    def _send(self, lines: Sequence[bytes], read: Callable[[EngineProcess], None]) -> NoResult | None:
        """The fault, if the engine does not give just the replies that `read` takes."""
        child = self._child or self._start()
        fault, reusable = None, False
        try:
            _refuse_surplus(child)
            child.send(lines)
            read(child)
            _refuse_surplus(child)
            child.refuse_report()
            reusable = True
        except ProcessError as error:
            fault = NoResult(error.kind, error.detail)
        except ProtocolError as error:
            fault = NoResult("crash", f"{BREACH}: {error}")
        finally:
            # After Ctrl-C too: replies still on their way would be taken for the next requests'.
            if not reusable:
                self.kill()
        return fault

    def _require_sanity(self, fault: NoResult) -> None:
        mode = (self.greeting.modes or ("text",))[0]
        for pattern in _CANARIES:
            canary = Request(pattern, (), mode, (Subject(pattern), Subject("-")))
            if not self._exchange([canary, canary._replace(subjects=canary.subjects[:1])]).fault:
                return
        raise EngineError(f"{self._label} cannot answer even trivial questions: {fault.detail}")

    def _require_right_units(self) -> None:
        """An impossible span is the engine's fault only if its adapter counts as the greeting says."""
        mode: Mode = "text" if "text" in (self.greeting.modes or MODES) else "bytes"
        lead = _WIDE_CHARACTERS[mode]
        canaries = [Request(pattern, (), mode, (Subject(lead + pattern + lead),)) for pattern in _CANARIES]
        found = [answer for (answer,) in self._exchange(canaries).answers]
        wrong = [answer for answer in found if isinstance(answer, tuple) or _is_impossible(answer)]
        if wrong and ((len(lead), len(lead) + 1),) not in found:
            raise EngineError(
                f"{self._label} {BREACH}: its offsets are not in {self.greeting.offsets} units, as its"
                " greeting says; see `regexam engines --smoke`"
            )
        self.counts_rightly = True

    def _pin(
        self, fault: NoResult, requests: Sequence[Request], answered: list[list[Answer]], stop_at_fault: bool
    ) -> list[list[Answer]]:
        """Answers `requests`, of which the last met `fault`, and gives the fault to its cause."""
        # A sanitizer speaks up at once, and a restart under one is slow.
        if is_report(fault.detail) and len(requests) == len(requests[0].subjects) == 1:
            return [[fault]]
        if len(answered) < len(requests):
            if fault.kind == "hang" and len(requests[-1].subjects) == 1:
                return [*answered, [fault]]
            last = self._ask_singly(requests[-1], stop_at_fault)
            # Several subjects may together take longer than one is allowed.
            if fault.kind == "hang" or _has_fault([last]):
                return [*answered, last]
        # The cause came earlier: an extra line has put the replies out of step, or a death or a
        # sanitizer's report came to light late.
        answers = self._bisect(requests)
        if not _has_fault(answers):
            answers[-1][0] = NoResult("crash", f"{fault.detail} {NOT_ALONE}")
        return answers

    def _ask_singly(self, request: Request, stop_at_fault: bool) -> list[Answer]:
        # A pattern that never compiles would otherwise cost a timeout for every subject.
        if self._is_ours and (fault := self._exchange([request._replace(subjects=())]).fault):
            return [fault] * len(request.subjects)
        answers: list[Answer] = []
        for single in _singles(request):
            answered, fault = self._exchange([single])
            answers.append(fault or answered[0][0])
            if fault and stop_at_fault:
                break
        return answers + [NOT_ASKED] * (len(request.subjects) - len(answers))

    def _bisect(self, requests: Sequence[Request]) -> list[list[Answer]]:
        answers, fault = self._exchange(requests, linger=True)
        if not fault:
            return answers
        if half := len(requests) // 2:
            return self._bisect(requests[:half]) + self._bisect(requests[half:])
        if len(requests[0].subjects) > 1:
            return [[answer for (answer,) in self._bisect(_singles(requests[0]))]]
        return [[fault]]


def _refuse_surplus(child: EngineProcess) -> None:
    if surplus := child.unread_output():
        raise ProtocolError(f"{excerpt(surplus)} answers no request")


def _singles(request: Request) -> list[Request]:
    return [request._replace(subjects=(subject,)) for subject in request.subjects]


def _is_impossible(answer: Answer) -> bool:
    return isinstance(answer, NoResult) and answer.detail.startswith(IMPOSSIBLE_SPAN)


def _has_fault(answers: list[list[Answer]]) -> bool:
    return any(isinstance(one, NoResult) and one.kind in ("crash", "hang") for row in answers for one in row)
