"""A small real engine with faults to order, for tests of the gate and the pytest plugin."""

import shlex
import sys

ADAPTER = r"""
import json, os, re, sys, time
faults = dict(item.split("=") for item in sys.argv[2:])
greeting = {"protocol": 1, "name": sys.argv[1], "version": "1", "dialect": "pcre2", "offsets": "codepoint"}
print(json.dumps(greeting), flush=True)
for line in sys.stdin.buffer:
    request = json.loads(line)
    fault = faults.get(request["pattern"], faults.get("all"))
    if fault == "crash":
        os._exit(9)
    if fault == "hang":
        time.sleep(60)
    try:
        pattern = re.compile(request["pattern"])
        found = [pattern.search(each["text"], each["start"]) for each in request["subjects"]]
        reply = {"results": [match and [None if a < 0 else [a, b] for a, b in match.regs] for match in found]}
    except re.error as error:
        reply = {"error": str(error)}
    results = {"miss": None, "empty": [[0, 0]], "limit": {"limit": "too hard"}}
    if fault in results:
        reply = {"results": [results[fault]] * len(request["subjects"])}
    others = {"unsupported": {"unsupported": "not built"}, "reject": {"error": "\x1b[31m]]>\0"}, "rubbish": 7}
    print(json.dumps(others.get(fault, reply)), flush=True)
"""

CASES = """\
format: 1
cases:
  - {id: plus, pattern: 'a+', subject: baa, expect: [aa], clauses: [gregex/repetition.nested-captures]}
  - {id: group, pattern: '(b)|(c)', subject: c, expect: [c, null, c], clauses: [own/groups.unset]}
  - {id: unclosed, pattern: '(', expect: error}
"""


def toy(folder, *faults, name="toy"):
    """The engine's spec. A fault is PATTERN=KIND, or all=KIND."""
    (folder / "toy.py").write_text(ADAPTER)
    return "cmd:" + shlex.join([sys.executable, "-S", str(folder / "toy.py"), name, *faults])
