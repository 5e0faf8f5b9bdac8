"""How the example adapters for JavaScript engines are started."""

import shlex
import subprocess
import sys

from installed import require_program
from support import ROOT


def example_spec(command, monkeypatch):
    """`command` is as the docs give it, for the root of a checkout."""
    words = shlex.split(command)
    if "jsc" in words:
        monkeypatch.setenv("REGEXAM_ENGINE_MEMORY_MB", "0")
    for program in {"jsc", "mujs", "rhino", "stdbuf"}.intersection(words):
        require_program(program)
    words = [str(ROOT / word) if word.startswith("examples/") else word for word in words]
    return "cmd:" + shlex.join(sys.executable if word == "python3" else word for word in words)


def debian_version(package):
    """For an engine whose shell does not tell its version. Empty if it is not Debian's."""
    command = [require_program("dpkg-query"), "--show", "--showformat=${Version}", package]
    return subprocess.run(command, capture_output=True, text=True).stdout
