"""A worker's memory as a campaign goes on.

    python benchmarks/fuzz_memory.py --seconds 600

It runs `regexam fuzz --jobs 2`, and shows the larger worker at each tenth of the run: its own resident
memory, and the proportional memory (shared pages divided among their users) of it and all its engines.
"""

import argparse
import subprocess
import sys
import time
from contextlib import suppress
from tempfile import TemporaryDirectory

import psutil

MEGABYTE = 2**20
READINGS = 10


def with_engines(worker: psutil.Process) -> int:
    total = 0
    for process in (worker, *worker.children(recursive=True)):
        with suppress(psutil.NoSuchProcess):
            total += process.memory_full_info().pss
    return total


def workers_of(campaign: psutil.Process) -> list[psutil.Process]:
    return [child for child in campaign.children() if "regexam.fuzz.campaign.worker" in child.cmdline()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seconds", type=float, default=600)
    parser.add_argument("--engine", default="pcre2")
    arguments = parser.parse_args()
    # The campaign outlasts the last reading.
    options = ["--engine", arguments.engine, "--time", str(arguments.seconds + 2), "--jobs", "2"]
    print("| Seconds | Worker, MB | With its engines, MB | Coordinator, MB |\n|--:|--:|--:|--:|")
    with (
        TemporaryDirectory() as folder,
        psutil.Popen(
            [sys.executable, "-m", "regexam", "fuzz", *options],
            cwd=folder,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        ) as campaign,
    ):
        began = time.monotonic()
        for reading in range(1, READINGS + 1):
            due = arguments.seconds * reading / READINGS
            time.sleep(max(began + due - time.monotonic(), 0))
            if campaign.poll() is not None:
                sys.exit(f"the campaign ended early, with status {campaign.returncode}")
            workers = workers_of(campaign)
            own = max((worker.memory_info().rss for worker in workers), default=0)
            sizes = own, max(map(with_engines, workers), default=0), campaign.memory_info().rss
            print(f"| {due:.0f} |", *(f"{size / MEGABYTE:.0f} |" for size in sizes), flush=True)


if __name__ == "__main__":
    main()
