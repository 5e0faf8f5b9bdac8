"""How many `bug` findings are real, on engines that are held only to an inferred dialect.

    python benchmarks/strangers.py FOLDER [--patterns N] [--seed N] [ENGINE ...]

It builds the adapters in FOLDER, and prints each engine's crashes and bugs, to be read against its manual.
It needs a JDK, Node, and Debian's musl-tools, g++, libicu-dev, mono-mcs
and libmono-system-web-extensions4.0-cil.
"""

import argparse
import os
import shlex
import shutil
import subprocess
import sys
from collections import Counter
from functools import partial
from pathlib import Path

from regexam.conformance.cases import load_corpus
from regexam.conformance.engines.engine import Engine
from regexam.conformance.files.dialects import dialect_yaml
from regexam.fuzz.campaign.plan import Plan
from regexam.fuzz.campaign.runner import run_campaign
from regexam.fuzz.identify.bases import can_be_base
from regexam.fuzz.identify.identification import identify
from regexam.fuzz.triage.opinions import KNOWN_DIALECTS
from regexam.reports.gate_text import judged_share
from regexam.reports.terminal.identification import gist
from regexam.reports.text import one_line

ADAPTERS = Path(__file__).resolve().with_suffix("")
EXAMPLES = ADAPTERS.parents[1] / "examples"
PYTHON, HERE = shlex.quote(sys.executable), shlex.quote(str(ADAPTERS))
# The dialects that were written from these engines' manuals.
WITHHELD = ("java", "re2", "ecmascript")
# For each, the command that builds it, and its spec.
ENGINES = {
    "java": ("", "java"),
    "node": ("", "node:syntax=u"),
    "re2": ("", "re2"),
    "icu": ("", f"cmd:{PYTHON} {HERE}/icu.py"),
    "libstdc++": (
        f"g++ -O1 -shared -fPIC -o std.so {HERE}/std_regex.cpp",
        f"cmd:{PYTHON} {HERE}/std_regex.py ./std.so",
    ),
    "mono": (f"mcs -r:System.Web.Extensions -out:Mono.exe {HERE}/Mono.cs", "cmd:mono Mono.exe"),
    "musl": (f"musl-gcc -o musl {shlex.quote(str(EXAMPLES))}/adapter.c", "cmd:name=musl ./musl"),
    "oniguruma-to-es": ("npm install --silent --prefix . oniguruma-to-es", "cmd:node oniguruma_to_es.mjs"),
}


def trial(name, patterns, seed):
    build, spec = ENGINES[name]
    subprocess.run(build, shell=True, check=True)
    bases = list(filter(can_be_base, KNOWN_DIALECTS))
    with Engine(spec) as engine:
        found = identify(partial(engine.ask, one_fault_a_pattern=True), load_corpus(), bases)
    dialect = found.as_dialect(name, "Inferred.")
    Path(f"{name}.yaml").write_text(dialect_yaml(dialect))
    with Engine(spec, dialect) as engine:
        campaign = run_campaign(engine, Plan(seed=seed, patterns=patterns))
    verdicts = Counter(finding.verdict for finding in campaign.findings)
    print(f"\n{gist(f'{name} {engine.version}', found)} {judged_share((), [campaign])}: {dict(verdicts)}")
    for finding in campaign.findings:
        if finding.verdict in ("crash", "hang", "bug"):
            witness = f"; witness {finding.witness!a}" if finding.witness else ""
            answers = f"{finding.actual}, not {finding.expected}"
            print(f"  {finding.verdict:5} {one_line(finding)}: {answers}{witness}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("engines", nargs="*", default=list(ENGINES))
    parser.add_argument("--patterns", type=int, default=5000)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_intermixed_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(ADAPTERS / "oniguruma_to_es.mjs", arguments.folder)
    os.chdir(arguments.folder)
    KNOWN_DIALECTS[:] = [each for each in KNOWN_DIALECTS if not each.name.startswith(WITHHELD)]
    for name in arguments.engines:
        trial(name, arguments.patterns, arguments.seed)


if __name__ == "__main__":
    main()
