"""What adapters are sent of operations, and what becomes of their replies."""

import json
import shlex
import sys

import pytest
from installed import require_engine
from support import REGEXAM, ROOT, run_regexam

from regexam.conformance.cases import load_cases
from regexam.conformance.engines.engine import Engine
from regexam.conformance.engines.smoke import smoke_test
from regexam.conformance.questions import NoResult, Question
from regexam.reference_engine.program import Details

CASES = ROOT / "tests/frozen/cases-1-operations.yaml"
# It knows only searches, and leaves a file behind if it meets any other key.
STRICT = r"""
import json, re, sys
greeting = dict(protocol=1, name="strict", version="1", dialect="re", offsets="codepoint")
print(json.dumps(greeting | dict(flags=[], modes=["text"])), flush=True)
for line in sys.stdin.buffer:
    request = json.loads(line)
    keys = set(request).union(*request["subjects"])
    is_known = keys <= {"pattern", "flags", "mode", "subjects", "text", "start"}
    open("asked" if is_known else "refused", "w").close()
    try:
        search = re.compile(request["pattern"]).search
        found = (search(each["text"], each["start"]) for each in request["subjects"])
        results = (match and [None if a < 0 else [a, b] for a, b in match.regs] for match in found)
        reply = {"results": list(results)} if len(line) < 400 else {"unsupported": "too long"}
    except Exception as error:
        reply = {"error": ascii(error)}
    print(json.dumps(reply), flush=True)
"""
# It gives the reply on its command line to any operation, and to the pattern `(`.
SCRIPTED = r"""
import json, sys
greeting = dict(protocol=1, name="scripted", version="1", dialect="pcre2", offsets="utf8")
print(json.dumps(greeting | dict(operations=sys.argv[2:])), flush=True)
for request in map(json.loads, sys.stdin.buffer):
    is_scripted = "operation" in request or request["pattern"].endswith("(")
    no_match = json.dumps({"results": [None] * len(request["subjects"])})
    print(sys.argv[1] if is_scripted else no_match, flush=True)
"""
MODULE = "from re import *\nREGEXAM_DIALECT = 're'\n"


def python(source, *arguments):
    return "cmd:" + shlex.join([sys.executable, "-S", "-Wignore", "-c", source, *arguments])


def scripted(reply, *operations):
    return python(SCRIPTED, json.dumps(reply), *operations)


@pytest.mark.parametrize(
    "command",
    [
        ("check", "--document", "python"),
        ("check", CASES),
        ("fuzz", CASES, "--patterns", 100, "--jobs", 1),
        ("identify", "--extends", "re"),
        ("audit", "--patterns", 50, "--jobs", 1),
        ("triage", "pairs.jsonl"),
    ],
    ids=lambda command: command[0],
)
def test_an_adapter_that_lists_no_operation_is_sent_nothing_new(command, tmp_path):
    rows = [{"pattern": "a", "subject": "aa", "operation": each} for each in ("search", "all", "names")]
    (tmp_path / "pairs.jsonl").write_text("\n".join(map(json.dumps, rows)))
    done = run_regexam(*command, "--engine", python(STRICT), cwd=tmp_path)
    assert done.returncode in (0, 1), done.stderr
    assert (tmp_path / "asked").exists()
    assert not (tmp_path / "refused").exists()


def test_an_operation_of_a_later_release_is_ignored():
    with Engine(scripted({}, "all", "replace")) as engine:
        assert engine.operations == {"search", "all"}


@pytest.mark.parametrize(
    ("operation", "reply", "cause"),
    [
        ("all", {"results": [None]}, "got `null`"),
        ("all", {"results": [[[0, 1]]]}, "$.results[0][0][0]"),
        ("all", {"results": [[[None]]]}, "without group 0"),
        ("all", {"results": [[[[0, 1]], [[1, 9]]]]}, "outside a subject"),
        ("partial", {"results": [{"partial": [0]}]}, "length 2"),
        ("partial", {"results": [{"partly": [0, 1]}]}, "missing required field"),
        ("mark", {"results": [None]}, 'must have "marks" with an entry for each subject'),
        ("mark", {"results": [None], "marks": []}, 'must have "marks" with an entry for each subject'),
        ("groups", {"results": [[[0, 1]]], "named": [{}]}, 'must have "groups"'),
        ("groups", {"results": [[[0, 1]]], "groups": 0}, 'must have "named"'),
        ("groups", {"results": [[[0, 1]]], "groups": -1, "named": [{}]}, "$.groups"),
        ("names", {"results": [None]}, 'must have "names"'),
        ("names", {"results": [None], "names": {"n": 1}}, "$.names"),
        ("names", {"results": [None], "names": {"n": []}}, "$.names"),
        ("names", {"results": [None], "names": {"n": [-1]}}, "$.names"),
    ],
)
def test_a_malformed_reply_is_a_crash_that_names_its_cause(operation, reply, cause):
    with Engine(scripted(reply, operation)) as engine:
        answer = engine.ask_one(Question("a", subject="a", operation=operation))
    assert answer == NoResult("crash")
    assert cause in answer.detail


@pytest.mark.parametrize("operation", ["all", "partial", "mark", "groups", "names"])
def test_the_smoke_test_tries_each_operation_that_is_listed(operation):
    def faults(*operations):
        with Engine(scripted({"error": "no"}, *operations)) as engine:
            return {result.title for result in smoke_test(engine) if result.status == "fault"}

    assert faults(operation) > faults()


@pytest.mark.parametrize(("offset", "kind"), [(0, "error"), (3, "error"), (4, "crash"), (-1, "crash")])
def test_an_error_offset_must_lie_in_the_pattern_in_the_greetings_unit(offset, kind):
    with Engine(scripted({"error": "unclosed", "error_offset": offset})) as engine:
        assert engine.ask_one(Question("é(")) == NoResult(kind)


def test_an_error_offset_outside_the_pattern_is_a_finding(tmp_path):
    (tmp_path / "pairs.jsonl").write_text('{"pattern": "ab(", "subject": ""}')
    engine = scripted({"error": "unclosed", "error_offset": 9})
    done = run_regexam("triage", "pairs.jsonl", "--engine", engine, "--json", "out.json", cwd=tmp_path)
    [found] = json.loads((tmp_path / "out.json").read_text())["findings"]
    assert (done.returncode, found["pattern"], found["verdict"]) == (1, "(", "crash")
    assert "impossible error offset: 9 in a pattern of length 1" in done.stdout


@pytest.mark.parametrize("operations", [(), ("all",), ("groups", "names")])
def test_a_python_engine_has_the_operations_that_its_module_lists(operations, tmp_path):
    (tmp_path / "mine.py").write_text(MODULE + f"REGEXAM_OPERATIONS = {operations}\n" * bool(operations))
    wanted = {
        "all": Details((((0, 1), (0, 1)), ((1, 2), (1, 2)))),
        "groups": Details((((0, 1), (0, 1)),), groups=1, named=(("n", "a"),)),
        "names": Details((((0, 1), (0, 1)),), names=(("n", (1,)),)),
    }
    with Engine("python:mine:compile", folder=tmp_path) as engine:
        for operation, answer in wanted.items():
            given = engine.ask_one(Question("(?P<n>a)", subject="aa", operation=operation))
            assert given == (answer if operation in operations else NoResult("unsupported"))


@pytest.mark.parametrize("listed", ["('every',)", "('mark',)", "'all groups'", "3"])
def test_a_python_engine_is_told_of_an_operation_that_it_cannot_have(listed, tmp_path):
    (tmp_path / "mine.py").write_text(f"{MODULE}REGEXAM_OPERATIONS = {listed}\n")
    done = run_regexam("try", "a", "a", "--engine", "python:mine:compile", cwd=tmp_path)
    assert done.returncode == 3
    assert "REGEXAM_OPERATIONS must be a list of some of all, groups, names" in done.stdout + done.stderr


@pytest.mark.parametrize("spec", ["reference", "pcre2", "perl"])
def test_serve_passes_operations_on(spec):
    require_engine(spec)
    requests = [case.request for case in load_cases([CASES])]
    with Engine(spec) as direct, Engine(f"cmd:{shlex.quote(REGEXAM)} serve {spec}") as served:
        assert served.operations == direct.operations
        answers = served.ask(requests)
        assert answers == direct.ask(requests)
    assert sum(isinstance(row[0], Details) for row in answers) >= 3


def identified(spec, folder):
    assert run_regexam("identify", "--engine", spec, "--json", "out.json", cwd=folder).returncode == 0
    return json.loads((folder / "out.json").read_text())


def test_identify_finds_the_rules_of_a_series_and_of_names(tmp_path):
    rules = {
        "after-empty-match": "step",
        "touching-empty-match-is-dropped": True,
        "shared-name-fetches": "first",
    }
    found = identified("reference:" + ",".join(f"{rule}={value}" for rule, value in rules.items()), tmp_path)
    assert (found["extends"], found["rules"]) == ("pcre2@10.47", rules)


def test_identify_holds_no_missing_operation_against_an_engine(tmp_path):
    (tmp_path / "mine.py").write_text(MODULE)
    found = identified("python:mine:compile", tmp_path)
    assert "operation" not in json.dumps([found["lacks"], found["differs"]])
    assert "after-empty-match" not in found["rules"]
