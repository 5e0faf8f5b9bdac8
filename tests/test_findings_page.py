"""Asks each row of docs/findings.md of the reference, the engine and the one that confirms it."""

import json
import re

import pytest
from installed import require_engine
from javascript_engines import debian_version, example_spec
from re2_ports import re2j_spec
from support import ROOT

from regexam.conformance.answer_text import answer_text
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import rule_on
from regexam.conformance.questions import Question, stored
from regexam.reference_engine.flags import OPERATIONS

pytestmark = pytest.mark.slow

SECTIONS = (ROOT / "docs" / "findings.md").read_text().split("\n## ")[1:]


def rows(section):
    for line in re.findall(r"^\| `.*", section, re.MULTILINE):
        yield [cell.strip().strip("`").replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1]]


def question_in(pattern, settings, subject):
    operation = next((each for each in settings if each in OPERATIONS), "search")
    flags = tuple(each for each in settings if each not in (operation, "bytes"))
    return Question(pattern, flags, "bytes" if "bytes" in settings else "text", subject, 0, operation)


@pytest.mark.parametrize("section", SECTIONS, ids=lambda section: section.partition("\n")[0])
def test_each_wrong_answer_is_real(section, monkeypatch):
    spec, version = re.search(r"--engine (\S+)", section)[1], re.search(r"\d+\.[\d.]*\d", section)[0]
    spec = re2j_spec() if "Re2jAdapter" in section else spec
    if spec.startswith("'cmd:"):
        spec = example_spec(re.search("'cmd:(.*?)'", section)[1], monkeypatch)
    require_engine(spec)
    package = re.search("This is Debian's `(.*?)`", section)
    with Engine(spec) as engine:
        installed = debian_version(package[1]) if package else engine.version
        if not installed.startswith(version):
            pytest.skip(f"the page is about {version}, and this is {installed}")
        table = list(rows(section))
        assert table
        for pattern, flags, subject, right, wrong, witness_spec in table:
            question = question_in(pattern, flags.split(), json.loads(subject))
            require_engine(witness_spec)
            with Engine(witness_spec) as witness:
                answers = (
                    rule_on(question, engine.dialect).answer,
                    witness.ask_one(question),
                    engine.ask_one(question),
                )
            assert [answer_text(stored(answer)) for answer in answers] == [right, right, wrong], pattern
