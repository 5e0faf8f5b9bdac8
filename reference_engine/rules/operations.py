"""Rules on the operations beyond a search. A family takes those that it needs."""

from dataclasses import replace

from regexam.reference_engine.flags import Operation
from regexam.reference_engine.rule import Probe, Rule, RuleValue, choice, switch


def _all(pattern: str, subject: str, flags: str = "") -> Probe:
    return Probe(pattern, subject, flags, operation="all")


def _by_name(pattern: str, subject: str, operation: Operation) -> tuple[Probe, ...]:
    """The groups share the name n. Some syntaxes need a flag for that, and others have none."""
    return tuple(Probe(lead + pattern, subject, operation=operation) for lead in ("", "(?J)"))


_RULES = {
    rule.name: rule
    for rule in (
        choice(
            "after-empty-match",
            ("search-again", "retry-then-step", "step"),
            "What a global search does after an empty match: search on with no empty match allowed "
            "at that place; try that place alone for a longer match, then step a character; or just step.",
            _all("|a", "a"),
            _all(r"\G", "ab"),
        ),
        switch(
            "step-over-crlf",
            True,
            "Where CR LF is a newline, a global search steps over both after an empty match.",
            _all("(*CRLF)", "\r\n"),
        ),
        switch(
            "step-is-a-code-unit",
            False,
            "After an empty match, a global search steps one UTF-16 unit, even into a surrogate pair.",
            _all("a*", "\U0001f600"),
        ),
        switch(
            "search-start-stays-after-step",
            False,
            r"When a global search steps after an empty match, \G stays at the end of that match.",
            _all(r"\G", "ab"),
        ),
        switch(
            "steps-only-where-search-began",
            False,
            "A global search moves on from an empty match only if its search began there, so it finds any "
            "other empty match twice.",
            _all("$", "a"),
            _all(r"\b", "-a-"),
        ),
        switch(
            "repeated-match-is-dropped",
            False,
            "A global search that finds the same match twice running reports it once.",
            _all("$", "a"),
        ),
        switch(
            "touching-empty-match-is-dropped",
            False,
            "A global search leaves out an empty match that lies where the last match ended.",
            _all("a*", "ab"),
        ),
        choice(
            "shared-name-fetches",
            ("first-set", "last-set", "first"),
            "Which of the groups that share a name is fetched by it: the first that is set, the last "
            "that is set, or the first even if it is unset.",
            *_by_name("(?<n>a)?(?<n>b)(?<n>c)", "bc", "groups"),
        ),
        switch(
            "name-table-has-first-group-only",
            False,
            "Of the groups that share a name, the table of names lists only the first.",
            *_by_name("(?<n>a)(?<n>b)", "ab", "names"),
        ),
        switch(
            "failure-has-mark",
            True,
            "A search that fails hands back the last mark that it met.",
            Probe("(*NO_START_OPT)a(*MARK:m)b", "ac", operation="mark"),
        ),
        switch(
            "partial-match-tells-its-start",
            True,
            "A partial match starts where its attempt did. Otherwise the engine tells only that there is "
            "one, and it is taken to start where the search did.",
            Probe("bc", "ab", operation="partial"),
        ),
    )
}


def _rules(**defaults: RuleValue) -> tuple[Rule, ...]:
    """A keyword names a rule, with underscores, and gives the family's default for it."""
    chosen = []
    for word, default in defaults.items():
        rule = _RULES[word.replace("_", "-")]
        chosen.append(replace(rule, values=(default, *(each for each in rule.values if each != default))))
    return tuple(chosen)


PCRE_RULES = tuple(_RULES.values())
ONIGURUMA_RULES = _rules(steps_only_where_search_began=True, shared_name_fetches="last-set")
JAVA_RULES = _rules(step_is_a_code_unit=True, search_start_stays_after_step=True)
RE2_RULES = _rules(
    touching_empty_match_is_dropped=True, shared_name_fetches="first", name_table_has_first_group_only=True
)
