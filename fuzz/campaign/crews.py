"""Who runs the batches: this process, or worker processes on this machine."""

import pickle
import subprocess
import sys
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from queue import SimpleQueue
from typing import IO, Protocol, cast

from regexam.conformance.errors import EngineError
from regexam.fuzz.campaign.batches import BatchResult, Explorer, Setup, Task

_EXIT_SECONDS = 10.0


class Crew(Protocol):
    @property
    def capacity(self) -> int:
        """How many unfinished tasks keep it busy."""

    def submit(self, task: Task) -> Future[BatchResult]: ...

    def require_workers(self, is_late: bool) -> None:
        """Called while a result is awaited. Raises EngineError if there is no one left to give it."""

    def close(self) -> None:
        """Abandons what is unfinished, and leaves no process behind."""


class ThisProcess:
    capacity = 1

    def __init__(self, explorer: Explorer) -> None:
        self._explorer = explorer

    def submit(self, task: Task) -> Future[BatchResult]:
        future: Future[BatchResult] = Future()
        future.set_result(self._explorer.explore(task))
        return future

    def require_workers(self, is_late: bool) -> None:
        pass

    def close(self) -> None:
        pass


class LocalWorkers:
    """Unlike those of multiprocessing, these never import from the user's folder and never outlive us."""

    def __init__(self, setup: Setup, jobs: int) -> None:
        self.capacity = jobs + 1
        self._workers = [_Worker(setup) for _ in range(jobs)]
        self._idle: SimpleQueue[_Worker] = SimpleQueue()
        for worker in self._workers:
            self._idle.put(worker)
        self._threads = ThreadPoolExecutor(jobs)

    def submit(self, task: Task) -> Future[BatchResult]:
        return self._threads.submit(self._run, task)

    def _run(self, task: Task) -> BatchResult:
        worker = self._idle.get()
        try:
            return worker.run(task)
        finally:
            self._idle.put(worker)

    def require_workers(self, is_late: bool) -> None:
        """A worker that dies fails its task."""

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.dismiss()
        for worker in self._workers:
            worker.wait()
        self._threads.shutdown()


class _Worker:
    def __init__(self, setup: Setup) -> None:
        self._setup: Setup | None = setup
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "regexam.fuzz.campaign.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            # Ctrl-C is for this process to handle.
            process_group=0,
        )
        self._orders = cast(IO[bytes], self._process.stdin)
        self._results = cast(IO[bytes], self._process.stdout)

    def run(self, task: Task) -> BatchResult:
        try:
            pickle.dump((self._setup, task), self._orders)
            self._orders.flush()
            self._setup = None
            result: BatchResult | Exception = pickle.load(self._results)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            raise EngineError(
                f"a worker ended with status {self._process.wait()}; --resume goes on"
            ) from None
        if isinstance(result, Exception):
            raise result
        return result

    def dismiss(self) -> None:
        with suppress(OSError):
            self._orders.close()

    def wait(self) -> None:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(_EXIT_SECONDS)
        self._process.kill()
        self._process.wait()
        self._results.close()
