from contextlib import contextmanager

import pytest
from installed import require_engine
from planted import fragile, planted

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule, rule_on
from regexam.conformance.questions import Question, stored
from regexam.fuzz.triage.divergence import Divergence, Tally, compare
from regexam.fuzz.triage.investigator import Investigator
from regexam.fuzz.triage.knowledge import Knowledge
from regexam.fuzz.triage.opinions import means_the_same
from regexam.fuzz.triage.splicing import Editor, Splice
from regexam.reference_engine.compiler import parse_pattern
from regexam.reference_engine.dialects import dialect_named

PCRE2 = dialect_named("pcre2")


@contextmanager
def investigating(spec, dialect=None, timeout=5):
    with (
        Engine(spec, dialect and dialect_named(dialect), timeout) as engine,
        Investigator(engine) as investigator,
    ):
        yield investigator


def ask(pattern, subject="", *flags, start=0, mode="text"):
    return Question(pattern, flags, mode, subject, start)


def triage(investigator, *questions):
    return investigator.triage([question.as_request() for question in questions])


@pytest.fixture(scope="module")
def faulty():
    faults = (
        "lazy",
        "lookbehind",
        "empty-reference",
        "caseless-reference",
        "reversed-bounds",
        "one-vertical-tab",
    )
    with investigating(planted(*faults)) as investigator:
        yield investigator


@pytest.mark.parametrize(
    "question",
    [
        ask(r"^(?<year>\d{4})-[x-z]{2,5}?(?:q|rs)$", "2024-xyzrs", "multiline"),
        ask(r"(?i)k+?\x{100}", "..K\u0100", start=1),
        ask(r"(\xe9|t)*u", "\xe9tu", "ungreedy", mode="bytes"),
    ],
)
def test_examples_of_one_cause_meet_in_one_form(faulty, question):
    finding = faulty.finding_for(question)
    assert finding.question == ask("a??")
    assert (finding.verdict, finding.expected, finding.actual) == ("bug", ((0, 0),), None)
    assert finding.examples[0].question == question


def test_each_cause_is_one_finding_with_its_hits(faulty):
    findings = triage(
        faulty, ask("x+?y", "xy"), ask("(?<=p)q", "pq"), ask("[0-9]*?", "1"), ask("fine", "fine")
    )
    assert {finding.pattern: finding.hits for finding in findings} == {"a??": 2, "(?<=)": 1}
    assert len({finding.id for finding in findings}) == 2


def test_an_unknown_cause_does_not_slide_into_a_known_one(faulty):
    known, unknown = ask(r"()\1"), ask(r"x(y|z)\1", "xyY", "caseless")
    findings = triage(faulty, known, unknown)
    assert [(finding.pattern, finding.flags) for finding in findings] == [
        (r"()\1", ()),
        (r"(a)\1", ("caseless",)),
    ]


def test_a_rejected_pattern_shrinks_as_text(faulty):
    finding = faulty.finding_for(ask(r"^(foo|b[a-r]{2,1}z)+\d", "subject", "caseless"))
    assert (finding.question, finding.expected) == (ask("a{2,1}"), "error")
    assert finding.rules == ("reversed-bounds-never-match",)


def test_a_defect_that_has_a_rule_is_still_no_dialect():
    with investigating("reference:dialect=pcre2,huge-reference-is-literal=true", "pcre2") as investigator:
        finding = investigator.finding_for(ask(r"\800000000000", "800000000000"))
    assert finding.verdict != "dialect"
    assert finding.rules == ()


def test_a_fault_that_mimics_a_rule_on_one_example_is_not_that_rule(faulty):
    question = ask(r"\s", "\v")
    assert rule_on(question, PCRE2.switched({"space-includes-vt": False})).answer is None
    finding = faulty.finding_for(question)
    assert (finding.verdict, finding.rules) == ("bug", ())


def test_references_follow_their_groups():
    editor = Editor(parse_pattern(r"(a)(?:b)(c)\2(?2)(?(2)d)\g{-1}", PCRE2))
    assert editor.apply(Splice(0, 3)) == r"(?:b)(c)\1(?1)(?(1)d)\g{-1}"
    assert editor.apply(Splice(3, 6, "(", opens_group=True)) == r"(a)(b)(c)\3(?3)(?(3)d)\g{-1}"


def test_a_rule_explains_a_divergence_and_names_its_cause():
    with investigating("reference:dialect=pcre2,space-includes-vt=0", "pcre2") as investigator:
        (finding,) = triage(investigator, ask(r"a\s+b", "a \vb"), ask(r"(x|\S)", "\v"))
    assert (finding.verdict, finding.rule_values, finding.hits) == (
        "dialect",
        {"space-includes-vt": False},
        2,
    )


def test_an_open_point_blames_no_engine():
    require_engine("tre")
    with investigating("tre", "posix-ere") as investigator:
        request = ask(r"x\d", "x1").as_request()
        ((divergence,),) = compare(
            investigator.engine, [(request, compile_or_rule(request, investigator.engine.dialect))]
        )
        finding, lesson = investigator.investigate(divergence, "", Knowledge(), investigator.screen())
    assert (finding.verdict, finding.rules) == ("unspecified", ("digit-escapes",))
    # Nor does it excuse what merely looks like it.
    assert lesson.shape is None


def test_a_bug_names_the_optimisation_that_causes_it():
    with investigating("pcre2-wheel") as investigator:
        finding = investigator.finding_for(ask(r"(?:x|y).+\R", "xbb\r"))
    assert (finding.verdict, finding.pattern, finding.subject) == ("bug", r".?\R", "\r")
    assert finding.cured_by[0] == "turning off auto-possessification"


@pytest.mark.parametrize(
    ("question", "other", "is_same"),
    [
        (ask("a|b", "b"), "posix-ere", True),
        (ask("a|ab", "ab"), "posix-ere", False),
        # No match in both, but in squeak \R is a letter.
        (ask(r"\R", "a", mode="bytes"), "squeak", False),
        (ask("a", "a", "ucp"), "oniguruma", False),
    ],
)
def test_an_opinion_counts_only_where_the_question_means_the_same(question, other, is_same):
    parsed = parse_pattern(question.pattern, PCRE2, question.flags, question.mode)
    divergence = Divergence(question, parsed, rule_on(question, PCRE2).answer, ((9, 9),), ())
    assert means_the_same(divergence, dialect_named(other)) is is_same


def test_an_answer_that_does_not_repeat_is_flaky():
    with investigating(planted("every-other")) as investigator:
        assert investigator.finding_for(ask("a", "a")).verdict == "flaky"


@pytest.mark.parametrize(("fate", "verdict"), [("crash", "crash"), (60, "hang")])
def test_crashes_and_hangs_are_shrunk(fate, verdict):
    with investigating(fragile(fate), timeout=0.2) as investigator:
        finding = investigator.finding_for(ask(r"(one|\btwo)+", "boxes"))
    assert (finding.verdict, stored(finding.actual), finding.question) == (verdict, verdict, ask(r"\b", "x"))


def test_limits_and_unsupported_questions_are_counted_and_are_no_findings():
    tally = Tally()
    with investigating(fragile("crash")) as investigator:
        requests = [ask("a", "a").as_request(), ask(r"\b(x+)*\d", "x" * 40).as_request()]
        assert investigator.triage(requests, tally) == []
    assert tally == Tally(checks=0, unsupported=1, limits=1)
