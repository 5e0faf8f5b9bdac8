"""Real git repositories, with an engine whose faults are files."""

import os
import shlex
import subprocess
import sys

# It searches for a literal, and finds none while there is a file named for the literal and a fault.
ENGINE_SOURCE = """
import json, os, time
def has(name):
    return any(os.path.exists(folder + name) for folder in ("", "dep/", "dep/inner/"))
has("unstartable") and os._exit(1)
dialect = open("dialect").read() if has("dialect") else "pcre2"
print(json.dumps(dict(protocol=1, name="toy", version="1", offsets="codepoint", dialect=dialect)), flush=True)
for asked, line in enumerate(open(0)):
    request = json.loads(line)
    word = request["pattern"]
    has(word + ".crash") and os.abort()
    has(word + ".hang") and time.sleep(600)
    is_wrong = has(word + ".wrong") or (has(word + ".flaky") and asked % 3 == 2)
    starts = [-1 if is_wrong else each["text"].find(word) for each in request["subjects"]]
    reply = {"results": [None if at < 0 else [[at, at + len(word)]] for at in starts]}
    print(json.dumps({"unsupported": "no"} if has(word + ".unsupported") else reply), flush=True)
"""
ENGINE = f"cmd:{shlex.quote(sys.executable)} -IS built.py"
BUILD = "test ! -e unbuildable && cp engine.py built.py"
_ENVIRONMENT = {
    **{f"GIT_{who}_{what}": "nobody" for who in ("AUTHOR", "COMMITTER") for what in ("NAME", "EMAIL")},
    "GIT_CONFIG_GLOBAL": os.devnull,
    "GIT_ALLOW_PROTOCOL": "file",
}


class Repo:
    def __init__(self, folder, files=None):
        self.folder = folder
        folder.mkdir()
        self.git("init", "-b", "main")
        self.first = self.commit({"engine.py": ENGINE_SOURCE} if files is None else files)

    def git(self, *arguments, **options):
        command = ["git", "-C", self.folder, *arguments]
        done = subprocess.run(
            command, env=os.environ | _ENVIRONMENT, capture_output=True, text=True, **options
        )
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def commit(self, files=(), subject="Change"):
        """`files` has the text of each, or None to remove it. A bare name stands for an empty file."""
        for name, text in ({files: ""} if isinstance(files, str) else dict(files)).items():
            (self.folder / name).unlink() if text is None else (self.folder / name).write_text(text)
        self.git("add", "-A")
        self.git("commit", "--allow-empty", "-m", f"{subject} {os.urandom(4).hex()}")
        return self.git("rev-parse", "HEAD")

    def idle(self, number):
        return [self.commit() for _ in range(number)]

    def merge(self, branch, files=()):
        self.git("merge", "--no-ff", "--no-commit", branch)
        return self.commit(files, "Merge")

    def snapshot(self):
        """Every file, those in .git too."""
        files = (path for path in self.folder.rglob("*") if path.is_file())
        return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in files}
