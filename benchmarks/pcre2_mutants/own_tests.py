"""Runs PCRE2's own test inputs through its pcre2test."""

import os
import re
import subprocess
from pathlib import Path
from typing import Literal

from pcre2_mutants.building import MUTANT_VARIABLE, BuildError, Workshop

INPUTS = (1, 4, 10, 5, 2)
# A match's groups, no match, a partial match, or a failure without its wording. The rest is the echo
# of the input, compiled code, what a pattern's study found, marks, callouts and error offsets.
_ANSWER = re.compile(rb"^(?: ?\d+:.*|No match|Partial match|Failed:)", re.MULTILINE)
_LIMITED = ("/bin/sh", "-c", 'ulimit -c 0; ulimit -t 3; ulimit -f 40000; ulimit -d 2000000; exec "$@"', "sh")

Change = Literal["answer", "other output", "none"]


class OwnTests:
    def __init__(self, workshop: Workshop, jit: bool) -> None:
        self._data = workshop.source / "testdata"
        self._plain = workshop.plain()
        self._options = ["-q", "-jit"] if jit else ["-q"]
        self._usual = self.outputs(self._plain)
        if None in self._usual:
            raise BuildError("pcre2test fails with the unmutated library")

    def outputs(self, build: Path) -> list[bytes | None]:
        return [self._output(build, number, -1) for number in INPUTS]

    def change(self, build: Path, mutant: int = -1) -> Change:
        change: Change = "none"
        for number, usual in zip(INPUTS, self._usual, strict=True):
            output = self._output(build, number, mutant)
            if output != usual:
                if output is None or _ANSWER.findall(output) != _ANSWER.findall(usual or b""):
                    return "answer"
                change = "other output"
        return change

    def _output(self, build: Path, number: int, mutant: int) -> bytes | None:
        """None for a crash or a hang."""
        environment = os.environ | {"LD_LIBRARY_PATH": str(build), MUTANT_VARIABLE: str(mutant)}
        # Input 2 reads a file of tables from the current folder.
        command = [
            *_LIMITED,
            self._plain / "pcre2test",
            *self._options,
            f"testinput{number}",
            build / "output",
        ]
        done = subprocess.run(command, cwd=self._data, env=environment, capture_output=True)
        return None if done.returncode else (build / "output").read_bytes()
