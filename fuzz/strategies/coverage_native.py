"""Guides the search by the branches of a library that was built with -fsanitize=fuzzer-no-link."""

import signal
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import count, islice

from regexam.conformance.engines.adapters.base import Adapter
from regexam.conformance.engines.answering.adapter_process import load_adapter
from regexam.conformance.engines.answering.replies import reply_to
from regexam.conformance.engines.asking.memory_cap import memory_mb
from regexam.conformance.engines.asking.messages import encode_request
from regexam.conformance.engines.dialect_transfer import held_to
from regexam.conformance.engines.protocol import UnaskableError
from regexam.conformance.engines.spec import parse_spec
from regexam.conformance.questions import Request
from regexam.fuzz.dice import Roll, chance, pick
from regexam.fuzz.strategies import DEFAULT_STRATEGY, make_strategy
from regexam.fuzz.strategies.mutation import LONGEST_PARENT, Mutator
from regexam.fuzz.strategies.seeds import askable
from regexam.fuzz.strategies.trials import Swarms, Target, make_trial

_FRESH_SHARE = 0.5
_BATCH_SIZE = 100
_KEPT_SUBJECTS = 4
# A longer search reaches no new branch, and the campaign would not wait for the reference's answer.
_MATCH_LIMIT = 10_000
_STALL_SECONDS = 1.0


class NativeGuide:
    """An input is a whole request, so it runs the same code each time that it is tried."""

    def __init__(self, target: Target, roll: Roll, first_batch: int, position: int) -> None:
        self.options: tuple[str, ...] = (
            "-max_len=65536",
            f"-rss_limit_mb={memory_mb()}",
            # It would try an input again to look for a leak.
            "-detect_leaks=0",
            # Otherwise most edits are of the last input, which reached nothing new.
            "-mutate_depth=1",
            # Weighing the inputs by their entropy takes a third of this process's time.
            "-entropic=0",
        )
        self._dialect = target.dialect
        self._roll = roll
        # The default begins with the user's patterns, and the one that killed the last child must not recur.
        self._fresh = islice(_default_requests(target, int(roll() * 2**30), first_batch), position, None)
        seeds = askable((*target.own_seeds, *target.seeds), target)
        self._mutator = Mutator(target.dialect, [each for each in seeds if _is_small(each)])
        swarms = Swarms(target)
        self._swarms = {mode: swarms.stream(roll, mode) for mode in target.usable_modes}
        Adapter.match_limit = _MATCH_LIMIT
        self._engine = load_adapter(held_to(parse_spec(target.engine_spec), target.dialect), target.dialect)

    def next_input(self, parent: Request | None) -> Request:
        roll = self._roll
        if parent is None or not _is_small(parent) or chance(roll, _FRESH_SHARE):
            return next(self._fresh)
        # Any of its subjects may be the one that reached new code.
        kept = tuple(pick(roll, parent.subjects) for _ in range(_KEPT_SUBJECTS))
        child = self._mutator.mutated(parent._replace(subjects=kept), next(self._swarms[parent.mode]), roll)
        return make_trial(child, self._dialect, roll).request

    def attempt(self, asked: Request, announce: Callable[[Request], None]) -> None:
        announce(asked)
        # The signal ends the process. Unlike libFuzzer's own timeout, it counts only processor time.
        signal.setitimer(signal.ITIMER_PROF, _STALL_SECONDS)
        with suppress(UnaskableError):
            reply_to(encode_request(asked, self._engine.offsets), self._engine)
        signal.setitimer(signal.ITIMER_PROF, 0)


def _default_requests(target: Target, seed: int, first_batch: int) -> Iterator[Request]:
    strategy = make_strategy(DEFAULT_STRATEGY, target)
    for index in count(first_batch):
        yield from [trial.request for trial in strategy.batch(seed, index, _BATCH_SIZE)]


def _is_small(request: Request) -> bool:
    return len(request.pattern) <= LONGEST_PARENT
