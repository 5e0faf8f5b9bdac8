"""An engine's process: started under limits, fed and read without blocking, and never left behind."""

import os
import select
import shutil
import signal
import subprocess
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO, Literal, cast

from regexam.conformance.engines.asking.error_output import ErrorOutput
from regexam.conformance.engines.asking.memory_cap import cap_growth, memory_mb
from regexam.conformance.engines.asking.sanitizer_options import sanitizer_environment
from regexam.conformance.engines.asking.stopwatch import TICK_SECONDS, Stopwatch
from regexam.conformance.engines.protocol import BREACH, MAX_LINE_BYTES

_CHUNK_BYTES = 2**16
_EXIT_SECONDS = 1.0
# A sanitizer may need this long to look up the names in its report.
_REPORT_SECONDS = 30.0

# Leads the engine's process group, and kills it when its input closes: that is, when we end, even by kill -9.
# It is first told the engine's id, since a command such as timeout(1) moves to a group of its own.
_WATCHDOG = ("/bin/sh", "-c", "trap '' HUP INT TERM; read id; read _; kill -s KILL -- ${id:+-$id} 0")
# The cap is on data, not address space, which runtimes such as V8 and the JVM reserve by the terabyte.
_LIMITED = (
    "/bin/sh",
    "-c",
    'ulimit -c 0; [ "$1" = 0 ] || ulimit -d "$1" 2>/dev/null; shift; exec "$@"',
    "sh",
)


class ProcessError(Exception):
    """The process gave no line: it ended, stalled, or wrote without end."""

    def __init__(self, kind: Literal["crash", "hang"], detail: str) -> None:
        super().__init__(kind, detail)
        self.kind = kind
        self.detail = detail


class EngineProcess:
    def __init__(self, command: Sequence[str], folder: Path | None = None, is_capped: bool = True) -> None:
        if shutil.which(folder / command[0] if folder and os.sep in command[0] else command[0]) is None:
            raise ProcessError("crash", f"{command[0]!r} is not found or not executable")
        limited = [*_LIMITED, str(memory_mb() * 1024 if is_capped else 0), *command]
        pipe, null = subprocess.PIPE, subprocess.DEVNULL
        self._watchdog = subprocess.Popen(_WATCHDOG, stdin=pipe, stdout=null, stderr=null, process_group=0)
        self._process = subprocess.Popen(
            limited,
            cwd=folder,
            env=sanitizer_environment(),
            bufsize=0,
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            process_group=self._watchdog.pid,
        )
        streams = (self._process.stdin, self._process.stdout, self._process.stderr, self._watchdog.stdin)
        self._streams = cast(tuple[IO[bytes], ...], streams)
        self._input, self._output, self._errors = (stream.fileno() for stream in self._streams[:3])
        for descriptor in (self._input, self._output, self._errors):
            os.set_blocking(descriptor, False)
        self._groups = (self._watchdog.pid, self._process.pid)
        os.write(self._streams[3].fileno(), b"%d\n" % self._process.pid)
        self._poller = select.poll()
        self._poller.register(self._output, select.POLLIN)
        self._poller.register(self._errors, select.POLLIN)
        self._unsent = memoryview(b"")
        self._lines: deque[bytes] = deque()
        self._partial_line = bytearray()
        self._output_ended = False
        self._error_output = ErrorOutput()

    def cap_growth(self) -> None:
        """For a process that was started without the cap."""
        cap_growth(self._groups)

    def send(self, lines: Sequence[bytes]) -> None:
        """What the pipe cannot take now goes out during `read_line`, so neither side can block the other."""
        self._unsent = memoryview(b"\n".join([*lines, b""]))
        self._poller.register(self._input, select.POLLOUT)
        self._write()

    def read_line(self, timeout: float) -> bytes:
        if not self._lines:
            self._await_line(timeout, _REPORT_SECONDS)
        return self._lines.popleft()

    def unread_output(self) -> bytes:
        """What the process has written beyond the lines that were read."""
        if not self._output_ended:
            self._read_output()
        return self._lines[0] if self._lines else bytes(self._partial_line).strip()

    def refuse_report(self) -> None:
        """Raises ProcessError if a sanitizer has made a report, and has let the process go on."""
        self._read_errors()
        if self._error_output.has_report:
            raise ProcessError("crash", self._with_stderr("the engine went on"))

    def linger(self, seconds: float) -> None:
        """Gives the process time to write more. Raises ProcessError if it dies instead."""
        try:
            self._await_line(seconds)
        except ProcessError as error:
            if error.kind == "crash":
                raise

    def finish(self) -> None:
        """Ends the process's input, and gives it a moment to write whatever else it has."""
        if self._unsent:
            self._stop_sending()
        self._streams[0].close()
        with suppress(ProcessError):
            self._await_line(_EXIT_SECONDS)

    def kill(self) -> None:
        # Until a process is reaped, its id cannot pass to another.
        for leader in (self._watchdog, self._process):
            if leader.returncode is None:
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(leader.pid, signal.SIGKILL)
        self._process.kill()
        for stream in self._streams:
            stream.close()
        self._process.wait()
        self._watchdog.wait()

    def _await_line(self, timeout: float, report_seconds: float = 0) -> None:
        stopwatch = Stopwatch(self._groups)
        while not self._lines:
            if self._output_ended:
                raise ProcessError("crash", self._with_stderr(self._cause_of_death()))
            if len(self._partial_line) > MAX_LINE_BYTES:
                raise ProcessError("crash", f"{BREACH}: a line is longer than {MAX_LINE_BYTES} bytes")
            if self._error_output.has_report and report_seconds:
                if stopwatch.seconds() > report_seconds:
                    raise ProcessError("crash", self._with_stderr("then it stalled"))
            elif stopwatch.seconds() > timeout:
                unfinished = ", only a line with no end" if self._partial_line else ""
                raise ProcessError("hang", self._with_stderr(f"no answer in {timeout:g} s{unfinished}"))
            events = self._poller.poll(TICK_SECONDS * 1000)
            for descriptor, _ in events:
                if descriptor == self._output:
                    self._read_output()
                elif descriptor == self._errors:
                    self._read_errors()
                else:
                    self._write()
            # A process that it started may hold the pipe open after its death.
            if not events and self._process.poll():
                self._read_output()
                self._output_ended = not self._lines

    def _write(self) -> None:
        try:
            self._unsent = self._unsent[os.write(self._input, self._unsent) :]
        except BlockingIOError:
            return
        except BrokenPipeError:
            self._unsent = memoryview(b"")
        if not self._unsent:
            self._stop_sending()

    def _stop_sending(self) -> None:
        self._unsent = memoryview(b"")
        self._poller.unregister(self._input)

    def _read_output(self) -> None:
        try:
            chunk = os.read(self._output, _CHUNK_BYTES)
        except BlockingIOError:
            return
        self._output_ended = not chunk
        *lines, rest = chunk.split(b"\n")
        if lines and self._partial_line:
            lines[0] = bytes(self._partial_line) + lines[0]
            self._partial_line.clear()
        self._lines.extend(lines)
        self._partial_line += rest

    def _read_errors(self) -> None:
        with suppress(BlockingIOError, KeyError):
            if chunk := os.read(self._errors, _CHUNK_BYTES):
                self._error_output.add(chunk)
            else:
                self._poller.unregister(self._errors)

    def _cause_of_death(self) -> str:
        stopwatch = Stopwatch(self._groups)
        while stopwatch.seconds() < _EXIT_SECONDS:
            self._read_errors()
            with suppress(subprocess.TimeoutExpired):
                status = self._process.wait(TICK_SECONDS)
                if status >= 0:
                    return f"exited with status {status}"
                return f"killed by signal {-status} ({signal.strsignal(-status)})"
        return "closed its standard output"

    def _with_stderr(self, detail: str) -> str:
        self._read_errors()
        return self._error_output.after(detail)
