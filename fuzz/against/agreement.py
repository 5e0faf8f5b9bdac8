"""A first, quick round with two builds. They mostly reply alike, and such replies need no reading."""

from functools import partial
from typing import NamedTuple

from regexam.conformance.engines.asking.messages import answer_alike
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.protocol import UnaskableError
from regexam.conformance.questions import NoResult, Request


class FirstRound(NamedTuple):
    """`agreed` has the positions of the requests that both answer in full, and alike. A fault leaves none."""

    agreed: set[int]
    crashed: list[Engine]


def first_round(new: Engine, old: Engine, requests: list[Request]) -> FirstRound:
    if new.offsets != old.offsets:
        return FirstRound(set(), [])
    lines: dict[int, bytes] = {}
    for position, request in enumerate(requests):
        try:
            old.require_support(request)
            lines[position] = new.encode(request)
        except UnaskableError:
            continue
    first, second = (each.hastily(partial(each.unread_replies, [*lines.values()])) for each in (new, old))
    if isinstance(first, NoResult) or isinstance(second, NoResult):
        outcomes = ((new, first), (old, second))
        return FirstRound(set(), [engine for engine, outcome in outcomes if outcome == NoResult("crash")])
    replies = zip(lines, first, second, strict=True)
    return FirstRound({at for at, one, other in replies if answer_alike(one, other, requests[at])}, [])
