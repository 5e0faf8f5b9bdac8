"""Real engine processes with faults to order, for tests of triage and campaigns.

Run as a script, this is the reference in the pcre2 dialect with the faults named on its command line.
It has operations only if one of those is "operations".
"""

import json
import shlex
import sys
from itertools import pairwise

# It starts in a few milliseconds, which matters when every step of shrinking restarts it.
FRAGILE = r"""
import json, os, sys, time
greeting = {"protocol": 1, "name": "fragile", "version": "1", "dialect": "pcre2", "offsets": "codepoint"}
print(json.dumps(greeting), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    if r"\b" in request["pattern"] and any("x" in each["text"] for each in request["subjects"]):
        os.abort() if sys.argv[1] == "crash" else time.sleep(float(sys.argv[1]))
    print('{"unsupported": "everything"}', flush=True)
"""

FATAL_ON_GROUPS = r"""
import json, os, sys, time
greeting = {"protocol": 1, "name": "fatal", "version": "1", "dialect": "pcre2", "offsets": "codepoint"}
print(json.dumps(greeting), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    if "(" in request["pattern"]:
        with open(sys.argv[2], "a") as log:
            print(json.dumps(request["pattern"]), file=log)
        os._exit(9) if sys.argv[1] == "crash" else time.sleep(600)
    print(json.dumps({"results": [{"limit": "too hard"}] * len(request["subjects"])}), flush=True)
"""


def planted(*faults):
    return "cmd:" + shlex.join([sys.executable, __file__, *faults])


def fragile(fate):
    r"""On \b and a subject with an x, it crashes or sleeps for that many seconds. It answers nothing."""
    return "cmd:" + shlex.join([sys.executable, "-S", "-c", FRAGILE, str(fate)])


def fatal_on_groups(fate, log):
    """On a pattern with a "(", it notes the pattern in `log`, then meets its fate: "crash" or "hang"."""
    return "cmd:" + shlex.join([sys.executable, "-S", "-c", FATAL_ON_GROUPS, fate, str(log)])


def _spoiled(details, operation, faults, pattern):
    """The fault of an operation has that operation's name."""
    from msgspec.structs import replace

    if operation not in faults:
        return details
    matches = details.matches
    changes = {
        # It steps a character after every match that is not empty.
        "all": {
            "matches": matches[:1]
            + tuple(b for a, b in pairwise(matches) if not a[0][0] < a[0][1] == b[0][0] < b[0][1])
        },
        "groups": {"named": tuple((name, text) for name, text in details.named if text)},
        "names": {"names": tuple((name, (1,)) for name, _ in details.names)},
        "mark": {"mark": None if "(*PRUNE:" in pattern.text else details.mark},
        "partial": {
            "partial": None
            if details.partial and details.partial[1] - details.partial[0] > 1
            else details.partial
        },
    }
    return replace(details, **changes[operation])


def _serve(faults):
    from msgspec import to_builtins

    from regexam.conformance.engines.answering.replies import reply_with
    from regexam.conformance.engines.protocol import Limit
    from regexam.conformance.oracle import Ruling, compile_or_rule, rule_on_subject
    from regexam.conformance.questions import NoResult, Question, Subject, details_of
    from regexam.reference_engine import tree
    from regexam.reference_engine.dialects import dialect_named
    from regexam.reference_engine.program import Method

    def answer(program, nodes, subject):
        method = Method.PLAIN if "no-cache" in faults else Method.BOTH
        spans = rule_on_subject(program, subject, 20_000, method).answer
        if isinstance(spans, NoResult):
            return Limit(spans.detail)
        if spans is None:
            return None
        repeats = [node for node in nodes if isinstance(node, tree.Repeat)]
        references = [node for node in nodes if isinstance(node, tree.Backreference)]
        captures = [node for node in nodes if isinstance(node, tree.Capture)]
        is_lost = {
            "lazy": any(node.greed is tree.Greed.LAZY for node in repeats),
            "lookbehind": any(isinstance(node, tree.Behind) for node in nodes),
            "empty-reference": references
            and any(node.body.span[0] == node.body.span[1] for node in captures),
            "caseless-reference": any(node.partners for node in references),
            "one-vertical-tab": program.pattern.text == r"\s" and subject.text == "\v",
            # A cache that is switched on after much backtracking, and then forgets a match.
            "cache": "cache" in faults
            and rule_on_subject(program, subject, 12_000, Method.PLAIN).answer != spans,
            "every-other": next(turns) % 2,
        }
        return None if any(is_lost[fault] for fault in faults if fault in is_lost) else spans

    def result(program, nodes, subject, operation):
        found = answer(program, nodes, subject)
        if operation == "search" or isinstance(found, Limit):
            return found
        return _spoiled(details_of(found), operation, faults, program.pattern)

    turns = iter(range(1, 10**9))
    greeting = {"protocol": 1, "name": "planted", "version": "1", "dialect": "pcre2", "offsets": "codepoint"}
    greeting |= {"operations": list(dialect_named("pcre2").operations)} if "operations" in faults else {}
    print(json.dumps(greeting), flush=True)
    for line in sys.stdin.buffer:
        request = json.loads(line)
        operation = request.get("operation", "search")
        question = Question(request["pattern"], tuple(request["flags"]), request["mode"], operation=operation)
        program = compile_or_rule(question, dialect_named("pcre2"))
        if not isinstance(program, Ruling):
            nodes = list(tree.walk(program.pattern.root))
            results = [result(program, nodes, Subject(**each), operation) for each in request["subjects"]]
            reply = to_builtins(reply_with(results, operation))
        elif "reversed-bounds" in faults and "{2,1}" in question.pattern:
            reply = {"results": [None] * len(request["subjects"])}
        else:
            reply = {program.answer.kind: program.answer.detail}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    _serve(sys.argv[1:])
