"""A worker process: tasks come on standard input and results go to standard output, both pickled."""

import os
import pickle
import signal
import sys
import threading
from contextlib import ExitStack, suppress
from queue import SimpleQueue
from typing import BinaryIO

from regexam.conformance.errors import EngineError, InputError
from regexam.fuzz.campaign.batches import BatchResult, Explorer, Setup, Task

Order = tuple[Setup, Task]


def _take_orders(source: BinaryIO, orders: SimpleQueue[Order | None], is_busy: threading.Event) -> None:
    """The input ends when the campaign does, however it does, and then the batch in hand is dropped."""
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            orders.put(pickle.load(source))
    orders.put(None)
    if is_busy.is_set():
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGTERM)


def main() -> None:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    source, results = (os.fdopen(os.dup(number), mode) for number, mode in ((0, "rb"), (1, "wb")))
    # Whatever a library prints must not be taken for a result.
    os.dup2(2, 1)
    orders: SimpleQueue[Order | None] = SimpleQueue()
    is_busy = threading.Event()
    threading.Thread(target=_take_orders, args=(source, orders, is_busy), daemon=True).start()
    explorer = None
    with suppress(BrokenPipeError), results, ExitStack() as running:
        for setup, task in iter(orders.get, None):
            is_busy.set()
            result: BatchResult | Exception
            try:
                explorer = explorer or Explorer.start(setup, running)
                result = explorer.explore(task)
            except (EngineError, InputError) as error:
                result = error
            is_busy.clear()
            pickle.dump(result, results)
            results.flush()
            if isinstance(result, Exception):
                break


if __name__ == "__main__":
    main()
