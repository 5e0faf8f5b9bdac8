"""One build of many mutants behaves as each would if its token alone were changed (benchmarks/mutants.py)."""

import os
import shutil
import subprocess

import pytest
from support import ROOT

PARTS = ROOT / "benchmarks" / "pcre2_mutants"
PROGRAM = r"""
#include <stdio.h>
#define TRUE 1
#define FALSE 0
#define SOME_ASSERT(x)
static int calls;
static int counted(int value) { calls++; return value; }
static int judged(int a, int b, int *p) {
  int seen = FALSE; /* a < b && TRUE */
  SOME_ASSERT(a < b);
  if (a < b + 1 && counted(b) >= 1 || (a & 1) == 0 && p > &calls - 1) seen = TRUE;
  if (a <= b
#ifdef NEVER
      && b
#endif
     ) seen += 2;
  return seen + (a > -1 ? 4 : "<&&"[a + 1] == '<') + 8 * (b && counted(a >= b));
}
int main(void) {
  for (int n = 0; n != 16; n++) {
    int answer = judged(n / 4 + -1, n % 4 + -1, &calls);
    printf("%d %d\n", answer, calls);
  }
}
"""


@pytest.fixture
def sites(monkeypatch):
    monkeypatch.syspath_prepend(PARTS.parent)
    from pcre2_mutants import sites

    return sites


def test_comments_strings_assertions_and_split_expressions_have_no_mutants(sites):
    found = [(site.line, site.before) for site in sites.sites_in("a.c", PROGRAM, range(99))]
    assert [before for line, before in found if line == 11] == [
        "<",
        "+ 1",
        "&&",
        ">=",
        "||",
        "&&",
        ">",
        "- 1",
        "TRUE",
    ]
    assert [entry for entry in found if entry[0] != 11] == [
        (9, "FALSE"),
        *((17, before) for before in (">", "+ 1", "&&", ">=")),
    ]


@pytest.mark.skipif(not shutil.which("gcc"), reason="gcc is not installed")
def test_each_mutant_answers_as_its_own_build_does(sites, tmp_path):
    def built(name, text, *options):
        (tmp_path / f"{name}.c").write_text(text)
        subprocess.run(["gcc", "-w", *options, f"{name}.c", "-o", name], cwd=tmp_path, check=True)
        return tmp_path / name

    def output(program, mutant=-1):
        environment = os.environ | {"REGEXAM_MUTANT": str(mutant)}
        return subprocess.run([program], env=environment, capture_output=True, check=True).stdout

    found = list(sites.sites_in("a.c", PROGRAM, range(99)))
    options = [f"-DMUTANT_COUNT={len(found)}", "-include", PARTS / "schema.h", PARTS / "schema.c"]
    schema = built("schema", sites.with_mutants(PROGRAM, enumerate(found)), *options)
    usual = output(built("plain", PROGRAM))
    assert output(schema) == usual
    changed = 0
    for number, site in enumerate(found):
        left, right = PROGRAM[site.left : site.start], PROGRAM[site.end : site.right]
        mutated = f"(({left}) {site.after} ({right}))" if left else site.after.split()[-1]
        alone = output(built("alone", PROGRAM[: site.left] + mutated + PROGRAM[site.right :]))
        assert output(schema, number) == alone, site
        changed += alone != usual
    assert changed > 10
