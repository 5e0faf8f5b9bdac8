"""The corpus fails engines that are wrong in the plainest ways, and does so clause by clause."""

import re
from collections import defaultdict
from functools import cache
from itertools import islice, product

import pytest

from regexam.conformance.cases import load_corpus
from regexam.conformance.cases.applicability import listed_dialects
from regexam.conformance.cases.model import Case, Check
from regexam.conformance.clauses import load_clauses
from regexam.conformance.oracle import rule_on_request
from regexam.conformance.questions import Subject, is_inconclusive
from regexam.reference_engine import tree
from regexam.reference_engine.compiler import parse_pattern
from regexam.reference_engine.dialects import DIALECTS
from regexam.reference_engine.flags import FLAGS

ASCII = tuple(Subject(chr(code)) for code in range(128))


def dialects_of(case):
    return [DIALECTS[name].switched(case.rules) for name in listed_dialects([case])]


def is_rejection(case):
    return case.checks[0].expect == "error"


def has_a_match(case):
    return any(isinstance(check.expect, tuple) for check in case.checks)


def closed_checks(case, dialect):
    """The numbers of the checks that the reference answers with no open point to excuse another answer."""
    rulings = enumerate(rule_on_request(case.request, dialect))
    return [n for n, ruling in rulings if not (ruling.open_points or is_inconclusive(ruling.answer))]


@cache
def binding():
    """By id, each case that is not open everywhere, with a dialect in which it is not."""
    found = {}
    for case in load_corpus():
        for dialect in reversed(dialects_of(case)):
            if numbers := closed_checks(case, dialect):
                found[case.id] = (case, dialect, numbers)
                break
    return found


@cache
def binding_by_clause():
    found = defaultdict(list)
    for entry in binding().values():
        for clause in entry[0].clauses:
            found[clause].append(entry)
    return dict(found)


def rewriting(edit):
    """A misreading of the pattern. `edit(node, text)` is a span and what replaces it, or None."""

    def misread(case, dialect):
        if is_rejection(case):
            return case.request
        root = parse_pattern(case.pattern, dialect, case.flags, case.mode).root
        edits = sorted(filter(None, (edit(node, case.pattern) for node in tree.walk(root))))
        pieces, done = [], 0
        for (start, end), text in edits:
            if start >= done and start < end:
                pieces += [case.pattern[done:start], text]
                done = end
        return case.request._replace(pattern="".join(pieces) + case.pattern[done:])

    return misread


def dropping(*kinds):
    return rewriting(lambda node, _: (node.span, "") if isinstance(node, kinds) else None)


def only_grouping(kind):
    def edit(node, text):
        if isinstance(node, kind) and text.startswith(("(?>", "(*"), node.span[0]):
            return (node.span[0], node.body.span[0]), "(?:"
        return None

    return rewriting(edit)


def without_suffix(greed, suffix):
    def edit(node, text):
        if isinstance(node, tree.Repeat) and node.greed is greed:
            end = node.span[1]
            if text[end - 1] == suffix and end - node.body.span[1] > 1:
                return (end - 1, end), ""
        return None

    return rewriting(edit)


def without_text(regex, replacement=""):
    return lambda case, _: case.request._replace(pattern=re.sub(regex, replacement, case.pattern))


def without_flag(flag):
    return lambda case, _: case.request._replace(flags=tuple(each for each in case.flags if each != flag))


def from_the_beginning(case, _):
    return case.request._replace(subjects=tuple(Subject(subject.text) for subject in case.request.subjects))


# Each gives the request that the reference must be asked, to answer as an engine with that fault would.
FAULTS = {
    "anchors": dropping(tree.Anchor),
    "atomic groups": only_grouping(tree.Atomic),
    "back references": dropping(tree.Backreference),
    "calls": dropping(tree.Call),
    "inline options": without_text(
        r"\(\?(?![RC]\))[-^a-zA-Z]+(?:\)|(:))", lambda found: "(?:" if found[1] else ""
    ),
    "keep": dropping(tree.Keep),
    "laziness": without_suffix(tree.Greed.LAZY, "?"),
    "lookarounds": dropping(tree.Look),
    "possessiveness": without_suffix(tree.Greed.POSSESSIVE, "+"),
    "scans": dropping(tree.ScanSubstring),
    "script runs": only_grouping(tree.Filter),
    "start offsets": from_the_beginning,
    "verbs, callouts and settings": without_text(r"\(\*[A-Z:][^)]*\)"),
    "word boundaries": dropping(tree.WordBoundary),
    **{f"the flag {flag}": without_flag(flag) for flag in FLAGS},
}


# Clauses that no case can tell from an engine with the fault, though they do fail the opposite choice.
SAYS_IT_HAS_NO_EFFECT = {
    "atomic groups": {"gregex/atomic-grouping.not-capturing", "squeak/once-only.not-capturing"},
    "calls": {"oniguruma-later/groups.unused-recursion", "ruby/differences.unused-recursion"},
    "laziness": {"oniguruma-later/other-syntaxes.exact-is-lazy", "oniguruma-later/repeats.equal-bounds-lazy"},
    "lookarounds": {
        "gregex/assertions.lookahead-not-behind",
        "gregex/assertions.not-capturing",
        "squeak/assertions.lookahead-not-behind",
        "squeak/assertions.not-capturing",
    },
    "script runs": {"pcre2/script-runs.accept"},
    "the flag caseless": {"gregex/unicode-properties.caseless-has-no-effect"},
    "the flag dollar_endonly": {
        "gregex/circumflex-and-dollar.endonly-spares-escape",
        "squeak/circumflex-and-dollar.endonly-spares-escape",
    },
    "the flag multiline": {
        "gregex/circumflex-and-dollar.escapes-in-both-modes",
        "gregex/circumflex-and-dollar.subject-start-always-anchors",
        "gregex/simple-assertions.anchors-ignore-multiline",
        "squeak/backslash.anchors-ignore-multiline",
        "squeak/circumflex-and-dollar.escapes-in-both-modes",
        "squeak/circumflex-and-dollar.subject-start-always-anchors",
    },
    "the flag newline_crlf": {"gregex/full-stop.crlf-takes-two-dots"},
}
# Clauses whose cases use the construct on the way to another point.
IS_ABOUT_SOMETHING_ELSE = {
    "anchors": {
        "glock/quantifiers.single-byte",
        "gregex/conditionals.bare-name",
        "gregex/conditionals.digit-name",
        "gregex/conditionals.latest-call",
        "gregex/conditionals.other-conditions",
        "gregex/conditionals.quote-name",
        "gregex/conditionals.recursion-name",
        "gregex/conditionals.recursion-number",
        "gregex/unicode-properties.extended-sequence-is-atomic",
        "oniguruma-later/callouts.tags",
        "oniguruma-later/repeats.bound-limit",
        "pcre2/newlines.last-wins",
        "perl/quantifiers.skipped-group",
        "squeak/conditionals.other-conditions",
        "squeak/perl-differences.unset-after-backtrack",
        "squeak/perl-differences.white-space",
    },
    "atomic groups": {
        "gregex/recursion.captures-example",
        "gregex/recursion.group-example",
        "gregex/recursion.parentheses-example",
        # Its atomic group changes only how long the search takes.
        "gregex/recursion.unbalanced-example",
    },
    "possessiveness": {"gregex/recursion.condition-example"},
    "start offsets": {"oniguruma-later/lookbehind.lookbehind-width-limit"},
    # Only the length of a verb's name is not open.
    "verbs, callouts and settings": {"perl/groups.verbs"},
    "word boundaries": {"squeak/backslash.no-assertions-in-class"},
}
# Clauses that expect no match of any engine, each with the reason.
EXPECTS_NO_MATCH = {
    "gregex/recursion.no-perl-code": "it says that the construct does not exist",
    "oniguruma-later/code-points.no-braced-u": "it says that the construct does not exist",
    "oniguruma/missing-features.no-code-pattern": "it says that the construct does not exist",
    "ruby/differences.no-callouts": "it says that the construct does not exist",
    "ruby/differences.no-oniguruma-options": "it says that the construct does not exist",
    "squeak/perl-differences.no-code": "it says that the construct does not exist",
    "squeak/introduction.compile-error": "it is about rejection itself",
    "oniguruma-later/callouts.skip": "its matches are open",
    "oniguruma/extended-groups.callout-name-characters": "the one name with an underscore is open",
    "posix/collating.name": "its matches are open",
}


def notices(fault, case, dialect, numbers):
    """Whether the case fails an engine with the fault, or None if it has nothing that the fault touches."""
    request = FAULTS[fault](case, dialect)
    if request == case.request:
        return None
    rulings = rule_on_request(request, dialect)
    return not all(case.checks[n].accepts(rulings[n].answer) for n in numbers)


def is_blind_to(fault, entries):
    """Whether every search among the cases uses what the fault touches, and no case fails for it."""
    searches = [entry for entry in entries if not is_rejection(entry[0])]
    return (
        bool(searches)
        and all(notices(fault, *entry) is False for entry in searches)
        and not any(notices(fault, *entry) for entry in entries)
    )


def short_subjects(case):
    """Each ASCII character, and the shortest texts over the case's own letters, digits and spaces."""
    seen = case.pattern + "".join(check.subject.text for check in case.checks)
    alphabet = list(dict.fromkeys(each for each in seen if each.isalnum() or each.isspace()))
    texts = ("".join(letters) for length in range(6) for letters in product(alphabet, repeat=length))
    return (*ASCII, *map(Subject, islice(texts, 500)))


def lacks_an_easy_match(case, dialect):
    if is_rejection(case) or any(check.expect or check.details.partial for check in case.checks):
        return False
    rulings = rule_on_request(case.request._replace(subjects=short_subjects(case)), dialect)
    return any(isinstance(ruling.answer, tuple) for ruling in rulings)


def lacks_a_non_member(case, dialect):
    """Whether the pattern is one set that leaves something out, and any character would pass in its place."""
    if is_rejection(case):
        return False
    nodes = tree.walk(parse_pattern(case.pattern, dialect, case.flags, case.mode).root)
    leaves = [node for node in nodes if not node.children() and not isinstance(node, tree.Empty)]
    if len(leaves) != 1 or not isinstance(leaves[0], tree.OneOf):
        return False
    start, end = leaves[0].span
    if case.pattern[start] not in "[\\":
        return False
    any_character = "." if dialect.family == "posix" else r"[\s\S]"
    widened = case.request._replace(pattern=case.pattern[:start] + any_character + case.pattern[end:])
    rulings = rule_on_request(widened, dialect)
    return all(check.accepts(ruling.answer) for check, ruling in zip(case.checks, rulings, strict=True)) and (
        rule_on_request(case.request._replace(subjects=ASCII), dialect)
        != rule_on_request(widened._replace(subjects=ASCII), dialect)
    )


def test_every_testable_clause_has_a_case_that_is_not_open():
    testable = {id for id, clause in load_clauses().items() if not clause.untestable}
    assert testable - binding_by_clause().keys() == set()


def test_no_untestable_clause_has_such_a_case():
    assert [id for id in binding_by_clause() if load_clauses()[id].untestable] == []


def test_every_clause_fails_an_engine_that_only_rejects_or_finds_nothing():
    clauses = binding_by_clause()
    found = {id for id in clauses if not any(has_a_match(case) for case, _, _ in clauses[id])}
    assert found == EXPECTS_NO_MATCH.keys()


def test_a_case_expects_a_match_where_a_short_subject_has_one():
    assert [case.id for case, dialect, _ in binding().values() if lacks_an_easy_match(case, dialect)] == []


def test_a_case_of_one_set_shows_what_the_set_leaves_out():
    assert [case.id for case, dialect, _ in binding().values() if lacks_a_non_member(case, dialect)] == []


@pytest.mark.parametrize("fault", FAULTS)
def test_every_clause_fails_an_engine_that_ignores(fault):
    blind = {id for id, entries in binding_by_clause().items() if is_blind_to(fault, entries)}
    assert blind == SAYS_IT_HAS_NO_EFFECT.get(fault, set()) | IS_ABOUT_SOMETHING_ELSE.get(fault, set())


@pytest.mark.parametrize("fault", FAULTS)
def test_some_case_fails_an_engine_that_ignores(fault):
    assert any(notices(fault, *entry) for entry in binding().values())


def planted(pattern, subject, expect):
    case = Case(id="planted", pattern=pattern, checks=(Check(Subject(subject), expect),))
    return case, DIALECTS["pcre2@10.47"], [0]


def test_a_weak_case_is_told_from_a_strong_one():
    weak, strong = planted("(?>a+)b", "aab", ("aab",)), planted("(?>a+)a", "aa", None)
    assert is_blind_to("atomic groups", [weak])
    assert not is_blind_to("atomic groups", [weak, strong])
    assert lacks_an_easy_match(*planted("(?>a+)b", "aa", None)[:2])
    assert not lacks_an_easy_match(*strong[:2])
    assert lacks_a_non_member(*planted(r"\d", "1", ("1",))[:2])
    assert not lacks_a_non_member(*planted(r"\d", "a1", ("1",))[:2])
