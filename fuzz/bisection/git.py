"""Runs git, and reads a repository without changing it."""

import os
import subprocess
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Self

from regexam.conformance.errors import InputError

# A hook exports these, and they would turn a command in our checkout on the user's repository.
_LOCATING = ("DIR", "WORK_TREE", "INDEX_FILE", "COMMON_DIR", "OBJECT_DIRECTORY", "NAMESPACE", "PREFIX")
_SETTINGS = (f"core.hooksPath={os.devnull}", "core.fsmonitor=false", "submodule.recurse=false", "gc.auto=0")


class GitError(InputError):
    """Git's own words."""


def neutral_environment() -> dict[str, str]:
    dropped = {f"GIT_{name}" for name in _LOCATING}
    return {name: value for name, value in os.environ.items() if name not in dropped}


def git(folder: Path, *arguments: str, input: str = "") -> str:
    settings = (word for setting in _SETTINGS for word in ("-c", setting))
    try:
        done = subprocess.run(
            ["git", "-C", folder, *settings, *arguments],
            input=os.fsencode(input),
            capture_output=True,
            env=neutral_environment() | {"GIT_TERMINAL_PROMPT": "0"},
        )
    except FileNotFoundError:
        raise InputError("git is not installed, and bisect needs it") from None
    if done.returncode:
        raise GitError(done.stderr.decode(errors="replace").strip().removeprefix("fatal: "))
    return os.fsdecode(done.stdout).removesuffix("\n")


class Repository(NamedTuple):
    """One that is only read. A bare one, or a submodule that is not checked out, has no `work_tree`."""

    git_folder: Path
    work_tree: Path | None = None

    @classmethod
    def at(cls, folder: Path) -> Self:
        try:
            git_folder = Path(git(folder, "rev-parse", "--absolute-git-dir"))
        except GitError as error:
            raise InputError(f"cannot read the repository {folder}: {error}") from None
        with suppress(GitError):
            return cls(git_folder, Path(git(folder, "rev-parse", "--show-toplevel")))
        return cls(git_folder)

    def read(self, *arguments: str) -> str:
        # Git would go to the work tree that a submodule's settings name, and that may be gone.
        return git(self.git_folder, "--git-dir=.", "--work-tree=.", *arguments)

    def read_if_any(self, *arguments: str) -> str:
        """For a command that fails when it finds nothing."""
        try:
            return self.read(*arguments)
        except GitError:
            return ""

    def commit_named(self, revision: str) -> str:
        """The full hash, or nothing."""
        named = self.read_if_any("rev-parse", "--verify", "--quiet", "--end-of-options", revision)
        return named and self.read_if_any("rev-parse", "--verify", "--quiet", f"{named}^{{commit}}")

    def settings(self, pattern: str, *source: str) -> dict[str, str]:
        entries = self.read_if_any("config", *source, "--null", "--get-regexp", pattern).split("\0")
        return {name: value for name, _, value in (entry.partition("\n") for entry in entries if entry)}

    @property
    def shared_folder(self) -> Path:
        """Where the objects are, which for a linked work tree is not its own git folder."""
        return (self.git_folder / self.read("rev-parse", "--git-common-dir")).resolve()
