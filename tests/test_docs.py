"""Runs the docs' examples, each page in an empty folder of its own.

A `console` block's `$` lines are run, and must exit with 0 or with the status in a closing
`# exit N`. Any lines after a command must be its output, in which `...` stands for any text and
spaces need not line up. A `python` block is run. A block with title="NAME" is saved under that name.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from installed import require_engine
from support import REGEXAM, ROOT

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r'^```(\w*)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
SYSTEM_ENGINE = re.compile(
    r"--engine (pcre[12]|oniguruma|gregex|glibc|tre|perl|ruby|php|node|quickjs)(?![\w-])"
)
LINK = re.compile(r"\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)")


def run(command, folder, status=0):
    path = f"{Path(REGEXAM).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        command, cwd=folder, env=os.environ | {"PATH": path}, capture_output=True, text=True
    )
    assert done.returncode == status, f"{command[-1]}\n{done.stdout[-2000:]}\n{done.stderr[-2000:]}"
    return done.stdout


def squeezed(text):
    return [" ".join(line.split()) for line in text.splitlines() if line.strip()]


def shows(shown, output):
    """A line that is only `...` stands for any lines, or none."""
    lines = squeezed(output)
    reached = {0}
    for wanted in squeezed(shown):
        if wanted == "...":
            reached = set(range(min(reached, default=len(lines) + 1), len(lines) + 1))
        else:
            line = re.compile(".*".join(map(re.escape, wanted.split("..."))))
            reached = {at + 1 for at in reached if at < len(lines) and line.fullmatch(lines[at])}
    return len(lines) in reached


def test_shown_output_is_compared():
    assert shows("a  ... c\n...\ne", "a b c\nd\n\ne\n")
    assert not any(shows(shown, "a\nb\n") for shown in ("a", "b", "a\nc", "...\na", "c\n..."))


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if re.search("```(console|python)", page.read_text())],
    ids=lambda p: p.stem,
)
@pytest.mark.slow
def test_the_examples_run(page, tmp_path):
    for language, title, text in BLOCK.findall(page.read_text()):
        if title:
            (tmp_path / title).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / title).write_text(text)
        elif language == "python":
            run([sys.executable, "-c", text], tmp_path)
        elif language == "console":
            for command, shown in COMMAND.findall(text):
                for engine in SYSTEM_ENGINE.findall(command):
                    require_engine(engine)
                status = re.search(r"# exit (\d+)", command)
                output = run(["bash", "-c", command], tmp_path, int(status[1]) if status else 0)
                assert not shown.strip() or shows(shown, output), f"{command}\n{output[:6000]}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_the_links_resolve(page):
    for target, anchor in LINK.findall(re.sub("`[^`]*`", "", BLOCK.sub("", page.read_text()))):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall("^#+ (.*)", path.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_the_readme_lists_every_page():
    listed = {target for target, _ in LINK.findall((ROOT / "README.md").read_text())}
    assert {str(page.relative_to(ROOT)) for page in PAGES[1:]} <= listed
