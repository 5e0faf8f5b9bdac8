"""The shape of a repository's history."""

import os
from functools import cache

from regexam.conformance.errors import InputError
from regexam.fuzz.bisection.git import Repository
from regexam.fuzz.bisection.results import Commit


class History:
    """Commits are full hashes. Each answer is fetched from git once."""

    def __init__(self, repository: Repository) -> None:
        self._repository = repository
        self._parents: dict[str, list[str]] = {}
        self.line = cache(self._line)
        self.fork = cache(self._fork)
        self.describe = cache(self._describe)

    def ends(self, old_revision: str, new_revision: str) -> tuple[str, str]:
        old, new = self._resolve("--old", old_revision), self._resolve("--new", new_revision)
        if old == new:
            raise InputError(f"--old {old_revision} and --new {new_revision} are the same commit")
        if self.fork(old, new) == new:
            raise InputError(f"--old {old_revision} comes after --new {new_revision}; swap them")
        if not self.fork(old, new):
            raise InputError(f"{old_revision} and {new_revision} share no history{self._shallow_hint()}")
        return old, new

    def _resolve(self, option: str, revision: str) -> str:
        if commit := self._repository.commit_named(revision):
            return commit
        raise InputError(f"{option} {revision} names no commit of the repository{self._shallow_hint()}")

    def _shallow_hint(self) -> str:
        is_shallow = self._repository.read("rev-parse", "--is-shallow-repository") == "true"
        return "; the clone is shallow, so try `git fetch --unshallow`" if is_shallow else ""

    def _line(self, ancestor: str, tip: str) -> list[str]:
        """From one to the other, each a parent of the next. It keeps to first parents where it can."""
        listing = self._repository.read(
            "rev-list", "--parents", "--ancestry-path", f"{ancestor}..{tip}", "--"
        )
        between = {commit: parents for commit, *parents in map(str.split, listing.splitlines())}
        self._parents |= between
        line = [tip]
        while line[-1] != ancestor:
            line.append(next(each for each in between[line[-1]] if each in between or each == ancestor))
        return line[::-1]

    def parents(self, commit: str) -> list[str]:
        """For a commit of a `line`, other than its first."""
        return self._parents[commit]

    def _fork(self, one: str, other: str) -> str:
        """Their latest common ancestor, or nothing."""
        return self._repository.read_if_any("merge-base", one, other)

    def between(self, one: str, other: str) -> list[str]:
        """The commits that only one of the two has, the earliest first."""
        return self._repository.read(
            "rev-list", "--reverse", "--topo-order", f"{one}...{other}", "--"
        ).split()

    def _describe(self, commit: str) -> Commit:
        text = self._repository.read(
            "rev-list", "-1", "--encoding=UTF-8", "--format=%s%x00%an%x00%aI", commit, "--"
        )
        subject, author, date = os.fsencode(text).decode(errors="replace").partition("\n")[2].split("\0")
        return Commit(commit, subject, author, date)
