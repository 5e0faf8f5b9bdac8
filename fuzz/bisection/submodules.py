"""Finds a submodule's commit: in the user's own copy if that has it, and otherwise at its URL."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from regexam.fuzz.bisection.git import GitError, Repository, git

_GITLINK = "160000"


class Submodule(NamedTuple):
    name: str
    path: str
    url: str
    commit: str


def submodules_of(repository: Repository, commit: str) -> dict[str, Submodule]:
    """By path."""
    entries = (
        each.partition("\t") for each in repository.read("ls-tree", "-rdz", "--full-tree", commit).split("\0")
    )
    links = {path: about.split()[2] for about, _, path in entries if about.startswith(_GITLINK)}
    listed = repository.settings(r"^submodule\.", "--blob", f"{commit}:.gitmodules") if links else {}
    names = {
        path: key.removeprefix("submodule.").removesuffix(".path")
        for key, path in listed.items()
        if key.endswith(".path")
    }
    return {
        path: Submodule(name := names.get(path, path), path, listed.get(f"submodule.{name}.url", ""), linked)
        for path, linked in links.items()
    }


class SubmoduleFinder:
    """Each URL is cloned into the `folder` at most once."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._clones: dict[str, Repository | GitError] = {}

    def find(self, parent: Repository, submodule: Submodule) -> Repository:
        for copy in _own_copies(parent, submodule):
            if copy.commit_named(submodule.commit):
                return copy
        if not (url := _url(parent, submodule)):
            raise GitError("there is no copy of it here, and .gitmodules gives no URL")
        clone = self._clone(url)
        if not clone.commit_named(submodule.commit):
            # No branch leads to it, but a server may still hand it over.
            git(clone.git_folder, "--git-dir=.", "fetch", "--quiet", "origin", submodule.commit)
        return clone

    def _clone(self, url: str) -> Repository:
        if url not in self._clones:
            target = self._folder / f"submodule-{len(self._clones)}.git"
            try:
                git(self._folder, "clone", "--quiet", "--bare", "--origin=origin", "--", url, str(target))
                self._clones[url] = Repository(target)
            except GitError as error:
                self._clones[url] = error
        if isinstance(clone := self._clones[url], GitError):
            raise clone
        return clone


def _own_copies(parent: Repository, submodule: Submodule) -> Iterator[Repository]:
    if parent.work_tree and (parent.work_tree / submodule.path / ".git").exists():
        folder = parent.work_tree / submodule.path
        with suppress(GitError):
            yield Repository(Path(git(folder, "rev-parse", "--absolute-git-dir")), folder)
    for folder in (parent.git_folder, parent.shared_folder):
        if (kept := folder / "modules" / submodule.name).is_dir():
            yield Repository(kept)


def _url(parent: Repository, submodule: Submodule) -> str:
    """The user's own setting comes first. A relative URL starts from the parent's."""
    settings = parent.settings(r"\.url$")
    url = settings.get(f"submodule.{submodule.name}.url", submodule.url)
    if not url.startswith(("./", "../")):
        return url
    origin = settings.get("remote.origin.url", ".")
    # With no colon it is a path, which may be relative too.
    base = origin if ":" in origin else os.path.normpath((parent.work_tree or parent.git_folder) / origin)
    base = base.rstrip("/") + "/"
    while url.startswith(("./", "../")):
        step, _, url = url.partition("/")
        base = re.sub(r"[^/:]+/$", "", base) if step == ".." else base
    return base + url
