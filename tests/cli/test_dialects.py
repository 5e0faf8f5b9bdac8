import json

from support import ROOT, run_regexam


def test_a_rule_is_listed_with_its_meaning_and_each_dialects_value(tmp_path):
    done = run_regexam(
        "dialects", "pcre1", "pcre2", "--rule", "calls-are-*", "--json", "d.json", cwd=tmp_path
    )
    assert "never re-entered.\n    false: pcre2@10.47\n    true: pcre1" in done.stdout
    assert "space-includes-vt" not in done.stdout
    listed = json.loads((tmp_path / "d.json").read_text())
    assert [dialect["rules"] for dialect in listed["dialects"]] == [
        {"calls-are-atomic": True},
        {"calls-are-atomic": False},
    ]


def test_differences_leave_out_shared_rules(tmp_path):
    listing = run_regexam("dialects", "pcre2@10.42", "pcre2", "--differences", cwd=tmp_path).stdout
    assert "variable-lookbehind" in listing
    assert "calls-are-atomic" not in listing


def test_a_misspelt_rule_gets_a_suggestion(tmp_path):
    done = run_regexam("dialects", "--rule", "calls-are-atomik", cwd=tmp_path)
    assert done.returncode == 2
    assert "did you mean 'calls-are-atomic'" in done.stderr


def test_the_page_of_rules_is_current(tmp_path):
    page = (ROOT / "docs" / "rules.md").read_text()
    assert page == run_regexam("dialects", "--markdown", cwd=tmp_path).stdout, "run `make docs`"


def test_the_json_has_each_bundle_with_its_setting(tmp_path):
    run_regexam("dialects", "pcre2", "perl", "re", "regex", "--json", "d.json", cwd=tmp_path)
    listed = json.loads((tmp_path / "d.json").read_text())
    assert [each["rules"]["escape-syntax"] for each in listed["dialects"]] == ["pcre", "perl", "re", "regex"]
    assert "bounds-syntax" in {rule["name"] for rule in listed["rules"]}
