"""The reference names the clauses that it implements, as document/section.clause."""

import re

import pytest
from support import ROOT

from regexam.conformance.clauses import load_clauses

REFERENCE = ROOT / "reference_engine"
# Loose on purpose: a citation with a misspelt document must be found too.
CITATION = re.compile(r"(?<![\w/.\\-])[a-z][a-z0-9-]+/[a-z][a-z0-9-]+\.[a-z0-9]+(?:-[a-z0-9]+)*")
FILE_SUFFIXES = (".py", ".md", ".txt", ".json", ".yaml", ".xml")


def citations_in(text):
    return {found for found in CITATION.findall(text) if not found.endswith(FILE_SUFFIXES)}


def citations_under(folder):
    return {(path.name, id) for path in folder.rglob("*.py") for id in citations_in(path.read_text())}


def test_citations_are_told_from_paths():
    text = "# posx/atoms.caret, (pcre2/verbs.no-such). See scripts/generate.py and a/b/cc/dd.ee"
    assert citations_in(text) == {"posx/atoms.caret", "pcre2/verbs.no-such"}


def test_every_citation_in_the_reference_resolves():
    assert {(name, id) for name, id in citations_under(REFERENCE) if id not in load_clauses()} == set()


@pytest.mark.parametrize(
    "folder", ["backtrack", "oniguruma", "oniguruma/steps", "pcre", "posix", "java", "re2", "ecmascript"]
)
def test_the_code_cites_clauses(folder):
    assert len(citations_under(REFERENCE / folder)) >= 15
