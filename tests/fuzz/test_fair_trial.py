"""An engine that follows no built-in dialect is blamed only for what is proved, and hides nothing."""

import json

import pytest
from regressing_engine import regressing
from support import ROOT, run_regexam

import regexam
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import InputError
from regexam.conformance.files.dialects import load_dialect
from regexam.conformance.oracle import compile_or_rule, rule_on, rule_on_request
from regexam.conformance.questions import Question, is_inconclusive
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.campaign.targets import offered_reach, target_of
from regexam.fuzz.strategies import Target, make_strategy
from regexam.fuzz.triage import rewritings
from regexam.fuzz.triage.investigator import Investigator
from regexam.fuzz.triage.witnesses import witnesses_for
from regexam.reference_engine.dialects import DIALECTS

INFERRED = "format: 2\nextends: re\ninferred: true\n"
NO_LOOKBEHIND = ["'(?<=' in pattern or '(?<!' in pattern", "error"]


def verdict(folder, question, *faults, dialect=INFERRED):
    (folder / "mine.yaml").write_text(dialect)
    spec = regressing(folder / "orders.json", "python", faults=faults)
    with Engine(spec, load_dialect(folder / "mine.yaml")) as engine, Investigator(engine) as investigator:
        return investigator.finding_for(question)


def test_a_witness_proves_an_optimisers_fault_with_no_second_engine():
    with Engine("pcre2-wheel") as engine:
        witness = witnesses_for(engine).find(Question(r".?\R", subject="\r"), None)
        assert engine.ask_one(Question(witness, subject="\r")) == ((0, 1),)
        assert not witnesses_for(engine).find(Question(r".?\R", subject="a"), None)


@pytest.mark.parametrize("dialect", ["pcre2@10.47", "oniguruma@6.9.10", "re"])
def test_rewritings_keep_the_references_answers(dialect):
    dialect, idioms = DIALECTS[dialect], rewritings.Idioms("(?!)", "(?=)")
    same = other = 0
    for request, program in make_strategy("grammar", Target(dialect, frozenset(), ("text",))).batch(
        3, 0, 100
    ):
        request = request._replace(subjects=request.subjects[:4])
        wanted = rule_on_request(request, dialect, 5000)
        for text in rewritings.of_the_parts(program.pattern, idioms) if hasattr(program, "pattern") else ():
            rewritten = request._replace(pattern=text)
            if hasattr(compile_or_rule(rewritten, dialect), "pattern"):
                pairs = zip(wanted, rule_on_request(rewritten, dialect, 5000), strict=True)
                is_same = all(a.answer == b.answer or is_inconclusive(b.answer) for a, b in pairs)
                same, other = same + is_same, other + (not is_same)
    # A splice can cut through quoting or an option's scope, which is why each witness is checked.
    assert same > 30 * other and same > 300


def test_a_rewriting_that_some_rule_tells_apart_is_no_witness():
    with Engine("reference:dialect=pcre2") as engine:
        witnesses = witnesses_for(engine)
        loop, unrolled = (Question(text, subject="ab") for text in ("(|a){0,2}b", "(?:(|a)(?=)){0,}b"))
        assert not witnesses._is_equal_under_every_rule(loop, unrolled)
        assert witnesses._is_equal_under_every_rule(loop, loop._replace(pattern="(?:(|a){0,2})b"))


def test_a_contradiction_is_a_bug_with_its_witness(tmp_path):
    found = verdict(tmp_path, Question("xa?b", subject="xb"), ["'a?b' in pattern and 'a' not in text", None])
    assert (found.verdict, found.pattern) == ("bug", "a?b")
    assert rule_on(found.question._replace(pattern=found.witness), DIALECTS["re"]).answer == found.expected


def test_a_wrong_combination_is_a_bug_on_common_ground_only(tmp_path):
    fault = ["'(?=' in pattern and 'b' in pattern and found and found[1:] and %s", None]
    found = verdict(tmp_path, Question("(?=.)(b)", subject="b"), [fault[0] % "True", None])
    assert (found.verdict, found.witness, "combination" in found.explanation) == ("bug", "", True)
    found = verdict(tmp_path, Question("(?=.)(b)", subject="b\r"), [fault[0] % "'\\r' in text", None])
    assert found.verdict == "unconfirmed"


@pytest.mark.parametrize(
    ("question", "fault", "feature"),
    [
        (Question("x(?<=x)", subject="x"), NO_LOOKBEHIND, "lookbehind"),
        (Question("[b-a]"), ["'[b-a]' in pattern", None], "reversed-range"),
        (Question(r"x\a", subject="x\a"), ["'\\\\a' in pattern", None], "escape-a"),
    ],
)
def test_one_feature_read_otherwise_is_a_difference(tmp_path, question, fault, feature):
    found = verdict(tmp_path, question, fault)
    assert (found.verdict, feature in found.feature) == ("difference", True)


def test_an_engine_that_names_its_dialect_answers_for_a_wrong_match_but_may_lack_things(tmp_path):
    named = "extends: re\n"
    wrong = verdict(tmp_path, Question(r"\a", subject="\a"), ["'\\\\a' in pattern", None], dialect=named)
    lacking = verdict(tmp_path, Question("(?<=x)"), NO_LOOKBEHIND, dialect=named)
    assert (wrong.verdict, lacking.verdict) == ("bug", "difference")


def test_what_is_left_out_still_shows_a_crash_or_a_contradiction(tmp_path):
    dialect = INFERRED + "lacks: [lookbehind]\ndiffers: [escape-a]\n"
    behind, bell = Question("(?<=x)", subject="x"), Question(r"\a", subject="\a")
    assert not verdict(tmp_path, behind, NO_LOOKBEHIND, dialect=dialect)
    assert not verdict(tmp_path, bell, ["'\\\\a' in pattern", None], dialect=dialect)
    assert verdict(tmp_path, behind, [NO_LOOKBEHIND[0], "crash"], dialect=dialect).verdict == "crash"
    inconsistent = ["pattern == '\\\\a'", None]
    assert verdict(tmp_path, bell, inconsistent, dialect=dialect).witness
    (tmp_path / "cases.yaml").write_text(
        "cases:\n- {id: behind, pattern: '(?<=x)', subject: x, expect: ['']}\n"
        '- {id: bell, pattern: \'\\a\', subject: "\\a", expect: ["\\a"]}\n'
        "- {id: plain, pattern: a, subject: a, expect: [a]}\n"
    )
    for faults, status in (([NO_LOOKBEHIND], 0), ([[NO_LOOKBEHIND[0], "crash"]], 1), ([inconsistent], 1)):
        engine = regressing(tmp_path / "orders.json", "python", faults=faults)
        done = run_regexam("check", "cases.yaml", "--engine", engine, "--dialect", "mine.yaml", cwd=tmp_path)
        assert (done.returncode, "left out by the dialect file" in done.stdout) == (status, True)


def test_the_fuzzer_keeps_to_what_is_shared(tmp_path):
    def share_using(dialect):
        with Engine("re", dialect) as engine:
            trials = make_strategy("mix", target_of(engine, Plan(), offered_reach(engine))).batch(0, 20, 400)
        return sum("lookaround" in each.pattern.features for _, each in trials if hasattr(each, "pattern"))

    (tmp_path / "mine.yaml").write_text("extends: re\nlacks: [lookaround]\n")
    assert 4 * share_using(load_dialect(tmp_path / "mine.yaml")) < share_using(DIALECTS["re"])


@pytest.mark.slow
def test_audit_infers_a_dialect_and_keeps_the_users_edits(tmp_path):
    faults = [NO_LOOKBEHIND, ["pattern.startswith('a?') and not text", None]]
    engine = regressing(tmp_path / "orders.json", "python", greeting={"dialect": None}, faults=faults)
    audit = ("audit", "--engine", engine, "--patterns", 300, "--jobs", 1, "--strategy", "enumerate")
    done = run_regexam(*audit, "--json", "all.json", cwd=tmp_path)
    path = tmp_path / "regexam-out/dialect.yaml"
    dialect = load_dialect(path)
    assert (dialect.is_inferred, "lookbehind" in dialect.lacks, "question-mark" in dialect.excluded) == (
        True,
        True,
        False,
    )
    [bug] = [
        each
        for each in json.loads((tmp_path / "all.json").read_text())["findings"]
        if each["pattern"] == "a?"
    ]
    assert (done.returncode, bug["verdict"], f"witness  {bug['witness']}" in done.stdout) == (1, "bug", True)
    for name in ("summary.md", "report.html"):
        assert "gets the wanted answer" in (tmp_path / "regexam-out" / name).read_text(encoding="utf-8")
    path.write_text(text := path.read_text() + "# mine\n")
    assert "as inferred before" in run_regexam(*audit[:3], "--patterns", 1, cwd=tmp_path).stdout
    assert path.read_text() == text


@pytest.mark.slow
def test_no_elementary_feature_is_ever_left_out_as_a_difference(tmp_path):
    spec = regressing(tmp_path / "orders.json", "python", faults=[["'.' in pattern or '[' in pattern", None]])
    found = regexam.identify(spec, extends="re")
    assert "dot" in found.differs
    assert {"character-set", "class", "range"}.isdisjoint(found.differs)
    assert any(each.pattern == "[b]" for each in found.unexplained)


def test_many_failures_fit_one_screen(tmp_path):
    done = run_regexam("check", "--engine", "re", "--dialect", "pcre2", cwd=tmp_path)
    kinds = [line.split()[1] for line in done.stdout.splitlines()[1:13]]
    assert (done.returncode, len(done.stdout.splitlines()) <= 24) == (1, True)
    assert kinds.index("wrong") < kinds.index("rejected") < kinds.index("accepted")


def test_a_dialect_with_few_cases_is_warned_of(tmp_path):
    done = run_regexam("check", "--engine", "oniguruma-wheel:syntax=java", cwd=tmp_path)
    assert "so a pass shows little" in done.stdout


def test_format_2_of_a_dialect_file_stays_readable():
    dialect = load_dialect(ROOT / "tests/frozen/dialect-2.yaml")
    assert (dialect.lacks, dialect.differs) == ({"lookbehind", "back-reference"}, {"escape-h"})
    assert (dialect.is_inferred, dialect.values["calls-are-atomic"]) == (True, True)


def test_an_unknown_feature_is_named(tmp_path):
    (tmp_path / "mine.yaml").write_text("extends: re\nlacks: [lookbehnd]\n")
    with pytest.raises(
        InputError, match=r"mine\.yaml:2: unknown feature 'lookbehnd'; did you mean 'lookbehind'"
    ):
        load_dialect(tmp_path / "mine.yaml")
