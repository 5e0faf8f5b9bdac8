"""Chooses cases by id, clause and document."""

from collections.abc import Callable, Iterable, Sequence
from fnmatch import fnmatchcase

from regexam.conformance.cases.model import Case
from regexam.conformance.clauses import document_of
from regexam.conformance.errors import InputError
from regexam.reference_engine.errors import did_you_mean


def select(
    cases: list[Case], ids: Sequence[str] = (), clauses: Sequence[str] = (), documents: Sequence[str] = ()
) -> list[Case]:
    """The cases that match one glob of each kind that is given.

    A glob that matches nothing is an InputError even beside others that do, as it is a check not made.
    """
    sections = [(glob, f"{glob}.*") for glob in clauses]
    kinds: list[tuple[str, list[tuple[str, ...]], Callable[[Case], Iterable[str]]]] = [
        ("id", [(glob,) for glob in ids], lambda case: (case.id,)),
        ("clause", [*sections], lambda case: case.clauses),
        ("document", [(name.lower(),) for name in documents], lambda case: map(document_of, case.clauses)),
    ]
    chosen = cases
    problems = []
    for kind, choices, names_of in kinds:
        if not choices:
            continue
        names = {name for case in cases for name in names_of(case)}
        wanted: set[str] = set()
        for globs in choices:
            matching = {name for name in names if name in globs or any(fnmatchcase(name, g) for g in globs)}
            if not matching:
                problems.append(f"no case matches the {kind} {globs[0]!r}{did_you_mean(globs[0], names)}")
            wanted |= matching
        chosen = [case for case in chosen if not wanted.isdisjoint(names_of(case))]
    if problems or not chosen:
        raise InputError("\n".join(problems) or "no case matches the whole selection; leave a part of it out")
    return chosen
