"""Every kind of broken engine, as a real process."""

import os
import signal
import subprocess
import sys
import threading
import uuid
from contextlib import suppress
from pathlib import Path

import pytest
from support import eventually

from regexam.conformance.engines.asking.memory_cap import MEMORY_VARIABLE
from regexam.conformance.engines.engine import Engine
from regexam.conformance.errors import EngineError, InputError
from regexam.conformance.questions import NoResult, Question, Request, Subject

CRASH, HANG, UNSUPPORTED = NoResult("crash"), NoResult("hang"), NoResult("unsupported")


def request(*texts, pattern="Z", mode="text"):
    return Request(pattern, (), mode, tuple(map(Subject, texts)))


def at(position):
    return ((position, position + 1),)


def answer_amid_others(engine, fault):
    """The answer to the faulty subject, having checked that all round it are answered rightly."""
    requests = [
        request("Z", "-", "-Z"),
        request("--Z", fault, "---Z"),
        request("-", "Z", "--Z"),
        request("-Z"),
    ]
    answers = engine.ask(requests)
    answer = answers[1].pop(1)
    assert answers == [[at(0), None, at(1)], [at(2), at(3)], [None, at(0), at(2)], [at(1)]]
    assert engine.ask_one(Question("Z", subject="--Z")) == at(2)
    return answer


@pytest.fixture
def survivors(monkeypatch):
    """Lists the live processes that this test has started, however indirectly."""
    mark = uuid.uuid4().hex
    monkeypatch.setenv("REGEXAM_TEST_MARK", mark)

    def find():
        found = []
        for process in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                if mark.encode() in (process / "environ").read_bytes():
                    found.append((process / "comm").read_text().strip())
        return found

    return find


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("segfault", "signal 11"),
        ("exit-0", "exited with status 0"),
        ("complain", "last words"),
        ("close-output", "closed its standard output"),
        ("half-a-line", "exited with status 1"),
        ("spawn-and-die", "exited with status 9"),
        ("die-afterwards", "exited with status 1"),
        ("eat-memory", "MemoryError"),
        ("debug-print", "'entering match()' is not a reply"),
        ("trailing-print", "'done' answers no request"),
        ("not-utf8", "is not a reply"),
        ("deep-json", "is not a reply"),
        ("endless-line", "a line is longer than"),
        ("endless-lines", "'y' is not a reply"),
        ("past-the-end", "outside a subject of length 12"),
        ("negative", "[-1, -1] is outside"),
        ("inside-é", "inside a character"),
        ("no-group-0", "without group 0"),
        ("empty-match", "without group 0"),
        ("three-numbers", "is not a reply"),
        ("fraction", "is not a reply"),
        ("string", "is not a reply"),
        ("too-few", "0 results for 1 subjects"),
        ("too-many", "2 results for 1 subjects"),
        ("no-key", "must have one of"),
        ("two-keys", "must have one of"),
        ("not-an-object", "is not a reply"),
        ("reply-twice", "answers no request"),
    ],
)
def test_a_crash_or_rubbish_is_pinned_to_its_subject(faulty, survivors, monkeypatch, fault, words):
    monkeypatch.setenv(MEMORY_VARIABLE, "100")
    with Engine(faulty()) as engine:
        answer = answer_amid_others(engine, fault)
    assert answer == CRASH
    assert words in answer.detail
    assert len(answer.detail) < 1200
    assert eventually(lambda: not survivors())


@pytest.mark.parametrize("fault", ["spin", "sleep", "stop", "spawn-and-sleep", "endless-stderr"])
def test_a_hang_is_pinned_to_its_subject(faulty, survivors, fault):
    with Engine(faulty(), timeout=0.2) as engine:
        assert answer_amid_others(engine, fault) == HANG
    assert eventually(lambda: not survivors())


@pytest.mark.parametrize(
    ("subject", "answer"), [("much-stderr", None), ("backwards", ((2, 1),)), ("gives-up", NoResult("limit"))]
)
def test_odd_but_lawful_behaviour_is_no_fault(faulty, subject, answer):
    with Engine(faulty()) as engine:
        assert answer_amid_others(engine, subject) == answer


def test_a_fuzzer_can_skip_what_follows_a_fault(faulty):
    with Engine(faulty()) as engine:
        answers = engine.ask(
            [request("Z", "segfault", "segfault", "Z"), request("Z")], one_fault_a_pattern=True
        )
    assert answers == [[at(0), CRASH, NoResult("limit"), NoResult("limit")], [at(0)]]


def test_the_timeout_is_for_one_question(faulty):
    with Engine(faulty(), timeout=0.4) as engine:
        assert engine.ask([request(*["dawdle"] * 6)]) == [[None] * 6]


def test_waiting_for_a_processor_is_not_a_hang(faulty):
    """The engine needs 0.15 s, but gets a tenth of a processor."""
    pinned = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]
    with Engine(faulty().replace("cmd:", f"cmd:{' '.join(pinned)} nice -n 10 "), timeout=0.5) as engine:
        rival = subprocess.Popen([*pinned, "sh", "-c", "while :; do :; done"])
        try:
            assert engine.ask_one(Question("Z", subject="work")) is None
        finally:
            rival.kill()
            rival.wait()


def test_a_crash_that_does_not_repeat_is_still_reported(faulty):
    with Engine(faulty("wear-out")) as engine:
        answers = [answer for (answer,) in engine.ask([request("Z")] * 7)]
    assert answers == [at(0)] * 5 + [CRASH, at(0)]
    assert "asked alone" in answers[5].detail


@pytest.mark.parametrize("fault", ["segfault", "sleep", "debug-print", "too-many", "die-afterwards"])
def test_an_engine_that_always_fails_is_an_engine_error(faulty, fault):
    with pytest.raises(EngineError, match="even trivial"), Engine(faulty(fault), timeout=0.2) as engine:
        engine.ask([request("a"), request("b", "c")])


def test_a_late_extra_reply_is_never_passed_over(faulty):
    """The extra reply is taken for the slow question's, whose own may come after the asking is over."""
    try:
        with Engine(faulty()) as engine:
            answers = engine.ask([request("reply-twice"), request("dawdle")])
    except EngineError as error:
        assert "answers no request" in str(error)
    else:
        assert answers == [[CRASH], [None]]


@pytest.mark.parametrize(
    ("argument", "words"),
    [
        ("at-start:complain", "did not start: exited with status 1: x+last words"),
        ("at-start:debug-print", "is not a greeting"),
        ('{"protocol": 2, "name": 5}', "speaks protocol 2"),
        ('{"offsets": "bytes"}', "offsets"),
        ('{"name": ""}', "empty name"),
        ('{"flags": ["ignorecase"]}', "unknown flags: ignorecase"),
    ],
)
def test_a_bad_start_is_an_engine_error(faulty, survivors, argument, words):
    with pytest.raises(EngineError, match=words):
        Engine(faulty(argument))
    assert eventually(lambda: not survivors())


def test_a_missing_command_is_an_engine_error():
    with pytest.raises(EngineError, match="'no-such-engine' is not found"):
        Engine("cmd:no-such-engine --flag")


def test_a_bad_memory_cap_is_refused(faulty, monkeypatch):
    monkeypatch.setenv(MEMORY_VARIABLE, "2G")
    with pytest.raises(InputError, match="megabytes"):
        Engine(faulty())


def test_the_memory_cap_is_on_unless_lifted(faulty, monkeypatch):
    monkeypatch.setenv(MEMORY_VARIABLE, "0")
    with Engine(faulty()) as engine:
        assert engine.ask_one(Question("Z", subject="reserve-memory")) is None
    monkeypatch.delenv(MEMORY_VARIABLE)
    with Engine(faulty()) as engine:
        assert engine.ask_one(Question("Z", subject="reserve-memory")) == CRASH


def test_full_pipes_in_both_directions_do_not_deadlock(faulty):
    many = request(*["-" * 50 + "Z"] * 50, pattern="()" * 20 + "Z")
    with Engine(faulty()) as engine:
        answers = engine.ask([many] * 60)
    assert answers == [[((50, 51), *[(50, 50)] * 20)] * 50] * 60


def test_what_the_protocol_cannot_carry_is_unsupported(faulty):
    with Engine(faulty('{"flags": ["dotall"], "modes": ["text", "bytes"]}')) as engine:
        assert engine.ask(
            [
                request("Z", "\ud800", "-Z"),
                request("Z", pattern="\udc00"),
                request("Z"),
                request("Ā", "Z", mode="bytes"),
                Request("Z", ("caseless",), "text", (Subject("Z"),)),
                Request("Z", (), "text", (Subject("Z", 2), Subject("Z", -1), Subject("éZ", 1))),
                request("\x01" * 12_000_000),
            ]
        ) == [
            [at(0), UNSUPPORTED, at(1)],
            [UNSUPPORTED],
            [at(0)],
            [UNSUPPORTED, at(0)],
            [UNSUPPORTED],
            [UNSUPPORTED, UNSUPPORTED, at(1)],
            [UNSUPPORTED],
        ]


def test_an_engine_outlives_the_thread_that_started_it(faulty):
    started = []
    thread = threading.Thread(target=lambda: started.append(Engine(faulty())))
    thread.start()
    thread.join()
    with started[0] as engine:
        assert engine.ask_one(Question("Z", subject="Z")) == at(0)


@pytest.mark.parametrize(
    ("death", "wrapper"), [(signal.SIGINT, ""), (signal.SIGKILL, ""), (signal.SIGKILL, "timeout 600 ")]
)
def test_no_process_outlives_the_parent(faulty, survivors, death, wrapper):
    program = (
        "import signal, sys; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "from regexam.conformance.engines.engine import Engine, Question\n"
        "with Engine(sys.argv[1], timeout=600) as engine:\n"
        "    engine.ask_one(Question('Z', subject='spawn-and-sleep'))"
    )
    spec = faulty().replace("cmd:", f"cmd:{wrapper}")
    with subprocess.Popen([sys.executable, "-c", program, spec], stderr=subprocess.DEVNULL) as parent:
        try:
            assert eventually(lambda: "sleep" in survivors())
        finally:
            parent.send_signal(death)
    assert eventually(lambda: not survivors())


def test_glibc_dies_on_one_question_and_answers_the_rest(running):
    answers = running("glibc:syntax=bre").ask(
        [request("Z"), request("a", pattern=r"\(\)\(\1\1\)*"), request("Z")]
    )
    assert answers == [[at(0)], [CRASH], [at(0)]]
