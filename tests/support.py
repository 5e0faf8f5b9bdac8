"""Helpers for tests in every folder."""

import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
REGEXAM = str(Path(sys.executable).with_name("regexam"))


def run_regexam(*arguments, cwd, timeout=240, **options):
    """Runs the installed command as a user would."""
    command = [REGEXAM, *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=timeout, **options)


def eventually(condition):
    """Its first true result, or a false one once even a busy machine has had time enough."""
    deadline = time.monotonic() + 120
    while not (result := condition()) and time.monotonic() < deadline:
        time.sleep(0.02)
    return result
