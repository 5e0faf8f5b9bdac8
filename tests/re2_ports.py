"""How the example adapters for RE2's ports are started."""

import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
from installed import require_engine, require_file
from support import ROOT

JARS = ("/usr/share/java/re2j.jar", "/usr/share/java/gson.jar")


def re2j_spec():
    require_engine("java")
    classes = ":".join(map(require_file, JARS))
    source = ROOT / "examples" / "Re2jAdapter.java"
    return "cmd:" + shlex.join(["java", "-XX:TieredStopAtLevel=1", "-cp", classes, str(source)])


def go_spec(folder):
    # Unlike every other tool it may be missing in CI too, which does not install its 450 MB.
    if shutil.which("go") is None:
        pytest.skip("go is not installed")
    adapter = Path(folder, "go-adapter")
    subprocess.run(["go", "build", "-o", adapter, ROOT / "examples" / "adapter.go"], check=True)
    return f"cmd:{shlex.quote(str(adapter))}"
