"""The search on random histories with merges, against what was planted in them."""

import random

import pytest
from histories import Repo

from regexam.fuzz.bisection.git import Repository
from regexam.fuzz.bisection.history import History
from regexam.fuzz.bisection.search import next_step


def imported(folder, parents):
    """The history, and the hash of each commit. `parents` has the numbers of each commit's parents."""
    repo = Repo(folder, {})
    script = "".join(
        f"commit refs/heads/c{number}\nmark :{number + 1}\ncommitter a <a> {number + 1} +0000\ndata 0\n"
        + "".join(f"{'merge' if at else 'from'} :{each + 1}\n" for at, each in enumerate(own))
        for number, own in enumerate(parents)
    )
    repo.git("fast-import", input=script)
    return History(Repository.at(folder)), repo.git(
        "rev-parse", *(f"c{n}" for n in range(len(parents)))
    ).split()


def random_parents(dice, size):
    parents, tips = [[]], [0]
    while len(parents) < size or len(tips) > 1:
        dice.shuffle(tips)
        merged = min(len(tips), dice.choice([1, 1, 1, 2, 3]))
        is_fork = len(parents) < size and dice.random() < 0.2
        parents.append([dice.randrange(len(parents))] if is_fork else [tips.pop() for _ in range(merged)])
        tips.append(len(parents) - 1)
    return parents


def descendants(parents, number):
    found = {number}
    for later, own in enumerate(parents):
        found |= {later} if found.intersection(own) else set()
    return found


def searched(history, hashes, old, side_of):
    sides = {hashes[old]: "old", hashes[-1]: "new"}
    while isinstance(step := next_step(history, hashes[old], hashes[-1], sides), str):
        assert step not in sides
        sides[step] = side_of(hashes.index(step))
    return [*map(hashes.index, step.suspects)], len(sides)


@pytest.mark.parametrize("seed", range(3))
def test_the_planted_commit_is_found_or_else_among_the_suspects(tmp_path, seed):
    dice = random.Random(seed)
    parents = random_parents(dice, 40)
    history, hashes = imported(tmp_path / "repo", parents)
    for culprit in range(1, len(parents)):
        changed = descendants(parents, culprit)
        sides = ["new" if number in changed else "old" for number in range(len(parents))]
        old = dice.choice([0, sides.index("new") - 1])
        assert searched(history, hashes, old, sides.__getitem__)[0] == [culprit]
        broken = {number for number in range(1, len(parents) - 1) if dice.random() < 0.25}
        sides = [None if number in broken else side for number, side in enumerate(sides)]
        suspects, _ = searched(history, hashes, 0, sides.__getitem__)
        assert culprit in suspects
        assert (
            len(suspects) == 1
            or broken.intersection([culprit, *parents[culprit]])
            or len(parents[culprit]) > 1
        )


def test_the_builds_grow_with_the_logarithm_and_a_long_broken_stretch_is_not_all_built(tmp_path):
    history, hashes = imported(tmp_path / "repo", [[], *([number] for number in range(1024))])
    assert searched(history, hashes, 0, lambda n: "new" if n >= 700 else "old") == ([700], 12)
    suspects, builds = searched(
        history, hashes, 0, lambda n: None if n == 512 else "new" if n > 509 else "old"
    )
    assert (suspects, builds <= 14) == ([510], True)
    suspects, builds = searched(
        history, hashes, 0, lambda n: "old" if n < 300 else "new" if n > 800 else None
    )
    assert (suspects, builds < 50) == ([*range(300, 802)], True)
