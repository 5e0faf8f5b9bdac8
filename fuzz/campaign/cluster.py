"""Runs batches on a Dask cluster. Tasks are pure, so Dask can run again those of a worker that dies."""

import logging
import os
import pickle
import threading
import time
from concurrent.futures import Future
from contextlib import ExitStack, suppress
from importlib import import_module
from typing import NamedTuple

from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.notes import note
from regexam.fuzz.campaign.batches import BatchResult, Explorer, Setup, Task
from regexam.fuzz.campaign.fingerprint import own_fingerprint

_CONNECT_SECONDS = 10
_FIRST_WORKER_SECONDS = 60
_TASKS_BETWEEN_HEAD_COUNTS = 50
_RETURN_SECONDS = 20
_OTHER_REGEXAM = "has another regexam than this machine, or none; install the same one everywhere"


class Cluster:
    def __init__(self, setup: Setup, address: str) -> None:
        try:
            distributed = import_module("distributed")
        except ImportError:
            raise InputError(
                "--scheduler needs Dask; install it with `pip install 'dask[distributed]'`"
            ) from None
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        try:
            self._client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
        try:
            self._client.wait_for_workers(1, timeout=_FIRST_WORKER_SECONDS)
        except TimeoutError:
            self._client.close()
            raise InputError(f"the Dask scheduler at {address} has no workers") from None
        self._address = address
        self._deserted_since: float | None = None
        self._require_same_regexam()
        self._campaign = os.urandom(8).hex()
        # As a task of its own, the setup goes once to each worker, and is made again if they all lose it.
        self._setup = self._client.submit(bytes, pickle.dumps(setup), pure=False)
        self._submitted = 0
        self.capacity = 2

    def submit(self, task: Task) -> Future[BatchResult]:
        result: Future[BatchResult] = Future()
        try:
            if self._submitted % _TASKS_BETWEEN_HEAD_COUNTS == 0:
                self.capacity = 2 * max(sum(self._client.nthreads().values()), 1)
            remote = self._client.submit(
                _explore, self._campaign, own_fingerprint(), self._setup, pickle.dumps(task), pure=False
            )
        except Exception as error:
            raise _failure(error) from None
        self._submitted += 1

        def deliver(_: object) -> None:
            try:
                result.set_result(pickle.loads(remote.result()))
            # Dask's own errors have no common base, and a cancellation is not even an Exception.
            except BaseException as error:
                result.set_exception(_failure(error))

        remote.add_done_callback(deliver)
        return result

    def require_workers(self, is_late: bool) -> None:
        try:
            has_workers = bool(self._client.nthreads())
        except Exception as error:
            raise _failure(error) from None
        if has_workers:
            self._deserted_since = None
            return
        lost = f"the Dask scheduler at {self._address} has lost all its workers"
        if self._deserted_since is None:
            self._deserted_since = time.monotonic()
            note(f"regexam: {lost}; waiting {_RETURN_SECONDS} s for one to join")
        if is_late or time.monotonic() > self._deserted_since + _RETURN_SECONDS:
            raise EngineError(f"{lost}, so the campaign is unfinished; --resume goes on")

    def _require_same_regexam(self) -> None:
        # Nested, so that it is sent as code and runs on a worker whose regexam is older, or missing.
        def fingerprint() -> str:
            try:
                from regexam.fuzz.campaign.fingerprint import own_fingerprint
            except ImportError:
                return ""
            return own_fingerprint()

        fingerprints = self._client.run(fingerprint, on_error="return")
        if others := sorted(worker for worker, found in fingerprints.items() if found != own_fingerprint()):
            self._client.close()
            raise EngineError(f"the Dask worker {others[0]} {_OTHER_REGEXAM}")

    def close(self) -> None:
        if self._client.status == "running":
            with suppress(OSError):
                self._client.run(_end_campaign, self._campaign, on_error="ignore")
        self._client.close()


def _failure(error: BaseException) -> Exception:
    if isinstance(error, EngineError | InputError):
        return error
    return EngineError(f"the cluster failed ({type(error).__name__}: {error}); --resume goes on")


# What follows runs on the workers, whose threads keep their engines running from one batch to the next.


class _Station(NamedTuple):
    campaign: str
    explorer: Explorer
    running: ExitStack


_lock = threading.Lock()
_idle: list[_Station] = []
_ended: set[str] = set()


def _explore(campaign: str, fingerprint: str, setup: bytes, task: bytes) -> bytes:
    if fingerprint != own_fingerprint():
        raise EngineError(f"a Dask worker that joined later {_OTHER_REGEXAM}")
    with _lock:
        station = next((each for each in _idle if each.campaign == campaign), None)
        if station:
            _idle.remove(station)
        elif _idle:
            # It may be that of a campaign which was killed, and so never said that it had ended.
            _idle.pop(0).running.close()
    with station.running if station else ExitStack() as running:
        explorer = station.explorer if station else Explorer.start(pickle.loads(setup), running)
        result = explorer.explore(pickle.loads(task))
        with _lock:
            if campaign not in _ended:
                _idle.append(_Station(campaign, explorer, running.pop_all()))
    return pickle.dumps(result)


def _end_campaign(campaign: str) -> None:
    with _lock:
        _ended.add(campaign)
        for station in [each for each in _idle if each.campaign == campaign]:
            _idle.remove(station)
            station.running.close()
