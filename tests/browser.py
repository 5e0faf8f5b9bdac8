"""Drives headless Chromium over its DevTools pipe, which needs no port and no other package."""

import json
import os
import subprocess
from contextlib import contextmanager
from itertools import count

from installed import require_program

_FLAGS = (
    *("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update", "--remote-debugging-pipe"),
)
# Toggle and hashchange events are queued, so an expression's effects are awaited too.
_SETTLED = "new Promise((done) => setTimeout(() => setTimeout(done, 0), 20))"


class Tab:
    def __init__(self, process):
        self._process, self._ids, self._session, self._unread = process, count(1), {}, b""
        self._events = []
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.call(f"{domain}.enable")

    def call(self, method, **params):
        id = next(self._ids)
        message = {"id": id, "method": method, "params": params, **self._session}
        self._process.stdin.write(json.dumps(message).encode() + b"\0")
        while (reply := self._receive()).get("id") != id:
            pass
        return reply["result"]

    def _receive(self):
        while b"\0" not in self._unread:
            chunk = self._process.stdout.read(2**20)
            assert chunk, "Chromium has gone"
            self._unread += chunk
        text, _, self._unread = self._unread.partition(b"\0")
        self._events.append(json.loads(text))
        return self._events[-1]

    def events(self, method):
        """Those since the page was opened."""
        return [event["params"] for event in self._events if event.get("method") == method]

    def open(self, path, fragment=""):
        for url in ("about:blank", path.as_uri() + fragment):
            self._events.clear()
            self.call("Page.navigate", url=url)
            while not self.events("Page.loadEventFired"):
                self._receive()
        self.evaluate("0")

    def evaluate(self, expression):
        result = self.call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        assert "exceptionDetails" not in result, result
        self.call("Runtime.evaluate", expression=_SETTLED, awaitPromise=True)
        return result["result"].get("value")

    def each(self, selector, expression="each.textContent"):
        return self.evaluate(
            f"[...document.querySelectorAll({json.dumps(selector)})].map((each) => {expression})"
        )

    def errors(self):
        logged = [each for each in self.events("Log.entryAdded") if each["entry"]["level"] == "error"]
        return self.events("Runtime.exceptionThrown") + logged


@contextmanager
def chromium(profile):
    flags = [*_FLAGS, f"--user-data-dir={profile}", *(["--no-sandbox"] if os.geteuid() == 0 else [])]
    # Chromium reads descriptor 3 and writes 4.
    command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >&2', "sh", require_program("chromium"), *flags]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, bufsize=0, **pipes) as process:
        try:
            yield Tab(process)
        finally:
            process.terminate()
