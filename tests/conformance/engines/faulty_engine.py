"""A real engine process that misbehaves on request: a subject that names a fault sets it off.

With an argument, every request sets that fault off, and so does starting, if it is "at-start:FAULT".
"""

import json
import mmap
import os
import re
import signal
import subprocess
import sys
import time

GREETING = {"protocol": 1, "name": "faulty", "version": "1", "dialect": "pcre2", "offsets": "utf8", "new": 1}


def say(message):
    sys.stdout.buffer.write((message if isinstance(message, bytes) else json.dumps(message).encode()) + b"\n")
    sys.stdout.flush()


def forever(action):
    while True:
        action()


def work(seconds):
    end = time.process_time() + seconds
    while time.process_time() < end:
        pass


def spawn_and_sleep():
    subprocess.Popen(["sleep", "600"])
    time.sleep(600)


def spawn_and_die():
    subprocess.Popen(["sleep", "600"])
    os._exit(9)


hoard = []
BEFORE_THE_REPLY = {
    "segfault": lambda: os.kill(os.getpid(), signal.SIGSEGV),
    "exit-0": lambda: os._exit(0),
    "complain": lambda: sys.exit("x" * 100_000 + "last words"),
    "close-output": lambda: (os.close(1), time.sleep(600)),
    "half-a-line": lambda: (os.write(1, b'{"resul'), os._exit(1)),
    "spin": lambda: work(600),
    "sleep": lambda: time.sleep(600),
    "stop": lambda: os.kill(os.getpid(), signal.SIGSTOP),
    "spawn-and-sleep": spawn_and_sleep,
    "spawn-and-die": spawn_and_die,
    "eat-memory": lambda: hoard.extend(bytearray(2**24) for _ in range(40)),
    "reserve-memory": lambda: mmap.mmap(-1, 2**31 + 2**20, mmap.MAP_PRIVATE),
    "debug-print": lambda: say(b"entering match()"),
    "not-utf8": lambda: say(b'{"error": "\xff"}'),
    "deep-json": lambda: say(b'{"x": ' + b"[" * 200_000),
    "endless-line": lambda: forever(lambda: os.write(1, b"x" * 2**20)),
    "endless-lines": lambda: forever(lambda: say(b"y")),
    "endless-stderr": lambda: forever(lambda: os.write(2, b"x" * 2**16)),
    "much-stderr": lambda: os.write(2, b"x" * 2**22),
    "dawdle": lambda: time.sleep(0.1),
    "work": lambda: work(0.15),
}
AFTER_THE_REPLY = {
    "reply-twice": say,
    "trailing-print": lambda reply: say(b"done"),
    "die-afterwards": lambda reply: os._exit(1),
}
BAD_RESULTS = {
    "past-the-end": [[0, 999]],
    "negative": [[0, 1], [-1, -1]],
    "inside-é": [[0, 8]],
    "no-group-0": [None, [0, 1]],
    "empty-match": [],
    "three-numbers": [[0, 1, 2]],
    "fraction": [[0, 1.5]],
    "string": "none",
    "backwards": [[2, 1]],
    "gives-up": {"limit": "too hard"},
}
BAD_REPLIES = {
    "too-few": lambda results: {"results": results[1:]},
    "too-many": lambda results: {"results": [*results, None]},
    "no-key": lambda results: {},
    "two-keys": lambda results: {"results": results, "error": "both"},
    "not-an-object": lambda results: results,
}


def result(pattern, subject):
    if subject["text"] in BAD_RESULTS:
        return BAD_RESULTS[subject["text"]]
    match = re.compile(pattern.encode()).search(subject["text"].encode(), subject["start"])
    return match and [span if span[0] >= 0 else None for span in match.regs]


def main(always=""):
    if always.startswith("at-start:"):
        BEFORE_THE_REPLY[always.removeprefix("at-start:")]()
    say(GREETING | (json.loads(always) if always.startswith("{") else {}))
    for served, line in enumerate(sys.stdin.buffer):
        request = json.loads(line)
        faults = [always, *(subject["text"] for subject in request["subjects"])]
        if always == "wear-out" and served == 5:
            os._exit(1)
        for fault in faults:
            BEFORE_THE_REPLY.get(fault, lambda: None)()
        results = [result(request["pattern"], subject) for subject in request["subjects"]]
        reply = next(
            (BAD_REPLIES[fault](results) for fault in faults if fault in BAD_REPLIES), {"results": results}
        )
        say(reply)
        for fault in faults:
            AFTER_THE_REPLY.get(fault, lambda reply: None)(reply)


if __name__ == "__main__":
    main(*sys.argv[1:])
