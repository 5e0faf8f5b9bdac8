"""Reads from gcov which lines and branches of the mutated files have been run."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from pcre2_mutants.building import PART_OF, run


class Coverage(NamedTuple):
    """As shares of the whole."""

    lines: float
    branches: float


def counted_lines(build: Path) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each executable line, with the name of its file."""
    notes = sorted(path.name for path in build.glob("*.gcno") if f"{path.stem.split('-')[-1]}.c" in PART_OF)
    for report in run("gcov", "--json-format", "--stdout", "-b", *notes, folder=build).splitlines():
        for file in json.loads(report)["files"]:
            if (name := Path(file["file"]).name) in PART_OF:
                yield from ((name, line) for line in file["lines"])


def forget_counts(build: Path) -> None:
    for counts in build.glob("*.gcda"):
        counts.unlink()


def coverage_so_far(build: Path) -> Coverage:
    lines = [line for _, line in counted_lines(build)]
    branches = [branch for line in lines for branch in line["branches"]]
    return Coverage(*(sum(one["count"] > 0 for one in some) / len(some) for some in (lines, branches)))
