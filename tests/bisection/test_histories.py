"""Bisection in real repositories of many shapes, with an engine that is really built and run."""

import shutil

import pytest
from histories import BUILD, ENGINE, Repo

from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.questions import Question
from regexam.fuzz.bisection.bisecting import BisectionSetup, bisect_history
from regexam.fuzz.bisection.results import Item
from regexam.reference_engine.dialects import dialect_named


@pytest.fixture
def repo(tmp_path):
    return Repo(tmp_path / "repo")


def bisected(repo, /, *words, **changes):
    items = [Item(word, Question(word, subject=word), (word,)) for word in words]
    result = bisect_history(
        items, BisectionSetup(repo.folder, repo.first, "main", BUILD, ENGINE)._replace(**changes)
    )
    assert len({build.commit for build in result.builds}) == len(result.builds)
    return result


def changes(result):
    return [(each.change, each.commit) for each in result.findings]


def test_both_directions_crashes_and_hangs(repo):
    repo.first = repo.commit({"a.wrong": "", "b.wrong": ""})
    fix, crash, hang = repo.commit({"a.wrong": None}), repo.commit("c.crash"), repo.commit("d.hang")
    result = bisected(repo, *"abcde", timeout=0.3)
    assert changes(result) == [
        ("fixed", fix),
        (None, None),
        ("broken", crash),
        ("broken", hang),
        (None, None),
    ]
    assert [each.outcome for each in result.findings] == ["found", "wrong", "found", "found", "right"]


@pytest.mark.parametrize("obstacle", ["unbuildable", "a.unsupported", "unstartable"])
def test_a_commit_that_cannot_be_asked_hides_the_next_one(repo, obstacle):
    hider, culprit = repo.commit(obstacle), repo.commit({obstacle: None, "a.wrong": ""})
    (finding,) = bisected(repo, "a").findings
    assert (finding.outcome, finding.change, finding.commit) == ("hidden", "broken", None)
    assert finding.suspects == [hider, culprit]


def test_the_search_goes_into_a_merged_branch_and_blames_a_merge_only_for_its_own_change(repo):
    repo.git("switch", "-c", "topic")
    _, culprit, _ = repo.commit(), repo.commit("a.wrong"), repo.commit()
    repo.git("switch", "main")
    repo.commit()
    merge = repo.merge("topic", "b.wrong")
    assert changes(bisected(repo, "a", "b")) == [("broken", culprit), ("broken", merge)]


def test_a_branch_that_is_only_out_of_date_is_not_blamed(repo):
    repo.commit("a.wrong")
    repo.git("switch", "-c", "stale")
    repo.idle(3)
    repo.git("switch", "main")
    repo.first = repo.commit({"a.wrong": None})
    merge = repo.merge("stale", "a.wrong")
    assert changes(bisected(repo, "a")) == [("broken", merge)]


def test_the_old_end_may_be_on_a_release_branch(repo):
    repo.commit("a.wrong")
    repo.git("switch", "-c", "release")
    backport, _ = repo.commit({"a.wrong": None}), repo.commit()
    repo.git("switch", "main")
    culprit, _ = repo.commit("b.wrong"), repo.commit()
    lacking, broken = bisected(repo, "a", "b", old="release").findings
    assert (lacking.outcome, lacking.commit, lacking.suspects) == ("unmerged", None, [backport])
    assert broken.commit == culprit


def test_one_dialect_holds_whatever_the_greetings_say(repo):
    # In POSIX this is no class, so this engine, which finds no space, would be right.
    repo.first = repo.commit({"dialect": "posix-ere"})
    repo.commit({"dialect": "pcre2"})
    items = [Item("a", Question(r"\h", subject=" "), ("a",))]
    result = bisect_history(items, BisectionSetup(repo.folder, repo.first, "main", BUILD, ENGINE))
    assert (result.dialect.partition("@")[0], result.findings[0].outcome) == ("pcre2", "wrong")


def test_a_flaky_fault_is_asked_for_again(repo):
    _, culprit, _ = repo.commit(), repo.commit("a.flaky"), repo.commit()
    (finding,) = bisected(repo, "a").findings
    assert (finding.commit, "varies" in finding.note) == (culprit, True)


def test_a_build_finds_nothing_of_the_last_unless_it_is_incremental(repo):
    repo.commit("a.wrong")
    build = f"test ! -e built.py && {BUILD}"
    assert bisected(repo, "a", build=build).findings[0].commit
    with pytest.raises(EngineError, match=r"--old .* the build exited with status 1"):
        bisected(repo, "a", build=build, is_incremental=True)


def test_a_python_engine_is_not_taken_from_stale_bytecode(repo, monkeypatch):
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    source = "import re\ndef compile(pattern, flags=0):\n    return re.compile(pattern + '{}', flags)\n"
    repo.first = repo.commit({"mine.py": source.format("?")})
    culprit = repo.commit({"mine.py": source.format("x")})
    options = {
        "build": "touch -t 202001010000 mine.py",
        "is_incremental": True,
        "dialect": dialect_named("re"),
    }
    assert changes(bisected(repo, "a", engine="python:mine:compile", **options)) == [("broken", culprit)]


@pytest.fixture
def with_submodules(tmp_path, repo):
    """Returns the commit that brings a fault in by way of a submodule's submodule."""
    inner, dep = Repo(tmp_path / "inner", {}), Repo(tmp_path / "dep", {})
    dep.git("submodule", "add", "../inner")
    dep.commit()
    (repo.folder / "dep").mkdir()
    repo.commit("dep/vendored")
    repo.git("rm", "-r", "dep")
    repo.git("submodule", "add", "../dep")
    repo.commit()
    inner.commit("a.wrong")
    dep.git("submodule", "update", "--remote")
    dep.commit()
    repo.git("submodule", "update", "--remote", "--init", "--recursive")
    culprit = repo.commit()
    repo.commit()
    return culprit


def test_submodules_come_from_the_users_own_copies(tmp_path, repo, with_submodules):
    shutil.rmtree(tmp_path / "dep"), shutil.rmtree(tmp_path / "inner")
    before = repo.snapshot()
    assert changes(bisected(repo, "a")) == [("broken", with_submodules)]
    assert repo.snapshot() == before
    new = repo.git("rev-parse", "HEAD")
    repo.git("rm", "dep")
    removal = repo.commit()
    assert changes(bisected(repo, "a", old=new, is_incremental=True)) == [("fixed", removal)]


def test_a_submodule_is_cloned_if_it_must_be_and_named_if_it_cannot(tmp_path, repo, with_submodules):
    repo.git("clone", ".", tmp_path / "clone")
    assert changes(bisected(repo, "a", repo=tmp_path / "clone")) == [("broken", with_submodules)]
    shutil.rmtree(tmp_path / "dep")
    (warning,) = bisected(repo, "a", repo=tmp_path / "clone").warnings
    assert "the submodule dep is left empty" in warning


@pytest.mark.parametrize("kind", ["--bare", "--depth=3", "--filter=blob:none", "worktree"])
def test_any_kind_of_clone_will_do(tmp_path, repo, kind, monkeypatch):
    monkeypatch.delenv("GIT_NO_LAZY_FETCH", raising=False)
    repo.commit({"version": "1"})
    repo.git("tag", "-a", "-m", "One", "v1")
    culprit, _ = repo.commit({"a.wrong": "", "version": "2"}), repo.commit({"version": "3"})
    repo.git("config", "uploadpack.allowFilter", "true")
    making = ("worktree", "add") if kind == "worktree" else ("clone", kind, repo.folder.as_uri())
    repo.git(*making, tmp_path / "other")
    result = bisected(
        repo, "a", repo=tmp_path / "other", old="v1", build=f"git describe && cat version && {BUILD}"
    )
    assert changes(result) == [("broken", culprit)]


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ({"old": "nowhere"}, "--old nowhere names no commit"),
        ({"new": "--all"}, "--new --all names no commit"),
        ({"old": "main"}, "the same commit"),
        ({"old": "main", "new": "main~"}, "swap them"),
        ({"repo": "missing"}, "cannot read the repository missing"),
        ({"engine": "pcre3"}, "unknown engine"),
    ],
)
def test_bad_usage_is_refused_before_any_build(tmp_path, repo, changed, message):
    repo.commit()
    with pytest.raises(InputError, match=message):
        bisected(repo, "a", build=f"touch {tmp_path}/built", **changed)
    assert not (tmp_path / "built").exists()
