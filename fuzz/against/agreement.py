"""A first, quick round with two builds. They mostly reply alike, and such replies need no reading."""

from functools import partial

from regexam.conformance.engines.asking.messages import answer_alike
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.protocol import UnaskableError
from regexam.conformance.questions import Request


def agreed_positions(new: Engine, old: Engine, requests: list[Request]) -> set[int]:
    """Of the requests that both answer in full, and alike. After a fault there are none."""
    if new.offsets != old.offsets:
        return set()
    lines: dict[int, bytes] = {}
    for position, request in enumerate(requests):
        try:
            old.require_support(request)
            lines[position] = new.encode(request)
        except UnaskableError:
            continue
    replies = []
    for engine in (new, old):
        if not (read := engine.hastily(partial(engine.unread_replies, list(lines.values())))):
            return set()
        replies.append(read)
    each = zip(lines, *replies, strict=True)
    return {position for position, first, second in each if answer_alike(first, second, requests[position])}
