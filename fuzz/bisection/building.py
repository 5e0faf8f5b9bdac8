"""Runs the user's build command."""

import os
import signal
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

from regexam.conformance.errors import EngineError
from regexam.fuzz.bisection.git import neutral_environment

_SECONDS_TO_STOP = 2.0
_LAST_BYTES = 2000
_LAST_LINES = 15


def run_build(command: str, folder: Path) -> None:
    """Raises EngineError, with the end of the output, if it fails."""
    # A file and not a pipe, which a daemon that the build starts would hold open.
    with tempfile.TemporaryFile() as log:
        # The build waits for a line, so that an interruption cannot come before there is a way to stop it.
        process = subprocess.Popen(
            f"read -r _ || exit\n{command}",
            shell=True,
            cwd=folder,
            env=neutral_environment(),
            stdin=subprocess.PIPE,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            process.communicate(b"\n")
        except BaseException:
            _stop(process)
            raise
        if status := process.returncode:
            log.seek(max(0, log.seek(0, os.SEEK_END) - _LAST_BYTES))
            lines = log.read().decode(errors="replace").strip().splitlines()[-_LAST_LINES:]
            ending = f"exited with status {status}" if status > 0 else f"was killed by signal {-status}"
            raise EngineError("\n".join([f"the build {ending}", *lines]))


def _stop(process: subprocess.Popen[bytes]) -> None:
    """With every compiler that it has started."""
    for how in (signal.SIGTERM, signal.SIGKILL):
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, how)
        with suppress(subprocess.TimeoutExpired):
            process.wait(_SECONDS_TO_STOP)
