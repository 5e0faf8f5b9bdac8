import sys

from planted import fatal_on_groups

from regexam.conformance.engines.engine import Engine
from regexam.conformance.questions import NoResult
from regexam.fuzz.strategies import Target, make_strategy
from regexam.fuzz.strategies.reach import declined_patterns, narrowed
from regexam.fuzz.strategies.seeds import probe_requests
from regexam.reference_engine.dialects import dialect_named

PLAIN_SYNTAX_ONLY = r"""
import json, sys
print(json.dumps({"protocol": 1, "name": "plain", "version": "1", "offsets": "codepoint"}), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    is_lacking = any(part in request["pattern"] for part in ("\\", "[", "(?", "(*"))
    reply = {"unsupported": "not yet"} if is_lacking else {"results": [None] * len(request["subjects"])}
    print(json.dumps(reply), flush=True)
"""
TARGET = Target(dialect_named("pcre2"), frozenset(), ("text",))


def within_reach(target, engine):
    return narrowed(target, declined_patterns(target, engine))


def test_the_grammar_turns_to_what_an_engine_supports(tmp_path):
    def answered(target):
        requests = [trial.request for trial in make_strategy("grammar", target).batch(1, 0, 400)]
        return sum(answers[0] != NoResult("unsupported") for answers in engine.ask(requests))

    (tmp_path / "plain.py").write_text(PLAIN_SYNTAX_ONLY)
    with Engine(f"cmd:{sys.executable} {tmp_path / 'plain.py'}") as engine:
        assert answered(within_reach(TARGET, engine)) > 2 * answered(TARGET)


def test_a_complete_engine_keeps_the_whole_grammar():
    with Engine("pcre2-wheel") as engine:
        assert within_reach(TARGET, engine) is TARGET


def test_an_engine_that_keeps_dying_is_not_asked_every_probe(tmp_path):
    log = tmp_path / "deaths"
    with Engine(fatal_on_groups("crash", log)) as engine:
        assert within_reach(TARGET, engine) is TARGET
    assert (
        0
        < len(set(log.read_text().splitlines()))
        < 10
        < sum("(" in each.pattern for each in probe_requests(TARGET))
    )
