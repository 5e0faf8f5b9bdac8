"""Engines built with sanitizers, by gcc and by clang, as libraries and as programs."""

import json
import shlex
import subprocess

import c_engines
import pytest
from browser import chromium
from installed import require_program
from report_samples import campaign
from support import ROOT, run_regexam

from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.sanitizer_reports import REPORTED, crash_site
from regexam.conformance.questions import NoResult, Question, Request, Subject
from regexam.fuzz.triage.investigator import Investigator
from regexam.reports.publish import write_reports
from regexam.reports.reproducers import reproducer_for
from regexam.reports.reproducers.bug_report import bug_report
from regexam.reports.run import Run

pytestmark = pytest.mark.slow

CRASH = NoResult("crash")
ASAN, UBSAN = "-fsanitize=address", "-fsanitize=undefined"
IN_FITS = "in fits, under end_of_match, under regexec"
BUILDS = [
    (build, compiler) for build in (c_engines.library, c_engines.program) for compiler in ("gcc", "clang")
]


def request(pattern, *subjects):
    return Request(pattern, (), "text", tuple(map(Subject, subjects)))


@pytest.mark.parametrize(("build", "compiler"), BUILDS)
def test_a_read_of_one_byte_too_many_is_a_crash_for_that_subject(build, compiler, tmp_path):
    spec = build(tmp_path / "a folder", compiler, ASAN, faults=["read past the end"])
    with Engine(spec) as engine:
        [[sound, past, later]] = engine.ask([request("a#", "a#", "ba", "xa#")])
    assert (sound, past, later) == (((0, 2),), CRASH, ((1, 3),))
    assert crash_site(past.detail) == f"a fault {IN_FITS}"
    for words in ("heap-buffer-overflow", "2-byte region", "Shadow byte legend", "ABORTING"):
        assert words in past.detail


@pytest.mark.parametrize("build", [c_engines.library, c_engines.program])
@pytest.mark.parametrize(("fault", "subject"), [("read past the end", ""), ("read before the start", "a")])
def test_a_subject_has_no_slack_at_either_end(build, fault, subject, tmp_path):
    with Engine(build(tmp_path, "gcc", ASAN, faults=[fault])) as engine:
        assert "heap-buffer-overflow" in engine.ask_one(Question("#", subject=subject)).detail


@pytest.mark.parametrize(("build", "compiler"), BUILDS)
def test_undefined_behaviour_counts_each_time(build, compiler, tmp_path, monkeypatch):
    monkeypatch.setenv("UBSAN_OPTIONS", f"halt_on_error=0:log_path={tmp_path}/log")
    with Engine(build(tmp_path, compiler, UBSAN, faults=["signed overflow"])) as engine:
        [[first], [sound], [again]] = engine.ask([request(each, "a") for each in ("%", "a", "a%")])
    assert (first, sound, again) == (CRASH, ((0, 1),), CRASH)
    assert crash_site(again.detail) == f"undefined behaviour (signed integer overflow) {IN_FITS}"


def test_a_report_counts_though_the_engine_goes_on(tmp_path):
    spec = c_engines.program(tmp_path, "gcc", UBSAN, faults=["signed overflow"])
    with Engine(spec.replace("cmd:", "cmd:env -u UBSAN_OPTIONS ")) as engine:
        answers = engine.ask(
            [request("a", "a"), request("a%", "b", "a"), request("b", "b"), request("%", "")]
        )
    assert answers == [[((0, 1),)], [None, CRASH], [((0, 1),)], [CRASH]]
    assert answers[1][1].detail.startswith(f"{REPORTED}; the engine went on")
    assert "signed integer overflow) in line" in crash_site(answers[1][1].detail)


def test_a_slow_report_is_no_hang_and_a_recursion_is_known_by_its_cycle(tmp_path):
    with Engine(
        c_engines.library(tmp_path, "clang", ASAN, "-shared-libasan", faults=["endless recursion"])
    ) as engine:
        assert crash_site(engine.ask_one(Question("#")).detail) == "a stack overflow in ping, pong"
    slow = tmp_path / "llvm-symbolizer"
    slow.write_text(f'#!/bin/sh\nsleep 1\nexec {require_program("llvm-symbolizer")} "$@"\n')
    slow.chmod(0o755)
    spec = c_engines.program(tmp_path, "clang", ASAN, faults=["read past the end"])
    with Engine(spec.replace("cmd:", f"cmd:env ASAN_SYMBOLIZER_PATH={slow} "), timeout=0.5) as engine:
        assert crash_site(engine.ask_one(Question("#")).detail) == f"a fault {IN_FITS}"


@pytest.mark.parametrize("compiler", ["gcc", "clang"])
def test_the_c_example_raises_no_alarm_of_its_own(compiler, tmp_path):
    command = [
        require_program(compiler),
        ASAN,
        UBSAN,
        ROOT / "examples/adapter.c",
        "-o",
        tmp_path / "adapter",
    ]
    subprocess.run(command, check=True)
    with Engine("cmd:" + shlex.join(["sh", "-c", f"{tmp_path}/adapter; true"])) as engine:
        assert engine.ask([request("a*$", "", "baa")]) == [[((0, 0),), ((1, 3),)]]


@pytest.mark.parametrize(("build", "compiler"), BUILDS)
def test_a_sanitized_engine_cannot_take_all_the_memory(build, compiler, tmp_path, monkeypatch):
    monkeypatch.setenv("REGEXAM_ENGINE_MEMORY_MB", "100")
    with Engine(build(tmp_path, compiler, ASAN, faults=["greed"])) as engine:
        # It would match, if it were given a gigabyte.
        assert engine.ask_one(Question("#", subject="a")) in (None, NoResult("limit"))


def test_serve_speaks_for_a_sanitized_library(tmp_path):
    spec = c_engines.library(tmp_path, "gcc", ASAN)
    line = json.dumps({"pattern": "a", "subjects": [{"text": "ba"}]})
    served = run_regexam("serve", spec, cwd=tmp_path, input=line)
    assert json.loads(served.stdout.splitlines()[1]) == {"results": [[[1, 2]]]}


@pytest.mark.parametrize(
    ("frame", "site"),
    [
        ("in step.part.0 /my code/a.c:3", "a fault in step"),
        (
            "in bool re::(anonymous namespace)::Run<a<b>, 2>(char const*, int) /a b/c.cc:3:1",
            "a fault in re::Run",
        ),
        ("in step (/opt/build/lib.so+0x12) (BuildId: 0a)", "a fault in step"),
        (" (/opt/build/lib.so+0x12)", ""),
        ("in __interceptor_memcmp ../libsanitizer/a.inc:8", ""),
    ],
)
def test_a_site_holds_no_address_and_no_path(frame, site):
    report = f"==7==ERROR: AddressSanitizer: SEGV on unknown address\n    #0 0x7f12 {frame}\n"
    assert crash_site(f"{REPORTED}; exited with status 1:\n{report}") == site


def test_a_planted_read_comes_out_as_one_shrunk_crash(tmp_path):
    spec = c_engines.library(tmp_path, "gcc", ASAN, faults=["read past the end"])
    (tmp_path / "seeds.txt").write_text("abc#de\nx#yz\n7#\n")
    options = ["--strategy=mutate", "seeds.txt", "--patterns=3", "--jobs=1", "--json=found.json"]
    done = run_regexam("fuzz", "--engine", spec, *options, cwd=tmp_path)
    assert done.returncode == 1, done.stderr
    [found] = json.loads((tmp_path / "found.json").read_text())["findings"]
    assert (found["verdict"], found["pattern"], found["subject"]) == ("crash", "#", "")
    assert found["hits"] > 1
    assert len(lines := found["message"].splitlines()) > 40
    assert [line for line in lines if line.rstrip() not in done.stdout] == []
    assert found["explanation"] == f"A sanitizer reports a fault {IN_FITS}."


def findings_of(spec, *requests):
    with Engine(spec) as engine, Investigator(engine) as investigator:
        return investigator.triage(requests)


def test_findings_follow_the_top_frames_and_not_the_build(tmp_path):
    faults = ["read past the end", "overflow elsewhere"]
    specs = [c_engines.program(tmp_path / each, each, ASAN, faults=faults) for each in ("gcc", "clang")]
    # Shrinking the first must not stray to the smaller pattern "#", whose fault is another.
    first = findings_of(specs[0], request("@#", ""), request("ab#", "ab"))
    assert sorted(each.pattern for each in first) == ["#", "@"]
    second = findings_of(specs[1], request("#", ""), request("@", ""))
    assert {each.id: each.pattern for each in second} == {each.id: each.pattern for each in first}


def test_the_page_and_the_bug_report_quote_all_of_it(tmp_path):
    spec = c_engines.program(tmp_path, "gcc", ASAN, faults=["endless recursion"])
    [found] = findings_of(spec, request("#", ""))
    lines = found.message.splitlines()
    assert len(found.message) > 10_000
    markdown = bug_report(found, found.engine, "", "posix-ere", reproducer_for(found, "mine", "posix-ere"))
    assert [line for line in lines if line.rstrip() not in markdown] == []
    write_reports(Run(campaigns=[campaign(found, engine=found.engine)]), tmp_path)
    with chromium(tmp_path / "profile") as tab:
        tab.open(tmp_path / "report.html", f"#finding/{found.engine}/{found.id}")
        assert found.message in tab.each(".entry[open] code")
