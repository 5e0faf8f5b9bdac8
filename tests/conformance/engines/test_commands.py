"""`regexam serve`, `regexam engines`, and the example adapters."""

import json
import os
import shlex
import subprocess

import pytest
from installed import require_engine, require_program
from support import REGEXAM, ROOT, run_regexam

from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.protocol import MAX_LINE_BYTES
from regexam.conformance.engines.smoke import smoke_test
from regexam.conformance.questions import NoResult, Question


def line(pattern, text, start=0, **more):
    return json.dumps({"pattern": pattern, "subjects": [{"text": text, "start": start}], **more}).encode()


@pytest.mark.parametrize("spec", ["reference", "pcre2-wheel", "perl"])
def test_serve_answers_in_lock_step_and_survives_bad_requests(tmp_path, spec):
    require_engine(spec)
    command = [REGEXAM, "serve", spec, "--dialect", "pcre1"]
    pipe = subprocess.PIPE
    with subprocess.Popen(
        command, stdin=pipe, stdout=pipe, cwd=tmp_path, env=os.environ | {"LC_ALL": "C"}
    ) as server:

        def reply(request):
            server.stdin.write(request + b"\n")
            server.stdin.flush()
            return json.loads(server.stdout.readline())

        greeting = json.loads(server.stdout.readline())
        assert (greeting["protocol"], greeting["name"], greeting["dialect"]) == (1, spec, "pcre1")
        for bad in (
            b"hello",
            b"\xff",
            b"[]",
            b'{"x": ' + b"[" * 200_000,
            b'{"pattern": "a"}',
            line("a", "\ud800"),
            line("a", "a", 2),
            line("a", "a", -1),
            line("a", "Ā", mode="bytes"),
            line("a", "a", mode="words"),
        ):
            assert reply(bad)["unsupported"].startswith("bad request: ")
        assert reply(line("a", "a", flags=["sticky"])) == {"unsupported": "no flag sticky"}
        assert reply(line("(", "")).keys() - {"error_offset"} == {"error"}
        assert reply(b"\r\n" + line("(x)?(b)", "ab", new=1)) == {"results": [[[1, 2], None, [1, 2]]]}
        server.stdin.close()
        assert server.wait() == 0


def test_serve_refuses_an_overlong_line_and_a_start_inside_a_character(tmp_path):
    lines = ["x" * (MAX_LINE_BYTES + 5), line("a", "éa", 1).decode(), line("a", "éa", 2).decode()]
    served = run_regexam("serve", "pcre2-wheel", cwd=tmp_path, input="\n".join(lines))
    _, overlong, inside, fine = map(json.loads, served.stdout.splitlines())
    assert "longer than" in overlong["unsupported"]
    assert "inside a character" in inside["unsupported"]
    assert fine == {"results": [[[2, 3]]]}


def test_serve_passes_on_a_crash_by_dying(faulty):
    with Engine("cmd:" + shlex.join([REGEXAM, "serve", faulty()])) as engine:
        assert engine.name == "faulty"
        answer = engine.ask_one(Question("a", subject="segfault"))
    assert answer == NoResult("crash")
    assert "signal 11" in answer.detail


def test_engines_lists_versions_and_how_to_get_the_rest(tmp_path):
    listed = run_regexam("engines", cwd=tmp_path, env=os.environ | {"PATH": str(tmp_path)})
    rows = {row.split()[0]: row for row in listed.stdout.splitlines() if row}
    assert listed.returncode == 0
    assert rows["pcre2-wheel"].split()[1:3] == ["10.47", "pcre2@10.47"]
    assert "apt install php-cli" in rows["php"]


def test_smoke_passes_a_sound_adapter(tmp_path):
    smoked = run_regexam("engines", "--smoke", "pcre2-wheel", cwd=tmp_path)
    assert (smoked.returncode, smoked.stderr) == (0, "")


def test_smoke_names_an_adapters_faults(faulty, tmp_path):
    spec = faulty('{"offsets": "utf16", "flags": ["caseless"], "dialect": "pcre3"}')
    smoked = run_regexam("engines", "--smoke", spec, cwd=tmp_path)
    faults = {
        row.split(None, 1)[1].split(":")[0] for row in smoked.stdout.splitlines() if row.startswith("  fault")
    }
    assert smoked.returncode == 3
    assert {"the greeting", "offsets past ASCII", "bytes mode"} <= faults
    assert "no effect    flag caseless" in smoked.stdout
    assert not {"a match", "groups", "a start offset"} & faults


def statuses(spec):
    with Engine(spec) as engine:
        return {result.title: result.status for result in smoke_test(engine) if result.status != "ok"}


def test_the_c_example_is_a_sound_adapter(tmp_path):
    require_engine("glibc")
    adapter = tmp_path / "adapter"
    subprocess.run(
        [require_program("cc"), "-Wall", "-Werror", "-o", adapter, ROOT / "examples/adapter.c"], check=True
    )
    assert statuses(f"cmd:{shlex.quote(str(adapter))}") == dict.fromkeys(
        ["NUL in a pattern", "bytes mode"], "unsupported"
    )
    # Another client may order, space and escape its JSON differently.
    request = {
        "subjects": [{"start": 1, "text": "x😀A"}],
        "new": "x",
        "flags": ["caseless"],
        "pattern": "😀a",
    }
    served = subprocess.run([adapter], input=json.dumps(request), capture_output=True, text=True, check=True)
    assert json.loads(served.stdout.splitlines()[1]) == {"results": [[[1, 6]]]}


def test_the_javascript_example_is_a_sound_adapter():
    spec = "cmd:" + shlex.join([require_program("node"), str(ROOT / "examples/adapter.js")])
    assert statuses(spec) == {"bytes mode": "unsupported"}
    with Engine(spec) as engine:
        assert engine.ask_one(Question("\u2028", subject="😀\u2028")) == ((1, 2),)
