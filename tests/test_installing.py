"""Installs regexam as a stranger would, and uses it from a repository whose packages share our names.

These download every dependency, so only `make test-installing` runs them.
"""

import json
import shutil
import subprocess
import sys

import pytest
from support import ROOT

pytestmark = pytest.mark.installing
OUR_FOLDER_NAMES = ("cases", "conformance", "fuzz", "reference_engine", "reports")


def run(*command, cwd, statuses=(0,)):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode in statuses, done.stdout[-3000:] + done.stderr[-3000:]
    assert "Traceback" not in done.stderr
    return done.stdout


def built_wheel(folder):
    # By way of the source distribution, so that this tests both.
    run("git", "clone", "--quiet", ROOT, "checkout", cwd=folder)
    run(sys.executable, "-m", "build", "--outdir", "dist", "checkout", cwd=folder)
    return next((folder / "dist").glob("*.whl"))


def download(folder):
    """As a zip file gives it, in which each link is a file of text."""
    run("git", "archive", "--output", folder / "download.zip", "HEAD", cwd=ROOT)
    shutil.unpack_archive(folder / "download.zip", folder / "download")
    assert (folder / "download" / "regexam" / "fuzz").is_file()
    return folder / "download"


def test_the_demo_runs_in_a_download(tmp_path):
    output = run("make", "demo", cwd=download(tmp_path))
    assert "pcre2-wheel" in output
    assert "BUG" in output
    assert (tmp_path / "download" / "regexam-out" / "report.html").exists()


SOURCES = {"wheel": built_wheel, "git": lambda folder: f"git+{ROOT.as_uri()}", "download": download}


@pytest.mark.parametrize("source", SOURCES.values(), ids=SOURCES)
def test_an_installed_copy_works_in_a_users_repository(source, tmp_path):
    run(sys.executable, "-m", "venv", "env", cwd=tmp_path)
    tools = tmp_path / "env" / "bin"
    run(tools / "pip", "install", "--quiet", source(tmp_path), "pytest", cwd=tmp_path)
    [package] = (tmp_path / "env").glob("lib/*/site-packages/regexam")
    assert (package / "py.typed").exists()
    assert not [name for name in OUR_FOLDER_NAMES if (package.parent / name).exists()]
    assert len(list(package.parent.glob("regexam-*.dist-info/licenses/LICENSE*"))) == 2

    repository = tmp_path / "mon dépôt"
    for name in OUR_FOLDER_NAMES:
        (repository / name).mkdir(parents=True)
        (repository / name / "__init__.py").write_text("OWNER = 'user'\n")
    (repository / "test_mine.py").write_text("def test_mine():\n    import fuzz\n    assert fuzz.OWNER\n")

    assert run(tools / "regexam", "--version", cwd=repository).startswith("regexam ")
    audit = ("audit", "--embedded", "--time", "3", "--jobs", "2", "--json", "audit.json")
    run(tools / "regexam", *audit, cwd=repository, statuses=(1,))
    runs = json.loads((repository / "audit.json").read_text())["runs"]
    assert {"pcre2-wheel", "oniguruma-wheel", "regex"} <= {each["engine"] for each in runs}
    assert all(each["counts"]["pass"] > 100 for each in runs)
    assert "pcre2-wheel" in (repository / "regexam-out" / "report.html").read_text()

    plugin = ("--regexam-engine", "reference", "--regexam-dialect", "java")
    tests = run(tools / "python", "-m", "pytest", "-q", *plugin, cwd=repository)
    assert int(tests.splitlines()[-1].split()[0]) > 500
