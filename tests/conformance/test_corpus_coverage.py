import json
import subprocess
import sys

import pytest
from support import ROOT

pytestmark = pytest.mark.slow

ASK_THE_CORPUS = """
from regexam.conformance.cases import load_corpus
from regexam.conformance.oracle import compile_or_rule, rule_on_request, uses_in
from regexam.reference_engine.dialects import dialect_named

for case in load_corpus():
    for name in case.dialects:
        dialect = dialect_named(name)
        rule_on_request(case.request, dialect.switched(case.rules) if case.rules else dialect)
    uses_in(compile_or_rule(case.request, dialect))
"""


def test_the_corpus_alone_reaches_the_references_branches(tmp_path):
    def coverage(*arguments):
        subprocess.run([sys.executable, "-m", "coverage", *arguments], cwd=tmp_path, check=True)

    (tmp_path / "ask.py").write_text(ASK_THE_CORPUS)
    # A case that needed the second search would stall most engines. tests/searches.py covers that.
    # Only the fuzzer takes a glance.
    omitted = "--omit=*/remembering.py,*/relevance.py,*/glancing.py"
    coverage("run", "--branch", f"--source={ROOT / 'reference_engine'}", omitted, "ask.py")
    coverage("json", "--quiet")
    totals = json.loads((tmp_path / "coverage.json").read_text())["totals"]
    assert totals["covered_branches"] >= 0.95 * totals["num_branches"]
