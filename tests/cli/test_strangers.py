"""The command line in other people's hands: their locales, their files, their slips."""

import json
import os
import subprocess
import sys

import pytest
from gate_support import CASES, toy
from support import run_regexam

from regexam.cli import COMMANDS
from regexam.conformance.engines.spec import parse_spec
from regexam.reports.text import engine_lines

# Asks for every help in one process, then lists the modules that were loaded.
HELP_FOR_ALL = """
import sys
from contextlib import suppress
from regexam.cli import COMMANDS, main
for words in [[], *([name] for name in COMMANDS)]:
    sys.argv[1:] = [*words, "--help"]
    with suppress(SystemExit):
        main()
print(*sys.modules, file=sys.stderr)
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES)
    return tmp_path


def python(*arguments, cwd, **variables):
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=cwd, env=os.environ | variables, capture_output=True, text=True)


def test_every_help_has_an_example_and_loads_no_engine(tmp_path):
    done = python("-c", HELP_FOR_ALL, cwd=tmp_path)
    pages = done.stdout.split("Usage: ")[1:]
    for name, page in zip(["audit", *COMMANDS], pages, strict=True):
        assert f"regexam {name}" in page.partition("Example")[2]
    heavy = ("regex.", "pcre2.", "onigurumacffi.", "cffi.", "yaml.", "rich.", "jinja2.", "hypothesis.")
    ours = ("conformance.engines.", "reference_engine.dialects.", "fuzz.", "reports.")
    unwanted = (*heavy, *(f"regexam.{each}" for each in ours))
    assert [module for module in done.stderr.split() if f"{module}.".startswith(unwanted)] == []


@pytest.mark.parametrize("asked", ["", "1"])
def test_an_unforeseen_exception_is_neither_green_nor_a_finding(tmp_path, asked):
    broken_install = "import sys; sys.modules['yaml'] = None; from regexam.cli import main; main()"
    done = python("-c", broken_install, "check", cwd=tmp_path, REGEXAM_TRACEBACK=asked)
    assert (done.returncode, "Traceback" in done.stderr) == (70, bool(asked))
    assert "internal error: ModuleNotFoundError" in done.stderr
    assert "REGEXAM_TRACEBACK=1" in done.stderr


def test_arguments_keep_their_accents_in_an_ascii_locale(tmp_path):
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    arguments = ["é+", "日éé", "--engine", "re:name=ü", "--json", "à.json"]
    assert run_regexam("try", *arguments, cwd=tmp_path, env=environment).returncode == 0
    (answer,) = json.loads((tmp_path / "à.json").read_bytes())["answers"]
    assert (answer["engine"], answer["actual"]) == ("ü", [[1, 3]])


def test_python_dash_m_ignores_the_users_modules(tmp_path):
    (tmp_path / "click.py").write_text("raise SystemExit(9)")
    assert python("-m", "regexam", "--help", cwd=tmp_path).returncode == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("chekc", "did you mean 'check'"),
        ("check loop", "cannot read loop"),
        ("report loop", "cannot read loop"),
        ("export cases.yaml --dialect pcre2 -o loop", "cannot write loop"),
        ("check binary", "binary is a binary file"),
        ("check . --json cases.yaml", "cases.yaml would be overwritten"),
        ("fuzz binary --junit binary", "binary would be overwritten"),
    ],
)
def test_a_slip_is_named_and_costs_no_file(folder, arguments, message):
    (folder / "loop").symlink_to("loop")
    (folder / "binary").write_bytes(b"\x7fELF\0\0\xd0\xff")
    done = run_regexam(*arguments.split(), cwd=folder)
    assert (done.returncode, message in done.stderr) == (2, True), done.stderr
    assert (folder / "cases.yaml").read_text() == CASES


def test_adapters_that_greet_alike_do_not_share_a_baseline(folder):
    def check(*specs, update=False):
        options = [*(f"--engine={spec}" for spec in specs), *["--update-baseline"] * update]
        done = run_regexam("check", "cases.yaml", *options, "--baseline=b.yaml", "--json=r.json", cwd=folder)
        return done.returncode, [run["engine"] for run in json.loads((folder / "r.json").read_text())["runs"]]

    wrong, right = toy(folder, "a+=miss"), toy(folder)
    assert check(wrong, right, update=True) == (0, ["toy", "toy#2"])
    assert check(wrong, toy(folder, "a+=miss", "unused=miss")) == (1, ["toy", "toy#2"])
    assert check(right.replace("cmd:", "cmd:name='a b' "), wrong) == (0, ["a b", "toy"])


def test_a_named_command_keeps_its_words():
    spec = parse_spec("cmd:name='a#2' './my adapter' name=b")
    assert (spec.reported_name, spec.target) == ("a#2", "'./my adapter' name=b")
    assert parse_spec(str(spec)) == spec


def test_triage_leaves_alone_the_failures_that_the_baseline_accepts(folder):
    options = ["--engine", toy(folder, "a+=miss"), "--baseline", "known.yaml"]
    run_regexam("check", "cases.yaml", *options[:2], cwd=folder)
    run_regexam("check", "cases.yaml", *options, "--update-baseline", cwd=folder)
    done = run_regexam("triage", *options, cwd=folder)
    assert (done.returncode, "nothing to replay" in done.stdout) == (0, True)


def test_a_merge_that_lacks_a_shard_is_never_green(tmp_path):
    def report(*paths):
        done = run_regexam("report", *paths, "--out", "merged", cwd=tmp_path)
        assert "Of the 3 shards of toy, these results hold only: 1" in done.stdout + done.stderr
        return done.returncode

    def fuzz(shard):
        options = ["--dialect", "re", "--strategy", "enumerate", "--patterns", 110, "--jobs", 1]
        run_regexam(
            "fuzz", "--engine", "re:name=toy", *options, "--shard", shard, "--out=jobs/a", cwd=tmp_path
        )

    fuzz("1/3")
    assert (report("jobs/a"), report("jobs")) == (0, 3)
    fuzz("2/3")
    assert report("jobs/a") == 3


def test_an_engines_traceback_is_shown_as_its_last_lines():
    lines = engine_lines("\n".join(["exited with status 1:", *map(str, range(20))]))
    assert [line[9:] for line in lines] == ["exited with status 1:", "...", *map(str, range(14, 20))]
