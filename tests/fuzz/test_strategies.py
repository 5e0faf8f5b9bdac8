"""Each strategy gives repeatable batches that its target can be asked."""

import os
import subprocess
import sys
import textwrap

import psutil
import pytest

from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.oracle import rule_on_request
from regexam.conformance.questions import Request, Subject, probe_question
from regexam.fuzz.strategies import DEFAULT_STRATEGY, STRATEGIES, Target, make_strategy
from regexam.reference_engine.dialects import dialect_named

PCRE2 = dialect_named("pcre2")
PURE = [name for name in STRATEGIES if name != "coverage"]


def whole(dialect=PCRE2, **more):
    return Target(dialect, dialect.flags, dialect.modes, **more)


def requests(strategy, batches, size=50, seed=1):
    return [trial.request for index in range(batches) for trial in strategy.batch(seed, index, size)]


def run_python(code, cwd, **environment):
    command = [sys.executable, "-c", textwrap.dedent(code)]
    done = subprocess.run(command, cwd=cwd, env=os.environ | environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("name", STRATEGIES)
def test_only_what_the_engine_has_is_asked(name):
    seed = Request("é(a)", ("dotall", "ungreedy"), "text", (Subject("Ā"),))
    target = Target(
        PCRE2, frozenset({"caseless", "dotall", "capture_group"}), ("bytes",), (seed,), operations=("all",)
    )
    strategy = make_strategy(name, target)
    asked = [trial.request for index in (0, 50) for trial in strategy.batch(1, index, 40)]
    assert len(asked) == 80
    assert len({request.pattern for request in asked}) > 20
    for pattern, flags, mode, subjects, _ in asked:
        assert mode == "bytes"
        assert flags in [(), ("caseless",), ("dotall",), ("caseless", "dotall")]
        assert max(pattern + "".join(subject.text for subject in subjects), default="") <= "\xff"
        assert subjects


def test_a_batch_is_the_same_in_any_process_and_order(tmp_path):
    code = f"""
        import os
        from regexam.fuzz.strategies import Target, make_strategy
        from regexam.reference_engine.dialects import dialect_named
        dialect = dialect_named("pcre2")
        for name in {PURE}:
            strategy = make_strategy(name, Target(dialect, dialect.flags, dialect.modes, operations=('all',)))
            if os.environ["PYTHONHASHSEED"] == "2":
                import regexam.fuzz.campaign.runner
                strategy.batch(8, 3, 10)
            print(ascii([trial.request for trial in strategy.batch(7, 90, 25)]))
    """
    first, second = (run_python(code, tmp_path, PYTHONHASHSEED=seed).splitlines() for seed in "12")
    assert first == second
    assert len(set(first)) == len(PURE)
    assert list(tmp_path.iterdir()) == []


def test_seeds_and_indexes_give_different_batches():
    strategy = make_strategy("grammar", whole())
    batches = [strategy.batch(seed, index, 5) for seed, index in [(1, 2), (2, 1), (1, 3)]]
    assert len({tuple(trial.request for trial in batch) for batch in batches}) == 3


@pytest.mark.parametrize("name", ["pcre2", "posix-ere"])
def test_the_default_asks_every_probe_early(name):
    dialect = dialect_named(name)
    target = whole(dialect, operations=tuple(sorted(dialect.operations - {"search"})))
    asked = {
        request.question(subject)
        for request in requests(make_strategy(DEFAULT_STRATEGY, target), 15, size=100)
        for subject in request.subjects
    }
    probes = {
        probe_question(probe)
        for rule in dialect.rules.values()
        for probe in rule.probes
        if dialect.flags.issuperset(probe.flags.split())
    }
    assert probes - asked == set()


def test_a_users_pattern_is_asked_first_and_then_mutated_as_a_tree():
    own = Request(r"^QUUX(\d+|ZORK)[J-M]$", (), "text", (Subject("QUUX1K"),))
    strategy = make_strategy("mutate", whole(own_seeds=(own,)))
    first = strategy.batch(1, 0, 5)[0].request
    assert (first.pattern, first.subjects[0]) == (own.pattern, own.subjects[0])
    kin = [trial.request for trial in strategy.batch(1, 100, 200) if "ZORK" in trial.request.pattern]
    valid = [one for one in kin if not hasattr(rule_on_request(one, PCRE2)[0].answer, "kind")]
    assert len({request.pattern for request in kin}) > 40
    assert len(valid) > 0.75 * len(kin)


def test_enumeration_goes_on_from_batch_to_batch():
    strategy = make_strategy("enumerate", whole())
    patterns = [request.pattern for request in requests(strategy, 4, size=50)]
    assert patterns == [request.pattern for request in requests(strategy, 1, size=200, seed=2)]
    assert len(set(patterns)) == 200


def test_coverage_traces_a_python_engine_and_outlives_its_crashes(tmp_path, monkeypatch):
    engine = """
        import os, re
        calls = []
        def compile(pattern, flags=0):
            calls.append(pattern)
            if len(calls) > 50:
                with open("deaths", "a") as deaths:
                    print(compile.__code__ is not WRITTEN, file=deaths)
                os._exit(1)
            return re.compile("a")
        WRITTEN = compile.__code__
    """
    (tmp_path / "frail.py").write_text(textwrap.dedent(engine))
    monkeypatch.chdir(tmp_path)
    target = Target(dialect_named("posix-ere"), frozenset(), ("text",), (), "python:frail:compile")
    assert len(make_strategy("coverage", target).batch(1, 0, 70)) == 70
    assert set((tmp_path / "deaths").read_text().split()) == {"True"}


def test_the_coverage_child_ends_with_its_strategy():
    before = set(psutil.Process().children())
    strategy = make_strategy("coverage", whole(dialect_named("posix-ere")))
    strategy.batch(1, 0, 5)
    (child,) = set(psutil.Process().children()) - before
    del strategy
    assert not child.is_running()


def test_coverage_names_an_engine_that_cannot_be_imported():
    target = whole(dialect_named("posix-ere"), engine_spec="python:no_such_module:compile")
    with pytest.raises(EngineError, match="no_such_module"):
        make_strategy("coverage", target).batch(1, 0, 1)


def test_without_atheris_only_coverage_is_lost(monkeypatch):
    monkeypatch.setitem(sys.modules, "atheris", None)
    with pytest.raises(InputError, match="pip install atheris"):
        make_strategy("coverage", whole())
    assert len(make_strategy(DEFAULT_STRATEGY, whole()).batch(1, 0, 10)) == 10


def test_bad_choices_are_named():
    with pytest.raises(InputError, match="unknown strategy 'gramar'; did you mean 'grammar'"):
        make_strategy("gramar", whole())
    with pytest.raises(InputError, match="no mode in common"):
        make_strategy("grammar", Target(PCRE2, PCRE2.flags, ()))
