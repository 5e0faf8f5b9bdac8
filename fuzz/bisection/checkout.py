"""A checkout of our own, with its submodules, that borrows the objects of the user's repository."""

import os
import shutil
from pathlib import Path

from regexam.fuzz.bisection.git import GitError, Repository, git
from regexam.fuzz.bisection.submodules import SubmoduleFinder, submodules_of


class Checkout:
    """Unlike a linked work tree, it leaves no trace in the `source`, however this process ends."""

    def __init__(self, source: Repository, folder: Path, finder: SubmoduleFinder) -> None:
        self.folder = folder
        self._source = source
        self._finder = finder
        self._nested: dict[str, Checkout] = {}
        folder.mkdir(parents=True, exist_ok=True)
        self._git(
            "init", "--template=", f"--object-format={source.read('rev-parse', '--show-object-format')}"
        )
        self._borrow()

    def _borrow(self) -> None:
        theirs, ours = self._source.shared_folder, self.folder / ".git"
        (ours / "objects/info/alternates").write_bytes(os.fsencode(theirs / "objects") + b"\n")
        if (theirs / "shallow").exists():
            shutil.copyfile(theirs / "shallow", ours / "shallow")
        # A partial clone fetches what it lacks from its remote.
        for name, value in self._source.settings(r"^remote\..*\.(url|promisor|partialclonefilter)$").items():
            self._git("config", "--", name, value)
        # A build may take its version from `git describe`.
        tags = self._source.read("for-each-ref", "--format=create %(refname) %(objectname)", "refs/tags")
        git(self.folder, "update-ref", "--stdin", input=tags and f"{tags}\n")

    def move_to(self, commit: str, keep_products: bool) -> list[str]:
        """Says why, for each submodule that could not be had. Its folder is left empty."""
        submodules = submodules_of(self._source, commit)
        for path in self._nested.keys() - submodules.keys():
            self._drop(path)
        self._git("read-tree", "--reset", "-u", commit)
        self._git("update-ref", "--no-deref", "HEAD", commit)
        # Python would trust the bytecode of a file of the same size that was written in the same second.
        self._git("clean", "-ffdxq", *(["--", "*.pyc"] if keep_products else []))
        missing = []
        for path, submodule in submodules.items():
            try:
                source = self._finder.find(self._source, submodule)
                if path not in self._nested or self._nested[path]._source != source:
                    self._drop(path)
                    self._nested[path] = Checkout(source, self.folder / path, self._finder)
                missing += self._nested[path].move_to(submodule.commit, keep_products)
            except GitError as error:
                self._drop(path)
                (self.folder / path).mkdir(parents=True, exist_ok=True)
                missing.append(f"the submodule {path} is left empty: {error}")
        return missing

    def _drop(self, path: str) -> None:
        self._nested.pop(path, None)
        shutil.rmtree(self.folder / path, ignore_errors=True)

    def _git(self, *arguments: str) -> None:
        # Named outright, so that if a build removes .git, git does not turn to a repository further up.
        git(self.folder, "--git-dir=.git", "--work-tree=.", *arguments)
