"""Which cases hold in a dialect: those that list it, and those that it inherits unchanged."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from regexam.conformance.cases.loading import load_corpus
from regexam.conformance.cases.model import Case
from regexam.conformance.files.corpus_cache import Rows, cached_rows
from regexam.conformance.oracle import (
    compile_or_rule,
    excluded_in,
    main_exclusion,
    rule_on_request,
    rule_on_subject,
)
from regexam.reference_engine.dialect import Dialect
from regexam.reference_engine.dialects import ALIASES, DIALECT_NAMES, DIALECTS, builtin_dialect

# A dialect with fewer cases in the corpus is hardly tested by it.
FEW_CASES = 100
_IS_FOR = "is for"


class Applicable(NamedTuple):
    """`left_out` has, by id, why a case of the user, this dialect or an ancestor is not asked."""

    cases: list[Case]
    left_out: dict[str, str]
    # The cases that are left out only for features that the dialect lists, each with those features.
    excluded: list[tuple[Case, frozenset[str]]]


def cases_for(cases: Iterable[Case], dialect: Dialect) -> list[Case]:
    return applicable(cases, dialect).cases


def applicable(cases: Iterable[Case], dialect: Dialect, can_switch_rules: bool = False) -> Applicable:
    """Only the reference `can_switch_rules` to the values that a case asks for."""
    own_names = {dialect.name, *(alias for alias, name in ALIASES.items() if name == dialect.name)}
    ancestors = _ancestors(dialect)
    found = Applicable([], {}, [])
    for case in cases:
        is_own = not case.dialects or not own_names.isdisjoint(case.dialects)
        sources = [] if is_own else _sources(case, ancestors)
        if not (is_own or sources):
            if not case.is_in_corpus:
                found.left_out[case.id] = f"{_IS_FOR} {', '.join(case.dialects)}, not {dialect.name}"
        elif needs_switching(case, dialect) and not (
            can_switch_rules and case.rules.keys() <= dialect.settable.keys()
        ):
            found.left_out[case.id] = f"needs other rule values than {dialect.name} has"
        elif not (is_own or _is_inherited(case, dialect, sources)):
            found.left_out[case.id] = f"{dialect.name} differs from {sources[0].name}"
        elif codes := dialect.excluded and excluded_in(compile_or_rule(case.request, dialect), dialect):
            code = main_exclusion(codes, dialect)
            found.left_out[case.id] = (
                f"{dialect.name} {'lacks' if code in dialect.lacks else 'differs in'} {code}"
            )
            found.excluded.append((case, codes))
        else:
            found.cases.append(case)
    return found


def needs_switching(case: Case, dialect: Dialect) -> bool:
    return not dialect.has(case.rules)


def _ancestors(dialect: Dialect) -> dict[str, Dialect]:
    """By the names that a case may list, nearest first. A bare alias reaches every release."""
    chain = [dialect]
    for member in chain:
        chain += [each for each in (member.parent, *member.kin) if each and each not in chain]
    ancestors = {ancestor.name: ancestor for ancestor in chain[1:]}
    for alias, newest in ALIASES.items():
        if any(member.name.startswith(f"{alias}@") for member in chain):
            ancestors[alias] = DIALECTS[newest]
    return ancestors


def _sources(case: Case, ancestors: dict[str, Dialect]) -> list[Dialect]:
    return [ancestors[name] for name in ancestors if name in case.dialects]


def _is_inherited(case: Case, dialect: Dialect, sources: list[Dialect]) -> bool:
    if case.is_in_corpus and not case.rules and builtin_dialect(dialect.name) is dialect:
        return case.id in _inherited_ids(dialect)
    return any(_answers_alike(case, dialect, source) for source in sources)


@cache
def _inherited_ids(dialect: Dialect) -> frozenset[str]:
    """Of the corpus's cases that switch no rule. This takes longer than to ask an engine them all."""

    def find() -> Rows:
        ancestors = _ancestors(dialect)
        return [
            (case.id,)
            for case in load_corpus()
            if not case.rules
            and any(_answers_alike(case, dialect, each) for each in _sources(case, ancestors))
        ]

    return frozenset(id for (id,) in cached_rows(f"inherited-by-{dialect.name}", find))


def _answers_alike(case: Case, dialect: Dialect, source: Dialect) -> bool:
    if case.rules:
        dialect, source = dialect.switched(case.rules), source.switched(case.rules)
    request = case.request
    consulted: set[str] = set()
    program = compile_or_rule(request, dialect.watching(consulted))
    # Rules are read only while compiling, so with the same values read the programs are the same.
    if all(
        case.mode in each.modes and case.operation in each.operations and each.flags.issuperset(case.flags)
        for each in (dialect, source)
    ) and all(source.values.get(rule) == dialect.values[rule] for rule in consulted):
        return True
    answers = [rule_on_subject(program, subject).answer for subject in request.subjects]
    return answers == [ruling.answer for ruling in rule_on_request(request, source)]


def listed_dialects(cases: Iterable[Case]) -> list[str]:
    listed = {ALIASES.get(name, name) for case in cases for name in case.dialects}
    return [name for name in DIALECT_NAMES if name in listed]


def nothing_applies(asker: str, dialect: str, cases: list[Case], left_out: dict[str, str]) -> str:
    """The message for a selection that leaves an engine, or an export, with no case."""
    reasons = (why for why in left_out.values() if not why.startswith(_IS_FOR))
    why = next(reasons, f"they are for {', '.join(listed_dialects(cases))}")
    return (
        f"none of the selected cases applies to {asker} as {dialect}: {why}; choose other cases or --dialect"
    )
