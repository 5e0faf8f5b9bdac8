"""Asks an engine what shrinking cannot show, since these questions are no smaller than the example."""

from collections.abc import Iterator

from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import compile_or_rule, rule_on_request
from regexam.conformance.questions import NoResult, Question, Subject
from regexam.fuzz.triage import rewritings
from regexam.fuzz.triage.causes import same_matches
from regexam.fuzz.triage.divergence import BUDGET, Divergence, compare
from regexam.fuzz.triage.ingredients import ingredients, telling
from regexam.fuzz.triage.question_edits import whole_match, width

_AS_SYNTAX = {
    "anchored": r"\G(?:{})",
    "endanchored": r"(?:{})\z",
    **dict.fromkeys(("notempty", "notempty_atstart"), r"(?:{})(?!\G)"),
}
# In the place of a possessive repeat or of another verb, these are needed as much as that was.
_PLAINER = frozenset({"atomic-group", "verb-prune"})
# An attempt at the very start, or just after it, is a special case in most engines.
_LEADS = range(2, 19)
_LEADS_SHOWN = 3


def indispensable(shrunk: Divergence, engine: Engine) -> frozenset[str]:
    """Its ingredients, less any that a plainer pattern does without, with the same wanted and wrong match."""
    words = ingredients(shrunk)
    if shrunk.symptom != "answer" or len(telling(words)) < 2:
        return words
    trials = [(each.as_request(), compile_or_rule(each, engine.dialect)) for each in _equivalents(shrunk)]
    for (other,) in engine.hastily(lambda: compare(engine, trials)):
        if same_matches(shrunk, other):
            theirs = ingredients(other)
            words = (words | theirs & _PLAINER) - (telling(words) - theirs - _PLAINER)
    return words


def _equivalents(shrunk: Divergence) -> Iterator[Question]:
    question = shrunk.question
    for flag in filter(_AS_SYNTAX.__contains__, question.flags):
        flags = tuple(other for other in question.flags if other != flag)
        yield question._replace(pattern=_AS_SYNTAX[flag].format(question.pattern), flags=flags)
    for verb in ("(*THEN", "(*SKIP"):
        if verb in question.pattern:
            yield question._replace(pattern=question.pattern.replace(verb, "(*PRUNE"))
    for pattern in rewritings.of_the_repeats(shrunk.parsed) if shrunk.parsed else ():
        yield question._replace(pattern=pattern)


def position(shrunk: Divergence, engine: Engine) -> str:
    """If the same match is found or not according to how far into the subject it is, says where."""
    question = shrunk.question
    at, _ = whole_match(shrunk.expected) or whole_match(shrunk.actual) or (0, 0)
    if shrunk.symptom != "answer" or not at:
        return ""
    size = width(question.subject[:at], question.mode)
    leads = sorted(lead for lead in {*_LEADS, at - 1, at, size - 1, size} if lead >= _LEADS.start)
    for filler in "b-":
        is_right = dict(_moved(shrunk, at, filler, leads, engine))
        right, wrong = ([lead for lead in is_right if is_right[lead] is side] for side in (True, False))
        if right and wrong and right[0] < wrong[-1]:
            before = max(lead for lead in right if lead < wrong[-1])
            some = ", ".join(map(str, [lead for lead in wrong if lead > right[0]][:_LEADS_SHOWN]))
            return (
                f"a position: the match is wrong {some} bytes into the subject, and right {before} bytes in"
            )
        if wrong:
            break
    return ""


def _moved(
    shrunk: Divergence, at: int, filler: str, leads: list[int], engine: Engine
) -> Iterator[tuple[int, bool]]:
    """For each length of filler that only moves the wanted match, whether the engine is right."""
    text, start = shrunk.question.subject, shrunk.question.start
    match = whole_match(shrunk.expected)
    subjects = (Subject(filler * lead + text[at:], start and max(start + lead - at, 0)) for lead in leads)
    request = shrunk.question.as_request()._replace(subjects=tuple(subjects))
    (answers,) = engine.hastily(lambda: engine.ask([request], one_fault_a_pattern=True))
    for lead, (wanted, open_points), actual in zip(
        leads, rule_on_request(request, engine.dialect, BUDGET), answers, strict=True
    ):
        is_moved = whole_match(wanted) == (match and (lead, match[1] + lead - at))
        if is_moved and not (open_points or isinstance(wanted, NoResult) or isinstance(actual, NoResult)):
            yield lead, actual == wanted


def length(shrunk: Divergence, needs: tuple[str, ...]) -> str:
    """If the fault needs more of something than a small example has, says what."""
    subject, size = shrunk.question.subject, width(shrunk.question.subject, shrunk.question.mode)
    return {
        "bound-above-8": "a count: no example was found with lower counts",
        "many-groups": "a number of groups: no example was found with fewer",
        "subject:long": f"a length: the shortest subject has {len(subject)} characters, {size} bytes",
    }.get(" ".join(needs), "")
