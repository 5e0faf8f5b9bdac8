"""What is particular to the adapters for Java and RE2."""

import os
import shutil
import subprocess
import sys

from installed import require_engine
from support import REGEXAM

from regexam.conformance.questions import NoResult, Question, Request, Subject

LIMIT = NoResult("limit")
START_COMMAND = """
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.asking.command_line import command_for
from regexam.conformance.questions import Question
with Engine("java") as engine:
    print(engine.ask_one(Question("b", subject="ab")), command_for(engine.parsed_spec, None)[-1])
"""


def test_javas_stack_overflow_is_a_limit_for_that_subject_alone(running):
    request = Request("(?:a|bc)*$", (), "text", (Subject("a" * 100_000), Subject("bc")))
    assert running("java").ask([request]) == [[LIMIT, ((0, 2),)]]
    assert running("java").ask_one(Question("(" * 50_000 + ")" * 50_000)) == LIMIT


def test_any_other_exception_of_javas_is_a_crash(running):
    answer = running("java").ask_one(Question(r"(((((?=ab)a\b{g}))))", subject="ab"))
    assert answer == NoResult("crash")
    assert "IndexOutOfBounds" in answer.detail


def test_javas_message_may_quote_half_a_character(running):
    assert running("java").ask_one(Question("\\p\U0001f600")) == NoResult("error")


def test_java_is_compiled_once_and_runs_from_source_where_there_is_no_cache(tmp_path):
    require_engine("java")

    def start(cache):
        environment = os.environ | {"XDG_CACHE_HOME": str(cache)}
        command = [sys.executable, "-c", START_COMMAND]
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout

    assert start(tmp_path) == "((1, 2),) JavaAdapter\n"
    assert len(list(tmp_path.glob("regexam/*/JavaAdapter.class"))) == 1
    (tmp_path / "file").touch()
    answer, _, last_argument = start(tmp_path / "file").partition(") /")
    assert (answer, last_argument.endswith("JavaAdapter.java\n")) == ("((1, 2),", True)


def test_a_runtime_without_a_compiler_is_explained(tmp_path):
    require_engine("java")
    (tmp_path / "java").symlink_to(shutil.which("java"))
    command = [REGEXAM, "engines", "--smoke", "java"]
    done = subprocess.run(command, env=os.environ | {"PATH": str(tmp_path)}, capture_output=True, text=True)
    assert (done.returncode, "apt install default-jdk-headless" in done.stderr) == (3, True)


def test_a_pattern_too_large_for_re2_is_a_limit(running):
    assert running("re2").ask_one(Question(r"\pL{1000}" * 2)) == LIMIT
    assert running("re2").ask_one(Question("(pattern too large")) == NoResult("error")
