import subprocess
import sys

from gate_support import CASES, toy


def run_pytest(folder, *arguments):
    command = [sys.executable, "-m", "pytest", "-p", "no:hypothesispytest", "-rA", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=240)


def test_baseline_entries_are_strict_xfails(tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/other.yaml").write_text("services: {}\n")
    extra = "".join(f"  - {{id: {id}, pattern: {id}, subject: {id}, expect: [{id}]}}\n" for id in "wxyz")
    (tmp_path / "mine/cases.yml").write_text(CASES + extra)
    entries = "{plus: a known fault, group: fixed since, x: {actual: crash}, y: {actual: crash}}"
    (tmp_path / "known.yaml").write_text(f"engines: {{toy: {{cases: {entries}}}}}")
    engine = toy(tmp_path, "a+=miss", "w=miss", "x=miss", "y=limit", "z=unsupported")
    done = run_pytest(tmp_path, "mine", "--regexam-engine", engine, "--regexam-baseline=known.yaml")
    assert "4 failed, 1 passed, 1 skipped, 1 xfailed" in done.stdout
    for text in ("[XPASS(strict)] fixed since", "a known fault", "other answers", "gives none", "pattern  w"):
        assert text in done.stdout


def test_the_corpus_runs_inside_a_repository_with_folders_of_the_same_names(tmp_path):
    for name in ("fuzz", "cases", "reports", "conformance"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "__init__.py").write_text("raise ImportError('the wrong package')")
    done = run_pytest(tmp_path, "--regexam-engine=reference", "--regexam-dialect=glock", "-k", "lookbehind")
    assert done.returncode == 0
    assert "PASSED corpus/pcre/lookbehind.yaml::" in done.stdout
    assert "deselected" in done.stdout


def test_an_engine_that_answers_nothing_is_not_green(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES)
    done = run_pytest(tmp_path, "cases.yaml", "--regexam-engine", toy(tmp_path, "all=unsupported"))
    assert (done.returncode, "answered none" in done.stdout) == (1, True)


def test_a_bad_file_is_a_usage_error(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES.replace("subject", "subjetc"))
    done = run_pytest(tmp_path, "cases.yaml", "--regexam-engine=reference")
    assert (done.returncode, "cases.yaml:3:" in done.stderr) == (4, True)


def test_unused_it_imports_nothing_else(tmp_path):
    (tmp_path / "cases.yaml").write_text(CASES)
    (tmp_path / "test_modules.py").write_text(
        "import sys\n"
        "def test():\n"
        "    assert [name for name in sys.modules if 'regexam.' in name] == ['regexam.pytest_plugin']\n"
    )
    assert "1 passed" in run_pytest(tmp_path).stdout
