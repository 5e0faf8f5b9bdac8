"""What two builds of an engine can share when they are asked the same: they mostly reply the same."""

from regexam.conformance.engines.asking.messages import decode_reply, encode_request
from regexam.conformance.engines.protocol import OffsetUnit
from regexam.conformance.questions import Answer, Request


class Twins:
    """Encodes each request once, and decodes each reply to it once. Keep one only for one round."""

    def __init__(self) -> None:
        # By the request's identity, which is cheaper than its hash. The entry keeps it alive.
        self._lines: dict[tuple[int, OffsetUnit], tuple[Request, bytes]] = {}
        self._answers: dict[tuple[int, bytes, OffsetUnit, bool], tuple[Request, list[Answer]]] = {}

    def encode_request(self, request: Request, unit: OffsetUnit) -> bytes:
        if (key := (id(request), unit)) not in self._lines:
            self._lines[key] = request, encode_request(request, unit)
        return self._lines[key][1]

    def decode_reply(self, line: bytes, request: Request, unit: OffsetUnit, may_split: bool) -> list[Answer]:
        if (key := (id(request), line, unit, may_split)) not in self._answers:
            self._answers[key] = request, decode_reply(line, request, unit, may_split)
        return self._answers[key][1].copy()
