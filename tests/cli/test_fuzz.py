import gzip
import json

import pytest
from gate_support import CASES
from planted import fragile, planted
from support import run_regexam

from regexam.conformance.errors import InputError
from regexam.fuzz.pattern_files import load_patterns, read_pattern_list

QUICK = ("--strategy", "mutate", "--jobs", 1)
KEYS = {
    "id",
    "engine",
    "verdict",
    "rules",
    "hits",
    "pattern",
    "flags",
    "mode",
    "subject",
    "start",
    "expected",
    "actual",
}


def test_a_finding_is_red_until_the_baseline_lists_it(tmp_path):
    (tmp_path / "mine.txt").write_bytes("x+?y\r\nplain\r\n".encode("utf-16"))
    fuzz = ("fuzz", "mine.txt", "--engine", planted("lazy"), "--patterns", 2, *QUICK)
    red = run_regexam(*fuzz, "--json", "found.json", cwd=tmp_path)
    assert red.returncode == 1, red.stderr
    found = json.loads((tmp_path / "found.json").read_bytes())
    (finding,) = found["findings"]
    assert (found["format"], found["stats"]["patterns"]) == (1, 2)
    assert finding.keys() >= KEYS and finding["examples"][0]["pattern"] == "x+?y"
    assert f"BUG {finding['id']}" in red.stdout and "pattern  a??" in red.stdout
    assert f"found {finding['id']}" in red.stderr and "checks/s" in red.stderr

    (tmp_path / "mine.txt").write_text("([0-9]{2,}?)\n")
    assert run_regexam(*fuzz, "--baseline", "known.yaml", "--update-baseline", cwd=tmp_path).returncode == 0
    assert finding["id"] in (tmp_path / "known.yaml").read_text()
    assert (tmp_path / "regexam-out" / "report.html").exists()


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_pattern_list_is_read_as_typed(tmp_path, line_end):
    (tmp_path / "list.txt").write_bytes(line_end.join([" a ", "", "#b", ""]).encode())
    assert read_pattern_list(tmp_path / "list.txt") == [" a ", "#b"]


@pytest.mark.parametrize("name", ["found", "found.txt", "found.json.gz"])
def test_results_under_any_name_are_not_taken_for_patterns(tmp_path, name):
    data = json.dumps({"findings": [], "format": 1}, indent=1).encode()
    (tmp_path / name).write_bytes(gzip.compress(data) if name.endswith(".gz") else data)
    with pytest.raises(InputError, match="regexam triage"):
        load_patterns([tmp_path / name])


def test_a_compressed_case_file_is_not_taken_for_patterns(tmp_path):
    (tmp_path / "mine.yaml.gz").write_bytes(gzip.compress(CASES.encode()))
    assert [each.pattern for each in load_patterns([tmp_path / "mine.yaml.gz"])] == ["a+", "(b)|(c)", "("]


def test_patterns_that_the_strategy_does_not_ask_are_not_passed_over_in_silence(tmp_path):
    (tmp_path / "mine.txt").write_text("a+?\n")
    arguments = ("mine.txt", "--engine", "reference", "--strategy", "enumerate", "--patterns", 1, "-j1")
    done = run_regexam("fuzz", *arguments, "--json", "found.json", cwd=tmp_path)
    (gap,) = json.loads((tmp_path / "found.json").read_bytes())["gaps"]
    assert "enumerate" in gap and gap in done.stdout


def test_an_engine_that_answers_nothing_is_never_green(tmp_path):
    result = run_regexam("fuzz", "--engine", fragile(0), "--time", 0.1, *QUICK, cwd=tmp_path)
    assert result.returncode == 3
    assert "answered none" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["--shard", "3/2"], "K/N"),
        (["--time", "nan"], "above 0"),
        (["--resume"], "no campaign to resume"),
        (["--strategy", "gramar"], "'gramar' is not one of 'mix', 'grammar'"),
        (["missing.txt"], "no such file"),
        (["found.json"], "regexam triage"),
    ],
)
def test_bad_usage_names_its_cause_and_saves_nothing(tmp_path, arguments, complaint):
    result = run_regexam("fuzz", "--engine", fragile(0), *arguments, cwd=tmp_path)
    assert (result.returncode, list(tmp_path.iterdir())) == (2, [])
    assert complaint in result.stderr
