"""One campaign, run in every way that it can be, must always find the same."""

import json
import os
import random
import shutil
import signal
import subprocess
import sys
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from pathlib import Path

import msgspec
import psutil
import pytest
from planted import fatal_on_groups, planted
from support import REGEXAM, ROOT, eventually, run_regexam

from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.files.corpus_cache import PACKAGE
from regexam.conformance.oracle import rule_on
from regexam.conformance.questions import Question, probe_question
from regexam.fuzz.campaign.batches import Explorer, Setup, Task
from regexam.fuzz.campaign.plan import BATCH_SIZE, Plan, Shard, stretches
from regexam.fuzz.campaign.resuming import find_resumable
from regexam.fuzz.campaign.runner import run_campaign
from regexam.fuzz.campaign.saving import load_campaign, saved_campaigns
from regexam.fuzz.findings import Finding
from regexam.fuzz.strategies import Target
from regexam.fuzz.strategies.seeds import probe_requests
from regexam.fuzz.triage.grouping import merge_campaigns
from regexam.fuzz.triage.investigator import Investigator
from regexam.fuzz.triage.knowledge import Knowledge
from regexam.reference_engine.dialects import dialect_named

SPEC = planted("lazy", "lookbehind")
PLAN = Plan(seed=7, patterns=550, strategy="grammar")
ARGUMENTS = ["fuzz", "--engine", SPEC, "--seed", "7", "--patterns", "550", "--strategy", "grammar"]
FROZEN = ROOT / "tests" / "frozen" / "campaign-1.json"


@pytest.fixture(scope="module")
def engine():
    with Engine(SPEC) as engine:
        yield engine


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    return tmp_path_factory.mktemp("out")


@pytest.fixture(scope="module")
def local(engine, out):
    return run_campaign(engine, PLAN, out=out)


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    return False


@contextmanager
def running(command, cwd):
    quiet = {
        "stdout": subprocess.DEVNULL,
        "stderr": subprocess.PIPE if command[0] == REGEXAM else subprocess.DEVNULL,
    }
    # A shell gives its background jobs SIGINT ignored, and a child would inherit that.
    heed = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with psutil.Popen(command, cwd=cwd, text=True, start_new_session=True, **quiet, **heed) as process:
        try:
            yield process
        finally:
            with suppress(psutil.NoSuchProcess):
                process.kill()


def test_each_fault_is_a_few_small_findings(local):
    assert local.patterns == 550
    assert {"a??", "(?<=)"} <= {finding.pattern for finding in local.findings}
    assert len(local.findings) <= 4
    assert {finding.verdict for finding in local.findings} <= {"bug", "unconfirmed"}


def test_known_causes_are_not_shrunk_again_and_again(local, out):
    ((_, saved),) = saved_campaigns(out)
    shrunk_per_batch = len(saved.recent) / len({batch for batch, _ in saved.recent})
    hits_per_batch = sum(finding.hits for finding in local.findings) * BATCH_SIZE / local.patterns
    assert shrunk_per_batch < hits_per_batch / 3


def test_interrupted_workers_end_and_a_resumed_run_finds_the_same(local, tmp_path):
    def saved():
        return [each for _, each in saved_campaigns(tmp_path / "regexam-out")]

    # The user's own package must not be taken for ours.
    (tmp_path / "regexam").mkdir()
    (tmp_path / "regexam" / "__init__.py").write_text("raise SystemExit('shadowed')")
    with running([REGEXAM, *ARGUMENTS, "--jobs", "2"], tmp_path) as process:
        before = eventually(lambda: [each for each in saved() if each.campaign.findings])[0]
        family = process.children(recursive=True)
        process.kill()
    assert eventually(lambda: not any(map(is_alive, family)))
    (killed,) = saved()
    assert not killed.finished
    assert {each.id for each in before.campaign.findings} <= {each.id for each in killed.campaign.findings}

    done = run_regexam(
        "fuzz", "--engine", SPEC, "--resume", "--jobs", 2, "--json", "found.json", cwd=tmp_path
    )
    assert done.returncode == 1, done.stderr
    assert f"resuming after {killed.campaign.patterns} patterns" in done.stderr
    found = json.loads((tmp_path / "found.json").read_bytes())
    assert (found["stats"]["patterns"], found["stats"]["checks"]) == (local.patterns, local.checks)
    assert msgspec.convert(found["findings"], list[Finding]) == local.findings
    assert [each.finished for each in saved()] == [True]


def test_ctrl_c_saves_and_leaves_no_process(tmp_path):
    with running(
        [REGEXAM, "fuzz", "--engine", SPEC, "--strategy", "grammar", "--time", "600", "-j2"], tmp_path
    ) as process:
        assert "found" in process.stderr.readline()
        family = process.children(recursive=True)
        os.killpg(process.pid, signal.SIGINT)
        said = process.communicate(timeout=120)[1]
    assert process.returncode == 130
    assert "--resume" in said and "Traceback" not in said
    assert not any(map(is_alive, family))
    ((_, saved),) = saved_campaigns(tmp_path / "regexam-out")
    assert saved.campaign.findings and not saved.finished


@pytest.fixture
def cluster(tmp_path):
    """The scheduler's address, and a function that starts a worker."""
    dask = [str(Path(sys.executable).with_name("dask"))]
    loopback = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    contact = tmp_path / "scheduler.json"
    with ExitStack() as stack:
        stack.enter_context(
            running([*dask, "scheduler", *loopback, "--port", "0", "--scheduler-file", contact], tmp_path)
        )
        assert eventually(lambda: contact.exists() and contact.read_text().endswith("}"))
        address = json.loads(contact.read_text())["address"]
        worker = [
            *dask,
            "worker",
            address,
            *loopback,
            "--nthreads",
            "1",
            "--no-nanny",
            "--local-directory",
            tmp_path,
        ]
        yield address, lambda *prefix: stack.enter_context(running([*prefix, *worker], tmp_path))


def runs_an_engine(worker):
    """A worker also starts other programs, before it has joined."""
    with suppress(psutil.Error):
        return any("regexam." in " ".join(child.cmdline()) for child in worker.children())


@pytest.mark.slow
def test_a_cluster_that_loses_a_worker_finds_the_same(engine, local, cluster):
    address, start_worker = cluster
    workers = [start_worker() for _ in range(2)]

    def kill_a_worker(campaign):
        if campaign.patterns == 3 * BATCH_SIZE:
            next(worker for worker in workers if worker.children()).kill()

    remote = run_campaign(engine, replace(PLAN, scheduler=address), kill_a_worker)
    (survivor,) = filter(is_alive, workers)
    assert eventually(lambda: not survivor.children())
    assert (remote.findings, remote.checks, remote.record) == (local.findings, local.checks, local.record)


@pytest.mark.parametrize("end", [("--time", "8"), ("--patterns", "1000000")])
@pytest.mark.slow
def test_a_cluster_that_loses_every_worker_ends_with_status_3(cluster, tmp_path, end):
    address, start_worker = cluster
    worker = start_worker()
    command = [REGEXAM, "fuzz", "--engine", "reference", "--scheduler", address, *end]
    with subprocess.Popen(
        command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as fuzz:
        assert eventually(lambda: runs_an_engine(worker))
        worker.kill()
        said, complained = fuzz.communicate(timeout=120)
    assert (fuzz.returncode, "has lost all its workers" in complained, "ok " in said) == (3, True, False)


@pytest.mark.slow
def test_a_worker_with_another_regexam_is_refused(engine, cluster, tmp_path):
    address, start_worker = cluster
    other = shutil.copytree(
        PACKAGE / "regexam", tmp_path / "other/regexam", ignore=shutil.ignore_patterns("cases/*", "*.pyc")
    )
    with (other / "fuzz/subjects.py").open("a") as file:
        file.write("# Another release.\n")
    start_worker("env", f"PYTHONPATH={other.parent}")
    with pytest.raises(EngineError, match="has another regexam"):
        run_campaign(engine, replace(PLAN, scheduler=address))


def test_shards_share_out_the_patterns(engine, local):
    shards = [run_campaign(engine, replace(PLAN, shard=Shard(number, 2))) for number in (1, 2)]
    (merged,) = merge_campaigns(shards)
    assert [shard.patterns for shard in shards] == [300, 250]
    assert merged.checks == local.checks
    assert sum(each.hits for each in merged.findings) == sum(each.hits for each in local.findings)
    with pytest.raises(InputError, match="too few patterns"):
        run_campaign(engine, replace(PLAN, shard=Shard(9, 9)))


def test_past_the_deadline_only_one_stall_is_awaited(tmp_path):
    seeds = tuple(Question(pattern).as_request() for pattern in ("(a)", "(?=a)", "(?>a)"))
    with Engine(fatal_on_groups("hang", tmp_path / "log"), timeout=0.2) as engine, Investigator(engine) as on:
        target = Target(engine.dialect, engine.flags, engine.modes, own_seeds=seeds)
        explorer = Explorer(Setup(target, engine.version, engine.timeout, "mutate", 0), on)
        result = explorer.explore(Task(0, 0, len(seeds), Knowledge(), deadline=0.0))
    assert [(each.verdict, each.pattern) for each in result.findings] == [("hang", "(a)")]
    assert (result.patterns, result.tally.checks, result.hits) == (3, 1, {})


def test_a_longer_run_goes_on_from_the_middle_of_a_batch():
    assert list(stretches(Plan(patterns=330), 150)) == [(1, 50, 100), (2, 0, 100), (3, 0, 30)]


def test_runs_in_one_folder_keep_apart_and_resume_only_what_fits(engine, local, out, tmp_path):
    shared = shutil.copytree(out, tmp_path / "out")
    run_campaign(engine, replace(PLAN, seed=8, patterns=1), out=shared)
    assert find_resumable(shared, engine, PLAN, frozenset())[1].campaign.seed == 8
    assert find_resumable(shared, engine, PLAN, frozenset({"seed"}))[1].campaign.patterns == local.patterns
    with pytest.raises(InputError, match="its seed was 8"):
        find_resumable(shared, engine, replace(PLAN, seed=9), frozenset({"seed"}))


def test_a_frozen_campaign_of_format_2_keeps_its_record():
    campaign = load_campaign(FROZEN.with_name("campaign-2.json")).campaign
    assert [one.cause for one in campaign.record.wrong_answers()] == [each.id for each in campaign.findings]


def test_a_frozen_campaign_is_read_and_its_findings_are_still_found(local):
    saved = load_campaign(FROZEN)
    assert saved.ledger.knowledge_for(1000).minimal
    frozen, today = ({each.pattern for each in c.findings} for c in (saved.campaign, local))
    assert {"a??", "(?<=)"} <= frozen & today


def test_a_campaign_of_an_earlier_format_is_resumed_and_keeps_its_ids(engine):
    saved = load_campaign(FROZEN)
    plan = Plan(seed=saved.campaign.seed, strategy=saved.campaign.strategy, patterns=saved.position + 100)
    resumed = run_campaign(engine, plan, resumed=(FROZEN, saved))
    before, after = (
        [each for each in c.findings if each.pattern == "a??"] for c in (saved.campaign, resumed)
    )
    assert [each.id for each in after] == [before[0].id]
    assert after[0].hits > before[0].hits


def test_a_frozen_campaign_of_format_3_keeps_what_it_learnt():
    saved = load_campaign(FROZEN.with_name("campaign-3.json"))
    (lazy,) = (each for each in saved.campaign.findings if each.needs == ("lazy-repeat",))
    shape = next(each for each in saved.shapes if each.cause == lazy.id)
    assert saved.ledger.settled.look_alike("answer", "", shape.ingredients) == lazy.id


@pytest.mark.parametrize(
    ("damage", "complaint"),
    [
        (lambda text: text.replace('"format":1', '"format":4'), "has format 4"),
        (lambda text: text[: len(text) // 2], "is not a saved campaign"),
        (lambda text: text.replace('"id":"', '"id":"x'), "lacks the finding"),
    ],
)
def test_a_newer_or_damaged_campaign_is_refused(tmp_path, damage, complaint):
    (tmp_path / "saved.json").write_text(damage(FROZEN.read_text("utf-8")), "utf-8")
    with pytest.raises(InputError, match=complaint):
        load_campaign(tmp_path / "saved.json")


def switched_engine(dialect, rule):
    value = next(value for value in rule.values if value != dialect.values[rule.name])
    text = ";".join(value) if isinstance(value, tuple) else value
    return Engine(f"reference:dialect={dialect.name},{rule.name}={text}", dialect)


def can_explain(dialect, rule):
    """A defect is no explanation, and what is not modelled has no answer to explain."""
    switched = [dialect.switched({rule.name: value}) for value in rule.values]
    gaps = (rule_on(probe_question(probe), each).gap for probe in rule.probes for each in switched)
    return not rule.defects and not any(gaps)


def test_fuzzing_names_a_switched_rule():
    dialect = dialect_named("pcre2")
    with switched_engine(dialect, dialect.rules["space-includes-vt"]) as engine:
        campaign = run_campaign(engine, Plan(patterns=500, strategy="mutate"))
    assert [(each.verdict, each.rules) for each in campaign.findings] == [("dialect", ("space-includes-vt",))]


@pytest.mark.parametrize("name", ["pcre2", "oniguruma"])
def test_triage_names_a_sample_of_rules(name):
    """benchmarks/fuzz_rules.py fuzzes them all."""
    dialect = dialect_named(name)
    rules = [rule for _, rule in sorted(dialect.rules.items()) if can_explain(dialect, rule)]
    for rule in random.Random(1).sample(rules, 3):
        with switched_engine(dialect, rule) as engine, Investigator(engine) as investigator:
            only = replace(dialect, rules={rule.name: rule})
            findings = investigator.triage(probe_requests(Target(only, engine.flags, engine.modes)))
        assert {each.rules for each in findings} == {(rule.name,)}
        for each in findings:
            assert each.verdict == (
                "unspecified" if rule_on(each.question, dialect).open_points else "dialect"
            )
