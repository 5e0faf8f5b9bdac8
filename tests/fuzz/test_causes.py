"""One cause is one finding, two causes are two, and shrinking never trades one for another."""

import json
import shlex
import subprocess
import sys

import pytest
from installed import require_engine
from regressing_engine import regressing
from support import ROOT

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule
from regexam.conformance.questions import Question
from regexam.fuzz.triage.divergence import compare
from regexam.fuzz.triage.investigator import Investigator
from regexam.fuzz.triage.knowledge import Knowledge
from regexam.reports.text import finding_lines


def faulty(*faults):
    return "cmd:" + shlex.join([sys.executable, str(ROOT / "benchmarks" / "faults.py"), *faults])


def ask(pattern, subject, *flags, start=0):
    return Question(pattern, flags, "text", subject, start)


def findings_of(spec, *questions):
    with Engine(spec) as engine, Investigator(engine) as investigator:
        return investigator.triage([question.as_request() for question in questions])


def losing(tmp_path, *tests):
    """Python's engine, which loses the match wherever one of these holds."""
    return regressing(
        tmp_path / "orders.json", "python", faults=[[f"{each} and found", None] for each in tests]
    )


def test_a_fault_at_a_position_is_one_finding_that_says_so():
    (finding,) = findings_of(
        faulty("match-at-the-end-of-a-block-is-missed"),
        ask("xy", "-" * 15 + "xy"),
        ask(r"(?<=\W)\d+?;", "\u4e00" * 5 + "12;"),
        ask(r"(q)\1", "\xe9" * 15 + " qQ", "caseless"),
        ask("..", "a" * 20, start=15),
    )
    assert (finding.hits, finding.needs) == (4, ("subject:position",))
    assert "wrong 15 bytes into the subject, and right 14 bytes in" in "\n".join(finding_lines(finding))


def test_a_fault_at_every_other_position_is_one_too(tmp_path):
    spec = regressing(tmp_path / "orders.json", "python", faults=[["found and found[0][0] % 2", None]])
    (finding,) = findings_of(spec, ask("x", "-x"), ask(r"(\d)+", "abc12"))
    assert (finding.hits, finding.needs) == (2, ("subject:position",))


def test_a_fault_after_any_failed_attempt_is_not_about_a_position(tmp_path):
    spec = regressing(tmp_path / "orders.json", "python", faults=[["found and found[0][0] > 0", None]])
    (finding,) = findings_of(spec, ask("x", "-----x"))
    assert (finding.extent, len(finding.subject)) == ("", 2)


def test_a_fault_at_a_length_is_one_finding_that_says_so(tmp_path):
    questions = ask("x+", "x" * 30), ask(r"(?=\d)(\w)*?$", "1" * 25), ask("^a|b", "a" + "-" * 40)
    (finding,) = findings_of(losing(tmp_path, "len(text) >= 20"), *questions)
    assert (finding.hits, finding.needs) == (3, ("subject:long",))
    assert "20 characters" in finding.extent


def test_what_only_makes_a_fault_show_does_not_split_it():
    (finding,) = findings_of(
        faulty("caseless-reference-heeds-case"),
        ask(r"(x)\1", "xX", "caseless"),
        ask(r"(?i)(?<n>\xe9+)-\k<n>", "\xe9-\xc9"),
        ask(r"(.)(?i:\g{-1})*$", "bB"),
        ask(r"(a)(?!\1)", "aA", "caseless"),
    )
    assert (finding.hits, finding.needs) == (4, ("back-reference", "flag:caseless"))


@pytest.mark.parametrize(
    ("questions", "needs"),
    [
        ((ask("(?>x+?)y", "xxy"), ask("(x+?){1}+y", "xxy")), ("atomic-group", "lazy-repeat")),
        ((ask("x+?(*THEN)y", "xxy"), ask("x+?(*PRUNE)y", "xxy")), ("lazy-repeat", "verb-prune")),
    ],
)
def test_a_construct_is_no_need_where_a_plainer_one_does_as_well(questions, needs):
    require_engine("pcre2")
    with Engine("pcre2") as engine:
        if not engine.version.startswith("10.42"):
            pytest.skip("these are faults of 10.42's JIT")
    (finding,) = findings_of("pcre2:jit=1", *questions)
    assert (finding.hits, finding.needs) == (2, needs)


def test_faults_in_different_constructs_are_different_findings(tmp_path):
    spec = losing(tmp_path, r"r'\d' in pattern", r"r'\s' in pattern", "'+?' in pattern", "'(?<' in pattern")
    questions = ask(r"x\d+", "x1"), ask(r"(\s|y)", " "), ask("k+?", "k"), ask("(?<=p)q", "pq")
    needs = {finding.needs for finding in findings_of(spec, *questions)}
    assert needs == {("escape-d",), ("escape-s",), ("lazy-repeat",), ("lookbehind",)}


@pytest.mark.parametrize("pattern", ["xa*+", r"xa*+|\B", r"x\ba*+"])
def test_shrinking_does_not_slide_into_the_engines_own_fault(tmp_path, pattern):
    r"""Before Python 3.14, \B does not match the empty string."""
    (finding,) = findings_of(losing(tmp_path, "'a*+' in pattern"), ask(pattern, "x"))
    assert (finding.pattern, finding.needs) == ("a*+", ("possessive-repeat",))


def test_groups_that_are_lost_are_one_finding():
    questions = ask("((x)|y)+", "xy"), ask("((x)?)*", "x"), ask("((?<=(x)))+", "x")
    (finding,) = findings_of(faulty("iteration-clears-inner-capture"), *questions)
    assert (finding.hits, finding.needs) == (3, ("answer:lost-group",))


def test_groups_kept_from_failed_attempts_are_one_finding():
    require_engine("java")
    questions = ask("(a)?+$", "ab"), ask("(?!(a))", "a"), ask("(?>())a|", ""), ask("(?=(a)|)b", "ab")
    (finding,) = findings_of("java", *questions)
    assert (finding.hits, finding.needs) == (4, ("answer:stale-group",))


def test_the_benchmark_counts_rows_under_another_cause(tmp_path):
    rows = [("x+?", "one"), ("x*?x", "one"), ("x{1,3}?", "two"), ("(?<=x)", "three"), ("x", "four")]
    plain = {"flags": [], "mode": "text", "subject": "x", "start": 0}
    lines = (json.dumps({"pattern": pattern, "fixed_by": fix, **plain}) for pattern, fix in rows)
    (tmp_path / "rows.jsonl").write_text("\n".join(lines))
    spec = losing(tmp_path, "pattern.count('?') > pattern.count('(?')", "'(?<' in pattern")
    command = [sys.executable, ROOT / "benchmarks" / "grouping.py", "rows", "rows.jsonl", "--engine", spec]
    table = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    assert table.splitlines()[2:] == [
        "| Rows | 5 |",
        "| Rows in no finding | 1 |",
        "| Findings | 2 |",
        "| Rows under another cause | 1 |",
        "| Fixes | 4 |",
        "| Fixes that lead no finding | 2 |",
        "| Findings led, for each fix | 0.50 |",
    ]


def test_it_is_no_matter_which_letter_an_idle_escape_has():
    require_engine("glibc")
    (finding,) = findings_of("glibc", *(ask(f"\\{letter}", letter, "caseless") for letter in "ady"))
    assert finding.hits == 3


def test_a_cut_down_example_of_a_known_cause_is_shrunk_no_further(tmp_path):
    knowledge, outcomes = Knowledge(), []
    spec = losing(tmp_path, "'+?' in pattern", r"r'\d' in pattern")
    with Engine(spec) as engine, Investigator(engine) as investigator:
        for question in (ask("k+?", "k"), ask("(p|q)z+?$", "qz"), ask(r"y\d", "y1")):
            [[found]] = compare(engine, [(question.as_request(), compile_or_rule(question, engine.dialect))])
            finding, lesson = investigator.investigate(
                found, "", knowledge, investigator.screen(), may_recognise=True
            )
            knowledge.learn(lesson)
            outcomes.append((finding and finding.pattern, lesson.cause))
    first, again, other = outcomes
    assert (first[0], again) == ("a+?", (None, first[1]))
    assert other[0] == r"\d"
