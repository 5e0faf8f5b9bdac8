"""How much faster `regexam check` is than the same cases as parametrised pytest tests, and how it scales.

    python benchmarks/check_speed.py [ENGINE]

Times are CPU seconds of the whole process tree, start-up and loading included: the best of three runs.
"""

import os
import resource
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from regexam.conformance.cases import cases_yaml, load_corpus

# Kind to pytest: regexam's own loader, and one engine process for all the tests.
PARAMETRISED_TESTS = """
from dataclasses import replace
import pytest
from regexam.conformance.cases import cases_for, load_corpus
from regexam.conformance.engines.engine import Engine
from regexam.conformance.questions import is_inconclusive

ENGINE = Engine({spec!r})

def teardown_module():
    ENGINE.close()

CASES = cases_for(load_corpus(), ENGINE.dialect)

@pytest.mark.parametrize("case", {cases}, ids=lambda case: case.id)
def test_case(case):
    for check, answer in zip(case.checks, ENGINE.ask([case.request])[0]):
        assert is_inconclusive(answer) or check.accepts(answer)
"""
TEST_SIZES = {
    "a test a case": "CASES",
    "a test a subject": "[replace(case, checks=(check,)) for case in CASES for check in case.checks]",
}


def cpu_seconds(folder: Path, *arguments: str) -> float:
    # An installed package has its bytecode, which a checkout may lack. The first run writes it.
    environment = os.environ | {
        "PYTHONDONTWRITEBYTECODE": "",
        "PYTHONPYCACHEPREFIX": str(folder / ".bytecode"),
    }
    times = []
    for _ in range(3):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        done = subprocess.run(
            [sys.executable, "-m", *arguments], cwd=folder, env=environment, capture_output=True, text=True
        )
        if done.returncode not in (0, 1):
            sys.exit(done.stdout + done.stderr)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(times)


def main(spec: str = "pcre2-wheel") -> None:
    corpus = load_corpus()
    check = ("regexam", "check", "--engine", spec)
    with TemporaryDirectory() as name:
        folder = Path(name)
        ours = cpu_seconds(folder, *check)
        print(f"{len(corpus):,} cases in the corpus, of which {spec} is asked those of its dialect")
        print(f"{'regexam check':26}{ours:6.2f} s")
        for number, (size, cases) in enumerate(TEST_SIZES.items()):
            (folder / f"test_{number}.py").write_text(PARAMETRISED_TESTS.format(spec=spec, cases=cases))
            theirs = cpu_seconds(folder, "pytest", "-q", "--tb=no", f"test_{number}.py")
            print(f"{'pytest, ' + size:26}{theirs:6.2f} s, {theirs / ours:.1f} times as long")
        for copy in range(10):
            renamed = (replace(case, id=f"{case.id}-{copy}") for case in corpus)
            (folder / f"copy-{copy}.yaml").write_text(cases_yaml(renamed), "utf-8")
        once, tenfold = cpu_seconds(folder, *check, "copy-0.yaml"), cpu_seconds(folder, *check, ".")
        print(f"{'check, ten copies':26}{tenfold:6.2f} s, {tenfold / once:.1f} times as long as one")


if __name__ == "__main__":
    main(*sys.argv[1:])
