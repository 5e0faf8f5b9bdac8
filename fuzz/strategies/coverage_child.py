"""The process in which libFuzzer runs. It writes each request that it tries as a line of JSON.

libFuzzer only keeps the inputs that reach new code and picks among them. Every edit is the
grammar's, so nearly every input is a pattern.
"""

import os
import pickle
import sys
from typing import BinaryIO

import atheris
import msgspec

from regexam.conformance.engines.answering.adapter_process import describe_exception
from regexam.conformance.engines.answering.replies import claim_standard_streams
from regexam.conformance.questions import Request
from regexam.fuzz.dice import seeded
from regexam.fuzz.strategies.coverage import Orders
from regexam.fuzz.strategies.coverage_native import NativeGuide
from regexam.fuzz.strategies.coverage_python import PythonGuide

_LIBFUZZER_OPTIONS = ("-len_control=0", "-reload=0", f"-exact_artifact_path={os.devnull}")
# Inputs that are no requests, of which libFuzzer makes one or two as it starts.
_MOST_STRAYS = 100
_decode = msgspec.json.Decoder(Request).decode


class _Fuzzer:
    def __init__(self, orders: Orders, campaign: BinaryIO) -> None:
        self._campaign = campaign
        self._folders = [orders.corpus] if orders.corpus else []
        self._roll = roll = seeded("coverage", orders.seed, orders.batch, orders.position)
        self._guide = (
            NativeGuide(orders.target, roll, orders.batch, orders.position)
            if orders.corpus
            else PythonGuide(orders.target, roll)
        )
        self._has_mutated = False
        self._strays = 0

    def run(self) -> None:
        seed = f"-seed={1 + int(self._roll() * 2**30)}"
        arguments = [sys.argv[0], seed, *_LIBFUZZER_OPTIONS, *self._guide.options, *self._folders]
        atheris.Setup(arguments, self._try, custom_mutator=self._next_input)
        atheris.Fuzz()

    def _next_input(self, data: bytes, max_size: int, _seed: int) -> bytes:
        self._has_mutated = True
        return msgspec.json.encode(self._guide.next_input(_request_in(data)))[:max_size]

    def _try(self, data: bytes) -> None:
        if asked := _request_in(data):
            self._guide.attempt(asked, self._announce)
        elif not self._has_mutated:
            self._strays += 1
            if self._strays > _MOST_STRAYS:
                _send(self._campaign, "libFuzzer edits bytes, and has not found atheris's mutator")
                os._exit(1)

    def _announce(self, request: Request) -> None:
        """It comes first, since the engine may never come back from the request."""
        # Until then, libFuzzer is reading what an earlier child kept, which the campaign has asked.
        if self._has_mutated:
            try:
                _send(self._campaign, request)
            except BrokenPipeError:
                os._exit(0)


def _request_in(data: bytes) -> Request | None:
    try:
        return _decode(data)
    except (msgspec.DecodeError, UnicodeDecodeError):
        return None


def _send(campaign: BinaryIO, message: Request | str) -> None:
    campaign.write(msgspec.json.encode(message) + b"\n")
    campaign.flush()


def main() -> None:
    orders, campaign = claim_standard_streams()
    try:
        fuzzer = _Fuzzer(pickle.load(orders), campaign)
    except Exception as error:
        _send(campaign, describe_exception(error))
    else:
        fuzzer.run()


if __name__ == "__main__":
    main()
