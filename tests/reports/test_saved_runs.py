"""Saving, loading, merging and comparing runs."""

import json
from datetime import UTC, datetime

import msgspec
import pytest
from report_samples import campaign, check, finding, hostile_run
from support import ROOT

from regexam.conformance.errors import InputError
from regexam.fuzz.findings import Replay
from regexam.reports.changes import compare
from regexam.reports.json_results import results_json
from regexam.reports.merging import load_merged
from regexam.reports.outcome import exit_status
from regexam.reports.publish import publish, save_run, write_reports
from regexam.reports.run import Run
from regexam.reports.saved import load_findings, load_runs, places_under


def saved(out, *runs):
    """Saves them as if one had followed another."""
    for day, run in enumerate(runs, 1):
        run.time = datetime(2026, 1, day, tzinfo=UTC)
        save_run(run, out)
    return out


def ids(run):
    return sorted(
        [each.id for each in run.findings] + [each.id for one in run.checks for each in one.failures]
    )


def test_a_run_comes_back_as_it_was_saved(tmp_path):
    run = hostile_run()
    assert load_runs(saved(tmp_path, run)) == [run]
    (tmp_path / "results.json").write_text(results_json(run).decode(), encoding="utf-16")
    assert load_runs(tmp_path / "results.json") == [run]


def test_a_path_that_is_not_utf8_does_not_cost_the_run(tmp_path):
    run = Run(checks=[check({"a": "fail"})], engine_faults={"cmd:./\udcff": "no ./\udcff"})
    publish(run, tmp_path)
    [loaded] = load_runs(tmp_path)
    assert (loaded.checks, loaded.engine_faults) == (run.checks, {"cmd:./?": "no ./?"})
    assert json.loads(results_json(run))["status"] == 3


@pytest.mark.parametrize("name", ["run-1.json", "results-1.json", "run-2.json"])
def test_the_frozen_samples_are_still_read(name, tmp_path):
    [run] = load_runs(ROOT / "tests" / "frozen" / name)
    assert (run.checks[0].failures[0].pattern, run.checks[0].failures[0].expected) == (r".+\R", ((0, 2),))
    assert run.findings[0].verdict == "bug"
    assert run.findings[0].id in write_reports(run, tmp_path).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"format":2', '"format":3', "has format 3, and this regexam reads format 2"),
        ('"format":2,', "", "is not a saved run"),
        ('"campaigns"', '"other"', "is not a saved run"),
        ('"gaps":[]}', "", "is cut short"),
        ('"gaps":[]', '"gaps":[}', "is damaged"),
        ('"gaps":[]', '"other":' + "[" * 200_000, "is damaged"),
        ('"verdict":"bug"', '"verdict":"odd"', r"\$.campaigns\[0\].findings\[0\].verdict"),
        ('"fail":1', '"fail":0', "do not fit its failures"),
        ('"start":0', '"start":9', "starts outside its subject"),
        ('"flags":[]', '"flags":["odd"]', "unknown flag odd"),
        ('"text","subject":"xa"', '"bytes","subject":"Āa"', "above U\\+00FF"),
        ("[1,1]", "[3,2]", "impossible shard"),
        ('Z"', '"', "no zone"),
    ],
    ids=lambda text: text[:24],
)
def test_a_bad_file_is_refused_with_its_name_and_the_cause(old, new, cause, tmp_path):
    text = msgspec.json.encode(
        Run(checks=[check({"a": "fail"})], campaigns=[campaign(finding("x"))])
    ).decode()
    assert old in text
    (tmp_path / "bad.json").write_text(text.replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=f"bad.json .*{cause}"):
        load_runs(tmp_path / "bad.json")


def test_json_results_that_a_script_has_filtered_are_read(tmp_path):
    document = json.loads(results_json(Run(campaigns=[campaign(finding("x"), finding("y"))])))
    for name, kept in zip("xy", document["findings"], strict=True):
        least = {"format": 1, "stats": document["stats"], "findings": [kept]}
        (tmp_path / name).write_text(json.dumps(least))
    merged = load_merged([tmp_path / "x", tmp_path / "y"])
    assert (ids(merged), merged.campaigns[0].checks) == (["x", "y"], 4000)


def test_a_folder_with_no_run_is_refused(tmp_path):
    with pytest.raises(InputError, match="there is no saved run in"):
        load_findings([tmp_path])


def test_in_one_folder_later_work_replaces_the_same_earlier_work(tmp_path):
    saved(
        tmp_path,
        Run(checks=[check({"old-release": "fail"}, version="10.41")]),
        Run(checks=[check({"a": "fail"}), check({"a": "fail"}, "perl")], campaigns=[campaign(finding("x"))]),
        Run(checks=[check({"b": "fail", "c": "fail"})], campaigns=[campaign(finding("y"), seed=1)]),
        Run(checks=[check({"a": "pass", "c": "fail"})], campaigns=[campaign(finding("z"))]),
    )
    merged = load_merged([tmp_path])
    assert sorted(set(ids(merged))) == ["a", "b", "c", "y", "z"]
    assert [each.engine for each in merged.checks if "a" in ids(Run(checks=[each]))] == ["perl"]
    assert [each.id for each in load_findings([tmp_path])] == ["x", "y", "z"]


def test_a_pass_in_one_folder_does_not_hide_a_failure_in_another(tmp_path):
    linux = saved(tmp_path / "linux", Run(checks=[check({"a": "fail"})]))
    macos = saved(tmp_path / "macos", Run(), Run(checks=[check({"a": "pass"})]))
    copy = saved(tmp_path / "copy", Run(checks=[check({"a": "fail"})]))
    assert ids(load_merged([linux, macos, copy])) == ["a"]


def test_a_clean_campaign_in_one_folder_does_not_hide_a_finding_in_another(tmp_path):
    linux = saved(tmp_path / "linux", Run(campaigns=[campaign(finding("x"))]))
    macos = saved(tmp_path / "macos", Run(), Run(campaigns=[campaign()]))
    copy = saved(tmp_path / "copy", Run(campaigns=[campaign(finding("x"))]))
    merged = load_merged([linux, macos, copy])
    assert (ids(merged), exit_status(merged)) == (["x"], 1)
    assert (merged.findings[0].hits, merged.campaigns[0].patterns) == (1, 100)


def test_a_fault_stands_until_that_engine_is_run_again(tmp_path):
    fault = Run(asked=["cmd:./a"], engine_faults={"cmd:./a": "it did not start"})
    other, again = (Run(asked=[spec], checks=[check({"a": "pass"}, spec)]) for spec in ("perl", "cmd:./a"))
    assert exit_status(load_merged([saved(tmp_path / "1", fault, other)])) == 3
    assert exit_status(load_merged([saved(tmp_path / "2", fault, other, again)])) == 0


def test_shards_add_up_and_a_missing_one_is_named(tmp_path):
    for number in (1, 2, 3):
        shard = campaign(finding("x", first_seen=20 * number), finding(f"own{number}"), shard=(number, 3))
        saved(tmp_path / "jobs" / str(number), Run(campaigns=[shard]))
    whole = load_merged(places_under([tmp_path, tmp_path / "jobs" / "1"]).values())
    assert (whole.campaigns[0].patterns, ids(whole), whole.gaps) == (300, ["own1", "own2", "own3", "x"], [])
    assert (whole.findings[-1].hits, whole.findings[-1].first_seen) == (3, 60)
    part = load_merged([tmp_path / "jobs" / "1", tmp_path / "jobs" / "3"])
    assert part.engine_faults["pcre2"].startswith("Of the 3 shards of pcre2, these results hold only: 1, 3.")


def test_only_a_case_that_was_asked_again_and_passed_is_fixed():
    earlier = Run(
        checks=[
            check(
                dict.fromkeys(("same", "other", "cured", "gave-up", "skipped"), "fail") | {"broke": "pass"}
            ),
            check({"cured": "fail"}, "perl"),
        ]
    )
    now = check(dict.fromkeys(("same", "other", "broke"), "fail") | {"cured": "pass", "gave-up": "limit"})
    now.failures[1].actual = "crash"
    changes = compare(Run(checks=[now]), earlier)
    assert {key[2]: change for key, change in changes.cases.items()} == {
        "same": "unchanged",
        "other": "changed",
        "broke": "new",
    }
    assert [(each.key[0], each.key[2], each.change) for each in changes.gone] == [
        ("pcre2", "cured", "fixed"),
        ("pcre2", "gave-up", "unanswered"),
        ("pcre2", "skipped", "not run"),
        ("perl", "cured", "not run"),
    ]
    assert [failure.standing for failure in now.failures] == ["known", "new", "new"]


def test_a_finding_is_fixed_only_if_it_was_replayed():
    perl = campaign(finding("x", engine="perl"), engine="perl")
    earlier = Run(campaigns=[campaign(finding("x"), finding("y")), perl])
    run = Run(campaigns=[campaign(finding("x", pattern=f"b{earlier.findings[0].pattern}", actual="error"))])
    assert compare(run, earlier).counts() == {
        "new": 0,
        "unchanged": 1,
        "fixed": 0,
        "not seen again": 1,
        "not run": 1,
    }
    assert exit_status(run) == 0
    was = earlier.findings[1]
    run.campaigns[0].replays = [
        Replay(id="y", outcome="fixed", was=was, actual=was.expected, found_in="pcre2")
    ]
    assert [each.change for each in compare(run, earlier).gone] == ["fixed", "not run"]
