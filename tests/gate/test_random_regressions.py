"""Whatever gets worse on whichever questions, every gate is red; and with no change, every gate is green.

REGEXAM_REGRESSIONS=1000 makes it a long run.
"""

import os
import shutil
from random import Random

import pytest
from regressing_engine import regressing

from regexam.cli import regexam
from regexam.conformance.cases import cases_for, load_corpus
from regexam.conformance.cases.writing import cases_yaml
from regexam.conformance.engines import catalogue
from regexam.conformance.engines.engine import Engine
from regexam.conformance.oracle import rule_on
from regexam.conformance.questions import NoResult, is_inconclusive
from regexam.fuzz.campaign.plan import BATCH_SIZE, Plan
from regexam.fuzz.campaign.targets import surveyed_reach, target_of
from regexam.fuzz.strategies import make_strategy
from regexam.fuzz.triage.divergence import BUDGET

REGRESSIONS = int(os.environ.get("REGEXAM_REGRESSIONS", "10"))
PATTERNS, CASES = 40, 25
FATES = ("answer", "error", "unsupported", "limit", "crash")


class Bench:
    """A baseline and a saved run of the engine as it was, and the questions that they hold it to."""

    def __init__(self, folder):
        self.folder = folder
        self.spec = regressing(folder / "orders.json")
        with Engine(self.spec) as engine:
            cases = Random(0).sample(cases_for(load_corpus(), engine.dialect), CASES)
            (folder / "cases.yaml").write_text(cases_yaml(cases))
            plan = Plan(strategy="mix")
            strategy = make_strategy("mix", target_of(engine, plan, surveyed_reach(engine, plan)))
            fuzzed = [trial.request for trial in strategy.batch(0, 0, BATCH_SIZE)[:PATTERNS]]
            self.questions = {
                "cases": list(answered(engine, [case.request for case in cases], with_open=False)),
                "fuzzed": list(answered(engine, fuzzed, with_open=True)),
            }
        for command in ("check", "audit"):
            assert self.run(command, "--baseline", "known.yaml", "--update-baseline", out="updated") == 0
        for command in ("check", "fuzz"):
            self.run(command, out=f"earlier-{command}")

    def run(self, command, *options, out):
        sizes = ["cases.yaml"] if command == "check" else ["--patterns", PATTERNS, "--jobs", 1]
        return self.regexam(command, *sizes, "--engine", self.spec, *options, "--out", out)

    def regexam(self, *arguments):
        with regexam.make_context("regexam", [*map(str, arguments)]) as context:
            return regexam.invoke(context)

    def statuses(self, asked):
        """Of every gate that asks those questions."""
        command = "check" if asked == "cases" else "fuzz"
        outs = [self.folder / name for name in ("gated", "audited", "plain")]
        found = {
            command: self.run(command, "--baseline", "known.yaml", out=outs[0]),
            "audit": self.run("audit", "--baseline", "known.yaml", out=outs[1]),
        }
        self.run(command, out=outs[2])
        found["since"] = self.regexam("report", outs[2], "--since", f"earlier-{command}", "--out", outs[0])
        if asked == "cases":
            options = ["--regexam-engine", self.spec, "--regexam-baseline=known.yaml"]
            quiet = ["-p", "no:cacheprovider", "-p", "no:hypothesispytest", "-p", "no:xdist", "-q"]
            found["pytest"] = pytest.main(["cases.yaml", *options, *quiet])
        for out in outs:
            shutil.rmtree(out)
        return found


def answered(engine, requests, with_open):
    """Each question that both sides answer, with both answers."""
    for request, answers in zip(requests, engine.ask(requests), strict=True):
        for subject, actual in zip(request.subjects, answers, strict=True):
            expected, open_points = rule_on(question := request.question(subject), engine.dialect, BUDGET)
            if is_inconclusive(expected) or actual == NoResult("crash"):
                break
            if not is_inconclusive(actual) and (with_open or not open_points):
                yield question, expected, actual


def worsened(question, expected, actual, fate):
    """None if that fate would be no change, or a repair."""
    rejected = NoResult("error")
    if fate == "error" and rejected in (expected, actual):
        return None
    if fate == "answer":
        # To accept an invalid pattern is one fault, whatever is then matched.
        if expected == rejected != actual:
            return None
        length = len(question.subject)
        choices = (None, ((0, 0),), ((0, length), (0, 0)), ((length, length), None, (0, 0)))
        fate = next(each for each in choices if each not in (expected, actual))
    return [question.pattern, question.flags, question.subject, question.start, fate]


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bench")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        # As on a machine with no other engine: second opinions take most of the time, and decide no status.
        patch.setattr(catalogue, "is_installed", lambda name: False)
        yield Bench(folder)


@pytest.mark.parametrize("asked", ["cases", "fuzzed"])
def test_with_no_change_every_gate_is_green(bench, asked):
    regressing(bench.folder / "orders.json")
    assert set(bench.statuses(asked).values()) == {0}


@pytest.mark.parametrize("seed", range(REGRESSIONS))
def test_any_regression_is_red_in_every_gate(bench, seed):
    dice = Random(seed)
    asked, fate = ("cases", "fuzzed")[seed % 2], FATES[seed % len(FATES)]
    orders = [order for each in bench.questions[asked] if (order := worsened(*each, fate))]
    regressing(bench.folder / "orders.json", answers=dice.sample(orders, dice.choice((1, 1, 1, 2, 4, 12))))
    statuses = bench.statuses(asked)
    assert set(statuses.values()) == {1}, (statuses, (bench.folder / "orders.json").read_text())
