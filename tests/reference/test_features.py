"""The table of features is whole, its codes are frozen, and the parsers report them."""

import ast
import re
from pathlib import Path

import pytest
from support import ROOT

from regexam.conformance.cases import load_corpus
from regexam.conformance.cases.applicability import listed_dialects
from regexam.conformance.oracle import compile_or_rule, features_in, rule_on, uses_in
from regexam.conformance.questions import Question, probe_question
from regexam.fuzz.triage.ingredients import ATOMS, CHOICES, CONSTRUCTS
from regexam.reference_engine.dialects import DIALECTS, dialect_named
from regexam.reference_engine.features import FEATURES
from regexam.reference_engine.features.examples import examples_in
from regexam.reports.feature_table import features_markdown

FROZEN = (Path(__file__).parent / "feature_codes.txt").read_text().split()
# By the name of a method, which of its arguments is a code, and of what kind.
REPORTERS = {
    "note": (0, "construct"),
    "begin": (0, "construct"),
    "fail": (0, "error"),
    "expect": (1, "error"),
    "take_until": (1, "error"),
    "leave_open": (0, "open point"),
    "leaving_open": (0, "open point"),
    "give_up": (0, "gap"),
}


def compiled(pattern, dialect="pcre2", flags=()):
    return compile_or_rule(Question(pattern, flags), dialect_named(dialect))


def test_no_code_is_ever_dropped_and_each_is_frozen():
    assert sorted(FEATURES) == FROZEN


def test_codes_are_plain_words_and_refer_to_constructs():
    assert [code for code in FEATURES if not re.fullmatch("[a-z0-9]+(-[a-z0-9]+)*", code)] == []
    general = {code for feature in FEATURES.values() for code in feature.within}
    assert {FEATURES[code].kind for code in general | CONSTRUCTS | CHOICES | ATOMS} == {"construct"}


def test_the_page_is_up_to_date():
    assert (ROOT / "docs" / "features.md").read_text() == features_markdown() + "\n"


def test_every_code_in_the_references_source_is_in_the_table_as_its_kind():
    wrong, count = [], 0
    for path in (ROOT / "reference_engine").rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text())):
            if isinstance(call, ast.Call) and getattr(call.func, "attr", "") in REPORTERS:
                index, kind = REPORTERS[call.func.attr]
                pending = [call.args[index]]
                for node in pending:
                    if isinstance(node, ast.IfExp):
                        pending += (node.body, node.orelse)
                    elif isinstance(node, ast.Constant):
                        count += 1
                        if node.value not in FEATURES or FEATURES[node.value].kind != kind:
                            wrong.append(f"{path.name}:{node.lineno} {node.value}")
    assert count > 300
    assert wrong == []


def test_every_construct_has_examples():
    assert [code for code, each in FEATURES.items() if each.kind == "construct" and not each.examples] == []


def test_every_example_shows_its_feature_in_some_dialect():
    idle = []
    for code, feature in FEATURES.items():
        unseen = set(feature.examples)
        for dialect in DIALECTS.values():
            if feature.kind == "open point":
                unseen = {
                    each for each in unseen if code not in rule_on(probe_question(each), dialect).open_points
                }
            elif unseen:
                unseen -= set(examples_in(dialect, code))
        idle += [f"{code}: {each.pattern!r}" for each in unseen]
    assert not idle, "\n".join(idle)


def test_every_case_maps_to_features_that_have_examples_in_its_dialect():
    used = {}
    for case in load_corpus():
        for name in listed_dialects([case]) if not case.rules else ():
            program = compile_or_rule(case.request, DIALECTS[name])
            uses = uses_in(program)
            assert uses, case.id
            assert all(0 <= start <= end <= len(case.pattern) for _, (start, end) in uses), case.id
            kinds = {FEATURES[use.code].kind for use in uses}
            if "error" not in kinds and "gap" not in kinds:
                used |= {(name, use.code): case.id for use in uses if FEATURES[use.code].kind == "construct"}
    lacking = [f"{key}: {id}" for key, id in used.items() if not examples_in(DIALECTS[key[0]], key[1])]
    assert not lacking, "\n".join(lacking)


@pytest.mark.parametrize(
    ("dialect", "pattern", "present", "absent"),
    [
        ("pcre2", r"(?<!a)\K", "lookaround lookbehind negative-lookbehind escape-k keep", "lookahead"),
        ("pcre2", r"[\b]", "class-escape-b escape-in-class", "escape-b word-boundary"),
        ("pcre2", r"[\H]", "escape-h escape-upper-h negated-type-in-class", "escape"),
        ("pcre2", r"\Q{\E", "quoting quoted-literal", "literal-open-brace unclosed-quote"),
        ("pcre2", "a{,2}+", "bound-without-minimum possessive-repeat possessive-bound", "literal-open-brace"),
        ("pcre2@10.42", "a{,2}", "literal-open-brace literal-close-brace", "bound"),
        ("pcre2", r"\12", "octal short-octal-without-zero", "back-reference"),
        ("pcre2", r"(a)\g<1>", "call angled-g-call", "back-reference recursion forward-call"),
        ("regex", r"(a)\g<1>", "back-reference angled-g-reference", "call"),
        ("pcre2", r"(?:(a)\1)?", "back-reference", "reference-to-optional-group"),
        ("pcre2", r"(?:(a)|b)\1", "reference-to-optional-group", "forward-reference"),
        ("pcre2", "(?<=a|b)", "lookbehind", "varying-lookbehind"),
        ("pcre2", "(?<=a|bc)", "varying-lookbehind", "varying-lookbehind-branch"),
        ("perl", "(?<=a|bc)", "varying-lookbehind", "varying-lookbehind-branch"),
        ("pcre2", r"\p{Greek}", "script-property", "loose-property keyed-property"),
        ("pcre2", r"\p{sc:greek}", "keyed-script colon-property loose-property", "script-property"),
        ("pcre2", "[a&&b]", "double-ampersand-in-class", "class-intersection"),
        ("oniguruma", "[a&&b]", "class-intersection", "double-ampersand-in-class"),
        ("oniguruma", "[a-c]", "range", "hyphen-inside-class"),
        ("oniguruma", "a{2}+", "repeat-of-repeat", "possessive-repeat"),
        ("posix-bre", r"\(a\)\1$", "capture-group back-reference dollar", "literal-operator"),
        ("posix-bre", "a$b", "literal-operator", "dollar"),
    ],
)
def test_a_pattern_says_what_it_uses(dialect, pattern, present, absent):
    found = features_in(compiled(pattern, dialect))
    assert set(present.split()) - found == set()
    assert set(absent.split()) & found == set()


def test_each_use_has_its_own_text():
    text = r"(?<n>\x{41}){2,}?"
    spelt = {code: text[start:end] for code, (start, end) in uses_in(compiled(text))}
    wanted = {"named-group": "(?<n>", "braced-hex": r"\x{41}", "open-bound": "{2,}", "lazy-repeat": "{2,}?"}
    assert wanted.items() <= spelt.items()


def test_an_error_has_a_code_and_what_came_before_it():
    rejection = compiled(r"(?<=a\j)$").answer.rejection
    assert rejection.code == "unknown-escape"
    assert rejection.features >= {"lookbehind", "escape-j", "unknown-escape"}
    assert "dollar" not in rejection.features
